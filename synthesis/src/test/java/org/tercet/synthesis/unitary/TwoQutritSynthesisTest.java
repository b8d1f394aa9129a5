package org.tercet.synthesis.unitary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tercet.synthesis.unitary.TwoQutritGates.CX;
import static org.tercet.synthesis.unitary.TwoQutritGates.ONE;
import static org.tercet.synthesis.unitary.TwoQutritGates.SWAP;
import static org.tercet.synthesis.unitary.TwoQutritGates.aklt;
import static org.tercet.synthesis.unitary.TwoQutritGates.evolution;
import static org.tercet.synthesis.unitary.TwoQutritGates.heisenberg;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.math.NearestUnitary;
import org.tercet.synthesis.fit.Fitter;
import org.tercet.testing.Reference;

class TwoQutritSynthesisTest {
  private final TwoQutritGates gates = new TwoQutritGates(1);

  private static int cx(ComplexMatrix unitary) {
    return check(unitary, TwoQutritSynthesis.synthesize(unitary, 6, 0).orElseThrow());
  }

  private static void assertSixSuffice(ComplexMatrix unitary) {
    assertThat(
            check(
                unitary,
                new TwoQutritSynthesis(unitary, Fitter.EXACT, 0)
                    .shortest(6, 6)
                    .orElseThrow()
                    .gates()))
        .isEqualTo(6);
  }

  private static int check(ComplexMatrix unitary, Fragment found) {
    CircuitBuilder circuit = Circuit.builder(2);
    found.appendTo(circuit);
    assertThat(Reference.unitary(circuit.build()).distance(unitary)).isLessThan(1.1e-12);
    assertThat(found.operations()).allMatch(op -> op.isCx() || op.arity() == 1);
    return found.entanglers();
  }

  @Test
  void genericGatesTakeSix() {
    for (int i = 0; i < 3; i++) {
      assertThat(cx(gates.haar())).isEqualTo(6);
    }
  }

  @Test
  void productsTakeNone() {
    assertThat(List.of(ONE, ONE.times(-1, 0), gates.local(), gates.local()))
        .allMatch(product -> cx(product) == 0);
  }

  @Test
  void findsAHiddenCx() {
    assertThat(
            List.of(CX, CX.adjoint(), gates.hidden(CX), gates.hidden(SWAP.times(CX).times(SWAP))))
        .allMatch(gate -> cx(gate) == 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-1, 1e-3, 1e-5, 1e-7, 1e-9, 1e-11, 1e-13})
  void smallStepsTakeSix(double time) {
    for (ComplexMatrix hamiltonian : List.of(gates.hermitian(), heisenberg(), aklt())) {
      assertSixSuffice(evolution(hamiltonian, time));
      assertSixSuffice(gates.hidden(SWAP.times(evolution(hamiltonian, time))));
    }
  }

  @Test
  void findsShortCircuits() {
    assertThat(cx(gates.madeOf(2))).isEqualTo(2);
    assertThat(cx(gates.hidden(SWAP.times(CX)))).isEqualTo(2);
    assertThat(cx(gates.hidden(SWAP))).isEqualTo(3);
    assertThat(cx(gates.hidden(gates.diagonal()))).isEqualTo(3);
    assertThat(IntStream.range(0, 6).map(i -> cx(gates.madeOf(3)))).containsOnly(3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-3, 0.05, 0.8, 3})
  void spinBondsTakeFour(double time) {
    assertThat(cx(evolution(heisenberg(), time))).isEqualTo(4);
    assertThat(cx(evolution(aklt(), time / 2))).isEqualTo(4);
  }

  @Test
  void degenerateGatesTakeSix() {
    for (int i = 0; i < 5; i++) {
      assertSixSuffice(gates.permutation());
    }
    assertSixSuffice(gates.withEigenphases(0, 0, 0, 0, 0, 0, 0, 0, Math.PI));
    assertSixSuffice(gates.withEigenphases(0, 0, 0, 1, 1, 1, Math.PI, Math.PI, -Math.PI));
    assertSixSuffice(gates.withEigenphases(0, 1e-9, 2e-9, 1, 1 + 1e-12, 1, 2, 2 + 1e-6, 2));
    for (ComplexMatrix centre : List.of(CX, gates.diagonal(), evolution(SWAP, 0.5))) {
      assertSixSuffice(centre.times(evolution(gates.hermitian(), 1e-7)));
    }
  }

  @Test
  void aRoundedMatrixStandsForTheNearestUnitary() {
    ComplexMatrix typed =
        ComplexMatrix.of(
            Arrays.stream(gates.haar().toArray()).map(x -> Math.rint(x * 1e8) / 1e8).toArray());
    assertThat(
            check(
                NearestUnitary.to(typed), TwoQutritSynthesis.synthesize(typed, 6, 0).orElseThrow()))
        .isEqualTo(6);
  }

  @Test
  void givesNothingWhereTheLimitIsTooLow() {
    assertThat(TwoQutritSynthesis.synthesize(gates.haar(), 5, 0)).isEmpty();
    assertThat(TwoQutritSynthesis.synthesize(CX, 0, 0)).isEmpty();
  }

  @Test
  void aSeedFixesTheResult() {
    ComplexMatrix gate = gates.haar();
    assertThat(TwoQutritSynthesis.synthesize(gate, 6, 7))
        .isEqualTo(TwoQutritSynthesis.synthesize(gate, 6, 7));
  }
}
