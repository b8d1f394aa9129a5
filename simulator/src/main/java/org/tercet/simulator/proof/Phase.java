package org.tercet.simulator.proof;

import org.tercet.ir.Angle;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;

/**
 * An angle modulo 2π, whose sums lose nothing. Its constant is in fixed point, with 2<sup>64</sup>
 * to the turn, so that it wraps by itself. Its coefficients are summed with compensation.
 *
 * @param symbolic the parameters' part, which has no constant
 * @param lost what rounding has taken from {@code symbolic}
 */
public record Phase(long turns, Angle symbolic, Angle lost) {
  public static final Phase ZERO = ofTurns(0);

  /** The most that a conversion to fixed point moves an angle: three units. */
  public static final double RESOLUTION = 1.1e-18;

  /** The relative error of a double that was scaled or divided. */
  static final double ROUNDING = 3e-16;

  private static final long THIRD = Long.divideUnsigned(-1, 3);

  // Each constant is the sum of two doubles, since fixed point is finer than one.
  private static final double PER_RADIAN = 0.15915494309189535;
  private static final double PER_RADIAN_REST = -9.839338337591243e-18;
  private static final double SINE = Math.sqrt(0.75);
  private static final double SINE_REST = Math.fma(-SINE, SINE, 0.75) / (2 * SINE);

  static Phase ofTurns(long turns) {
    return new Phase(turns, Angle.ZERO, Angle.ZERO);
  }

  public static Phase of(Angle angle) {
    return new Phase(toTurns(angle.constant()), parameters(angle), Angle.ZERO);
  }

  /** Returns a multiple of 2π/3. */
  public static Phase thirds(int count) {
    return ofTurns(THIRD * (Math.floorMod(count + 1, 3) - 1));
  }

  /** Returns a multiple of π/6, which is a third of a turn less a quarter. */
  public static Phase twelfths(int count) {
    return ofTurns(thirds(count).turns - ((long) count << 62));
  }

  /**
   * Returns the phases of a one-wire diagonal by level, or those of a gadget on its string's
   * eigenvalues 1, ω and ω². They are off by at most {@link #rounding}.
   */
  public static Phase[] spectrum(Operation op) {
    return switch (op.gate()) {
      case Z -> new Phase[] {ZERO, thirds(1), thirds(2)};
      case Z2 -> new Phase[] {ZERO, thirds(2), thirds(1)};
      case G0 -> {
        Phase phase = of(op.angle());
        yield new Phase[] {of(op.angle().times(-2)), phase, phase};
      }
      case R1, G1 -> {
        Phase phase = timesSine(op.angle().times(op.gate() == Gate.G1 ? 2 : 1));
        yield new Phase[] {ZERO, phase, ZERO.minus(phase)};
      }
      default -> op.phases().stream().map(Phase::of).toArray(Phase[]::new);
    };
  }

  /**
   * Returns how far the phases of a diagonal or a gadget can be from the true ones. A gate that is
   * not known to keep them exact is charged for rounding each.
   */
  public static double rounding(Operation op) {
    return 2 * RESOLUTION
        + switch (op.gate()) {
          case Z, Z2, R0, RZ01, RZ02, RZ12, G0, DIAG -> 0;
          case R1, G1 -> 2 * ROUNDING * reach(op.angle());
          default ->
              ROUNDING
                  * op.phases().stream().mapToDouble(a -> Math.abs(a.constant()) + reach(a)).sum();
        };
  }

  private static Phase timesSine(Angle angle) {
    double radians = angle.constant();
    double product = radians * SINE;
    double rest = Math.fma(radians, SINE, -product) + radians * SINE_REST;
    return new Phase(toTurns(product) + toTurns(rest), parameters(angle).times(SINE), Angle.ZERO);
  }

  private static Angle parameters(Angle angle) {
    return angle.isConstant() ? Angle.ZERO : angle.plus(-angle.constant());
  }

  static long toTurns(double radians) {
    double turns = radians * PER_RADIAN;
    return fixed(turns) + fixed(Math.fma(radians, PER_RADIAN, -turns) + radians * PER_RADIAN_REST);
  }

  private static long fixed(double turns) {
    return (long) ((turns - Math.rint(turns)) * 0x1p64);
  }

  /** Returns an angle in [−π, π]. */
  public static double toRadians(long turns) {
    return turns * (0x1p-63 * Math.PI);
  }

  /** Returns the most that an angle's parameters add to it while each is in [−π, π]. */
  static double reach(Angle angle) {
    double sum = 0;
    for (String symbol : angle.symbols()) {
      sum += Math.abs(angle.coefficient(symbol));
    }
    return Math.PI * sum;
  }

  /** Returns the sum, in time that grows with the parameters of the other phase only. */
  public Phase plus(Phase other) {
    Angle sum = symbolic.plus(other.symbolic);
    Angle dropped = lost.plus(other.lost);
    for (String symbol : other.symbolic.symbols()) {
      // Knuth's two-sum.
      double added = other.symbolic.coefficient(symbol);
      double taken = sum.coefficient(symbol) - symbolic.coefficient(symbol);
      double rest =
          (symbolic.coefficient(symbol) - (sum.coefficient(symbol) - taken)) + (added - taken);
      dropped = rest == 0 ? dropped : dropped.plus(Angle.symbol(symbol).times(rest));
    }
    return new Phase(turns + other.turns, sum, dropped);
  }

  public Phase minus(Phase other) {
    return other.symbolic.isConstant() && other.lost.isConstant()
        ? new Phase(turns - other.turns, symbolic, lost)
        : plus(new Phase(-other.turns, other.symbolic.negate(), other.lost.negate()));
  }

  /** Returns the constant part, in [−π, π]. */
  public double radians() {
    return toRadians(turns);
  }

  /** Returns the most that the parameters add. */
  public double reach() {
    return reach(symbolic.plus(lost));
  }

  /** Returns a bound on the phase, whatever the parameters. */
  public double size() {
    return Math.abs(radians()) + reach();
  }
}
