package org.tercet.passes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.ir.text.CircuitReader;
import org.tercet.routing.Device;
import org.tercet.simulator.Equivalence;
import org.tercet.simulator.Verdict;
import org.tercet.synthesis.Cliffords;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class ThroughFourierTest {
  private static final Pipeline QUICK =
      Pipeline.parse("best(paper|prepare(effort=10),search(effort=3)),polish(effort=10)");

  private static Circuit clifford(RandomCircuits random, int wires, int length) {
    return random.circuit(wires, length, Gate.H, Gate.H, Gate.X, Gate.Z, Gate.CX, Gate.CZ);
  }

  private static Circuit checked(Compiler.Builder compiler, Circuit source) {
    Compilation result = compiler.pipeline(QUICK).build().compile(source);
    assertThat(result.verdict().orElseThrow().outcome()).isEqualTo(Verdict.Outcome.EQUAL);
    return result.circuit();
  }

  @Test
  void aCliffordThatEqualsTheIdentityTakesNoCx() {
    Circuit half = clifford(new RandomCircuits(1), 6, 80);
    Circuit other = checked(Compiler.builder(), half);
    Circuit both =
        half.emptyCopy().addAll(half.operations()).addAll(other.inverse().operations()).build();
    assertThat(checked(Compiler.builder().device(Device.parse("line:6")), both).counts().cx())
        .isZero();
  }

  @Test
  void cliffordMatricesStayCliffordBetweenTheEntanglers() {
    RandomCircuits random = new RandomCircuits(2);
    CircuitBuilder source = Circuit.builder(4);
    for (int gate = 0; gate < 8; gate++) {
      source.add(Operation.unitary(Reference.unitary(clifford(random, 2, 12)), random.wires(2, 4)));
    }
    Circuit result = checked(Compiler.builder().device(Device.parse("ring:4")), source.build());
    Reference.assertEqual(source.build(), result);
    // The paper's method fuses nothing, so there each gate is a Clifford on its own.
    assertThat(Compiler.builder().level(1).build().compile(source.build()).circuit().operations())
        .allMatch(Cliffords.cliffordGates());
    Fragment gates = Fragment.of(result.operations());
    assertThat(Cliffords.split(gates, 4).gadgets()).isEmpty();
  }

  /** Returns whether each run of one-wire gates multiplies out to a Clifford. */
  private static boolean staysClifford(Circuit circuit) {
    return Regions.runs(circuit, op -> op.arity() == 1).list().stream()
        .map(run -> Operation.unitary(run.matrix(), 0))
        .allMatch(Cliffords.cliffordGates());
  }

  @Test
  void cliffordsOnZeroWiresAreNotFitted() {
    Operation s =
        new CircuitReader().parse("qutrits 1\ndiag(0, 2*pi/3, 2*pi/3) 0").operations().get(0);
    CircuitBuilder gates = Circuit.builder(3);
    for (Operation op : clifford(new RandomCircuits(4), 3, 40).operations()) {
      gates.add(op).add(s.mapWires(unused -> op.wire(0)));
    }
    Circuit source = gates.build().withLogicalZeros(0, 1, 2);
    Compiler compiler = Compiler.builder().pipeline(Pipeline.parse("lower,refit-zeros")).build();
    assertThat(staysClifford(compiler.compile(source).circuit())).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "g0(0.6981317008) Z0 X1 Z2",
        "g0(272*2*pi/9) X0 X1 Z2",
        "g1(2.4183991523) Z0 X2",
        "r0(1.3962634016) 1",
        "ry02(pi) 1\ndiag(pi, 0, 0) 1",
        "ry01(-1.9106332362490184) 1\nrx12(0.3) 1\nrx12(-0.3) 1\nry01(1.9106332362490184) 1"
      })
  void aCliffordIsSeenHoweverItIsWritten(String gates) {
    String around = "h 0\ncx 0 1\nh 1\ncx 1 2\ncz 0 2\n";
    for (String zeros : List.of("", "zero 1\n")) {
      String body = (gates + "\n" + around).repeat(6);
      Circuit source = new CircuitReader().parse("qutrits 3\n" + zeros + body);
      Circuit result = checked(Compiler.builder(), source);
      Reference.assertEqual(source, result);
      assertThat(staysClifford(result)).isTrue();
      assertThat(result.counts().cx()).isLessThan(7);
    }
  }

  @Test
  void zeroWiresDoNotHideWhatCancelsOnAllInputs() {
    CircuitBuilder rounds = Circuit.builder(15);
    for (int round = 0; round < 16; round++) {
      for (int check = 1; check < 15; check += 2) {
        if ((check / 2 + round) % 2 == 1) {
          rounds.add(Gate.H, check).add(Gate.CX, check, check - 1);
          rounds.add(Gate.CX2, check, check + 1).add(Gate.HDG, check);
        } else {
          rounds.add(Gate.CX, check - 1, check).add(Gate.CX2, check + 1, check);
        }
      }
    }
    Circuit source = rounds.build();
    Compiler.Builder line = Compiler.builder().device(Device.parse("line:15"));
    assertThat(checked(line, source.withLogicalZeros(1, 3, 5, 7, 9, 11, 13)).counts().cx())
        .isLessThanOrEqualTo(checked(line, source).counts().cx());
  }

  @Test
  void cliffordMatricesWithFewDigitsAreReadAsCliffords() {
    RandomCircuits random = new RandomCircuits(5);
    CircuitBuilder source = Circuit.builder(3);
    for (int wires : new int[] {1, 2, 2, 3, 1}) {
      ComplexMatrix exact =
          Reference.unitary(
              wires == 1
                  ? random.circuit(1, 7, Gate.H, Gate.X, Gate.Z)
                  : clifford(random, wires, 30));
      int size = exact.size();
      double[] entries = new double[2 * size * size];
      for (int i = 0; i < size * size; i++) {
        entries[2 * i] = Math.rint(1e6 * exact.re(i / size, i % size)) / 1e6;
        entries[2 * i + 1] = Math.rint(1e6 * exact.im(i / size, i % size)) / 1e6;
      }
      source.add(Operation.roundedUnitary(ComplexMatrix.of(entries), random.wires(wires, 3)));
    }
    Circuit result = checked(Compiler.builder(), source.build());
    assertThat(staysClifford(result)).isTrue();
    assertThat(result.counts().cx()).isLessThan(7);
  }

  @Test
  void aWideTrotterCircuitIsShortenedAndCheckedFromItsFiles() {
    int wires = 24;
    CircuitBuilder steps = Circuit.builder(wires);
    ComplexMatrix field =
        Reference.unitary(Circuit.builder(1).gadget(Gate.G0, Angle.of(0.3), "X0").build());
    for (int step = 0; step < 2; step++) {
      for (int wire = 0; wire < wires; wire++) {
        steps.add(Operation.unitary(field, wire));
      }
      for (int wire = 0; wire + 3 < wires; wire++) {
        steps.gadget(
            Gate.G0,
            Angle.symbol("t"),
            "Z%s X%s X%s Z%s".formatted(wire, wire + 1, wire + 2, wire + 3));
      }
    }
    Circuit source = steps.build();
    Circuit result = checked(Compiler.builder(), source);
    assertThat(result.counts().cx()).isLessThan(6 * 2 * (wires - 3) * 3 / 4);
    assertThat(new Equivalence().check(source, result).outcome()).isEqualTo(Verdict.Outcome.EQUAL);
  }

  @Test
  void aChainThatItsGatesHideIsPlacedOnTheLine() {
    RandomCircuits random = new RandomCircuits(3);
    int[] order = random.wires(7, 7);
    Circuit noise = clifford(random, 7, 60);
    CircuitBuilder source = Circuit.builder(7).addAll(noise.operations());
    source.addAll(checked(Compiler.builder(), noise.inverse()).operations());
    for (int i = 0; i < 6; i++) {
      source.add(Gate.CZ, order[i], order[i + 1]);
    }
    assertThat(
            checked(Compiler.builder().device(Device.parse("line:7")), source.build())
                .counts()
                .cx())
        .isEqualTo(6);
  }
}
