package org.tercet.synthesis.evolution;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.math.Trits;

/** Dense operators on a few wires. Wires are listed in ascending order. */
final class Matrices {
  /** The relative size below which a number is taken for a rounding error. */
  static final double NOISE = 1e-14;

  private static final int MOST_SWEEPS = 60;

  /** Gives the entries of a matrix. */
  interface Entries {
    Complex at(int row, int column);
  }

  private Matrices() {}

  static ComplexMatrix of(int size, Entries entries) {
    double[] parts = new double[2 * size * size];
    for (int i = 0; i < size * size; i++) {
      Complex entry = entries.at(i / size, i % size);
      parts[2 * i] = entry.re();
      parts[2 * i + 1] = entry.im();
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
    if (own.length == all.length) {
      return matrix;
    }
    int size = Trits.states(all.length);
    int[] inside = offsets(all, wire -> Ints.contains(own, wire));
    double[] parts = new double[2 * size * size];
    for (int base : offsets(all, wire -> !Ints.contains(own, wire))) {
      for (int row = 0; row < inside.length; row++) {
        for (int column = 0; column < inside.length; column++) {
          int at = 2 * ((base + inside[row]) * size + base + inside[column]);
          parts[at] = matrix.re(row, column);
          parts[at + 1] = matrix.im(row, column);
        }
      }
    }
    return ComplexMatrix.of(parts);
  }

  /** Lists the basis states in which only the chosen wires differ from 0. */
  private static int[] offsets(int[] wires, IntPredicate chosen) {
    int[] offsets = {0};
    for (int wire : wires) {
      int values = chosen.test(wire) ? 3 : 1;
      int[] longer = new int[offsets.length * values];
      for (int i = 0; i < longer.length; i++) {
        longer[i] = 3 * offsets[i / values] + i % values;
      }
      offsets = longer;
    }
    return offsets;
  }

  /** Returns cM + h.c. */
  static ComplexMatrix plusAdjoint(Complex c, ComplexMatrix matrix) {
    ComplexMatrix half = matrix.times(c.re(), c.im());
    return half.plus(half.adjoint());
  }

  /** Returns -i[A, B] for Hermitian A and B, which is Hermitian again. */
  static ComplexMatrix bracket(ComplexMatrix a, ComplexMatrix b) {
    return plusAdjoint(Complex.I.conjugate(), a.times(b));
  }

  static boolean commute(ComplexMatrix a, ComplexMatrix b) {
    return a.times(b).distance(b.times(a)) <= NOISE * rowSum(a) * rowSum(b);
  }

  static boolean isDiagonal(ComplexMatrix matrix) {
    return offDiagonal(matrix) <= NOISE * rowSum(matrix);
  }

  private static double offDiagonal(ComplexMatrix matrix) {
    double largest = 0;
    for (int row = 0; row < matrix.size(); row++) {
      for (int column = 0; column < matrix.size(); column++) {
        largest = Math.max(largest, row == column ? 0 : matrix.abs(row, column));
      }
    }
    return largest;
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

  /**
   * Returns a unitary whose columns are eigenvectors. Jacobi's rotations never mix blocks that the
   * matrix keeps apart, even at equal eigenvalues, so synthesis still sees those zeros.
   */
  static ComplexMatrix eigenbasis(ComplexMatrix hermitian) {
    int size = hermitian.size();
    double negligible = 1e-16 * rowSum(hermitian);
    ComplexMatrix rest = hermitian;
    ComplexMatrix inverse = ComplexMatrix.identity(size);
    for (int sweep = 0; sweep < MOST_SWEEPS && offDiagonal(rest) > negligible; sweep++) {
      for (int p = 0; p < size; p++) {
        for (int q = p + 1; q < size; q++) {
          if (rest.abs(p, q) > negligible) {
            ComplexMatrix rotation = clearing(rest, p, q);
            rest = rotation.times(rotation.times(rest).adjoint());
            inverse = rotation.times(inverse);
          }
        }
      }
      rest = plusAdjoint(new Complex(0.5, 0), rest);
    }
    checkState(isDiagonal(rest), "Jacobi's method did not converge");
    return inverse.adjoint();
  }

  /** Returns the rotation R of levels p and q for which RMR† has a zero between them. */
  private static ComplexMatrix clearing(ComplexMatrix matrix, int p, int q) {
    double angle = StrictMath.atan(2 * matrix.abs(p, q) / (matrix.re(p, p) - matrix.re(q, q))) / 2;
    Complex sine = Complex.entry(matrix, p, q).times(StrictMath.sin(angle) / matrix.abs(p, q));
    int size = matrix.size();
    double[] parts = ComplexMatrix.identity(size).toArray();
    parts[2 * (p * size + p)] = StrictMath.cos(angle);
    parts[2 * (q * size + q)] = StrictMath.cos(angle);
    parts[2 * (p * size + q)] = sine.re();
    parts[2 * (p * size + q) + 1] = sine.im();
    parts[2 * (q * size + p)] = -sine.re();
    parts[2 * (q * size + p) + 1] = sine.im();
    return ComplexMatrix.of(parts);
  }
}
