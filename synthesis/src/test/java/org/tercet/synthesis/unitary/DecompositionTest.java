package org.tercet.synthesis.unitary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.routing.Device;
import org.tercet.routing.Target;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

/** The exact constructions, without the search for two-wire pieces. */
class DecompositionTest {
  private final Unitaries unitaries = new Unitaries(1);

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-15, 1e-14, 1e-13, 1e-12, 1e-10, 1e-8, 1e-6, 1e-3, 1})
  void degenerateInputStaysExact(double spread) {
    for (int size : new int[] {9, 27}) {
      for (ComplexMatrix unitary :
          List.of(
              unitaries.nearIdentity(size, spread),
              unitaries.clustered(size, spread),
              unitaries.clusteredAngles(size, spread),
              unitaries.permutation(size).times(unitaries.nearIdentity(size, spread)),
              unitaries.multiplexed(3, size / 3).times(unitaries.nearIdentity(size, spread)),
              Unitaries.controlled(3, unitaries.clustered(size / 3, spread)),
              Unitaries.typed(
                  unitaries.generic(3).kron(unitaries.clustered(size / 3, spread)), 8))) {
        assertThat(cost(unitary)).isLessThanOrEqualTo(126);
        if (size == 27) {
          checked(Decomposition.split(unitary, 3), unitary);
        } else {
          assertThat(checked(Decomposition.split(unitary, 2), unitary).entanglers())
              .isLessThanOrEqualTo(24);
        }
      }
    }
  }

  @Test
  void genericUnitariesMeetTheirCounts() {
    assertThat(cost(unitaries.generic(27))).isEqualTo(59);
    assertThat(cost(unitaries.generic(81))).isLessThanOrEqualTo(711);
  }

  @ParameterizedTest
  @CsvSource({"3,30", "4,80"})
  void theFourierMatrixFallsIntoItsStages(int count, int mostCx) {
    int size = Trits.states(count);
    double[] entries = new double[2 * size * size];
    for (int i = 0; i < size * size; i++) {
      double angle = 2 * Math.PI * (i / size * (i % size) % size) / size;
      entries[2 * i] = Math.cos(angle) / Math.sqrt(size);
      entries[2 * i + 1] = Math.sin(angle) / Math.sqrt(size);
    }
    assertThat(cost(ComplexMatrix.of(entries))).isLessThanOrEqualTo(mostCx);
    assertThat(cost(ComplexMatrix.of(entries).adjoint())).isLessThanOrEqualTo(mostCx);
  }

  @Test
  void thePiecesOfFourWiresCanHandDiagonalsOn() {
    Target target = Target.of(Device.full(4));
    Fragment parts = Decomposition.of(unitaries.multiplexed(3, 27), 4);
    assertThat(Chain.in(parts, target))
        .extracting(chain -> chain.pieces().size())
        .containsExactly(3);
    Fragment blocked = Fragment.concat(List.of(parts, Fragment.of(Operation.cx(0, 1, 1)), parts));
    assertThat(Chain.in(blocked, target)).hasSize(2);
  }

  @Test
  void productsFallApartOverAnySplit() {
    ComplexMatrix pair = unitaries.generic(9);
    assertThat(cost(Unitaries.on(pair.kron(unitaries.generic(9)), 0, 2, 3, 1))).isEqualTo(12);
    assertThat(
            decompose(Unitaries.on(pair.kron(ComplexMatrix.identity(9)), 1, 3, 0, 2)).operations())
        .filteredOn(op -> op.positionOf(0) >= 0 || op.positionOf(2) >= 0)
        .isEmpty();
    assertThat(decompose(ComplexMatrix.identity(27).times(0, 1)).operations()).isEmpty();
  }

  @Test
  void affineMapsWithPhasesGainNoSuperposingGate() {
    for (int seed = 0; seed < 20; seed++) {
      ComplexMatrix unitary =
          Reference.unitary(
              new RandomCircuits(seed)
                  .circuit(3, seed, op -> !op.isSymbolic() && (op.isAffine() || op.isDiagonal())));
      assertThat(decompose(unitary).operations()).allMatch(op -> op.isAffine() || op.isDiagonal());
    }
  }

  @ParameterizedTest
  @CsvSource({"0,1,2", "1,2,0", "2,0,1"})
  void controlsAreFoundOnAnyWire(int a, int b, int c) {
    assertThat(cost(Unitaries.on(Unitaries.controlled(9, unitaries.generic(3)), a, b, c)))
        .isLessThanOrEqualTo(12);
    assertThat(cost(Unitaries.on(Unitaries.controlled(3, unitaries.generic(9)), a, b, c)))
        .isLessThanOrEqualTo(24);
    assertThat(cost(Unitaries.on(unitaries.multiplexed(3, 9), a, b, c))).isLessThanOrEqualTo(36);
    assertThat(cost(Unitaries.on(unitaries.multiplexed(9, 3), a, b, c))).isLessThanOrEqualTo(36);
  }

  @Test
  void permutationsCostLessThanGenericUnitaries() {
    for (int i = 0; i < 10; i++) {
      assertThat(cost(unitaries.permutation(27).times(unitaries.diagonal(27))))
          .isLessThanOrEqualTo(72);
    }
    assertThat(cost(unitaries.permutation(81).times(unitaries.diagonal(81))))
        .isLessThanOrEqualTo(7 * 54 + 39);
  }

  /** Counts 6 or 59 CX for a piece, and the Gray code's count for a diagonal. */
  private static int cost(ComplexMatrix unitary) {
    return decompose(unitary).operations().stream().mapToInt(Decomposition::mostCx).sum();
  }

  private static Fragment decompose(ComplexMatrix unitary) {
    return checked(Decomposition.of(unitary, wires(unitary)), unitary);
  }

  private static Fragment checked(Fragment fragment, ComplexMatrix unitary) {
    int count = wires(unitary);
    CircuitBuilder gates = Circuit.builder(count);
    fragment.appendTo(gates);
    Circuit source =
        Circuit.builder(count)
            .add(Operation.unitary(unitary, Permutations.identity(count)))
            .build();
    assertThat(Reference.distance(source, gates.build())).isLessThan(2e-12);
    return fragment;
  }

  private static int wires(ComplexMatrix unitary) {
    return (int) Math.round(Math.log(unitary.size()) / Math.log(3));
  }
}
