package org.tercet.routing.edges;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tercet.ir.InputException;
import org.tercet.routing.edges.EdgeList.Entry;

/** Reads rows that each hold an edge, or a vertex alone, below any titles and header. */
final class EdgeTable {
  private final Reading reading;
  private final Header header;

  private EdgeTable(Reading reading, Header header) {
    this.reading = reading;
    this.header = header;
  }

  static EdgeList read(Reading reading, List<Row> rows) {
    Heading heading = Heading.of(reading, rows);
    Header header = heading.header();
    List<Row> body = new ArrayList<>(rows.subList(heading.rows(), rows.size()));
    if (!header.equals(Header.NONE)) {
      Row names = rows.get(heading.rows() - 1);
      // Files that were joined repeat their header.
      body.removeIf(row -> row.texts().equals(names.texts()) && !names.get(0).isEmpty());
      header = Heading.hasRowNames(names, body) ? header.afterIndex() : header;
    }
    body.replaceAll(row -> Attributes.joinPairs(row, reading.source().text()));
    int width =
        Math.max(
            header.names().size(),
            body.stream().mapToInt(row -> row.withoutGaps().size()).max().orElse(0));
    body.replaceAll(row -> row.size() > width ? row.withoutGaps() : row);

    Doubts doubts = new Doubts(reading, body);
    if (heading.rows() == 0) {
      doubts.ofFirstRow();
    }
    if (header.names().size() <= 2) {
      doubts.ofThirdColumn(!header.names().isEmpty());
    }
    EdgeTable table = new EdgeTable(reading, header);
    List<Entry> entries = new ArrayList<>();
    body.forEach(row -> table.add(row, entries));
    if (reading.naming() == Naming.WORDS) {
      doubts.ofNames(entries);
    }
    return new EdgeList(List.of(), entries);
  }

  private void add(Row row, List<Entry> entries) {
    Field from = row.get(header.from());
    Field to = row.get(header.to());
    Map<String, Field> attributes = row.size() > 2 ? attributes(row) : Map.of();
    if (!from.isEmpty() && !to.isEmpty()) {
      entries.add(new Entry(from, to, attributes));
    } else if (!from.isEmpty() || !to.isEmpty()) {
      entries.add(new Entry(from.isEmpty() ? to : from, null, attributes));
    }
  }

  private Map<String, Field> attributes(Row row) {
    Map<String, Field> attributes = new LinkedHashMap<>();
    for (int column = 0; column < row.size(); column++) {
      Field field = row.get(column);
      if (column == header.from() || column == header.to() || field.isEmpty()) {
        continue;
      }
      if (column < header.names().size()) {
        attributes.put(header.names().get(column), field);
      } else if (Attributes.isKeyed(field)) {
        Attributes.addKeyed(field, attributes);
      } else if (column == 2 && Attributes.isWeight(field)) {
        attributes.put(Attributes.WEIGHT, field);
      } else if (!field.quoted() && field.text().matches("(#|%|//).*")) {
        break;
      } else {
        throw tooLong(row, field);
      }
    }
    attributes.remove("");
    return attributes;
  }

  private InputException tooLong(Row row, Field extra) {
    boolean words = reading.naming() == Naming.WORDS;
    return reading.error(
        extra.offset(),
        "an edge is two "
            + (words ? "names" : "wire numbers")
            + ", but this line has "
            + row.size()
            + " fields; "
            + advice(row)
            + "name every column in a header, with 'source' and 'target' for the ends");
  }

  private String advice(Row row) {
    if (row.fields().stream().allMatch(Attributes::isWeight)) {
      return "write a matrix as a square with 0 on its diagonal and for no edge, or ";
    }
    return reading.naming() == Naming.WORDS && !row.delimited()
        ? "put a name with spaces in double quotes, or "
        : "";
  }
}
