package org.tercet.routing.edges;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The fields of one line. Some may be empty, but not the last.
 *
 * @param delimited whether it was split as CSV, and not at blanks
 */
record Row(List<Field> fields, boolean delimited) {
  int size() {
    return fields.size();
  }

  /** Returns a field, which is empty past the end of the row. */
  Field get(int column) {
    return column < size() ? fields.get(column) : new Field("", offset(), false);
  }

  int offset() {
    return fields.get(0).offset();
  }

  List<Field> from(int column) {
    return fields.subList(Math.min(column, size()), size());
  }

  Row withoutGaps() {
    return new Row(fields.stream().filter(field -> !field.isEmpty()).toList(), delimited);
  }

  List<String> texts() {
    return fields.stream().map(Field::text).toList();
  }

  /** Returns whether the first two fields, or the only one, are whole numbers. */
  boolean isNumbered() {
    return fields.stream().filter(field -> !field.isEmpty()).limit(2).allMatch(Field::isNatural);
  }

  /**
   * Returns whether two or more fields, from a column on, are 0, 1, ..., as pandas names columns.
   */
  boolean countsColumns(int first) {
    return size() - first >= 2
        && IntStream.range(first, size()).allMatch(i -> get(i).is(Integer.toString(i - first)));
  }

  /** Returns whether each row opens with a whole number of its own, as what is left of an index. */
  static boolean areKeyed(List<Row> rows) {
    return rows.stream()
            .mapToInt(row -> row.get(0).natural())
            .filter(key -> key >= 0)
            .distinct()
            .count()
        == rows.size();
  }

  static int width(List<Row> rows) {
    return rows.stream().mapToInt(Row::size).max().orElse(0);
  }

  /** Returns whether the first column counts the rows from 0 or 1, as an index does. */
  static boolean areCounted(List<Row> rows) {
    int first = rows.get(0).get(0).natural();
    return (first == 0 || first == 1)
        && IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).get(0).natural() == first + i);
  }
}
