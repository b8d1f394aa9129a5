package org.tercet.routing.swap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tercet.ir.math.Permutations;

/**
 * Brings each wire home by swaps of neighbours, with at most four times the fewest (Miltzow et al.,
 * "Approximation and hardness of token swapping", 2016).
 *
 * <p>It follows the direction that each wire wants to go. A walk that closes a cycle moves all its
 * wires closer to home; one that meets a wire at home swaps with it.
 */
final class TokenSwapping {
  private final DistanceTable table;
  private final int[] holder;
  private final IntStream.Builder swaps = IntStream.builder();

  private TokenSwapping(DistanceTable table, int[] holder) {
    this.table = table;
    this.holder = holder.clone();
  }

  /** Returns pairs of places to exchange, in turn, after which place i holds wire i. */
  static int[] home(int[] holder, DistanceTable table) {
    TokenSwapping tokens = new TokenSwapping(table, holder);
    while (!Permutations.isIdentity(tokens.holder)) {
      for (int place = 0; place < holder.length; place++) {
        if (tokens.holder[place] != place) {
          tokens.walkFrom(place);
        }
      }
    }
    return tokens.swaps.build().toArray();
  }

  private void walkFrom(int start) {
    List<Integer> walk = new ArrayList<>(List.of(start));
    while (true) {
      int here = walk.get(walk.size() - 1);
      short[] toHome = table.distance()[holder[here]];
      // Closing a cycle is best, and pushing a wire out of its home is worst.
      int next =
          Arrays.stream(table.neighbors()[here])
              .filter(place -> toHome[place] < toHome[here] && table.distance()[here][place] == 1)
              .boxed()
              .max(
                  Comparator.<Integer>comparingInt(walk::indexOf)
                      .thenComparing(place -> holder[place] != place))
              .orElseThrow();
      int cycleStart = walk.indexOf(next);
      if (cycleStart >= 0) {
        for (int i = walk.size() - 1; i > cycleStart; i--) {
          swap(walk.get(i), walk.get(i - 1));
        }
        return;
      } else if (holder[next] == next) {
        swap(here, next);
        return;
      }
      walk.add(next);
    }
  }

  private void swap(int a, int b) {
    int wire = holder[a];
    holder[a] = holder[b];
    holder[b] = wire;
    swaps.add(a).add(b);
  }
}
