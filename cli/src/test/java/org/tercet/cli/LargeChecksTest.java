package org.tercet.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tercet.cli.Run.tercet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.Gate;
import org.tercet.testing.RandomCircuits;

/** A hundredth of the large sizes must stay within a hundredth of the default tolerance. */
class LargeChecksTest {
  @TempDir Path folder;

  /** Gates of many kinds, a few with special or tiny angles. */
  private Path mixed(int wires, int gates) throws IOException {
    RandomCircuits random = new RandomCircuits(1);
    double[] special = {0, 2 * Math.PI / 3, 1e-7, 1e-12};
    Circuit plain =
        random.circuit(
            wires,
            gates,
            op -> op.gate() != Gate.U && op.gate() != Gate.BARRIER && op.arity() <= 2);
    Circuit mixed =
        plain.withOperations(
            plain.operations().stream()
                .map(
                    op ->
                        op.mapAngles(
                            angle ->
                                random.random().nextInt(4) == 0
                                    ? Angle.of(special[random.random().nextInt(4)])
                                    : angle))
                .toList());
    return Files.writeString(folder.resolve("mixed.qt"), mixed.toString());
  }

  private Path chain() throws IOException {
    return Files.writeString(
        folder.resolve("chain.ham"),
        IntStream.range(0, 19)
            .mapToObj(
                i ->
                    "SxA SxB + SyA SyB + SzA SzB\n".replace("A", "" + i).replace("B", "" + (i + 1)))
            .collect(joining("", "qutrits 20\n", "")));
  }

  private JsonNode report() throws IOException {
    return new ObjectMapper().readTree(folder.resolve("report.json").toFile());
  }

  /** What the check costs is a matter for the benchmarks, since no test is timed. */
  @Test
  void aShortCircuitThatRoutingSpreadsOverManyWiresIsChecked() {
    Run run =
        tercet(
            "compile",
            "src/test/resources/slow-check.qt",
            "--device",
            "heavyhex:2x1",
            "--entangler",
            "cz");
    assertThat(run.succeeded().err())
        .containsPattern("\nchecked: equal.*; error at most [0-9.]+e-1");
  }

  @Test
  void mixedGatesAreCheckedAndConfirmedLater() throws IOException {
    Path source = mixed(50, 1_000);
    Path result = folder.resolve("result.qt");
    Path record = folder.resolve("result.record");
    Run run =
        tercet(
            "compile",
            source,
            "-o",
            result,
            "--record",
            record,
            "--report",
            folder.resolve("report.json"));
    assertThat(run.succeeded().err()).containsPattern("\nchecked: .*; error at most [0-9.]+e-1");
    assertThat(report().at("/error_bound").asDouble()).isPositive().isLessThan(1e-10);
    assertThat(tercet("verify", source, result, "--record", record).succeeded().out())
        .startsWith("equivalent");
  }

  @Test
  void aBoundPastTheToleranceIsStatedWithTheOptionThatAcceptsIt() throws IOException {
    Path report = folder.resolve("report.json");
    Run run =
        tercet(
            "evolve",
            chain(),
            "--time",
            1,
            "--steps",
            10,
            "-O1",
            "--tolerance",
            1e-14,
            "--report",
            report);
    assertThat(run.succeeded().err())
        .containsPattern("\nnot checked: .*--tolerance \\S+ accepts that");
    assertThat(report().at("/check/error_bound").asDouble()).isBetween(1e-14, 1e-10);
    assertThat(report().at("/error_bound").asDouble()).isGreaterThan(1e-3);
    String enough = run.err().replaceAll("(?s).*--tolerance (\\S+).*", "$1");
    assertThat(
            tercet("evolve", chain(), "--time", 1, "--steps", 10, "-O1", "--tolerance", enough)
                .err())
        .contains("\nchecked: ");
  }

  @Test
  void undecidedSaysHowToGetARecord() throws IOException {
    Path formula = folder.resolve("formula.qt");
    Path result = folder.resolve("result.qt");
    Path record = folder.resolve("result.record");
    tercet("evolve", chain(), "--time", 1, "--steps", 2, "--passes", "lower", "-o", formula)
        .succeeded();
    tercet("compile", formula, "-O0", "--device", "line:21", "-o", result, "--record", record)
        .succeeded();
    Run alone = tercet("verify", formula, result);
    assertThat(alone.status()).isEqualTo(3);
    assertThat(alone.out()).contains("compile with --record FILE");
    tercet("verify", formula, result, "--record", record).succeeded();
    assertThat(tercet("verify", formula, result, "--record", record, "--tolerance", 1e-13).status())
        .isNotZero();
    tercet("verify", formula, result, "--record", result).refused("expected a record");
  }

  @Test
  void badOptionsAreRefusedBeforeAnyFileIsLost() throws IOException {
    Path source = mixed(3, 3);
    Path other = folder.resolve("other");
    tercet("compile", source, "--record", source).refused("cannot be written");
    tercet("compile", source, "--record", other, "-o", other).refused("cannot be written");
    tercet("compile", source, "--record", other, "--no-verify").refused("give only one");
    tercet("compile", source, "--tolerance", 0).refused("above 0 and below 1");
    Files.writeString(other, "[tercet record 1]\n[end]\n");
    tercet("verify", source, source, "--record", other, "-o", other).refused("cannot be written");
  }
}
