package org.tercet.ir.math;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.limits.Headroom;

/**
 * Takes whole periods off large angles, without changing what their gates do. A sum of doubles is
 * only as exact as its largest term, so this comes before any arithmetic on angles.
 */
public final class Periods {
  /** Doubles below this are about 1e-13 apart, or closer. */
  private static final double LARGE = 1024;

  /** Enough digits to find the remainder of the largest double. */
  private static final MathContext DIGITS = new MathContext(340);

  private static final Map<Gate, BigDecimal> UNITS = new ConcurrentHashMap<>();

  private Periods() {}

  /**
   * Returns an equal circuit with no large constant in any angle: the same one, if it has none.
   * Refuses one that lacks {@link Headroom}.
   */
  public static Circuit reduce(Circuit circuit) {
    Headroom.check(circuit);
    if (!isLarge(circuit.phase()) && circuit.operations().stream().noneMatch(Periods::isLarge)) {
      return circuit;
    }
    return Circuit.builder(circuit.qutrits())
        .zero(circuit.zeros())
        .layout(circuit.layout())
        .phase(reducePhase(circuit.phase()))
        .addAll(circuit.operations().stream().map(Periods::reduce).toList())
        .measure(circuit.measured())
        .build();
  }

  private static Operation reduce(Operation op) {
    return isLarge(op)
        ? op.mapAngles(
            angle -> reduce(angle, UNITS.computeIfAbsent(op.body().gate(), Periods::unit)))
        : op;
  }

  /** Returns 2π over the gate's period exactly. It is half the root of a whole number. */
  private static BigDecimal unit(Gate gate) {
    long square = Math.round(Math.pow(4 * Math.PI / gate.period(), 2));
    return BigDecimal.valueOf(square / 4.0).sqrt(DIGITS);
  }

  /** Returns an angle with the same e<sup>i angle</sup>, and no large constant. */
  public static Angle reducePhase(Angle angle) {
    return reduce(angle, BigDecimal.ONE);
  }

  /** Reduces the angle θ of a gate whose eigenphases are all whole multiples of θ · unit. */
  private static Angle reduce(Angle angle, BigDecimal unit) {
    if (!isLarge(angle)) {
      return angle;
    }
    // The product is split into doubles, whose sines and cosines are right whatever their size.
    BigDecimal rest = new BigDecimal(angle.constant()).multiply(unit);
    double turn = 0;
    for (double part = rest.doubleValue(); Math.abs(part) > 1e-17; part = rest.doubleValue()) {
      turn += StrictMath.atan2(StrictMath.sin(part), StrictMath.cos(part));
      rest = rest.subtract(new BigDecimal(part));
    }
    return angle.plus(-angle.constant()).plus(turn / unit.doubleValue());
  }

  private static boolean isLarge(Operation op) {
    for (Angle angle : op.angles()) {
      if (isLarge(angle)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isLarge(Angle angle) {
    return Math.abs(angle.constant()) > LARGE;
  }
}
