package org.tercet.simulator.proof;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleConsumer;
import org.tercet.ir.syntax.Words;
import org.tercet.simulator.Verdict;

/**
 * What counts as equal, and how much work finding out may take.
 *
 * @param tolerance the largest distance in operator norm
 * @param budget in units of roughly half a nanosecond
 * @param seed is added to that of each random test that can find circuits equal
 * @param progress hears what share of its present run over the gates a method has done
 */
public record Criterion(
    double tolerance, boolean upToPhase, double budget, long seed, DoubleConsumer progress) {
  /** A gate takes about a microsecond, so this keeps the listener out of the way. */
  private static final int GATES_PER_REPORT = 1 << 10;

  public Criterion(double tolerance, boolean upToPhase, double budget) {
    this(tolerance, upToPhase, budget, 0, share -> {});
  }

  /** Returns this with another budget. */
  public Criterion withBudget(double work) {
    return new Criterion(tolerance, upToPhase, work, seed, progress);
  }

  /** Tells the progress, now and then, of a method that has come to one of so many gates. */
  public void reached(int gate, int gates) {
    if (gate % GATES_PER_REPORT == 0) {
      progress.accept((double) gate / gates);
    }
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
