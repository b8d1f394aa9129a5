package org.tercet.routing.swap;

import java.util.stream.IntStream;
import org.tercet.routing.Device;

/** A device's neighbours and distances as plain tables, for the inner loops of a search. */
record DistanceTable(int[][] neighbors, short[][] distance) {
  /** The most wires for which the tables are built. */
  static final int WIDEST = 4_096;

  static DistanceTable of(Device device) {
    int size = device.size();
    short[][] distance = new short[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        distance[from][to] = (short) device.distance(from, to);
      }
    }
    return new DistanceTable(
        IntStream.range(0, size).mapToObj(device::neighbors).toArray(int[][]::new), distance);
  }

  int size() {
    return neighbors.length;
  }
}
