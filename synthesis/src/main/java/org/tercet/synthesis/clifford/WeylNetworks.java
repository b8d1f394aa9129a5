package org.tercet.synthesis.clifford;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.routing.Cost;
import org.tercet.routing.Device;
import org.tercet.routing.search.Effort;
import org.tercet.synthesis.network.GatherCosts;

/**
 * The shortest network for Clifford gates and Weyl rotations that a given effort can find.
 *
 * <p>A greedy run shows what a beam costs. Narrow beams then try each {@link Tuning}, on the gates
 * and on their inverse, and the best two get the rest of the work. A Clifford on two wires comes
 * from a table, with the fewest CX possible.
 */
public final class WeylNetworks {
  public static final int MOST_WIRES = MoveBeam.MOST_WIRES;

  /** The first serves the greedy run. It is also the cheapest, as it ignores a far-off Clifford. */
  private static final List<Tuning> FOR_ROTATIONS =
      List.of(
          new Tuning(0.7, 0.6, 1.2, 0.3, 0.05, 1, 0.5, 1),
          new Tuning(0.7, 0.6, 1.2, 0.3, 0.3, 1, 0.5, 1),
          new Tuning(0.6, 1, 1.2, 0.3, 0.3, 1, 0.5, 3),
          new Tuning(0.7, 0.5, 1.5, 0.5, 1, 2, 0, 3));

  private static final List<Tuning> FOR_CLIFFORDS =
      List.of(
          new Tuning(1, 1, 1, 1, 1, 1, 1, 1),
          new Tuning(1, 1, 1, 1, 1, 1, 0.4, 3),
          new Tuning(1, 1, 1, 1, 1, 0.3, 0, 1));

  /** The share of the work for trying the tunings. */
  private static final double TRIAL_SHARE = 0.2;

  private static final int FINALISTS = 2;

  /** The greedy run may take this many times the effort, since without it there is no answer. */
  private static final int OVERDRAFT = 4;

  /** And it may always take this much, which is enough for a window. */
  private static final long LEAST_WORK = 100_000;

  /** A wide beam is seldom below this share of the greedy run. */
  private static final double BEST_HOPE = 0.6;

  private record Trial(Problem problem, boolean inverted, Tuning tuning) {}

  private record Found(Trial trial, List<Move> moves) {}

  private final Effort effort;
  private final List<Found> found = new ArrayList<>();
  private final long greedyWork;
  private int runs;

  private WeylNetworks(Effort effort, long greedyWork) {
    this.greedyWork = greedyWork;
    this.effort = effort;
  }

  /**
   * Returns whether gates leave the computational basis between their entanglers, as a parity
   * network's never do.
   *
   * @param fromZero whether to count what comes before a wire's first entangler too
   */
  public static boolean suits(List<Operation> gates, boolean fromZero) {
    BitSet entangled = new BitSet();
    BitSet turned = new BitSet();
    for (Operation op : gates) {
      boolean superposes = op.isCz() || !(op.isAffine() || op.isDiagonal() || op.isFence());
      for (int wire : op.wires()) {
        if (op.isEntangling() && (superposes || turned.get(wire))) {
          return true;
        }
        turned.set(wire, turned.get(wire) || (superposes && (fromZero || entangled.get(wire))));
        entangled.set(wire, entangled.get(wire) || op.isEntangling());
      }
    }
    return false;
  }

  /**
   * Returns CX on the device's edges and one-wire gates, if any are found that beat a cost. Gates
   * that do not fit the device yet are beaten by a network of their estimated length.
   *
   * @param gates each of which {@link CliffordGates#isWeyl}
   * @param freeOutput whether the result may end in swaps, which then count for nothing
   */
  public static Optional<Fragment> synthesize(
      Fragment gates,
      CliffordGates known,
      Device device,
      boolean freeOutput,
      Cost toBeat,
      Effort effort) {
    if (device.size() > MOST_WIRES) {
      return Optional.empty();
    }
    int most = effort.model().mostGates(toBeat, device);
    GatherCosts distances = distances(device, effort);
    Function<Fragment, Problem> pose =
        fragment ->
            new Problem(
                new RotationForm(fragment, device.size(), known), device, freeOutput, distances);
    WeylNetworks search = new WeylNetworks(effort, OVERDRAFT * effort.work() + LEAST_WORK);
    search.run(pose.apply(gates), freeOutput ? null : () -> pose.apply(gates.inverse()), most);
    int shortest = search.shortest();
    Function<Fragment, Cost> price =
        made ->
            effort
                .model()
                .price(made.operations().stream().filter(Operation::isCx).toList(), device);
    return search.found.stream()
        .filter(
            one ->
                one.moves.size()
                    <= (effort.model().ranksByGateCount() ? Math.min(most, shortest) : most))
        .map(WeylNetworks::write)
        .min(Comparator.comparing(price))
        .filter(made -> price.apply(made).compareTo(toBeat) < 0);
  }

  /** Returns gates for a Clifford, whatever the effort. */
  public static Fragment synthesize(Frame clifford, Device device, Effort effort) {
    WeylNetworks search = new WeylNetworks(effort, Long.MAX_VALUE);
    search.run(
        new Problem(new RotationForm(clifford), device, false, distances(device, effort)),
        null,
        Integer.MAX_VALUE);
    return write(Collections.min(search.found, Comparator.comparingInt(one -> one.moves.size())));
  }

  static @Nullable GatherCosts distances(Device device, Effort effort) {
    return device.isComplete() || device.size() > GatherCosts.WIRES
        ? null
        : new GatherCosts(device, effort.work() / 4);
  }

  private static Fragment write(Found found) {
    Fragment gates = NetworkWriter.write(found.trial.problem, found.moves);
    return found.trial.inverted ? gates.inverse() : gates;
  }

  private int shortest() {
    return found.stream().mapToInt(one -> one.moves.size()).min().orElse(Integer.MAX_VALUE);
  }

  private void run(Problem problem, @Nullable Supplier<Problem> inverse, int most) {
    List<Tuning> tunings = problem.rotations.isEmpty() ? FOR_CLIFFORDS : FOR_ROTATIONS;
    Trial first = new Trial(problem, false, tunings.get(0));
    if (problem.wires == 2 && problem.rotations.isEmpty()) {
      found.add(new Found(first, TwoWireTable.solve(problem.form.clifford, problem.freeOutput)));
      return;
    }
    MoveBeam greedy = new MoveBeam(problem, first.tuning, 1, effort.seed());
    greedy
        .search((int) Math.min(most / BEST_HOPE + 3, Integer.MAX_VALUE - 1), greedyWork)
        .ifPresent(moves -> found.add(new Found(first, moves)));
    effort.progress().accept(greedy.work());
    if (found.isEmpty() || shortest() < 2) {
      return;
    }
    // A short network has few ways to differ, and gains nothing from more runs than this.
    double useful =
        StrictMath.pow(Math.min(shortest(), 1000), 3) / 4 * Math.max(1, effort.work() / 5e9);
    double greedyRuns = Math.min(useful, (double) effort.work() / Math.max(1, greedy.work()) - 1);
    List<Trial> trials = new ArrayList<>();
    Problem inverted = inverse == null || greedyRuns < 1 ? null : inverse.get();
    for (Tuning tuning : tunings) {
      trials.add(new Trial(problem, false, tuning));
      if (inverted != null) {
        trials.add(new Trial(inverted, true, tuning));
      }
    }
    if (greedyRuns < 2 * trials.size()) {
      attempt(trials.subList(1, (int) Math.max(1, Math.min(trials.size(), 1 + greedyRuns))), 1);
      return;
    }
    double each = Math.max(1, TRIAL_SHARE * greedyRuns / trials.size());
    attempt(trials, each);
    attempt(
        found.stream()
            .sorted(Comparator.comparingInt(one -> one.moves.size()))
            .map(Found::trial)
            .distinct()
            .limit(FINALISTS)
            .toList(),
        (greedyRuns - each * trials.size()) / FINALISTS);
  }

  /** Runs each trial with this width in all, as several beams if one cannot be so wide. */
  private void attempt(List<Trial> trials, double width) {
    int beams = (int) Math.ceil(width / MoveBeam.WIDEST);
    int most = shortest() + shortest() / 8;
    int first = runs;
    runs += trials.size() * beams;
    IntStream.range(0, trials.size() * beams)
        .parallel()
        .mapToObj(
            i -> {
              Trial trial = trials.get(i / beams);
              long seed = effort.fork(first + i).seed();
              MoveBeam beam =
                  new MoveBeam(trial.problem, trial.tuning, (int) Math.max(1, width / beams), seed);
              Optional<List<Move>> moves = beam.search(most, Long.MAX_VALUE);
              effort.progress().accept(beam.work());
              return moves.map(own -> new Found(trial, own));
            })
        .toList()
        .forEach(result -> result.ifPresent(found::add));
  }
}
