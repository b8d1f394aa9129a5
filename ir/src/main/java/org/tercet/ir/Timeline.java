package org.tercet.ir;

import com.google.common.primitives.Longs;

/**
 * A list of ids that can be edited anywhere, and says in constant time which of two comes first.
 * Each id has a rank, and an insertion spreads the ranks after it until there is room: O(log n)
 * amortised (Dietz and Sleator, STOC 1987).
 */
final class Timeline {
  /** Stands both before the first id and after the last. */
  static final int END = -1;

  private static final long STEP = 1L << 32;

  // Each array is shifted by one, to make room for END.
  private int[] previous;
  private int[] next;
  private long[] rank;

  /** Starts with the ids 0 to size-1, in order. */
  Timeline(int size) {
    previous = new int[size + 1];
    next = new int[size + 1];
    rank = new long[size + 1];
    for (int id = END; id < size; id++) {
      link(id, id + 1 < size ? id + 1 : END);
      rank[id + 1] = (id + 1) * STEP;
    }
  }

  int next(int id) {
    return next[id + 1];
  }

  /** Returns a number that grows along the list, and holds until the next insertion. */
  long rank(int id) {
    return rank[id + 1];
  }

  void remove(int id) {
    link(previous[id + 1], next[id + 1]);
  }

  /** Puts ids that are not in the list right after one that is. */
  void insertAfter(int anchor, int[] ids) {
    int beyond = next(anchor);
    int last = anchor;
    for (int id : ids) {
      previous = Chains.grown(previous, id + 2);
      next = Chains.grown(next, id + 2);
      rank = Longs.ensureCapacity(rank, id + 2, id / 2);
      link(last, id);
      last = id;
    }
    link(last, beyond);
    long count = ids.length + 1L;
    for (; beyond != END && rank(beyond) - rank(anchor) < count * count; count++) {
      beyond = next(beyond);
    }
    long step = beyond == END ? STEP : (rank(beyond) - rank(anchor)) / count;
    for (int id = anchor; next(id) != beyond; id = next(id)) {
      rank[next(id) + 1] = rank(id) + step;
    }
  }

  private void link(int earlier, int later) {
    next[earlier + 1] = later;
    previous[later + 1] = earlier;
  }
}
