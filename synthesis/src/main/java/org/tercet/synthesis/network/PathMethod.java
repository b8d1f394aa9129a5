package org.tercet.synthesis.network;

import com.google.common.primitives.Ints;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.routing.Device;
import org.tercet.routing.graph.HamiltonianPath;
import org.tercet.routing.linear.Network;

/**
 * Makes dense two-wire parities along a path through the device, like the parity twine chains of
 * Dreier et al. (arXiv:2501.14020).
 *
 * <p>Each wire of the path holds the difference of two neighbours in a queue of the vertices. Two
 * CX then exchange two of them, and n rounds of odd-even exchanges bring every pair together. That
 * takes about n² CX in depth O(n), and leaves the wires permuted. For a fixed output it is undone.
 */
final class PathMethod implements Method {
  /** A graph with fewer than n² edges divided by this is too sparse. */
  private static final int SPARSEST = 40;

  @Override
  public Optional<Network> synthesize(Request request) {
    Device device = request.device();
    if (device.isComplete() || !request.map().equals(Z3Matrix.identity(device.size()))) {
      return Optional.empty();
    }
    PairGraph graph = PairGraph.of(request.terms().keySet(), device.size());
    int edges = graph.parities().size();
    if (edges < request.terms().size() || SPARSEST * (long) edges < Math.pow(device.size(), 2)) {
      return Optional.empty();
    }
    return HamiltonianPath.find(device)
        .map(path -> new RotationPlacer(request).among(moves(path, graph, request.freeOutput())));
  }

  private static int[] moves(int[] path, PairGraph graph, boolean freeOutput) {
    int size = path.length;
    Set<List<Integer>> unseen = new HashSet<>();
    graph.parities().forEach(pair -> unseen.add(List.of(pair.wire(0), pair.wire(1))));
    int[] queue = path.clone();
    // Wire i of the path holds queue[i] - queue[i + 1], and the last wire holds queue[i] alone.
    boolean[] negated = graph.negated().clone();
    IntStream.Builder moves = IntStream.builder();
    for (int i = 0; i + 1 < size; i++) {
      moves.add(Moves.between(negated, Moves.of(path[i + 1], path[i], true)));
    }
    for (int round = 0; ; round++) {
      for (int i = 0; i + 1 < size; i++) {
        unseen.remove(List.of(Math.min(queue[i], queue[i + 1]), Math.max(queue[i], queue[i + 1])));
      }
      if (unseen.isEmpty()) {
        break;
      }
      for (int side = -1; side <= 1; side += 2) {
        for (int i = round % 2; i + 1 < size; i += 2) {
          if (i + side >= 0) {
            moves.add(Moves.between(negated, Moves.of(path[i], path[i + side], false)));
          }
        }
      }
      for (int i = round % 2; i + 1 < size; i += 2) {
        negated[path[i]] ^= true;
        Ints.reverse(queue, i, i + 2);
      }
    }
    if (!freeOutput) {
      int[] there = moves.build().toArray();
      return Ints.concat(there, Moves.inverse(there));
    }
    for (int i = size - 2; i >= 0; i--) {
      moves.add(Moves.between(negated, Moves.of(path[i + 1], path[i], false)));
    }
    return moves.build().toArray();
  }
}
