package org.tercet.routing.swap;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Commutation;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.routing.graph.Patch;

/**
 * The CX gates of a circuit, and what must come before what.
 *
 * <p>The operations on a wire fall into runs that commute there. A gate is ready once the earlier
 * runs on both its wires are done, and so are all gates before the last barrier. Gates are numbered
 * by layer, and their wires are those of a patch.
 */
final class Dependencies {
  final List<Operation> operations;

  final Commutation commutation;

  /** For each gate, its index among the operations. */
  final int[] index;

  final int[] control;
  final int[] target;
  final int[] layer;

  /** For each gate, the number of gates that a barrier keeps before it. */
  final int[] fence;

  /** For each wire, its gates in order. */
  final int[][] gatesOn;

  Dependencies(List<Operation> operations, int qutrits, Patch patch) {
    this.operations = operations;
    commutation = Commutation.of(operations);
    int[] layers = new int[operations.size()];
    int[] fences = new int[operations.size()];
    int[] reached = new int[qutrits];
    for (int i = 0, floor = 0, top = 0, gates = 0, fenced = 0; i < operations.size(); i++) {
      Operation op = operations.get(i);
      if (op.isFence()) {
        floor = top;
        fenced = gates;
      } else if (op.isCx()) {
        layers[i] = 1 + Math.max(floor, Math.max(reached[op.wire(0)], reached[op.wire(1)]));
        reached[op.wire(0)] = layers[i];
        reached[op.wire(1)] = layers[i];
        top = Math.max(top, layers[i]);
        fences[i] = fenced;
        gates++;
      }
    }
    index =
        IntStream.range(0, operations.size())
            .filter(i -> operations.get(i).isCx())
            .boxed()
            .sorted(Comparator.comparingInt(i -> layers[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    control = Arrays.stream(index).map(i -> patch.toInner(operations.get(i).wire(0))).toArray();
    target = Arrays.stream(index).map(i -> patch.toInner(operations.get(i).wire(1))).toArray();
    layer = Permutations.compose(index, layers);
    fence = Permutations.compose(index, fences);
    List<IntStream.Builder> lists =
        Stream.generate(IntStream::builder).limit(patch.size()).toList();
    for (int gate = 0; gate < index.length; gate++) {
      lists.get(control[gate]).add(gate);
      lists.get(target[gate]).add(gate);
    }
    gatesOn = lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
  }

  int size() {
    return index.length;
  }

  int run(int gate, int wire) {
    return commutation.run(index[gate], wire == control[gate] ? 0 : 1);
  }
}
