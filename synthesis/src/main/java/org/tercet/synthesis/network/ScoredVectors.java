package org.tercet.synthesis.network;

import java.util.List;
import org.tercet.ir.z3.Z3Vector;

/** Vectors that are all to be gathered on single wires, and the sum of their scores. */
final class ScoredVectors {
  /**
   * What a vector scores.
   *
   * @param scores by cost
   * @param rooted whether vector i must end on wire i
   */
  record Scale(GatherCosts costs, long[] scores, boolean rooted) {
    int cost(int index, long mask) {
      return rooted ? costs.onto(mask, 1L << index) : costs.of(mask);
    }
  }

  final BitPlanes planes;
  private final Scale scale;
  private final long[] masks;
  private final char[] costs;
  private long score;

  ScoredVectors(List<Z3Vector> vectors, Scale scale) {
    this.scale = scale;
    planes = new BitPlanes(vectors, scale.costs.wires());
    masks = new long[vectors.size()];
    costs = new char[vectors.size()];
    for (int index = 0; index < masks.length; index++) {
      for (int wire : vectors.get(index).support()) {
        masks[index] |= 1L << wire;
      }
      costs[index] = (char) scale.cost(index, masks[index]);
      score += scale.scores[costs[index]];
    }
  }

  ScoredVectors(ScoredVectors other) {
    scale = other.scale;
    planes = new BitPlanes(other.planes);
    masks = other.masks.clone();
    costs = other.costs.clone();
    score = other.score;
  }

  long score() {
    return score;
  }

  /** Returns how the score changes if the chosen vectors of a word gain or lose a wire. */
  long change(int word, long chosen, int wire) {
    long[] scores = scale.scores;
    long change = 0;
    for (long rest = chosen; rest != 0; rest &= rest - 1) {
      int index = 64 * word + Long.numberOfTrailingZeros(rest);
      change += scores[scale.cost(index, masks[index] ^ 1L << wire)] - scores[costs[index]];
    }
    return change;
  }

  /**
   * Adds the entries at one wire to those at another, or subtracts them.
   *
   * @return a vector that this has gathered, or -1
   */
  int add(int from, int to, boolean subtract) {
    int gathered = -1;
    for (int word = 0; word < planes.words(); word++) {
      long changed = planes.filled(from, to, word) | planes.cancelled(from, to, subtract, word);
      for (; changed != 0; changed &= changed - 1) {
        int index = 64 * word + Long.numberOfTrailingZeros(changed);
        masks[index] ^= 1L << to;
        int cost = scale.cost(index, masks[index]);
        score += scale.scores[cost] - scale.scores[costs[index]];
        costs[index] = (char) cost;
        gathered = cost == 0 ? index : gathered;
      }
    }
    planes.add(from, to, subtract);
    return gathered;
  }

  /** Returns the least cost of a vector that has not been gathered, if there is one. */
  int nearest() {
    int nearest = Character.MAX_VALUE;
    for (char cost : costs) {
      // As a char, a cost of 0 less one is too large to count.
      nearest = Math.min(nearest, (char) (cost - 1));
    }
    return nearest + 1;
  }

  long scoreOf(int cost) {
    return scale.scores[cost];
  }

  /** Forgets a vector that has been gathered. */
  void drop(int index) {
    planes.clear(index, Long.numberOfTrailingZeros(masks[index]));
  }

  /**
   * Returns the parity steps that bring some near vector nearer. Entry {@code 2 * to} has a bit for
   * each wire that may be added to {@code to}, and the next entry for each that may be subtracted.
   *
   * @param farthest the highest cost of a near vector
   */
  long[] helpfulSteps(int farthest) {
    GatherCosts device = scale.costs;
    long[] steps = new long[2 * device.wires()];
    for (int index = 0; index < costs.length; index++) {
      if (costs[index] == 0 || costs[index] > farthest) {
        continue;
      }
      long mask = masks[index];
      long ones = 0;
      for (long rest = mask; rest != 0; rest &= rest - 1) {
        int wire = Long.numberOfTrailingZeros(rest);
        ones |= (planes.ones(wire, index / 64) >>> index & 1) << wire;
      }
      boolean connected = costs[index] == Long.bitCount(mask) - 1;
      long wires = connected ? mask : (1L << device.wires()) - 1;
      for (; wires != 0; wires &= wires - 1) {
        int to = Long.numberOfTrailingZeros(wires);
        long from = device.neighbors(to) & mask;
        if (from != 0 && device.of(mask ^ 1L << to) < costs[index]) {
          boolean fills = (mask >>> to & 1) == 0;
          long alike = (ones >>> to & 1) == 0 ? ~ones : ones;
          steps[2 * to] |= fills ? from : from & ~alike;
          steps[2 * to + 1] |= fills ? from : from & alike;
        }
      }
    }
    return steps;
  }
}
