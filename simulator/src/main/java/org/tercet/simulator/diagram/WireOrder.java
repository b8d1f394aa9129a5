package org.tercet.simulator.diagram;

import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tercet.ir.math.Permutations;

/**
 * Gives each wire a level, so that few wires have gates across any cut. It grows orders greedily
 * from a few starts, which follows a chain and walks a tree depth first, and keeps the best.
 */
final class WireOrder {
  private static final int STARTS = 12;

  /** Wider gates are controlled ones or tables, which suit most orders. */
  private static final int WIDEST_LINK = 4;

  private final List<Multiset<Integer>> links = new ArrayList<>();
  private final int[][] neighbours;

  private WireOrder(List<Step> steps, int wires) {
    IntStream.range(0, wires).forEach(wire -> links.add(TreeMultiset.create()));
    for (Step step : steps) {
      int[] on = step.wires();
      for (int i = 0; on.length <= WIDEST_LINK && i < on.length; i++) {
        int wire = on[i];
        Arrays.stream(on).filter(other -> other != wire).forEach(links.get(wire)::add);
      }
    }
    neighbours = links.stream().map(set -> Ints.toArray(set.elementSet())).toArray(int[][]::new);
  }

  /** Returns the level of each wire. */
  static int[] levels(List<Step> steps, int wires) {
    WireOrder order = new WireOrder(steps, wires);
    List<int[]> candidates = new ArrayList<>(List.of(Permutations.identity(wires)));
    candidates.add(Permutations.inverse(TreeLayout.of(order.links)));
    for (int i = 0, start = 0; i < Math.min(STARTS, wires); i++) {
      int[] levels = order.grownFrom(start);
      candidates.add(levels);
      // Where one order ends is a good place for the next to start.
      start = i % 2 == 0 ? Permutations.inverse(levels)[wires - 1] : i * wires / STARTS;
    }
    return candidates.stream().min(Comparator.comparingDouble(order::cost)).orElseThrow();
  }

  /** Takes next the wire that adds the fewest links to the cut, and then the one linked last. */
  private int[] grownFrom(int start) {
    int wires = neighbours.length;
    int[] levels = new int[wires];
    int[] added = new int[wires];
    int[] linked = new int[wires];
    Arrays.fill(levels, -1);
    Arrays.setAll(added, wire -> neighbours[wire].length);
    for (int level = 0, next = start; level < wires; level++) {
      levels[next] = level;
      for (int other : neighbours[next]) {
        added[other] -= 2;
        linked[other] = level + 1;
      }
      next = -1;
      for (int wire = 0; wire < wires; wire++) {
        if (levels[wire] < 0
            && (next < 0 || rank(wire, added, linked) < rank(next, added, linked))) {
          next = wire;
        }
      }
    }
    return levels;
  }

  private long rank(int wire, int[] added, int[] linked) {
    return linked[wire] == 0
        ? Integer.MAX_VALUE + (long) added[wire]
        : (long) added[wire] * neighbours.length - linked[wire];
  }

  /** Guesses the diagram's size, from the wires on either side of each cut with links across it. */
  private double cost(int[] levels) {
    int[] above = new int[levels.length + 1];
    int[] below = new int[levels.length + 1];
    for (int wire = 0; wire < levels.length; wire++) {
      int level = levels[wire];
      above[level]++;
      above[Arrays.stream(neighbours[wire]).map(w -> levels[w]).reduce(level, Math::max)]--;
      below[Arrays.stream(neighbours[wire]).map(w -> levels[w]).reduce(level, Math::min)]++;
      below[level]--;
    }
    double cost = 0;
    for (int cut = 0, upper = 0, lower = 0; cut < levels.length; cut++) {
      upper += above[cut];
      lower += below[cut];
      cost += Math.pow(2, upper + lower + Math.min(upper, lower));
    }
    return cost;
  }
}
