package org.tercet.synthesis.network;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tercet.ir.Operation;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.routing.Cost;
import org.tercet.routing.graph.Patch;
import org.tercet.routing.graph.SteinerTree;
import org.tercet.routing.linear.Network;
import org.tercet.routing.search.Effort;
import org.tercet.synthesis.phase.Clusters;
import org.tercet.synthesis.phase.Parity;
import org.tercet.synthesis.phase.PhasePolynomial;

/**
 * Makes sparse terms on many wires in near-linear time. It packs their {@link Clusters} into small
 * patches of the device, and makes each patch's terms as a network that restores its wires.
 */
final class PatchMethod implements Method {

  /** The most wires whose {@link GatherCosts} are always tabulated. */
  private static final int PIECE_WIRES = 12;

  /** Bounds the clusters on one wire that a piece looks at. */
  private static final int CANDIDATES = 32;

  /** Terms, and a connected set of wires that holds them. */
  private record Piece(List<Parity> parities, Set<Integer> wires) {}

  private final Method inner;

  /** Takes the method for one patch. */
  PatchMethod(Method inner) {
    this.inner = inner;
  }

  @Override
  public Optional<Network> synthesize(Request request) {
    List<Piece> pieces = inLayers(pack(clusters(request)));
    List<Operation> gates =
        IntStream.range(0, pieces.size())
            .parallel()
            .mapToObj(i -> make(pieces.get(i), request, request.effort().fork(i)))
            .flatMap(List::stream)
            .toList();
    return Optional.of(request.thenMap(gates, request.effort().times(0.1)));
  }

  private static List<Piece> clusters(Request request) {
    List<Piece> clusters = new ArrayList<>();
    for (List<Parity> cluster : Clusters.of(List.copyOf(request.terms().keySet()))) {
      Parity widest = cluster.get(0);
      int[] tree = SteinerTree.grow(request.device(), widest.lastWire(), widest.wires()).wires();
      clusters.add(new Piece(cluster, new LinkedHashSet<>(Ints.asList(tree))));
    }
    return clusters;
  }

  /** Grows each piece breadth first, through the clusters that share a wire with it. */
  private static List<Piece> pack(List<Piece> clusters) {
    Map<Integer, Set<Integer>> waiting = new HashMap<>();
    for (int i = 0; i < clusters.size(); i++) {
      for (int wire : clusters.get(i).wires) {
        waiting.computeIfAbsent(wire, unused -> new LinkedHashSet<>()).add(i);
      }
    }
    List<Piece> pieces = new ArrayList<>();
    BitSet packed = new BitSet();
    for (int seed = 0; seed < clusters.size(); seed = packed.nextClearBit(seed)) {
      Piece piece = new Piece(new ArrayList<>(), new LinkedHashSet<>());
      Deque<Integer> candidates = new ArrayDeque<>(List.of(seed));
      while (!candidates.isEmpty()) {
        int index = candidates.remove();
        Piece cluster = clusters.get(index);
        if (packed.get(index) || (index != seed && !fits(cluster, piece))) {
          continue;
        }
        packed.set(index);
        piece.parities.addAll(cluster.parities);
        for (int wire : cluster.wires) {
          Set<Integer> others = requireNonNull(waiting.get(wire));
          others.remove(index);
          if (piece.wires.add(wire)) {
            others.stream().limit(CANDIDATES).forEach(candidates::add);
          }
        }
      }
      pieces.add(piece);
    }
    return pieces;
  }

  private static boolean fits(Piece cluster, Piece piece) {
    return cluster.wires.size() <= PIECE_WIRES
        && Sets.union(piece.wires, cluster.wires).size() <= PIECE_WIRES;
  }

  /** Orders the pieces so that those which share no wire run side by side. */
  private static List<Piece> inLayers(List<Piece> pieces) {
    Map<Integer, BitSet> busy = new HashMap<>();
    SortedMap<Integer, List<Piece>> layers = new TreeMap<>();
    for (Piece piece : pieces) {
      List<BitSet> own =
          piece.wires.stream()
              .map(wire -> busy.computeIfAbsent(wire, unused -> new BitSet()))
              .toList();
      BitSet taken = new BitSet();
      own.forEach(taken::or);
      int layer = taken.nextClearBit(0);
      own.forEach(wire -> wire.set(layer));
      layers.computeIfAbsent(layer, unused -> new ArrayList<>()).add(piece);
    }
    return layers.values().stream().flatMap(List::stream).toList();
  }

  private List<Operation> make(Piece piece, Request whole, Effort effort) {
    Patch patch = Patch.of(whole.device(), Ints.toArray(piece.wires));
    PhasePolynomial local = new PhasePolynomial();
    for (Parity parity : piece.parities) {
      local.add(
          Arrays.stream(parity.wires()).map(patch::toInner).toArray(),
          IntStream.range(0, parity.weight()).map(parity::coefficient).toArray(),
          requireNonNull(whole.terms().get(parity)));
    }
    Effort share = effort.times(0.9 * piece.parities.size() / whole.terms().size());
    Request request =
        new Request(
            local.terms(),
            Z3Matrix.identity(patch.size()),
            patch.device(),
            false,
            Cost.UNBOUNDED,
            share);
    Method method =
        piece.parities.size() == 1 && patch.size() > PIECE_WIRES ? new LadderMethod() : inner;
    return patch.toOuter(method.synthesize(request).orElseThrow().operations());
  }
}
