package org.tercet.synthesis.evolution;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.InputException;

/** The one-wire operators that a {@code .ham} file can name. */
final class Factors {
  static final ComplexMatrix IDENTITY = ComplexMatrix.identity(3);

  private static final List<ComplexMatrix> WEYL =
      IntStream.range(0, 9)
          .mapToObj(
              code ->
                  Matrices.of(
                      3,
                      (row, column) ->
                          row == (column + code / 3) % 3
                              ? Matrices.omega(code % 3 * column)
                              : Complex.ZERO))
          .toList();
  private static final ComplexMatrix RAISE = unit(0, 1).plus(unit(1, 2)).times(Math.sqrt(2), 0);

  /** The operators whose name is followed by a wire alone, by their names in lower case. */
  static final ImmutableMap<String, ComplexMatrix> NAMED =
      ImmutableMap.of(
          "sx", Matrices.plusAdjoint(new Complex(0.5, 0), RAISE),
          "sy", Matrices.plusAdjoint(new Complex(0, -0.5), RAISE),
          "sz", diagonal(1, 0, -1),
          "sp", RAISE,
          "sm", RAISE.adjoint(),
          "x", weyl(3),
          "z", weyl(1),
          "i", IDENTITY);

  private Factors() {}

  /** Returns X<sup>x</sup>Z<sup>z</sup> for the code 3x + z. */
  static ComplexMatrix weyl(int code) {
    return WEYL.get(code);
  }

  /** Returns the coefficient of each Weyl operator that a matrix contains, by code. */
  static SortedMap<Integer, Complex> expand(ComplexMatrix matrix) {
    SortedMap<Integer, Complex> parts = new TreeMap<>();
    double noise = Matrices.NOISE * Matrices.rowSum(matrix);
    for (int code = 0; code < 9; code++) {
      Complex sum = Complex.ZERO;
      for (int column = 0; column < 3; column++) {
        Complex entry = Matrices.entry(matrix, (column + code / 3) % 3, column);
        sum = sum.add(entry.multiply(Matrices.omega(-(code % 3) * column)));
      }
      if (sum.norm() > noise) {
        parts.put(code, new Complex(sum.getReal() / 3, sum.getImaginary() / 3));
      }
    }
    return parts;
  }

  /** Returns λ1 to λ8. */
  static ComplexMatrix gellMann(int index) {
    Complex imaginary = Complex.MINUS_I;
    return switch (index) {
      case 1, 2 -> Matrices.plusAdjoint(index == 1 ? Complex.ONE : imaginary, unit(0, 1));
      case 4, 5 -> Matrices.plusAdjoint(index == 4 ? Complex.ONE : imaginary, unit(0, 2));
      case 6, 7 -> Matrices.plusAdjoint(index == 6 ? Complex.ONE : imaginary, unit(1, 2));
      case 3 -> diagonal(1, -1, 0);
      case 8 -> diagonal(1, 1, -2).times(1 / Math.sqrt(3), 0);
      default -> throw new InputException("the Gell-Mann matrices are L1 to L8, but got L" + index);
    };
  }

  static ComplexMatrix diagonal(double... values) {
    return Matrices.of(3, (row, column) -> new Complex(row == column ? values[row] : 0, 0));
  }

  private static ComplexMatrix unit(int row, int column) {
    return Matrices.of(3, (r, c) -> r == row && c == column ? Complex.ONE : Complex.ZERO);
  }
}
