package org.tercet.passes.approximate;

import com.google.common.primitives.Ints;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.synthesis.Diagonals;

/** Guesses what gates will cost in CX, which only has to rank the ways to spend a budget. */
final class Estimates {
  private static final int PER_CONTROL = 8;
  private static final int TWO_WIRE_UNITARY = 6;

  private Estimates() {}

  static double cx(Fragment gates) {
    return gates.operations().stream()
        .filter(Operation::isEntangling)
        .mapToDouble(Estimates::cx)
        .sum();
  }

  /** A table that is not lowered yet counts for more than any synthesis of it. */
  private static double cx(Operation op) {
    int wires = op.arity();
    return switch (op.gate().arguments()) {
      case NONE, ANGLE -> op.isCx() || op.isCz() ? 1 : 3;
      case GADGET -> 2 * (wires - 1);
      case PHASES -> ofDiagonal(op);
      case MAP -> wires * wires / 2.0;
      case MATRIX, IMAGES, AMPLITUDES -> wires == 2 ? TWO_WIRE_UNITARY : Math.pow(9, wires);
      case CONTROLS ->
          PER_CONTROL * op.controls().size() - TWO_WIRE_UNITARY + 2 * cx(Fragment.of(op.body()));
    };
  }

  /** One CX for each parity, and a way to the widest and back. */
  private static double ofDiagonal(Operation diag) {
    int[] weights =
        Diagonals.phasePolynomial(Fragment.of(diag)).operations().stream()
            .filter(Operation::isEntangling)
            .map(Operation::string)
            .distinct()
            .mapToInt(string -> string.wires().length)
            .toArray();
    return weights.length == 0 ? 0 : weights.length + 2 * Ints.max(weights) - 3;
  }
}
