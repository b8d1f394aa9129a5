package org.tercet.routing.graph;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;
import org.tercet.ir.math.Permutations;
import org.tercet.routing.Calibration;
import org.tercet.routing.Device;

/** The edges of a device as searches weigh them. Without error rates, all weigh the same. */
public final class Weights {
  /** A perfect edge still weighs something, so that of two perfect ways the shorter wins. */
  private static final double LEAST = 1e-6;

  private Weights() {}

  /** Returns the weight of an edge: its error where that is small, and far more near 1. */
  public static double of(Device device, int a, int b) {
    double error = device.error(a, b);
    return LEAST + error / (1 - error);
  }

  /** Returns the median weight. */
  public static double typical(Device device) {
    if (!device.hasEdgeErrors()) {
      return LEAST;
    }
    double[] all = edges(device).mapToDouble(e -> of(device, e[0], e[1])).sorted().toArray();
    return all[(all.length - 1) / 2];
  }

  /** Returns the least weight. */
  public static double lightest(Device device) {
    return device.hasEdgeErrors()
        ? edges(device).mapToDouble(e -> of(device, e[0], e[1])).min().orElseThrow()
        : LEAST;
  }

  /** Returns each edge once, with its lower wire first. */
  public static Stream<int[]> edges(Device device) {
    return IntStream.range(0, device.size())
        .boxed()
        .flatMap(
            a ->
                Arrays.stream(device.neighbors(a))
                    .filter(b -> a < b)
                    .mapToObj(b -> new int[] {a, b}));
  }

  /**
   * Returns the device without each edge that weighs over a multiple of the typical one, unless it
   * is needed to keep the wires connected (Kruskal). It is the same object if no edge goes.
   */
  public static Device withoutWorst(Device device, double multiple) {
    if (!device.hasEdgeErrors()) {
      return device;
    }
    double most = multiple * typical(device);
    int[] wires = Permutations.identity(device.size());
    UnionFind<Integer> parts = new UnionFind<>(new HashSet<>(Ints.asList(wires)));
    List<int[]> kept = new ArrayList<>();
    for (int[] edge :
        edges(device).sorted(Comparator.comparingDouble(e -> of(device, e[0], e[1]))).toList()) {
      if (of(device, edge[0], edge[1]) <= most || !parts.inSameSet(edge[0], edge[1])) {
        parts.union(edge[0], edge[1]);
        kept.add(edge);
      }
    }
    return kept.size() == device.edgeCount()
        ? device
        : copyRates(device, wires, Device.of(device.toString(), wires.length, kept));
  }

  /** Returns a part of a device with its rates, given the outer wire for each of its own. */
  static Device copyRates(Device outer, int[] wires, Device part) {
    if (!outer.hasErrors()) {
      return part;
    }
    Calibration rates = Calibration.of(part);
    for (int wire = 0; wire < wires.length; wire++) {
      rates.pulse(wire, outer.pulseError(wires[wire]));
      rates.readout(wire, outer.readoutError(wires[wire]));
    }
    if (outer.hasEdgeErrors()) {
      edges(part).forEach(e -> rates.edge(e[0], e[1], outer.error(wires[e[0]], wires[e[1]])));
    }
    return rates.build();
  }
}
