package org.tercet.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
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
