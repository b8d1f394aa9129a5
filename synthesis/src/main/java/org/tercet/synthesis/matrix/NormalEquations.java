package org.tercet.synthesis.matrix;

import java.util.Arrays;

/**
 * The damped least-squares problem (JᵀJ + λ)x = Jᵀr, solved by Cholesky's method for each λ.
 *
 * <p>A fit spends its time here. Both JᵀJ and its factor are built by one loop that adds multiples
 * of some rows to others, which the JIT turns into vector instructions, as it does not for a dot
 * product. Each entry is summed in a fixed order, so the result is the same on any processor.
 */
final class NormalEquations {
  /** The rows that are added to all others before the next ones are: they fit in the cache. */
  private static final int PANEL = 32;

  private final int size;

  /** The rows of J. */
  private final double[][] jacobian;

  /** The lower triangles of JᵀJ and of L, with LᵀL = JᵀJ + λ. */
  private final double[][] gram;

  private final double[][] factor;

  /** Takes the columns of J. */
  NormalEquations(double[][] columns) {
    size = columns.length;
    jacobian = new double[columns[0].length][size];
    for (int from = 0; from < jacobian.length; from += PANEL) {
      for (int i = 0; i < size; i++) {
        for (int k = from; k < Math.min(from + PANEL, jacobian.length); k++) {
          jacobian[k][i] = columns[i][k];
        }
      }
    }
    gram = new double[size][];
    Arrays.setAll(gram, i -> new double[i + 1]);
    factor = new double[size][];
    for (int from = 0; from < jacobian.length; from += PANEL) {
      for (int i = 0; i < size; i++) {
        addProducts(jacobian, from, Math.min(from + PANEL, jacobian.length), 1, i, gram[i]);
      }
    }
  }

  /** Sets λ, which must exceed the rounding error of JᵀJ. */
  void damp(double damping) {
    Arrays.setAll(factor, i -> gram[i].clone());
    for (int to = size; to > 0; to -= PANEL) {
      int from = Math.max(0, to - PANEL);
      for (int i = to - 1; i >= 0; i--) {
        double[] row = factor[i];
        addProducts(factor, Math.max(from, i + 1), to, -1, i, row);
        if (i >= from) {
          row[i] = Math.sqrt(Math.max(row[i], 0) + damping);
          double scale = 1 / row[i];
          for (int j = 0; j < i; j++) {
            row[j] *= scale;
          }
        }
      }
    }
  }

  /** Returns Jᵀr. */
  double[] gradient(double[] residual) {
    double[] gradient = new double[size];
    for (int k = 0; k < jacobian.length; k++) {
      addMultiple(jacobian[k], residual[k], gradient, size);
    }
    return gradient;
  }

  /** Returns x with (JᵀJ + λ)x = b. */
  double[] solve(double[] b) {
    double[] x = b.clone();
    for (int i = size - 1; i >= 0; i--) {
      x[i] /= factor[i][i];
      addMultiple(factor[i], -x[i], x, i);
    }
    for (int i = 0; i < size; i++) {
      x[i] = (x[i] - dot(factor[i], x, i)) / factor[i][i];
    }
    return x;
  }

  /** Adds sign·rᵀr, for the rows r in a range, to row i of a lower triangle. */
  private static void addProducts(
      double[][] rows, int from, int to, int sign, int i, double[] sum) {
    int k = from;
    for (; k + 4 <= to; k += 4) {
      addFour(rows[k], rows[k + 1], rows[k + 2], rows[k + 3], sign, i, sum);
    }
    for (; k < to; k++) {
      addMultiple(rows[k], sign * rows[k][i], sum, i + 1);
    }
  }

  /** With a longer loop than this the JIT gives up, and the speed halves. */
  private static void addFour(
      double[] a, double[] b, double[] c, double[] d, int sign, int i, double[] sum) {
    double p = sign * a[i];
    double q = sign * b[i];
    double r = sign * c[i];
    double s = sign * d[i];
    for (int j = 0; j <= i; j++) {
      sum[j] += p * a[j] + q * b[j] + r * c[j] + s * d[j];
    }
  }

  static void addMultiple(double[] row, double factor, double[] sum, int length) {
    for (int j = 0; j < length; j++) {
      sum[j] += factor * row[j];
    }
  }

  static double dot(double[] left, double[] right, int length) {
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i + 1 < length; i += 2) {
      even += left[i] * right[i];
      odd += left[i + 1] * right[i + 1];
    }
    return even + odd + (i < length ? left[i] * right[i] : 0);
  }
}
