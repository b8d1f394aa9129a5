package org.tercet.synthesis.unitary;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Routes a permutation of a table with three columns through three lanes, so that states which
 * start in one row, or end in one row, take different lanes. That is an edge colouring of a cubic
 * bipartite graph, found by Kőnig's alternating paths in quadratic time.
 */
public final class Lanes {
  private static final int FREE = -1;

  private Lanes() {}

  /** Returns each state's lane: its own column where that is easy. States go column by column. */
  public static int[] assign(int[] targets) {
    int rows = targets.length / 3;
    int[] lanes = new int[targets.length];
    int[][] arriving = new int[rows][3];
    Arrays.stream(arriving).forEach(row -> Arrays.fill(row, FREE));
    int[][] leaving = Arrays.stream(arriving).map(int[]::clone).toArray(int[][]::new);
    for (int state = 0; state < targets.length; state++) {
      int lane = Ints.indexOf(leaving[state % rows], FREE);
      int spare = Ints.indexOf(arriving[targets[state] % rows], FREE);
      List<Integer> path = new ArrayList<>();
      for (int next = arriving[targets[state] % rows][lane]; next != FREE; ) {
        path.add(next);
        next =
            path.size() % 2 == 1
                ? leaving[next % rows][spare]
                : arriving[targets[next] % rows][lane];
      }
      for (int moved : path) {
        leaving[moved % rows][lanes[moved]] = FREE;
        arriving[targets[moved] % rows][lanes[moved]] = FREE;
        lanes[moved] = lane + spare - lanes[moved];
      }
      lanes[state] = lane;
      path.add(state);
      for (int moved : path) {
        leaving[moved % rows][lanes[moved]] = moved;
        arriving[targets[moved] % rows][lanes[moved]] = moved;
      }
    }
    return lanes;
  }
}
