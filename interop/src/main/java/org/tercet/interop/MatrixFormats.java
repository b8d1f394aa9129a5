package org.tercet.interop;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Predicate;
import org.tercet.ir.Circuit;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.math.Periods;
import org.tercet.synthesis.direct.Lowering;

/** What other tools can hold: barriers, a matrix of modest size, and {@code rz02} with a symbol. */
final class MatrixFormats {
  private static final int LINEAR_WIRES = 3;

  private MatrixFormats() {}

  /**
   * Returns an equal circuit that they can hold, and warns of gates that became several.
   *
   * @param controlled tells which gates with controls the format can hold
   */
  static Circuit lower(
      Circuit circuit, String format, Predicate<Operation> controlled, List<String> warnings) {
    Predicate<Operation> held = op -> op.gate() == Gate.CTRL ? controlled.test(op) : fits(op);
    String expanded =
        circuit.operations().stream()
            .filter(op -> op.isEntangling() && !held.test(op))
            .map(Operation::gate)
            .sorted()
            .distinct()
            .map(Gate::mnemonic)
            .collect(joining(", "));
    if (!expanded.isEmpty()) {
      warnings.add(
          format
              + " cannot hold every "
              + expanded
              + " as one gate: some are written as simpler gates, which compile does with fewer CX");
    }
    return Lowering.of(Periods.reduce(circuit), held);
  }

  static boolean fits(Operation op) {
    int widest =
        switch (op.gate().arguments()) {
          case GADGET -> 1;
          case MAP -> LINEAR_WIRES;
          case CONTROLS -> 0;
          case NONE, ANGLE, PHASES, MATRIX, IMAGES, AMPLITUDES -> Limits.UNITARY_WIRES;
        };
    return op.isFence() || op.gate() == Gate.RZ02 || (op.arity() <= widest && !op.isSymbolic());
  }
}
