package org.tercet.synthesis.state;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.routing.Device;

/** The connected graphs along whose edges states are built. Their wires count from 0. */
final class Ground {
  /** The wires of least degree from which a long path is looked for. */
  private static final int STARTS = 8;

  /** Ranks above this say little of which wires are neighbours, and are costly to find. */
  private static final int TELLING_RANK = 27;

  private Ground() {}

  /**
   * Returns the device's edges among some wires. Where those fall apart, the nearest wires are
   * joined too, which leaves some gates for a router.
   */
  static Device among(Device device, int[] wires) {
    List<int[]> pairs = new ArrayList<>(Cuts.subsets(Permutations.identity(wires.length), 2));
    pairs.sort(Comparator.comparingInt(pair -> device.distance(wires[pair[0]], wires[pair[1]])));
    UnionFind<Integer> parts =
        new UnionFind<>(Set.copyOf(Ints.asList(Permutations.identity(wires.length))));
    List<int[]> edges = new ArrayList<>();
    for (int[] pair : pairs) {
      if (device.areAdjacent(wires[pair[0]], wires[pair[1]])
          || !parts.inSameSet(pair[0], pair[1])) {
        parts.union(pair[0], pair[1]);
        edges.add(pair);
      }
    }
    return wires.length == 1 ? Device.full(1) : Device.of("state", wires.length, edges);
  }

  /**
   * Returns a tree that the device holds somewhere, as near to a path as is easily found, with the
   * state's wires along it in an order that keeps its ranks low.
   */
  static Device suiting(List<Ket> factors, Device device, double tolerance) {
    int[] order = factors.stream().flatMapToInt(ket -> chain(ket, tolerance)).toArray();
    List<int[]> tree =
        IntStream.range(0, device.size())
            .boxed()
            .sorted(Comparator.comparingInt(wire -> device.neighbors(wire).length))
            .limit(STARTS)
            .map(start -> walk(device, start, order.length))
            .min(Comparator.comparingInt(edges -> edges.stream().mapToInt(e -> e[1] - e[0]).sum()))
            .orElseThrow();
    return Device.of(
        "state", order.length, tree.stream().map(e -> Permutations.compose(e, order)).toList());
  }

  /** Returns the first edges of a depth-first search, between wires numbered as it meets them. */
  private static List<int[]> walk(Device device, int start, int size) {
    List<Integer> met = new ArrayList<>(List.of(start));
    List<int[]> edges = new ArrayList<>();
    for (int from = 0; met.size() < size; ) {
      Optional<Integer> next =
          Ints.asList(device.neighbors(met.get(from))).stream()
              .filter(wire -> !met.contains(wire))
              .min(Comparator.comparing(wire -> device.neighbors(wire).length == 1));
      if (next.isPresent()) {
        edges.add(new int[] {from, met.size()});
        met.add(next.get());
      }
      from = next.isPresent() ? met.size() - 1 : from - 1;
    }
    return edges;
  }

  /** Starts with the fewest wires that have a low rank, and goes on with the least rank. */
  private static IntStream chain(Ket ket, double tolerance) {
    Cuts cuts = new Cuts(ket, tolerance);
    int[] chain = {};
    for (int size = 2; size <= Math.min(4, ket.width() / 2) && chain.length == 0; size++) {
      int low = Trits.states(size - 1);
      chain =
          least(Cuts.subsets(ket.wires(), size), cuts)
              .filter(side -> cuts.likelyRank(side, low) <= low)
              .orElse(chain);
    }
    while (chain.length < ket.width()) {
      int[] start = chain;
      chain =
          least(
                  Arrays.stream(ket.others(chain))
                      .mapToObj(wire -> Ints.concat(start, new int[] {wire}))
                      .toList(),
                  cuts)
              .orElseThrow();
    }
    return Arrays.stream(chain);
  }

  private static Optional<int[]> least(List<int[]> sides, Cuts cuts) {
    Optional<int[]> best = sides.stream().findFirst();
    int most = TELLING_RANK;
    for (int[] side : sides) {
      int rank = cuts.likelyRank(side, most);
      if (rank <= most) {
        best = Optional.of(side);
        most = rank - 1;
      }
    }
    return best;
  }
}
