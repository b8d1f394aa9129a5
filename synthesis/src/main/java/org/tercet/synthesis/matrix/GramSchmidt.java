package org.tercet.synthesis.matrix;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.tercet.ir.ComplexMatrix;

/** A growing set of orthonormal complex vectors, each with real and imaginary parts in turn. */
public final class GramSchmidt {
  /** What is left of a vector is rounding alone if it is no longer than this. */
  private static final double COLLAPSED = 1e-15;

  private final List<double[]> vectors = new ArrayList<>();

  private GramSchmidt() {}

  /**
   * Makes the rows of a matrix orthonormal, from the first to the last, in O(n³). A row that the
   * earlier ones span gives way to a unit vector, so the result is always unitary.
   */
  public static ComplexMatrix ofRows(ComplexMatrix matrix) {
    GramSchmidt basis = new GramSchmidt();
    for (double[] row : rows(matrix)) {
      basis.project(row);
      if (length(row) > COLLAPSED) {
        basis.add(row);
      } else {
        List<double[]> units = rows(ComplexMatrix.identity(matrix.size()));
        units.forEach(basis::project);
        basis.add(longest(units));
      }
    }
    return ComplexMatrix.of(Doubles.concat(basis.vectors.toArray(double[][]::new)));
  }

  /**
   * Returns a unitary whose rows come from vectors that span the space, in their order. It always
   * takes the vector of which most is left, so that rounding is never magnified. It spoils them
   * all.
   */
  static ComplexMatrix among(List<double[]> candidates) {
    GramSchmidt basis = new GramSchmidt();
    List<double[]> open = new ArrayList<>(candidates);
    while (2 * basis.vectors.size() < candidates.get(0).length) {
      double[] next = longest(open);
      open.remove(next);
      basis.add(next);
      open.forEach(other -> project(other, next));
    }
    return ComplexMatrix.of(
        Doubles.concat(
            candidates.stream().filter(basis.vectors::contains).toArray(double[][]::new)));
  }

  /** Takes a vector that was projected once. A second time removes what rounding left. */
  private void add(double[] vector) {
    project(vector);
    double length = length(vector);
    Arrays.setAll(vector, i -> vector[i] / length);
    vectors.add(vector);
  }

  private void project(double[] vector) {
    vectors.forEach(unit -> project(vector, unit));
  }

  /** Takes from a vector its part along a unit vector, and returns that part's coefficient. */
  public static double[] project(double[] vector, double[] unit) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < unit.length; i += 2) {
      re += unit[i] * vector[i] + unit[i + 1] * vector[i + 1];
      im += unit[i] * vector[i + 1] - unit[i + 1] * vector[i];
    }
    for (int i = 0; i < unit.length; i += 2) {
      vector[i] -= re * unit[i] - im * unit[i + 1];
      vector[i + 1] -= re * unit[i + 1] + im * unit[i];
    }
    return new double[] {re, im};
  }

  private static double[] longest(List<double[]> vectors) {
    return Collections.max(vectors, Comparator.comparingDouble(GramSchmidt::length));
  }

  /** Returns the Euclidean length of a vector. */
  public static double length(double[] vector) {
    double sum = 0;
    for (double part : vector) {
      sum += part * part;
    }
    return Math.sqrt(sum);
  }

  private static List<double[]> rows(ComplexMatrix matrix) {
    double[] entries = matrix.toArray();
    List<double[]> rows = new ArrayList<>();
    for (int at = 0, width = 2 * matrix.size(); at < entries.length; at += width) {
      rows.add(Arrays.copyOfRange(entries, at, at + width));
    }
    return rows;
  }
}
