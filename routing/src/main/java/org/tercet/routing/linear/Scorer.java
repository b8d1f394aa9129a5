package org.tercet.routing.linear;

import static org.tercet.routing.linear.PartialMap.DUAL;
import static org.tercet.routing.linear.PartialMap.MAP;

import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Finds the best moves from states, on one thread.
 *
 * <p>A score sums a concave function of the {@link LineCosts}, so that nearly finished lines get
 * finished.
 */
final class Scorer {
  /** On this few wires, a beam has room to clear the pivot in both matrices at once. */
  private static final int JOINT_WIRES = 16;

  /** The weight of the pivot's cost in the matrix whose turn comes second, and may yet change. */
  private static final double TRAILING = 0.8;

  /** The difference in CX below which two next pivots count as about equally good. */
  private static final double SOFTNESS = 4;

  /** The work of looking at a step, and of copying a state. */
  private static final int WORK_PER_TRY = 10;

  private static final int WORK_PER_STATE = 300;
  private static final int WORK_PER_STATE_WIRE = 20;
  private static final double LN_2 = 0.693;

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
        others[cost] = (float) (settings.otherLinesWeight() * concave(cost, 0.5));
        soft[cost] = StrictMath.exp(-cost / SOFTNESS);
      }
    }

    private static double concave(int cost, double power) {
      double x = 1 + cost / 2.0;
      return power == 0 ? StrictMath.log(x) : (StrictMath.pow(x, power) - 1) / power;
    }
  }

  private final WireMasks device;
  private final Weights weights;
  private final BeamSettings settings;
  private final long seed;
  private final LineCosts costs;
  private final Shortlist best = new Shortlist();
  private long work;

  Scorer(WireMasks device, Weights weights, long seed) {
    this.device = device;
    this.weights = weights;
    this.settings = weights.settings;
    this.seed = seed;
    costs = new LineCosts(device, settings.freeOutput());
  }

  List<Move> moves() {
    return best.moves;
  }

  long work() {
    return work + costs.work + best.work;
  }

  /** Adds the best pivots of a state that has none to the moves. */
  void choosePivots(PartialMap state) {
    costs.trees.confineTo(state.wires);
    long roots = costs.trees.removable();
    for (int side = firstSide(); side <= Addition.COLUMNS; side++) {
      costs.measureCrossed(state, side);
      long next = settings.freeOutput() ? state.lines : roots;
      float all = sum(weights.others, costs::crossed, state.lines);
      for (long lines = next; lines != 0; lines &= lines - 1) {
        int line = Long.numberOfTrailingZeros(lines);
        double rest =
            all - weights.others[costs.crossed(line)] + softMinimum(softSum(next & ~(1L << line)));
        for (long ends = settings.freeOutput() ? roots : 1L << line; ends != 0; ends &= ends - 1) {
          int root = Long.numberOfTrailingZeros(ends);
          int inMap = costs.ofPivot(state, side, MAP, line, root, 0);
          int inDual = costs.ofPivot(state, side, DUAL, line, root, 0);
          for (int leading = MAP; leading <= DUAL; leading++) {
            double cost = leading == MAP ? inMap + TRAILING * inDual : inDual + TRAILING * inMap;
            float score =
                (float)
                    (state.gates
                        + cost
                        + rest
                        + shape(state, root)
                        + settings.layerWeight() * state.load);
            if (best.admits(score)) {
              long hash = state.hash ^ aim(state, side, line, root, leading);
              best.offer(
                  new Move(
                      state, side, line, root, -leading, score + jitter(hash), hash, cost == 0));
            }
          }
        }
      }
    }
    endState();
  }

  /** Adds the best steps that clear the pivot, and never set it back in the leading matrix. */
  void advancePivot(PartialMap state) {
    int side = state.side;
    int pivot = state.pivot;
    long lines = state.lines & ~(1L << pivot);
    costs.trees.confineTo(state.wires & ~(1L << state.root));
    long next = settings.freeOutput() ? lines : costs.trees.removable();
    costs.trees.confineTo(state.wires);
    costs.measureCrossed(state, side);
    float others = sum(weights.others, costs::crossed, lines);
    double soft = softSum(next);
    others += shape(state, state.root);
    long aim = aim(state, side, pivot, state.root, state.leading);
    int inMap = costs.ofPivot(state, side, MAP, pivot, state.root, 0);
    int inDual = costs.ofPivot(state, side, DUAL, pivot, state.root, 0);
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
          work += WORK_PER_TRY;
          int mapAfter =
              (mapFlips >>> pivot & 1) == 0
                  ? inMap
                  : costs.ofPivot(state, side, MAP, pivot, state.root, 1L << target);
          int dualAfter =
              (dualFlips >>> pivot & 1) == 0
                  ? inDual
                  : costs.ofPivot(state, side, DUAL, pivot, state.root, 1L << source);
          int first = state.leading == MAP ? mapAfter - inMap : dualAfter - inDual;
          int second = mapAfter + dualAfter - inMap - inDual - first;
          if (first > 0 || (first == 0 && (second >= 0 || !mayTrail))) {
            continue;
          }
          double cost =
              state.leading == MAP
                  ? mapAfter + TRAILING * dualAfter
                  : dualAfter + TRAILING * mapAfter;
          costs.measureFlips(state, side, MAP, target, mapFlips & lines);
          costs.measureFlips(state, side, DUAL, source, dualFlips & lines);
          float othersAfter = others;
          double softAfter = soft;
          for (long rest = (mapFlips | dualFlips) & lines; rest != 0; rest &= rest - 1) {
            int line = Long.numberOfTrailingZeros(rest);
            int before = costs.crossed(line);
            int after = before + costs.crossedChange(line, source, target, mapFlips, dualFlips);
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
                      + settings.layerWeight() * state.loadAfter(side, source, target));
          if (best.admits(score)) {
            long hash = state.hashAfter(side, source, target, factor) ^ aim;
            best.offer(
                new Move(
                    state, side, source, target, factor, score + jitter(hash), hash, cost == 0));
          }
        }
      }
    }
    endState();
  }

  /** Adds the best of all steps, on either side. */
  void descend(PartialMap state) {
    costs.trees.confineTo(state.wires);
    float[] weight = weights.descent;
    for (int side = firstSide(); side <= Addition.COLUMNS; side++) {
      int total = costs.measureCrossed(state, side);
      costs.measureAdded(state, side);
      float now = sum(weight, costs::crossed, state.lines) + sum(weight, costs::added, state.wires);
      for (long targets = state.wires; targets != 0; targets &= targets - 1) {
        int target = Long.numberOfTrailingZeros(targets);
        for (long sources = device.neighbors(target) & state.wires;
            sources != 0;
            sources &= sources - 1) {
          int source = Long.numberOfTrailingZeros(sources);
          work += WORK_PER_TRY;
          if (costs.added(source) == 0 && costs.added(target) == 0) {
            continue;
          }
          for (int factor = 1; factor <= 2; factor++) {
            long mapFlips = state.flips(side, MAP, source, target, factor);
            long dualFlips = state.flips(side, DUAL, target, source, 3 - factor);
            costs.measureFlips(state, side, MAP, target, mapFlips);
            costs.measureFlips(state, side, DUAL, source, dualFlips);
            float score =
                now + (float) settings.layerWeight() * state.loadAfter(side, source, target);
            int left = total;
            for (long rest = mapFlips | dualFlips; rest != 0; rest &= rest - 1) {
              int line = Long.numberOfTrailingZeros(rest);
              int before = costs.crossed(line);
              int more = costs.crossedChange(line, source, target, mapFlips, dualFlips);
              score += weight[before + more] - weight[before];
              left += more;
            }
            score += addedChange(state, side, MAP, target, mapFlips);
            score += addedChange(state, side, DUAL, source, dualFlips);
            if (left == 0 || best.admits(score)) {
              long hash = state.hashAfter(side, source, target, factor);
              score += left == 0 ? -device.size * device.size : jitter(hash);
              best.offer(new Move(state, side, source, target, factor, score, hash, left == 0));
            }
          }
        }
      }
    }
    endState();
  }

  boolean isReduced(PartialMap state) {
    costs.trees.confineTo(state.wires);
    return costs.measureCrossed(state, Addition.COLUMNS) == 0;
  }

  /** Rows that may end anywhere belong to no wire, so they cannot be added to each other. */
  private int firstSide() {
    return settings.freeOutput() ? Addition.COLUMNS : Addition.ROWS;
  }

  private static float sum(float[] weight, IntUnaryOperator cost, long lines) {
    float sum = 0;
    for (long rest = lines; rest != 0; rest &= rest - 1) {
      sum += weight[cost.applyAsInt(Long.numberOfTrailingZeros(rest))];
    }
    return sum;
  }

  private float addedChange(PartialMap state, int side, int matrix, int wire, long flips) {
    int before = costs.added(wire);
    int after = before + costs.addedChange(state, side, matrix, wire, flips);
    return weights.descent[after] - weights.descent[before];
  }

  private double softSum(long lines) {
    double sum = 0;
    for (long rest = lines; rest != 0; rest &= rest - 1) {
      sum += weights.soft[costs.crossed(Long.numberOfTrailingZeros(rest))];
    }
    return sum;
  }

  /** Reads a logarithm off the bits of a double, which is quick and the same on every machine. */
  private double softMinimum(double softSum) {
    double log2 = Double.doubleToRawLongBits(Math.max(softSum, 1e-60)) * 0x1p-52 - 1023;
    return -settings.nextPivotWeight() * SOFTNESS * LN_2 * log2;
  }

  /** Charges for leaving a stringy region, on which every later pivot costs more. */
  private float shape(PartialMap state, int root) {
    work += WORK_PER_TRY;
    return (float) settings.shapeWeight()
        * costs.trees.spread(state.wires & ~(1L << root))
        / (2 * Long.bitCount(state.wires));
  }

  private static long aim(PartialMap state, int side, int line, int root, int leading) {
    return WireMasks.mix(
        WireMasks.mix(state.wires) + (leading << 13 | side << 12 | line << 6 | root));
  }

  /** Breaks ties by the seed, with less than a hundredth of a CX. */
  private float jitter(long hash) {
    return (WireMasks.mix(hash ^ seed) >>> 56) * 0x1p-15f;
  }

  private void endState() {
    best.endState();
    work += WORK_PER_STATE + WORK_PER_STATE_WIRE * (long) device.size;
  }
}
