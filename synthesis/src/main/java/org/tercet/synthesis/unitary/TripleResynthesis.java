package org.tercet.synthesis.unitary;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.ir.math.NearestUnitary;
import org.tercet.routing.CostModel;
import org.tercet.routing.Target;
import org.tercet.routing.search.Effort;
import org.tercet.synthesis.fit.Fit;
import org.tercet.synthesis.matrix.Blocks;

/**
 * Fits anew the blocks of constant gates on three wires that take more CX than a generic unitary,
 * with one search for each distinct matrix. Those that save most come first, in rounds of a fixed
 * size, until the effort is spent. A shorter block is left alone: fits hardly ever beat it.
 */
public final class TripleResynthesis {
  /** The searches between two counts of the work. It is fixed, so that cores do not matter. */
  private static final int ROUND = 2;

  /** The work of multiplying one gate into a block's matrix. */
  private static final long WORK_PER_GATE = 15_000;

  /** A block, by its index, and the CX that it takes. */
  private record Use(int index, int cx) {}

  private TripleResynthesis() {}

  /** Returns each block, or for a chosen one an equal circuit with fewer CX if one is found. */
  public static List<Fragment> shorten(
      List<Fragment> blocks, Predicate<Fragment> chosen, Target target) {
    Effort effort = Effort.of(target);
    List<Fragment> result = new ArrayList<>(blocks);
    Map<Fragment, ComplexMatrix> products = new HashMap<>();
    Map<Piece, List<Use>> uses = new LinkedHashMap<>();
    long spent = 0;
    for (int i = 0; i < blocks.size() && spent < effort.work() / 2; i++) {
      Fragment block = blocks.get(i);
      int cx = block.entanglers() > 1 && chosen.test(block) ? cost(block, target) : 0;
      if (cx <= Piece.GENERIC_CX || block.wires().length < 3) {
        continue;
      }
      spent +=
          products.containsKey(block.compact()) ? 0 : WORK_PER_GATE * block.operations().size();
      ComplexMatrix product =
          products.computeIfAbsent(block.compact(), gates -> NearestUnitary.to(gates.matrix()));
      int[] wires = block.wires();
      // Tables are for later passes to lower, so they may only take the place of a u.
      Optional<Fragment> structured =
          hasUnitary(block) ? Decomposition.ifCheap(product) : Optional.empty();
      if (structured.isPresent()) {
        result.set(i, structured.get().mapWires(wire -> wires[wire]));
      } else {
        uses.computeIfAbsent(
                Piece.of(product, wires, at -> meetsBoth(block, wires[at]), target),
                piece -> new ArrayList<>())
            .add(new Use(i, cx));
      }
    }
    List<Map.Entry<Piece, List<Use>>> queue = new ArrayList<>(uses.entrySet());
    queue.sort(
        Comparator.comparingLong(
            job -> job.getValue().stream().mapToLong(use -> Piece.GENERIC_CX - use.cx).sum()));
    for (List<Map.Entry<Piece, List<Use>>> round : Lists.partition(queue, ROUND)) {
      if (spent >= effort.work()) {
        break;
      }
      List<Piece.Outcome> outcomes =
          round.parallelStream()
              .map(job -> job.getKey().fit(Piece.Freedom.NONE, longest(job.getValue()) - 1, target))
              .toList();
      for (int i = 0; i < outcomes.size(); i++) {
        spent += outcomes.get(i).work();
        effort.progress().accept(outcomes.get(i).work());
        List<Use> places = round.get(i).getValue();
        outcomes.get(i).fit().ifPresent(fit -> replace(result, places, fit, target));
      }
    }
    return result;
  }

  private static int longest(List<Use> uses) {
    return uses.stream().mapToInt(Use::cx).max().orElseThrow();
  }

  private static void replace(List<Fragment> blocks, List<Use> uses, Fit fit, Target target) {
    Fragment rotations = BlockResynthesis.asRotations(fit.gates());
    for (Use use : uses) {
      Fragment block = blocks.get(use.index);
      int[] wires = block.wires();
      Fragment found = rotations.mapWires(wire -> wires[wire]);
      if (found.entanglers() < use.cx
          && (hasUnitary(block) || isCheaper(found, block, target))
          && (target.mayDrop(fit.error()) || fit.error() <= Blocks.NOISE)) {
        blocks.set(use.index, found);
      }
    }
  }

  private static boolean isCheaper(Fragment found, Fragment block, Target target) {
    CostModel model = target.costModel();
    return model
            .price(found.operations(), target.device())
            .compareTo(model.price(block.operations(), target.device()))
        < 0;
  }

  /**
   * Returns the CX that a block takes. If it holds a {@code u}, it is not lowered yet and other
   * passes may cancel its other gates, so only each {@code u} counts.
   */
  private static int cost(Fragment block, Target target) {
    if (!hasUnitary(block)) {
      return (int) block.operations().stream().filter(op -> op.isCx() || op.isCz()).count();
    }
    int cost = 0;
    for (Operation op : block.operations()) {
      // To count on, far past what any fit takes, would only cost searches.
      if (UnitarySynthesis.isWide(op) && cost < 2 * Piece.GENERIC_CX) {
        cost += UnitarySynthesis.leastCx(op, target);
      }
    }
    return cost;
  }

  private static boolean hasUnitary(Fragment block) {
    return block.operations().stream().anyMatch(UnitarySynthesis::isWide);
  }

  private static boolean meetsBoth(Fragment block, int wire) {
    List<Operation> own =
        block.operations().stream().filter(op -> op.positionOf(wire) >= 0).toList();
    return Fragment.of(own).wires().length == 3;
  }
}
