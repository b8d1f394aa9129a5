package org.tercet.routing.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.ir.z3.Z3Vector;
import org.tercet.routing.Device;
import org.tercet.routing.graph.SteinerTree;
import org.tercet.routing.search.Effort;

/**
 * RowCol for devices of any size, with each column cleared by a {@link ColumnBeam}. It frees a
 * cheap wire of the rim each time, so that the rest stay compact. At most 2n² CX, in O(n² · width)
 * moves.
 */
final class WideRowCol {
  /** About the units of work for one wire of one column, at a width of 1. */
  private static final long WORK_PER_WIRE = 400;

  /** The same for measuring a column's Steiner tree. */
  private static final long WORK_PER_TREE_WIRE = 400;

  /** Bounds the memory, and the time that a very large effort can waste. */
  private static final int MAX_WIDTH = 2048;

  /** A wire to free, and the matrix in which its column is cleared first. */
  private record Pivot(int wire, int leading) {}

  private final Device device;
  private final int[][] neighbors;
  private final boolean[] freed;
  private final int side;
  private final Effort effort;

  /** The map and its inverse transpose. */
  private final Z3Matrix[] matrices;

  private @Nullable Addition last;

  private WideRowCol(Z3Matrix map, Device device, int side, Effort effort) {
    this.device = device;
    this.side = side;
    this.effort = effort;
    neighbors = IntStream.range(0, device.size()).mapToObj(device::neighbors).toArray(int[][]::new);
    freed = new boolean[device.size()];
    Z3Matrix oriented = side == Addition.ROWS ? map.copy() : map.transpose();
    matrices = new Z3Matrix[] {oriented, oriented.inverse().transpose()};
  }

  static Network synthesize(Z3Matrix map, Device device, int side, Effort effort) {
    return Addition.circuit(map, new WideRowCol(map, device, side, effort).reduce());
  }

  private @Nullable Addition reduce() {
    int size = neighbors.length;
    long perWire = effort.work() / size / size;
    int width = (int) Math.min(MAX_WIDTH, 1 + perWire * 3 / 4 / WORK_PER_WIRE);
    int center = center();
    for (int left = size; left > 1; left--) {
      int[] order = outwardsFrom(center);
      int rim =
          (int) Math.min(0.7 * Math.sqrt(left), 1 + (double) perWire / 4 / WORK_PER_TREE_WIRE);
      Pivot pivot = cheapestPivot(order, Math.min(rim, left - 1));
      int next = order[order[left - 1] == pivot.wire ? left - 2 : left - 1];
      int[] wires = outwardsFrom(pivot.wire);
      int[][] inward = earlierNeighbors(wires);
      clear(pivot.leading, pivot.wire, pivot.wire, wires, inward, width);
      clear(1 - pivot.leading, pivot.wire, next, wires, inward, width);
      freed[pivot.wire] = true;
      effort.progress().accept(2L * left * (WORK_PER_WIRE * width + WORK_PER_TREE_WIRE * rim));
    }
    return last;
  }

  /** Looks among the last wires of a breadth-first order, whose very last can always go. */
  private Pivot cheapestPivot(int[] order, int rim) {
    Pivot best = new Pivot(order[order.length - 1], 0);
    int least = Integer.MAX_VALUE;
    for (int i = 1; rim > 1 && i <= rim; i++) {
      int wire = order[order.length - i];
      freed[wire] = true;
      boolean removable = outwardsFrom(order[0]).length == order.length - 1;
      freed[wire] = false;
      if (removable) {
        int[] costs = {clearingCost(0, wire), clearingCost(1, wire)};
        int leading = costs[0] <= costs[1] ? 0 : 1;
        // Clearing the leading column stirs the other, whose cost so counts for less.
        int cost = 2 * costs[leading] + costs[1 - leading];
        if (cost < least) {
          least = cost;
          best = new Pivot(wire, leading);
        }
      }
    }
    return best;
  }

  private int clearingCost(int matrix, int pivot) {
    Z3Vector column = matrices[matrix].column(pivot);
    return 2 * tree(column, pivot).length - column.weight() - 1;
  }

  private int[] tree(Z3Vector column, int pivot) {
    return SteinerTree.grow(device, pivot, column.support(), (parent, child) -> !freed[child])
        .wires();
  }

  /** Clears a column of one matrix, with an eye on the next column of the other. */
  private void clear(int matrix, int pivot, int next, int[] wires, int[][] inward, int width) {
    Z3Vector column = matrices[matrix].column(pivot);
    int[] tree = tree(column, pivot);
    int[] rank = new int[neighbors.length];
    IntStream.range(0, wires.length).forEach(i -> rank[wires[i]] = i);
    new ColumnBeam(
            inward,
            Arrays.stream(wires).map(column::get).toArray(),
            Arrays.stream(wires).map(wire -> matrices[1 - matrix].get(wire, next)).toArray(),
            width)
        .clear(
            Arrays.stream(tree).map(wire -> rank[wire]).toArray(),
            earlierNeighbors(tree),
            (source, target, factor) -> add(matrix, wires[source], wires[target], factor));
  }

  private void add(int matrix, int source, int target, int factor) {
    matrices[matrix].addRow(source, target, factor);
    matrices[1 - matrix].addRow(target, source, -factor);
    last =
        matrix == 0
            ? new Addition(last, side, source, target, factor)
            : new Addition(last, side, target, source, -factor);
  }

  /** Returns the wire that is closest to a few far-flung ones. */
  private int center() {
    long[] squares = new long[neighbors.length];
    int end = 0;
    for (int round = 0; round < 4; round++) {
      int[] order = outwardsFrom(end);
      for (int rank = 0; rank < order.length; rank++) {
        squares[order[rank]] += (long) rank * rank;
      }
      end =
          IntStream.range(0, squares.length)
              .reduce((a, b) -> squares[b] > squares[a] ? b : a)
              .orElseThrow();
    }
    return IntStream.range(0, squares.length)
        .reduce((a, b) -> squares[b] < squares[a] ? b : a)
        .orElseThrow();
  }

  /** Returns the wires that are not yet freed, in breadth-first order. */
  private int[] outwardsFrom(int root) {
    boolean[] seen = freed.clone();
    int[] order = new int[seen.length];
    order[0] = root;
    seen[root] = true;
    int count = 1;
    for (int head = 0; head < count && count < order.length; head++) {
      for (int next : neighbors[order[head]]) {
        if (!seen[next]) {
          seen[next] = true;
          order[count++] = next;
        }
      }
    }
    return Arrays.copyOf(order, count);
  }

  /** Returns, by rank in the order, the ranks of a few neighbours that come earlier. */
  private int[][] earlierNeighbors(int[] wires) {
    int[] rank = new int[neighbors.length];
    Arrays.fill(rank, Integer.MAX_VALUE);
    int[][] inward = new int[wires.length][];
    int[] found = new int[wires.length];
    for (int i = 0; i < wires.length; i++) {
      int count = 0;
      for (int other : neighbors[wires[i]]) {
        if (rank[other] < i) {
          found[count++] = rank[other];
        }
      }
      inward[i] = Arrays.copyOfRange(found, Math.max(0, count - ColumnBeam.MAX_NEIGHBORS), count);
      rank[wires[i]] = i;
    }
    return inward;
  }
}
