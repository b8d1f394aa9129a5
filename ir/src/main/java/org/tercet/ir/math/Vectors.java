package org.tercet.ir.math;

import java.util.Arrays;
import org.tercet.ir.ComplexMatrix;

/** Complex vectors, as real and imaginary parts in turn. */
public final class Vectors {
  private Vectors() {}

  /** Returns the vector of length 1 in the same direction. */
  public static double[] normalised(double[] vector) {
    double norm = Math.sqrt(Arrays.stream(vector).map(part -> part * part).sum());
    return Arrays.stream(vector).map(part -> part / norm).toArray();
  }

  /** Returns an entry's absolute value. */
  public static double abs(double[] vector, int index) {
    double re = vector[2 * index];
    double im = vector[2 * index + 1];
    return Math.sqrt(re * re + im * im);
  }

  /** Returns an entry's argument. */
  public static double arg(double[] vector, int index) {
    return StrictMath.atan2(vector[2 * index + 1], vector[2 * index]);
  }

  /** Returns a matrix times a vector. */
  public static double[] times(ComplexMatrix matrix, double[] vector) {
    double[] image = new double[vector.length];
    for (int row = 0; row < matrix.size(); row++) {
      for (int k = 0; k < matrix.size(); k++) {
        image[2 * row] += matrix.re(row, k) * vector[2 * k] - matrix.im(row, k) * vector[2 * k + 1];
        image[2 * row + 1] +=
            matrix.re(row, k) * vector[2 * k + 1] + matrix.im(row, k) * vector[2 * k];
      }
    }
    return image;
  }
}
