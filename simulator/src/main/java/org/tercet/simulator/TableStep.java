package org.tercet.simulator;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;
import org.tercet.simulator.internal.Kernels;
import org.tercet.simulator.internal.Parallel;
import org.tercet.simulator.internal.Strides;

/**
 * A gate that is given by a table: a matrix on k wires, at 3<sup>k</sup> products an amplitude, or
 * a permutation or a state, at a few.
 */
final class TableStep implements StateUpdate {
  /** Gathering an amplitude, and putting it back. */
  private static final double MOVE_WORK = 3;

  /** A gate on its own wires. Vectors have real and imaginary parts in turn. */
  private interface Action {
    void apply(double[] old, double[] result);
  }

  private final Operation op;
  private final int[] strides;
  private final int size;

  TableStep(Operation op, int qutrits) {
    this.op = op;
    strides = op.wires();
    Arrays.setAll(strides, i -> Amplitudes.stride(op.wire(i), qutrits));
    size = Trits.states(qutrits);
  }

  @Override
  public double work() {
    double products =
        switch (op.gate()) {
          case PERMUTE -> 2;
          case STATE -> 20;
          default -> Trits.states(op.arity());
        };
    return (MOVE_WORK + products) * size;
  }

  @Override
  public void apply(Amplitudes state, Kernels kernels) {
    Action action =
        switch (op.gate()) {
          case PERMUTE -> permutation(op.images());
          case STATE -> reflection(op.amplitudes());
          default -> product(op.matrix().toArray());
        };
    int[] offsets = Strides.offsets(strides);
    int[] rising = strides.clone();
    Arrays.sort(rising);
    Parallel.over(
        size / offsets.length,
        size,
        (from, to) -> {
          double[] old = new double[2 * offsets.length];
          double[] result = new double[old.length];
          for (int group = from; group < to; group++) {
            int start = Strides.skipping(rising, group);
            for (int i = 0; i < offsets.length; i++) {
              old[2 * i] = state.re[start + offsets[i]];
              old[2 * i + 1] = state.im[start + offsets[i]];
            }
            action.apply(old, result);
            for (int i = 0; i < offsets.length; i++) {
              state.re[start + offsets[i]] = result[2 * i];
              state.im[start + offsets[i]] = result[2 * i + 1];
            }
          }
        });
  }

  private static Action product(double[] entries) {
    return (old, result) -> {
      for (int row = 0, at = 0; row < old.length; row += 2) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < old.length; i += 2, at += 2) {
          re += entries[at] * old[i] - entries[at + 1] * old[i + 1];
          im += entries[at] * old[i + 1] + entries[at + 1] * old[i];
        }
        result[row] = re;
        result[row + 1] = im;
      }
    };
  }

  private static Action permutation(int[] images) {
    return (old, result) -> {
      for (int i = 0; i < images.length; i++) {
        result[2 * images[i]] = old[2 * i];
        result[2 * images[i] + 1] = old[2 * i + 1];
      }
    };
  }

  /**
   * Returns the unitary that {@link Operation#matrix} gives for a state ψ whose first amplitude has
   * the phase u. With v = ψ + u|0⟩, that is u(2vv†/v†v − 1).
   */
  private static Action reflection(double[] v) {
    double turn = Math.atan2(v[1], v[0]);
    double cos = Math.cos(turn);
    double sin = Math.sin(turn);
    v[0] += cos;
    v[1] += sin;
    double scale = 2 / Arrays.stream(v).map(part -> part * part).sum();
    return (old, result) -> {
      DoubleSummaryStatistics re = new DoubleSummaryStatistics(); // for its compensated sum
      DoubleSummaryStatistics im = new DoubleSummaryStatistics();
      for (int i = 0; i < v.length; i += 2) {
        re.accept(v[i] * old[i] + v[i + 1] * old[i + 1]);
        im.accept(v[i] * old[i + 1] - v[i + 1] * old[i]);
      }
      double alongRe = scale * re.getSum();
      double alongIm = scale * im.getSum();
      for (int i = 0; i < v.length; i += 2) {
        double x = alongRe * v[i] - alongIm * v[i + 1] - old[i];
        double y = alongRe * v[i + 1] + alongIm * v[i] - old[i + 1];
        result[i] = x * cos - y * sin;
        result[i + 1] = y * cos + x * sin;
      }
    };
  }
}
