package org.tercet.synthesis.matrix;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;
import org.tercet.ir.ComplexMatrix;

/**
 * The singular value decomposition left · diag(values) · right† of a complex matrix whose norm is
 * of order 1, in O(n³). It is accurate to rounding also where values repeat or vanish.
 *
 * <p>Hipparchus decomposes the real matrix of twice the size, in which each value comes twice: for
 * a vector v and for iv. Half of its right vectors are a complex basis, and their images give the
 * left one. Complex decompositions are avoided: ojAlgo's gives wrong vectors on repeated values.
 */
public record Svd(ComplexMatrix left, double[] values, ComplexMatrix right) {
  /** Decomposes a matrix. The values fall, and the vectors are columns. */
  public static Svd of(ComplexMatrix matrix) {
    SingularValueDecomposition real = realForm(matrix);
    ComplexMatrix right = GramSchmidt.among(Arrays.asList(real.getVT().getData())).adjoint();
    ComplexMatrix left = GramSchmidt.ofRows(matrix.times(right).adjoint()).adjoint();
    double[] twice = real.getSingularValues();
    return new Svd(
        left, IntStream.range(0, matrix.size()).mapToDouble(i -> twice[2 * i]).toArray(), right);
  }

  private static SingularValueDecomposition realForm(ComplexMatrix matrix) {
    double[][] parts = new double[2 * matrix.size()][2 * matrix.size()];
    for (int row = 0; row < matrix.size(); row++) {
      for (int column = 0; column < matrix.size(); column++) {
        parts[2 * row][2 * column] = matrix.re(row, column);
        parts[2 * row][2 * column + 1] = matrix.im(row, column);
        parts[2 * row + 1][2 * column] = -matrix.im(row, column);
        parts[2 * row + 1][2 * column + 1] = matrix.re(row, column);
      }
    }
    return new SingularValueDecomposition(MatrixUtils.createRealMatrix(parts));
  }

  /** Returns the unitary W of the polar form W·H. */
  public ComplexMatrix unitaryFactor() {
    return left.times(right.adjoint());
  }

  /** Returns the positive H of the polar form W·H. */
  public ComplexMatrix positiveFactor() {
    return right.times(Blocks.ofReals(values.length, i -> values[i])).times(right.adjoint());
  }
}
