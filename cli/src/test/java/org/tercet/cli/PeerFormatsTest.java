package org.tercet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tercet.ir.text.CircuitReader;
import org.tercet.testing.Reference;

class PeerFormatsTest {
  @TempDir Path folder;

  @Test
  void exportsShareAFolderAndReadBack() {
    for (String name : List.of("1", "2")) {
      Run run =
          Run.piped(
                  "qutrits 2\nrx01(" + name + ") 0\ncz 1 0",
                  "convert",
                  "-",
                  "--to",
                  "ditqasm",
                  "-o",
                  folder.resolve(name))
              .succeeded();
      assertThat(run.err()).contains("wrote 2 side files");
    }
    for (String name : List.of("1", "2")) {
      Reference.assertEqual(
          new CircuitReader().parse("qutrits 2\nrx01(" + name + ") 0\ncz 1 0"),
          Run.tercet("convert", folder.resolve(name)).circuit());
    }
  }

  @Test
  void sixControlsFromMqtAreCheap() {
    String source =
        """
        DITQASM 2.0;
        qreg q [7][3,3,3,3,3,3,3];
        x q[6] ctl q[0] q[1] q[2] q[3] q[4] q[5] [1,1,1,1,1,1];
        """;
    Run run = Run.piped(source, "compile", "-");
    assertThat(run.circuit().counts().cx()).isLessThanOrEqualTo(72);
    assertThat(run.err()).contains("\nchecked: ");
  }

  @Test
  void fewDigitsSurviveConvertingAndAreNeverUsedInSilence() throws IOException {
    String source =
        """
        qutrits 1
        u(0.5773503,0, 0.5773503,0, 0.5773503,0,
          0.5773503,0, -0.2886751,0.5, -0.2886751,-0.5,
          0.5773503,0, -0.2886751,-0.5, -0.2886751,0.5) 0
        """;
    String converted = Run.piped(source, "convert", "-", "--to", "cirq").succeeded().out();
    Path report = folder.resolve("report.json");
    Run run = Run.piped(converted, "compile", "-", "--report", report);
    assertThat(run.circuit().operations()).hasToString("[h 0]");
    assertThat(run.err()).containsPattern("approximate: numbers with few digits allow 2.\\de-7");
    assertThat(report).content().contains("\"approximation\"");

    Path exact = Files.writeString(folder.resolve("h.qt"), "qutrits 1\nh 0");
    assertThat(Run.piped(source, "verify", "-", exact).out())
        .startsWith("not equivalent")
        .contains("numbers with few digits allow");
  }

  @Test
  void aPipeTakesOnlyWhatNeedsNoSideFile() {
    assertThat(Run.piped("qutrits 2\ncx 0 1", "convert", "-", "--to", "ditqasm").succeeded().out())
        .contains("csum q[0], q[1];");
    Run.piped("qutrits 1\nr0(1) 0", "convert", "-", "--to", "ditqasm").refused("needs 1 side file");
  }

  @Test
  void aLayoutIsAnnouncedAndAnUnboundSymbolHasAPlace() {
    Run run =
        Run.piped("qutrits 2\noutput 1 0\nrz02(a) 0", "convert", "-", "--to", "cirq").succeeded();
    assertThat(run.err()).contains("warning: Cirq has no layouts");
    Run.piped(run.out(), "simulate", "-").refused("<stdin>:3:");
    Run.piped(run.out(), "simulate", "-", "--bind", "a=1").succeeded();
  }
}
