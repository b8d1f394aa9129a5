package org.tercet.routing.swap;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.tercet.ir.math.Permutations;

/**
 * Places wires so that those which attract each other are close: simulated annealing on the
 * weighted sum of distances, a quadratic assignment problem. A move costs the two wires' degrees.
 */
final class Annealer {

  /** A share of the first temperature, at which hardly any move uphill is taken. */
  private static final double FINAL_TEMPERATURE = 0.05;

  private static final int WORK_PER_MOVE = 60;
  private static final int WORK_PER_PARTNER = 4;

  private final DistanceTable table;
  private final int[][] partners;
  private final double[][] weights;
  private final int[] busy;

  Annealer(Interactions attraction, DistanceTable table) {
    this.table = table;
    partners = attraction.partners();
    weights = attraction.weights();
    busy = attraction.busy();
  }

  /** Returns the work past which a single run gains little. */
  long usefulWork() {
    return 20L * busy.length * busy.length * workPerMove();
  }

  private long workPerMove() {
    return WORK_PER_MOVE
        + 2L
            * WORK_PER_PARTNER
            * Arrays.stream(partners).mapToLong(own -> own.length).sum()
            / Math.max(1, busy.length);
  }

  /** Returns the weighted number of steps by which the pairs are further apart than neighbours. */
  double strain(int[] place) {
    double sum = 0;
    for (int wire : busy) {
      for (int i = 0; i < partners[wire].length; i++) {
        sum += weights[wire][i] * (table.remoteness()[place[wire]][place[partners[wire][i]]] - 1);
      }
    }
    return sum / 2;
  }

  /** Returns a place for each wire. */
  int[] anneal(long work, SplittableRandom random) {
    int[] place = Permutations.identity(table.size());
    int[] holder = place.clone();
    long moves = busy.length == 0 ? 0 : work / workPerMove();
    double temperature =
        Arrays.stream(weights).flatMapToDouble(Arrays::stream).sum() / Math.max(1, 2 * busy.length);
    double cooling = StrictMath.pow(FINAL_TEMPERATURE, 1.0 / Math.max(1, moves));
    for (long move = 0; move < moves; move++, temperature *= cooling) {
      int wire = busy[random.nextInt(busy.length)];
      int[] around =
          table
              .neighbors()[
              place[
                  random.nextInt(4) == 0
                      ? wire
                      : partners[wire][random.nextInt(partners[wire].length)]]];
      int from = place[wire];
      int to = around[random.nextInt(around.length)];
      int other = holder[to];
      double change = change(wire, other, from, to, place) + change(other, wire, to, from, place);
      if (change <= 0 || change < temperature * random.nextExponential()) {
        place[wire] = to;
        place[other] = from;
        holder[to] = wire;
        holder[from] = other;
      }
    }
    return place;
  }

  private double change(int wire, int exchangedWith, int from, int to, int[] place) {
    float[] before = table.remoteness()[from];
    float[] after = table.remoteness()[to];
    double change = 0;
    for (int i = 0; i < partners[wire].length; i++) {
      int partner = partners[wire][i];
      if (partner != exchangedWith) {
        change += weights[wire][i] * (after[place[partner]] - before[place[partner]]);
      }
    }
    return change;
  }
}
