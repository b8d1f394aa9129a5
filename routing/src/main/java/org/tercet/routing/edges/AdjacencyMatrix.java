package org.tercet.routing.edges;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tercet.routing.edges.EdgeList.Entry;

/** Reads a square of numbers, with or without labels, in which all but 0 stands for an edge. */
final class AdjacencyMatrix {
  /** So many rows of so many numbers are also a list of weighted edges. */
  private static final int WEIGHTED_EDGE = 3;

  private final List<Row> body;
  private final int margin;
  private final int size;

  /** The labels of the columns, or none. */
  private final List<Field> heads;

  /** Whether the rows have the labels of the columns, in any order. */
  private final boolean labelsAgree;

  /** The rows above the matrix and its labels. */
  private final List<Row> titles;

  /** Takes the last rows, each with a margin of 0 or 1 labels. */
  private AdjacencyMatrix(List<Row> rows, int size, int margin) {
    this.size = size;
    this.margin = margin;
    int top = rows.size() - size;
    body = rows.subList(top, rows.size());
    int corner = top == 0 ? -1 : rows.get(top - 1).size() - size;
    boolean headed = corner == 0 || (corner == margin && !rows.get(top - 1).get(0).isNumber());
    heads = headed ? rows.get(top - 1).from(corner) : List.of();
    titles = rows.subList(0, heads.isEmpty() ? top : top - 1);
    labelsAgree = margin > 0 && Set.copyOf(texts(heads)).equals(Set.copyOf(texts(labels())));
  }

  static Optional<EdgeList> read(Reading reading, List<Row> rows) {
    int width = Row.width(rows.subList(rows.size() / 3, rows.size()));
    for (int columns : new int[] {width, Row.width(rows)}) {
      for (int margin = 1; margin >= 0 && columns >= WEIGHTED_EDGE; margin--) {
        if (columns - margin <= rows.size()) {
          AdjacencyMatrix matrix = new AdjacencyMatrix(rows, columns - margin, margin);
          if (matrix.isSquare() && matrix.isLikelierThanEdges()) {
            return Optional.of(matrix.edges(reading));
          }
        }
      }
    }
    refuseIfLabelled(reading, rows);
    return Optional.empty();
  }

  /** A table whose rows repeat the names of its columns is a damaged matrix, and no edge list. */
  private static void refuseIfLabelled(Reading reading, List<Row> rows) {
    Row top =
        rows.stream().filter(row -> row.size() >= WEIGHTED_EDGE).findFirst().orElse(rows.get(0));
    if (top.size() < WEIGHTED_EDGE || top.from(1).stream().anyMatch(Attributes::isAttribute)) {
      return;
    }
    Set<String> heads = Set.copyOf(texts(top.from(1)));
    long labelled =
        rows.stream()
            .filter(row -> heads.contains(row.get(0).text()) && row.get(row.size() - 1).isNumber())
            .count();
    if (labelled >= 2) {
      throw reading.error(
          top.offset(),
          "this looks like an adjacency matrix, but is none: each column needs a row of the same"
              + " name, and each cell a number");
    }
  }

  private boolean isSquare() {
    return titles.stream().allMatch(this::isTitle)
        && (heads.isEmpty() || !Header.namesEnds(new Row(heads, true)))
        && body.stream().allMatch(row -> row.delimited() || row.size() == size + margin)
        && areDistinct(heads)
        && areDistinct(labels())
        && all((row, column) -> !Double.isNaN(value(row, column)));
  }

  private boolean isTitle(Row row) {
    return row.size() == 1 ? !row.isNumbered() || row.get(0).natural() == size : isProse(row);
  }

  private static boolean isProse(Row row) {
    return !row.get(0).isNumber() && !row.get(row.size() - 1).isNumber() && !Header.namesEnds(row);
  }

  private static boolean areDistinct(List<Field> names) {
    return names.stream().map(Field::text).filter(text -> !text.isEmpty()).distinct().count()
        == names.size();
  }

  private boolean isLikelierThanEdges() {
    boolean hollow = all((row, column) -> row != column || value(row, column) == 0);
    boolean symmetric = all((row, column) -> value(row, column) == value(column, row));
    boolean binary = all((row, column) -> value(row, column) == 0 || value(row, column) == 1);
    if (size < WEIGHTED_EDGE) {
      return hollow && labelsAgree;
    } else if (size == WEIGHTED_EDGE && !labelsAgree) {
      boolean loop = IntStream.range(0, size).anyMatch(row -> value(row, 0) == value(row, 1));
      return binary || (hollow && (symmetric || loop));
    }
    return binary || hollow || symmetric;
  }

  private List<Field> labels() {
    return margin == 0 ? List.of() : body.stream().map(row -> row.get(0)).toList();
  }

  private static List<String> texts(List<Field> fields) {
    return fields.stream().map(Field::text).toList();
  }

  private EdgeList edges(Reading reading) {
    if (size == WEIGHTED_EDGE && margin == 0) {
      reading.warn(
          body.get(0).offset(),
          "these three rows are read as an adjacency matrix; if they are edges with weights, put a"
              + " header 'source target weight' above them");
    }
    List<Field> names = names(reading.naming());
    List<Field> columns = labelsAgree ? heads : names;
    List<Entry> entries = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        double value = value(row, column);
        if (value != 0) {
          Field cell = body.get(row).get(margin + column);
          entries.add(
              new Entry(
                  new Field(names.get(row).text(), cell.offset(), true),
                  new Field(columns.get(column).text(), cell.offset(), true),
                  value == 1 ? Map.of() : Map.of(Attributes.WEIGHT, cell)));
        }
      }
    }
    return new EdgeList(names, entries);
  }

  /** Labels that only count the rows give way to those of the columns, unless these are R's V1. */
  private List<Field> names(Naming naming) {
    boolean headsName =
        !heads.isEmpty()
            && !texts(heads).stream().allMatch(head -> head.matches("[VX]\\d+"))
            && (naming == Naming.WORDS || heads.stream().allMatch(Field::isNatural));
    if (headsName && !labelsAgree && (margin == 0 || Row.areCounted(body))) {
      return heads;
    }
    return margin > 0
        ? labels()
        : IntStream.range(0, size).mapToObj(row -> Field.of(row, body.get(row).offset())).toList();
  }

  /** Returns NaN for a cell that no matrix has. */
  private double value(int row, int column) {
    Field cell = body.get(row).get(margin + column);
    if (cell.isEmpty() || cell.is("0") || cell.is("false")) {
      return 0;
    }
    if (labelsAgree && (cell.is("x") || cell.is("-"))) {
      return cell.is("x") ? 1 : 0; // as people fill in a sheet
    }
    return cell.is("1") || cell.is("true") ? 1 : cell.number().orElse(Double.NaN);
  }

  private interface CellTest {
    boolean holds(int row, int column);
  }

  private boolean all(CellTest test) {
    return IntStream.range(0, size)
        .allMatch(row -> IntStream.range(0, size).allMatch(column -> test.holds(row, column)));
  }
}
