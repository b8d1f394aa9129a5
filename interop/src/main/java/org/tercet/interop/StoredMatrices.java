package org.tercet.interop;

import java.util.Locale;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.math.NearestUnitary;
import org.tercet.ir.math.Trits;
import org.tercet.ir.syntax.Words;
import org.tercet.synthesis.direct.MatrixGates;

/** Checks a matrix from a file, which may be of any size and far from unitary. */
final class StoredMatrices {
  /** What rounding to {@code complex64} can do to an entry. */
  private static final double SINGLE_PRECISION = 2e-7;

  private StoredMatrices() {}

  /** Returns the gates of a matrix, on the wires 0, 1 and so on. */
  static Sequence gates(ComplexMatrix matrix, int arity, Place place, Warnings warnings) {
    if (matrix.size() != Trits.states(arity)) {
      throw place.error(
          "a matrix on %s has %s rows, but this one has %s"
              .formatted(Words.count(arity, "qutrit"), Trits.states(arity), matrix.size()));
    }
    double error = matrix.unitarityError();
    if (error <= NearestUnitary.EXACT) {
      return Sequence.of(MatrixGates.exact(matrix, arity));
    } else if (!(error <= NearestUnitary.ROUNDED)) {
      throw place.error(
          String.format(
              Locale.ROOT,
              "this matrix is not unitary: times its adjoint, it is %.1e away from the identity",
              error));
    }
    warnings.once(
        "rounded",
        place,
        String.format(
            Locale.ROOT,
            "this matrix is unitary only to %.0e; the nearest unitary is used, for it and any later one",
            error));
    return Sequence.of(MatrixGates.within(SINGLE_PRECISION, NearestUnitary.to(matrix), arity));
  }

  /** Refuses a matrix on too many wires, before it is read. */
  static void checkArity(int arity, Place place) {
    if (arity < 1 || arity > Limits.UNITARY_WIRES) {
      throw place.error(
          "a matrix is limited to between 1 and "
              + Limits.UNITARY_WIRES
              + " wires, but this one has "
              + arity);
    }
  }
}
