package org.tercet.synthesis.fit;

import java.util.Arrays;
import java.util.Random;
import org.tercet.ir.ComplexMatrix;
import org.tercet.synthesis.matrix.GramSchmidt;

/**
 * The Gell-Mann matrices of one wire, as directions in which to turn a unitary: an X and a Y for
 * each pair of levels, and then two diagonals.
 */
final class Generators {
  static final int OFF_DIAGONAL = 6;
  static final int ALL = 8;

  private static final double ROOT_THIRD = Math.sqrt(1.0 / 3);
  static final int[][] LEVELS = {{0, 1}, {0, 2}, {1, 2}};
  static final double[][] DIAGONALS = {{1, -1, 0}, {ROOT_THIRD, ROOT_THIRD, -2 * ROOT_THIRD}};

  private Generators() {}

  /** Returns a Haar-random unitary. */
  static ComplexMatrix random(Random random) {
    double[] entries = new double[18];
    Arrays.setAll(entries, i -> random.nextGaussian());
    return GramSchmidt.ofRows(ComplexMatrix.of(entries));
  }

  /** Returns exp(iΣ step·G) times a unitary, right to second order and unitary to rounding. */
  static ComplexMatrix turn(ComplexMatrix unitary, double[] step, int from, int count) {
    double[] entries = new double[18];
    for (int pair = 0; pair < 3; pair++) {
      int above = 6 * LEVELS[pair][0] + 2 * LEVELS[pair][1];
      int below = 6 * LEVELS[pair][1] + 2 * LEVELS[pair][0];
      entries[above] = step[from + 2 * pair + 1];
      entries[below] = -step[from + 2 * pair + 1];
      entries[above + 1] = step[from + 2 * pair];
      entries[below + 1] = step[from + 2 * pair];
    }
    for (int g = OFF_DIAGONAL; g < count; g++) {
      for (int level = 0; level < 3; level++) {
        entries[8 * level + 1] += DIAGONALS[g - OFF_DIAGONAL][level] * step[from + g];
      }
    }
    Columns term = new Columns(unitary.toArray(), 3);
    double[] sum = unitary.toArray();
    for (int order = 1; order <= 2; order++) {
      term.apply(entries, 0);
      term.addTo(sum, 1.0 / order);
    }
    return orthonormal(sum);
  }

  /** Gram-Schmidt on the rows. The general one would take a third of a small fit's time. */
  private static ComplexMatrix orthonormal(double[] rows) {
    for (int row = 0; row < 18; row += 6) {
      for (int done = 0; done < row; done += 6) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < 6; i += 2) {
          re += rows[done + i] * rows[row + i] + rows[done + i + 1] * rows[row + i + 1];
          im += rows[done + i] * rows[row + i + 1] - rows[done + i + 1] * rows[row + i];
        }
        for (int i = 0; i < 6; i += 2) {
          rows[row + i] -= re * rows[done + i] - im * rows[done + i + 1];
          rows[row + i + 1] -= re * rows[done + i + 1] + im * rows[done + i];
        }
      }
      double squares = 0;
      for (int i = row; i < row + 6; i++) {
        squares += rows[i] * rows[i];
      }
      double scale = 1 / Math.sqrt(squares);
      for (int i = row; i < row + 6; i++) {
        rows[i] *= scale;
      }
    }
    return ComplexMatrix.of(rows);
  }
}
