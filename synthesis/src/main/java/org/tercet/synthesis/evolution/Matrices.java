package org.tercet.synthesis.evolution;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.math.Trits;
import org.tercet.synthesis.matrix.Eigenvectors;

/** Dense operators on a few wires. Wires are listed in ascending order. */
final class Matrices {
  /** The relative size below which a number is taken for a rounding error. */
  static final double NOISE = 1e-14;

  /** Gives the entries of a matrix. */
  interface Entries {
    Complex at(int row, int column);
  }

  private Matrices() {}

  /** Returns ω to a power. */
  static Complex omega(int power) {
    return new Complex(Trits.omegaRe(power), Trits.omegaIm(power));
  }

  static Complex entry(ComplexMatrix matrix, int row, int column) {
    return new Complex(matrix.re(row, column), matrix.im(row, column));
  }

  static ComplexMatrix of(int size, Entries entries) {
    double[] parts = new double[2 * size * size];
    for (int i = 0; i < size * size; i++) {
      Complex entry = entries.at(i / size, i % size);
      parts[2 * i] = entry.getReal();
      parts[2 * i + 1] = entry.getImaginary();
    }
    return ComplexMatrix.of(parts);
  }

  static int[] union(int[] a, int[] b) {
    int[] all = Ints.concat(a, b);
    Arrays.sort(all);
    int size = 0;
    for (int wire : all) {
      if (size == 0 || all[size - 1] != wire) {
        all[size++] = wire;
      }
    }
    return Arrays.copyOf(all, size);
  }

  /** Extends an operator by the identity on the wires that it lacks. */
  static ComplexMatrix embed(ComplexMatrix matrix, int[] own, int[] all) {
    int[] positions = Arrays.stream(own).map(wire -> Ints.indexOf(all, wire)).toArray();
    return own.length == all.length ? matrix : matrix.embed(all.length, positions);
  }

  /** Returns cM + h.c. */
  static ComplexMatrix plusAdjoint(Complex c, ComplexMatrix matrix) {
    ComplexMatrix half = matrix.times(c.getReal(), c.getImaginary());
    return half.plus(half.adjoint());
  }

  /** Returns -i[A, B] for Hermitian A and B, which is Hermitian again. */
  static ComplexMatrix bracket(ComplexMatrix a, ComplexMatrix b) {
    return plusAdjoint(Complex.MINUS_I, a.times(b));
  }

  static boolean commute(ComplexMatrix a, ComplexMatrix b) {
    return a.times(b).distance(b.times(a)) <= NOISE * rowSum(a) * rowSum(b);
  }

  static boolean isDiagonal(ComplexMatrix matrix) {
    double largest = 0;
    for (int row = 0; row < matrix.size(); row++) {
      for (int column = 0; column < matrix.size(); column++) {
        largest = Math.max(largest, row == column ? 0 : matrix.abs(row, column));
      }
    }
    return largest <= NOISE * rowSum(matrix);
  }

  /** Returns the largest sum of absolute values in a row, which no eigenvalue exceeds. */
  static double rowSum(ComplexMatrix matrix) {
    double largest = 0;
    for (int row = 0; row < matrix.size(); row++) {
      double sum = 0;
      for (int column = 0; column < matrix.size(); column++) {
        sum += matrix.abs(row, column);
      }
      largest = Math.max(largest, sum);
    }
    return largest;
  }

  /** Bounds a Hermitian matrix's operator norm from above, by the row sums of a power. */
  static double norm(ComplexMatrix hermitian) {
    double scale = rowSum(hermitian);
    if (scale == 0) {
      return 0;
    }
    int squarings = hermitian.size() <= 9 ? 5 : hermitian.size() <= 27 ? 2 : 1;
    ComplexMatrix power = hermitian.times(1 / scale, 0);
    for (int i = 0; i < squarings; i++) {
      power = power.times(power);
    }
    return scale * StrictMath.pow(rowSum(power), 1.0 / (1 << squarings));
  }

  /** Returns exp(-itH). */
  static ComplexMatrix exp(ComplexMatrix hermitian, double time) {
    ComplexMatrix basis = eigenbasis(hermitian);
    ComplexMatrix energies = basis.adjoint().times(hermitian).times(basis);
    double[] phases = new double[hermitian.size()];
    Arrays.setAll(phases, i -> -time * energies.re(i, i));
    return basis.times(ComplexMatrix.ofPhases(phases)).times(basis.adjoint());
  }

  /** Returns a unitary whose columns are eigenvectors, for a matrix of any norm. */
  static ComplexMatrix eigenbasis(ComplexMatrix hermitian) {
    double scale = Math.max(rowSum(hermitian), Double.MIN_NORMAL);
    return Eigenvectors.ofHermitian(hermitian.times(1 / scale, 0));
  }
}
