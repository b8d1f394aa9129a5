package org.tercet.routing.graph;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tercet.routing.Device;

/**
 * A rooted tree in a device that reaches given terminals through few other wires.
 *
 * <p>It grows by a shortest path to the nearest terminal, again and again (Takahashi and Matsuyama,
 * 1980), which gives at most twice the fewest edges, in O(terminals · edges). Where edges have
 * error rates, the lightest path stands for the shortest.
 */
public final class SteinerTree {
  /** Says which edges a tree may use, and in which direction. */
  @FunctionalInterface
  public interface EdgeFilter {
    boolean allows(int parent, int child);
  }

  private final int[] wires;
  private final int[] parents;

  /** Takes the wires, each after its parent, and for each the index of its parent. */
  private SteinerTree(int[] wires, int[] parents) {
    this.wires = wires;
    this.parents = parents;
  }

  /** Returns the path that ends in the last wire, whatever the device. */
  public static SteinerTree chain(int[] wires) {
    return intoLast(wires, index -> index - 1);
  }

  /** Returns the star around the last wire, whatever the device. */
  public static SteinerTree star(int[] wires) {
    return intoLast(wires, index -> 0);
  }

  private static SteinerTree intoLast(int[] wires, IntUnaryOperator parent) {
    int[] reversed = wires.clone();
    Ints.reverse(reversed);
    return new SteinerTree(reversed, IntStream.range(0, wires.length).map(parent).toArray());
  }

  public static SteinerTree grow(Device device, int root, int[] terminals) {
    return grow(device, root, terminals, (parent, child) -> true);
  }

  public static SteinerTree grow(Device device, int root, int[] terminals, EdgeFilter filter) {
    Growth growth = new Growth(device, filter, terminals);
    growth.add(root, -1);
    if (device.hasEdgeErrors()) {
      growth.reachAllByWeight();
    }
    while (!growth.missing.isEmpty()) {
      growth.reachNearest();
    }
    return new SteinerTree(Ints.toArray(growth.wires), Ints.toArray(growth.parents));
  }

  /** Returns the number of wires. Index 0 is the root, and each wire comes after its parent. */
  public int size() {
    return wires.length;
  }

  public int wire(int index) {
    return wires[index];
  }

  /** Returns the index of a wire's parent. */
  public int parent(int index) {
    return parents[index];
  }

  public int[] wires() {
    return wires.clone();
  }

  /** The search keeps maps, not arrays, so that a small tree is cheap on a large device. */
  private static final class Growth {
    final Device device;
    final EdgeFilter filter;
    final Set<Integer> missing;
    final List<Integer> wires = new ArrayList<>();
    final List<Integer> parents = new ArrayList<>();
    final Map<Integer, Integer> indices = new HashMap<>();
    int flooded;

    Growth(Device device, EdgeFilter filter, int[] terminals) {
      this.device = device;
      this.filter = filter;
      this.missing = new LinkedHashSet<>(Ints.asList(terminals));
    }

    void add(int wire, int parentIndex) {
      indices.put(wire, wires.size());
      wires.add(wire);
      parents.add(parentIndex);
      missing.remove(wire);
    }

    void reachAllByWeight() {
      LightPaths search = new LightPaths(device, this::weight);
      search.addSource(wires.get(0));
      while (!missing.isEmpty()) {
        int[] path =
            search
                .ways()
                .filter(way -> missing.contains(way.wire()))
                .findFirst()
                .orElseThrow(this::unreachable)
                .wires();
        for (int step = 1; step < path.length; step++) {
          if (!indices.containsKey(path[step])) {
            add(path[step], requireNonNull(indices.get(path[step - 1])));
            search.addSource(path[step]);
          }
        }
      }
    }

    /** A bystander takes its edge twice. A complete device is never expected to need one. */
    double weight(int parent, int child) {
      boolean bystander = !missing.contains(child);
      return !filter.allows(parent, child) || (bystander && device.isComplete())
          ? Double.POSITIVE_INFINITY
          : (bystander ? 2 : 1) * Weights.of(device, parent, child);
    }

    IllegalArgumentException unreachable() {
      return new IllegalArgumentException("no allowed path reaches the wires " + missing);
    }

    void reachNearest() {
      for (; flooded < wires.size() && !missing.isEmpty(); flooded++) {
        int wire = wires.get(flooded);
        for (int next : device.isComplete() ? Ints.toArray(missing) : device.neighbors(wire)) {
          if (missing.contains(next) && filter.allows(wire, next)) {
            add(next, flooded);
          }
        }
      }
      if (!missing.isEmpty()) {
        searchOutwards();
      }
    }

    void searchOutwards() {
      Map<Integer, Integer> cameFrom = new HashMap<>();
      Deque<Integer> frontier = new ArrayDeque<>(wires);
      while (!frontier.isEmpty()) {
        int wire = frontier.remove();
        for (int next : device.neighbors(wire)) {
          if (!indices.containsKey(next)
              && filter.allows(wire, next)
              && cameFrom.putIfAbsent(next, wire) == null) {
            if (missing.contains(next)) {
              addPathTo(next, cameFrom);
              return;
            }
            frontier.add(next);
          }
        }
      }
      throw unreachable();
    }

    void addPathTo(int terminal, Map<Integer, Integer> cameFrom) {
      Deque<Integer> path = new ArrayDeque<>();
      int wire = terminal;
      for (; !indices.containsKey(wire); wire = requireNonNull(cameFrom.get(wire))) {
        path.push(wire);
      }
      int parentIndex = requireNonNull(indices.get(wire));
      for (int step : path) {
        add(step, parentIndex);
        parentIndex = wires.size() - 1;
      }
    }
  }
}
