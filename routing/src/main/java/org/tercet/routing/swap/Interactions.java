package org.tercet.routing.swap;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Circuit;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.routing.Device;

/**
 * The graph of which wires of a circuit share gates, and how many.
 *
 * @param partners for each wire, ascending
 * @param weights for each wire, in the order of its partners
 */
record Interactions(int[][] partners, double[][] weights) {
  /** Each wire of a wider gate is tied to only this many of the others. */
  private static final int MOST_PARTNERS = 8;

  /** Sums the weight of each pair of wires. */
  static final class Builder {
    private final List<Map<Integer, Double>> byWire;

    Builder(int wires) {
      byWire = Stream.<Map<Integer, Double>>generate(TreeMap::new).limit(wires).toList();
    }

    void add(int a, int b, double weight) {
      byWire.get(a).merge(b, weight, Double::sum);
      byWire.get(b).merge(a, weight, Double::sum);
    }

    Interactions build() {
      return new Interactions(
          byWire.stream().map(map -> Ints.toArray(map.keySet())).toArray(int[][]::new),
          byWire.stream().map(map -> Doubles.toArray(map.values())).toArray(double[][]::new));
    }
  }

  interface PairVisitor {
    void visit(int a, int b, double weight);
  }

  static Interactions of(Circuit circuit) {
    Builder pairs = new Builder(circuit.qutrits());
    // A pair is visited from both of its ends.
    forEachPair(circuit, (a, b, weight) -> pairs.add(a, b, weight / 2));
    return pairs.build();
  }

  /** Returns whether all partners are neighbours where they are. */
  boolean fits(Device device) {
    return Arrays.stream(busy())
        .allMatch(a -> Arrays.stream(partners[a]).allMatch(b -> device.areAdjacent(a, b)));
  }

  /** Returns the wires that have a partner. */
  int[] busy() {
    return IntStream.range(0, partners.length).filter(wire -> partners[wire].length > 0).toArray();
  }

  static void forEachPair(Circuit circuit, PairVisitor visitor) {
    for (Operation op : circuit.operations()) {
      if (op.gate() == Gate.LINEAR) {
        Z3Matrix map = op.map();
        for (int row = 0; row < op.arity(); row++) {
          int[] support = map.row(row).support();
          for (int column : support) {
            if (column != row) {
              visitor.visit(op.wire(row), op.wire(column), 1.0 / support.length);
            }
          }
        }
      } else if (op.isEntangling()) {
        int partners = Math.min(op.arity() - 1, MOST_PARTNERS);
        for (int i = 0; i < op.arity() * partners; i++) {
          visitor.visit(
              op.wire(i / partners),
              op.wire((i / partners + 1 + i % partners) % op.arity()),
              1.0 / partners);
        }
      }
    }
  }
}
