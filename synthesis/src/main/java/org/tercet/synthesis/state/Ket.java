package org.tercet.synthesis.state;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.math.Trits;
import org.tercet.ir.math.Vectors;
import org.tercet.synthesis.matrix.GramSchmidt;

/** The amplitudes of a state on some named wires, the first most significant. Immutable. */
final class Ket {
  private final int[] wires;
  private final double[] parts;

  Ket(int[] wires, double[] parts) {
    this.wires = wires;
    this.parts = parts;
  }

  int[] wires() {
    return wires.clone();
  }

  int width() {
    return wires.length;
  }

  /** Returns the real and imaginary parts in turn, which the caller must not change. */
  double[] parts() {
    return parts;
  }

  int[] others(int... some) {
    return Arrays.stream(wires).filter(wire -> !Ints.contains(some, wire)).toArray();
  }

  /** Returns how far into the {@link #parts} one value of some wires lies. */
  int offset(int[] some, int value) {
    int offset = 0;
    for (int i = some.length - 1, rest = value; i >= 0; i--, rest /= 3) {
      offset += rest % 3 * stride(some[i]);
    }
    return offset;
  }

  private int stride(int wire) {
    return 2 * Trits.states(wires.length - 1 - Ints.indexOf(wires, wire));
  }

  /** Returns the {@link #offset} of each value. */
  int[] offsets(int[] some) {
    int[] offsets = new int[Trits.states(some.length)];
    for (int i = some.length - 1, done = 1; i >= 0; i--, done *= 3) {
      for (int value = done, stride = stride(some[i]); value < 3 * done; value++) {
        offsets[value] = offsets[value - done] + stride;
      }
    }
    return offsets;
  }

  /** Returns a vector over some wires for each value of the others. */
  double[][] columns(int... some) {
    return select(offsets(some), offsets(others(some)));
  }

  /** Returns the columns of the matrix whose entries lie at the sums of two offsets. */
  double[][] select(int[] rows, int[] columns) {
    double[][] matrix = new double[columns.length][2 * rows.length];
    for (int column = 0; column < columns.length; column++) {
      for (int row = 0; row < rows.length; row++) {
        matrix[column][2 * row] = parts[rows[row] + columns[column]];
        matrix[column][2 * row + 1] = parts[rows[row] + columns[column] + 1];
      }
    }
    return matrix;
  }

  /** Returns the state after a unitary on some of its wires. */
  Ket after(ComplexMatrix gate, int... some) {
    int[] rows = offsets(some);
    double[] entries = gate.toArray();
    double[] next = new double[parts.length];
    for (int start : offsets(others(some))) {
      for (int row = 0, at = 0; row < rows.length; row++) {
        double re = 0;
        double im = 0;
        for (int k = 0; k < rows.length; k++, at += 2) {
          re += entries[at] * parts[start + rows[k]] - entries[at + 1] * parts[start + rows[k] + 1];
          im += entries[at] * parts[start + rows[k] + 1] + entries[at + 1] * parts[start + rows[k]];
        }
        next[start + rows[row]] = re;
        next[start + rows[row] + 1] = im;
      }
    }
    return new Ket(wires, next);
  }

  /** Returns the state that some gates take to this one. */
  Ket before(Fragment gates) {
    return after(gates.matrix().adjoint(), gates.wires());
  }

  /** Returns the indices of the amplitudes above a size. */
  IntStream support(double noise) {
    return IntStream.range(0, parts.length / 2).filter(index -> Vectors.abs(parts, index) > noise);
  }

  /** Returns the state of the other wires where one is on a level. It is not normalised. */
  Ket where(int wire, int level) {
    int[] rest = others(wire);
    return new Ket(rest, select(offsets(rest), new int[] {level * stride(wire)})[0]);
  }

  /** Returns the density matrix of one wire. */
  ComplexMatrix density(int wire) {
    int stride = stride(wire);
    double[] sums = new double[18];
    for (int start : offsets(others(wire))) {
      for (int entry = 0; entry < 9; entry++) {
        int a = start + entry / 3 * stride;
        int b = start + entry % 3 * stride;
        sums[2 * entry] += parts[a] * parts[b] + parts[a + 1] * parts[b + 1];
        sums[2 * entry + 1] += parts[a + 1] * parts[b] - parts[a] * parts[b + 1];
      }
    }
    return ComplexMatrix.of(sums);
  }

  /** Returns the length of the part in which a wire is not in |0⟩. */
  double outsideZero(int wire) {
    return Math.hypot(
        GramSchmidt.length(where(wire, 1).parts), GramSchmidt.length(where(wire, 2).parts));
  }

  /** Returns the state of the other wires, where some are in a given state. */
  Ket given(double[] state, int... some) {
    double[][] columns = columns(some);
    double[] rest = new double[2 * columns.length];
    for (int column = 0; column < columns.length; column++) {
      System.arraycopy(GramSchmidt.project(columns[column], state), 0, rest, 2 * column, 2);
    }
    return new Ket(others(some), rest);
  }
}
