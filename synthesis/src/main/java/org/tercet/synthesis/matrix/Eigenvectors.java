package org.tercet.synthesis.matrix;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.math.Components;

/**
 * Orthonormal eigenvectors, as columns, that stay accurate however close the eigenvalues are. A
 * matrix that falls into blocks gets eigenvectors in the same blocks, so controls stay controls.
 */
public final class Eigenvectors {
  private Eigenvectors() {}

  /** Takes a Hermitian matrix of norm at most 1. Adding 2 makes its singular vectors serve. */
  public static ComplexMatrix ofHermitian(ComplexMatrix matrix) {
    return blockwise(
        matrix,
        block -> withPlainPhases(Svd.of(block.plus(Blocks.ofReals(block.size(), i -> 2))).right()));
  }

  /** Makes each vector's largest entry real, so that a real matrix needs fewer rotations. */
  private static ComplexMatrix withPlainPhases(ComplexMatrix vectors) {
    double[] phases = new double[vectors.size()];
    Arrays.setAll(phases, column -> -vectors.arg(Blocks.largestIn(vectors, column), column));
    return vectors.times(ComplexMatrix.ofPhases(phases));
  }

  public static ComplexMatrix ofUnitary(ComplexMatrix matrix) {
    return blockwise(matrix, Eigenvectors::ofSquareRoot);
  }

  /**
   * Turns the spectrum away from -1. Then the square root, which is the polar factor of 1 + U, has
   * its eigenvalues in the right half plane, where their imaginary parts tell them apart.
   */
  private static ComplexMatrix ofSquareRoot(ComplexMatrix unitary) {
    double turn = Math.PI - freeAngle(unitary);
    ComplexMatrix turned = unitary.times(Math.cos(turn), Math.sin(turn));
    ComplexMatrix root =
        Svd.of(turned.plus(ComplexMatrix.identity(unitary.size()))).unitaryFactor();
    return ofHermitian(Blocks.hermitianPart(root, Math.PI / 2));
  }

  /** Returns an angle at least π/(2n + 2) from the argument of each of the n eigenvalues. */
  private static double freeAngle(ComplexMatrix unitary) {
    int size = unitary.size();
    // The singular values of 1 + U are 2 cos(θ/2).
    double[] values = Svd.of(unitary.plus(ComplexMatrix.identity(size))).values();
    double widest = 0;
    double middle = 0;
    double previous = 0;
    for (int i = 0; i <= size; i++) {
      double angle = i == size ? Math.PI : 2 * Math.acos(Math.min(1, values[i] / 2));
      if (angle - previous > widest) {
        widest = angle - previous;
        middle = (angle + previous) / 2;
      }
      previous = angle;
    }
    return middle;
  }

  private static ComplexMatrix blockwise(
      ComplexMatrix matrix, UnaryOperator<ComplexMatrix> solver) {
    int[] all = Blocks.range(0, matrix.size());
    int[][] blocks =
        Components.of(
                Ints.asList(all),
                row ->
                    Arrays.stream(all)
                        .filter(
                            column -> column == row || matrix.abs(row, column) > Blocks.NOISE / 10)
                        .toArray())
            .stream()
            .map(Ints::toArray)
            .toArray(int[][]::new);
    return Blocks.assemble(
        Blocks.diagonal(matrix, blocks).stream()
            .map(block -> block.size() == 1 ? ComplexMatrix.identity(1) : solver.apply(block))
            .toList(),
        blocks);
  }
}
