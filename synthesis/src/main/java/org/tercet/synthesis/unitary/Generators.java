package org.tercet.synthesis.unitary;

import java.util.Arrays;
import org.tercet.ir.ComplexMatrix;
import org.tercet.synthesis.matrix.GramSchmidt;

/**
 * The Gell-Mann matrices of one wire, as directions in which to turn a unitary. The six that are
 * off the diagonal come first.
 */
final class Generators {
  static final int OFF_DIAGONAL = 6;
  static final int ALL = 8;

  private static final double ROOT_THIRD = Math.sqrt(1.0 / 3);
  private static final int[][] LEVELS = {{0, 1}, {0, 2}, {1, 2}};

  private Generators() {}

  /**
   * Returns the coordinates Re H + Im H of the Hermitian matrices H = Q†GQ, for the first {@code
   * count} generators G of a wire. These 81 coordinates keep inner products.
   */
  static double[][] pulledBack(double[] q, int wire, int count) {
    double[][] result = new double[count][81];
    double[] re = new double[81];
    double[] im = new double[81];
    for (int pair = 0; pair < 3; pair++) {
      transition(q, wire, LEVELS[pair][0], LEVELS[pair][1], re, im);
      for (int i = 0; i < 9; i++) {
        for (int j = 0; j < 9; j++) {
          int at = 9 * i + j;
          int mirror = 9 * j + i;
          result[2 * pair][at] = re[at] + re[mirror] + im[at] - im[mirror];
          result[2 * pair + 1][at] = im[at] + im[mirror] - re[at] + re[mirror];
        }
      }
    }
    for (int level = 0; count == ALL && level < 3; level++) {
      transition(q, wire, level, level, re, im);
      for (int at = 0; at < 81; at++) {
        result[6][at] += (level == 0 ? 1 : level - 2) * (re[at] + im[at]);
        result[7][at] += (level == 2 ? -2 : 1) * ROOT_THIRD * (re[at] + im[at]);
      }
    }
    return result;
  }

  /** Writes Q†|a⟩⟨b|Q. */
  private static void transition(double[] q, int wire, int a, int b, double[] re, double[] im) {
    Arrays.fill(re, 0);
    Arrays.fill(im, 0);
    for (int other = 0; other < 3; other++) {
      int left = 18 * (wire == 0 ? 3 * a + other : 3 * other + a);
      int right = 18 * (wire == 0 ? 3 * b + other : 3 * other + b);
      for (int i = 0; i < 9; i++) {
        double x = q[left + 2 * i];
        double y = q[left + 2 * i + 1];
        for (int j = 0; j < 9; j++) {
          re[9 * i + j] += x * q[right + 2 * j] + y * q[right + 2 * j + 1];
          im[9 * i + j] += x * q[right + 2 * j + 1] - y * q[right + 2 * j];
        }
      }
    }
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
    if (count == ALL) {
      entries[1] = ROOT_THIRD * step[from + 7] + step[from + 6];
      entries[9] = ROOT_THIRD * step[from + 7] - step[from + 6];
      entries[17] = -2 * ROOT_THIRD * step[from + 7];
    }
    ComplexMatrix exponent = ComplexMatrix.of(entries);
    ComplexMatrix first = exponent.times(unitary);
    return GramSchmidt.ofRows(unitary.plus(first).plus(exponent.times(first).times(0.5, 0)));
  }
}
