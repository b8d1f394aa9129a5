package org.tercet.synthesis.matrix;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.math.Trits;

/** Cuts matrices into square blocks, and puts them together. */
public final class Blocks {
  /** Entries up to this size are rounding noise. */
  public static final double NOISE = 1e-13;

  private Blocks() {}

  public static int[] range(int from, int to) {
    return IntStream.range(from, to).toArray();
  }

  /** Returns the wires below {@code count} that are not among the given ones. */
  public static int[] others(int count, int... wires) {
    return IntStream.range(0, count).filter(wire -> !Ints.contains(wires, wire)).toArray();
  }

  /**
   * Returns the index of each basis state, by the value of the given wires and then of the rest.
   */
  public static int[][] states(int count, int... wires) {
    int[] outer = offsets(count, wires);
    int[] inner = offsets(count, others(count, wires));
    int[][] states = new int[outer.length][];
    Arrays.setAll(states, x -> Arrays.stream(inner).map(offset -> outer[x] + offset).toArray());
    return states;
  }

  private static int[] offsets(int count, int[] wires) {
    int[] offsets = {0};
    for (int wire : wires) {
      int stride = Trits.states(count - 1 - wire);
      offsets =
          Arrays.stream(offsets)
              .flatMap(at -> IntStream.of(at, at + stride, at + 2 * stride))
              .toArray();
    }
    return offsets;
  }

  public static ComplexMatrix select(ComplexMatrix matrix, int[] rows, int[] columns) {
    double[] entries = new double[2 * rows.length * rows.length];
    int next = 0;
    for (int row : rows) {
      for (int column : columns) {
        entries[next++] = matrix.re(row, column);
        entries[next++] = matrix.im(row, column);
      }
    }
    return ComplexMatrix.of(entries);
  }

  /** Returns one of the blocks with {@code size} rows that tile the matrix. */
  public static ComplexMatrix tile(ComplexMatrix matrix, int size, int row, int column) {
    return select(
        matrix, range(row * size, (row + 1) * size), range(column * size, (column + 1) * size));
  }

  /** Returns the block on each of these sets of states. */
  public static List<ComplexMatrix> diagonal(ComplexMatrix matrix, int[][] states) {
    return Arrays.stream(states).map(set -> select(matrix, set, set)).toList();
  }

  /** Returns the matrix that has these blocks on these sets of states, and zeros elsewhere. */
  public static ComplexMatrix assemble(List<ComplexMatrix> blocks, int[][] states) {
    int size = Arrays.stream(states).mapToInt(set -> set.length).sum();
    double[] entries = new double[2 * size * size];
    for (int b = 0; b < states.length; b++) {
      int[] set = states[b];
      for (int row = 0; row < set.length; row++) {
        for (int column = 0; column < set.length; column++) {
          int at = 2 * (set[row] * size + set[column]);
          entries[at] = blocks.get(b).re(row, column);
          entries[at + 1] = blocks.get(b).im(row, column);
        }
      }
    }
    return ComplexMatrix.of(entries);
  }

  /** Returns the row of a column's largest entry. */
  public static int largestIn(ComplexMatrix matrix, int column) {
    return IntStream.range(0, matrix.size())
        .reduce(0, (a, b) -> matrix.abs(b, column) > matrix.abs(a, column) ? b : a);
  }

  /** Returns the direct sum. */
  public static ComplexMatrix sum(ComplexMatrix upper, ComplexMatrix lower) {
    return assemble(
        List.of(upper, lower),
        new int[][] {range(0, upper.size()), range(upper.size(), upper.size() + lower.size())});
  }

  /** Returns the diagonal matrix of some real numbers. */
  public static ComplexMatrix ofReals(int size, IntToDoubleFunction entry) {
    double[] entries = new double[2 * size * size];
    for (int i = 0; i < size; i++) {
      entries[2 * i * (size + 1)] = entry.applyAsDouble(i);
    }
    return ComplexMatrix.of(entries);
  }

  /** Returns the arguments of the diagonal's entries, with a half turn always as +π. */
  public static double[] phases(ComplexMatrix matrix) {
    return IntStream.range(0, matrix.size())
        .mapToDouble(i -> matrix.arg(i, i))
        .map(phase -> phase < NOISE - Math.PI ? phase + 2 * Math.PI : phase)
        .toArray();
  }

  /** Returns whether the matrix only joins states to which {@code label} gives one value. */
  public static boolean preserves(ComplexMatrix matrix, IntUnaryOperator label) {
    int[] labels = IntStream.range(0, matrix.size()).map(label).toArray();
    for (int row = 0; row < labels.length; row++) {
      for (int column = 0; column < labels.length; column++) {
        if (labels[row] != labels[column] && matrix.abs(row, column) > NOISE) {
          return false;
        }
      }
    }
    return true;
  }

  public static boolean isDiagonal(ComplexMatrix matrix) {
    return preserves(matrix, state -> state);
  }

  /** Returns the Hermitian part of e<sup>i angle</sup> times the matrix. */
  public static ComplexMatrix hermitianPart(ComplexMatrix matrix, double angle) {
    ComplexMatrix half = matrix.times(Math.cos(angle) / 2, Math.sin(angle) / 2);
    return half.plus(half.adjoint());
  }
}
