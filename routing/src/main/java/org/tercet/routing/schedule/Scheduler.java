package org.tercet.routing.schedule;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.tercet.ir.Circuit;
import org.tercet.ir.Commutation;
import org.tercet.ir.Operation;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;

/**
 * Reorders commuting gates to lower the entangling depth, in O(n log n).
 *
 * <p>Gates are taken by the longest path that must follow them, and each goes to the first layer
 * that has room. The result is then packed towards its end and back, which closes gaps: the double
 * justification of Valls, Ballestín and Quintanilla (Eur. J. Oper. Res. 165, 2005).
 */
public final class Scheduler {
  private Scheduler() {}

  /** Returns the same gates in a cheaper order, or else the circuit itself. */
  public static Circuit schedule(Circuit circuit, Device device, CostModel model) {
    int qutrits = circuit.qutrits();
    List<Operation> best = circuit.operations();

    for (List<Operation> priority : List.of(best, criticalFirst(best, qutrits))) {
      List<Operation> early = LayerPacking.pack(priority, qutrits);
      List<Operation> late = Lists.reverse(LayerPacking.pack(Lists.reverse(early), qutrits));
      best = model.cheaper(best, LayerPacking.pack(late, qutrits), device);
    }
    return best.equals(circuit.operations()) ? circuit : circuit.withOperations(best);
  }

  /** Consecutive gates on a wire that commute there. */
  private static final class Block {
    final int run;

    /** A lower bound on the layers after the block. */
    final int after;

    int entanglers;
    int longestPath;

    Block(int run, int after) {
      this.run = run;
      this.after = after;
    }

    int layersFromStart() {
      return Math.max(longestPath, after + entanglers);
    }
  }

  private record Ranked(Operation op, int path, Block[] blocks) {
    /**
     * A gate that takes no layer goes before the others of its path, which may have to follow it.
     */
    int crowding() {
      int sum = 0;
      for (Block block : blocks) {
        sum += block.entanglers;
      }
      return op.isEntangling() ? sum : Integer.MAX_VALUE;
    }
  }

  /** Sorts by the path that follows, which keeps the order of gates that do not commute. */
  private static List<Operation> criticalFirst(List<Operation> operations, int qutrits) {
    Block[] current = new Block[qutrits];
    Arrays.fill(current, new Block(-1, 0));
    Commutation commutation = Commutation.of(operations);
    Ranked[] ranked = new Ranked[operations.size()];
    for (int index = ranked.length - 1; index >= 0; index--) {
      Operation op = operations.get(index);
      int layers = op.isEntangling() ? 1 : 0;
      Block[] blocks = new Block[op.arity()];
      int path = 0;
      for (int i = 0; i < blocks.length; i++) {
        int wire = op.wire(i);
        int run = commutation.run(index, i);
        if (run != current[wire].run) {
          current[wire] = new Block(run, current[wire].layersFromStart());
        }
        blocks[i] = current[wire];
        path = Math.max(path, blocks[i].after + layers);
      }
      for (Block block : blocks) {
        block.entanglers += layers;
        block.longestPath = Math.max(block.longestPath, path);
      }
      ranked[index] = new Ranked(op, path, blocks);
    }
    Arrays.sort(
        ranked,
        Comparator.comparingInt(Ranked::path).thenComparingInt(Ranked::crowding).reversed());
    return Arrays.stream(ranked).map(Ranked::op).toList();
  }
}
