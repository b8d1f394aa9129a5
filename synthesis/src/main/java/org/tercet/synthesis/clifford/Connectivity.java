package org.tercet.synthesis.clifford;

import java.util.BitSet;

/** Questions about a set of a device's wires, each answered in time linear in the edges. */
final class Connectivity {
  private final int[][] neighbors;
  private final BitSet set;
  private final BitSet removable;
  private final int[] order;
  private int visited;

  private Connectivity(int[][] neighbors, BitSet set) {
    this.neighbors = neighbors;
    this.set = set;
    removable = (BitSet) set.clone();
    order = new int[neighbors.length];
  }

  /**
   * Returns the wires that a string may gain or lose on its way to a root, or to any wire if that
   * is -1: gaps while its wires are not connected, and then those that it can spare.
   */
  static BitSet mayToggle(Problem problem, BitSet support, int root, BitSet live) {
    BitSet needed = (BitSet) support.clone();
    int anchor = root < 0 ? support.nextSetBit(0) : root;
    needed.set(anchor);
    BitSet gaps = bridging(problem, needed, anchor, live);
    BitSet allowed = gaps.isEmpty() ? removable(problem, needed) : gaps;
    if (root >= 0) {
      allowed.set(root, !support.get(root));
    }
    return allowed;
  }

  /** Returns the wires of a connected set that are no cut vertices (Hopcroft and Tarjan, 1973). */
  static BitSet removable(Problem problem, BitSet set) {
    Connectivity search = new Connectivity(problem.neighbors, set);
    if (!problem.device.isComplete()) {
      search.visit(set.nextSetBit(0));
    }
    return search.removable;
  }

  /** Returns the earliest wire that the subtree of this one has an edge to. */
  private int visit(int wire) {
    order[wire] = ++visited;
    int earliest = visited;
    int separated = 0;
    for (int next : neighbors[wire]) {
      if (set.get(next) && order[next] == 0) {
        int reach = visit(next);
        separated += reach >= order[wire] ? 1 : 0;
        earliest = Math.min(earliest, reach);
      } else if (set.get(next)) {
        earliest = Math.min(earliest, order[next]);
      }
    }
    removable.set(wire, separated <= (order[wire] == 1 ? 1 : 0));
    return earliest;
  }

  /**
   * Returns the last steps of the shortest live paths from the anchor's part of a set to another
   * part. There are none if the set is connected.
   */
  private static BitSet bridging(Problem problem, BitSet set, int anchor, BitSet live) {
    BitSet found = new BitSet();
    if (problem.device.isComplete()) {
      return found;
    }
    BitSet seen = new BitSet();
    seen.set(anchor);
    for (BitSet rim = (BitSet) seen.clone(); !rim.isEmpty(); seen.or(rim)) {
      rim = around(problem, rim, set, seen);
    }
    BitSet missing = (BitSet) set.clone();
    missing.andNot(seen);
    BitSet goals = around(problem, missing, live, set);
    for (BitSet rim = seen; !missing.isEmpty() && found.isEmpty(); seen.or(rim)) {
      rim = around(problem, rim, live, seen);
      found.or(rim);
      found.and(goals);
    }
    return found;
  }

  private static BitSet around(Problem problem, BitSet wires, BitSet within, BitSet except) {
    BitSet around = new BitSet();
    for (int wire = wires.nextSetBit(0); wire >= 0; wire = wires.nextSetBit(wire + 1)) {
      for (int next : problem.neighbors[wire]) {
        around.set(next);
      }
    }
    around.and(within);
    around.andNot(except);
    return around;
  }
}
