package org.tercet.simulator;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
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
 *
 * <p>With zero wires, D = (W − 1)P for the projector P on the allowed inputs. That is not normal,
 * so D and D† take turns, and the same holds of its top singular vector. If P leaves one state, a
 * single run gives the distance.
 */
final class RandomStateCheck {
  static final String METHOD = "random states";

  /** The c above: a difference just past the tolerance is missed once in a million. */
  private static final double LEAST_COMPONENT = 1e-3;

  private static final int MAX_ROUNDS = 500;

  /** Small circuits are often parts of a large one, so this much goes into a tight bound. */
  private static final double SHARPENING_WORK = 5e7;

  private static final long SEED = 3;

  /** The work, for each amplitude, that a round does besides running the gates. */
  private static final double ROUND_WORK = 12;

  private final int[] wires;
  private final BitSet zeros;
  private final boolean oneInput;
  private final String method;
  private final Criterion criterion;
  private final double budget;

  private RandomStateCheck(Miter miter, Criterion criterion) {
    wires = miter.wires();
    zeros = miter.zeros();
    oneInput = !zeros.isEmpty() && zeros.cardinality() == wires.length;
    method = oneInput ? "state vectors" : METHOD;
    this.criterion = criterion;
    budget = criterion.budget() / miter.samples();
  }

  static Verdict judge(Miter miter, Criterion criterion) {
    RandomStateCheck check = new RandomStateCheck(miter, criterion);
    SplittableRandom states = new SplittableRandom(SEED + criterion.seed());
    return miter.sample(
        check.method,
        criterion,
        values ->
            check.judge(
                miter.operations(values),
                miter.phase(values).radians(),
                miter.angleError(values),
                states));
  }

  /**
   * Judges e<sup>i phase</sup> times the operations, whose angles may be off by an error in all.
   */
  private Verdict judge(
      List<Operation> operations, double phase, double angleError, SplittableRandom random) {
    int qutrits = wires.length;
    double overhead = ROUND_WORK * Math.pow(3, qutrits);
    // Rounding alone can make a second round necessary, so do not start what cannot afford one.
    double perRound = oneInput ? budget : budget / 2;
    Optional<Program> affordable =
        qutrits > Memory.MAX_QUTRITS || overhead > perRound
            ? Optional.empty()
            : Program.within(perRound - overhead, operations, qutrits);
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
      Program back =
          zeros.isEmpty() || oneInput
              ? program
              : Program.of(Lists.transform(Lists.reverse(operations), Miter::inverse), qutrits);
      return iterate(
          program, back, phase, start(qutrits, random), rounds, rounding, Miter.defect(operations));
    } catch (OutOfMemoryError e) {
      return undecided(
          "states of " + qutrits + " qutrits cannot fit in what is left of the Java heap");
    }
  }

  private Verdict iterate(
      Program program,
      Program back,
      double phase,
      Amplitudes state,
      int rounds,
      double rounding,
      double defect) {
    double tolerance = criterion.tolerance();
    Amplitudes image = new Amplitudes(state.qutrits);
    double norm = norm(state);
    double logBound = oneInput ? 0 : Math.log(norm / LEAST_COMPONENT);
    double turn = phase;
    double lower = 0;
    double best = Double.POSITIVE_INFINITY;
    // The average phase leaves at most twice the distance that the best one does.
    double slack = criterion.upToPhase() && !oneInput ? 2 : 1;
    for (int round = 1; round <= (oneInput ? 1 : rounds); round++) {
      boolean adjoint = !zeros.isEmpty() && round % 2 == 0;
      for (int i = 0; i < state.size(); i++) {
        image.re[i] = state.re[i] /= norm;
        image.im[i] = state.im[i] /= norm;
      }
      (adjoint ? back : program).run(image, criterion.progress());
      if (criterion.upToPhase() && round == 1) {
        turn = -relativePhase(state, image);
      }
      subtractFromTurned(image, adjoint ? -turn : turn, state);
      if (adjoint) {
        state.project(zeros);
      }
      norm = norm(state);
      lower = Math.max(lower, norm);
      logBound += Math.log(norm);
      best = Math.min(best, Math.exp(logBound / round));
      if (lower > slack * tolerance + rounding + defect) {
        // Only D† leads back to an input that is allowed.
        if (zeros.isEmpty() || adjoint || oneInput) {
          return Verdict.different(method, witness(state, lower / slack));
        }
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
      return criterion.met(method, bound);
    }
    return undecided(
        Criterion.apart(lower / slack)
            + ", and "
            + rounds
            + " rounds did not settle whether they are within "
            + Words.number(tolerance));
  }

  private Amplitudes start(int qutrits, SplittableRandom random) {
    Amplitudes state = new Amplitudes(qutrits);
    if (oneInput) {
      state.re[0] = 1;
      return state;
    }
    for (int i = 0; i < state.size(); i++) {
      state.re[i] = Math.sqrt(0.5) * random.nextGaussian();
      state.im[i] = Math.sqrt(0.5) * random.nextGaussian();
    }
    state.project(zeros);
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
    for (int i = 0; !oneInput && i < difference.size(); i++) {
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

  private Verdict undecided(String reason) {
    return Verdict.undecided(method, reason);
  }
}
