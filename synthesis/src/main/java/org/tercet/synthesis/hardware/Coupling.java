package org.tercet.synthesis.hardware;

import java.util.List;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.ErrorBudget;

/**
 * A gate on the wires 0 and 1 that is diagonal in some basis of each, as every native one is.
 *
 * @param change the one-wire gates that come before the phases, and are undone after them
 */
record Coupling(List<Angle> phases, List<Operation> change) {

  /** The entries of a table that have neither wire on level 0. */
  static final List<Integer> CORNERS = List.of(4, 5, 7, 8);

  /** Takes a native gate on the wires 0 and 1, in either order: all their tables are symmetric. */
  static Coupling of(Operation op) {
    if (op.isDiagonal()) {
      return new Coupling(op.phases(), List.of());
    } else if (op.isCx()) {
      return new Coupling(
          Operation.of(op.power() == 1 ? Gate.CZ : Gate.CZ2, 0, 1).phases(),
          List.of(Operation.of(Gate.H, op.wire(1))));
    }
    List<Operation> parts = op.diagonalized().orElseThrow().operations();
    int middle = parts.size() / 2;
    return new Coupling(parts.get(middle).phases(), parts.subList(0, middle));
  }

  /** Returns what is left at one of the {@link #CORNERS} when one-wire phases are taken away. */
  Angle interaction(int corner) {
    return phases
        .get(corner)
        .minus(phases.get(corner - corner % 3))
        .minus(phases.get(corner % 3).minus(phases.get(0)));
  }

  /** Returns how far this is from one-wire gates, which is infinite if a parameter couples. */
  double strength() {
    return CORNERS.stream().mapToDouble(i -> distance(interaction(i))).max().orElseThrow();
  }

  /** Returns how far an angle is from whole turns. A parameter may be left only by rounding. */
  static double distance(Angle angle) {
    return withoutRounding(angle).isConstant()
        ? Math.abs(Math.IEEEremainder(angle.constant(), 2 * Math.PI))
        : Double.POSITIVE_INFINITY;
  }

  /** Drops the parameters whose coefficients are what rounding leaves of a sum that is 0. */
  static Angle withoutRounding(Angle angle) {
    Angle kept = Angle.of(angle.constant());
    for (String symbol : angle.symbols()) {
      double weight = angle.coefficient(symbol);
      kept = Math.abs(weight) > 1e-14 ? kept.plus(Angle.symbol(symbol).times(weight)) : kept;
    }
    return kept;
  }

  /** Returns the phase of one wire's level, relative to level 0, with the other wire on level 0. */
  Angle phase(int wire, int level) {
    return tidy(phases.get(wire == 0 ? 3 * level : level).minus(phases.get(0)));
  }

  Angle globalPhase() {
    return tidy(phases.get(0));
  }

  private static Angle tidy(Angle angle) {
    return distance(angle) <= ErrorBudget.ROUNDING ? Angle.ZERO : withoutRounding(angle);
  }

  /** Returns the gate that gives these phases to the levels 1 and 2, or none if both are 0. */
  static List<Operation> diagonal(Angle one, Angle two, int wire) {
    return one.isZero() && two.isZero()
        ? List.of()
        : List.of(Operation.diagonal(List.of(Angle.ZERO, one, two), wire));
  }

  Coupling minus(List<Angle> other) {
    return new Coupling(
        IntStream.range(0, 9).mapToObj(i -> phases.get(i).minus(other.get(i))).toList(), change);
  }
}
