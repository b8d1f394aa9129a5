package org.tercet.passes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.ir.text.CircuitReader;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.routing.Device;
import org.tercet.routing.Routing;
import org.tercet.routing.Target;
import org.tercet.simulator.Verdict;
import org.tercet.synthesis.Cliffords;
import org.tercet.synthesis.Diagonals;
import org.tercet.synthesis.Gadgets;
import org.tercet.synthesis.LinearMaps;
import org.tercet.synthesis.Unitaries;
import org.tercet.testing.Reference;

/** What a pass author can do with the exported API alone. */
class ToolkitTest {
  private static Circuit parse(String text) {
    return new CircuitReader().parse("test", text);
  }

  private static Circuit circuit(int wires, Fragment fragment) {
    CircuitBuilder builder = Circuit.builder(wires);
    fragment.appendTo(builder);
    return builder.build();
  }

  private static Compilation compile(
      Circuit source, String device, BiFunction<Circuit, PassContext, Circuit> body) {
    return Compiler.builder()
        .device(Device.parse(device))
        .pipeline(Pipeline.of(new SelfCheckTest.Trial("trial", "", body)))
        .build()
        .compile(source);
  }

  @Test
  void theStandardPassesImportOnlyWhatIsExportedToAll() throws IOException {
    Pattern exported =
        Pattern.compile("import org\\.tercet\\.(ir|ir\\.z3|routing|synthesis|passes)\\.[A-Z].*");
    try (Stream<Path> files = Files.list(Path.of("src/main/java/org/tercet/passes/standard"))) {
      for (Path file : files.toList()) {
        assertThat(Files.readAllLines(file))
            .filteredOn(line -> line.startsWith("import org.tercet"))
            .allMatch(exported.asMatchPredicate());
      }
    }
  }

  @Test
  void aRegionIsItsPolynomialThenItsMapThenItsShift() {
    Circuit source = parse("qutrits 4\nx 3\ncx 3 1\nr0(0.3) 1\nx01 0\ncz 0 1\ncx2 1 0\nz 0\n");
    Fragment region = Fragment.of(source.operations());
    CircuitBuilder made = Circuit.builder(4);
    Diagonals.phasePolynomial(region).appendTo(made);
    Device line = Device.parse("line:4");
    Fragment map = LinearMaps.search(region.map(), region.wires(), Target.of(line).withEffort(1));
    assertThat(Condition.FITS_DEVICE.holds(circuit(4, map), line)).isTrue();
    map.appendTo(made);
    for (int i = 0; i < 3; i++) {
      for (int times = 0; times < region.shift()[i]; times++) {
        made.add(Operation.of(Gate.X, region.wires()[i]));
      }
    }
    assertThat(Reference.distance(source, made.build())).isLessThan(1e-12);
  }

  @Test
  void aMatrixBecomesGatesOnTheGivenWires() {
    Circuit source = parse("qutrits 3\nh 2\ncx 2 0\nrx01(0.4) 0\n");
    Fragment region = Fragment.of(source.operations());
    Fragment made =
        Unitaries.synthesize(region.matrix(), region.wires(), Target.of(Device.full(3)));
    assertThat(made.entanglers()).isEqualTo(1);
    assertThat(Reference.distance(source, circuit(3, made))).isLessThan(1e-9);
  }

  @Test
  void aPipelineRunsOnEachRegion() {
    Circuit source = parse("qutrits 4\ncx 1 3\ncx 1 3\ncx 1 3\nh 1\ncx 1 3\n");
    Pipeline inner = Pipeline.parse("O1");
    Circuit result =
        compile(
                source,
                "line:4",
                (circuit, context) ->
                    Regions.runs(circuit, Operation::isLinear)
                        .replace(run -> context.run(inner, run)))
            .circuit();
    assertThat(result.counts().cx()).isEqualTo(4);
    assertThat(Reference.distance(source, result)).isLessThan(1e-12);
  }

  @Test
  void theCheckFollowsANestedPipelineAtAnyWidth() {
    SplittableRandom random = new SplittableRandom(1);
    CircuitBuilder wide = Circuit.builder(40);
    for (int layer = 0; layer < 3; layer++) {
      for (int wire = layer % 2; wire < 39; wire += 2) {
        Fragment pair =
            Fragment.of(
                Operation.rotation(Gate.RX01, Angle.of(random.nextDouble()), 0),
                Operation.cx(0, 1, 1));
        wide.add(Operation.unitary(pair.matrix(), wire, wire + 1));
      }
    }
    Pipeline inner = Pipeline.parse("unitary-synth");
    Compilation result =
        compile(wide.build(), "line:40", (circuit, context) -> context.run(inner, circuit));
    assertThat(result.verdict().orElseThrow().outcome()).isEqualTo(Verdict.Outcome.EQUAL);
    assertThat(result.passes().get(0).edits().promised()).isNotEmpty();
  }

  @Test
  void theFacadesSayWhatIsWrongWithTheirArguments() {
    Device parted = Device.of("parted", 4, List.of(new int[] {0, 1}, new int[] {2, 3}));
    Target line = Target.of(Device.parse("line:3"));
    List<Operation> far = parse("qutrits 8\ng0(1) Z0 Z7\ncx 0 7").operations();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Target.of(parted))
        .withMessageContaining("no path from wire 0 to wire 2");
    assertThatIllegalArgumentException().isThrownBy(() -> line.withDevice(parted));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Routing.bridge(far.get(1), line.device()))
        .withMessage("cx 0 7 is not on the wires of device line:3");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Gadgets.synthesize(far.subList(0, 1), Gadgets.Shape.STEINER, line.device()))
        .withMessageContaining("not on the wires of device line:3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Routing.route(parse("qutrits 3\nstate(0,0, 1,0, 0,0) 1\ncx 0 2"), line))
        .withMessage("state must be lowered first");
    assertThatIllegalArgumentException().isThrownBy(() -> Cliffords.split(Fragment.of(), -1));
    assertThat(LinearMaps.search(Z3Matrix.identity(0), new int[0], line).operations()).isEmpty();
  }

  @Test
  void passesOfOneCompilationShareWhatTheyRemember() {
    AtomicInteger searches = new AtomicInteger();
    Pass pass =
        new SelfCheckTest.Trial(
            "trial",
            "",
            (circuit, context) -> {
              context
                  .target()
                  .withSeed(3)
                  .remember(Integer.class, "key", searches::incrementAndGet);
              return circuit;
            });
    Compiler compiler = Compiler.builder().pipeline(Pipeline.of(pass, pass)).build();
    compiler.compile(parse("qutrits 1\n"));
    compiler.compile(parse("qutrits 1\n"));
    assertThat(searches).hasValue(2);
  }
}
