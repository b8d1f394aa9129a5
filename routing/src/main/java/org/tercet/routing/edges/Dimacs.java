package org.tercet.routing.edges;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.syntax.Words;
import org.tercet.routing.edges.EdgeList.Entry;

/**
 * Reads DIMACS colouring files: {@code c} comments, {@code p edge N M}, then {@code e u v} from 1.
 * The {@code p} line may be missing, or a bare {@code N M}.
 */
final class Dimacs {
  private static final List<String> PROBLEMS = List.of("edge", "edges", "col");

  /** Vertex weights, and the lines that describe a generator. */
  private static final List<String> SKIPPED = List.of("n", "d", "v", "x");

  private final Reading reading;
  private final List<Entry> edges = new ArrayList<>();
  private @Nullable Field declaredEdges;
  private int vertices;

  Dimacs(Reading reading) {
    this.reading = reading;
  }

  /** A list of edges may have vertices called p and e, but then its other rows look alike. */
  static boolean recognises(List<Row> rows) {
    List<Row> body = rows.stream().filter(row -> !isComment(row)).toList();
    if (body.stream().limit(1).anyMatch(Dimacs::isProblem)
        || body.stream().anyMatch(row -> isProblem(row) && isColouring(row))) {
      return true;
    }
    List<Row> foreign =
        body.stream()
            .filter(row -> !isEdge(row) && Stream.of("p", "f").noneMatch(row.get(0)::is))
            .filter(row -> SKIPPED.stream().noneMatch(row.get(0)::is))
            .toList();
    return body.stream().anyMatch(Dimacs::isEdge)
        && (foreign.isEmpty()
            || (foreign.size() == 1
                && !(foreign.get(0).size() > 2 && foreign.get(0).get(2).isNumber())
                && !Header.namesEnds(foreign.get(0))));
  }

  private static boolean isComment(Row row) {
    return Character.toLowerCase(row.get(0).text().charAt(0)) == 'c';
  }

  private static boolean isProblem(Row row) {
    return row.get(0).is("p") && row.size() >= 4 && row.get(2).isNatural();
  }

  private static boolean isColouring(Row problem) {
    return PROBLEMS.stream().anyMatch(problem.get(1)::is);
  }

  private static boolean isEdge(Row row) {
    return row.get(0).is("e") && row.get(1).isNatural() && row.get(2).isNatural();
  }

  EdgeList read(List<Row> rows) {
    for (Row row : rows) {
      String kind = row.get(0).text().toLowerCase(Locale.ROOT);
      if (kind.equals("p")) {
        problem(row);
      } else if (kind.equals("e")) {
        edge(row);
      } else if (kind.equals("f")) {
        throw reading.error(
            row.offset(),
            "an 'f' line restricts a vertex's colours, which poses another problem than plain colouring");
      } else if (row.size() == 2 && row.isNumbered() && edges.isEmpty()) {
        counts(row);
      } else if (!SKIPPED.contains(kind) && !isComment(row)) {
        throw reading.error(
            row.offset(), "a DIMACS line starts with c, p, e, n, d, v or x, but got " + row.get(0));
      }
    }
    if (declaredEdges != null) {
      checkCount(declaredEdges);
    }
    return new EdgeList(
        IntStream.rangeClosed(1, vertices).mapToObj(vertex -> Field.of(vertex, 0)).toList(), edges);
  }

  private void problem(Row row) {
    if (row.size() != 4) {
      throw reading.error(row.offset(), "a DIMACS file has one line 'p edge VERTICES EDGES'");
    } else if (!isColouring(row)) {
      throw reading.error(
          row.get(1).offset(),
          Words.quote("p " + row.get(1).text())
              + " poses another problem than plain colouring, which is 'p edge'");
    }
    counts(row);
  }

  private void counts(Row row) {
    if (declaredEdges != null || !edges.isEmpty()) {
      throw reading.error(
          row.offset(), "a DIMACS file has one line 'p edge VERTICES EDGES', before any edge");
    }
    Field count = row.get(row.size() - 2);
    vertices = number(count);
    declaredEdges = row.get(row.size() - 1);
    if (vertices < 1 || vertices > Limits.WIRES) {
      throw reading.error(count.offset(), EdgeList.wrongVertexCount(vertices));
    }
  }

  private void edge(Row row) {
    if (row.size() != 3 && !(row.size() == 4 && row.get(3).isNumber())) {
      throw reading.error(
          row.offset(),
          "an edge is 'e', two vertices and at most a weight, but this line has "
              + Words.count(row.size() - 1, "field")
              + " after the 'e'");
    }
    edges.add(
        new Entry(
            vertex(row.get(1)),
            vertex(row.get(2)),
            row.size() == 4 ? Map.of(Attributes.WEIGHT, row.get(3)) : Map.of()));
  }

  private Field vertex(Field field) {
    int vertex = number(field);
    int last = declaredEdges == null ? Limits.WIRES : vertices;
    if (vertex < 1 || vertex > last) {
      throw reading.error(
          field.offset(),
          "vertex " + vertex + " is out of range: this graph's vertices count from 1 to " + last);
    }
    vertices = Math.max(vertices, vertex);
    return field;
  }

  /** Files count lines, distinct edges, or both directions of each. */
  private void checkCount(Field declared) {
    int count = number(declared);
    if (count == edges.size()) {
      return;
    }
    long distinct =
        edges.stream()
            .map(edge -> edge.ends().stream().map(Field::natural).sorted().distinct().toList())
            .filter(ends -> ends.size() == 2)
            .map(ends -> ends.get(0) + " " + ends.get(1))
            .distinct()
            .count();
    if (count != distinct && count != 2 * distinct) {
      reading.warn(
          declared.offset(),
          "the header says "
              + Words.count(count, "edge")
              + ", but the file has "
              + Words.grouped(distinct));
    }
  }

  private int number(Field field) {
    if (!field.isNatural()) {
      throw reading.error(
          field.offset(), "expected a whole number under a billion, but got " + field);
    }
    return field.natural();
  }
}
