package org.tercet.synthesis.clifford;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The fewest moves for a Clifford on two wires: at most three. Up to one-wire gates it is known by
 * the plane that it pulls the first wire's strings back to, and there are only 90 of those.
 */
final class TwoWireTable {
  /** For each plane, as the set of its pairs of letters, the kinds of move that solve it. */
  private static final Map<BitSet, List<Integer>> SOLUTIONS = new HashMap<>();

  /** The strings on the first wire alone. */
  private static final BitSet FIRST = plane(9 * Letters.X, 9 * Letters.Z);

  static {
    SOLUTIONS.put(FIRST, List.of());
    Deque<BitSet> frontier = new ArrayDeque<>(List.of(FIRST));
    while (!frontier.isEmpty()) {
      BitSet from = frontier.remove();
      for (int kind = 0; kind < Move.KINDS; kind++) {
        BitSet to = new BitSet();
        for (int pair : from.stream().toArray()) {
          to.set(Move.image(kind, pair));
        }
        // The other power of the same axes undoes a move.
        List<Integer> back =
            Stream.concat(Stream.of(kind ^ 1), requireNonNull(SOLUTIONS.get(from)).stream())
                .toList();
        if (SOLUTIONS.putIfAbsent(to, back) == null) {
          frontier.add(to);
        }
      }
    }
  }

  private TwoWireTable() {}

  private static BitSet plane(int u, int v) {
    BitSet plane = new BitSet();
    for (int j = 0; j < 3; j++) {
      for (int k = 0; k < 3; k++) {
        plane.set(
            9 * Letters.plus(Letters.plus(0, j, u / 9), k, v / 9)
                + Letters.plus(Letters.plus(0, j, u % 9), k, v % 9));
      }
    }
    return plane;
  }

  static List<Move> solve(Frame clifford, boolean freeOutput) {
    return IntStream.range(0, freeOutput ? 2 : 1)
        .mapToObj(
            owner -> {
              byte[] x = clifford.pullBack(owner, Letters.X);
              byte[] z = clifford.pullBack(owner, Letters.Z);
              return requireNonNull(SOLUTIONS.get(plane(9 * x[0] + x[1], 9 * z[0] + z[1])));
            })
        .min(Comparator.comparingInt(List::size))
        .orElseThrow()
        .stream()
        .map(kind -> new Move(0, 1, kind))
        .toList();
  }
}
