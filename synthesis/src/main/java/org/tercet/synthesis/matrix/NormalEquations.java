package org.tercet.synthesis.matrix;

/**
 * The damped least-squares problem (JᵀJ + λ)x = Jᵀr, solved by Cholesky's method for each λ. It is
 * written out because a two-qutrit fit spends its time here, and takes twice as long on Hipparchus.
 */
final class NormalEquations {
  private final double[][] gram;
  private final double[][] factor;
  private final double[] gradient;

  /** Takes the columns of J. */
  NormalEquations(double[][] columns, double[] residual) {
    int size = columns.length;
    gram = new double[size][];
    factor = new double[size][];
    gradient = new double[size];
    for (int i = 0; i < size; i++) {
      gram[i] = new double[(i | 3) + 1];
      factor[i] = new double[i + 1];
      for (int j = 0; j <= i; j += 4) {
        fourProducts(columns[i], columns, j, gram[i]);
      }
      gradient[i] = dot(columns[i], residual, residual.length);
    }
  }

  /** Returns x. The damping must exceed the rounding error of JᵀJ. */
  double[] solve(double damping) {
    int size = gradient.length;
    double[] x = new double[size];
    for (int i = 0; i < size; i++) {
      double[] row = factor[i];
      for (int j = 0; j < i; j++) {
        row[j] = (gram[i][j] - dot(row, factor[j], j)) * factor[j][j];
      }
      // The diagonal holds reciprocals.
      row[i] = 1 / Math.sqrt(Math.max(gram[i][i] - dot(row, row, i), 0) + damping);
      x[i] = (gradient[i] - dot(row, x, i)) * row[i];
    }
    for (int i = size - 1; i >= 0; i--) {
      x[i] *= factor[i][i];
      for (int j = 0; j < i; j++) {
        x[j] -= factor[i][j] * x[i];
      }
    }
    return x;
  }

  /** Returns by how much the linear model expects a solution to lower |r|². */
  double expectedGain(double[] x, double damping) {
    return dot(x, gradient, x.length) + damping * dot(x, x, x.length);
  }

  /** Four sums at once keep the processor busy, where one would wait for each addition. */
  private static void fourProducts(double[] left, double[][] rights, int from, double[] into) {
    double[] a = rights[from];
    double[] b = rights[Math.min(from + 1, rights.length - 1)];
    double[] c = rights[Math.min(from + 2, rights.length - 1)];
    double[] d = rights[Math.min(from + 3, rights.length - 1)];
    double sumA = 0;
    double sumB = 0;
    double sumC = 0;
    double sumD = 0;
    for (int i = 0; i < left.length; i++) {
      sumA += left[i] * a[i];
      sumB += left[i] * b[i];
      sumC += left[i] * c[i];
      sumD += left[i] * d[i];
    }
    into[from] = sumA;
    into[from + 1] = sumB;
    into[from + 2] = sumC;
    into[from + 3] = sumD;
  }

  private static double dot(double[] left, double[] right, int length) {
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
