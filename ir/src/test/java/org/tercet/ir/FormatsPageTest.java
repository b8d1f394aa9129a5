package org.tercet.ir;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class FormatsPageTest {
  private static final Path PAGE = Path.of("..", "docs", "formats.md");
  private static final String HEAD = "| Gate | Wires | Meaning |\n|---|---|---|\n";

  @Test
  void theGateReferenceIsTheGateTable() throws IOException {
    String page = Files.readString(PAGE);
    int start = page.indexOf(HEAD) + HEAD.length();
    String table = Arrays.stream(Gate.values()).map(FormatsPageTest::row).collect(joining("\n"));
    String current = page.substring(0, start) + table + page.substring(page.indexOf("\n\n", start));
    if (Boolean.getBoolean("tercet.updateDocs")) {
      Files.writeString(PAGE, current);
    }
    assertThat(Files.readString(PAGE))
        .as("refresh the page with: mvn -pl ir test -Dtercet.updateDocs")
        .isEqualTo(current);
  }

  private static String row(Gate gate) {
    String arguments =
        switch (gate.arguments()) {
          case NONE -> "";
          case ANGLE -> "(θ)";
          case GADGET -> "(θ) P";
          case PHASES -> "(φ, …)";
          case MAP -> "(m, …)";
          case MATRIX, AMPLITUDES -> "(re, im, …)";
          case IMAGES -> "(p, …)";
          case CONTROLS -> " w=l …";
        };
    return "| `%s%s` | %s | %s |"
        .formatted(
            gate,
            arguments,
            gate.arity() == 0 ? "any" : gate.arity(),
            gate.description().replace("|", "\\|"));
  }
}
