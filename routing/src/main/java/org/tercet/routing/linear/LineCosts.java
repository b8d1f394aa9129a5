package org.tercet.routing.linear;

import static org.tercet.routing.linear.PartialMap.DUAL;
import static org.tercet.routing.linear.PartialMap.MAP;

import java.util.Arrays;

/**
 * The CX that would clear each line of a state along Steiner trees, in the map and in the dual.
 *
 * <p>A step on rows <em>adds</em> one row to another, and <em>crosses</em> the columns; a step on
 * columns does the reverse. It flips entries on one wire of each matrix, so the effect of each flip
 * on a crossed line is measured only once. An instance serves one thread.
 */
final class LineCosts {
  /** The work of preparing one wire's flips, and of each line that they touch. */
  private static final int WORK_PER_WIRE = 15;

  private static final int WORK_PER_FLIP = 3;

  final WireMasks.Trees trees;

  /** Counts the same whatever the cache of trees holds. */
  long work;

  private final int size;
  private final boolean freeOutput;
  private final int lookupWork;

  /** By matrix and line. */
  private final int[] crossed;

  private final int[] added;

  /** By matrix, wire and crossed line: what a flip adds to the cost, and whether that is known. */
  private final byte[] change;

  private final long[] known;

  LineCosts(WireMasks device, boolean freeOutput) {
    this.freeOutput = freeOutput;
    trees = device.new Trees();
    size = device.size;
    // Larger devices miss the cache of trees more often, and grow larger ones.
    lookupWork = device.complete ? 8 : 12 + size * size / 24;
    crossed = new int[2 * size];
    added = new int[2 * size];
    change = new byte[2 * size * size];
    known = new long[2 * size];
  }

  /** Finds the costs of the lines that steps on a side cross, and returns their sum. */
  int measureCrossed(PartialMap state, int side) {
    Arrays.fill(known, 0);
    int total = 0;
    for (int matrix = MAP; matrix <= DUAL; matrix++) {
      for (long rest = state.lines; rest != 0; rest &= rest - 1) {
        int line = Long.numberOfTrailingZeros(rest);
        crossed[matrix * size + line] = crossedCost(state.support(1 - side, matrix, line), line);
        total += crossed[matrix * size + line];
      }
    }
    return total;
  }

  void measureAdded(PartialMap state, int side) {
    for (int matrix = MAP; matrix <= DUAL; matrix++) {
      for (long rest = state.wires; rest != 0; rest &= rest - 1) {
        int wire = Long.numberOfTrailingZeros(rest);
        added[matrix * size + wire] = addedCost(state.support(side, matrix, wire), wire);
      }
    }
  }

  /** Makes {@link #crossedChange} ready for flips of these lines' entries on a wire. */
  void measureFlips(PartialMap state, int side, int matrix, int wire, long lines) {
    int at = matrix * size + wire;
    for (long rest = lines & ~known[at]; rest != 0; rest &= rest - 1) {
      int line = Long.numberOfTrailingZeros(rest);
      long support = state.support(1 - side, matrix, line) ^ 1L << wire;
      change[at * size + line] =
          (byte) (crossedCost(support, line) - crossed[matrix * size + line]);
    }
    known[at] |= lines;
    work += WORK_PER_WIRE + WORK_PER_FLIP * (long) Long.bitCount(lines);
  }

  int crossed(int line) {
    return crossed[line] + crossed[size + line];
  }

  int added(int wire) {
    return added[wire] + added[size + wire];
  }

  int crossedChange(int line, int source, int target, long mapFlips, long dualFlips) {
    return (int) (mapFlips >>> line & 1) * change[target * size + line]
        + (int) (dualFlips >>> line & 1) * change[(size + source) * size + line];
  }

  int addedChange(PartialMap state, int side, int matrix, int wire, long flips) {
    return addedCost(state.support(side, matrix, wire) ^ flips, wire) - added[matrix * size + wire];
  }

  /** Returns the cost, in one matrix, of taking a crossed line to a root after some flips. */
  int ofPivot(PartialMap state, int side, int matrix, int line, int root, long flips) {
    return clearingCost(state.support(1 - side, matrix, line) ^ flips, 1L << root);
  }

  private int crossedCost(long support, int line) {
    return clearingCost(support, freeOutput ? 0 : 1L << line);
  }

  private int addedCost(long support, int wire) {
    return freeOutput ? Long.bitCount(support) - 1 : clearingCost(support, 1L << wire);
  }

  private int clearingCost(long support, long root) {
    work += lookupWork;
    return trees.clearingCost(support, root);
  }
}
