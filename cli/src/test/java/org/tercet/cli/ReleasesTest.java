package org.tercet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.tercet.cli.Run.tercet;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.text.CircuitReader;
import org.tercet.passes.Pipeline;
import org.tercet.testing.Reference;

/** Holds this build to every release in {@code releases/}. */
class ReleasesTest {
  private static final String EACH_RELEASE = "org.tercet.cli.Release#all";

  @TempDir Path scratch;

  @Test
  void theJavaApiIsKept() throws Exception {
    assertKept("java.txt", JavaApi.of(Release.PROJECT));
  }

  @Test
  void commandsAndFlagsAreKept() throws IOException {
    assertKept("commands.txt", Release.commands());
  }

  @Test
  void reportKeysAreKept() throws IOException {
    assertKept("reports.txt", Release.reports(scratch));
  }

  private static void assertKept(String name, Listing now) throws IOException {
    assertThat(Release.all()).isNotEmpty();
    for (Path release : Release.all()) {
      List<String> breaks = Listing.read(release.resolve(name)).breaksIn(now);
      assertThat(breaks)
          .withFailMessage(
              "this would break users of release %s:%n%s",
              release.getFileName(), String.join("\n", breaks))
          .isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource(EACH_RELEASE)
  void passesAndTheirOptionsAreKept(Path release) throws IOException {
    for (String text : Files.readAllLines(release.resolve("passes.txt"))) {
      assertThatCode(() -> Pipeline.parse(text))
          .as("release %s took the pass %s", release.getFileName(), text)
          .doesNotThrowAnyException();
    }
  }

  static List<Arguments> pipelines() throws IOException {
    List<Arguments> cases = new ArrayList<>();
    for (Path release : Release.all()) {
      Files.readAllLines(release.resolve("pipelines.txt"))
          .forEach(text -> cases.add(arguments(release, text)));
    }
    return cases;
  }

  @ParameterizedTest
  @MethodSource("pipelines")
  void aPipelineStillCompilesEveryGate(Path release, String text) {
    Path file = release.resolve("files/circuit.qt");
    Circuit compiled = tercet("compile", file, "--device=line:3", "--passes=" + text).circuit();

    Map<String, Double> values = Map.of("gamma", 0.4, "beta", -1.1);
    Reference.assertEqual(new CircuitReader().read(file).bind(values), compiled.bind(values));
    assertThat(compiled.operations())
        .filteredOn(op -> op.wires().length > 1 && !op.gate().mnemonic().equals("barrier"))
        .allSatisfy(op -> assertThat(op.toString()).matches("c[xz]2? (1 [02]|[02] 1)"));
  }

  @ParameterizedTest
  @MethodSource(EACH_RELEASE)
  void aStoredCircuitOpensWhole(Path release) throws IOException {
    Path files = release.resolve("files");
    List<String> statements = Files.readAllLines(files.resolve("circuit.qt"));
    List<String> outcomes = Files.readAllLines(files.resolve("outcomes.txt"));
    for (Path file : List.of(files.resolve("circuit.qt"), files.resolve("circuit.ssa"))) {
      Run converted = tercet("convert", file).succeeded();
      assertThat(converted.err()).isEmpty();
      // The first line is the format's version, which may rise.
      assertThat(converted.out().lines().skip(1))
          .containsExactlyElementsOf(statements.subList(1, statements.size()));
      assertThat(tercet("simulate", file, Release.BINDINGS).succeeded().out().lines())
          .zipSatisfy(outcomes, ReleasesTest::assertSameOutcome);
    }
  }

  private static void assertSameOutcome(String actual, String expected) {
    String[] got = actual.split("\\s+");
    String[] wanted = expected.split("\\s+");
    assertThat(got[0]).isEqualTo(wanted[0]);
    assertThat(Double.parseDouble(got[1])).isCloseTo(Double.parseDouble(wanted[1]), within(1e-9));
  }

  @ParameterizedTest
  @MethodSource(EACH_RELEASE)
  void aStoredBenchmarkRunOpensWhole(Path release) throws IOException {
    Path stored = release.resolve("files/bench");
    JsonNode expected = Release.json(stored.resolve("results.json"));
    for (Path part : List.of(stored, stored.resolve("results.json"))) {
      Path merged = Files.createTempDirectory(scratch, "merged");
      tercet("bench", "merge", "-o", merged, part).succeeded();
      JsonNode actual = Release.json(merged.resolve("results.json"));
      for (String key : List.of("setup", "rows", "ratios")) {
        assertHolds(key, expected.get(key), actual.path(key));
      }
      tercet("bench", "compare", part, merged).succeeded();
    }
  }

  /** An object may have gained keys. */
  private static void assertHolds(String path, JsonNode expected, JsonNode actual) {
    if (expected.isObject()) {
      expected
          .fieldNames()
          .forEachRemaining(
              key -> assertHolds(path + "." + key, expected.get(key), actual.path(key)));
    } else if (expected.isArray()) {
      assertThat(actual).as(path).hasSameSizeAs(expected);
      for (int i = 0; i < expected.size(); i++) {
        assertHolds(path + "[" + i + "]", expected.get(i), actual.get(i));
      }
    } else {
      assertThat(actual.toString()).as(path).isEqualTo(expected.toString());
    }
  }
}
