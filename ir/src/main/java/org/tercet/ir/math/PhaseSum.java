package org.tercet.ir.math;

import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import org.tercet.ir.Angle;

/** Sums global phases exactly, and rounds once: a circuit may have millions. Mutable. */
public final class PhaseSum {
  /** The error of taking whole turns off an angle. */
  private static final double REDUCTION = 2e-15;

  private BigDecimal constant = BigDecimal.ZERO;
  private final Map<String, BigDecimal> coefficients = new TreeMap<>();

  /** Adds a phase, and returns this sum. */
  public PhaseSum add(Angle phase) {
    if (!phase.isZero()) {
      constant = constant.add(new BigDecimal(phase.constant()));
      for (String symbol : phase.symbols()) {
        coefficients.merge(symbol, new BigDecimal(phase.coefficient(symbol)), BigDecimal::add);
      }
    }
    return this;
  }

  /** Returns the sum, less any large number of whole turns. */
  public Angle total() {
    Angle total = roundedConstant();
    for (Map.Entry<String, BigDecimal> term : coefficients.entrySet()) {
      total = total.plus(Angle.symbol(term.getKey()).times(term.getValue().doubleValue()));
    }
    return total;
  }

  /** Bounds the error of the {@link #total}, for parameters between -π and π. */
  public double rounding() {
    double error = REDUCTION + Math.ulp(rest()) + Math.ulp(roundedConstant().constant());
    for (BigDecimal coefficient : coefficients.values()) {
      error += Math.PI * Math.ulp(coefficient.doubleValue());
    }
    return error;
  }

  private Angle roundedConstant() {
    return Periods.reducePhase(Angle.of(constant.doubleValue())).plus(rest());
  }

  private double rest() {
    return constant.subtract(new BigDecimal(constant.doubleValue())).doubleValue();
  }
}
