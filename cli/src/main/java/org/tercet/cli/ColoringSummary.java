package org.tercet.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.StringJoiner;
import org.tercet.ir.syntax.Words;
import org.tercet.qaoa.Coloring;
import org.tercet.qaoa.ColoringGraph;
import org.tercet.qaoa.Mixer;
import org.tercet.qaoa.QaoaResult;

/** What QAOA found for a graph, for people and as JSON. */
final class ColoringSummary {
  private final Coloring problem;
  private final Mixer mixer;
  private final QaoaResult result;
  private final int[] codes;
  private final double randomSuccess;

  ColoringSummary(Coloring problem, Mixer mixer, QaoaResult result) {
    this.problem = problem;
    this.mixer = mixer;
    this.result = result;
    codes = problem.best(result);
    randomSuccess = problem.randomSuccessProbability();
  }

  /** Returns, for example, "4 vertices, 6 edges". */
  static String describe(ColoringGraph graph) {
    int vertices = graph.vertices().size();
    return Words.grouped(vertices)
        + (vertices == 1 ? " vertex, " : " vertices, ")
        + Words.count(graph.edgeCount(), "edge");
  }

  static void writeSize(ColoringGraph graph, JsonGenerator json) throws IOException {
    json.writeNumberField("vertex_count", graph.vertices().size());
    json.writeNumberField("edge_count", graph.edgeCount());
  }

  String text() {
    StringJoiner coloring = new StringJoiner(" ");
    for (int vertex = 0; vertex < codes.length; vertex++) {
      String name = Words.printable(problem.graph().vertices().get(vertex));
      coloring.add(
          (name.contains(" ") ? '"' + name + '"' : name)
              + "="
              + (codes[vertex] < problem.colors() ? codes[vertex] : "none"));
    }
    int conflicts = problem.conflicts(codes);
    String verdict =
        conflicts == 0
            ? "0, a proper colouring"
            : conflicts
                + ", not a proper colouring; "
                + (randomSuccess == 0
                    ? "this graph has none with " + problem.colors() + " colours"
                    : "more --layers or --shots may find one");
    return String.format(
        Locale.ROOT,
        """
        graph:               %s
        expectation:         %.10g (random guessing: %.4g)
        success probability: %.6g (random guessing: %.4g)
        angles:              %s
        coloring:            %s
        conflicts:           %s
        """,
        describe(problem.graph()),
        result.expectation(),
        problem.randomExpectation(),
        result.successProbability(),
        randomSuccess,
        Arrays.stream(result.angles()).mapToObj(Words::number).collect(joining(",")),
        coloring,
        verdict);
  }

  void writeTo(JsonGenerator json) throws IOException {
    writeSize(problem.graph(), json);
    json.writeNumberField("colors", problem.colors());
    json.writeStringField("mixer", mixer.name().toLowerCase(Locale.ROOT));
    json.writeNumberField("expectation", result.expectation());
    json.writeNumberField("success_probability", result.successProbability());
    json.writeNumberField("random_expectation", problem.randomExpectation());
    json.writeNumberField("random_success_probability", randomSuccess);
    json.writeFieldName("angles");
    json.writeArray(result.angles(), 0, result.angles().length);
    json.writeFieldName("vertices");
    json.writeArray(problem.graph().vertices().toArray(String[]::new), 0, codes.length);
    json.writeFieldName("coloring");
    json.writeArray(codes, 0, codes.length);
    json.writeNumberField("conflicts", problem.conflicts(codes));
  }
}
