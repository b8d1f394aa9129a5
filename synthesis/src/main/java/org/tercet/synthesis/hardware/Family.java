package org.tercet.synthesis.hardware;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tercet.ir.Angle;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.ErrorBudget;

/**
 * The native gates of one kind of machine. In their own bases, and up to one-wire phases, they are
 * the multiples of one pattern of phases.
 */
enum Family {
  CX,
  CZ,
  MS,
  LS;

  private static final double TURN = 2 * Math.PI;

  static Family of(Operation gate) {
    return gate.isCx() ? CX : gate.isCz() ? CZ : valueOf(gate.gate().name());
  }

  /** Returns the pattern's entry for two levels. */
  int pattern(int a, int b) {
    return switch (this) {
      case CX, CZ -> spin(a) * spin(b);
      case MS -> spin(a + 1) * spin(b + 1);
      case LS -> a == b ? 1 : 0;
    };
  }

  private static int spin(int level) {
    return (level + 1) % 3 - 1;
  }

  /**
   * Returns the gates on the wires 0 and 1 that are nearest to a multiple of the pattern. There is
   * none if its constant angle would not lie between 0 and 2π.
   */
  List<Operation> gates(Angle multiple) {
    double wrapped = Math.IEEEremainder(multiple.constant(), TURN);
    int power = Math.floorMod(Math.round(3 * wrapped / TURN), 3);
    double lag = tidy(wrapped > 0 ? TURN - wrapped : Math.abs(wrapped));
    Angle angle = multiple.isConstant() ? Angle.of(lag) : multiple.negate();
    return switch (this) {
      case CX ->
          power == 0 ? List.of() : List.of(Operation.cx(0, 1, power), Operation.cx(1, 0, power));
      case CZ ->
          power == 0 ? List.of() : List.of(Operation.of(power == 1 ? Gate.CZ : Gate.CZ2, 0, 1));
      case MS ->
          angle.isConstant() && lag > Math.PI
              ? List.of()
              : List.of(Operation.rotation(Gate.MS, angle.times(2), 0, 1));
      case LS -> List.of(Operation.rotation(Gate.LS, angle, 0, 1));
    };
  }

  /** Gives back the short decimal or the simple part of π that rounding has blurred. */
  private static double tidy(double angle) {
    double twelfths = Math.rint(angle * 12 / Math.PI) / 12 * Math.PI;
    double decimal = Math.rint(angle * 1e10) / 1e10;
    return Math.abs(angle - twelfths) <= ErrorBudget.ROUNDING
        ? twelfths
        : Math.abs(angle - decimal) <= ErrorBudget.ROUNDING ? decimal : angle;
  }

  /** Returns the pattern under each pair of permutations, the identities first. */
  List<Pattern> patterns() {
    List<Pattern> all = new ArrayList<>();
    for (Levels first : Levels.ALL) {
      for (Levels second : Levels.ALL) {
        all.add(new Pattern(this, first, second));
      }
    }
    return all;
  }

  /** Returns the first way found to make a coupling from one gate. */
  Optional<Spelling> spell(Coupling coupling) {
    return patterns().stream().flatMap(pattern -> pattern.spell(coupling).stream()).findFirst();
  }
}
