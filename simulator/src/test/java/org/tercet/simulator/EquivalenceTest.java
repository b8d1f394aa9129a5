package org.tercet.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tercet.simulator.Verdict.Outcome.DIFFERENT;
import static org.tercet.simulator.Verdict.Outcome.EQUAL;
import static org.tercet.simulator.Verdict.Outcome.UNDECIDED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Layout;
import org.tercet.ir.Operation;
import org.tercet.ir.text.CircuitReader;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class EquivalenceTest {
  private static final Equivalence CHECK = new Equivalence();

  @Property(tries = 100, seed = "1")
  void aCircuitEqualsItsPlainMatrix(@ForAll long seed) {
    Circuit circuit = new RandomCircuits(seed).anything(3, 25);
    Circuit matrix =
        Circuit.builder(3)
            .add(Operation.unitary(Reference.unitary(circuit), 0, 1, 2))
            .measure(circuit.readout())
            .build();
    assertThat(CHECK.check(circuit, matrix).outcome()).isEqualTo(EQUAL);
    assertThat(CHECK.check(matrix, circuit).outcome()).isEqualTo(EQUAL);
  }

  @Property(tries = 200, seed = "2")
  void judgesADroppedGateAsPlainMatricesDo(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int length) {
    RandomCircuits random = new RandomCircuits(seed);
    Circuit circuit = random.anything(5, length);
    List<Operation> fewer = new ArrayList<>(circuit.operations());
    fewer.remove(random.random().nextInt(fewer.size()));
    Circuit mutant = circuit.withOperations(fewer).relabel(random.wires(5, 5));
    assertThat(CHECK.check(circuit, mutant).outcome())
        .isEqualTo(Reference.distance(circuit, mutant) < 1e-10 ? EQUAL : DIFFERENT);
  }

  @Property(tries = 30, seed = "3")
  void idleWiresCostNothing(@ForAll long seed) {
    RandomCircuits random = new RandomCircuits(seed);
    Circuit circuit = random.symbolic(random.anything(3, 20));
    Circuit placed = circuit.widen(100).relabel(random.wires(100, 100));
    assertThat(CHECK.check(circuit, placed).outcome()).isEqualTo(EQUAL);
  }

  @Test
  void followsLayoutsAndSwaps() {
    Circuit empty = Circuit.builder(2).build();
    Layout crossed = Layout.of(new int[] {0, 1}, new int[] {1, 0});
    Circuit relabelled = Circuit.builder(2).layout(crossed).build();
    Circuit byCx = Circuit.builder(2).cx(0, 1).cx2(1, 0).cx(0, 1).add(Gate.X12, 0).build();
    assertThat(CHECK.check(relabelled, byCx).outcome()).isEqualTo(EQUAL);
    assertThat(CHECK.check(Circuit.builder(2).add(Gate.SWAP, 0, 1).build(), byCx).outcome())
        .isEqualTo(EQUAL);
    assertThat(CHECK.check(empty, byCx).outcome()).isEqualTo(DIFFERENT);
    assertThat(CHECK.check(empty, relabelled))
        .hasToString(
            "not equivalent (wire tracing): the second circuit puts the input of logical wire 0 where the first puts that of wire 1");
  }

  @Test
  void comparesWhatIsMeasured() {
    Verdict verdict =
        CHECK.check(
            Circuit.builder(2).measure(0, 1).build(), Circuit.builder(2).measure(1, 0).build());
    assertThat(verdict.outcome()).isEqualTo(DIFFERENT);
    assertThat(verdict.detail()).contains("wires 0 1", "wires 1 0");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 30})
  void aGlobalPhaseCountsUnlessWaived(int length) {
    Circuit circuit = new RandomCircuits(1).anything(4, length);
    Circuit turned = circuit.emptyCopy().addAll(circuit.operations()).phase(Angle.of(2)).build();
    assertThat(CHECK.check(circuit, turned).outcome()).isEqualTo(DIFFERENT);
    assertThat(CHECK.upToPhase().check(circuit, turned).outcome()).isEqualTo(EQUAL);
  }

  @ParameterizedTest
  @CsvSource({"2.5e-8, DIFFERENT", "5e-9, EQUAL"})
  void oneBasisStateOfALargeRegisterCountsInFull(double nudge, Verdict.Outcome expected) {
    int[] wires = IntStream.range(0, 10).toArray();
    double[] phases = new double[59_049];
    phases[Integer.parseInt("0120120122", 3)] = nudge;
    CircuitBuilder plain = Circuit.builder(10);
    CircuitBuilder nudged = Circuit.builder(10).diagonal(phases, wires);
    Arrays.stream(wires).forEach(plain::h);
    Arrays.stream(wires).forEach(nudged::h);
    for (Equivalence check : List.of(CHECK, CHECK.upToPhase())) {
      Verdict verdict = check.check(plain.build(), nudged.build());
      assertThat(verdict.outcome()).isEqualTo(expected);
      assertThat(verdict.detail()).contains(expected == EQUAL ? "agree" : "|0120120122>");
    }
  }

  @Test
  void aSmallDifferenceOnEveryBasisStateDoesNotAddUp() {
    CircuitBuilder builder = Circuit.builder(9);
    IntStream.range(0, 9).forEach(builder::h);
    Circuit circuit = builder.build();
    Circuit turned = builder.phase(Angle.of(5e-9)).build();
    assertThat(CHECK.check(circuit, turned).outcome()).isEqualTo(EQUAL);
    assertThat(CHECK.withTolerance(4e-9).check(circuit, turned).outcome()).isEqualTo(DIFFERENT);
    assertThat(CHECK.withTolerance(5.01e-9).check(circuit, turned).outcome()).isEqualTo(EQUAL);
  }

  @Test
  void roundingIsNeverCalledADifference() {
    CircuitBuilder builder = Circuit.builder(2).cx(0, 1);
    Circuit plain = builder.build();
    IntStream.range(0, 150_000).forEach(i -> builder.add(Gate.Z, 1));
    assertThat(CHECK.check(plain, builder.build()).outcome()).isEqualTo(EQUAL);
    assertThat(CHECK.withTolerance(1e-18).check(plain, builder.build()).outcome())
        .isEqualTo(UNDECIDED);
  }

  @Test
  void roundedMatricesAreNeverCalledADifference() {
    Operation rounded = Operation.unitary(ComplexMatrix.identity(3).times(1 + 4e-11, 0), 0);
    CircuitBuilder builder = Circuit.builder(1).addAll(Collections.nCopies(1_000, rounded));
    assertThat(CHECK.check(builder.build(), builder.add(Gate.BARRIER, 0).build()).outcome())
        .isNotEqualTo(DIFFERENT);
  }

  @Test
  void parametersAreToldApart() {
    Circuit a = Circuit.builder(1).rotate(Gate.R0, Angle.symbol("a"), 0).build();
    Circuit b = Circuit.builder(1).rotate(Gate.R0, Angle.symbol("b"), 0).build();
    Verdict verdict = CHECK.check(a, b);
    assertThat(verdict.outcome()).isEqualTo(DIFFERENT);
    assertThat(verdict.detail()).contains("a=", "b=");
  }

  @ParameterizedTest
  @ValueSource(ints = {15, 19, 1_000})
  void tooMuchWorkIsUndecided(int qutrits) {
    Circuit a = new RandomCircuits(1).circuit(qutrits, 2_000, Gate.RY01, Gate.CX);
    Circuit b = new RandomCircuits(2).circuit(qutrits, 2_000, Gate.RY01, Gate.CX);
    Verdict verdict = CHECK.check(a, b);
    assertThat(verdict.outcome()).isEqualTo(UNDECIDED);
    assertThat(verdict.detail()).contains("4,000 gates");
    assertThat(CHECK.check(a, a).outcome()).isEqualTo(EQUAL);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, 1, Double.NaN})
  void refusesAMeaninglessTolerance(double tolerance) {
    assertThatThrownBy(() -> CHECK.withTolerance(tolerance)).isInstanceOf(InputException.class);
  }

  @Test
  void aQuickCheckLeavesAWideSimulationUndone() {
    Circuit circuit = new RandomCircuits(1).circuit(2, 9, Gate.RY01, Gate.CX);
    Operation matrix = Operation.unitary(Reference.unitary(circuit), 0, 1);
    CircuitBuilder gates = Circuit.builder(10);
    CircuitBuilder matrices = Circuit.builder(10);
    for (int shift : IntStream.range(0, 9).toArray()) {
      circuit.operations().forEach(op -> gates.add(op.mapWires(wire -> wire + shift)));
      matrices.add(matrix.mapWires(wire -> wire + shift));
    }
    assertThat(CHECK.quick().check(gates.build(), matrices.build()).outcome()).isEqualTo(UNDECIDED);
    List<String> started = new ArrayList<>();
    assertThat(
            CHECK
                .withProgress((method, share) -> started.add(method))
                .check(gates.build(), matrices.build())
                .outcome())
        .isEqualTo(EQUAL);
    assertThat(started).contains("path sums").endsWith("random states");
  }

  @Test
  void everyLongMethodTellsHowFarItIs() {
    Circuit start = new RandomCircuits(1).circuit(4, 3_000, Gate.CX, Gate.H, Gate.R0);
    Circuit end = new RandomCircuits(2).circuit(4, 3_000, Gate.CX, Gate.H, Gate.R0);
    Set<String> halfway = new HashSet<>();
    CHECK
        .quick()
        .withProgress(
            (method, share) -> {
              assertThat(share).isBetween(0.0, 1.0);
              if (share > 0.3 && share < 0.7) {
                halfway.add(method);
              }
            })
        .check(start, end);
    assertThat(halfway).contains("path sums", "Clifford tableau", "random states");
  }

  private static Circuit parse(String text) {
    return new CircuitReader().parse("test", text);
  }

  @Test
  void aRelativePhaseIsWitnessedByASuperposition() {
    Verdict verdict =
        CHECK.upToPhase().check(parse("qutrits 2\nh 1"), parse("qutrits 2\nh 1\nz 0"));
    assertThat(verdict.outcome()).isEqualTo(DIFFERENT);
    assertThat(verdict.detail()).endsWith("the sum of the inputs |10> of wires 0 1 and |0...0>");
  }
}
