package org.tercet.routing.edges;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.tercet.routing.edges.EdgeList.Entry;

/**
 * Reads rows that each give a vertex and all its neighbours. Such rows can pass for weighted edges,
 * so the file must say what it is: by a colon after each first name, or by NetworkX's time stamp.
 */
final class AdjacencyList {
  static final String DOUBT =
      "each line may be a vertex and its neighbours, or an edge and its weight; put a colon"
          + " after the first name of each line, or a header 'source target weight' above";

  private static final Pattern NETWORKX = Pattern.compile("#.*\\n# GMT ");

  private AdjacencyList() {}

  /** Takes the file as split at blanks, and as split in its own manner. */
  static Optional<EdgeList> read(Reading reading, List<Row> words, List<Row> rows) {
    if (!words.isEmpty() && words.stream().allMatch(row -> row.get(0).text().matches("[^:]+:"))) {
      return Optional.of(edges(words, ":"));
    } else if (NETWORKX.matcher(reading.source().text()).lookingAt()) {
      if (rows.stream().anyMatch(row -> Attributes.isDictionary(row.get(1)))) {
        throw reading.error(
            rows.get(0).offset(),
            "this looks like a multiline adjacency list of NetworkX; save it with write_edgelist");
      }
      return Optional.of(edges(rows, ""));
    } else if (isUnmarked(rows)) {
      throw reading.error(rows.get(0).offset(), DOUBT);
    }
    return Optional.empty();
  }

  /** Rows of several lengths, in which every name opens exactly one row. */
  private static boolean isUnmarked(List<Row> rows) {
    if (Row.width(rows) < 3 || rows.stream().allMatch(row -> row.size() == rows.get(0).size())) {
      return false;
    }
    Set<String> heads = rows.stream().map(row -> row.get(0).text()).collect(toSet());
    return heads.size() == rows.size()
        && !heads.contains("")
        && rows.stream().flatMap(row -> row.texts().stream()).allMatch(heads::contains);
  }

  private static EdgeList edges(List<Row> rows, String mark) {
    List<Field> vertices = new ArrayList<>();
    List<Entry> entries = new ArrayList<>();
    for (Row gapped : rows) {
      Row row = gapped.withoutGaps();
      Field head = row.get(0);
      Field vertex =
          head.text().endsWith(mark) ? head.part(0, head.text().length() - mark.length()) : head;
      vertices.add(vertex);
      row.from(1).forEach(neighbor -> entries.add(new Entry(vertex, neighbor, Map.of())));
    }
    return new EdgeList(vertices, entries);
  }
}
