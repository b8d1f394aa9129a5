package org.tercet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tercet.cli.Run.tercet;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HardwareTest {
  private static final String CHIP = "0 1 error=0.3\n1 2 error=0.01\n";

  @TempDir Path folder;
  private Path device;
  private Path pair;

  @BeforeEach
  void writeInputs() throws IOException {
    device = Files.writeString(folder.resolve("a&b.edges"), CHIP);
    pair = Files.writeString(folder.resolve("pair.qt"), "qutrits 2\nh 0\ncx 0 1\n");
  }

  @Test
  void theSummaryTheReportAndTheDrawingGiveTheFidelity() throws IOException {
    Path report = folder.resolve("report.json");
    Path plot = folder.resolve("chip.svg");
    Run run =
        tercet("compile", pair, "--device", device, "--report", report, "--plot-device", plot);
    assertThat(run.succeeded().err()).contains("estimated fidelity: 0.990", "edge 1-2 alone 100%");
    assertThat(new ObjectMapper().readTree(report.toFile()).get("fidelity").asDouble())
        .isCloseTo(0.99, within(1e-9));
    assertThat(plot).content().contains(">30%<", ">1% ×1<", "a&amp;b.edges");
  }

  @Test
  void theDrawingIsGuarded() {
    tercet("compile", pair, "--device", device, "--plot-device", device).refused("also the device");
    assertThat(device).hasContent(CHIP);
    Path plot = folder.resolve("chip.svg");
    tercet("compile", pair, "--plot-device", plot).refused("needs a --device");
    tercet("compile", pair, "--device", "grid:99x99", "--plot-device", plot).refused("draws up to");
    assertThat(plot).doesNotExist();
  }

  @Test
  void benchComparesByFidelity() {
    Path placed = folder.resolve("placed");
    Path unplaced = folder.resolve("unplaced");
    tercet("bench", "-o", placed, "-O2", "--circuits", pair, "--device", device, "--layout", "auto")
        .succeeded();
    tercet(
            "bench",
            "-o",
            unplaced,
            "-O0",
            "--circuits",
            pair,
            "--device",
            device,
            "--layout",
            "auto")
        .succeeded();
    Run worse = tercet("bench", "compare", placed, unplaced, "--fidelity-tolerance", "5");
    assertThat(worse.out()).contains("fidelity 0.9900 -> 0.7000");
    assertThat(worse.status()).isEqualTo(1);
    tercet("bench", "compare", unplaced, placed, "--fidelity-tolerance", "0").succeeded();
  }
}
