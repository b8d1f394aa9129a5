package org.tercet.synthesis.weyl;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Components;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;
import org.tercet.routing.search.Effort;
import org.tercet.synthesis.region.Resynthesis;

/**
 * Diagonalises commuting gadgets with one Clifford circuit that is short on a device.
 *
 * <p>A wire on which all strings agree takes only one-wire gates. While other wires remain, the
 * string that is cheapest on them is gathered onto one of them along a spanning tree; every other
 * string commutes with it, so that wire is then diagonal too (as in Cowtan, Simmons and Duncan,
 * arXiv:2007.10515). At most n rounds of fewer than n CX each, before routing. The best of several
 * seeded tries is kept, unless making each gadget on its own takes no more CX.
 */
public final class JointDiagonalization {

  /** Tries are cheap and ranked by an estimate. Only the finalists get a parity network. */
  private static final int MOST_TRIES = 64;

  private static final int FINALISTS = 3;

  /** A tree is grown for only this many of the lightest strings in each round. */
  private static final int CANDIDATE_STRINGS = 6;

  /** A tree's edges, each a wire and then its parent, the last added first. */
  private record Gathering(int string, List<int[]> edges, double cost) {}

  private final Device device;
  private final WeylFrame frame;
  private final SplittableRandom random;

  private JointDiagonalization(List<Operation> gadgets, Device device, long seed) {
    this.device = device;
    this.frame = new WeylFrame(gadgets);
    this.random = new SplittableRandom(seed);
  }

  /** Returns Clifford gates and Z gadgets that equal a list of commuting gadgets. */
  public static Fragment synthesize(List<Operation> gadgets, Device device, Effort effort) {
    Diagonalized first = new JointDiagonalization(gadgets, device, effort.seed()).run();
    if (first.clifford().stream().noneMatch(Operation::isCx)) {
      return first.toGadgets();
    }
    int[] wires = Components.wires(gadgets, Operation::wires);
    CostModel model = effort.model();
    long workPerTry = 2_000L * wires.length * (wires.length + gadgets.size());
    int tries =
        (int) Math.min(Math.min(MOST_TRIES, 2L * gadgets.size()), effort.work() / 2 / workPerTry);
    List<Diagonalized> finalists =
        Stream.concat(
                Stream.of(first),
                IntStream.range(0, tries)
                    .mapToObj(
                        i ->
                            new JointDiagonalization(gadgets, device, effort.fork(i).seed()).run()))
            .map(
                found ->
                    Map.entry(
                        found,
                        2 * estimate(found.clifford(), device, model)
                            + Math.floor(ladders(found, device, model) / 2)))
            .sorted(Map.Entry.comparingByValue())
            .limit(FINALISTS)
            .map(Map.Entry::getKey)
            .toList();
    Effort trial = effort.withWork(Math.min(effort.work() / 2 / FINALISTS, 20 * workPerTry));
    Map.Entry<Diagonalized, Double> joint =
        finalists.stream()
            .map(
                found ->
                    Map.entry(
                        found,
                        2 * estimate(found.clifford(), device, model)
                            + network(found, device, trial)))
            .min(Map.Entry.comparingByValue())
            .orElseThrow();

    List<Diagonalized> apart =
        byString(gadgets).stream().map(same -> Diagonalized.locally(same)).toList();
    if (joint.getValue() < apart.stream().mapToDouble(own -> ladders(own, device, model)).sum()) {
      return joint.getKey().toGadgets();
    }
    return Fragment.concat(apart.stream().map(Diagonalized::toGadgets).toList());
  }

  private static Collection<List<Operation>> byString(List<Operation> gadgets) {
    return gadgets.stream()
        .collect(Collectors.groupingBy(Operation::string, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static double estimate(List<Operation> gates, Device device, CostModel model) {
    return gates.stream().mapToDouble(op -> model.estimate(op.gate(), device, op.wires())).sum();
  }

  private static int bridgeCx(int distance) {
    return Math.max(1, 4 * (distance - 1));
  }

  private static double ladders(Diagonalized found, Device device, CostModel model) {
    return found.diagonal().terms().keySet().stream()
        .mapToDouble(parity -> model.estimate(Gate.G0, device, parity.wires()))
        .sum();
  }

  private static double network(Diagonalized found, Device device, Effort effort) {
    Circuit diagonal =
        Circuit.builder(device.size()).addAll(found.diagonal().toGadgets().operations()).build();
    return estimate(
        Resynthesis.run(diagonal, device, false, effort).operations(), device, effort.model());
  }

  private Diagonalized run() {
    int[] open =
        IntStream.range(0, frame.wires.length).filter(wire -> !frame.settle(wire)).toArray();
    while (open.length > 0) {
      Gathering gathering = cheapest(open);
      for (int[] edge : gathering.edges) {
        frame.turnToClock(gathering.string, edge[0]);
        frame.turnToClock(gathering.string, edge[1]);
        frame.gather(gathering.string, edge[0], edge[1]);
      }
      int before = open.length;
      open = Arrays.stream(open).filter(wire -> !frame.settle(wire)).toArray();
      checkState(open.length < before, "the gadgets do not commute");
    }
    return frame.finish();
  }

  private Gathering cheapest(int[] open) {
    int[] weights = new int[frame.strings()];
    for (int wire : open) {
      Arrays.stream(frame.actingOn(wire)).forEach(string -> weights[string]++);
    }
    return IntStream.range(0, weights.length)
        .filter(string -> weights[string] > 0)
        .mapToObj(string -> Map.entry(string, weights[string] + random.nextDouble()))
        .sorted(Map.Entry.comparingByValue())
        .limit(CANDIDATE_STRINGS)
        .map(
            light ->
                tree(
                    light.getKey(),
                    Arrays.stream(open).filter(wire -> frame.acts(light.getKey(), wire)).toArray()))
        .min(Comparator.comparingDouble(Gathering::cost))
        .orElseThrow();
  }

  /** Prim's algorithm from a random root, with ties broken at random. */
  private Gathering tree(int string, int[] terminals) {
    List<int[]> edges = new ArrayList<>();
    double[] reach = new double[terminals.length];
    Arrays.fill(reach, Double.POSITIVE_INFINITY);
    int[] parent = new int[terminals.length];
    BitSet joined = new BitSet();
    double cost = random.nextDouble();
    for (int latest = random.nextInt(terminals.length); edges.size() < terminals.length - 1; ) {
      joined.set(latest);
      int next = -1;
      for (int i = joined.nextClearBit(0); i < terminals.length; i = joined.nextClearBit(i + 1)) {
        double step =
            bridgeCx(device.distance(frame.wires[terminals[latest]], frame.wires[terminals[i]]))
                + random.nextDouble();
        if (step < reach[i]) {
          reach[i] = step;
          parent[i] = terminals[latest];
        }
        next = next < 0 || reach[i] < reach[next] ? i : next;
      }
      cost += Math.floor(reach[next]);
      edges.add(new int[] {terminals[next], parent[next]});
      latest = next;
    }
    return new Gathering(string, Lists.reverse(edges), cost);
  }
}
