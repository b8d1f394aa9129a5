package org.tercet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tercet.cli.Run.tercet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.Layout;
import org.tercet.ir.Operation;
import org.tercet.ir.text.CircuitReader;
import org.tercet.passes.Pass;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class CompileCommandTest {
  private static final Path EXAMPLES = Path.of("..", "examples");
  private static final Path DIAGONAL = EXAMPLES.resolve("diagonal.qt");

  @TempDir Path folder;

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      return files.filter(file -> file.toString().endsWith(".qt")).sorted().toList();
    }
  }

  @Test
  void theObjectiveReachesTheCompiler() {
    Operation map = Operation.linear(new RandomCircuits(1).invertible(8), 0, 1, 2, 3, 4, 5, 6, 7);
    String source = Circuit.builder(8).add(map).build().toString();
    assertThat(Run.piped(source, "compile", "-", "--objective", "depth").circuit().counts().depth())
        .isLessThan(Run.piped(source, "compile", "-").circuit().counts().depth());
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleCompilesForATree(Path example) {
    Run run =
        tercet("compile", example, "--device", EXAMPLES.resolve("tree.edges"), "--layout", "fixed");
    Circuit compiled = run.circuit();
    Reference.assertEqual(new CircuitReader().read(example), compiled);
    assertThat(compiled.layout()).isEqualTo(Layout.identity(7));
    assertThat(compiled.operations())
        .filteredOn(Operation::isEntangling)
        .allMatch(op -> op.isCx() && (Ints.max(op.wires()) - 1) / 2 == Ints.min(op.wires()));
    assertThat(run.err()).contains("\nchecked: equal to its source");
  }

  @Test
  void theReportDescribesTheResult() throws IOException {
    Path file = folder.resolve("report.json");
    Circuit compiled = tercet("compile", DIAGONAL, "-O1", "--seed", 5, "--report", file).circuit();
    JsonNode report = new ObjectMapper().readTree(file.toFile());
    assertThat(report.at("/format_version").asInt()).isEqualTo(1);
    assertThat(report.at("/seed").asInt()).isEqualTo(5);
    assertThat(report.at("/before/unlowered").asInt()).isEqualTo(1);
    assertThat(report.at("/after/cx").asInt()).isEqualTo(compiled.counts().cx()).isEqualTo(12);
    assertThat(report.at("/check/outcome").asText()).isEqualTo("equal");
    assertThat(
            tercet("compile", DIAGONAL, "--seed", 5, "--passes", report.at("/pipeline").asText())
                .circuit())
        .isEqualTo(compiled);
  }

  @Test
  void diagnosticsGoToStandardError() {
    Run run = tercet("compile", DIAGONAL, "-O1", "--stats", "--dump-ir", "--no-verify");
    assertThat(run.err())
        .containsPattern("gray-merge .* ms ")
        .contains(" = g0(", "not checked: --no-verify");
    assertThat(run.circuit()).isEqualTo(tercet("compile", DIAGONAL, "-O1").circuit());
  }

  @ParameterizedTest
  @CsvSource({"forget-gates, 1", "crash, 70"})
  void aFaultyPlugInIsNamedAndNothingIsWritten(String pass, int status) throws IOException {
    Path out = Files.writeString(folder.resolve("out.qt"), "earlier");
    Run run =
        tercet(
            "compile",
            DIAGONAL,
            "--plugin",
            plugIn(),
            "--passes",
            pass + ",cx-cancel",
            "--verify-each",
            "-o",
            out);
    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.err().lines().findFirst().orElseThrow()).contains(pass);
    assertThat(out).hasContent("earlier");
    Path reproducer = Path.of(run.err().substring(run.err().indexOf("is in ") + 6).strip());
    assertThat(new CircuitReader().read(reproducer)).isEqualTo(new CircuitReader().read(DIAGONAL));
    Files.delete(reproducer);
  }

  private Path plugIn() throws IOException {
    Path jar = folder.resolve("faulty.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + Pass.class.getName()));
      out.write(
          (FaultyPasses.ForgetGates.class.getName() + "\n" + FaultyPasses.Crash.class.getName())
              .getBytes(StandardCharsets.UTF_8));
    }
    return jar;
  }
}
