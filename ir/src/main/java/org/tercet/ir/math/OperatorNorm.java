package org.tercet.ir.math;

import java.util.Arrays;
import org.tercet.ir.ComplexMatrix;

/**
 * Bounds the largest singular value of D from above. No eigenvalue of A = D†D is above the k-th
 * root of the Frobenius norm of A<sup>k</sup>, which takes log k matrix products.
 */
public final class OperatorNorm {
  /** Each squaring halves the excess of the bound, which ends below 1% for up to 729 rows. */
  private static final int SQUARINGS = 8;

  private OperatorNorm() {}

  /** Returns how far apart two matrices are at most. */
  public static double distance(ComplexMatrix a, ComplexMatrix b) {
    ComplexMatrix difference = a.plus(b.times(-1, 0));
    ComplexMatrix power = difference.adjoint().times(difference);
    double bound = 1;
    for (int step = 0; step <= SQUARINGS; step++) {
      double size = Math.sqrt(Arrays.stream(power.toArray()).map(part -> part * part).sum());
      if (size == 0) {
        return 0;
      }
      bound *= StrictMath.pow(size, Math.scalb(0.5, -step));
      power = power.times(1 / size, 0);
      power = step < SQUARINGS ? power.times(power) : power;
    }
    return bound;
  }
}
