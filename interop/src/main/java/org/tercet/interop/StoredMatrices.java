package org.tercet.interop;

import java.util.Locale;
import java.util.Optional;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Operation;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.limits.Shapes;
import org.tercet.ir.math.NearestUnitary;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.ir.syntax.Words;
import org.tercet.synthesis.direct.MatrixGates;

/** Checks a matrix from a file, which may be of any size and far from unitary. */
final class StoredMatrices {
  private StoredMatrices() {}

  /**
   * Returns the gates of a matrix, on the wires 0, 1 and so on. One with few digits stays whole,
   * since only a compilation can say what reading it as other gates has cost.
   *
   * @param note one of the {@link StatementNotes}, or ""
   */
  static Sequence gates(
      ComplexMatrix matrix, int arity, String note, Place place, Warnings warnings) {
    if (matrix.size() != Trits.states(arity)) {
      throw place.error(
          "a matrix on %s has %s rows, but this one has %s"
              .formatted(Words.count(arity, "qutrit"), Trits.states(arity), matrix.size()));
    }
    if (!note.isEmpty()) {
      Optional<Operation> noted = StatementNotes.read(note, matrix, arity);
      if (noted.isPresent()) {
        return Sequence.of(noted.get());
      }
      warnings.once(
          "note",
          place,
          "this matrix is not the one that Tercet's note describes; the note is ignored");
    }
    double error = matrix.unitarityError();
    if (!(error <= NearestUnitary.ROUNDED)) {
      throw place.error(
          String.format(
              Locale.ROOT,
              "this matrix is not unitary: times its adjoint, it is %.1e away from the identity",
              error));
    }
    Operation whole = Operation.roundedUnitary(matrix, Permutations.identity(arity));
    if (whole.digits().isEmpty()) {
      return Sequence.of(MatrixGates.exact(matrix, arity));
    }
    warnings.once("rounded", place, Shapes.fewDigits(whole));
    return Sequence.of(whole);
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
