package org.tercet.synthesis.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;
import org.tercet.synthesis.matrix.Blocks;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class FitterTest {
  private static final long WORK = 100_000_000;

  private final RandomCircuits source = new RandomCircuits(1);

  private static List<int[]> line(int wires) {
    return IntStream.range(1, wires).mapToObj(wire -> new int[] {wire - 1, wire}).toList();
  }

  private static Fit fit(Goal goal, int wires, int gates) {
    return new Fitter(goal, Entangler.CX, Fitter.EXACT, 0)
        .fit(Fitter.inTurn(line(wires), gates), WORK)
        .orElseThrow();
  }

  private static ComplexMatrix product(Fit fit, int wires) {
    CircuitBuilder circuit = Circuit.builder(wires);
    fit.gates().appendTo(circuit);
    return Reference.unitary(circuit.build());
  }

  private static double[][] columns(ComplexMatrix matrix, int... chosen) {
    double[][] columns = new double[chosen.length][2 * matrix.size()];
    for (int c = 0; c < chosen.length; c++) {
      int column = chosen[c];
      Arrays.setAll(
          columns[c], i -> i % 2 == 0 ? matrix.re(i / 2, column) : matrix.im(i / 2, column));
    }
    return columns;
  }

  @ParameterizedTest
  @CsvSource({"1,1,0", "2,1,1", "3,1,4", "4,1,13", "2,2,2", "2,3,3", "3,3,12"})
  void meetsTheColumnsOfAnIsometry(int wires, int count, int gates) {
    int size = Trits.states(wires);
    int[] inputs = IntStream.range(0, count).map(level -> level * size / 3).toArray();
    double[][] wanted = columns(source.unitary(size), inputs);
    double[][] reached =
        columns(product(fit(Goal.isometry(inputs, wanted), wires, gates), wires), inputs);
    for (int c = 0; c < count; c++) {
      assertThat(reached[c]).containsExactly(wanted[c], within(1e-13));
    }
  }

  @ParameterizedTest
  @CsvSource({"3,1,4", "4,1,12", "5,1,39", "2,9,6", "3,27,59", "4,81,544", "2,2,2", "2,3,3"})
  void countsParameters(int wires, int count, int gates) {
    int[] inputs = Blocks.range(0, count);
    Goal goal = Goal.isometry(inputs, columns(ComplexMatrix.identity(Trits.states(wires)), inputs));
    assertThat(goal.leastGates(Entangler.CX)).isEqualTo(gates);
  }

  @Test
  void aFreeDiagonalSavesAGate() {
    ComplexMatrix unitary = source.unitary(9);
    Fit fit = fit(Goal.unitary(unitary).upToDiagonal(), 2, 5);
    assertThat(Blocks.isDiagonal(fit.rest())).isTrue();
    assertThat(product(fit, 2).times(fit.rest()).distance(unitary)).isLessThan(1e-13);
  }

  @Test
  void aFreeUnitaryTakesUpWhatActsOnItsWires() {
    ComplexMatrix one = ComplexMatrix.identity(3);
    ComplexMatrix unitary =
        one.kron(Operation.cx(0, 1, 1).matrix()).times(source.unitary(9).kron(one));
    Fit fit =
        new Fitter(Goal.unitary(unitary).upToUnitary(9), Entangler.CX, Fitter.EXACT, 0)
            .fit(List.of(new int[] {1, 2}), WORK)
            .orElseThrow();
    assertThat(product(fit, 3).times(fit.rest()).distance(unitary)).isLessThan(1e-13);
  }

  @Test
  void cliffordLoopsCloseUpToOneWireGates() {
    for (int length = 2; length <= 8; length++) {
      for (boolean swaps : length == 2 ? List.of(false) : List.of(false, true)) {
        List<ComplexMatrix> layers = CliffordLoops.layers(length, swaps, true, source.random());
        ComplexMatrix product = layers.get(0).kron(layers.get(1));
        for (int i = 2; i < layers.size(); i += 2) {
          product =
              layers
                  .get(i)
                  .kron(layers.get(i + 1))
                  .times(Operation.of(Gate.CZ, 0, 1).matrix())
                  .times(product);
        }
        ComplexMatrix local =
            swaps ? product.times(Operation.of(Gate.SWAP, 0, 1).matrix()) : product;
        assertThat(product(fit(Goal.unitary(local), 2, 0), 2).distance(local)).isLessThan(1e-13);
      }
    }
  }

  private static Operation shift(double angle) {
    return Operation.diagonal(
        IntStream.range(0, 9).mapToObj(i -> Angle.of(i % 4 == 0 ? -angle : 0)).toList(), 0, 1);
  }

  @Test
  void choosesTheAngleOfAnEntangler() {
    ComplexMatrix unitary = source.unitary(3).kron(source.unitary(3)).times(shift(0.7).matrix());
    Entangler shifts = Entangler.withAngle(FitterTest::shift, ComplexMatrix.identity(3));
    Fit fit =
        new Fitter(Goal.unitary(unitary), shifts, Fitter.EXACT, 0)
            .shortest(line(2), 0, 3, WORK)
            .orElseThrow();
    assertThat(fit.gates().entanglers()).isEqualTo(1);
    assertThat(product(fit, 2).distance(unitary)).isLessThan(1e-13);
  }

  @Test
  void theToleranceDecidesWhatCountsAsAFit() {
    ComplexMatrix near =
        Operation.cx(0, 1, 1).matrix().times(ComplexMatrix.ofPhases(0, 0, 0, 0, 0, 0, 0, 0, 1e-7));
    assertThat(new Fitter(Goal.unitary(near), Entangler.CX, Fitter.EXACT, 0).fit(line(2), WORK / 9))
        .isEmpty();
    Fit fit =
        new Fitter(Goal.unitary(near), Entangler.CX, 1e-6, 0).fit(line(2), WORK).orElseThrow();
    assertThat(product(fit, 2).distance(near)).isLessThanOrEqualTo(fit.error());
    assertThat(fit.error()).isBetween(1e-8, 1e-7);
  }
}
