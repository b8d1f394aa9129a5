package org.tercet.synthesis.network;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.ir.z3.Z3Vector;
import org.tercet.routing.Device;
import org.tercet.routing.search.Effort;

/** Cheaply shows the parities of a task that has too many, or too many wires, for a search. */
final class GreedyPrefix {
  /** {@link GreedyGathering} looks at this many parities at once. */
  private static final int GREEDY_BLOCK = 2048;

  /** Fewer parities at once leave a beam too little to choose from. */
  private static final int LEAST_BLOCK = 64;

  /** The most parities whose scores a {@link ParityBeam} can add up. */
  private static final int BEAM_BLOCK = 2048;

  /** Shows a block of parities, unless that takes more moves than the limit. */
  private interface BlockSolver {
    Optional<int[]> show(Task block, int limit);
  }

  private GreedyPrefix() {}

  /** Returns moves that show every parity, on any number of wires. */
  static Optional<int[]> wide(Task task, Device device, int limit) {
    return inBlocks(
        task.parities(),
        task.wires(),
        GREEDY_BLOCK,
        limit,
        (block, most) -> GreedyGathering.show(block.parities(), device, most));
  }

  /** Returns moves that leave no more parities than the effort can search. */
  static Optional<int[]> narrow(Task task, GatherCosts costs, int limit, Effort effort) {
    int keep =
        (int)
            Math.max(
                2 * LEAST_BLOCK,
                Math.min(BEAM_BLOCK, Math.sqrt(effort.work() / (400.0 * task.wires()))));
    if (task.parities().size() <= keep) {
      return Optional.of(new int[0]);
    }
    int[] walk = DenseWalk.suits(task) ? new DenseWalk(task, costs).walk(keep) : new int[0];
    List<Z3Vector> rest = task.after(walk).parities();
    List<Z3Vector> early = rest.subList(0, Math.max(0, rest.size() - keep));
    int size =
        (int) Math.max(LEAST_BLOCK, Math.min(BEAM_BLOCK, 8L * keep * keep / (early.size() + 1)));
    ParityBeam beam =
        new ParityBeam(
            costs,
            BeamWeights.usual(effort.model()).withoutMap(),
            1,
            effort.seed(),
            effort.progress());
    return inBlocks(early, task.wires(), size, limit - walk.length, beam::show)
        .map(moves -> Ints.concat(walk, moves));
  }

  private static Optional<int[]> inBlocks(
      List<Z3Vector> parities, int wires, int size, int limit, BlockSolver solver) {
    List<Integer> moves = new ArrayList<>();
    Z3Matrix rows = Z3Matrix.identity(wires);
    for (List<Z3Vector> block : Lists.partition(parities, size)) {
      Task task =
          Task.of(
              block.stream().map(Task.through(rows.inverse())), Z3Matrix.identity(wires), false);
      Optional<int[]> shown = solver.show(task, limit - moves.size());
      if (shown.isEmpty()) {
        return shown;
      }
      for (int move : shown.get()) {
        Moves.apply(move, rows);
        moves.add(move);
      }
    }
    return Optional.of(Ints.toArray(moves));
  }
}
