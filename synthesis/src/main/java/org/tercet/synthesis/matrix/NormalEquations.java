package org.tercet.synthesis.matrix;

import java.util.Arrays;

/**
 * The damped least-squares problem (JᵀJ + λ)x = Jᵀr − λx₀, solved by Cholesky's method for each λ.
 *
 * <p>A fit spends its time here. Both JᵀJ and its factor are built by one loop that adds multiples
 * of some rows to others, which the JIT turns into vector instructions, as it does not for a dot
 * product. Each entry is summed in a fixed order, so the result is the same on any processor.
 */
final class NormalEquations {
  /** The rows that the inner loop adds at once. */
  private static final int GROUP = 4;

  /** The rows that are added to all others before the next ones are: they fit in the cache. */
  private static final int PANEL = 32;

  private final int size;

  /** The rows of J. */
  private final double[][] jacobian;

  /** The lower triangles of JᵀJ and of L, with LᵀL = JᵀJ + λ. */
  private final double[][] gram;

  private final double[][] factor;
  private final double[] zeros;

  /** Takes the columns of J. */
  NormalEquations(double[][] columns) {
    size = columns.length;
    zeros = new double[size + 1];
    jacobian = new double[columns[0].length][size + 1];
    for (int from = 0; from < jacobian.length; from += PANEL) {
      for (int i = 0; i < size; i++) {
        for (int k = from; k < Math.min(from + PANEL, jacobian.length); k++) {
          jacobian[k][i] = columns[i][k];
        }
      }
    }
    gram = new double[size + 1][];
    Arrays.setAll(gram, i -> new double[i + 2]);
    factor = new double[size + 1][];
    for (int from = 0; from < jacobian.length; from += PANEL) {
      addProducts(jacobian, from, Math.min(from + PANEL, jacobian.length), 1, gram, 0, size);
    }
  }

  /** Sets λ, which must exceed the rounding error of JᵀJ. */
  void damp(double damping) {
    Arrays.setAll(factor, i -> gram[i].clone());
    for (int to = size; to > 0; to -= PANEL) {
      int from = Math.max(0, to - PANEL);
      for (int i = to - 1; i >= from; i--) {
        if ((to - i) % 2 == 1) {
          addProducts(factor, i + 1, to, -1, factor, Math.max(from, i - 1), i + 1);
        } else {
          addMultiple(factor[i + 1], -factor[i + 1][i], factor[i], i + 1);
        }
        double[] row = factor[i];
        double pivot = Math.sqrt(Math.max(row[i], 0) + damping);
        for (int j = 0; j < i; j++) {
          row[j] /= pivot;
        }
        row[i] = pivot;
      }
      addProducts(factor, from, to, -1, factor, 0, from);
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

  /** Adds sign·rᵀr, for the rows r in a range, to some rows of a lower triangle, two at a time. */
  private void addProducts(
      double[][] rows, int from, int to, double sign, double[][] sum, int first, int end) {
    for (int i = first; i < end; i += 2) {
      double[] next = i + 1 < end ? sum[i + 1] : new double[i + 2];
      for (int k = from; k < to; k += GROUP) {
        addGroup(
            rows[k],
            k + 1 < to ? rows[k + 1] : zeros,
            k + 2 < to ? rows[k + 2] : zeros,
            k + 3 < to ? rows[k + 3] : zeros,
            sign,
            i,
            sum[i],
            next);
      }
    }
  }

  private static void addGroup(
      double[] a, double[] b, double[] c, double[] d, double sign, int i, double[] x, double[] y) {
    double xa = sign * a[i];
    double xb = sign * b[i];
    double xc = sign * c[i];
    double xd = sign * d[i];
    double ya = sign * a[i + 1];
    double yb = sign * b[i + 1];
    double yc = sign * c[i + 1];
    double yd = sign * d[i + 1];
    for (int j = 0; j < i + 2; j++) {
      double p = a[j];
      double q = b[j];
      double r = c[j];
      double s = d[j];
      x[j] += xa * p + xb * q + xc * r + xd * s;
      y[j] += ya * p + yb * q + yc * r + yd * s;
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
