package org.tercet.simulator;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.ObjDoubleConsumer;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.ir.math.Periods;
import org.tercet.simulator.clifford.CliffordCheck;
import org.tercet.simulator.diagram.DiagramCheck;
import org.tercet.simulator.proof.Criterion;
import org.tercet.simulator.proof.Method;
import org.tercet.simulator.proof.Miter;
import org.tercet.simulator.proof.PathSumCheck;
import org.tercet.simulator.proof.Reading;

/**
 * Checks that two circuits have the same unitary on logical wires, layout and global phase
 * included, and measure the same logical wires in the same order. The narrower circuit is widened
 * with idle wires, and wires that no gate touches cost nothing.
 *
 * <pre>{@code
 * Verdict verdict = new Equivalence().upToPhase().check(source, compiled);
 * }</pre>
 *
 * <p>Only the inputs count that both circuits allow: those with the {@link Circuit#zeros} of both
 * in |0⟩.
 *
 * <p>Distance is the operator norm, so a difference on one basis state of a large register counts
 * in full. Parameters range over [−π, π]. Randomness is seeded and work is counted, not timed, so a
 * check always gives the same verdict. Instances are immutable and safe to share between threads.
 */
public final class Equivalence {
  private static final double USUAL_BUDGET = 8e9;
  private static final double THOROUGH_BUDGET = 2e11;

  /** About ten microseconds, which is a small part of what it takes to compile a gate. */
  private static final double QUICK_BUDGET_PER_GATE = 2e4;

  /** Each control of a lowered gate is a few runs over it, and there may be hundreds. */
  private static final double CASES_BUDGET_PER_GATE = 2e6;

  enum Effort {
    QUICK,
    USUAL,
    THOROUGH
  }

  /** A method, and the least effort that includes it. */
  record Attempt(String name, Effort effort, Method method) {}

  /** The cheapest comes first. The last one applies to every gate, and says why none decided. */
  static final List<Attempt> ATTEMPTS =
      List.of(
          cancelling(Reading.PLAIN),
          new Attempt(CliffordCheck.METHOD, Effort.QUICK, CliffordCheck::judge),
          cancelling(Reading.CZ_AS_CX),
          cancelling(Reading.CX_AS_CZ),
          new Attempt(MatrixCheck.METHOD, Effort.QUICK, MatrixCheck::judge),
          new Attempt(DiagramCheck.METHOD, Effort.QUICK, Equivalence::byDiagramIfSuited),
          probing(Reading.PLAIN),
          probing(Reading.CZ_AS_CX),
          probing(Reading.CX_AS_CZ),
          new Attempt(RandomStateCheck.METHOD, Effort.QUICK, RandomStateCheck::judge));

  private static Attempt cancelling(Reading reading) {
    return new Attempt(PathSumCheck.METHOD, Effort.QUICK, new PathSumCheck(reading)::judge);
  }

  /** Gives a diagram less work than simulating would take, and none if the circuits are plain. */
  private static Verdict byDiagramIfSuited(Miter miter, Criterion criterion) {
    if (!DiagramCheck.suits(miter)) {
      return Verdict.undecided(DiagramCheck.METHOD, "no gate has controls");
    }
    int gates = miter.operations(Map.of()).size();
    double budget = criterion.budget();
    if (budget == USUAL_BUDGET) {
      budget = Doubles.constrainToRange(CASES_BUDGET_PER_GATE * gates, budget, 8 * budget);
    }
    double simulating = Math.pow(3, miter.wires().length) * gates;
    return DiagramCheck.judge(miter, criterion.withBudget(Math.min(budget, simulating)));
  }

  private static Attempt probing(Reading reading) {
    return new Attempt(PathSumCheck.METHOD, Effort.USUAL, new PathSumCheck(reading)::refute);
  }

  private final double tolerance;
  private final boolean upToPhase;
  private final Effort effort;
  private final ObjDoubleConsumer<String> progress;
  private final long seed;

  /** Creates a check with the tolerance 1e-8, which declines more than a few seconds of work. */
  public Equivalence() {
    this(1e-8, false, Effort.USUAL, (method, share) -> {}, 0);
  }

  private Equivalence(
      double tolerance,
      boolean upToPhase,
      Effort effort,
      ObjDoubleConsumer<String> progress,
      long seed) {
    this.tolerance = tolerance;
    this.upToPhase = upToPhase;
    this.effort = effort;
    this.progress = progress;
    this.seed = seed;
  }

  /** Returns a check that allows any global phase between the two unitaries. */
  public Equivalence upToPhase() {
    return new Equivalence(tolerance, true, effort, progress, seed);
  }

  /**
   * Returns a check that accepts unitaries this far apart in operator norm.
   *
   * @throws InputException unless the tolerance is above 0 and below 1
   */
  public Equivalence withTolerance(double tolerance) {
    if (!(tolerance > 0 && tolerance < 1)) {
      throw new InputException("a tolerance must be above 0 and below 1, but got " + tolerance);
    }
    return new Equivalence(tolerance, upToPhase, effort, progress, seed);
  }

  /** Returns a check that accepts 25 times the work: a minute or so. */
  public Equivalence thorough() {
    return new Equivalence(tolerance, upToPhase, Effort.THOROUGH, progress, seed);
  }

  /**
   * Returns a check whose work is in proportion to the number of gates, so it simulates only a few
   * wires. It is for a caller that has another way to decide.
   */
  public Equivalence quick() {
    return new Equivalence(tolerance, upToPhase, Effort.QUICK, progress, seed);
  }

  /**
   * Returns a check that gives a listener the name of the method at work, such as "path sums", and
   * the share that it has done of its present run over the gates. A method may need several runs.
   * The listener is called on the thread that called {@link #check}.
   */
  public Equivalence withProgress(ObjDoubleConsumer<String> listener) {
    return new Equivalence(tolerance, upToPhase, effort, listener, seed);
  }

  /**
   * Returns a check that draws other random tests than with the seed 0. Their odds hold for
   * circuits that were made without knowing the seed.
   */
  public Equivalence withSeed(long seed) {
    return new Equivalence(tolerance, upToPhase, effort, progress, seed);
  }

  /** Returns the largest distance that counts as equal. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns whether any global phase is allowed. */
  public boolean isUpToPhase() {
    return upToPhase;
  }

  /** Compares two circuits. What is too large to compare is undecided, and says so quickly. */
  public Verdict check(Circuit a, Circuit b) {
    return compare(a, b).between(a, b);
  }

  private Verdict compare(Circuit a, Circuit b) {
    if (!Arrays.equals(a.readout(), b.readout())) {
      return Verdict.different(
          "measurements",
          "the first circuit measures " + readout(a) + ", and the second " + readout(b));
    }
    int qutrits = Math.max(a.qutrits(), b.qutrits());
    Circuit first = a.widen(qutrits);
    Circuit second = b.widen(qutrits);
    if (first.equals(second)) {
      return Verdict.equal("same statements", "the circuits are identical", 0);
    }
    Miter miter = new Miter(Periods.reduce(first), Periods.reduce(second));
    Optional<Miter.Stray> stray = miter.stray();
    if (stray.isPresent()) {
      return Verdict.different(
          "wire tracing",
          "the second circuit puts the input of logical wire "
              + stray.get().from()
              + " where the first puts that of wire "
              + stray.get().to());
    }
    Iterator<Attempt> attempts =
        ATTEMPTS.stream().filter(attempt -> attempt.effort.compareTo(effort) <= 0).iterator();
    Verdict verdict;
    do {
      Attempt attempt = attempts.next();
      DoubleConsumer share = done -> progress.accept(attempt.name, done);
      share.accept(0);
      verdict =
          attempt.method.judge(
              miter, new Criterion(tolerance, upToPhase, budget(miter), seed, share));
    } while (verdict.outcome() == Verdict.Outcome.UNDECIDED && attempts.hasNext());
    return verdict;
  }

  private double budget(Miter miter) {
    return switch (effort) {
      case QUICK ->
          Math.min(USUAL_BUDGET, QUICK_BUDGET_PER_GATE * (1 + miter.operations(Map.of()).size()));
      case USUAL -> USUAL_BUDGET;
      case THOROUGH -> THOROUGH_BUDGET;
    };
  }

  private static String readout(Circuit circuit) {
    int[] wires = circuit.readout();
    return wires.length == 0
        ? "nothing"
        : (wires.length == 1 ? "logical wire " : "logical wires ") + Ints.join(" ", wires);
  }
}
