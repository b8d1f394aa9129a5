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

/** Writes the moves of a network of differences, in the terms of {@link DifferencePlanner}. */
final class DifferenceWriter {
  private static final int NONE = -1;

  private final IntStream.Builder moves = IntStream.builder();
  private final List<Set<Integer>> unseen = new ArrayList<>();
  private final int[] reference;

  DifferenceWriter(int[][] neighbors) {
    for (int[] around : neighbors) {
      unseen.add(new LinkedHashSet<>(Ints.asList(around)));
    }
    reference = new int[neighbors.length];
    Arrays.fill(reference, NONE);
  }

  /** Gives a vertex a reference that holds its own value, as its present one must too. */
  void subtract(int vertex, int base) {
    if (reference[vertex] != base) {
      restore(vertex);
      rebase(vertex, base);
    }
  }

  /** Makes a vertex refer to one that has the same reference. */
  void rebase(int vertex, int base) {
    moves.add(Moves.of(base, vertex, true));
    reference[vertex] = base;
    unseen.get(vertex).remove(base);
    unseen.get(base).remove(vertex);
  }

  void restore(int vertex) {
    if (reference[vertex] != NONE) {
      moves.add(Moves.of(reference[vertex], vertex, false));
      reference[vertex] = NONE;
    }
  }

  /**
   * Shows the edges that are left, once every vertex is restored, and returns all moves. They go in
   * greedy matchings that serve the busiest vertices first, and each matching takes two layers.
   */
  int[] finish() {
    Comparator<Integer> busiestFirst = Comparator.comparingInt(v -> -unseen.get(v).size());
    List<Integer> busy = new ArrayList<>(Ints.asList(Permutations.identity(reference.length)));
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
                    subtract(other, vertex);
                    restore(other);
                  });
        }
      }
    }
  }
}
