package org.tercet.passes;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PassesPageTest {
  private static final Path PAGE = Path.of("..", "docs", "passes.md");

  @Test
  void theReferenceIsTheRegistry() throws IOException {
    String levels =
        IntStream.range(0, 4)
            .mapToObj(
                level ->
                    "| `-O"
                        + level
                        + "` | `"
                        + Pipeline.level(level).toString().replace("|", "\\|")
                        + "` |\n")
            .collect(joining());
    String passes =
        PassRegistry.standard().passes().stream().map(PassesPageTest::row).collect(joining());
    String tables =
        "| Level | Pipeline |\n|---|---|\n"
            + levels
            + "\n| Stage | Does | Stands for |\n|---|---|---|\n"
            + Stage.all().stream()
                .map(
                    stage ->
                        "| `%s` | %s | `%s` |\n"
                            .formatted(
                                stage.name(),
                                stage.description(),
                                stage.text().replace("|", "\\|")))
                .collect(joining())
            + "\n| Pass | Does | Options |\n|---|---|---|\n"
            + passes;
    String current =
        Files.readString(PAGE)
            .replaceAll(
                "(?s)(<!-- generated: passes -->\n).*?(<!-- end -->)",
                "$1" + Matcher.quoteReplacement(tables) + "$2");
    if (Boolean.getBoolean("tercet.updateDocs")) {
      Files.writeString(PAGE, current);
    }
    assertThat(Files.readString(PAGE))
        .as("refresh the page with: mvn test -Dtercet.updateDocs")
        .contains(tables);
  }

  private static String row(Pass pass) {
    String options =
        pass.options().stream()
            .map(
                option ->
                    "`" + option + "`: " + option.description() + " (" + option.values() + ")")
            .collect(joining("<br>"));
    return "| `" + pass.name() + "` | " + pass.description() + " | " + options + " |\n";
  }
}
