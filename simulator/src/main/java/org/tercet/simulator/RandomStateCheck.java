package org.tercet.simulator;

import com.google.common.primitives.Ints;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.syntax.Words;
import org.tercet.simulator.internal.Memory;
import org.tercet.simulator.proof.Criterion;
import org.tercet.simulator.proof.Miter;

/**
 * Decides whether a unitary W is within a tolerance of the identity in operator norm, by power
 * iteration on D = W − 1 from a random state.
 *
 * <p>Any ‖Dψ‖/‖ψ‖ is a lower bound on ‖D‖. For an upper bound, ψ starts with independent standard
 * complex Gaussian amplitudes, so its component g along D's top eigenvector is such a number too,
 * however many amplitudes there are. D is normal, so ‖D<sup>k</sup>ψ‖ ≥ |g| ‖D‖<sup>k</sup>; and
 * |g| &lt; c has probability below c². The bounds close in on ‖D‖ as k grows. See Dixon,
 * "Estimating extremal eigenvalues and condition numbers of matrices" (1983).
 */
final class RandomStateCheck {
  static final String METHOD = "random states";

  /** The c above: a difference just past the tolerance is missed once in a million. */
  private static final double LEAST_COMPONENT = 1e-3;

  private static final int MAX_ROUNDS = 500;
  private static final int PARAMETER_TRIALS = 2;

  /** Small circuits are often parts of a large one, so this much goes into a tight bound. */
  private static final double SHARPENING_WORK = 5e7;

  private static final long SEED = 3;

  /** The work, for each amplitude, that a round does besides running the gates. */
  private static final double ROUND_WORK = 12;

  private final int[] wires;
  private final Criterion criterion;
  private final double budget;

  private RandomStateCheck(int[] wires, Criterion criterion, double budget) {
    this.wires = wires;
    this.criterion = criterion;
    this.budget = budget;
  }

  /**
   * Judges a miter. Parameters get random values far outside their range: an identity holds there
   * too, while a tiny coefficient, which could hide at small values, is magnified.
   */
  static Verdict judge(Miter miter, Criterion criterion) {
    boolean numeric = miter.symbols().isEmpty();
    RandomStateCheck check =
        new RandomStateCheck(
            miter.wires(), criterion, criterion.budget() / (numeric ? 1 : PARAMETER_TRIALS));
    SplittableRandom states = new SplittableRandom(SEED + criterion.seed());
    Function<Map<String, Double>, Verdict> judge =
        values ->
            check.judge(
                miter.operations(values),
                miter.phase(values).radians(),
                miter.angleError(values),
                states);
    if (numeric) {
      return judge.apply(Map.of());
    }
    // Rounding is magnified too, and must leave most of the tolerance.
    double affordable = criterion.tolerance() / 16 / miter.angleError(miter.values(() -> Math.PI));
    double reach = Math.PI * Math.max(1, Math.min(1 / LEAST_COMPONENT, affordable));
    SplittableRandom random = miter.random(criterion.seed());
    String method = METHOD + " and parameters";
    double bound = 0;
    for (int trial = 0; trial < PARAMETER_TRIALS; trial++) {
      Verdict verdict = judge.apply(miter.values(() -> random.nextDouble(-reach, reach)));
      if (verdict.outcome() != Verdict.Outcome.EQUAL) {
        return miter.refute(method, judge);
      }
      bound = Math.max(bound, verdict.bound());
    }
    String where = ", at " + PARAMETER_TRIALS + " random values of each parameter";
    return Verdict.equal(method, criterion.met(method, bound).detail() + where, bound);
  }

  /**
   * Judges e<sup>i phase</sup> times the operations, whose angles may be off by an error in all.
   */
  private Verdict judge(
      List<Operation> operations, double phase, double angleError, SplittableRandom random) {
    int qutrits = wires.length;
    double overhead = ROUND_WORK * Math.pow(3, qutrits);
    // Rounding alone can make a second round necessary, so do not start what cannot afford one.
    Optional<Program> affordable =
        qutrits > Memory.MAX_QUTRITS || overhead > budget / 2
            ? Optional.empty()
            : Program.within(budget / 2 - overhead, operations, qutrits);
    if (affordable.isEmpty()) {
      return undecided(
          "simulating "
              + Words.count(operations.size(), "gate")
              + " on "
              + Words.count(qutrits, "active qutrit")
              + " is too much work");
    }
    Program program = affordable.get();
    Optional<String> shortage = Memory.shortage(qutrits, program.vectors() + 1);
    if (shortage.isPresent()) {
      return undecided(shortage.get());
    }
    int rounds = (int) Math.min(MAX_ROUNDS, budget / (program.work() + overhead));
    double rounding = Program.rounding(operations) + angleError;
    try {
      return iterate(
          program, phase, gaussian(qutrits, random), rounds, rounding, defect(operations));
    } catch (OutOfMemoryError e) {
      return undecided(
          "states of " + qutrits + " qutrits cannot fit in what is left of the Java heap");
    }
  }

  /** Returns how far from 1 it can take W that a matrix's adjoint stands in for its inverse. */
  private static double defect(List<Operation> operations) {
    return operations.stream()
        .filter(op -> op.gate() == Gate.U)
        .mapToDouble(op -> op.matrix().size() * op.matrix().unitarityError())
        .sum();
  }

  private Verdict iterate(
      Program program, double phase, Amplitudes state, int rounds, double rounding, double defect) {
    double tolerance = criterion.tolerance();
    Amplitudes image = new Amplitudes(state.qutrits);
    double norm = norm(state);
    double logBound = Math.log(norm / LEAST_COMPONENT);
    double turn = phase;
    double lower = 0;
    double best = Double.POSITIVE_INFINITY;
    // The average phase leaves at most twice the distance that the best one does.
    double slack = criterion.upToPhase() ? 2 : 1;
    for (int round = 1; round <= rounds; round++) {
      for (int i = 0; i < state.size(); i++) {
        image.re[i] = state.re[i] /= norm;
        image.im[i] = state.im[i] /= norm;
      }
      program.run(image, criterion.progress());
      if (criterion.upToPhase() && round == 1) {
        turn = -relativePhase(state, image);
      }
      subtractFromTurned(image, turn, state);
      norm = norm(state);
      lower = Math.max(lower, norm);
      logBound += Math.log(norm);
      best = Math.min(best, Math.exp(logBound / round));
      if (lower > slack * tolerance + rounding + defect) {
        return Verdict.different(METHOD, witness(state, lower / slack));
      } else if (rounding > tolerance || (lower > tolerance && lower < rounding + defect)) {
        return lostInRounding();
      }
      boolean tight = best <= Math.max(2 * lower, rounding);
      if (Math.max(best, lower) + rounding <= tolerance
          && (tight || round * program.work() > SHARPENING_WORK)) {
        break;
      }
    }
    double bound = Math.max(best, lower) + rounding;
    if (bound <= tolerance) {
      return criterion.met(METHOD, bound);
    }
    return undecided(
        Criterion.apart(lower / slack)
            + ", and "
            + rounds
            + " rounds did not settle whether they are within "
            + Words.number(tolerance));
  }

  private static Amplitudes gaussian(int qutrits, SplittableRandom random) {
    Amplitudes state = new Amplitudes(qutrits);
    for (int i = 0; i < state.size(); i++) {
      state.re[i] = Math.sqrt(0.5) * random.nextGaussian();
      state.im[i] = Math.sqrt(0.5) * random.nextGaussian();
    }
    return state;
  }

  private static double norm(Amplitudes state) {
    double sum = 0;
    for (int i = 0; i < state.size(); i++) {
      sum += state.re[i] * state.re[i] + state.im[i] * state.im[i];
    }
    return Math.sqrt(sum);
  }

  /** Returns the argument of ⟨state|image⟩. */
  private static double relativePhase(Amplitudes state, Amplitudes image) {
    DoubleSummaryStatistics re = new DoubleSummaryStatistics(); // for its compensated sum
    DoubleSummaryStatistics im = new DoubleSummaryStatistics();
    for (int i = 0; i < state.size(); i++) {
      re.accept(state.re[i] * image.re[i] + state.im[i] * image.im[i]);
      im.accept(state.re[i] * image.im[i] - state.im[i] * image.re[i]);
    }
    return Math.atan2(im.getSum(), re.getSum());
  }

  /** Replaces the state by e<sup>i turn</sup> image − state. */
  private static void subtractFromTurned(Amplitudes image, double turn, Amplitudes state) {
    double cos = Math.cos(turn);
    double sin = Math.sin(turn);
    for (int i = 0; i < state.size(); i++) {
      state.re[i] = image.re[i] * cos - image.im[i] * sin - state.re[i];
      state.im[i] = image.im[i] * cos + image.re[i] * sin - state.im[i];
    }
  }

  /** D is normal, so where a row of it is large the column of that input is large too. */
  private String witness(Amplitudes difference, double distance) {
    String apart = Criterion.apart(distance);
    if (wires.length == 0) {
      return apart + ", by their global phases";
    }
    int peak = 0;
    double largest = 0;
    for (int i = 0; i < difference.size(); i++) {
      double size = Math.abs(difference.re[i]) + Math.abs(difference.im[i]);
      if (size > largest) {
        largest = size;
        peak = i;
      }
    }
    return apart
        + ", and differ on the input |"
        + StateVector.label(peak, wires.length)
        + "> of "
        + (wires.length == 1 ? "wire " : "wires ")
        + Ints.join(" ", wires);
  }

  private Verdict lostInRounding() {
    return undecided(
        "rounding errors are larger than the tolerance of " + Words.number(criterion.tolerance()));
  }

  private static Verdict undecided(String reason) {
    return Verdict.undecided(METHOD, reason);
  }
}
