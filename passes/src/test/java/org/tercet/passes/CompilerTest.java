package org.tercet.passes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.routing.Device;
import org.tercet.simulator.Verdict;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class CompilerTest {
  private static final List<String> DEVICES =
      List.of("line:5", "ring:5", "star:5", "grid:2x3", "full:5", "line:7", "star:6");

  @Property(tries = 200, seed = "1")
  void compilesAnyCircuitForAnyDevice(@ForAll long seed) {
    RandomCircuits source = new RandomCircuits(seed);
    Random random = source.random();
    Circuit plain =
        source.decorated(source.circuit(1 + random.nextInt(5), random.nextInt(20), op -> true));
    Circuit circuit = random.nextBoolean() ? plain : source.symbolic(plain);
    Device device = Device.parse(DEVICES.get(random.nextInt(DEVICES.size())));
    LayoutMode layout = random.nextBoolean() ? LayoutMode.AUTO : LayoutMode.FIXED;

    Compilation result =
        Compiler.builder()
            .device(device)
            .layout(layout)
            .level(random.nextInt(3))
            .build()
            .compile(circuit);

    assertFits(result.circuit(), device);
    assertThat(layout == LayoutMode.AUTO || result.circuit().layout().isIdentity()).isTrue();
    Reference.assertEqual(circuit, result.circuit());
    assertThat(result.verdict().orElseThrow().outcome()).isEqualTo(Verdict.Outcome.EQUAL);
  }

  static void assertFits(Circuit circuit, Device device) {
    assertThat(circuit.qutrits()).isEqualTo(device.size());
    assertThat(circuit.operations())
        .filteredOn(Operation::isEntangling)
        .allMatch(op -> op.isCx() && device.areAdjacent(op.wire(0), op.wire(1)));
  }

  @ParameterizedTest
  @CsvSource({"1,0", "2,3", "3,12", "4,39", "6,363"})
  void aGenericDiagonalMeetsThePapersBound(int qutrits, int cx) {
    RandomCircuits random = new RandomCircuits(qutrits);
    Circuit diagonal =
        Circuit.builder(qutrits)
            .diagonal(
                random.random().doubles(Trits.states(qutrits), -3, 3).toArray(),
                random.wires(qutrits, qutrits))
            .build();
    Circuit compiled = paper(diagonal);
    assertThat(compiled.counts().cx()).isEqualTo(cx);
    Reference.assertEqual(diagonal, compiled);
  }

  @ParameterizedTest
  @CsvSource({"1,2", "2,7", "3,18"})
  void equalRegistersAreComparedInTheirDifference(int digits, int cx) {
    int codes = Trits.states(digits);
    double[] phases =
        IntStream.range(0, codes * codes)
            .mapToDouble(x -> x / codes == x % codes ? 0.7 : 0)
            .toArray();
    Circuit edge =
        Circuit.builder(2 * digits).diagonal(phases, Permutations.identity(2 * digits)).build();
    assertThat(paper(edge).counts().cx()).isEqualTo(cx);
    Reference.assertEqual(edge, paper(edge));
  }

  @Property(tries = 100, seed = "2")
  void cancellingKeepsTheMeaningAndAddsNothing(@ForAll long seed) {
    Circuit circuit =
        new RandomCircuits(seed)
            .circuit(
                3, 40, Gate.CX, Gate.CX2, Gate.CX, Gate.CX2, Gate.CZ, Gate.CZ2, Gate.SWAP, Gate.X,
                Gate.X2, Gate.Z, Gate.H, Gate.HDG, Gate.R0, Gate.R1, Gate.X12);
    Circuit cancelled =
        Compiler.builder().pipeline(Pipeline.parse("cx-cancel")).build().compile(circuit).circuit();
    Reference.assertEqual(circuit, cancelled);
    assertThat(cancelled.counts().gates()).isLessThanOrEqualTo(40);
  }

  @Test
  void threadsShareACompiler() {
    Compiler compiler = Compiler.builder().device(Device.parse("grid:2x3")).level(1).build();
    List<Circuit> sources =
        LongStream.range(0, 24)
            .mapToObj(seed -> new RandomCircuits(seed).circuit(5, 15, op -> true))
            .toList();
    Function<Circuit, Circuit> compile = source -> compiler.compile(source).circuit();
    assertThat(sources.parallelStream().map(compile).toList())
        .isEqualTo(sources.stream().map(compile).toList());
  }

  @Test
  void aSmallDeviceIsNamedWithTheNumbers() {
    assertThatThrownBy(
            () ->
                Compiler.builder()
                    .device(Device.parse("line:3"))
                    .build()
                    .compile(Circuit.builder(5).build()))
        .isInstanceOf(InputException.class)
        .hasMessage("device line:3 is too small: it has 3 wires, but the circuit needs 5");
  }

  private static Circuit paper(Circuit source) {
    return Compiler.builder().level(1).build().compile(source).circuit();
  }
}
