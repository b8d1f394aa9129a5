package org.tercet.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.text.CircuitReader;
import org.tercet.routing.graph.Patch;
import org.tercet.routing.graph.SteinerTree;
import org.tercet.routing.graph.Weights;

class CalibrationTest {
  private static final String SQUARE = "0 1 error=0.3/1 2 error=0.01/2 3 error=0.02/3 0 error=0.03";

  @TempDir Path folder;

  private Device read(String lines) throws IOException {
    return Device.parse(
        Files.writeString(folder.resolve("chip"), lines.replace('/', '\n')).toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1 error=0.012/1 2 error=0.034",
        "0 1 Error = 1.2e-2 # good/2 1 fidelity=0.966",
        "0 1 error=0,012/1 2 error=0,034",
        "0 1 error=1.2%/1 2 error=3.4%",
        "source,target,error/0,1,0.012/1,2,0.034",
        "a,b,fidelity/0,1,0.988/1,2,0.966",
        "a,b,error_rate/0,1,0.012/1,2,0.034",
        "CZ error,a,b/0.012,0,1/0.034,1,2",
        "q1;q2;Fidelity (%)/0;1;98,8/1;2;96,6",
        "from,to,error,fidelity/0,1,1.2%,98.8%/1,2,3.4%,96.6%",
        "0 1 {'error': 0.012}/1 2 {'error': 0.034}"
      })
  void everyFormGivesTheSameRates(String text) throws IOException {
    Device device = read(text);
    assertThat(List.of(device.error(1, 0), device.error(1, 2))).containsExactly(0.012, 0.034);
    assertThat(device.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 1 error=0.1/1 2 error=1 | chip:2:11: an error rate is a number from 0 to below 1",
        "0 1 error=-0.1 | chip:1:11: an error rate",
        "0 1 error=nan | chip:1:11: an error rate",
        "0 1 fidelity=99.1 | for per cent, add %",
        "0 1 error=0.1/1 2 | chip:2:1: this edge has no error rate",
        "a,b,error/0,1,/1,2,0.1 | chip:2:1: this edge has no error rate",
        "0 1 error=0.1 fidelity=0.8 | disagrees",
        "0 1/wire 1 readout=2 | chip:2:16: an error rate"
      })
  void aBadRateIsNamedWithItsPlace(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void whatIsDoubtfulGetsAWarning() throws IOException {
    Device twice = read("0 1 error=0.02/1 0 error=0.01");
    assertThat(twice.error(0, 1)).isEqualTo(0.02);
    assertThat(twice.warnings()).singleElement().asString().contains("the larger counts");
    assertThat(read("0 1 eror=0.02").warnings()).singleElement().asString().contains("'eror'");
    assertThat(read("0 1 0.02/1 2 0.5").hasErrors()).isFalse();
  }

  @Test
  void javaCallersAreCheckedToo() {
    Device line = Device.parse("line:3");
    assertThatThrownBy(() -> Calibration.of(line).edge(0, 2, 0.1)).hasMessageContaining("no edge");
    assertThatThrownBy(() -> Calibration.of(line).pulse(0, 1)).hasMessageContaining("wire 0");
    assertThatThrownBy(() -> Calibration.of(line).edge(0, 1, 0.1).build())
        .hasMessageContaining("edge 1-2 has no error rate");
  }

  @Test
  void aPatchKeepsTheRates() throws IOException {
    Device device = read("wire 3 pulse=0.001 readout=0.05/" + SQUARE);
    Device part = Patch.of(device, new int[] {2, 3}).device();
    assertThat(List.of(part.error(0, 1), part.pulseError(1), part.readoutError(1)))
        .containsExactly(0.02, 0.001, 0.05);
  }

  @Test
  void theFidelityIsTheProduct() throws IOException {
    Device device = read(SQUARE + "/wire 1 pulse=0.001 readout=0.05");
    Circuit circuit =
        new CircuitReader().parse("qutrits 4\nh 1\nz 1\ncx 1 2\ncz 2 1\ncx 0 1\nh 2\nmeasure 1");
    Fidelity fidelity = Fidelity.of(circuit, device).orElseThrow();
    assertThat(fidelity.value()).isCloseTo(0.999 * 0.99 * 0.99 * 0.7 * 0.95, within(1e-9));
    assertThat(fidelity)
        .hasToString(
            "0.651; lost to two-wire gates 88% (edge 0-1 alone 83%), readout 12%, pulses 0%");
    assertThat(Fidelity.of(new CircuitReader().parse("qutrits 4\ncx 0 2"), device)).isEmpty();
  }

  @Test
  void treesAndBridgesGoAroundAPoorEdge() throws IOException {
    Device device = read(SQUARE);
    assertThat(SteinerTree.grow(device, 0, new int[] {1}).wires()).containsExactly(0, 3, 2, 1);
    assertThat(Routing.bridge(Operation.cx(0, 2, 1), device).wires()).containsExactly(0, 2, 3);
    Device pruned = Weights.withoutWorst(device, 1);
    assertThat(pruned.edgeCount()).isEqualTo(3);
    assertThat(pruned.areAdjacent(0, 1)).isFalse();
  }
}
