package org.tercet.synthesis.network;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tercet.ir.z3.Z3Vector;
import org.tercet.routing.Device;
import org.tercet.routing.graph.SteinerTree;

/**
 * Shows parities on any number of wires: it gathers the lightest one by the steps that lighten the
 * others most, and goes on from there. A step takes O(parities) time.
 */
final class GreedyGathering {
  /** On all-to-all devices, each step chooses among the pairs of this many wires. */
  private static final int CHOICE = 12;

  private final Device device;
  private final BitPlanes planes;
  private final int[] weights;
  private final List<Integer> moves = new ArrayList<>();

  private GreedyGathering(List<Z3Vector> parities, Device device) {
    this.device = device;
    planes = new BitPlanes(parities, device.size());
    weights = parities.stream().mapToInt(Z3Vector::weight).toArray();
  }

  /** Returns moves that show every parity, unless they are more than {@code limit}. */
  static Optional<int[]> show(List<Z3Vector> parities, Device device, int limit) {
    GreedyGathering greedy = new GreedyGathering(parities, device);
    for (int i = 0; i < parities.size(); i++) {
      greedy.gather(Ints.indexOf(greedy.weights, Ints.min(greedy.weights)));
      if (greedy.moves.size() > limit) {
        return Optional.empty();
      }
    }
    return Optional.of(Ints.toArray(greedy.moves));
  }

  private void gather(int parity) {
    int[] wires =
        IntStream.range(0, device.size()).filter(wire -> planes.get(parity, wire) != 0).toArray();
    int root = device.isComplete() ? gatherByPairs(parity, wires) : gatherByTree(parity, wires);
    planes.clear(parity, root);
    weights[parity] = Integer.MAX_VALUE;
  }

  private int gatherByPairs(int parity, int[] wires) {
    for (int left = wires.length; left > 1; left--) {
      int best = 0;
      int freed = 0;
      int least = Integer.MAX_VALUE;
      for (int to = Math.max(0, left - CHOICE); to < left; to++) {
        for (int from = Math.max(0, left - CHOICE); from < left; from++) {
          int move = cancelling(parity, wires[from], wires[to]);
          int growth = from == to ? Integer.MAX_VALUE : growth(move);
          if (growth < least) {
            least = growth;
            best = move;
            freed = to;
          }
        }
      }
      make(best);
      wires[freed] = wires[left - 1];
    }
    return wires[0];
  }

  private int gatherByTree(int parity, int[] wires) {
    SteinerTree tree = SteinerTree.grow(device, wires[wires.length / 2], wires);
    for (int index = tree.size() - 1; index > 0; index--) {
      int child = tree.wire(index);
      int parent = tree.wire(tree.parent(index));
      if (planes.get(parity, parent) == 0) {
        int fill = Moves.of(parent, child, false);
        make(growth(fill) <= growth(fill ^ 1) ? fill : fill ^ 1);
      }
      make(cancelling(parity, parent, child));
    }
    return tree.wire(0);
  }

  /** Returns the move that takes the wire {@code to} out of a parity. */
  private int cancelling(int parity, int from, int to) {
    return Moves.of(to, from, planes.get(parity, from) != planes.get(parity, to));
  }

  private int growth(int move) {
    int growth = 0;
    for (int word = 0; word < planes.words(); word++) {
      growth += Long.bitCount(filled(move, word)) - Long.bitCount(cancelled(move, word));
    }
    return growth;
  }

  private void make(int move) {
    for (int word = 0; word < planes.words(); word++) {
      for (long rest = filled(move, word); rest != 0; rest &= rest - 1) {
        weights[64 * word + Long.numberOfTrailingZeros(rest)]++;
      }
      for (long rest = cancelled(move, word); rest != 0; rest &= rest - 1) {
        weights[64 * word + Long.numberOfTrailingZeros(rest)]--;
      }
    }
    planes.add(Moves.target(move), Moves.control(move), !Moves.subtracts(move));
    moves.add(move);
  }

  private long filled(int move, int word) {
    return planes.filled(Moves.target(move), Moves.control(move), word);
  }

  private long cancelled(int move, int word) {
    return planes.cancelled(Moves.target(move), Moves.control(move), !Moves.subtracts(move), word);
  }
}
