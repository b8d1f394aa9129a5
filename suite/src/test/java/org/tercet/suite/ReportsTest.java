package org.tercet.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tercet.ir.InputException;

class ReportsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ring-4.qt | ring-4.qt
      =1+1      | '=1+1
      ` @SUM()` | ' @SUM()
      -2,"x"    | "'-2,""x"\""
      a;+b      | a;'+b
      """)
  void aCellStaysText(String name, String cell) {
    Results results = new Results(Rows.setup("a"), List.of(Rows.row(name, "a", "7")));
    assertThat(CsvReport.of(results).lines())
        .element(1)
        .isEqualTo("own," + cell + ",2,full:2,fixed,a,ok,7,7,0.007,,0,,7,");
  }

  @Test
  void aNameStaysTextInThePage() {
    String name = "'><b x=\"1\">&";
    Results results =
        new Results(
            Rows.setup(name, "b"),
            List.of(Rows.row(name, name, "0"), Rows.row(name, "b", "wrong")));
    assertThat(HtmlReport.of(results))
        .contains("&#39;&gt;&lt;b x=&quot;1&quot;&gt;&amp;")
        .doesNotContain("<b ", "NaN", "Infinity");
  }

  @Test
  void theJsonReadsBack() throws IOException {
    Results results = Rows.of("3 2, 0 wrong, missing overdue");
    assertThat(Results.read(Files.writeString(folder.resolve("r.json"), results.toJson())))
        .isEqualTo(results);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "version" : 1    | "version" : 2      | its version is 2
      tercet-bench     | other              | does not have "format"
      "cx" : 3,        | "cx" : null,       | lacks its counts
      "cx" : 3,        | "cx" : 3,,         | damaged at line
      "key" : "        | "key" : "../       | not hexadecimal
      "pipeline" : "b" | "pipeline" : "c"   | one row for each pipeline
      "rows"           | "columns"          | lacks its setup or its rows
      "rows" : [       | "rows" : [ null,   | damaged
      """)
  void damagedJsonIsRefused(String good, String bad, String message) throws IOException {
    Path file =
        Files.writeString(folder.resolve("r.json"), Rows.of("3 2").toJson().replace(good, bad));
    assertThatThrownBy(() -> Results.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
