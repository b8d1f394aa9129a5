package org.tercet.routing.linear;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.collect.Collections2;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.ir.z3.Z3Vector;
import org.tercet.routing.Device;

/**
 * The fewest CX for every map on a device of at most four wires, by breadth-first search. Rows
 * count up to sign, so a table has 13³ entries for three wires and 40⁴ for four.
 */
final class ExactTable {
  /** The units of work that a table of four wires takes to build. */
  static final long FOUR_WIRE_WORK = 400_000_000;

  private record Edge(int source, int target) {}

  private static final LoadingCache<List<Edge>, ExactTable> TABLES =
      CacheBuilder.newBuilder().maximumSize(12).build(CacheLoader.from(ExactTable::new));

  private final List<Edge> edges;
  private final int size;

  /** The number of nonzero rows up to sign, and the class of each row by its digits. */
  private final int classes;

  private final int[] classOf;

  /** By two classes, the classes of their sum and their difference. */
  private final int[] sums;

  private final int[] places;

  /** One more than the fewest CX, or 0 for a singular map. */
  private final byte[] distances;

  /** Takes a device of two to four wires. */
  static ExactTable of(Device device) {
    List<Edge> edges = new ArrayList<>();
    for (int source = 0; source < device.size(); source++) {
      for (int target : device.neighbors(source)) {
        edges.add(new Edge(source, target));
      }
    }
    return TABLES.getUnchecked(edges);
  }

  private ExactTable(List<Edge> edges) {
    this.edges = edges;
    size = edges.get(edges.size() - 1).source + 1;
    classOf = new int[Trits.states(size)];
    List<Z3Vector> rows = new ArrayList<>();
    for (int index = 1; index < classOf.length; index++) {
      Z3Vector row = Z3Vector.of(Trits.digits(index, size));
      if (row.get(row.nextNonzero(0)) == 1) {
        classOf[index] = rows.size();
        rows.add(row.copy());
        row.negate();
        classOf[Trits.index(row.toArray())] = classOf[index];
      }
    }
    classes = rows.size();
    sums = new int[2 * classes * classes];
    for (int i = 0; i < sums.length; i++) {
      Z3Vector sum = rows.get(i / 2 / classes).copy();
      sum.add(rows.get(i / 2 % classes), 1 + i % 2);
      sums[i] = classOf[Trits.index(sum.toArray())];
    }
    places = IntStream.iterate(1, place -> place * classes).limit(size + 1).toArray();
    distances = new byte[places[size]];
    distances[index(Z3Matrix.identity(size))] = 1;
    int distance = 1;
    while (spread(distance)) {
      distance++;
    }
  }

  private boolean spread(int distance) {
    boolean any = false;
    int[] rows = new int[size];
    for (int index = 0; index < distances.length; index++) {
      if (distances[index] == distance) {
        any = true;
        for (int row = 0; row < size; row++) {
          rows[row] = index / places[row] % classes;
        }
        for (Edge edge : edges) {
          int pair = 2 * (rows[edge.target] * classes + rows[edge.source]);
          for (int sum = pair; sum < pair + 2; sum++) {
            int next = index + (sums[sum] - rows[edge.target]) * places[edge.target];
            if (distances[next] == 0) {
              distances[next] = (byte) (distance + 1);
            }
          }
        }
      }
    }
    return any;
  }

  private int index(Z3Matrix map) {
    int index = 0;
    for (int row = 0; row < size; row++) {
      index += classOf[Trits.index(map.row(row).toArray())] * places[row];
    }
    return index;
  }

  Network synthesize(Z3Matrix map, boolean freeOutput) {
    int[] order = Permutations.identity(size);
    if (freeOutput) {
      order =
          Ints.toArray(
              Collections.min(
                  Collections2.orderedPermutations(Ints.asList(order)),
                  Comparator.comparingInt(rows -> distances[index(reordered(map, rows))])));
    }
    Reduction reduction = new Reduction(reordered(map, Ints.asList(order)));
    for (int left = distances[index(reduction.matrix)]; left > 1; left--) {
      stepCloser(reduction, left);
    }
    return new Network(reduction.circuit(), Permutations.inverse(order));
  }

  private static Z3Matrix reordered(Z3Matrix map, List<Integer> rows) {
    return Z3Matrix.ofRows(rows.stream().map(map::row).toList());
  }

  private void stepCloser(Reduction reduction, int distance) {
    for (Edge edge : edges) {
      for (int factor = 1; factor <= 2; factor++) {
        Z3Matrix next = reduction.matrix.copy();
        next.addRow(edge.source, edge.target, factor);
        if (distances[index(next)] < distance) {
          reduction.addRow(edge.source, edge.target, factor);
          return;
        }
      }
    }
  }
}
