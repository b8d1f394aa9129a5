package org.tercet.routing.linear;

import static org.tercet.routing.linear.PartialMap.DUAL;
import static org.tercet.routing.linear.PartialMap.MAP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the best moves from states, on one thread.
 *
 * <p>The cost of a line is the CX that would clear it along Steiner trees, in the map and in the
 * dual. A score sums a concave function of these, so that nearly finished lines get finished. A
 * step flips entries on one wire of each matrix, so the effect of each flip is measured only once.
 */
final class Scorer {
  /** The most moves from one state, which keeps a beam varied. */
  private static final int MOVES_KEPT = 8;

  /** On this few wires, a beam has room to clear the pivot in both matrices at once. */
  private static final int JOINT_WIRES = 16;

  /** The weight of the pivot's cost in the matrix whose turn comes second, and may yet change. */
  private static final double TRAILING = 0.8;

  /** The difference in CX below which two next pivots count as about equally good. */
  private static final double SOFTNESS = 4;

  /** What lines of each cost add to a score. */
  static final class Weights {
    final BeamSettings settings;
    final float[] descent;
    final float[] others;

    /** The terms of a soft minimum. */
    final double[] soft;

    Weights(BeamSettings settings, int size) {
      this.settings = settings;
      descent = new float[4 * size];
      others = new float[4 * size];
      soft = new double[4 * size];
      for (int cost = 0; cost < soft.length; cost++) {
        descent[cost] = (float) concave(cost, settings.descentPower());
        others[cost] = (float) (settings.others() * concave(cost, 0.5));
        soft[cost] = StrictMath.exp(-cost / SOFTNESS);
      }
    }

    private static double concave(int cost, double power) {
      double x = 1 + cost / 2.0;
      return power == 0 ? StrictMath.log(x) : (StrictMath.pow(x, power) - 1) / power;
    }
  }

  private final WireMasks device;
  private final WireMasks.Trees trees;
  private final Weights weights;
  private final BeamSettings settings;
  private final int size;
  private final long seed;
  private final int lookupWork;

  /** By matrix and line: the costs of the lines that steps cross, and of those that they add. */
  private final int[] crossed;

  private final int[] added;

  /** By matrix, wire and crossed line: what a flip adds to the cost, and whether that is known. */
  private final byte[] change;

  private final long[] known;
  private final Move[] best = new Move[MOVES_KEPT];
  private int found;

  final List<Move> moves = new ArrayList<>();

  /** Counts the same whatever the cache of trees holds. */
  long work;

  Scorer(WireMasks device, Weights weights, long seed) {
    this.device = device;
    this.trees = device.new Trees();
    this.weights = weights;
    this.settings = weights.settings;
    this.size = device.size;
    this.seed = seed;
    // Larger devices miss the cache of trees more often, and grow larger ones.
    lookupWork = device.complete ? 8 : 12 + size * size / 24;
    crossed = new int[2 * size];
    added = new int[2 * size];
    change = new byte[2 * size * size];
    known = new long[2 * size];
  }

  /** Adds the best pivots of a state that has none to the moves. */
  void choosePivots(PartialMap state) {
    trees.confineTo(state.wires);
    long roots = trees.removable();
    for (int side = firstSide(); side <= Addition.COLUMNS; side++) {
      measure(state, side);
      long next = settings.freeOutput() ? state.lines : roots;
      float all = sum(weights.others, crossed, state.lines);
      for (long lines = next; lines != 0; lines &= lines - 1) {
        int line = Long.numberOfTrailingZeros(lines);
        double rest =
            all - weights.others[cost(crossed, line)] + softMinimum(softSum(next & ~(1L << line)));
        for (long ends = settings.freeOutput() ? roots : 1L << line; ends != 0; ends &= ends - 1) {
          int root = Long.numberOfTrailingZeros(ends);
          int inMap = pivotCost(state, side, MAP, line, root, 0);
          int inDual = pivotCost(state, side, DUAL, line, root, 0);
          for (int leading = MAP; leading <= DUAL; leading++) {
            double cost = leading == MAP ? inMap + TRAILING * inDual : inDual + TRAILING * inMap;
            float score =
                (float)
                    (state.gates
                        + cost
                        + rest
                        + shape(state, root)
                        + settings.layers() * state.load);
            if (admits(score)) {
              long hash = state.hash ^ aim(state, side, line, root, leading);
              offer(
                  new Move(
                      state, side, line, root, -leading, score + jitter(hash), hash, cost == 0));
            }
          }
        }
      }
    }
    flush();
  }

  /** Adds the best steps that clear the pivot, and never set it back in the leading matrix. */
  void advancePivot(PartialMap state) {
    int side = state.side;
    int pivot = state.pivot;
    long lines = state.lines & ~(1L << pivot);
    trees.confineTo(state.wires & ~(1L << state.root));
    long next = settings.freeOutput() ? lines : trees.removable();
    trees.confineTo(state.wires);
    measure(state, side);
    float others = sum(weights.others, crossed, lines);
    double soft = softSum(next);
    others += shape(state, state.root);
    long aim = aim(state, side, pivot, state.root, state.leading);
    int inMap = pivotCost(state, side, MAP, pivot, state.root, 0);
    int inDual = pivotCost(state, side, DUAL, pivot, state.root, 0);
    boolean mayTrail =
        (state.leading == MAP ? inMap : inDual) == 0 || Long.bitCount(state.wires) <= JOINT_WIRES;
    for (long targets = state.wires; targets != 0; targets &= targets - 1) {
      int target = Long.numberOfTrailingZeros(targets);
      for (long sources = device.neighbors(target) & state.wires;
          sources != 0;
          sources &= sources - 1) {
        int source = Long.numberOfTrailingZeros(sources);
        for (int factor = 1; factor <= 2; factor++) {
          long mapFlips = state.flips(side, MAP, source, target, factor);
          long dualFlips = state.flips(side, DUAL, target, source, 3 - factor);
          work += 10;
          int mapAfter =
              (mapFlips >>> pivot & 1) == 0
                  ? inMap
                  : pivotCost(state, side, MAP, pivot, state.root, 1L << target);
          int dualAfter =
              (dualFlips >>> pivot & 1) == 0
                  ? inDual
                  : pivotCost(state, side, DUAL, pivot, state.root, 1L << source);
          int first = state.leading == MAP ? mapAfter - inMap : dualAfter - inDual;
          int second = mapAfter + dualAfter - inMap - inDual - first;
          if (first > 0 || (first == 0 && (second >= 0 || !mayTrail))) {
            continue;
          }
          double cost =
              state.leading == MAP
                  ? mapAfter + TRAILING * dualAfter
                  : dualAfter + TRAILING * mapAfter;
          learn(state, side, MAP, target, mapFlips & lines);
          learn(state, side, DUAL, source, dualFlips & lines);
          float othersAfter = others;
          double softAfter = soft;
          for (long rest = (mapFlips | dualFlips) & lines; rest != 0; rest &= rest - 1) {
            int line = Long.numberOfTrailingZeros(rest);
            int before = cost(crossed, line);
            int after = before + change(line, source, target, mapFlips, dualFlips);
            othersAfter += weights.others[after] - weights.others[before];
            softAfter += (next >>> line & 1) * (weights.soft[after] - weights.soft[before]);
          }

          float score =
              (float)
                  (state.gates
                      + 1
                      + cost
                      + othersAfter
                      + softMinimum(softAfter)
                      + settings.layers() * state.loadAfter(side, source, target));
          if (admits(score)) {
            long hash = state.hashAfter(side, source, target, factor) ^ aim;
            offer(
                new Move(
                    state, side, source, target, factor, score + jitter(hash), hash, cost == 0));
          }
        }
      }
    }
    flush();
  }

  /** Adds the best of all steps, on either side. */
  void descend(PartialMap state) {
    trees.confineTo(state.wires);
    float[] weight = weights.descent;
    for (int side = firstSide(); side <= Addition.COLUMNS; side++) {
      int total = measure(state, side);
      measureAdded(state, side);
      float now = sum(weight, crossed, state.lines) + sum(weight, added, state.wires);
      for (long targets = state.wires; targets != 0; targets &= targets - 1) {
        int target = Long.numberOfTrailingZeros(targets);
        for (long sources = device.neighbors(target) & state.wires;
            sources != 0;
            sources &= sources - 1) {
          int source = Long.numberOfTrailingZeros(sources);
          work += 10;
          if (cost(added, source) == 0 && cost(added, target) == 0) {
            continue;
          }
          for (int factor = 1; factor <= 2; factor++) {
            long mapFlips = state.flips(side, MAP, source, target, factor);
            long dualFlips = state.flips(side, DUAL, target, source, 3 - factor);
            learn(state, side, MAP, target, mapFlips);
            learn(state, side, DUAL, source, dualFlips);
            float score = now + (float) settings.layers() * state.loadAfter(side, source, target);
            int left = total;
            for (long rest = mapFlips | dualFlips; rest != 0; rest &= rest - 1) {
              int line = Long.numberOfTrailingZeros(rest);
              int before = cost(crossed, line);
              int more = change(line, source, target, mapFlips, dualFlips);
              score += weight[before + more] - weight[before];
              left += more;
            }
            score += addedChange(weight, state, side, MAP, target, mapFlips);
            score += addedChange(weight, state, side, DUAL, source, dualFlips);
            if (left == 0 || admits(score)) {
              long hash = state.hashAfter(side, source, target, factor);
              score += left == 0 ? -size * size : jitter(hash);
              offer(new Move(state, side, source, target, factor, score, hash, left == 0));
            }
          }
        }
      }
    }
    flush();
  }

  boolean isReduced(PartialMap state) {
    trees.confineTo(state.wires);
    return measure(state, Addition.COLUMNS) == 0;
  }

  /** Rows that may end anywhere belong to no wire, so they cannot be added to each other. */
  private int firstSide() {
    return settings.freeOutput() ? Addition.COLUMNS : Addition.ROWS;
  }

  /** Finds the costs of the lines that steps cross, and returns their sum. */
  private int measure(PartialMap state, int side) {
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

  private void measureAdded(PartialMap state, int side) {
    for (int matrix = MAP; matrix <= DUAL; matrix++) {
      for (long rest = state.wires; rest != 0; rest &= rest - 1) {
        int wire = Long.numberOfTrailingZeros(rest);
        added[matrix * size + wire] = addedCost(state.support(side, matrix, wire), wire);
      }
    }
  }

  private int clearingCost(long support, long root) {
    work += lookupWork;
    return trees.clearingCost(support, root);
  }

  private int crossedCost(long support, int line) {
    return clearingCost(support, settings.freeOutput() ? 0 : 1L << line);
  }

  private int addedCost(long support, int wire) {
    return settings.freeOutput() ? Long.bitCount(support) - 1 : clearingCost(support, 1L << wire);
  }

  private int pivotCost(PartialMap state, int side, int matrix, int line, int root, long flip) {
    return clearingCost(state.support(1 - side, matrix, line) ^ flip, 1L << root);
  }

  private int cost(int[] costs, int line) {
    return costs[line] + costs[size + line];
  }

  private void learn(PartialMap state, int side, int matrix, int wire, long lines) {
    int at = matrix * size + wire;
    for (long rest = lines & ~known[at]; rest != 0; rest &= rest - 1) {
      int line = Long.numberOfTrailingZeros(rest);
      long support = state.support(1 - side, matrix, line) ^ 1L << wire;
      change[at * size + line] =
          (byte) (crossedCost(support, line) - crossed[matrix * size + line]);
    }
    known[at] |= lines;
    work += 15 + 3 * Long.bitCount(lines);
  }

  private int change(int line, int source, int target, long mapFlips, long dualFlips) {
    return (int) (mapFlips >>> line & 1) * change[target * size + line]
        + (int) (dualFlips >>> line & 1) * change[(size + source) * size + line];
  }

  private float addedChange(
      float[] weight, PartialMap state, int side, int matrix, int wire, long flips) {
    int before = cost(added, wire);
    int more =
        addedCost(state.support(side, matrix, wire) ^ flips, wire) - added[matrix * size + wire];
    return weight[before + more] - weight[before];
  }

  private float sum(float[] weight, int[] costs, long lines) {
    float sum = 0;
    for (long rest = lines; rest != 0; rest &= rest - 1) {
      sum += weight[cost(costs, Long.numberOfTrailingZeros(rest))];
    }
    return sum;
  }

  private double softSum(long lines) {
    double sum = 0;
    for (long rest = lines; rest != 0; rest &= rest - 1) {
      sum += weights.soft[cost(crossed, Long.numberOfTrailingZeros(rest))];
    }
    return sum;
  }

  /** Reads a logarithm off the bits of a double, which is quick and the same on every machine. */
  private double softMinimum(double softSum) {
    double log2 = Double.doubleToRawLongBits(Math.max(softSum, 1e-60)) * 0x1p-52 - 1023;
    return -settings.next() * SOFTNESS * 0.693 * log2;
  }

  /** Charges for leaving a stringy region, on which every later pivot costs more. */
  private float shape(PartialMap state, int root) {
    work += 10;
    return (float) settings.shape()
        * trees.spread(state.wires & ~(1L << root))
        / (2 * Long.bitCount(state.wires));
  }

  private static long aim(PartialMap state, int side, int line, int root, int leading) {
    return WireMasks.mix(
        WireMasks.mix(state.wires) + (leading << 13 | side << 12 | line << 6 | root));
  }

  /** Breaks ties by the seed. */
  private float jitter(long hash) {
    return (WireMasks.mix(hash ^ seed) >>> 56) * 0x1p-15f;
  }

  private boolean admits(float score) {
    return found < best.length || score < best[found - 1].score();
  }

  private void offer(Move move) {
    work += 40;
    int at = found < best.length ? found++ : found - 1;
    for (; at > 0 && move.score() < best[at - 1].score(); at--) {
      best[at] = best[at - 1];
    }
    best[at] = move;
  }

  private void flush() {
    for (int i = 0; i < found; i++) {
      moves.add(best[i]);
    }
    work += 300 + 20 * size + 120 * found;
    found = 0;
  }
}
