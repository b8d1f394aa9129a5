package org.tercet.routing.linear;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Clears one column down to wire 0, by a beam that passes over a Steiner tree from its leaves.
 *
 * <p>An entry is cancelled from any neighbour that comes earlier in the tree, which is filled first
 * if it is zero. Those choices also change the next column to be cleared, in the inverse transpose,
 * and the beam keeps what leaves that one cheap. States that agree on the wires still to come are
 * merged, as in the Viterbi algorithm.
 */
final class ColumnBeam {

  /** Bounds the choices for one wire, which keeps dense devices as cheap as lattices. */
  static final int MAX_NEIGHBORS = 8;

  /** A cell holds a wire's trit of this column in two bits, and that of the next above them. */
  private static final int NEXT = 2;

  /** The score of one CX. */
  private static final int GATE = 4;

  /** What an entry of the next column costs on top, if no inward neighbour can cancel it. */
  private static final int ISOLATED = 4;

  /** Cancels an entry from a neighbour, after adding it {@code fill} times to that neighbour. */
  private record Choice(@Nullable Choice previous, int wire, int neighbor, int fill, int factor) {}

  /** A path of choices, and the cells that it leaves. */
  private static final class State {
    /** Lacks the last choice while that is pending, so that losers are never copied. */
    byte[] cells;

    boolean pending;
    final @Nullable Choice last;
    final int score;
    final long hash;

    State(byte[] cells, @Nullable Choice last, boolean pending, int score, long hash) {
      this.cells = cells;
      this.last = last;
      this.pending = pending;
      this.score = score;
      this.hash = hash;
    }

    State settled() {
      if (pending) {
        cells = cells.clone();
        apply(Objects.requireNonNull(last), cells);
        pending = false;
      }
      return this;
    }
  }

  private final int[][] inward;
  private final int[][] outward;
  private final byte[] start;
  private final int width;

  /** Takes, for each wire, its neighbours on the way to wire 0 and its entries in both columns. */
  ColumnBeam(int[][] inward, int[] column, int[] next, int width) {
    this.inward = inward;
    this.width = width;
    start = new byte[inward.length];
    outward = new int[inward.length][0];
    for (int wire = 0; wire < inward.length; wire++) {
      start[wire] = (byte) (column[wire] | next[wire] << NEXT);
      for (int other : inward[wire]) {
        if (outward[other].length < MAX_NEIGHBORS) {
          outward[other] = Arrays.copyOf(outward[other], outward[other].length + 1);
          outward[other][outward[other].length - 1] = wire;
        }
      }
    }
  }

  /**
   * Tells {@code rows} of the additions that clear the column.
   *
   * @param tree the wires of a tree, from its root
   * @param earlier for each index into the tree, those of some neighbours before it
   */
  void clear(int[] tree, int[][] earlier, Reduction.RowAdder rows) {
    List<State> beam = List.of(new State(start, null, false, 0, 0));
    for (int i = tree.length - 1; i > 0; i--) {
      int[] neighbors = Arrays.stream(earlier[i]).map(index -> tree[index]).toArray();
      List<State> next = new ArrayList<>();
      for (State state : beam) {
        expand(state, tree[i], neighbors, next);
      }
      beam = select(next);
    }
    Deque<Choice> choices = new ArrayDeque<>();
    for (Choice choice = beam.get(0).last; choice != null; choice = choice.previous) {
      choices.push(choice);
    }
    for (Choice choice : choices) {
      if (choice.fill != 0) {
        rows.add(choice.wire, choice.neighbor, choice.fill);
      }
      rows.add(choice.neighbor, choice.wire, choice.factor);
    }
  }

  private void expand(State state, int wire, int[] neighbors, List<State> next) {
    byte[] cells = state.cells;
    byte here = cells[wire];
    long hash = state.hash ^ key(wire, here);
    if (entry(here) == 0) {
      // The tree did not need this wire after all, which saves its filling and its cancelling.
      next.add(new State(cells, state.last, false, state.score - 2 * GATE, hash));
      return;
    }
    for (int neighbor : neighbors) {
      byte there = cells[neighbor];
      int rest = state.score - costAround(cells, wire, neighbor);
      boolean empty = entry(there) == 0;
      for (int fill = empty ? 1 : 0; fill <= (empty ? 2 : 0); fill++) {
        int factor = 3 - (empty ? fill : entry(here) * entry(there) % 3);
        Choice choice = new Choice(state.last, wire, neighbor, fill, factor);
        apply(choice, cells);
        int score = rest + costAround(cells, wire, neighbor);
        next.add(
            new State(
                cells,
                choice,
                true,
                score,
                hash ^ key(neighbor, there) ^ key(neighbor, cells[neighbor])));
        cells[wire] = here;
        cells[neighbor] = there;
      }
    }
  }

  private List<State> select(List<State> states) {
    long[] order = new long[states.size()];
    Arrays.setAll(order, i -> (long) states.get(i).score << 32 | i);
    Arrays.sort(order);
    long[] taken = new long[4 * Integer.highestOneBit(order.length)];
    List<State> beam = new ArrayList<>();
    for (int i = 0; i < order.length && beam.size() < width; i++) {
      State state = states.get((int) order[i]);
      int slot = (int) state.hash & taken.length - 1;
      if (i == 0 || taken[slot] != ~state.hash) {
        taken[slot] = ~state.hash;
        beam.add(state.settled());
      }
    }
    return beam;
  }

  /** Returns the part of the next column's cost that the entries on two wires bear on. */
  private int costAround(byte[] cells, int wire, int neighbor) {
    int cost = cost(cells, wire) + cost(cells, neighbor);
    for (int other : outward[wire]) {
      cost += other == neighbor ? 0 : cost(cells, other);
    }
    for (int other : outward[neighbor]) {
      cost += other == wire ? 0 : cost(cells, other);
    }
    return cost;
  }

  private int cost(byte[] cells, int wire) {
    if (cells[wire] >> NEXT == 0) {
      return 0;
    }
    int nearby = 0;
    for (int other : inward[wire]) {
      nearby |= cells[other];
    }
    return nearby >> NEXT == 0 ? GATE + ISOLATED : GATE;
  }

  private static void apply(Choice choice, byte[] cells) {
    if (choice.fill != 0) {
      add(cells, choice.wire, choice.neighbor, choice.fill);
    }
    add(cells, choice.neighbor, choice.wire, choice.factor);
  }

  private static void add(byte[] cells, int source, int target, int factor) {
    int from = cells[source];
    int to = cells[target];
    cells[target] = (byte) (to - entry(to) + (entry(to) + factor * entry(from)) % 3);
    cells[source] =
        (byte) (entry(from) + (((from >> NEXT) + (3 - factor) * (to >> NEXT)) % 3 << NEXT));
  }

  private static int entry(int cell) {
    return cell & 3;
  }

  private static long key(int wire, byte cell) {
    return WireMasks.mix((long) wire << 8 | cell);
  }
}
