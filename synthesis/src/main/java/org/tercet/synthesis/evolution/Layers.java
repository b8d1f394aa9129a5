package org.tercet.synthesis.evolution;

import com.google.common.graph.Traverser;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Pieces sorted into few layers, within each of which they commute. Those that commute with all
 * others are set apart, since they need no steps.
 */
final class Layers {
  private final List<Piece> pieces;
  private final int[][] conflicts;
  private final List<Piece> free = new ArrayList<>();
  private final List<List<Integer>> layers;

  private Layers(List<Piece> pieces, int[][] conflicts) {
    this.pieces = pieces;
    this.conflicts = conflicts;
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      if (conflicts[i].length == 0) {
        free.add(pieces.get(i));
      } else {
        order.add(i);
      }
    }
    List<Integer> entanglingFirst = new ArrayList<>(order);
    entanglingFirst.sort(Comparator.comparing(i -> pieces.get(i).wires().length == 1));
    layers =
        Collections.min(
            List.of(colour(entanglingFirst), colour(breadthFirst(order))),
            Comparator.comparingLong(this::symmetricCost).thenComparingInt(List::size));
  }

  /** Returns the layers, unless too many pairs of pieces share a wire. */
  static Optional<Layers> of(List<Piece> pieces) {
    List<Piece> sorted = new ArrayList<>(pieces);
    sorted.sort(Comparator.comparing(Piece::wires, Arrays::compare));
    return Conflicts.among(sorted).map(conflicts -> new Layers(sorted, conflicts));
  }

  /** Estimates the CX for commuting pieces. */
  static long cost(List<Piece> pieces) {
    SortedMap<int[], Integer> gadgets = new TreeMap<>(Arrays::compare);
    long cost = 0;
    for (Piece piece : pieces) {
      if (piece instanceof Gadget) {
        gadgets.merge(piece.wires(), 1, Integer::sum);
      } else {
        cost += piece.cost();
      }
    }
    return cost
        + gadgets.entrySet().stream()
            .mapToLong(same -> Gadget.cost(same.getKey().length, same.getValue()))
            .sum();
  }

  int count() {
    return layers.size();
  }

  List<Piece> pieces() {
    return pieces;
  }

  List<Piece> free() {
    return free;
  }

  /** Returns a layer, as positions among the {@link #pieces}. */
  List<Integer> members(int layer) {
    return layers.get(layer);
  }

  List<Piece> layer(int layer) {
    return resolve(layers.get(layer));
  }

  int[] conflicts(int piece) {
    return conflicts[piece];
  }

  private List<Piece> resolve(List<Integer> members) {
    return members.stream().map(pieces::get).toList();
  }

  /**
   * Gives each piece the first layer that it fits. In r symmetric steps the last layer runs r
   * times, the first r + 1 times and any other 2r times, so the two costliest take the ends.
   */
  private List<List<Integer>> colour(List<Integer> order) {
    List<List<Integer>> classes = new ArrayList<>();
    int[] colours = new int[pieces.size()];
    Arrays.fill(colours, -1);
    for (int piece : order) {
      BitSet taken = new BitSet();
      Arrays.stream(conflicts[piece]).map(j -> colours[j]).filter(c -> c >= 0).forEach(taken::set);
      colours[piece] = taken.nextClearBit(0);
      if (colours[piece] == classes.size()) {
        classes.add(new ArrayList<>());
      }
      classes.get(colours[piece]).add(piece);
    }
    classes.forEach(Collections::sort);
    classes.sort(Comparator.comparingLong(members -> -cost(resolve(members))));
    Collections.rotate(classes, -1);
    return classes;
  }

  /** Returns an order in which two layers are found wherever two suffice. */
  private List<Integer> breadthFirst(List<Integer> starts) {
    Traverser<Integer> conflicting = Traverser.forGraph(piece -> Ints.asList(conflicts[piece]));
    Set<Integer> order = new LinkedHashSet<>();
    for (int start : starts) {
      if (!order.contains(start)) {
        conflicting.breadthFirst(start).forEach(order::add);
      }
    }
    return List.copyOf(order);
  }

  private long symmetricCost(List<List<Integer>> classes) {
    return IntStream.range(0, classes.size())
        .mapToLong(i -> (i == 0 || i == classes.size() - 1 ? 1 : 2) * cost(resolve(classes.get(i))))
        .sum();
  }
}
