package org.tercet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tercet.cli.Run.tercet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In a command, a word that starts with @ is a file of the test's folder. */
class NothingIsLostTest {
  private static final String CIRCUIT = "tercet 1\nqutrits 2\ncx 0 1\n";

  @TempDir Path folder;

  @BeforeEach
  void makeFiles() throws IOException {
    Files.writeString(folder.resolve("in.qt"), CIRCUIT);
    Files.writeString(folder.resolve("h.ham"), "qutrits 2\nSz0 Sz1\n");
    Files.writeString(folder.resolve("graph"), "a b\n");
    Files.writeString(folder.resolve("my.jar"), "classes");
    Files.writeString(Files.createDirectory(folder.resolve("code")).resolve("A.class"), "class");
    Path device = Files.writeString(folder.resolve("device"), "0 1\n");
    Files.createSymbolicLink(folder.resolve("soft"), device);
    Files.createLink(folder.resolve("hard"), device);
    Files.createSymbolicLink(folder.resolve("ahead"), Path.of("new"));
    Files.writeString(folder.resolve("results.csv"), "0,1\n");
    Files.writeString(folder.resolve("passes.log"), CIRCUIT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          compile @in.qt --device @device -o @device | the device
          compile @in.qt --device @soft --report @hard | the device
          compile @in.qt --plugin @my.jar --passes O0 -o @my.jar | a plug-in
          compile @in.qt --plugin @code --passes O0 -o @code/A.class | a plug-in
          compile @in.qt --report @code/../in.qt | the input
          compile @in.qt -o @ahead --report @new | the output
          compile @in.qt -o @in.qt --to svg | the input
          convert @in.qt -o @in.qt --to text | the input
          convert @in.qt -o @in.qt --to quantikz | the input
          verify @passes.log @in.qt -o @in.qt | the input
          simulate @in.qt --state @in.qt | the input
          simulate @in.qt --state @new -o @new | the output
          evolve @h.ham --time 1 -o @h.ham | the input
          evolve @h.ham --time 1 --device @hard -o @soft | the device
          qaoa @graph --colors 3 --symbolic -o @graph | the input
          qaoa @graph --colors 3 --device @device --plot @device | the device
          qaoa @graph --colors 3 --circuit @new --plot @ahead | the circuit
          bench -o @ -O0 --circuits @in.qt --device @results.csv | a device
          bench -o @ -O0 --circuits @passes.log | one of the circuits
          """)
  void aClashIsRefusedAndChangesNothing(String command, String role) throws IOException {
    Map<Path, String> before = contents();
    run(command).refused("cannot be written: it is also " + role);
    assertThat(contents()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"qt", "ssa", "cirq", "ditqasm"})
  void aCircuitMayBeReplacedByAFormThatReadsBack(String format) {
    run("compile @in.qt -O0 -o @in.qt --to " + format).succeeded();
    run("verify @in.qt @passes.log").succeeded();
  }

  @Test
  void sideFilesAreInputsToo() throws IOException {
    Files.writeString(
        folder.resolve("in.qt"),
        "qutrits 1\nu(.6,0, .8,0, 0,0, -.48,0, .36,0, .8,0, .64,0, -.48,0, .6,0) 0");
    run("convert @in.qt --to ditqasm -o @in.qasm").succeeded();
    run("convert @in.qasm --to ditqasm -o @in.qasm").succeeded();
    Map<Path, String> before = contents();
    Path side =
        before.keySet().stream().filter(f -> f.toString().endsWith(".npy")).findAny().orElseThrow();
    tercet("simulate", folder.resolve("in.qasm"), "--state", side).refused("a side file");
    tercet("convert", folder.resolve("in.qasm"), "-o", side).refused("a side file");
    assertThat(contents()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({"pic.svg, svg", "a.TEX, quantikz", "a.qasm, ditqasm", "a.json, cirq"})
  void aNameThatSuggestsAnotherFormatGetsAWarning(String name, String format) {
    assertThat(run("convert @in.qt -o @" + name).succeeded().err()).contains("add --to " + format);
    assertThat(folder.resolve(name)).hasContent(CIRCUIT);
    assertThat(run("convert @in.qt --to qt -o @" + name).succeeded().err()).isEmpty();
  }

  private Run run(String command) {
    return tercet(
        Arrays.stream(command.split(" "))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
            .toArray());
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Arrays.toString(Files.readAllBytes(file)));
      }
    }
    return contents;
  }
}
