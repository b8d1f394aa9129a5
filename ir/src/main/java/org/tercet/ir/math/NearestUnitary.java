package org.tercet.ir.math;

import org.tercet.ir.ComplexMatrix;

/**
 * The unitary nearest to a matrix that is almost one: its polar factor, by the Newton-Schulz
 * iteration X ← X(3 − X†X)/2, which squares the error in each step of two matrix products.
 */
public final class NearestUnitary {
  /**
   * The error up to which a matrix counts as unitary as it stands. It leaves room for the rounding
   * of long products, and is far below any check's tolerance.
   */
  public static final double EXACT = 1e-10;

  /** The error up to which a matrix counts as a unitary that was written with few digits. */
  public static final double ROUNDED = 1e-5;

  private static final int STEPS = 3;

  private NearestUnitary() {}

  /** Returns the polar factor of a matrix whose error is at most {@link #ROUNDED}. */
  public static ComplexMatrix to(ComplexMatrix matrix) {
    ComplexMatrix threeHalves = ComplexMatrix.identity(matrix.size()).times(1.5, 0);
    ComplexMatrix nearer = matrix;
    for (int step = 0; step < STEPS; step++) {
      nearer = nearer.times(threeHalves.plus(nearer.adjoint().times(nearer).times(-0.5, 0)));
    }
    return nearer;
  }
}
