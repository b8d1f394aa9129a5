package org.tercet.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tercet.simulator.Verdict.Outcome.DIFFERENT;
import static org.tercet.simulator.Verdict.Outcome.EQUAL;
import static org.tercet.simulator.Verdict.Outcome.UNDECIDED;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.simulator.proof.Criterion;
import org.tercet.simulator.proof.Miter;
import org.tercet.simulator.proof.PathSumCheck;
import org.tercet.simulator.proof.Reading;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class WideEquivalenceTest {
  private static final Equivalence CHECK = new Equivalence();
  private static final double THIRD = 2 * Math.PI / 3;

  private static Circuit then(Circuit circuit, Operation extra) {
    return circuit.emptyCopy().addAll(circuit.operations()).add(extra).build();
  }

  @Test
  void decidesLongCircuitsOfCxAndRotations() {
    Circuit circuit =
        new RandomCircuits(1).circuit(300, 40_000, Gate.CX, Gate.R0, Gate.CX2, Gate.R1);
    CircuitBuilder builder = circuit.emptyCopy();
    for (Operation op : circuit.operations()) {
      Operation half = op.isCx() ? op.inverse() : op.mapAngles(angle -> angle.times(0.5));
      builder.add(half).add(half);
    }
    Circuit same = builder.build();
    assertThat(CHECK.check(circuit, same).toString()).startsWith("equivalent (phase polynomials)");
    assertThat(
            CHECK
                .check(circuit, then(same, Operation.rotation(Gate.R1, Angle.of(1e-5), 7)))
                .toString())
        .contains("not equivalent", "with the phases");
    assertThat(CHECK.check(circuit, then(same, Operation.of(Gate.SWAP, 3, 9))).toString())
        .contains("not equivalent", "the first gives", "of wires 3 9");
  }

  /** Puts 2π/3 on value 0 of x, y, x+y and x−y, for many pairs of wires or of dense parities. */
  @ParameterizedTest
  @CsvSource({"40, 1, 0", "40, 400, 0", "40, 100, 20", "70, 80, 20"})
  void copiesOfTheThirdsIdentityAreAGlobalPhase(int wires, int copies, int mixing) {
    RandomCircuits random = new RandomCircuits(copies);
    CircuitBuilder identity = Circuit.builder(wires);
    CircuitBuilder plain = Circuit.builder(wires).phase(Angle.of(copies * THIRD));
    double[] onZero = {THIRD, 0, 0};
    for (int copy = 0; copy < copies; copy++) {
      List<Operation> mix = random.circuit(wires, mixing, Gate.CX).operations();
      plain.addAll(mix);
      int[] pair = random.wires(2, wires);
      identity.addAll(mix).diagonal(onZero, pair[0]);
      for (int i = 0; i < 3; i++) {
        identity.diagonal(onZero, pair[1]).cx(pair[0], pair[1]);
      }
    }
    assertThat(CHECK.check(identity.build(), plain.build()).outcome()).isEqualTo(EQUAL);
    Circuit turned = plain.phase(Angle.of(1)).build();
    assertThat(CHECK.check(identity.build(), turned).outcome()).isEqualTo(DIFFERENT);
    assertThat(CHECK.upToPhase().check(identity.build(), turned).outcome()).isEqualTo(EQUAL);
    assertThat(CHECK.upToPhase().check(identity.diagonal(onZero, 0).build(), turned).outcome())
        .isEqualTo(DIFFERENT);
  }

  @Test
  void findsAPhaseOnOneValueOfEightWires() {
    double[] phases = new double[6_561];
    phases[Integer.parseInt("21021102", 3)] = 0.5;
    Circuit one = Circuit.builder(40).diagonal(phases, 1, 5, 9, 14, 20, 27, 33, 39).build();
    for (Equivalence check : List.of(CHECK, CHECK.upToPhase())) {
      assertThat(check.check(one, Circuit.builder(40).build()).toString())
          .contains("not equivalent", "|21021102> of wires 1 5 9 14 20 27 33 39", "0.5 and 0");
    }
  }

  @Test
  void overlappingTablesMayBeWrapped() {
    Random random = new Random(1);
    CircuitBuilder plain = Circuit.builder(60);
    CircuitBuilder wrapped = Circuit.builder(60);
    for (int wire = 0; wire < 57; wire++) {
      double[] phases = random.doubles(81, -20, 20).toArray();
      int[] wires = IntStream.range(wire, wire + 4).toArray();
      plain.diagonal(phases, wires);
      wrapped.diagonal(
          Arrays.stream(phases).map(phase -> Math.IEEEremainder(phase, 2 * Math.PI)).toArray(),
          wires);
    }
    assertThat(CHECK.check(plain.build(), wrapped.build()).toString())
        .startsWith("equivalent (phase polynomials)");
    double[] rare = new double[729];
    rare[400] = THIRD;
    assertThat(
            CHECK
                .check(plain.build(), wrapped.diagonal(rare, 0, 10, 20, 30, 40, 50).build())
                .outcome())
        .isEqualTo(DIFFERENT);
  }

  @Test
  void everyGateCancelsAgainstItselfAtAnyWidth() {
    RandomCircuits random = new RandomCircuits(1);
    Circuit circuit = random.symbolic(random.anything(100, 2_000));
    assertThat(CHECK.check(circuit, circuit.relabel(random.wires(100, 100))).toString())
        .startsWith("equivalent (path sums)");
  }

  @Property(tries = 300, seed = "2")
  void everyReadingOfCzIsSound(@ForAll long seed) {
    RandomCircuits random = new RandomCircuits(seed);
    Gate[] gates = {Gate.H, Gate.HDG, Gate.CX, Gate.CX2, Gate.CZ, Gate.CZ2, Gate.X02, Gate.R1};
    Circuit a = then(random.circuit(2, 8, gates), Operation.of(Gate.CZ, 0, 1));
    Circuit b = then(a, random.circuit(2, 1, gates).operations().get(0));
    Circuit matrix = Circuit.builder(2).add(Operation.unitary(Reference.unitary(a), 0, 1)).build();
    for (Reading reading : Reading.values()) {
      assertThat(decide(reading, a, matrix)).isNotEqualTo(DIFFERENT);
      assertThat(decide(reading, b, matrix))
          .isNotEqualTo(Reference.distance(a, b) < 1e-10 ? DIFFERENT : EQUAL);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CZ_AS_CX", "CX_AS_CZ"})
  void aReadingOfCzTellsItsPower(Reading reading) {
    Circuit cz = Circuit.builder(2).add(Gate.CZ, 0, 1).build();
    for (int power = 1; power <= 2; power++) {
      Circuit byCx =
          Circuit.builder(2).h(1).add(Operation.cx(0, 1, power)).add(Gate.HDG, 1).build();
      assertThat(decide(reading, cz, byCx))
          .isEqualTo(Reference.distance(cz, byCx) < 1e-10 ? EQUAL : DIFFERENT);
    }
  }

  private static Verdict.Outcome decide(Reading reading, Circuit a, Circuit b) {
    PathSumCheck check = new PathSumCheck(reading);
    Criterion criterion = new Criterion(1e-8, false, 1e11);
    Verdict.Outcome outcome = check.judge(new Miter(a, b), criterion).outcome();
    return outcome == UNDECIDED ? check.refute(new Miter(a, b), criterion).outcome() : outcome;
  }

  @Property(tries = 300, seed = "1")
  void pathSumsNeverContradictPlainMatrices(@ForAll long seed) {
    RandomCircuits random = new RandomCircuits(seed);
    Circuit a = random.circuit(2, 3, op -> true);
    Circuit matrix = Circuit.builder(2).add(Operation.unitary(Reference.unitary(a), 0, 1)).build();
    assertThat(decide(Reading.PLAIN, a, matrix)).isNotEqualTo(DIFFERENT);
    Circuit b = then(a, random.circuit(2, 1, op -> true).operations().get(0));
    assertThat(decide(Reading.PLAIN, a, b))
        .isEqualTo(Reference.distance(a, b) < 1e-10 ? EQUAL : DIFFERENT);
  }
}
