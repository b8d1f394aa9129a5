package org.tercet.synthesis.state;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.math.Vectors;
import org.tercet.synthesis.matrix.GramSchmidt;

/**
 * An orthonormal basis for some columns, by Gram-Schmidt with pivoting, in O(rank · entries).
 *
 * @param missed the Frobenius norm of what it leaves of them
 */
record Span(List<double[]> basis, double missed) {
  /** Spans the columns to within a distance, if so many vectors can. Spoils the columns. */
  static Optional<Span> of(double[][] columns, int most, double tolerance) {
    List<double[]> basis = new ArrayList<>();
    while (true) {
      double[] lengths = Arrays.stream(columns).mapToDouble(GramSchmidt::length).toArray();
      double missed = GramSchmidt.length(lengths);
      if (missed <= tolerance && !basis.isEmpty()) {
        return Optional.of(new Span(basis, missed));
      } else if (basis.size() == most) {
        return Optional.empty();
      }
      double[] pivot = columns[Doubles.indexOf(lengths, Doubles.max(lengths))].clone();
      basis.forEach(earlier -> GramSchmidt.project(pivot, earlier));
      double[] unit = Vectors.normalised(pivot);
      basis.add(unit);
      Arrays.stream(columns).forEach(column -> GramSchmidt.project(column, unit));
    }
  }

  int rank() {
    return basis.size();
  }

  double[][] columns() {
    return basis.toArray(double[][]::new);
  }

  /** Returns a unitary that has the basis as its first columns. */
  ComplexMatrix completed() {
    double[] known = Doubles.concat(columns());
    int size = basis.get(0).length / 2;
    double[] rows = new Random(0).doubles(2L * size * size, -1, 1).toArray();
    Arrays.setAll(rows, i -> i >= known.length ? rows[i] : i % 2 == 0 ? known[i] : -known[i]);
    return GramSchmidt.ofRows(ComplexMatrix.of(rows)).adjoint();
  }
}
