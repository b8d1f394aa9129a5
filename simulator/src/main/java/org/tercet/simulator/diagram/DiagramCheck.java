package org.tercet.simulator.diagram;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.simulator.Verdict;
import org.tercet.simulator.proof.Criterion;
import org.tercet.simulator.proof.Miter;
import org.tercet.simulator.proof.Witnesses;

/**
 * Multiplies the miter out as a decision diagram, which holds every column at once and bounds its
 * distance from the identity in operator norm. The diagram stays small if few wires are in
 * superposition at a time, and few have gates across any cut of some order, as in the circuits of
 * controlled gates. Elsewhere it soon runs out of work.
 */
public final class DiagramCheck {
  public static final String METHOD = "decision diagrams";

  /** Sums and products recurse through the levels. */
  private static final int WIDEST = 1_024;

  /** The work of fusing a gate, in nodes. */
  private static final double FUSING = 6;

  private static final Verdict TOO_LARGE = Verdict.undecided(METHOD, "the diagram is too large");

  private final Miter miter;
  private final Criterion criterion;
  private final int wires;

  private DiagramCheck(Miter miter, Criterion criterion) {
    this.miter = miter;
    this.criterion = criterion;
    wires = miter.wires().length;
  }

  /** Returns whether a miter has what this method is for: controls, tables or zero wires. */
  public static boolean suits(Miter miter) {
    return !miter.zeros().isEmpty()
        || miter.operations(Map.of()).stream()
            .anyMatch(op -> op.gate() == Gate.CTRL || op.gate() == Gate.PERMUTE);
  }

  /** Judges any miter. */
  public static Verdict judge(Miter given, Criterion criterion) {
    List<Operation> operations = given.operations(Map.of());
    if (given.wires().length > WIDEST || !operations.stream().allMatch(GateDiagrams::accepts)) {
      return TOO_LARGE;
    }
    // The source goes first, where its zero wires can be followed and its states be made.
    boolean turned =
        coarseness(given.first().operations()) > coarseness(given.second().operations());
    Miter miter = turned ? new Miter(given.second(), given.first()) : given;
    return miter.sample(METHOD, criterion, new DiagramCheck(miter, criterion)::judge);
  }

  /** Returns more for a source than for what it compiles to. */
  private static double coarseness(List<Operation> operations) {
    return operations.stream().mapToInt(Operation::arity).max().orElse(0)
        + 1.0 / (2 + operations.size());
  }

  private Verdict judge(Map<String, Double> values) {
    List<Operation> operations = miter.operations(values);
    List<Operation> undone = operations.subList(miter.middle(), operations.size());
    if (undone.stream().anyMatch(op -> op.gate() == Gate.STATE && op.arity() > 2)) {
      return Verdict.undecided(METHOD, "both circuits have a state");
    }
    double budget = criterion.budget() / miter.samples();
    Algebra algebra = new Algebra(budget);
    try {
      algebra.spend(FUSING * operations.size());
      List<Step> earlier = Fusion.fuse(operations.subList(0, miter.middle()), wires, false);
      Optional<List<Multiplexer>> multiplexers = Multiplexer.of(undone);
      if (multiplexers.isPresent()) {
        Product product =
            new Lockstep(
                    algebra,
                    earlier,
                    List.of(),
                    miter.zeros(),
                    wires,
                    zeros ->
                        CaseSplit.multiply(
                            algebra, multiplexers.get(), zeros, wires, criterion.progress()))
                .multiply(criterion.progress());
        if (System.getenv("DD") != null)
          System.err.println(
              "cases " + multiplexers.get().size() + " work " + algebra.work()); // DEBUG
        return decide(product, algebra, values, Permutations.identity(wires));
      }
      List<Step> later = Fusion.unroute(Fusion.fuse(undone, wires, true), wires);
      List<Step> steps = new ArrayList<>(earlier);
      steps.addAll(later);
      int[] levels = WireOrder.levels(steps, wires);
      steps.replaceAll(step -> step.mapWires(wire -> levels[wire]));
      int middle = earlier.size();
      Product product =
          new Lockstep(
                  algebra,
                  steps.subList(0, middle),
                  steps.subList(middle, steps.size()),
                  zeros(levels),
                  wires,
                  zeros ->
                      new Product(
                          algebra,
                          wires,
                          new GateDiagrams(algebra).zeros(zeros).edge(),
                          new BitSet(),
                          0))
              .multiply(criterion.progress());
      return decide(product, algebra, values, levels);
    } catch (Algebra.Exhausted e) {
      return TOO_LARGE;
    }
  }

  private BitSet zeros(int[] levels) {
    BitSet zeros = new BitSet();
    miter.zeros().stream().forEach(wire -> zeros.set(levels[wire]));
    return zeros;
  }

  private Verdict decide(
      Product product, Algebra algebra, Map<String, Double> values, int[] levels) {
    Edge root = product.slots(0)[0];
    double turn = criterion.upToPhase() ? -corner(root) : miter.phase(values).radians();
    Edge allowed = new GateDiagrams(algebra).zeros(zeros(levels).stream().toArray()).edge();
    Edge difference = algebra.add(root.times(Math.cos(turn), Math.sin(turn)), allowed.times(-1, 0));
    double entries = product.entriesPerRow() + 1;
    double error =
        product.error()
            + entries * difference.error()
            + miter.angleError(values)
            + 4 * Edge.ROUNDING;
    double bound = entries * difference.size() + error;
    return bound <= criterion.tolerance()
        ? criterion.met(METHOD, bound)
        : refute(difference, error + Miter.defect(miter.operations(values)), levels);
  }

  /** Returns the phase of the first entry. */
  private static double corner(Edge root) {
    Edge entry = root;
    while (entry.node() != Node.IDENTITY) {
      entry = entry.node().block(entry.node().level, 0).times(entry.re(), entry.im());
    }
    return Math.atan2(entry.im(), entry.re());
  }

  /** Takes the column of the largest entry for a witness. */
  private Verdict refute(Edge difference, double error, int[] levels) {
    // The first entry's phase is within twice the distance of the best one.
    double distance = (difference.size() - error) / (criterion.upToPhase() ? 3 : 1);
    if (!(distance > criterion.tolerance())) {
      return Verdict.undecided(
          METHOD, "the distance could not be bounded on either side of the tolerance");
    }
    int[] digits = new int[wires];
    for (Node node = difference.node(); node != Node.IDENTITY; ) {
      int block = 0;
      while (node.block(node.level, block).size() < 1 - 2 * Algebra.NEAR) {
        block++;
      }
      digits[node.level] = block % 3;
      node = node.block(node.level, block).node();
    }
    int[] input = Permutations.compose(levels, digits);
    return Verdict.different(
        METHOD, Witnesses.describe(miter, input, criterion.upToPhase(), distance));
  }
}
