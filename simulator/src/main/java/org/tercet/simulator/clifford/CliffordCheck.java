package org.tercet.simulator.clifford;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.tercet.ir.Operation;
import org.tercet.simulator.Verdict;
import org.tercet.simulator.proof.Criterion;
import org.tercet.simulator.proof.Miter;
import org.tercet.simulator.proof.Phase;

/**
 * Decides whether a circuit of Clifford gates and Weyl rotations is the identity, global phase
 * included, at any width.
 *
 * <p>The rotations cancel in a {@link RotationStack}, from the middle and then from both ends. That
 * decides every Clifford circuit, and every other one in which the rotations that are left are
 * tiny, or commute and span a small space. A gate costs O(n/64), and a rotation that times the
 * number of others that it passes.
 *
 * <p>With zero wires, the Clifford need only be a phase on the inputs that are allowed.
 */
public final class CliffordCheck {
  private static final int WIDEST = 16_384;

  /** A Clifford that is no global phase is further than this from every one. */
  private static final double CLIFFORD_GAP = 1;

  /** The same on the allowed inputs, where two Weyl operators may be only √2 apart. */
  private static final double RESTRICTED_GAP = 0.7;

  public static final String METHOD = "Clifford tableau";

  private static final Verdict PASS =
      Verdict.undecided(METHOD, "gates are left that are no Cliffords, and do not cancel");

  private final int[] wires;
  private final BitSet zeros;
  private final Criterion criterion;
  private final double tolerance;

  /** Takes the name of each wire, and the wires that start in |0⟩. */
  CliffordCheck(int[] wires, BitSet zeros, Criterion criterion) {
    this.zeros = zeros;
    this.wires = wires;
    this.criterion = criterion;
    this.tolerance = criterion.tolerance();
  }

  /** Judges a miter for every value of its parameters, but needs values to show a difference. */
  public static Verdict judge(Miter miter, Criterion criterion) {
    CliffordReader reader = new CliffordReader();
    if (!miter.operations(Map.of()).stream().allMatch(reader::reads)) {
      return PASS;
    }
    Verdict verdict = judge(miter, reader, miter.zeros(), criterion);
    if (verdict.outcome() != Verdict.Outcome.UNDECIDED || miter.zeros().isEmpty()) {
      return verdict;
    }
    // Equal unitaries are enough, and their rotations can cancel from both ends.
    Verdict everywhere = judge(miter, reader, new BitSet(), criterion);
    return everywhere.outcome() == Verdict.Outcome.EQUAL ? everywhere : verdict;
  }

  private static Verdict judge(
      Miter miter, CliffordReader reader, BitSet zeros, Criterion criterion) {
    CliffordCheck check = new CliffordCheck(miter.wires(), zeros, criterion);
    Function<Map<String, Double>, Verdict> judge =
        values ->
            check.judge(
                reader, miter.operations(values), miter.phase(values), miter.angleError(values));
    Verdict verdict = judge.apply(Map.of());
    return verdict.outcome() == Verdict.Outcome.EQUAL || miter.symbols().isEmpty()
        ? verdict
        : miter.refute(METHOD + " and parameters", judge);
  }

  /**
   * Judges e<sup>i phase</sup> times the operations, whose angles may be off by an error in all.
   */
  Verdict judge(CliffordReader reader, List<Operation> operations, Phase phase, double angleError) {
    if (wires.length > WIDEST) {
      return PASS;
    }
    RotationStack stack = new RotationStack(wires.length, zeros);
    stack.addPhase(phase);
    for (int i = 0; i < operations.size(); i++) {
      criterion.reached(i, operations.size());
      reader.read(operations.get(i), wires.length, stack);
      if (exhausted(stack)) {
        return PASS;
      }
    }
    boolean rebased = zeros.isEmpty() && stack.rotations().size() > 1;
    for (int idle = 0;
        rebased
            && idle < stack.rotations().size()
            && stack.rotations().size() > 1
            && !exhausted(stack);
        idle++) {
      int before = stack.rotations().size();
      stack.cycle();
      idle = stack.rotations().size() < before ? -1 : idle;
    }
    stack.allow(angleError);
    return decide(stack, rebased ? "apart from a change of basis, " : "");
  }

  private boolean exhausted(RotationStack stack) {
    return stack.comparisons() * (30.0 + wires.length / 8.0) > criterion.budget();
  }

  private Verdict decide(RotationStack stack, String preface) {
    List<RotationStack.Rotation> left = List.copyOf(stack.rotations());
    double error = stack.error() + (criterion.upToPhase() ? 0 : stack.phase().reach());
    double spread = left.stream().mapToDouble(RotationStack.Rotation::size).sum();
    String miter = preface + "running the second circuit and undoing the first ";
    Optional<Weyl> moved = stack.clifford.moved(zeros);
    if (moved.isPresent()) {
      Tableau.Image image = stack.clifford.pullBack(moved.get());
      String operator = name(moved.get(), 0);
      return (zeros.isEmpty() ? CLIFFORD_GAP : RESTRICTED_GAP) - spread - error <= tolerance
          ? PASS
          : Verdict.different(
              METHOD,
              miter
                  + "turns "
                  + name(image.operator(), image.omegaPower())
                  + " into "
                  + operator
                  + ", so their results differ on an eigenstate of "
                  + operator);
    }
    // Tiny rotations count as an error, whether they commute or not.
    boolean tiny = spread + error <= tolerance / 2;
    double doubt =
        error + (tiny ? spread : left.stream().mapToDouble(RotationStack.Rotation::reach).sum());
    Optional<long[]> spectrum =
        tiny ? Optional.of(new long[1]) : CommutingRotations.phases(left, wires.length);
    if (spectrum.isEmpty()) {
      return PASS;
    }
    long[] phases = spectrum.get();
    Phase global = stack.phase().plus(stack.clifford.sign(zeros));
    double apart = distance(phases, criterion.upToPhase() ? centre(phases) : -global.turns());
    if (apart + doubt <= tolerance) {
      return criterion.met(METHOD, apart + doubt);
    } else if (apart - doubt <= tolerance
        || (!tiny && left.stream().anyMatch(this::touchesZeros))) {
      return PASS;
    }
    String input =
        distance(phases, phases[0]) <= tolerance
            ? "every input"
            : "an eigenstate of "
                + left.stream()
                    .limit(3)
                    .map(rotation -> name(rotation.operator(), 0))
                    .collect(joining(" and "))
                + (left.size() > 3 ? " and others" : "");
    return Verdict.different(
        METHOD,
        String.format(
            Locale.ROOT, "%smultiplies %s by a phase that is %.2g from 1", miter, input, apart));
  }

  /** The eigenstates of such a rotation may be no allowed inputs. */
  private boolean touchesZeros(RotationStack.Rotation rotation) {
    return Arrays.stream(rotation.operator().wires()).anyMatch(zeros::get);
  }

  private String name(Weyl operator, int omegaPower) {
    return operator.describe(omegaPower, wire -> wires[wire]);
  }

  /** Returns the middle of the phases' range, where they lie within half a turn. */
  private static long centre(long[] phases) {
    LongSummaryStatistics offsets =
        Arrays.stream(phases).map(phase -> phase - phases[0]).summaryStatistics();
    return phases[0] + offsets.getMin() / 2 + offsets.getMax() / 2;
  }

  /** Returns the largest distance of e<sup>i phase</sup> from e<sup>i centre</sup>. */
  private static double distance(long[] phases, long centre) {
    return Arrays.stream(phases)
        .mapToDouble(phase -> 2 * Math.abs(Math.sin(Phase.toRadians(phase - centre) / 2)))
        .max()
        .orElse(0);
  }
}
