package org.tercet.passes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.ir.text.CircuitReader;
import org.tercet.routing.Calibration;
import org.tercet.routing.Device;
import org.tercet.routing.graph.Weights;
import org.tercet.testing.Reference;

class ObjectivesTest {
  private static final Pipeline QUICK =
      Pipeline.parse("best(paper|prepare(effort=10),search(effort=2)),polish(effort=2)");

  private static Circuit parse(String lines) {
    return new CircuitReader().parse(lines.replace('/', '\n'));
  }

  private static double fidelity(Compilation result) {
    return result.fidelity().orElseThrow().value();
  }

  /** Some edges are perfect, and some all but dead. */
  private static Device calibrated(String spec) {
    Random random = new Random(3);
    Device plain = Device.parse(spec);
    Calibration rates = Calibration.of(plain);
    double[] errors = {0, 0.005, 0.01, 0.01, 0.02, 0.04, 0.3, 0.999};
    Weights.edges(plain)
        .forEach(e -> rates.edge(e[0], e[1], errors[random.nextInt(errors.length)]));
    for (int wire = 0; wire < plain.size(); wire++) {
      rates.pulse(wire, random.nextDouble(0.002)).readout(wire, random.nextDouble(0.05));
    }
    return rates.build();
  }

  @ParameterizedTest
  @CsvSource({
    "grid:2x3, AUTO, qutrits 4/h 0/cx 0 2/rx01(1) 2/cx 2 3/cx 3 0/ry12(2) 0/cx 1 0/cx 1 3/measure 3",
    "grid:2x3, FIXED, qutrits 6/cx 0 5/rx01(1) 5/cx 5 1/h 1/cz 1 3/swap 2 3/rx01(2) 3/cx 3 4/cx 0 1",
    "full:5, FIXED, qutrits 5/g0(1) Z0 Z1 Z2/g0(2) Z1 Z3^2/g0(0.5) Z0 Z4 Z3/cx 2 4/h 2/cx 2 0",
    "full:5, AUTO, qutrits 3/g0(1) Z0 Z1/g0(2) X1 Z2^2/h 0/cx 0 2/measure 0 1",
    "ring:5, AUTO, qutrits 5/g0(1) Z0 Z2/g0(2) Z2 Z4^2/g0(3) Z4 Z1/g0(4) Z1 Z3 Z0"
  })
  void neitherObjectiveIsWorseThanTheFewestCx(String spec, LayoutMode layout, String text) {
    Circuit source = parse(text);
    Device device = calibrated(spec);
    Compiler.Builder compiler =
        Compiler.builder().device(device).layout(layout).pipeline(QUICK).entangler(Entangler.CZ);
    Compilation byError = compiler.build().compile(source);
    Compilation byPulses = compiler.objective(Objective.PULSES).build().compile(source);
    Compilation byCx = compiler.objective(Objective.CX).build().compile(source);
    Reference.assertEqual(source.widen(device.size()), byError.circuit());
    assertThat(fidelity(byError)).isGreaterThanOrEqualTo(fidelity(byCx));
    assertThat(byPulses.circuit().counts().pulses())
        .isLessThanOrEqualTo(byCx.circuit().counts().pulses());
    assertThat(compiler.device(device.withoutErrors()).build().compile(source).circuit())
        .isEqualTo(byCx.circuit());
  }

  @Test
  void aGhzStateMovesOffAPoorEdgeAndKeepsTheNumbersOfAGappedDevice() {
    List<int[]> edges =
        List.of(new int[] {1, 2}, new int[] {2, 3}, new int[] {3, 5}, new int[] {5, 6});
    Device device =
        Calibration.of(Device.of("chip", 7, edges))
            .edge(1, 2, 0.3)
            .edge(2, 3, 0.02)
            .edge(3, 5, 0.01)
            .edge(5, 6, 0.01)
            .build();
    Compilation result =
        Compiler.builder().device(device).build().compile(parse("qutrits 3/h 0/cx 0 1/cx 1 2"));
    assertThat(fidelity(result)).isCloseTo(0.99 * 0.99, within(1e-9));
  }

  @Test
  void aFixedLayoutBridgesAroundAPoorEdge() {
    Device device =
        Calibration.of(Device.full(3)).edge(0, 1, 0.3).edge(1, 2, 0.01).edge(0, 2, 0.01).build();
    Compilation result =
        Compiler.builder()
            .device(device)
            .layout(LayoutMode.FIXED)
            .build()
            .compile(parse("qutrits 3/cx 0 1"));
    assertThat(fidelity(result)).isCloseTo(Math.pow(0.99, 4), within(1e-9));
  }

  @Test
  void aChainThatFitsNeedsNoRouting() {
    StringBuilder text = new StringBuilder("qutrits 50");
    for (int i = 0; i < 49; i++) {
      int first = i < 25 ? 2 * i : 2 * (i - 25) + 1;
      text.append("/cz " + first + " " + (first + 1));
    }
    Compiler compiler = Compiler.builder().device(Device.parse("heavyhex:3x3")).build();
    assertThat(compiler.compile(parse(text.toString())).circuit().counts())
        .hasToString("49 CX, depth 2");
  }

  @Test
  void theObjectiveErrorNeedsRates() {
    assertThatThrownBy(Compiler.builder().objective(Objective.ERROR)::build)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("needs a device with error rates");
  }
}
