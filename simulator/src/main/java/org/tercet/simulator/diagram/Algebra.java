package org.tercet.simulator.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Sums and products of decision diagrams, whose nodes are shared (Miller and Thornton, "QMDD: a
 * decision diagram structure for reversible and quantum circuits", 2006).
 *
 * <p>Nodes that are nearly equal are merged, and tiny blocks are dropped. Each result carries a
 * bound on what that and rounding have done to any entry, so one among 3<sup>200</sup> counts in
 * full. An entry that the operands make zero stays zero.
 */
final class Algebra {
  /** Thrown when the work or the memory is spent. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  /** Weights this close are taken as equal. Two-wire fits are good to a thirtieth of it. */
  static final double NEAR = 3e-11;

  /** Weights are hashed by cells that are far wider than that, and whose borders are not round. */
  private static final double CELLS = 1e5 * Math.E;

  /** A share of the largest weight that no weight is likely to have, so rounding breaks no tie. */
  private static final double LARGE = 0.618;

  /** The work of making one node, in the units of a criterion's budget. */
  private static final double NODE_WORK = 1_000;

  /** About 100 MB. */
  private static final int MOST_NODES = 300_000;

  private static final int FEWEST_TO_COLLECT = 20_000;

  private record Sum(Node first, Node second, long re, long im) {}

  private record Known(double re, double im, Edge sum) {}

  private record Pair(Node left, Node right) {}

  private final double budget;
  private Map<Long, Node> unique = new HashMap<>();
  private Map<Sum, Known> sums = new HashMap<>();
  private Map<Pair, Edge> products = new HashMap<>();
  private Map<Pair, Boolean> sharing = new HashMap<>();
  private int collectAt = FEWEST_TO_COLLECT;
  private int nextId = 1;
  private double work;

  Algebra(double budget) {
    this.budget = budget;
  }

  double work() {
    return work;
  }

  /** Counts work that is worth a number of nodes. */
  void spend(double nodes) {
    work += NODE_WORK * nodes;
    if (work > budget || unique.size() + sums.size() + sharing.size() / 8 > MOST_NODES) {
      throw new Exhausted();
    }
  }

  /** Returns the operator with these blocks, which lie below the level. */
  Edge make(int level, Edge[] blocks) {
    spend(1);
    double[] sizes = new double[Node.BLOCKS];
    double error = 0;
    double largest = 0;
    for (int i = 0; i < Node.BLOCKS; i++) {
      sizes[i] = blocks[i].size();
      largest = Math.max(largest, sizes[i]);
    }
    int pivot = -1;
    for (int i = 0; i < Node.BLOCKS; i++) {
      boolean dropped = sizes[i] <= NEAR * largest;
      error = Math.max(error, blocks[i].error() + (dropped ? 1 : 2 * Edge.ROUNDING) * sizes[i]);
      sizes[i] = dropped ? 0 : sizes[i];
      pivot = pivot < 0 && sizes[i] > LARGE * largest ? i : pivot;
    }
    if (pivot < 0) {
      return Edge.ZERO.plusError(error);
    }
    double re = blocks[pivot].re() / sizes[pivot] * largest;
    double im = blocks[pivot].im() / sizes[pivot] * largest;
    double square = re * re + im * im;
    Edge[] scaled = new Edge[Node.BLOCKS];
    for (int i = 0; i < Node.BLOCKS; i++) {
      Edge block = blocks[i];
      scaled[i] =
          sizes[i] == 0
              ? Edge.ZERO
              : new Edge(
                  block.node(),
                  (block.re() * re + block.im() * im) / square,
                  (block.im() * re - block.re() * im) / square,
                  0);
    }
    Node node = shared(level, scaled);
    double moved = 0;
    for (int i = 0; i < Node.BLOCKS; i++) {
      moved = Math.max(moved, gap(scaled[i], node.block(level, i)));
    }
    return new Edge(node, re, im, error + largest * moved);
  }

  /** Clears the tiny ones among a gate's real and imaginary parts, and returns their norm. */
  static double dropNoise(double[] entries) {
    double squares = 0;
    for (int i = 0; i < entries.length; i += 2) {
      double square = entries[i] * entries[i] + entries[i + 1] * entries[i + 1];
      if (square <= NEAR * NEAR) {
        squares += square;
        Arrays.fill(entries, i, i + 2, 0);
      }
    }
    return Math.sqrt(squares);
  }

  static double gap(Edge a, Edge b) {
    return Edge.size(a.re() - b.re(), a.im() - b.im());
  }

  private Node shared(int level, Edge[] blocks) {
    if (!blocks[0].isZero() && matches(blocks[0].node(), level, blocks)) {
      return blocks[0].node();
    }
    for (long key = hash(level, blocks); ; key++) {
      Node node = unique.get(key);
      if (node == null) {
        node = new Node(level, blocks, nextId++);
        unique.put(key, node);
        return node;
      } else if (node.level == level && matches(node, level, blocks)) {
        return node;
      }
      spend(0.1);
    }
  }

  private static boolean matches(Node node, int level, Edge[] blocks) {
    for (int i = 0; i < Node.BLOCKS; i++) {
      Edge block = node.block(level, i);
      if (block.node() != blocks[i].node()
          || block.isZero() != blocks[i].isZero()
          || gap(block, blocks[i]) > NEAR) {
        return false;
      }
    }
    return true;
  }

  private static long hash(int level, Edge[] blocks) {
    long hash = level;
    for (Edge block : blocks) {
      hash = Long.rotateLeft(hash, 23) * 0x9E3779B97F4A7C15L + block.node().id;
      hash = hash * 1_000_003 + cell(block.re());
      hash = hash * 1_000_003 + cell(block.im());
    }
    return hash;
  }

  private static long cell(double part) {
    return Math.round(part * CELLS);
  }

  Edge add(Edge a, Edge b) {
    double sizeA = a.size();
    double sizeB = b.size();
    if (sizeB <= NEAR * sizeA) {
      return a.plusError(b.error() + sizeB);
    } else if (sizeA <= NEAR * sizeB) {
      return b.plusError(a.error() + sizeA);
    } else if (a.node() == b.node()) {
      double size = Edge.size(a.re() + b.re(), a.im() + b.im());
      double error = a.error() + b.error() + Edge.ROUNDING * size;
      return size <= NEAR * sizeA
          ? Edge.ZERO.plusError(error + size)
          : new Edge(a.node(), a.re() + b.re(), a.im() + b.im(), error);
    } else if (sizeA < LARGE * sizeB) {
      return add(b, a);
    }
    double square = sizeA * sizeA;
    double re = (b.re() * a.re() + b.im() * a.im()) / square;
    double im = (b.im() * a.re() - b.re() * a.im()) / square;
    return add(a.node(), b.node(), re, im)
        .times(a.re(), a.im())
        .plusError(a.error() + b.error() + 2 * Edge.ROUNDING * sizeB);
  }

  /** Returns the first node plus a multiple of the second. */
  private Edge add(Node first, Node second, double re, double im) {
    Sum key = new Sum(first, second, cell(re), cell(im));
    Known known = sums.get(key);
    double gap = known == null ? 1 : Edge.size(known.re - re, known.im - im);
    if (known != null && gap <= NEAR) {
      return known.sum.plusError(gap);
    }
    int level = Math.min(first.level, second.level);
    Edge[] blocks = new Edge[Node.BLOCKS];
    for (int i = 0; i < Node.BLOCKS; i++) {
      blocks[i] = add(first.block(level, i), second.block(level, i).times(re, im));
    }
    Edge sum = make(level, blocks);
    sums.put(key, new Known(re, im, sum));
    return sum;
  }

  /** Returns the product in which the right factor acts first, and takes both as exact. */
  Edge multiply(Edge left, Edge right) {
    return left.isZero() || right.isZero()
        ? Edge.ZERO
        : multiply(left.node(), right.node())
            .times(left.re(), left.im())
            .times(right.re(), right.im());
  }

  private Edge multiply(Node left, Node right) {
    if (left == Node.IDENTITY || right == Node.IDENTITY) {
      return Edge.to(left == Node.IDENTITY ? right : left);
    }
    Pair key = new Pair(left, right);
    Edge product = products.get(key);
    if (product == null) {
      int level = Math.min(left.level, right.level);
      Edge[] blocks = new Edge[Node.BLOCKS];
      Arrays.fill(blocks, Edge.ZERO);
      for (int i = 0; i < Node.BLOCKS; i++) {
        Edge first = left.block(level, i);
        for (int column = 0; column < 3 && !first.isZero(); column++) {
          Edge second = right.block(level, i % 3 * 3 + column);
          if (!second.isZero()) {
            int at = i / 3 * 3 + column;
            blocks[at] = add(blocks[at], multiply(first, second));
          }
        }
      }
      product = make(level, blocks);
      products.put(key, product);
    }
    return product;
  }

  /** Returns whether two operators have entries in the same column. */
  boolean shareColumn(Edge a, Edge b) {
    Node left = a.node();
    Node right = b.node();
    if (a.isZero() || b.isZero()) {
      return false;
    } else if (left == right || left == Node.IDENTITY || right == Node.IDENTITY) {
      return true;
    }
    Pair key = left.id < right.id ? new Pair(left, right) : new Pair(right, left);
    Boolean shared = sharing.get(key);
    if (shared == null) {
      spend(0.5);
      int level = Math.min(left.level, right.level);
      shared = false;
      for (int i = 0; i < Node.BLOCKS && !shared; i++) {
        Edge one = left.block(level, i);
        for (int j = i % 3; j < Node.BLOCKS && !shared && !one.isZero(); j += 3) {
          shared = shareColumn(one, right.block(level, j));
        }
      }
      sharing.put(key, shared);
    }
    return shared;
  }

  /** Counts the blocks that some edges lead to, down to a level. */
  int size(Edge[] edges, int deepest) {
    int size = 0;
    for (Node node : reached(edges, deepest)) {
      for (int i = 0; i < Node.BLOCKS; i++) {
        size += node.block(node.level, i).isZero() ? 0 : 1;
      }
    }
    return size;
  }

  /** Returns the nodes that some edges lead to, down to a level. */
  private List<Node> reached(Edge[] edges, int deepest) {
    List<Node> reached = new ArrayList<>();
    Set<Node> seen = new HashSet<>();
    Deque<Edge> open = new ArrayDeque<>(Arrays.asList(edges));
    while (!open.isEmpty()) {
      Node node = open.pop().node();
      if (node != Node.IDENTITY && node.level <= deepest && seen.add(node)) {
        reached.add(node);
        for (int i = 0; i < Node.BLOCKS; i++) {
          open.push(node.block(node.level, i));
        }
      }
    }
    spend(0.2 * reached.size());
    return reached;
  }

  /** Forgets earlier results, and now and then the nodes that these edges do not lead to. */
  void keepOnly(Supplier<Edge[]> live) {
    sums = new HashMap<>();
    products = new HashMap<>();
    if (unique.size() >= collectAt) {
      unique = new HashMap<>();
      sharing = new HashMap<>();
      for (Node node : reached(live.get(), Integer.MAX_VALUE)) {
        Edge[] blocks = new Edge[Node.BLOCKS];
        Arrays.setAll(blocks, i -> node.block(node.level, i));
        long key = hash(node.level, blocks);
        while (unique.putIfAbsent(key, node) != null) {
          key++;
        }
      }
      collectAt = FEWEST_TO_COLLECT + 2 * unique.size();
    }
  }
}
