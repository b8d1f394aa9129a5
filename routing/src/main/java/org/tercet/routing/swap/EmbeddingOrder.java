package org.tercet.routing.swap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The order in which {@link Embeddings} places the wires of a graph: larger connected parts first,
 * and in each always the wire with the most partners that are placed, so that cycles close early.
 */
final class EmbeddingOrder {
  /** Cycles are looked for among this many of the wires that are still to be placed. */
  private static final int HORIZON = 512;

  /** Says that a wire is some steps from a placed one, along wires that are not placed yet. */
  record Tie(int wire, int steps) {}

  /**
   * One wire's turn.
   *
   * @param dependants how many later wires it reaches along later wires, as far as the horizon
   * @param tie the nearest placed wire that it reaches along those, if any
   */
  record Turn(int wire, int dependants, @Nullable Tie tie) {}

  private final int[][] partners;
  private final int[] rank;
  private final List<Integer> order = new ArrayList<>();

  private EmbeddingOrder(int[][] partners) {
    this.partners = partners;
    rank = new int[partners.length];
    Arrays.fill(rank, Integer.MAX_VALUE);
  }

  /** Orders some wires, starting each part at a wire with the most partners, or the fewest. */
  static List<Turn> of(Interactions graph, int[] wires, boolean fromHub) {
    int[][] partners = graph.partners();
    Comparator<Integer> byDegree =
        Comparator.comparingInt(wire -> (fromHub ? -1 : 1) * partners[wire].length);
    EmbeddingOrder trial = new EmbeddingOrder(partners);
    List<List<Integer>> parts = new ArrayList<>();
    for (int root : Arrays.stream(wires).boxed().sorted(byDegree).toList()) {
      int first = trial.order.size();
      trial.growFrom(root);
      parts.add(List.copyOf(trial.order.subList(first, trial.order.size())));
    }
    parts.removeIf(List::isEmpty);
    parts.sort(Comparator.comparingInt(part -> -part.size()));
    return parts.stream().flatMap(List::stream).map(trial::turn).toList();
  }

  private void growFrom(int root) {
    record Waiting(int wire, int placedPartners, int since) {}
    Map<Integer, Integer> placedPartners = new HashMap<>();
    PriorityQueue<Waiting> queue =
        new PriorityQueue<>(
            Comparator.comparingInt((Waiting waiting) -> -waiting.placedPartners)
                .thenComparingInt(Waiting::since)
                .thenComparingInt(Waiting::wire));
    queue.add(new Waiting(root, 0, 0));
    while (!queue.isEmpty()) {
      int wire = queue.remove().wire;
      if (rank[wire] == Integer.MAX_VALUE) {
        rank[wire] = order.size();
        order.add(wire);
        for (int next : partners[wire]) {
          queue.add(new Waiting(next, placedPartners.merge(next, 1, Integer::sum), rank[wire]));
        }
      }
    }
  }

  private Turn turn(int wire) {
    Map<Integer, Integer> steps = new HashMap<>(Map.of(wire, 0));
    Deque<Integer> frontier = new ArrayDeque<>(List.of(wire));
    Tie tie = null;
    while (!frontier.isEmpty() && steps.size() <= HORIZON) {
      int at = frontier.remove();
      int further = steps.getOrDefault(at, 0) + 1;
      for (int next : partners[at]) {
        if (rank[next] > rank[wire]) {
          if (steps.putIfAbsent(next, further) == null) {
            frontier.add(next);
          }
        } else if (tie == null && at != wire && next != wire) {
          tie = new Tie(next, further);
        }
      }
    }
    return new Turn(wire, steps.size() - 1, tie);
  }
}
