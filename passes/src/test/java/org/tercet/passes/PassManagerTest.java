package org.tercet.passes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.text.CircuitReader;

class PassManagerTest {
  private static final Circuit SOURCE =
      Circuit.builder(3).h(0).cx(0, 2).gadget(Gate.G0, Angle.of(0.3), "Z0 Z1").measure(2).build();

  /** A deliberately wrong pass. */
  public static final class FlipCx implements Pass {
    @Override
    public String name() {
      return "flip-cx";
    }

    @Override
    public String description() {
      return "Inverts every CX.";
    }

    @Override
    public Circuit run(Circuit circuit, PassContext context) {
      return circuit.withOperations(
          circuit.operations().stream().map(op -> op.isCx() ? op.inverse() : op).toList());
    }
  }

  private record Custom(
      String name, String description, List<Condition> establishes, UnaryOperator<Circuit> body)
      implements Pass {
    @Override
    public Circuit run(Circuit circuit, PassContext context) {
      return body.apply(circuit);
    }
  }

  @Test
  void theCheckAfterEachPassNamesAWrongPlugin(@TempDir Path folder) throws IOException {
    Path jar = folder.resolve("wrong.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/org.tercet.passes.Pass"));
      out.write(FlipCx.class.getName().getBytes(StandardCharsets.UTF_8));
    }
    // The second flip hides the first from any check of the result alone.
    Pipeline pipeline =
        Pipeline.parse("gadget-synth,flip-cx,flip-cx", PassRegistry.withPlugins(List.of(jar)));
    Compiler compiler =
        Compiler.builder().pipeline(pipeline).listener(Listeners.checkEachPass()).build();
    assertThatThrownBy(() -> compiler.compile(SOURCE))
        .isInstanceOfSatisfying(
            MiscompileException.class,
            e -> {
              assertThat(e).hasMessageStartingWith("after flip-cx (pass 2): ");
              assertThat(new CircuitReader().parse(e.reproducer()).counts().cx()).isEqualTo(3);
            });
  }

  @Test
  void theFinalCheckAlsoFindsThePassToBlame() {
    assertThatThrownBy(
            () ->
                compile(
                    Pipeline.parse("lower")
                        .then(Pipeline.of(new FlipCx()))
                        .then(Pipeline.level(1))))
        .isInstanceOf(MiscompileException.class)
        .hasMessageStartingWith("after flip-cx (pass 2)");
  }

  @Test
  void aBrokenPreconditionNamesTheGateAndTheRemedy() {
    assertThatThrownBy(() -> compile(Pipeline.parse("bridge")))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(
            "bridge (pass 1) needs a circuit with no gadget on several wires, but op 2 is g0 on '0 1'; run gadget-synth");
  }

  @Test
  void brokenPromisesNameThePass() {
    assertFails(
        new Custom("idle", "", List.of(Condition.FITS_DEVICE), c -> c),
        "after idle (pass 1): it promises a circuit with only native gates");
    assertFails(
        new Custom("forget", "", List.of(), c -> Circuit.builder(3).addAll(c.operations()).build()),
        "after forget (pass 1): the circuit measures");
    assertFails(
        new Custom("stray", "", List.of(), c -> c.emptyCopy().h(3).build()),
        "in stray (pass 1): wire 3 is out of range");
    assertFails(
        new Custom("move", "", List.of(), c -> c.relabel(new int[] {1, 0, 2})),
        "after move (pass 1): the layout has changed");
  }

  @Test
  void repeatStopsWhenNothingChangesOrAtItsBound() {
    Pass grow =
        new Custom(
            "grow",
            "",
            List.of(),
            c -> c.emptyCopy().add(Gate.BARRIER, 0).addAll(c.operations()).build());
    assertThat(
            compile(Pipeline.parse("repeat(grow,max=5)", PassRegistry.load().with(List.of(grow))))
                .passes())
        .hasSize(5);
    assertThat(compile(Pipeline.parse("repeat(gadget-synth)")).passes()).hasSize(2);
  }

  @Test
  void listenersSeeEachPassAndAnUnfinishedResultIsFlagged() {
    List<String> lines = new ArrayList<>();
    Compilation result =
        Compiler.builder()
            .pipeline(Pipeline.parse("lower"))
            .listener(Listeners.statistics(lines::add))
            .listener(Listeners.dump(lines::add))
            .build()
            .compile(SOURCE);
    assertThat(lines.get(0)).startsWith("lower (pass 1)").contains("3 gates, 1 CX");
    assertThat(new CircuitReader().parse(lines.get(1))).isEqualTo(SOURCE);
    assertThat(result.warnings()).singleElement().asString().contains("g0");
  }

  private static void assertFails(Pass pass, String message) {
    assertThatThrownBy(() -> compile(Pipeline.of(pass)))
        .isExactlyInstanceOf(PassException.class)
        .hasMessageStartingWith(message);
  }

  private static Compilation compile(Pipeline pipeline) {
    return Compiler.builder().pipeline(pipeline).build().compile(SOURCE);
  }

  @Test
  void aPassThatOpensSeveralBranchesRunsOnce() {
    List<Circuit> seen = new ArrayList<>();
    Pass noting =
        new Custom(
            "note",
            "Notes its input.",
            List.of(),
            circuit -> {
              seen.add(circuit);
              return circuit;
            });
    Pipeline pipeline =
        Pipeline.parse(
            "best(note,gadget-synth|note,gadget-synth,note)",
            PassRegistry.standard().with(List.of(noting)));
    Compiler.builder().pipeline(pipeline).build().compile(SOURCE);
    assertThat(seen).hasSize(2).doesNotHaveDuplicates();
  }
}
