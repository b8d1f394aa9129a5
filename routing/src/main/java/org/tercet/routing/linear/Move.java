package org.tercet.routing.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A scored way on from a state: a step, or the choice of a pivot.
 *
 * @param factor the step's factor, or minus the leading matrix to aim the line {@code source} at
 *     the wire {@code target}
 * @param finishes whether the pivot is then cleared, or the whole map if there is no pivot
 */
record Move(
    PartialMap from,
    int side,
    int source,
    int target,
    int factor,
    float score,
    long hash,
    boolean finishes) {
  PartialMap make() {
    return factor <= 0
        ? from.aimedAt(side, source, target, -factor)
        : from.after(side, source, target, factor);
  }

  /** Returns the moves from the best to the worst, with ties in the order given. */
  static List<Move> ranked(List<Move> moves) {
    long[] keys = new long[moves.size()];
    for (int i = 0; i < keys.length; i++) {
      int bits = Float.floatToIntBits(moves.get(i).score);
      keys[i] = (long) (bits ^ bits >> 31 >>> 1) << 32 | i;
    }
    Arrays.sort(keys);
    List<Move> ranked = new ArrayList<>(keys.length);
    for (long key : keys) {
      ranked.add(moves.get((int) key));
    }
    return ranked;
  }
}
