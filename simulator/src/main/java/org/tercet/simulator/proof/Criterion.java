package org.tercet.simulator.proof;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.tercet.ir.internal.Words;
import org.tercet.simulator.Verdict;

/**
 * What counts as equal, and how much work finding out may take.
 *
 * @param tolerance the largest distance in operator norm
 * @param budget in units of roughly half a nanosecond
 * @param seed is added to that of each random test that can find circuits equal
 */
public record Criterion(double tolerance, boolean upToPhase, double budget, long seed) {
  public Criterion(double tolerance, boolean upToPhase, double budget) {
    this(tolerance, upToPhase, budget, 0);
  }

  /** Returns the verdict for unitaries that are no further apart than a bound that is tolerated. */
  public Verdict met(String method, double bound) {
    return Verdict.equal(
        method,
        "the unitaries agree to within "
            + Words.number(tolerance)
            + (upToPhase ? ", up to a global phase" : ""),
        bound);
  }

  /** Returns the clause for a lower bound on the distance, rounded down so that it stays one. */
  public static String apart(double distance) {
    BigDecimal brief = new BigDecimal(distance).round(new MathContext(2, RoundingMode.DOWN));
    return "the unitaries are at least " + Words.number(brief.doubleValue()) + " apart";
  }
}
