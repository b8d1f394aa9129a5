package org.tercet.simulator;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tercet.ir.Control;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;
import org.tercet.simulator.internal.Kernels;
import org.tercet.simulator.internal.Strides;

/**
 * A gate under controls. Each setting of the controls that lets it act picks out a state of the
 * other wires, and the body runs on that. So more controls cost less.
 */
final class ControlledStep implements StateUpdate {
  /** Copying an amplitude out, and back. */
  private static final double COPY_WORK = 4;

  private final Program body;

  /** The stride of each wire that is no control. */
  private final int[] strides;

  /** The index at which each setting's amplitudes start. */
  private final int[] starts;

  ControlledStep(Operation op, int qutrits) {
    int[] others =
        IntStream.range(0, qutrits).filter(w -> op.positionOf(w) < op.body().arity()).toArray();
    body =
        Program.of(
            List.of(op.body().mapWires(wire -> Arrays.binarySearch(others, wire))), others.length);
    strides = Arrays.stream(others).map(wire -> Amplitudes.stride(wire, qutrits)).toArray();
    IntStream settings = IntStream.of(0);
    for (Control control : op.controls()) {
      int stride = Amplitudes.stride(control.wire(), qutrits);
      int[] levels = control.levels();
      settings = settings.flatMap(at -> Arrays.stream(levels).map(level -> at + level * stride));
    }
    starts = settings.toArray();
  }

  @Override
  public double work() {
    return starts.length * (body.work() + COPY_WORK * Trits.states(strides.length));
  }

  @Override
  public void apply(Amplitudes state, Kernels kernels) {
    // Two short tables of offsets stand for one as long as the part.
    int[] high = Strides.offsets(Arrays.copyOf(strides, strides.length / 2));
    int[] low = Strides.offsets(Arrays.copyOfRange(strides, strides.length / 2, strides.length));
    Amplitudes part = new Amplitudes(strides.length);
    for (int start : starts) {
      for (int i = 0, at = 0; i < high.length; i++) {
        for (int j = 0; j < low.length; j++, at++) {
          part.re[at] = state.re[start + high[i] + low[j]];
          part.im[at] = state.im[start + high[i] + low[j]];
        }
      }
      body.run(part, kernels);
      for (int i = 0, at = 0; i < high.length; i++) {
        for (int j = 0; j < low.length; j++, at++) {
          state.re[start + high[i] + low[j]] = part.re[at];
          state.im[start + high[i] + low[j]] = part.im[at];
        }
      }
    }
  }
}
