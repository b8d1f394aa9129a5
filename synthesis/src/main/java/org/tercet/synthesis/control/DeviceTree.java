package org.tercet.synthesis.control;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tercet.ir.Control;
import org.tercet.routing.Device;

/**
 * Grows a {@link Tree} along a device's edges, depth first, and then hangs controls elsewhere while
 * that costs no more. The work is linear in the number of controls where they are connected.
 */
final class DeviceTree {
  /** Enough moves for each control that a grid's tree ends near the fewest parents. */
  private static final int MOVES = 60;

  /** A gate across one more edge takes about this many more CX, and a slot has two or three. */
  private static final int DETOUR = 6;

  private final Device device;
  private final List<Control> controls;
  private final int root;
  private final int[] wires;
  private final int[] parents;
  private final int[] children;
  private final int[] slots;
  private final Map<Integer, Integer> nodeAt = new HashMap<>();

  private DeviceTree(int rootWire, List<Control> controls, Device device) {
    this.device = device;
    this.controls = controls;
    root = controls.size();
    wires = Ints.concat(controls.stream().mapToInt(Control::wire).toArray(), new int[] {rootWire});
    parents = new int[root + 1];
    Arrays.fill(parents, -1);
    children = new int[root + 1];
    slots = new int[root + 1];
    IntStream.rangeClosed(0, root).forEach(node -> nodeAt.put(wires[node], node));
  }

  /** Returns a tree below a wire, for controls of which one {@link Tree#exists}. */
  static Tree of(int rootWire, List<Control> controls, Device device) {
    DeviceTree tree = new DeviceTree(rootWire, controls, device);
    tree.grow();
    tree.improve();
    return new Tree(
        controls,
        Arrays.stream(tree.parents, 0, tree.root)
            .map(p -> p == tree.root ? Tree.ROOT : p)
            .toArray());
  }

  /** Keeps two slots for each control on one level, so that any of them can become a parent. */
  private void grow() {
    int[] reserved = new int[root + 1];
    IntPredicate waits = node -> node != root && parents[node] < 0;
    IntPredicate isOpen =
        node -> !waits.test(node) && canParent(node) && reserved[node] < Tree.SLOTS;
    IntPredicate isNext = waits.and(this::canParent);
    Deque<Integer> trail = new ArrayDeque<>(List.of(root));
    int last = root;
    for (long left = controls.stream().filter(Flag::isSharp).count(); left > 0; left--) {
      while (!trail.isEmpty()
          && !(isOpen.test(trail.peek()) && neighbours(trail.peek()).anyMatch(isNext))) {
        trail.pop();
      }
      // The neighbour with the fewest ways on goes first, as in Warnsdorff's knight's tour.
      last =
          trail.isEmpty()
              ? nearest(last, isNext)
              : neighbours(trail.peek())
                  .filter(isNext)
                  .boxed()
                  .min(Comparator.comparingLong(node -> neighbours(node).filter(isNext).count()))
                  .orElseThrow();
      int parent = trail.isEmpty() ? nearest(last, isOpen) : trail.peek();
      reserved[parent] += 2;
      attach(last, parent);
      trail.push(last);
    }
    for (int node = 0; node < root; node++) {
      if (waits.test(node)) {
        int parent = nearest(node, isOpen);
        reserved[parent]++;
        attach(node, parent);
      }
    }
  }

  private void improve() {
    SplittableRandom random = new SplittableRandom(0);
    for (int move = 0; move < MOVES * root; move++) {
      int node = random.nextInt(root);
      int from = parents[node];
      int[] near = neighbours(node).toArray();
      boolean adjacent = near.length > 0 && device.areAdjacent(wires[node], wires[from]);
      int to = adjacent ? near[random.nextInt(near.length)] : random.nextInt(root + 1);
      if (to == from || !canParent(to) || isBelow(to, node)) {
        continue;
      }
      int before = cost(node) + cost(from) + cost(to);
      detach(node);
      attach(node, to);
      if (slots[to] > Tree.SLOTS
          || (to != root && slots[parents[to]] > Tree.SLOTS)
          || cost(node) + cost(from) + cost(to) > before) {
        detach(node);
        attach(node, from);
      }
    }
  }

  private int cost(int node) {
    return node == root
        ? 0
        : weight(node) * (1 + DETOUR * (device.distance(wires[node], wires[parents[node]]) - 1));
  }

  private int weight(int node) {
    return children[node] == 0 ? 1 : 2;
  }

  private void attach(int node, int parent) {
    parents[node] = parent;
    slots[parent] += weight(node);
    if (children[parent]++ == 0 && parent != root) {
      slots[parents[parent]]++;
    }
  }

  private void detach(int node) {
    int parent = parents[node];
    slots[parent] -= weight(node);
    if (--children[parent] == 0 && parent != root) {
      slots[parents[parent]]--;
    }
  }

  private boolean isBelow(int node, int ancestor) {
    int at = node;
    while (at != root && at != ancestor) {
      at = parents[at];
    }
    return at == ancestor;
  }

  private boolean canParent(int node) {
    return node == root || Flag.isSharp(controls.get(node));
  }

  private IntStream neighbours(int node) {
    return Arrays.stream(device.neighbors(wires[node]))
        .map(wire -> nodeAt.getOrDefault(wire, -1))
        .filter(other -> other >= 0);
  }

  private int nearest(int node, IntPredicate among) {
    return IntStream.rangeClosed(0, root)
        .filter(among)
        .boxed()
        .min(Comparator.comparingInt(other -> device.distance(wires[node], wires[other])))
        .orElseThrow();
  }
}
