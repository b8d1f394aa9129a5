package org.tercet.passes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Gate;
import org.tercet.ir.text.CircuitReader;
import org.tercet.routing.Device;
import org.tercet.simulator.Verdict;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class ZeroWirePassesTest {
  private final RandomCircuits random = new RandomCircuits(13);

  private static Circuit parse(String text) {
    return new CircuitReader().parse(text.replace(';', '\n'));
  }

  private static Circuit checked(Compiler.Builder compiler, Circuit source) {
    Compilation compilation = compiler.listener(Listeners.checkEachPass()).build().compile(source);
    assertThat(compilation.verdict().orElseThrow().outcome()).isEqualTo(Verdict.Outcome.EQUAL);
    return compilation.circuit();
  }

  private static Compiler.Builder running(String pipeline) {
    return Compiler.builder().pipeline(Pipeline.parse(pipeline));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "zero 0; cx 0 1; x 0; cx2 0 1 ! zero 0; x 0; x2 1",
        "zero 1; x 1; h 1; cx 0 1 ! zero 1; x 1; h 1; z2 0",
        "zero 0 1; swap 0 1; cz 1 2 ! zero 0 1",
        "zero 0; x 2 ctrl 0=1 1=2; h 2 ctrl 0=0 1=2 ! zero 0; h 2 ctrl 1=2",
        "zero 0; ry01(t) 1; ry01(1) 0; x 2 ctrl 0=2 ! zero 0; ry01(t) 1; ry01(1) 0",
        "zero 0; g0(t) Z0 Z1 X2 ! zero 0; g0(t) Z1 X2",
        "zero 1; cx 0 1; cx 1 2; cx2 0 1; cx2 1 2 ! zero 1; cx 0 1; cx 1 2; cx2 0 1",
        "zero 0; permute(1,2,0,3,4,5,6,7,8) 0 1 ! zero 0; permute(1,2,0) 1"
      })
  void foldingDropsWhatDoesNothing(String source, String expected) {
    assertThat(checked(running("fold-zeros"), parse("qutrits 3;" + source)))
        .isEqualTo(parse("qutrits 3;" + expected));
  }

  @ParameterizedTest
  @EnumSource(value = Gate.class, names = "STATE", mode = EnumSource.Mode.EXCLUDE)
  void foldingKeepsEveryGateOnKnownWires(Gate gate) {
    Gate[] turns = {Gate.X, Gate.X, Gate.H, Gate.Z, Gate.X12};
    for (int trial = 0; trial < 40; trial++) {
      Circuit source =
          Circuit.builder(3)
              .zero(random.wires(1 + trial % 3, 3))
              .addAll(random.circuit(3, trial % 7, turns).operations())
              .add(random.operation(gate, 3))
              .addAll(random.circuit(3, 3, Gate.CX, Gate.SWAP, Gate.CZ, gate).operations())
              .build();
      assertThat(Reference.distance(source, checked(running("fold-zeros"), source)))
          .as("%s", source)
          .isLessThan(1e-12);
    }
  }

  @Test
  void aSmallCircuitFromZeroIsAState() {
    Circuit source = random.circuit(4, 150, Gate.CX, Gate.RY01, Gate.RX12, Gate.H, Gate.R0);
    Circuit result =
        checked(Compiler.builder().fromZero(true).device(Device.parse("line:4")), source);
    assertThat(result.counts().cx()).isLessThanOrEqualTo(13);
    assertThat(Reference.distance(source, result)).isLessThan(1e-10);
  }

  @Test
  void aBlockOnAKnownWireIsAnIsometry() {
    Circuit source =
        Circuit.builder(2)
            .zero(1)
            .addAll(random.circuit(2, 60, Gate.CX, Gate.RY01, Gate.RX12, Gate.H).operations())
            .build();
    Circuit result = checked(running("refit-zeros"), source);
    assertThat(result.counts().cx()).isEqualTo(3);
    assertThat(Reference.distance(source, result)).isLessThan(1e-11);
  }

  @Test
  void aBridgeOverZeroWiresIsShorter() {
    Compiler.Builder compiler =
        Compiler.builder().device(Device.parse("line:4")).layout(LayoutMode.FIXED);
    assertThat(checked(compiler, parse("qutrits 4; zero 1 2; cx 0 3")).counts().cx()).isEqualTo(5);
  }

  @Test
  void aWideCircuitFromZeroIsChecked() {
    CircuitBuilder circuit = Circuit.builder(40);
    IntStream.range(0, 40).forEach(circuit::h);
    for (int layer = 0; layer < 2; layer++) {
      for (int wire = 1; wire < 40; wire++) {
        circuit.gadget(Gate.G0, random.angle().plus(0.1), "Z" + (wire - 1) + " Z" + wire + "^2");
      }
      IntStream.range(0, 40).forEach(wire -> circuit.rotate(Gate.RX01, 0.4, wire));
    }
    assertThat(checked(running("O1,fold-zeros").fromZero(true), circuit.build()).counts().cx())
        .isEqualTo(39 + 2 * 39);
  }

  @ParameterizedTest
  @EnumSource(LayoutMode.class)
  void zeroWiresStayOnADeviceWithGaps(LayoutMode layout) {
    Device device =
        Device.of("gaps", 6, List.of(new int[] {0, 1}, new int[] {1, 2}, new int[] {2, 4}));
    Compiler.Builder compiler = Compiler.builder().device(device).layout(layout);
    Circuit source = parse("qutrits 6; zero 0 3; h 0; cx 0 4; cx 4 1; cx 2 0");
    Circuit result = checked(compiler, source);
    assertThat(result.logicalZeros()).containsExactly(0, 3);
    assertThat(Reference.distance(source, result)).isLessThan(1e-12);
    assertThat(checked(compiler.fromZero(true), parse("qutrits 3; h 0; cx 0 2")).zeros())
        .containsExactly(0, 1, 2, 3, 4, 5);
  }
}
