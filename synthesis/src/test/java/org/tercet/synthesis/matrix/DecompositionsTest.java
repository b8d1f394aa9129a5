package org.tercet.synthesis.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;

/** Decomposes matrices with known spectra, which repeat or nearly do. */
class DecompositionsTest {
  private static final double ROUNDING = 2e-14;
  private static final int MATRICES = 150;

  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-15, 1e-13, 1e-11, 1e-8, 1e-4, 0.3})
  void singularValuesMayRepeatOrVanish(double spread) {
    for (int i = 0; i < MATRICES; i++) {
      double[] values = clustered(0.35, spread);
      ComplexMatrix matrix = basis().times(diagonal(values)).times(basis());
      Svd svd = Svd.of(matrix);
      Arrays.sort(values);
      for (int k = 0; k < 9; k++) {
        assertThat(svd.values()[k]).isCloseTo(values[8 - k], within(ROUNDING));
      }
      assertThat(svd.left().unitarityError()).isLessThan(ROUNDING);
      assertThat(svd.right().unitarityError()).isLessThan(ROUNDING);
      assertThat(svd.unitaryFactor().times(svd.positiveFactor()).distance(matrix))
          .isLessThan(ROUNDING);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-15, 1e-13, 1e-11, 1e-8, 1e-4, 0.3})
  void eigenvaluesMayRepeat(double spread) {
    for (int i = 0; i < MATRICES; i++) {
      ComplexMatrix hermitian = hidden(diagonal(clustered(0.35, spread)));
      assertDiagonalises(Eigenvectors.ofHermitian(hermitian), hermitian);
      ComplexMatrix unitary = hidden(ComplexMatrix.ofPhases(clustered(Math.PI / 2, spread)));
      assertDiagonalises(Eigenvectors.ofUnitary(unitary), unitary);
    }
  }

  @Test
  void aControlStaysAControlThoughItsCasesShareEigenvalues() {
    ComplexMatrix vectors = Eigenvectors.ofUnitary(Operation.of(Gate.CX, 0, 1).matrix());
    assertThat(Blocks.preserves(vectors, state -> state / 3)).isTrue();
  }

  private static void assertDiagonalises(ComplexMatrix vectors, ComplexMatrix matrix) {
    assertThat(vectors.unitarityError()).isLessThan(ROUNDING);
    assertThat(Blocks.isDiagonal(vectors.adjoint().times(matrix).times(vectors))).isTrue();
  }

  private double[] clustered(double step, double spread) {
    return random.doubles(9).map(x -> random.nextInt(3) * step + spread * x).toArray();
  }

  private static ComplexMatrix diagonal(double[] values) {
    return Blocks.ofReals(values.length, i -> values[i]);
  }

  private ComplexMatrix hidden(ComplexMatrix matrix) {
    ComplexMatrix basis = basis();
    return basis.times(matrix).times(basis.adjoint());
  }

  /** Returns a generic unitary or a Clifford one, whose exact zeros and ties are the hard case. */
  private ComplexMatrix basis() {
    return random.nextBoolean()
        ? GramSchmidt.ofRows(ComplexMatrix.of(random.doubles(2 * 81, -1, 1).toArray()))
        : clifford().kron(clifford()).times(Operation.of(Gate.CX, 0, 1).matrix());
  }

  private ComplexMatrix clifford() {
    Gate[] gates = {Gate.H, Gate.HDG, Gate.X, Gate.Z};
    return Operation.of(gates[random.nextInt(gates.length)], 0).matrix();
  }
}
