package org.tercet.synthesis.network;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tercet.ir.math.Trits;
import org.tercet.ir.z3.Z3Vector;

/**
 * Shows most parities of a dense diagonal, by a Gray-like walk on the device's edges.
 *
 * <p>It looks up the combinations of ever larger connected sets of wires in a table of the missing
 * parities, and makes the first that it finds. While many are missing, nearly every CX shows one.
 * The time is about linear in the 3<sup>N</sup> entries of the table.
 */
final class DenseWalk {

  /** A vector must fit in half an int, and the table of 3^N bits in a core's cache. */
  private static final int WIRES = 14;

  /** The walk needs at least one in this many of all vectors to be a parity of the task. */
  private static final int SPARSEST = 64;

  private final GatherCosts costs;
  private final int[] connectedSets;

  /** For a bit mask, the number with the same digits in base 3. */
  private final int[] ternary;

  private final BitSet missing = new BitSet();

  /** What each wire holds: the mask of its ones, and above it that of its twos. */
  private final int[] held;

  private final List<Integer> moves = new ArrayList<>();
  private int left;

  static boolean suits(Task task) {
    return task.wires() <= WIRES
        && (long) SPARSEST * task.parities().size() >= Trits.states(task.wires());
  }

  DenseWalk(Task task, GatherCosts costs) {
    this.costs = costs;
    ternary = new int[1 << task.wires()];
    Arrays.setAll(ternary, mask -> mask == 0 ? 0 : 3 * ternary[mask / 2] + mask % 2);
    connectedSets =
        IntStream.range(1, ternary.length)
            .filter(mask -> costs.of(mask) > 0 && costs.of(mask) == Integer.bitCount(mask) - 1)
            .boxed()
            .sorted(Comparator.comparingInt(Integer::bitCount))
            .mapToInt(mask -> mask)
            .toArray();
    held = IntStream.range(0, task.wires()).map(wire -> 1 << wire).toArray();
    for (Z3Vector parity : task.parities()) {
      missing.set(
          index(
              Arrays.stream(parity.support()).map(w -> 1 << (w + 16 * (parity.get(w) - 1))).sum()));
    }
    left = task.parities().size();
  }

  /** Returns moves that leave about {@code keep} parities, or more if none is in reach. */
  int[] walk(int keep) {
    boolean going = true;
    while (going && left > keep) {
      going = step() || leap();
    }
    return Ints.toArray(moves);
  }

  /** Makes a CX that shows a parity, if there is one: that after which its target offers most. */
  private boolean step() {
    int best = -1;
    int most = -1;
    for (int target = 0; target < held.length; target++) {
      for (long rest = costs.neighbors(target); rest != 0; rest &= rest - 1) {
        int control = Long.numberOfTrailingZeros(rest);
        for (int sign = 0; sign < 2; sign++) {
          int value = add(held[target], held[control], sign == 1);
          int offers = missing.get(index(value)) ? offers(target, value) : -1;
          if (offers > most) {
            most = offers;
            best = Moves.of(control, target, sign == 1);
          }
        }
      }
    }
    if (best >= 0) {
      make(best);
    }
    return best >= 0;
  }

  private int offers(int wire, int value) {
    int offers = 0;
    for (long rest = costs.neighbors(wire); rest != 0; rest &= rest - 1) {
      int other = held[Long.numberOfTrailingZeros(rest)];
      offers += missing.get(index(add(value, other, false))) ? 1 : 0;
      offers += missing.get(index(add(value, other, true))) ? 1 : 0;
    }
    return offers;
  }

  /** Shows a parity that is a combination of the fewest connected wires, if there is one. */
  private boolean leap() {
    for (int set : connectedSets) {
      int negated = findSigns(set & (set - 1), held[Integer.numberOfTrailingZeros(set)]);
      if (negated >= 0) {
        gather(set, negated);
        return true;
      }
    }
    return false;
  }

  /** Returns which of the wires to subtract from a sum to get a missing parity, or -1. */
  private int findSigns(int wires, int sum) {
    if (wires == 0) {
      return missing.get(index(sum)) ? 0 : -1;
    }
    int wire = Integer.numberOfTrailingZeros(wires);
    int added = findSigns(wires & (wires - 1), add(sum, held[wire], false));
    return added >= 0
        ? added
        : findSigns(wires & (wires - 1), add(sum, held[wire], true)) | 1 << wire;
  }

  private void gather(int set, int negated) {
    for (int rest = set, wire = 0; costs.of(rest) > 0; wire = (wire + 1) % held.length) {
      int others = rest & ~(1 << wire);
      if (others != rest && costs.of(others) < costs.of(rest)) {
        int target = Long.numberOfTrailingZeros(costs.neighbors(wire) & others);
        make(Moves.of(wire, target, (negated >> wire & 1) != (negated >> target & 1)));
        rest = others;
      }
    }
  }

  private void make(int move) {
    int target = Moves.target(move);
    held[target] = add(held[target], held[Moves.control(move)], Moves.subtracts(move));
    left -= missing.get(index(held[target])) ? 1 : 0;
    missing.clear(index(held[target]));
    moves.add(move);
  }

  private static int add(int vector, int other, boolean subtract) {
    int addend = subtract ? negative(other) : other;
    int either = vector | negative(addend);
    return negative(vector | addend) ^ either ^ negative(either);
  }

  private static int negative(int vector) {
    return Integer.rotateLeft(vector, 16);
  }

  /** Returns one index for a vector and its negative. */
  private int index(int vector) {
    int ones = ternary[vector & 0xFFFF];
    int twos = ternary[vector >>> 16];
    return ones + twos + Math.min(ones, twos);
  }
}
