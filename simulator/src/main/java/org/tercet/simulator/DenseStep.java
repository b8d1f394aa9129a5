package org.tercet.simulator;

import java.util.Arrays;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;
import org.tercet.simulator.internal.Kernels;
import org.tercet.simulator.internal.Parallel;
import org.tercet.simulator.internal.Strides;

/** A unitary on k wires, at 3<sup>k</sup> products an amplitude. */
final class DenseStep implements StateUpdate {
  private final ComplexMatrix matrix;
  private final int[] strides;
  private final int size;

  DenseStep(Operation unitary, int qutrits) {
    matrix = unitary.matrix();
    strides = unitary.wires();
    Arrays.setAll(strides, i -> Amplitudes.stride(unitary.wire(i), qutrits));
    size = Trits.states(qutrits);
  }

  @Override
  public double work() {
    return (3.0 + matrix.size()) * size;
  }

  @Override
  public void apply(Amplitudes state, Kernels kernels) {
    double[] entries = matrix.toArray();
    int[] offsets = Strides.offsets(strides);
    int[] rising = strides.clone();
    Arrays.sort(rising);
    Parallel.over(
        size / offsets.length,
        size,
        (from, to) -> {
          double[] old = new double[2 * offsets.length];
          for (int group = from; group < to; group++) {
            multiply(entries, state, Strides.skipping(rising, group), offsets, old);
          }
        });
  }

  private static void multiply(
      double[] entries, Amplitudes state, int start, int[] offsets, double[] old) {
    for (int i = 0; i < offsets.length; i++) {
      old[2 * i] = state.re[start + offsets[i]];
      old[2 * i + 1] = state.im[start + offsets[i]];
    }
    for (int row = 0; row < offsets.length; row++) {
      double re = 0;
      double im = 0;
      for (int i = 0, at = row * old.length; i < old.length; i += 2, at += 2) {
        re += entries[at] * old[i] - entries[at + 1] * old[i + 1];
        im += entries[at] * old[i + 1] + entries[at + 1] * old[i];
      }
      state.re[start + offsets[row]] = re;
      state.im[start + offsets[row]] = im;
    }
  }
}
