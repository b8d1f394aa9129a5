package org.tercet.synthesis.network;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.tercet.routing.CostModel;

/**
 * How a {@link ParityBeam} judges what is left to do. No one setting suits every task; those here
 * were among the best in random trials on dense and sparse terms.
 *
 * @param power a parity that is c gates away counts about c to this power
 * @param nearestWeight how much the soft minimum of the parities' costs counts beside their sum
 * @param reward what showing a parity is worth, or {@link #inStages} what a gate costs
 * @param mapWeight how much the rows of the map count once every parity has been shown
 * @param mapHorizon the number of parities left at which they count half as much
 * @param mapPower as {@code power}, for the rows of the map
 * @param slack a gate must help a parity that is at most this much further away than the nearest
 * @param depthWeight what each layer on each wire costs
 */
record BeamWeights(
    double power,
    double nearestWeight,
    double reward,
    double mapWeight,
    double mapHorizon,
    double mapPower,
    int slack,
    double depthWeight) {
  /** Scores are integers, in this fraction of 1. */
  static final int UNIT = 1024;

  /** The slack that allows a gate even if it helps no parity. */
  static final int ANY_GATE = 1000;

  /** The slack of a search {@link #inStages}, in which the reward is the price of a gate. */
  static final int STAGES = -1;

  /** A parity's score has the term of the sum in these low bits, and of the soft minimum above. */
  private static final int SUM_BITS = 28;

  /** The soft minimum's term for a parity one gate away. */
  private static final double SOFT_UNIT = 1 << 23;

  /** Where depth counts, a layer on three wires is worth a CX. Elsewhere it only breaks ties. */
  private static final double LAYER_FOR_DEPTH = 0.3;

  private static final double LAYER_FOR_TIES = 0.002;

  /** Keeps the sum over the most parities that a beam holds within its bits. */
  private static final double MOST_REWARD = 64;

  /** Returns the setting for a beam of one state: it heads straight for the nearest parity. */
  static BeamWeights usual(CostModel model) {
    return new BeamWeights(-0.3, 2, 10, 0.4, 20, 0.3, 0, depthWeight(model));
  }

  /** Returns settings that differ widely. */
  static List<BeamWeights> assorted(CostModel model) {
    double depth = depthWeight(model);
    return List.of(
        // In stages: near parities first; the map early; the map above all; all parities alike.
        new BeamWeights(-0.4, 2.5, 1.2, 0.25, 20, 0, STAGES, depth),
        new BeamWeights(0.5, 2, 3, 0.3, 200, 1, STAGES, depth),
        new BeamWeights(0.5, 3.8, 4.1, 0.95, 180, 1, STAGES, depth),
        new BeamWeights(0.5, 0.3, 1.5, 0.5, 100, 0.7, STAGES, depth),
        // By gate count: the map late; a detour for the second nearest parity.
        new BeamWeights(0.1, 1.5, 4, 0.8, 12, 0.4, 0, depth),
        new BeamWeights(-0.7, 0.7, 4, 0.45, 30, 0.5, 1, depth));
  }

  /** Returns the setting for short networks, in which the map matters as much as the parities. */
  static BeamWeights forWindows(CostModel model) {
    return new BeamWeights(0.5, 0.2, 1.3, 0.5, 80, 0.7, ANY_GATE, depthWeight(model));
  }

  private static double depthWeight(CostModel model) {
    return model.ranksByDepth() ? LAYER_FOR_DEPTH : LAYER_FOR_TIES;
  }

  /** Returns whether states compete only with those that have made as much progress. */
  boolean inStages() {
    return slack == STAGES;
  }

  BeamWeights withoutMap() {
    return new BeamWeights(
        power, nearestWeight, reward, 0, mapHorizon, mapPower, slack, depthWeight);
  }

  /** Returns random weights near these. */
  BeamWeights varied(SplittableRandom random, double spread) {
    DoubleSupplier noise = () -> spread * random.nextDouble(-1, 1);
    return new BeamWeights(
        Math.min(0.8, power + 0.4 * noise.getAsDouble()),
        nearestWeight * StrictMath.exp(0.7 * noise.getAsDouble()),
        reward * StrictMath.exp(0.6 * noise.getAsDouble()),
        mapWeight * StrictMath.exp(0.8 * noise.getAsDouble()),
        mapHorizon * StrictMath.exp(noise.getAsDouble()),
        Math.min(1, mapPower + 0.3 * noise.getAsDouble()),
        slack,
        depthWeight * StrictMath.exp(noise.getAsDouble()));
  }

  BeamWeights halfwayTo(BeamWeights other) {
    return new BeamWeights(
        (power + other.power) / 2,
        Math.sqrt(nearestWeight * other.nearestWeight),
        Math.sqrt(reward * other.reward),
        Math.sqrt(mapWeight * other.mapWeight),
        Math.sqrt(mapHorizon * other.mapHorizon),
        (mapPower + other.mapPower) / 2,
        slack,
        Math.sqrt(depthWeight * other.depthWeight));
  }

  /** Returns the score of a parity for each cost below the limit. {@link #judge} reads a sum. */
  long[] parityScores(int limit) {
    long[] scores = new long[limit];
    for (int cost = 1; cost < limit; cost++) {
      long soft = (long) Math.ceil(SOFT_UNIT / cost / cost / cost / cost);
      scores[cost] =
          (soft << SUM_BITS)
              + (long)
                  (UNIT * ((inStages() ? 1 : Math.min(reward, MOST_REWARD)) + boxCox(cost, power)));
    }
    return scores;
  }

  /** Returns the worth of a sum of parities' scores. The soft minimum is (Σc⁻⁴)^(−1/4). */
  double judge(long sum) {
    return sum == 0
        ? 0
        : (sum & ((1 << SUM_BITS) - 1))
            + UNIT
                * nearestWeight
                * Math.sqrt(Math.sqrt(SOFT_UNIT / Math.max(1, sum >>> SUM_BITS)));
  }

  /** Returns the score of a row of the map for each cost below the limit. */
  long[] rowScores(int limit) {
    long[] scores = new long[limit];
    Arrays.setAll(scores, cost -> (long) (UNIT * boxCox(cost + 1, mapPower)));
    return scores;
  }

  double mapWeightAt(int paritiesLeft) {
    return mapWeight / (1 + paritiesLeft / mapHorizon);
  }

  /** Returns x to a power, shifted and scaled to have value 0 and slope 1 at x = 1. */
  private static double boxCox(int x, double power) {
    return Math.abs(power) < 1e-6 ? StrictMath.log(x) : (StrictMath.pow(x, power) - 1) / power;
  }
}
