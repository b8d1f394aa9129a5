package org.tercet.synthesis.state;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.routing.Device;
import org.tercet.routing.graph.SteinerTree;

/**
 * Where a state's wires sit on a graph. All end in |0⟩, so swaps need never be undone, and a wire
 * moves onto one that is already there in two CX. Mutable.
 */
final class Seating {
  private final Device graph;
  private final int[] seats;

  /** The wire on each seat, or -1 if the seat holds |0⟩. */
  private final int[] sitters;

  private final int[] depths;

  /** Seats each of some wires on its own number. */
  Seating(Device graph, int[] wires) {
    this(graph, Permutations.identity(graph.size()), new int[graph.size()], new int[graph.size()]);
    Arrays.setAll(sitters, seat -> Ints.contains(wires, seat) ? seat : -1);
  }

  private Seating(Device graph, int[] seats, int[] sitters, int[] depths) {
    this.graph = graph;
    this.seats = seats;
    this.sitters = sitters;
    this.depths = depths;
  }

  Seating copy() {
    return new Seating(graph, seats.clone(), sitters.clone(), depths.clone());
  }

  int[] seats(int... wires) {
    return Permutations.compose(wires, seats);
  }

  void free(int wire) {
    sitters[seats[wire]] = -1;
  }

  /** Returns the layers of gates so far on the busiest of some wires. */
  int depth(int[] wires) {
    return Arrays.stream(seats(wires)).map(seat -> depths[seat]).max().orElse(0);
  }

  void occupy(int[] wires, int layers) {
    int end = depth(wires) + layers;
    Arrays.stream(seats(wires)).forEach(seat -> depths[seat] = end);
  }

  /** Returns how many other seats it takes to connect some wires. */
  int gaps(int[] wires) {
    int[] own = seats(wires);
    return graph.isComplete() ? 0 : SteinerTree.grow(graph, own[0], own).size() - own.length;
  }

  /** Returns connected wires from one of them outwards, each after a neighbour. */
  int[] outwards(int first, int[] wires) {
    int[] tree = SteinerTree.grow(graph, seats[first], seats(wires)).wires();
    return Permutations.compose(tree, sitters);
  }

  /** Returns wires by their distance from one that is far from the others. */
  int[] acrossFromEnd(int[] wires) {
    return byDistance(byDistance(wires[0], wires)[wires.length - 1], wires);
  }

  private int[] byDistance(int from, int[] wires) {
    return Ints.toArray(
        Ints.asList(wires).stream()
            .sorted(Comparator.comparingInt(wire -> graph.distance(seats[from], seats[wire])))
            .toList());
  }

  /** Returns the edges among some wires, as pairs of their positions. */
  List<int[]> edges(int[] wires) {
    return Cuts.subsets(Permutations.identity(wires.length), 2).stream()
        .filter(pair -> graph.areAdjacent(seats[wires[pair[0]]], seats[wires[pair[1]]]))
        .toList();
  }

  /** Moves wires until they are connected to one that stays, and returns the gates for that. */
  List<Operation> gather(int anchor, int[] wires) {
    List<Operation> gates = new ArrayList<>();
    List<Integer> joined = new ArrayList<>(List.of(anchor));
    while (joined.size() < wires.length) {
      int[] path =
          Arrays.stream(wires)
              .filter(wire -> !joined.contains(wire))
              .boxed()
              .flatMap(wire -> joined.stream().map(end -> graph.path(seats[wire], seats[end])))
              .min(Comparator.comparingInt(way -> way.length))
              .orElseThrow();
      joined.add(sitters[path[0]]);
      for (int step = 1; step < path.length - 1; step++) {
        gates.addAll(move(path[step - 1], path[step]));
      }
    }
    return gates;
  }

  private List<Operation> move(int from, int to) {
    int other = sitters[to];
    sitters[to] = sitters[from];
    sitters[from] = other;
    seats[sitters[to]] = to;
    if (other < 0) {
      return List.of(Operation.cx(from, to, 1), Operation.cx(to, from, 2));
    }
    seats[other] = from;
    return Operation.of(Gate.SWAP, from, to).decomposition().orElseThrow().operations();
  }
}
