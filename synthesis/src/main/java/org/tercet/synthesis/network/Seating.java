package org.tercet.synthesis.network;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.tercet.ir.math.Permutations;

/** Writes the moves of a network of differences, in the terms of {@link Hops}. */
final class Seating {
  private static final int NONE = -1;

  private final IntStream.Builder moves = IntStream.builder();
  private final List<Set<Integer>> unseen = new ArrayList<>();
  private final int[] seat;

  Seating(int[][] neighbors) {
    for (int[] around : neighbors) {
      unseen.add(new LinkedHashSet<>(Ints.asList(around)));
    }
    seat = new int[neighbors.length];
    Arrays.fill(seat, NONE);
  }

  /** Takes a vertex to a place that holds its own value, as its present seat must too. */
  void sit(int vertex, int place) {
    if (seat[vertex] != place) {
      getUp(vertex);
      hop(vertex, place);
    }
  }

  /** Takes a vertex to one that has the same seat. */
  void hop(int vertex, int place) {
    moves.add(Moves.of(place, vertex, true));
    seat[vertex] = place;
    unseen.get(vertex).remove(place);
    unseen.get(place).remove(vertex);
  }

  void getUp(int vertex) {
    if (seat[vertex] != NONE) {
      moves.add(Moves.of(seat[vertex], vertex, false));
      seat[vertex] = NONE;
    }
  }

  /**
   * Shows the edges that are left, while nobody sits, and returns all moves. They go in greedy
   * matchings that serve the busiest vertices first, and each matching takes two layers.
   */
  int[] finish() {
    Comparator<Integer> busiestFirst = Comparator.comparingInt(v -> -unseen.get(v).size());
    List<Integer> busy = new ArrayList<>(Ints.asList(Permutations.identity(seat.length)));
    while (true) {
      busy.removeIf(vertex -> unseen.get(vertex).isEmpty());
      if (busy.isEmpty()) {
        return moves.build().toArray();
      }
      busy.sort(busiestFirst);
      BitSet matched = new BitSet();
      for (int vertex : busy) {
        if (!matched.get(vertex)) {
          unseen.get(vertex).stream()
              .filter(other -> !matched.get(other))
              .min(busiestFirst)
              .ifPresent(
                  other -> {
                    matched.set(vertex);
                    matched.set(other);
                    sit(other, vertex);
                    getUp(other);
                  });
        }
      }
    }
  }
}
