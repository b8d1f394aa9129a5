package org.tercet.qaoa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.InputException;

class GraphFileTest {
  private final List<String> warnings = new ArrayList<>();

  private ColoringGraph parse(String lines) {
    return ColoringGraph.parse("g", lines.replace('/', '\n'), warnings::add);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p edge 3 2/e 1 2/e 2 3",
        "\uFEFFc a \"path\r/c\r/\r/P COL  3 4 \r/E 2 1\r/e\t1 2/n 1 7/e 3 2/e 2 3/",
        "2 3/1 2/2 1",
        "source,target/1,2/\"2\";\"3\"",
        "# from NetworkX/1 2 {}/2 3 {}",
        "(1, 2),/2 -- 3"
      })
  void aPathReadsTheSameHoweverItIsWritten(String text) {
    ColoringGraph graph = parse(text);
    assertThat(graph.vertices()).containsExactly("1", "2", "3");
    assertThat(graph.edges()).containsExactly(new int[] {0, 1}, new int[] {1, 2});
    assertThat(warnings).isEmpty();
  }

  @Test
  void namesKeepTheirOrderAndMayLookLikeDimacs() {
    assertThat(parse("p e/c \"New York\"/alone").vertices())
        .containsExactly("p", "e", "c", "New York", "alone");
  }

  @Test
  void loopsAndWrongCountsOnlyWarn() {
    assertThat(parse("p edge 3 7/e 1 2/e 3 3").edgeCount()).isEqualTo(1);
    assertThat(warnings)
        .containsExactly(
            "g:3:3: vertex '3' has a self loop, which no colouring satisfies; it is left out",
            "g:1:10: the header says 7 edges, but the file has 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "p edge 2 1/e 0 1|g:2:3: vertex 0 is out of range",
        "e 1 2/p edge 2 1|g:2:1: a DIMACS file has one line 'p edge VERTICES EDGES', before",
        "p band 2 1/e 1 2 3|g:1:3: 'p band' poses another problem",
        "p edge 2 1/f 1 2|g:2:1: an 'f' line",
        "p edge 99999999 0|g:1:8: a graph has from 1 to 65,536 vertices",
        "New York Boston|g:1:10: an edge is two names",
        "# nothing|no graph found"
      })
  void badFilesAreNamed(String text, String message) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
