package org.tercet.routing;

import java.util.Locale;

/**
 * The error rates of a device. Nothing writes to the arrays.
 *
 * @param edges for each wire, in the order of its neighbours; empty if only wires have rates
 */
record Rates(double[][] edges, double[] pulses, double[] readouts) {
  static final Rates NONE = new Rates(new double[0][], new double[0], new double[0]);

  /** Losses are whole numbers of this, so that their sum does not depend on their order. */
  private static final double LEAST_LOSS = 1e-10;

  /** Returns −ln(1 − error) in small units. Losses add up where fidelities multiply. */
  static long loss(double error) {
    return error == 0 ? 0 : Math.round(-StrictMath.log1p(-error) / LEAST_LOSS);
  }

  /** Returns the fidelity of a loss in words, with enough digits to tell it from 0 and from 1. */
  static String describe(long loss) {
    double value = fidelity(loss);
    if (value < 1e-300) {
      return "below 1e-300";
    }
    int digits = loss == 0 ? 1 : Math.max(3, 1 - (int) Math.floor(StrictMath.log10(1 - value)));
    return String.format(Locale.ROOT, "%." + digits + "g", value);
  }

  static double fidelity(long loss) {
    return StrictMath.exp(-loss * LEAST_LOSS);
  }
}
