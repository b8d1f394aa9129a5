package org.tercet.ir;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tercet.ir.math.Permutations;

/**
 * How the gates without arguments relate: inverses, squares and symmetries. They are worked out
 * from the matrices, so that a new row cannot get them wrong.
 */
final class FixedGates {
  /** Different rows are about 1 apart, and equal matrices differ by rounding. */
  private static final double SAME = 1e-12;

  private static final Map<Gate, ComplexMatrix> MATRICES = new EnumMap<>(Gate.class);
  private static final Map<Gate, Gate> INVERSES = new EnumMap<>(Gate.class);
  private static final Map<Gate, Gate> SQUARES = new EnumMap<>(Gate.class);

  /** What each two-wire gate is called with its wires exchanged. */
  private static final Map<Gate, Gate> MIRRORS = new EnumMap<>(Gate.class);

  private static final Map<Gate, Fragment> RECIPES = new EnumMap<>(Gate.class);

  static {
    for (Gate gate : Gate.values()) {
      if (gate.arguments() == Gate.Arguments.NONE && gate.arity() > 0) {
        MATRICES.put(gate, Operation.of(gate, Permutations.identity(gate.arity())).matrix());
      }
      if (!gate.recipe().isEmpty()) {
        RECIPES.put(gate, parse(gate.recipe()));
      }
    }
    for (Map.Entry<Gate, ComplexMatrix> row : MATRICES.entrySet()) {
      ComplexMatrix matrix = row.getValue();
      note(INVERSES, row.getKey(), matrix.adjoint());
      note(SQUARES, row.getKey(), matrix.times(matrix));
      if (row.getKey().arity() == 2) {
        note(MIRRORS, row.getKey(), matrix.embed(2, 1, 0));
      }
    }
  }

  private FixedGates() {}

  private static void note(Map<Gate, Gate> relation, Gate gate, ComplexMatrix related) {
    for (Map.Entry<Gate, ComplexMatrix> row : MATRICES.entrySet()) {
      if (row.getKey().arity() == gate.arity() && row.getValue().distance(related) < SAME) {
        relation.put(gate, row.getKey());
      }
    }
  }

  private static Fragment parse(String recipe) {
    List<Operation> steps = new ArrayList<>();
    for (String step : recipe.split("; ", -1)) {
      String[] words = step.split(" ", -1);
      int[] wires = new int[words.length - 1];
      for (int i = 0; i < wires.length; i++) {
        wires[i] = words[i + 1].charAt(0) - 'a';
      }
      steps.add(Operation.of(Gate.named(words[0]).orElseThrow(), wires));
    }
    return Fragment.of(steps);
  }

  static Fragment recipe(Gate gate) {
    return requireNonNull(RECIPES.get(gate));
  }

  static Operation inverse(Operation op) {
    Gate inverse = INVERSES.get(op.gate());
    return inverse == null ? op.spelledOut().inverse() : op.withGate(inverse);
  }

  static Optional<Fragment> product(Operation earlier, Operation later) {
    Gate first =
        Arrays.equals(earlier.wires(), later.wires())
            ? earlier.gate()
            : isMirrored(earlier, later) ? MIRRORS.get(earlier.gate()) : null;
    if (first != null && INVERSES.get(first) == later.gate()) {
      return Optional.of(Fragment.of());
    }
    Gate square = first == later.gate() ? SQUARES.get(first) : null;
    return square == null ? Optional.empty() : Optional.of(Fragment.of(later.withGate(square)));
  }

  private static boolean isMirrored(Operation a, Operation b) {
    return a.arity() == 2 && b.arity() == 2 && a.wire(0) == b.wire(1) && a.wire(1) == b.wire(0);
  }
}
