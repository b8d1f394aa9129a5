package org.tercet.interop;

import java.util.List;
import java.util.Optional;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.text.CircuitReader;

/**
 * Carries what a matrix does not say: that it prepares a state, or the few digits it was given to.
 * The note, in a comment or a tag, is "tercet" and the {@code .qt} statement on the matrix's own
 * wires, 0, 1 and so on.
 */
final class StatementNotes {
  private static final String PREFIX = "tercet ";

  /** Another tool may have saved the matrix again, with the last digits changed. */
  private static final double SAME = 1e-12;

  private StatementNotes() {}

  /** Returns the note of an operation on the wires 0, 1 and so on, if it needs one. */
  static Optional<String> of(Operation op) {
    return op.gate() == Gate.STATE || op.digits().isPresent()
        ? Optional.of(PREFIX + op.toString().replaceAll("\n +", " "))
        : Optional.empty();
  }

  static boolean isNote(String text) {
    return text.startsWith(PREFIX + "state(") || text.startsWith(PREFIX + "u(");
  }

  /** Returns the operation in a note, unless the matrix or the note has been changed. */
  static Optional<Operation> read(String note, ComplexMatrix matrix, int arity) {
    List<Operation> said;
    try {
      String text = "qutrits " + arity + "\n" + note.substring(PREFIX.length());
      said = new CircuitReader().parse(text).operations();
    } catch (InputException damaged) {
      return Optional.empty();
    }
    return said.stream()
        .findFirst()
        .filter(op -> op.arity() == arity)
        .filter(op -> op.matrix().embed(arity, op.wires()).distance(matrix) <= SAME);
  }
}
