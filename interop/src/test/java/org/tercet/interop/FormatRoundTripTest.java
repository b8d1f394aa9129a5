package org.tercet.interop;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.Control;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class FormatRoundTripTest {
  @TempDir Path folder;

  private Circuit through(CircuitFormat format, Circuit circuit) throws IOException {
    Export export = format.write(circuit);
    for (Map.Entry<String, byte[]> file : export.sideFiles().entrySet()) {
      Files.write(folder.resolve(file.getKey()), file.getValue());
    }
    return CircuitFormat.reader().read(Files.writeString(folder.resolve("circuit"), export.text()));
  }

  @ParameterizedTest
  @EnumSource(names = {"QT", "SSA", "DITQASM", "CIRQ"})
  void keepsTheUnitaryTheLayoutAndTheMeasurements(CircuitFormat format) throws IOException {
    for (int seed = 0; seed < 40; seed++) {
      RandomCircuits random = new RandomCircuits(seed);
      Circuit circuit = random.anything(1 + seed % 4, 12);
      Circuit back = through(format, circuit);
      assertThat(CircuitFormat.of(format.write(circuit).text())).isEqualTo(format);
      assertThat(Reference.distance(circuit, back)).isLessThan(1e-11);
      assertThat(back.layout()).isEqualTo(circuit.layout());
      assertThat(back.measured()).isEqualTo(circuit.measured());
    }
  }

  private static Circuit parse(int qutrits, String statements) {
    return CircuitFormat.reader()
        .parse("qutrits " + qutrits + "\n" + statements.replace(';', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x 3 ctrl 0=2 1=1",
        "hdg 0 ctrl 3=0",
        "phase(0.5) ctrl 0=1 2=0",
        "zero 1 3; cx 0 1",
        "zero 0; state(0.6,0, 0,0, 0,0, 0,0, 0,0, 0,0, 0,0, 0,0.8, 0,0) 3 1",
        "state(0.5773503,0, 0,0.5773503, 0.5773503,0) 2",
        "u(0.7071068,0, 0.7071068,0, 0,0, 0.7071068,0, -0.7071068,0, 0,0, 0,0, 0,0, 1,0) 1 ctrl 0=1",
        "permute(4,1,2, 3,0,5, 6,7,8) 0 2"
      })
  void theseComeBackAsTheyWere(String statements) throws IOException {
    Circuit circuit = parse(4, statements);
    assertThat(through(CircuitFormat.CIRQ, circuit)).isEqualTo(circuit);
    assertThat(through(CircuitFormat.DITQASM, circuit)).isEqualTo(circuit);
  }

  @Test
  void controlsHaveNoLimit() throws IOException {
    String controls = IntStream.range(1, 200).mapToObj(w -> w + "=" + w % 3).collect(joining(" "));
    Circuit circuit = parse(200, "x 0 ctrl " + controls);
    assertThat(through(CircuitFormat.CIRQ, circuit)).isEqualTo(circuit);
    assertThat(through(CircuitFormat.DITQASM, circuit)).isEqualTo(circuit);
  }

  @Test
  void anyGateKeepsItsMeaningUnderControls() throws IOException {
    RandomCircuits random = new RandomCircuits(2);
    for (Gate gate : EnumSet.complementOf(EnumSet.of(Gate.BARRIER, Gate.STATE, Gate.CTRL))) {
      Operation op = random.operation(gate, 2).controlledBy(Control.of(3, 0, 2), Control.of(2, 1));
      Circuit circuit = Circuit.builder(4).add(op).build();
      assertThat(Reference.distance(circuit, through(CircuitFormat.DITQASM, circuit)))
          .as("%s", op)
          .isLessThan(1e-10);
      Circuit symbolic =
          Circuit.builder(4).add(op.mapAngles(a -> Angle.symbol("t").times(a.value()))).build();
      Circuit back = through(CircuitFormat.CIRQ, symbolic);
      assertThat(Reference.distance(circuit, back.bind(Map.of("t", 1.0))))
          .as("%s", op)
          .isLessThan(1e-10);
      assertThat(back.operations()).anyMatch(read -> read.controls().containsAll(op.controls()));
    }
  }

  @Test
  void aControlledPhaseWithASymbolStaysOneOperation() throws IOException {
    Circuit back = through(CircuitFormat.CIRQ, parse(3, "phase(t) ctrl 0=1 2=0|1"));
    assertThat(back.operations())
        .singleElement()
        .asString()
        .matches("phase\\(.*\\) ctrl 0=1 2=0\\|1");
  }

  @Test
  void aNoteThatNoLongerFitsItsMatrixIsIgnored() {
    String text = CircuitFormat.CIRQ.write(parse(1, "state(0.6,0, 0.8,0, 0,0) 0")).text();
    List<String> warnings = new ArrayList<>();
    Circuit read =
        CircuitFormat.reader()
            .onWarning(warnings::add)
            .parse(text.replace("state(0.6, 0, 0.8", "state(0.8, 0, 0.6"));
    assertThat(Reference.unitary(read).re(0, 0)).isCloseTo(0.6, within(1e-14));
    assertThat(warnings).singleElement().asString().contains("the note is ignored");
  }

  @Test
  void aZeroWireThatWasUsedIsRefused() {
    String head = "DITQASM 2.0;\nqreg q [1][3];\n";
    assertThatThrownBy(() -> CircuitFormat.reader().parse(head + "h q[0];\n// tercet zero 0\n"))
        .hasMessageContaining(":4:1: this needs a wire in |0>");
    assertThatThrownBy(() -> CircuitFormat.reader().parse(head + "// tercet zero 1\n"))
        .hasMessageContaining(":3:1: these zero wires must be among");
  }

  @Test
  void gatesTooWideForAMatrixAreWrittenOut() throws IOException {
    RandomCircuits random = new RandomCircuits(5);
    Circuit circuit =
        Circuit.builder(7)
            .diagonal(random.random().doubles(Trits.states(7)).toArray(), random.wires(7, 7))
            .add(Operation.linear(random.invertible(7), random.wires(7, 7)))
            .gadget(Gate.G1, Angle.of(0.7), "Z6^2 X0 Z0 X1^2 Z2 Z3 Z3^2 X4 Z5 X5^2")
            .build();
    double[] state = random.random().doubles(2 * Trits.states(7)).toArray();
    assertThat(Reference.apply(through(CircuitFormat.CIRQ, circuit), state))
        .containsExactly(Reference.apply(circuit, state), within(1e-10));
  }

  @Test
  void soAreWideStatesPermutationsAndControlsOfTwoLevels() throws IOException {
    double[] state = new double[2 * Trits.states(7)];
    state[2] = 0.6;
    state[2 * 2000 + 1] = 0.8;
    int[] wires = {6, 0, 1, 2, 3, 4, 5};
    int[] next = IntStream.range(0, Trits.states(7)).map(j -> (j + 1) % Trits.states(7)).toArray();
    Circuit circuit =
        Circuit.builder(7)
            .add(Operation.state(state, wires))
            .add(Operation.permutation(next, wires))
            .addAll(parse(7, "h 0 ctrl 1=0|1 2=0|1 3=0|1 4=0|2 5=1|2 6=0|2").operations())
            .build();
    double[] start = new double[state.length];
    start[0] = 1;
    for (CircuitFormat format : List.of(CircuitFormat.CIRQ, CircuitFormat.DITQASM)) {
      Circuit back = through(format, circuit);
      assertThat(back.zeros()).hasSize(7);
      assertThat(Reference.apply(back, start))
          .containsExactly(Reference.apply(circuit, start), within(1e-10));
    }
  }

  @Test
  void cirqKeepsSymbols() throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      RandomCircuits random = new RandomCircuits(seed);
      Circuit circuit = random.symbolic(random.anything(1 + seed % 3, 10));
      Map<String, Double> values = new HashMap<>();
      circuit.symbols().forEach(name -> values.put(name, 9 * random.random().nextGaussian()));
      Circuit back = through(CircuitFormat.CIRQ, circuit);
      assertThat(Reference.distance(circuit.bind(values), back.bind(values))).isLessThan(1e-10);
    }
  }
}
