package org.tercet.ir;

import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;

/** The meanings of gates that list an entry for each basis state: a permutation, and a state. */
final class Tabulated {
  /** Where each basis state goes. */
  record Images(ImmutableIntArray images) {}

  /** Real and imaginary parts in turn. */
  record Amplitudes(ImmutableDoubleArray parts) {}

  private Tabulated() {}

  static Meaning anyPermutation() {
    return new Meaning() {
      @Override
      public Gate.Arguments arguments() {
        return Gate.Arguments.IMAGES;
      }

      @Override
      public ComplexMatrix matrix(Operation op) {
        int[] images = op.images();
        return ComplexMatrix.permutation(images.length, state -> images[state]);
      }
    };
  }

  static Meaning anyState() {
    return new Meaning() {
      @Override
      public Gate.Arguments arguments() {
        return Gate.Arguments.AMPLITUDES;
      }

      @Override
      public ComplexMatrix matrix(Operation op) {
        return startingWith(op.amplitudes());
      }
    };
  }

  /**
   * Returns a unitary whose first column is ψ: the reflection in v = ψ + u|0⟩, times −u, where u is
   * the phase of ψ's first amplitude. With that sign no digits cancel in v.
   */
  private static ComplexMatrix startingWith(double[] state) {
    int size = state.length / 2;
    double turn = StrictMath.atan2(state[1], state[0]);
    double[] v = state.clone();
    v[0] += StrictMath.cos(turn);
    v[1] += StrictMath.sin(turn);
    double scale = 2 / Arrays.stream(v).map(part -> part * part).sum();
    double[] entries = ComplexMatrix.identity(size).toArray();
    for (int row = 0; row < v.length; row += 2) {
      for (int column = 0; column < v.length; column += 2) {
        entries[row * size + column] -= scale * (v[row] * v[column] + v[row + 1] * v[column + 1]);
        entries[row * size + column + 1] -=
            scale * (v[row + 1] * v[column] - v[row] * v[column + 1]);
      }
    }
    return ComplexMatrix.of(entries).times(-StrictMath.cos(turn), -StrictMath.sin(turn));
  }
}
