package org.tercet.routing.swap;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tercet.routing.Device;
import org.tercet.routing.graph.LightPaths;
import org.tercet.routing.graph.Weights;

/**
 * A device's neighbours and distances as plain tables, for the inner loops of a search. Prices are
 * in gates on a typical edge.
 *
 * @param prices of one gate on each pair of places; empty without error rates
 * @param distance the edges on the lightest path, which without error rates is the shortest
 * @param remoteness the distance, stretched by poor edges and shrunk by good ones
 */
record DistanceTable(
    float[][] prices, int[][] neighbors, short[][] distance, float[][] remoteness) {
  /** The most wires for which the tables are built. */
  static final int WIDEST = 4_096;

  /** The most steps that are tried to find the lightest paths. Past it, the shortest serve. */
  private static final long MOST_STEPS = 20_000_000;

  /** Prices are rounded to one part in this many. Of equal paths, the shortest is taken. */
  private static final double GRAIN = WIDEST;

  static DistanceTable of(Device device) {
    int size = device.size();
    boolean weighs = device.hasEdgeErrors() && 2 * device.edgeCount() * size <= MOST_STEPS;
    DistanceTable table =
        new DistanceTable(
            prices(device),
            IntStream.range(0, size).mapToObj(device::neighbors).toArray(int[][]::new),
            new short[size][size],
            new float[size][size]);
    for (int from = 0; from < size; from++) {
      if (weighs) {
        table.weighFrom(device, from);
      } else {
        for (int to = 0; to < size; to++) {
          table.distance[from][to] = (short) device.distance(from, to);
          table.remoteness[from][to] = table.distance[from][to];
        }
      }
    }
    return table;
  }

  private static float[][] prices(Device device) {
    double typical = Weights.typical(device);
    float[][] prices = new float[device.hasEdgeErrors() ? device.size() : 0][device.size()];
    for (int a = 0; a < prices.length; a++) {
      Arrays.fill(prices[a], Float.POSITIVE_INFINITY);
      for (int b : device.neighbors(a)) {
        prices[a][b] = (float) (Weights.of(device, a, b) / typical);
      }
    }
    return prices;
  }

  /** A step that brings two wires closer takes about two gates, and the gate itself one. */
  private void weighFrom(Device device, int from) {
    // Whole weights add up exactly, so the lightest path is the same from both of its ends.
    LightPaths search =
        new LightPaths(
            device, (a, b) -> GRAIN * Math.rint(GRAIN * Math.min(price(a, b), GRAIN)) + 1);
    search.addSource(from);
    for (LightPaths.Way way : search.ways().skip(1).toList()) {
      int to = way.wire();
      double path = way.weight() / GRAIN / GRAIN;
      double gates = Math.min(price(from, to), (2 - 1.0 / way.steps()) * path);
      distance[to][from] = (short) way.steps();
      remoteness[to][from] = (float) ((gates + 1) / 2);
    }
  }

  int size() {
    return neighbors.length;
  }

  /** Returns the price of one gate on two places, which is infinite if they have no edge. */
  double price(int a, int b) {
    return prices.length > 0 ? prices[a][b] : distance[a][b] == 1 ? 1 : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the place over which a bridge between two others is cheapest, or -1 if there is none.
   */
  int middle(int a, int b) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int middle : neighbors[a]) {
      double price = bridgePrice(a, middle, b);
      if (price < least) {
        least = price;
        best = middle;
      }
    }
    return best;
  }

  /** A CX across one wire takes two gates on each edge. */
  double bridgePrice(int a, int middle, int b) {
    return 2 * (price(a, middle) + price(middle, b));
  }
}
