package org.tercet.routing.edges;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tercet.routing.edges.EdgeList.Entry;

/**
 * Finds where a table of edges has a second reading. The plain one, in which each row opens with an
 * edge, stands with a warning while it is plausible. Where it is not, the file is refused.
 */
final class Doubts {
  private static final Pattern JOINED = Pattern.compile(".[-\u2013\u2014\u2192>:|].");
  private static final Pattern JOINED_OR_SPACED = Pattern.compile(JOINED + "|. .");
  private static final Set<String> MISSING = Set.of("NA", "NaN", "nan", "<NA>", "#N/A", "NULL");

  private final Reading reading;
  private final List<Row> rows;

  Doubts(Reading reading, List<Row> rows) {
    this.reading = reading;
    this.rows = rows;
  }

  /** Is the first row an edge, the counts, or a header? */
  void ofFirstRow() {
    Row first = rows.get(0);
    List<Row> rest = rows.subList(1, rows.size());
    if (rest.isEmpty() || ofCounts(first, rest)) {
      return;
    }
    Row header = mayBeHeader(first, rest) ? first : null;
    for (int i = 0; header == null && i < rows.size(); i++) {
      header = isStrayHeader(rows.get(i)) ? rows.get(i) : null;
    }
    if (header != null) {
      reading.warn(
          header.offset(),
          "this line is read as an edge, but may be a header; if it is one, put # before it, and"
              + " if not, put a header 'source target' at the top");
    }
  }

  private static boolean isStrayHeader(Row row) {
    return !row.get(1).text().matches(".*\\d|.?") && Header.namesEnds(row);
  }

  /** A header's names are those of no other vertex. */
  private static boolean mayBeHeader(Row first, List<Row> rest) {
    if (first.size() < 2 || Heading.recurs(first, Header.NONE, rest)) {
      return false;
    } else if (first.get(0).isNumber() || first.get(1).isNumber()) {
      return first.delimited() && first.countsColumns(0) && sharesNames(rest);
    }
    return first.from(2).stream().noneMatch(Attributes::isAttribute)
        && (first.get(0).text().length() > 1
            || Header.likely(first).isPresent()
            || sharesNames(rest));
  }

  private static boolean sharesNames(List<Row> rows) {
    return ends(rows).map(Field::text).distinct().count() < ends(rows).count();
  }

  private static Stream<Field> ends(List<Row> rows) {
    return rows.stream().flatMap(row -> row.fields().stream().limit(2));
  }

  /** Knows "N", "N M", and Matrix Market's "N N M". */
  private boolean ofCounts(Row first, List<Row> rest) {
    int vertices = first.get(0).natural();
    int last = first.get(first.size() - 1).natural();
    if (vertices < 1
        || (first.size() > 1 && last != rest.size())
        || (first.size() > 2 && first.get(1).natural() != vertices)) {
      return false;
    }
    long named = ends(rest).map(Field::text).distinct().count();
    boolean fits = named <= vertices && ends(rest).allMatch(end -> end.natural() <= vertices);
    if (first.size() == 1 ? named != vertices && vertices != rest.size() : !fits) {
      return false;
    }
    String doubt =
        "this line may count the vertices or edges; if it does, put # before it, and if it is "
            + (first.size() == 1 ? "a vertex, " : "an edge, ")
            + Heading.IF_EDGE;
    boolean loop = first.get(1).natural() == vertices;
    if (loop || (first.size() == 2 && named == vertices && last > vertices + 1)) {
      throw reading.error(first.offset(), doubt);
    }
    reading.warn(first.offset(), "read as part of the graph, but " + doubt);
    return true;
  }

  /** Is "0,5,6" an edge with a weight, an index and an edge, or a vertex and two neighbours? */
  void ofThirdColumn(boolean headed) {
    // A printed table has the numbers of its columns above it, and none for its index.
    boolean printed = !headed && !rows.isEmpty() && rows.get(0).size() == 2;
    List<Row> table = printed ? rows.subList(1, rows.size()) : rows;
    if (table.size() > 1
        && table.stream().allMatch(Doubts::endsInNumber)
        && (headed ? Row.areKeyed(table) : Row.areCounted(table))
        && !hasLoop(table, 1)) {
      ofIndex(table);
    } else if (!headed && Row.width(rows) == 3 && Row.areKeyed(rows)) {
      ofNeighbours();
    }
  }

  private static boolean endsInNumber(Row row) {
    return row.size() == 3 && row.get(2).isNatural();
  }

  private void ofIndex(List<Row> table) {
    String doubt =
        "the first column may be an index; say which it is with a header, 'index source target' or"
            + " 'source target weight'";
    if (hasLoop(table, 0)) {
      throw reading.error(table.get(0).offset(), doubt);
    }
    reading.warn(table.get(0).offset(), "the third column is read as a weight, but " + doubt);
  }

  private static boolean hasLoop(List<Row> table, int column) {
    return table.stream().anyMatch(row -> row.get(column).is(row.get(column + 1).text()));
  }

  /** Where one edge has a weight, all do; but vertices differ in how many neighbours they have. */
  private void ofNeighbours() {
    List<Row> longest = rows.stream().filter(row -> row.size() == 3).toList();
    if (rows.stream().anyMatch(row -> row.size() == 2)
        && longest.stream().allMatch(Doubts::endsInNumber)) {
      reading.warn(
          longest.get(0).offset(),
          "the third field is read as a weight, but " + AdjacencyList.DOUBT);
    }
  }

  /** Is each name one name? */
  void ofNames(List<Entry> entries) {
    ofJoinedNames(entries);
    if (rows.stream().anyMatch(Row::delimited)) {
      rows.stream()
          .filter(row -> !row.delimited() && row.size() > 1 && !row.isNumbered())
          .filter(row -> !row.get(0).quoted())
          .findFirst()
          .ifPresent(
              row ->
                  reading.warn(
                      row.offset(),
                      "this line lacks the separator of the others, and is read as an edge; put"
                          + " a name in double quotes, or # before a title"));
    }
    entries.stream()
        .filter(entry -> entry.to() == null && !entry.attributes().isEmpty())
        .findFirst()
        .map(Entry::from)
        .ifPresent(
            end ->
                reading.warn(
                    end.offset(),
                    end
                        + " is read as a vertex, since its row has no second name; delete a row of totals"));
    warnOfFirst(
        entries,
        end -> MISSING.contains(end.text()),
        " is read as a name, and not as a missing value; leave the cell empty, or quote it");
    warnOfFirst(
        entries,
        end -> end.text().startsWith("#"),
        " is read as a name, but a line that starts with # is a comment; quote such names");
  }

  private void warnOfFirst(List<Entry> entries, Predicate<Field> doubtful, String doubt) {
    entries.stream()
        .flatMap(entry -> entry.ends().stream())
        .filter(end -> !end.quoted() && doubtful.test(end))
        .findFirst()
        .ifPresent(end -> reading.warn(end.offset(), end + doubt));
  }

  /** Is "a-b" a vertex or an edge, be it alone or before a number? */
  private void ofJoinedNames(List<Entry> entries) {
    Set<String> linked =
        entries.stream()
            .filter(entry -> entry.to() != null)
            .flatMap(entry -> entry.ends().stream().map(Field::text))
            .collect(toSet());
    boolean weighted =
        entries.stream()
            .allMatch(
                entry ->
                    entry.to() != null
                        && entry.to().isNumber()
                        && isJoined(entry.from(), JOINED_OR_SPACED));
    for (Entry entry : entries) {
      Field name = entry.from();
      if (weighted || (isJoined(name, JOINED) && !linked.contains(name.text()))) {
        String advice = "; write an edge as 'a b' or 'a,b', and put a single name in double quotes";
        if (linked.isEmpty()) {
          throw reading.error(name.offset(), name + " may be one name or an edge" + advice);
        }
        reading.warn(name.offset(), name + " is read as one name, but may be an edge" + advice);
        return;
      }
    }
  }

  private static boolean isJoined(Field name, Pattern joint) {
    return !name.quoted() && joint.matcher(name.text()).find();
  }
}
