package org.tercet.passes;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.tercet.ir.Circuit;
import org.tercet.ir.syntax.Words;
import org.tercet.passes.approximate.Approximation;
import org.tercet.simulator.Equivalence;
import org.tercet.simulator.Verdict;

/**
 * Checks a compilation against its source, and finds the pass to blame. What cannot quickly be
 * decided whole is checked along the {@link Trail} of the passes' claims.
 *
 * <p>The parts' bounds add up, and each comparison of whole circuits pays for the rounding of all
 * their gates. So passes are taken together, and are halved only where that is undecided.
 */
final class SelfCheck {
  static final double DEFAULT_TOLERANCE = 1e-8;

  /** A pass whose rounding alone may pass the tolerance is tried at this one, to get its bound. */
  private static final double ROUGH_TOLERANCE = 1e-6;

  private static final String METHOD = "pass by pass";

  /**
   * A verdict, and the claims that lead to it.
   *
   * @param bound on the distance, which may be known even if it is past the tolerance
   */
  record Proof(Verdict verdict, double bound, List<Claim> claims) {
    Proof(Verdict verdict, List<Claim> claims) {
      this(verdict, verdict.bound(), claims);
    }

    boolean holds() {
      return verdict.outcome() == Verdict.Outcome.EQUAL;
    }

    /**
     * Extends a proof that starts at an approximation back to its source.
     *
     * @param allowed the distance that the user accepts, beyond what the source's digits allow
     */
    Proof after(Approximation step, double allowed) {
      if (step.bound() == 0) {
        return this;
      }
      double total = step.bound() + bound;
      String within = Words.atMost(step.digits() + allowed);
      List<Claim> all = new ArrayList<>(Edits.of(step.circuit()).promised());
      all.add(Claim.waypoint(step.circuit()));
      all.addAll(claims);
      return new Proof(
          holds()
              ? Verdict.equal(verdict.method(), "the unitaries agree to within " + within, total)
              : verdict,
          total,
          all);
    }

    /** Joins a proof that ends at a circuit with one that starts there. */
    Proof then(Circuit middle, Proof next) {
      if (!holds() || !next.holds()) {
        return holds() ? next : this;
      }
      return new Proof(
          Verdict.equal(METHOD, verdict.detail(), bound + next.bound),
          ImmutableList.<Claim>builder()
              .addAll(claims)
              .add(Claim.waypoint(middle))
              .addAll(next.claims)
              .build());
    }
  }

  private final double tolerance;

  /** Never finer than the default, so that no pass is blamed for its rounding. */
  private final Equivalence lenient;

  private final Trail trail;
  private final DoubleConsumer progress;

  SelfCheck(double tolerance, DoubleConsumer progress) {
    this.tolerance = tolerance;
    this.progress = progress;
    lenient = new Equivalence().withTolerance(Math.max(tolerance, DEFAULT_TOLERANCE));
    trail = new Trail(lenient);
  }

  /** Throws if the pass is wrong. */
  static void check(PassRun run) {
    checkInputs(run);
    new SelfCheck(run.settings().tolerance(), share -> {}).prove(run, share -> {});
  }

  /** Finds equal or undecided, and throws if the result is wrong. */
  Proof check(Circuit source, Circuit result, List<PassRun> runs) {
    runs.forEach(SelfCheck::checkInputs);
    Equivalence strict = lenient.withTolerance(tolerance);
    Verdict whole = trail.follow(source, List.of(), result, strict.quick(), progress);
    if (whole.outcome() == Verdict.Outcome.EQUAL) {
      return new Proof(whole, List.of());
    }
    Proof parts = inParts(source, result, runs);
    if (parts.bound > tolerance || whole.outcome() == Verdict.Outcome.DIFFERENT) {
      whole = trail.follow(source, List.of(), result, lenient, progress);
    }
    // Right parts whose bounds pass the tolerance are the one excuse for a difference.
    if (whole.outcome() == Verdict.Outcome.DIFFERENT
        && !(parts.holds() && parts.bound > lenient.tolerance())) {
      throw wrongResult(whole, source);
    }
    Proof best = whole.bound() < parts.bound ? new Proof(whole, List.of()) : parts;
    return best.holds()
        ? new Proof(judge(METHOD, best.bound, strict), best.bound, best.claims)
        : best;
  }

  /** Circuits are compared where both allow it, so a pass could hide a fault behind a zero wire. */
  private static void checkInputs(PassRun run) {
    if (!Trail.hasAll(run.input().logicalZeros(), run.output().logicalZeros())) {
      throw new MiscompileException(
          "after " + run + ": the circuit needs a wire in |0> that could hold any input before",
          run.reproducer());
    }
  }

  /** Returns the verdict on circuits whose parts are all right. */
  static Verdict judge(String method, double bound, Equivalence check) {
    double tolerance = check.tolerance();
    return bound <= tolerance
        ? Verdict.equal(
            method,
            "the unitaries agree to within "
                + Words.number(tolerance)
                + (check.isUpToPhase() ? ", up to a global phase" : ""),
            bound)
        : Verdict.undecided(
            method,
            "each part is right, but their errors may add up to more than "
                + Words.number(tolerance)
                + ": the unitaries agree to within "
                + Words.atMost(bound));
  }

  private Proof inParts(Circuit source, Circuit result, List<PassRun> runs) {
    List<PassRun> changes = runs.stream().filter(run -> !run.output().equals(run.input())).toList();
    Circuit start = changes.isEmpty() ? result : changes.get(0).input();
    Proof placed = new Proof(lenient.check(source, start), List.of());
    if (placed.verdict.outcome() == Verdict.Outcome.DIFFERENT) {
      throw wrongResult(placed.verdict, source);
    } else if (changes.isEmpty()) {
      return placed;
    }
    Proof passes = prove(changes, progress);
    return source.widen(start.qutrits()).equals(start) ? passes : placed.then(start, passes);
  }

  private Proof prove(List<PassRun> runs, DoubleConsumer progress) {
    if (runs.size() == 1) {
      return prove(runs.get(0), progress);
    }
    List<Claim> claims = runs.stream().flatMap(run -> run.edits().promised().stream()).toList();
    Circuit end = runs.get(runs.size() - 1).output();
    Proof together =
        new Proof(
            trail.follow(runs.get(0).input(), claims, end, lenient.quick(), progress), claims);
    if (together.holds()) {
      return together;
    }
    int half = runs.size() / 2;
    return prove(runs.subList(0, half), share -> progress.accept(share / 2))
        .then(
            runs.get(half).input(),
            prove(runs.subList(half, runs.size()), share -> progress.accept((1 + share) / 2)));
  }

  private Proof prove(PassRun run, DoubleConsumer progress) {
    Verdict verdict =
        trail.follow(run.input(), run.edits().promised(), run.output(), lenient, progress);
    if (verdict.outcome() == Verdict.Outcome.EQUAL) {
      return new Proof(verdict, run.edits().promised());
    } else if (!run.edits().promised().isEmpty()) {
      Verdict direct = trail.follow(run.input(), List.of(), run.output(), lenient, progress);
      verdict = direct.outcome() == Verdict.Outcome.UNDECIDED ? verdict : direct;
    }
    if (verdict.outcome() == Verdict.Outcome.DIFFERENT) {
      throw new MiscompileException(
          "after " + run + ": the circuit has changed its meaning: " + verdict.detail(),
          run.reproducer());
    } else if (verdict.outcome() == Verdict.Outcome.EQUAL) {
      return new Proof(verdict, List.of());
    }
    List<Claim> hinted = run.edits().hinted();
    if (!hinted.isEmpty()) {
      Verdict byRule = trail.follow(run.input(), hinted, run.output(), lenient, progress);
      if (byRule.outcome() == Verdict.Outcome.EQUAL) {
        return new Proof(byRule, hinted);
      }
    }
    Equivalence rough = lenient.withTolerance(Math.max(tolerance, ROUGH_TOLERANCE));
    Verdict roughly =
        new Trail(rough)
            .follow(run.input(), run.edits().promised(), run.output(), rough.quick(), progress);
    return new Proof(
        roughly.outcome() == Verdict.Outcome.EQUAL
            ? roughly
            : Verdict.undecided(verdict.method(), "in " + run + ", " + verdict.detail()),
        roughly.outcome() == Verdict.Outcome.EQUAL ? run.edits().promised() : List.of());
  }

  private static MiscompileException wrongResult(Verdict verdict, Circuit source) {
    return new MiscompileException(
        "the result does not equal its source: " + verdict.detail(), source.toString());
  }
}
