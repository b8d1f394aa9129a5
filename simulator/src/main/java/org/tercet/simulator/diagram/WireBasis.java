package org.tercet.simulator.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.tercet.ir.ComplexMatrix;

/**
 * Guesses the basis in which a diagram leaves a wire on one level for each input, from its states
 * along a few random paths. A wrong guess only makes the diagram larger.
 */
final class WireBasis {
  static final ComplexMatrix LEVELS = ComplexMatrix.identity(3);

  private static final int PATHS = 12;

  /** An overlap this near to 0 or 1 is taken for that. */
  private static final double CLEAR = 1e-10;

  private final SplittableRandom random = new SplittableRandom(1);

  /** Returns the basis as columns, if there is one. Takes the operators from the wire down. */
  Optional<ComplexMatrix> of(int wire, Edge[] edges) {
    List<double[]> basis = new ArrayList<>();
    for (int path = 0; path < PATHS && edges.length > 0; path++) {
      double[] state = state(wire, edges[random.nextInt(edges.length)], path % 3);
      if (norm(state) > 0 && !fits(state, basis)) {
        return Optional.empty();
      }
    }
    for (double[] level : levels()) {
      double[] rest = without(basis, level);
      if (norm(rest) > 0.5) {
        basis.add(normalised(rest));
      }
    }
    double[] rows = basis.stream().flatMapToDouble(Arrays::stream).toArray();
    double[] columns = new double[rows.length];
    Arrays.setAll(columns, i -> rows[i / 2 % 3 * 6 + i / 6 * 2 + i % 2]);
    return Optional.of(ComplexMatrix.of(columns));
  }

  private static double[][] levels() {
    return new double[][] {{1, 0, 0, 0, 0, 0}, {0, 0, 1, 0, 0, 0}, {0, 0, 0, 0, 1, 0}};
  }

  /** Returns whether a state is in the basis, or could be added to it and now is. */
  private static boolean fits(double[] state, List<double[]> basis) {
    double[] unit = normalised(state);
    if (basis.stream().anyMatch(known -> isAlong(unit, known))) {
      return true;
    } else if (basis.stream().anyMatch(known -> norm(overlap(known, unit)) > CLEAR)) {
      return false;
    }
    return basis.add(normalised(without(basis, unit)));
  }

  /** Returns the wire's amplitudes for one input, and one output of the other wires. */
  private double[] state(int wire, Edge edge, int column) {
    Edge[] rows = new Edge[3];
    for (int row = 0; row < 3; row++) {
      rows[row] = edge.isZero() ? Edge.ZERO : edge.node().block(wire, 3 * row + column);
    }
    while (Arrays.stream(rows).filter(e -> !e.isZero()).map(Edge::node).distinct().count() > 1) {
      int level = Arrays.stream(rows).mapToInt(e -> e.node().level).min().orElseThrow();
      int block = anyBlock(level, rows);
      Arrays.setAll(
          rows, i -> rows[i].node().block(level, block).times(rows[i].re(), rows[i].im()));
    }
    double[] state = new double[6];
    Arrays.setAll(state, i -> i % 2 == 0 ? rows[i / 2].re() : rows[i / 2].im());
    return state;
  }

  /** Picks a block that is not zero for all the edges. */
  private int anyBlock(int level, Edge... edges) {
    for (int block = random.nextInt(Node.BLOCKS); ; block = (block + 1) % Node.BLOCKS) {
      for (Edge edge : edges) {
        if (!edge.isZero() && !edge.node().block(level, block).isZero()) {
          return block;
        }
      }
    }
  }

  private static boolean isAlong(double[] unit, double[] other) {
    return norm(without(List.of(other), unit)) <= CLEAR;
  }

  private static double[] without(List<double[]> basis, double[] vector) {
    double[] rest = vector.clone();
    for (double[] known : basis) {
      double[] along = overlap(known, rest);
      for (int i = 0; i < rest.length; i += 2) {
        rest[i] -= along[0] * known[i] - along[1] * known[i + 1];
        rest[i + 1] -= along[0] * known[i + 1] + along[1] * known[i];
      }
    }
    return rest;
  }

  private static double[] overlap(double[] a, double[] b) {
    double[] sum = new double[2];
    for (int i = 0; i < a.length; i += 2) {
      sum[0] += a[i] * b[i] + a[i + 1] * b[i + 1];
      sum[1] += a[i] * b[i + 1] - a[i + 1] * b[i];
    }
    return sum;
  }

  private static double[] normalised(double[] vector) {
    double norm = norm(vector);
    double[] unit = new double[vector.length];
    Arrays.setAll(unit, i -> vector[i] / norm);
    return unit;
  }

  private static double norm(double[] vector) {
    double sum = 0;
    for (double part : vector) {
      sum += part * part;
    }
    return Math.sqrt(sum);
  }
}
