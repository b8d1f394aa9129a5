package org.tercet.synthesis.network;

import com.google.common.primitives.Ints;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tercet.ir.math.Permutations;
import org.tercet.routing.Device;
import org.tercet.routing.graph.Patch;
import org.tercet.routing.linear.Network;
import org.tercet.routing.search.Effort;

/**
 * Makes all parities and the map as one network, on the patch of the device that they involve. The
 * {@link NetworkSearch} finds CX gates, and each rotation then goes where its parity first shows.
 */
final class JointMethod implements Method {
  /** On more wires the dense matrices outgrow the problem. */
  private static final int WIRES = 1024;

  /** A device of this size is searched whole, since its other wires offer short cuts. */
  private static final int SMALL_DEVICE = 21;

  /**
   * The useful work grows with the cube of a task's size, and beyond an ordinary effort with that.
   */
  private static final double WORK_PER_CUBED_ENTRY = 60;

  private static final double ORDINARY_WORK = 5e9;

  /** What a {@link GreedyPrefix} leaves of the work. */
  private static final double SHARE_AFTER_PREFIX = 0.7;

  @Override
  public Optional<Network> synthesize(Request request) {
    int[] active = request.activeWires();
    Device device = request.device();
    if (active.length > WIRES) {
      return Optional.empty();
    }
    Patch patch =
        !device.isComplete() && device.size() <= Math.min(SMALL_DEVICE, 2 * active.length)
            ? Patch.of(device, Permutations.identity(device.size()))
            : Patch.around(device, active);
    if (patch.size() > WIRES) {
      return Optional.empty();
    }
    RotationPlacer rotations = new RotationPlacer(request, patch);
    return solve(rotations.task(), patch.device(), request).map(rotations::among);
  }

  private static Optional<int[]> solve(Task task, Device device, Request request) {
    int limit = request.hopeless();
    if (task.wires() > GatherCosts.WIRES) {
      return GreedyPrefix.wide(task, device, limit / 2)
          .map(moves -> task.finish(moves, device, request.effort()));
    }
    Effort effort = request.effort().withWork(usefulWork(task, request.effort().work()));
    GatherCosts costs = new GatherCosts(device, effort.work());
    int enough = request.enough();
    return GreedyPrefix.narrow(task, costs, limit, effort)
        .flatMap(
            opening ->
                new NetworkSearch(
                        task.after(opening),
                        device,
                        costs,
                        limit - opening.length,
                        opening.length == 0 ? effort : effort.times(SHARE_AFTER_PREFIX))
                    .run(Math.max(0, enough - opening.length))
                    .map(moves -> Ints.concat(opening, moves)));
  }

  /**
   * A small task has little to gain from a long search, unless the effort is out of the ordinary.
   */
  private static long usefulWork(Task task, long work) {
    long changedRows =
        IntStream.range(0, task.wires()).filter(row -> task.map().row(row).weight() > 1).count();
    double size = (double) (task.parities().size() + changedRows) * task.wires();
    return Math.min(
        work,
        (long) (WORK_PER_CUBED_ENTRY * size * size * size * Math.max(1, work / ORDINARY_WORK)));
  }
}
