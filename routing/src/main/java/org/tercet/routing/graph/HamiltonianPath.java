package org.tercet.routing.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tercet.ir.math.Permutations;
import org.tercet.routing.Device;

/**
 * Looks for a path through every wire, by backtracking with Warnsdorff's rule: go where the fewest
 * ways lead on. The problem is NP-complete, so the search is bounded and may miss a path.
 */
public final class HamiltonianPath {

  /** On lattices the rule hardly backtracks, so a search that takes more is likely lost. */
  private static final int STEPS_PER_WIRE = 50;

  private final Device device;
  private final boolean[] visited;

  private HamiltonianPath(Device device) {
    this.device = device;
    this.visited = new boolean[device.size()];
  }

  /** Returns the wires in the order of a path. Where the numbering is one, it is that. */
  public static Optional<int[]> find(Device device) {
    if (IntStream.range(1, device.size()).allMatch(wire -> device.areAdjacent(wire - 1, wire))) {
      return Optional.of(Permutations.identity(device.size()));
    }
    long leaves =
        IntStream.range(0, device.size())
            .filter(wire -> device.neighbors(wire).length == 1)
            .count();
    return leaves > 2 ? Optional.empty() : new HamiltonianPath(device).search();
  }

  private Optional<int[]> search() {
    int[] path = new int[device.size()];
    Deque<Iterator<Integer>> choices = new ArrayDeque<>();
    choices.push(inOrderOfNeed(Permutations.identity(device.size())));
    for (int step = 0; step < STEPS_PER_WIRE * path.length && !choices.isEmpty(); step++) {
      int length = choices.size() - 1;
      if (choices.element().hasNext()) {
        path[length] = choices.element().next();
        visited[path[length]] = true;
        if (length + 1 == path.length) {
          return Optional.of(path);
        }
        choices.push(inOrderOfNeed(device.neighbors(path[length])));
      } else {
        choices.pop();
        visited[path[Math.max(length - 1, 0)]] = false;
      }
    }
    return Optional.empty();
  }

  private Iterator<Integer> inOrderOfNeed(int[] wires) {
    return unvisited(wires)
        .boxed()
        .sorted(Comparator.comparingLong(wire -> unvisited(device.neighbors(wire)).count()))
        .toList()
        .iterator();
  }

  private IntStream unvisited(int[] wires) {
    return Arrays.stream(wires).filter(wire -> !visited[wire]);
  }
}
