package org.tercet.simulator.diagram;

import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Puts wires in a row along a spanning tree of their heaviest links. A path runs through the two
 * largest branches, and each wire on it stands in the middle of the branch that it carries. So a
 * cut meets one link for every two generations, which is the least that a full binary tree allows
 * (Lengauer, "Upper and lower bounds on the complexity of the min-cut linear arrangement problem on
 * trees", 1982).
 */
final class TreeLayout {
  private record Link(int from, int to, int weight) {}

  private final List<Multiset<Integer>> links;

  /** The largest first. */
  private final List<List<Integer>> children = new ArrayList<>();

  private final int[] sizes;

  private TreeLayout(List<Multiset<Integer>> links) {
    this.links = links;
    sizes = new int[links.size()];
    links.forEach(unused -> children.add(new ArrayList<>()));
  }

  /** Takes each wire's neighbours, as often as they share a step. */
  static int[] of(List<Multiset<Integer>> links) {
    TreeLayout layout = new TreeLayout(links);
    List<Integer> row = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int root = 0; root < links.size(); root = seen.nextClearBit(root)) {
      layout.span(root, seen);
      row.addAll(layout.around(layout.centred(root)));
    }
    return Ints.toArray(row);
  }

  private void span(int root, BitSet seen) {
    Queue<Link> open = new PriorityQueue<>(Comparator.comparingInt(link -> -link.weight));
    for (Link link = new Link(-1, root, 0); link != null; link = open.poll()) {
      int wire = link.to;
      if (!seen.get(wire)) {
        seen.set(wire);
        if (link.from >= 0) {
          children.get(link.from).add(wire);
        }
        links.get(wire).forEachEntry((other, weight) -> open.add(new Link(wire, other, weight)));
      }
    }
  }

  /** Moves the root to where no branch has more than half of the tree, and returns it. */
  private int centred(int start) {
    int root = start;
    int all = measure(root);
    while (all > 1 && 2 * sizes[children.get(root).get(0)] > all) {
      int heavy = children.get(root).remove(0);
      sizes[root] = all - sizes[heavy];
      sizes[heavy] = all;
      children.get(heavy).add(root);
      sort(heavy);
      root = heavy;
    }
    return root;
  }

  private int measure(int wire) {
    sizes[wire] = 1;
    for (int child : children.get(wire)) {
      sizes[wire] += measure(child);
    }
    sort(wire);
    return sizes[wire];
  }

  private void sort(int wire) {
    children.get(wire).sort(Comparator.comparingInt(child -> -sizes[child]));
  }

  /** Lays out a tree with its root in the middle. */
  private List<Integer> around(int root) {
    List<Integer> branches = children.get(root);
    List<Integer> row = new ArrayList<>();
    if (branches.size() > 1) {
      row.addAll(Lists.reverse(after(branches.get(1))));
    }
    row.addAll(carrying(root, 2));
    if (!branches.isEmpty()) {
      row.addAll(after(branches.get(0)));
    }
    return row;
  }

  /** Lays out a branch whose parent comes before it. */
  private List<Integer> after(int top) {
    List<Integer> row = carrying(top, 1);
    for (int wire = top; !children.get(wire).isEmpty(); ) {
      wire = children.get(wire).get(0);
      row.addAll(carrying(wire, 1));
    }
    return row;
  }

  /** Lays out a wire with all its branches but some of the largest. */
  private List<Integer> carrying(int wire, int skipped) {
    List<Integer> row = new ArrayList<>(List.of(wire));
    for (int child : Lists.reverse(children.get(wire).stream().skip(skipped).toList())) {
      List<Integer> branch = around(child);
      branch.addAll(branch.indexOf(child), row);
      row = branch;
    }
    return row;
  }
}
