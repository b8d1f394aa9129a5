package org.tercet.synthesis.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tercet.ir.math.Components;
import org.tercet.synthesis.phase.Parity;

/**
 * The two-wire parities that are differences once some wires are negated, as a graph on the wires
 * that they involve. A pair of wires with both of its parities is left out.
 *
 * @param wires by vertex
 * @param neighbors by vertex
 * @param negated by wire
 */
record PairGraph(int[] wires, int[][] neighbors, boolean[] negated, Set<Parity> parities) {
  static PairGraph of(Collection<Parity> all, int size) {
    Map<List<Integer>, List<Parity>> byPair = new LinkedHashMap<>();
    for (Parity parity : all) {
      if (parity.weight() == 2) {
        byPair
            .computeIfAbsent(List.of(parity.wire(0), parity.wire(1)), unused -> new ArrayList<>())
            .add(parity);
      }
    }
    List<Parity> alone =
        byPair.values().stream().filter(pair -> pair.size() == 1).map(pair -> pair.get(0)).toList();
    boolean[] negated = signs(alone, size);
    List<Parity> edges = alone.stream().filter(pair -> isDifference(pair, negated)).toList();
    int[] wires = Components.wires(edges, Parity::wires);
    List<List<Parity>> incident = incident(edges, size);
    int[][] neighbors = new int[wires.length][];
    Arrays.setAll(
        neighbors,
        vertex ->
            incident.get(wires[vertex]).stream()
                .mapToInt(edge -> Arrays.binarySearch(wires, other(edge, wires[vertex])))
                .toArray());
    return new PairGraph(wires, neighbors, negated, new HashSet<>(edges));
  }

  /** Makes differences of a spanning forest, unless more are differences as they stand. */
  private static boolean[] signs(List<Parity> pairs, int size) {
    List<List<Parity>> incident = incident(pairs, size);
    boolean[] negated = new boolean[size];
    boolean[] seen = new boolean[size];
    Deque<Integer> queue = new ArrayDeque<>();
    for (int root = 0; root < size; root++) {
      seen[root] = true;
      for (queue.add(root); !queue.isEmpty(); ) {
        int wire = queue.remove();
        for (Parity pair : incident.get(wire)) {
          int next = other(pair, wire);
          if (!seen[next]) {
            seen[next] = true;
            negated[next] = !isDifference(pair, negated);
            queue.add(next);
          }
        }
      }
    }
    return Collections.max(
        List.of(new boolean[size], negated),
        Comparator.comparingLong(
            signs -> pairs.stream().filter(pair -> isDifference(pair, signs)).count()));
  }

  private static List<List<Parity>> incident(List<Parity> pairs, int size) {
    List<List<Parity>> incident =
        Stream.<List<Parity>>generate(ArrayList::new).limit(size).toList();
    for (Parity pair : pairs) {
      incident.get(pair.wire(0)).add(pair);
      incident.get(pair.wire(1)).add(pair);
    }
    return incident;
  }

  private static int other(Parity pair, int wire) {
    return pair.wire(0) + pair.wire(1) - wire;
  }

  private static boolean isDifference(Parity pair, boolean[] negated) {
    return (pair.coefficient(0) == 2) == (negated[pair.wire(0)] == negated[pair.wire(1)]);
  }

  /** Turns moves on vertices into moves on wires. */
  int[] toWires(int[] moves) {
    return Arrays.stream(moves)
        .map(m -> Moves.of(wires[Moves.control(m)], wires[Moves.target(m)], Moves.subtracts(m)))
        .map(move -> Moves.between(negated, move))
        .toArray();
  }
}
