package org.tercet.routing.edges;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.InputException;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.Words;

/**
 * What a file says of a graph, in the file's order, with its loops and repeated edges.
 *
 * @param declared the vertices, if the form of the file lists them all, as a matrix does
 */
public record EdgeList(List<Field> declared, List<Entry> entries) {
  /** The openings of GraphML, GEXF, GML, DOT, Pajek and JSON, which would pass for edges. */
  private static final Pattern OTHER_FORMAT =
      Pattern.compile(
          "(?im)^\\h*+(<\\?xml|<graphml|<gexf|graph\\s*+\\[\\h*+$|(strict )?(di)?graph\\b[^{\\n]{0,80}\\{(?![}'])"
              + "|\\*vertices\\b|\\{\\s*+\"\\w++\"\\h*+:)");

  /**
   * An edge, or a vertex that stands alone in its row.
   *
   * @param attributes the rest of the row that is not empty: further columns by their headers,
   *     {@code key=value} fields, the items of a NetworkX dictionary, and a bare number as {@code
   *     weight}. Keys are in lower case.
   */
  public record Entry(Field from, @Nullable Field to, Map<String, Field> attributes) {
    /** Returns the two ends, or the one vertex. */
    public List<Field> ends() {
      return to == null ? List.of(from) : List.of(from, to);
    }
  }

  /**
   * Reads a file in any of the forms that {@code docs/graphs.md} lists, in time linear in its size.
   * Where it can be read in two ways, a warning or the refusal says how to settle it.
   *
   * @throws InputException if the file is in none of these forms
   */
  public static EdgeList read(Source source, Naming naming, Consumer<String> warnings) {
    Reading reading = new Reading(source, naming, warnings);
    Matcher other = OTHER_FORMAT.matcher(source.text());
    if (other.find()) {
      throw reading.error(
          other.start(1),
          "this looks like GraphML, GEXF, GML, DOT, Pajek or JSON; save the graph as a list of edges");
    }
    Lines lines = new Lines(reading);
    List<Row> words = lines.splitAtBlanks();
    if (Dimacs.recognises(words)) {
      return new Dimacs(reading).read(words);
    }
    List<Row> rows = Delimited.split(reading, lines).orElse(words);
    if (rows.isEmpty()) {
      return new EdgeList(List.of(), List.of());
    }
    return AdjacencyList.read(reading, words, rows)
        .or(() -> AdjacencyMatrix.read(reading, rows))
        .orElseGet(() -> EdgeTable.read(reading, rows));
  }

  /** Returns the reason to refuse a graph that has too many vertices, or none. */
  public static String wrongVertexCount(int count) {
    return "a graph has from 1 to "
        + Words.grouped(Limits.WIRES)
        + " vertices, but this one has "
        + Words.grouped(count);
  }

  /** Returns the warning of a caller that has no use for attributes, if there are any. */
  public Optional<String> attributesLeftOut(Source source) {
    return entries.stream()
        .flatMap(entry -> entry.attributes.values().stream())
        .findFirst()
        .map(first -> source.place(first.offset()) + ": edge weights and attributes are left out");
  }
}
