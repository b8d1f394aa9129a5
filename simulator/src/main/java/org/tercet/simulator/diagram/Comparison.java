package org.tercet.simulator.diagram;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.simulator.Verdict;
import org.tercet.simulator.proof.Criterion;
import org.tercet.simulator.proof.Miter;
import org.tercet.simulator.proof.Witnesses;

/** The work of a {@link DiagramCheck} at some values of the parameters. */
final class Comparison {
  /** The work of multiplying a gate into a step, in nodes. */
  private static final double FUSING = 6;

  private static final Verdict UNSETTLED =
      Verdict.undecided(DiagramCheck.METHOD, "the diagram is too large, or too near the tolerance");

  private final Miter miter;
  private final Map<String, Double> values;
  private final Criterion criterion;
  private final int wires;
  private final List<Operation> source;
  private final List<Operation> undone;
  private double budget;

  Comparison(Miter miter, Map<String, Double> values, Criterion criterion) {
    this.miter = miter;
    this.values = values;
    this.criterion = criterion;
    wires = miter.wires().length;
    List<Operation> operations = miter.operations(values);
    source = operations.subList(0, miter.middle());
    undone = operations.subList(miter.middle(), operations.size());
    budget = criterion.budget();
  }

  Verdict judge() {
    return attempt(0.9, this::byCases)
        .or(() -> attempt(0.75, this::inLockstep))
        .or(() -> attempt(1, this::onSingleInputs))
        .orElse(UNSETTLED);
  }

  /** Gives one way a share of the work that is left. */
  private Optional<Verdict> attempt(double share, Function<Algebra, Optional<Verdict>> way) {
    Algebra algebra = new Algebra(share * budget);
    try {
      algebra.spend(FUSING * (source.size() + undone.size()));
      return way.apply(algebra);
    } catch (Algebra.Exhausted e) {
      return Optional.empty();
    } finally {
      budget -= algebra.work();
    }
  }

  private Optional<Verdict> byCases(Algebra algebra) {
    Optional<List<Multiplexer>> gates = Multiplexer.of(undone, wires);
    if (gates.isEmpty()) {
      return Optional.empty();
    }
    Lockstep lockstep =
        new Lockstep(algebra, Fusion.fuse(source, wires, false), miter.zeros(), wires);
    Product later =
        CaseSplit.multiply(algebra, gates.get(), lockstep.stillZero(), wires, criterion.progress());
    Product product = lockstep.multiply(later, List.of(), criterion.progress());
    int[] levels = Permutations.identity(wires);
    return decide(algebra, product, turn(product), levels, miter.zeros(), new int[wires]);
  }

  private Optional<Verdict> inLockstep(Algebra algebra) {
    List<Step> earlier = Fusion.fuse(source, wires, false);
    List<Step> later = Fusion.unroute(Fusion.fuse(undone, wires, true), wires);
    int[] levels = WireOrder.levels(ImmutableList.copyOf(Iterables.concat(earlier, later)), wires);
    BitSet zeros = new BitSet();
    miter.zeros().stream().forEach(wire -> zeros.set(levels[wire]));
    Product product = multiply(algebra, on(levels, earlier), on(levels, later), zeros);
    return decide(algebra, product, turn(product), levels, zeros, new int[wires]);
  }

  private static List<Step> on(int[] levels, List<Step> steps) {
    return steps.stream().map(step -> step.mapWires(wire -> levels[wire])).toList();
  }

  private Product multiply(Algebra algebra, List<Step> earlier, List<Step> later, BitSet zeros) {
    Lockstep lockstep = new Lockstep(algebra, earlier, zeros, wires);
    Edge allowed = new GateDiagrams(algebra).zeros(lockstep.stillZero()).edge();
    Product start = new Product(algebra, wires, allowed, new BitSet(), 0);
    return lockstep.multiply(start, later, criterion.progress());
  }

  /** Runs the miter on |0…0⟩, and where each controlled gate of the source acts. */
  private Optional<Verdict> onSingleInputs(Algebra algebra) {
    List<Step> steps = new ArrayList<>(Fusion.fuse(source, wires, false));
    steps.addAll(Fusion.unroute(Fusion.fuse(undone, wires, true), wires));
    int[] levels = Permutations.identity(wires);
    BitSet all = new BitSet();
    all.set(0, wires);
    double turn = turn(multiply(algebra, List.of(), steps, all));
    for (int level = 0; level < 3; level++) {
      for (Operation op : source.stream().filter(op -> !op.controls().isEmpty()).toList()) {
        int[] input = new int[wires];
        input[op.wire(0)] = level;
        op.controls().forEach(control -> input[control.wire()] = control.levels()[0]);
        miter.zeros().stream().forEach(wire -> input[wire] = 0);
        List<Step> run = new ArrayList<>(shifts(input, 1));
        run.addAll(steps);
        run.addAll(shifts(input, 2));
        Optional<Verdict> verdict =
            decide(algebra, multiply(algebra, List.of(), run, all), turn, levels, all, input);
        if (verdict.isPresent() && verdict.get().outcome() == Verdict.Outcome.DIFFERENT) {
          return verdict;
        }
      }
    }
    return Optional.empty();
  }

  private static List<Step> shifts(int[] input, int times) {
    List<Step> shifts = new ArrayList<>();
    for (int wire = 0; wire < input.length; wire++) {
      int shift = times * input[wire];
      ComplexMatrix matrix = ComplexMatrix.permutation(3, level -> (level + shift) % 3);
      shifts.add(new Step.Fused(new int[] {wire}, matrix, 0));
    }
    return shifts;
  }

  /** Returns the global phase: the circuits' own, or the one that makes the first entry real. */
  private double turn(Product product) {
    if (!criterion.upToPhase()) {
      return miter.phase(values).radians();
    }
    Edge entry = product.slots(0)[0];
    while (entry.node() != Node.IDENTITY) {
      entry = entry.node().block(entry.node().level, 0).times(entry.re(), entry.im());
    }
    return -Math.atan2(entry.im(), entry.re());
  }

  /**
   * Compares a product with the identity on the inputs that have some levels in |0⟩.
   *
   * @param origin the input of the circuits that |0…0⟩ stands for
   */
  private Optional<Verdict> decide(
      Algebra algebra, Product product, double turn, int[] levels, BitSet zeros, int[] origin) {
    Edge allowed = new GateDiagrams(algebra).zeros(zeros.stream().toArray()).edge();
    Edge turned = product.slots(0)[0].times(Math.cos(turn), Math.sin(turn));
    Edge difference = algebra.add(turned, allowed.times(-1, 0));
    double entries = product.entriesPerRow() + 1;
    double error =
        product.error()
            + entries * difference.error()
            + miter.angleError(values)
            + 4 * Edge.ROUNDING;
    double bound = entries * difference.size() + error;
    if (bound <= criterion.tolerance()) {
      return Optional.of(criterion.met(DiagramCheck.METHOD, bound));
    }
    // The first entry's phase is within twice the distance, and its error, of the best one.
    double doubt = error + Miter.defect(miter.operations(values));
    double distance =
        criterion.upToPhase() ? difference.size() / 3 - doubt : difference.size() - doubt;
    if (!(distance > criterion.tolerance())) {
      return Optional.empty();
    }
    int[] column = largestColumn(difference.node());
    int[] input = new int[wires];
    Arrays.setAll(input, wire -> origin[wire] + column[levels[wire]]);
    return Optional.of(
        Verdict.different(
            DiagramCheck.METHOD,
            Witnesses.describe(miter, input, criterion.upToPhase(), distance)));
  }

  /** Returns the column of the largest entry, by level. */
  private int[] largestColumn(Node root) {
    int[] digits = new int[wires];
    for (Node node = root; node != Node.IDENTITY; ) {
      int block = 0;
      while (node.block(node.level, block).size() < 1 - 2 * Algebra.NEAR) {
        block++;
      }
      digits[node.level] = block % 3;
      node = node.block(node.level, block).node();
    }
    return digits;
  }
}
