package org.tercet.routing.edges;

import static java.util.stream.Collectors.toSet;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What stands above a table's edges: titles, a header, or nothing.
 *
 * @param rows how many rows it takes
 */
record Heading(int rows, Header header) {
  /** A header is looked for below at most so many rows of titles. */
  private static final int MOST_TITLES = 8;

  /** Above a graph's numbers, more rows of words than a title and a header are edges. */
  private static final int MOST_WORD_ROWS = 2;

  static final String IF_EDGE = "put a header 'source target' above it";

  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');

  static Heading of(Reading reading, List<Row> rows) {
    return named(rows)
        .or(() -> aboveNumbers(reading, rows))
        .or(() -> byShape(reading, rows))
        .orElse(new Heading(0, Header.NONE));
  }

  /** A row such as "source,target", unless it or a row above it has vertices of the graph. */
  private static Optional<Heading> named(List<Row> rows) {
    for (int i = 0; i <= MOST_TITLES && i < rows.size(); i++) {
      Row row = rows.get(i);
      Header header = Header.certain(row).orElse(null);
      if (header != null) {
        List<Row> below = rows.subList(i + 1, rows.size());
        boolean settled = row.get(header.from()).is("source") && row.get(header.to()).is("target");
        boolean edgesAbove =
            rows.subList(0, i).stream()
                .anyMatch(above -> above.size() > 1 && recurs(above, Header.NONE, below));
        return edgesAbove || (!settled && (below.isEmpty() || recurs(row, header, below)))
            ? Optional.empty()
            : Optional.of(new Heading(i + 1, header));
      }
    }
    return Optional.empty();
  }

  /** Whether an end of a row is named below, or a sibling is, as node7 is of node1. */
  static boolean recurs(Row row, Header header, List<Row> below) {
    Set<String> stems =
        IntStream.of(header.from(), header.to())
            .mapToObj(column -> stem(row.get(column)))
            .collect(toSet());
    return below.stream()
        .filter(other -> !other.texts().equals(row.texts()))
        .anyMatch(
            other ->
                IntStream.of(header.from(), header.to())
                    .mapToObj(other::get)
                    .anyMatch(end -> !end.isEmpty() && stems.contains(stem(end))));
  }

  private static String stem(Field name) {
    return name.isNumber() ? name.text() : DIGIT.trimTrailingFrom(name.text());
  }

  /** Rows of words above rows of numbers. */
  private static Optional<Heading> aboveNumbers(Reading reading, List<Row> rows) {
    boolean device = reading.naming() == Naming.NUMBERS;
    int words = (int) rows.stream().takeWhile(row -> isWords(row, device)).count();
    List<Row> body = rows.subList(words, rows.size());
    if (words == 0
        || body.isEmpty()
        || (!device && (words > MOST_WORD_ROWS || !body.stream().allMatch(Row::isNumbered)))) {
      return Optional.empty();
    }
    Row last = rows.get(words - 1);
    boolean wide =
        Row.width(body) > 2 && (last.size() == Row.width(body) || hasRowNames(last, body));
    if (wide && Header.candidates(last).length >= 2) {
      return Optional.of(new Heading(words, columns(reading, last)));
    } else if (!device) {
      reading.warn(
          last.offset(),
          "this line is taken for a heading, since the other vertices are numbers; if it is an edge, "
              + IF_EDGE);
    }
    return Optional.of(new Heading(words, Header.NONE));
  }

  /** In a device, a word and a number are a mistyped edge, or a line about a wire. */
  private static boolean isWords(Row row, boolean device) {
    return !row.get(0).isNumber()
        && (!row.get(1).isNumber()
            || (device && !row.from(2).stream().allMatch(Attributes::isAttribute)));
  }

  /** A first row that cannot be an edge, or that has the names which tools give to columns. */
  private static Optional<Heading> byShape(Reading reading, List<Row> rows) {
    int titles =
        (int) rows.stream().limit(MOST_TITLES).takeWhile(row -> isTitle(row, rows)).count();
    if (titles + 1 >= rows.size()) {
      return Optional.empty();
    }
    Row first = rows.get(titles);
    List<Row> body = rows.subList(titles + 1, rows.size());
    if (isNoEdge(first, body) || hasRowNames(first, body)) {
      return Optional.of(new Heading(titles + 1, columns(reading, first)));
    }
    boolean usual =
        Header.likely(first).isPresent()
            || (first.countsColumns(0)
                && body.stream().noneMatch(row -> row.get(0).isNumber() || row.get(1).isNumber()));
    if (titles == 0 && first.delimited() && usual && !recurs(first, Header.NONE, body)) {
      reading.warn(first.offset(), "this line is taken for a header; if it is an edge, " + IF_EDGE);
      return Optional.of(new Heading(1, Header.NONE));
    }
    return Optional.empty();
  }

  private static boolean isTitle(Row row, List<Row> rows) {
    return row.size() == 1 || (!row.delimited() && rows.get(rows.size() - 1).delimited());
  }

  /** An index has no name, or a word stands above numbers, or a column has a telling name. */
  private static boolean isNoEdge(Row first, List<Row> body) {
    if (first.size() < 3) {
      return false;
    } else if (first.get(0).isEmpty()
        || (Header.candidates(first).length == first.size() - 1
            && first.countsColumns(1)
            && Row.areKeyed(body))) {
      return body.stream().allMatch(row -> !row.get(0).isEmpty()) && Row.width(body) > 2;
    } else if (first.from(2).stream().allMatch(Attributes::isAttribute)
        || Row.width(body) != first.size()) {
      return false;
    }
    boolean wordAboveNumbers =
        IntStream.range(0, first.size())
            .anyMatch(
                column ->
                    !Attributes.isAttribute(first.get(column))
                        && body.stream().allMatch(row -> Attributes.isWeight(row.get(column))));
    return (wordAboveNumbers
            || Header.likely(first).isPresent()
            || first.fields().stream().anyMatch(Header::isOther))
        && !recurs(first, Header.NONE, body);
  }

  /** Whether each row has one field more than the header, which opens it and tells it apart. */
  static boolean hasRowNames(Row header, List<Row> body) {
    if (header.size() < 2
        || body.isEmpty()
        || header.fields().stream().anyMatch(Field::isNumber)
        || !body.stream().allMatch(row -> row.size() == header.size() + 1)) {
      return false;
    }
    boolean quotedAsR =
        header.get(0).quoted()
            && body.stream().allMatch(row -> row.get(0).quoted())
            && (body.stream().allMatch(row -> row.get(0).isNatural())
                || body.stream().noneMatch(row -> Attributes.isWeight(row.get(header.size()))))
            && body.stream().map(row -> row.get(0).text()).distinct().count() == body.size();
    return quotedAsR
        || (header.size() > 2
            ? Row.areCounted(body)
            : Row.areKeyed(body)
                && body.stream().noneMatch(row -> Attributes.isAttribute(row.get(2))));
  }

  /** Finds the ends in a row that is known to be a header. */
  private static Header columns(Reading reading, Row row) {
    Optional<Header> likely = Header.likely(row);
    if (likely.isPresent()) {
      return likely.get();
    }
    int[] candidates = Header.candidates(row);
    String advice = "name the columns of an edge's ends 'source' and 'target'";
    if (candidates.length < 2) {
      throw reading.error(row.offset(), "this looks like a header, but of no edges; " + advice);
    } else if (candidates.length > 2) {
      reading.warn(
          row.offset(),
          "edges are read from the columns "
              + row.get(candidates[0])
              + " and "
              + row.get(candidates[1])
              + "; to choose others, "
              + advice);
    }
    return new Header(Header.names(row), candidates[0], candidates[1]);
  }
}
