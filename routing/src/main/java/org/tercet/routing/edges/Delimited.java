package org.tercet.routing.edges;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds out whether a file is parted by tabs, semicolons or commas, and if so splits it. */
final class Delimited {
  /** A spreadsheet's line that names the separator. */
  private static final Pattern DECLARATION =
      Pattern.compile("(?i)\\A\"?sep=(.)\"?[,;\\t]*+(?=\\n)");

  /** Where a separator parts nothing: in a comment, quotes, brackets, or a line in brackets. */
  private static final Pattern SHIELDED =
      Pattern.compile("^\\h*+[(\\[{#%].*|(?:^|\\h)(?:# |% |//).*|\"[^\"]*+\"?|\\{.*|\\([^()]*+\\)");

  private static final Pattern BRACKETED = Pattern.compile("[(\\[].*[)\\]][,;]?");

  private Delimited() {}

  static Optional<List<Row>> split(Reading reading, Lines lines) {
    Matcher declared = DECLARATION.matcher(reading.source().text());
    if (declared.lookingAt()) {
      return Optional.of(rows(reading, lines, declared.group(1).charAt(0), declared.end()));
    }
    return separator(reading, lines).map(separator -> rows(reading, lines, separator, 0));
  }

  /** The one that parts the most lines. A comma loses a tie, since it may be a decimal comma. */
  private static Optional<Character> separator(Reading reading, Lines lines) {
    List<Character> present =
        Stream.of('\t', ';', ',').filter(c -> reading.source().text().indexOf(c) >= 0).toList();
    if (present.isEmpty()) {
      return Optional.empty();
    }
    List<String> bare =
        IntStream.range(0, lines.count())
            .mapToObj(line -> SHIELDED.matcher(lines.get(line)).replaceAll("x"))
            .toList();
    record Vote(char separator, long lines) {}
    return present.stream()
        .map(c -> new Vote(c, bare.stream().filter(between(c).asPredicate()).count()))
        .filter(vote -> vote.lines > 0)
        .max(comparingLong(Vote::lines))
        .map(Vote::separator);
  }

  /** Matches a separator with a field on each side. A tab beside a comma only pads it. */
  private static Pattern between(char separator) {
    String field = "[^\\h,;]";
    return Pattern.compile(
        separator == '\t'
            ? field + " *+\\t\\h*+(?![#%])" + field
            : field + "\\h*+" + separator + "[\\h" + separator + "]*+" + field);
  }

  private static List<Row> rows(Reading reading, Lines lines, char separator, int start) {
    Map<Integer, Row> byLine = Csv.parse(reading, lines, separator, start);
    Set<String> names =
        byLine.values().stream()
            .filter(row -> row.size() > 1)
            .flatMap(row -> row.texts().stream())
            .collect(toSet());
    List<Row> rows = new ArrayList<>();
    byLine.forEach(
        (line, row) -> {
          boolean known = row.size() == 1 && names.contains(row.get(0).text());
          rows.add(
              !known && isTyped(row, lines, line, separator) ? lines.splitAtBlanks(line) : row);
        });
    rows.removeIf(row -> row.size() == 0);
    if (separator == '\t' && !rows.isEmpty() && isAligned(rows.get(0))) {
      rows.replaceAll(Row::withoutGaps);
    }
    int margin = rows.stream().mapToInt(Delimited::margin).min().orElse(0);
    rows.replaceAll(row -> new Row(row.from(margin), row.delimited()));
    return rows;
  }

  /** Whether a line is typed in another manner than its file, as "1 2" or "(1, 2)" among CSV. */
  private static boolean isTyped(Row row, Lines lines, int line, char separator) {
    if (row.size() > 1 && row.withoutGaps().fields().stream().limit(2).allMatch(Field::isNumber)) {
      return false;
    }
    String text = lines.get(line).strip();
    Row typed = lines.splitAtBlanks(line);
    return (row.size() == 1 && (text.indexOf(separator) < 0 || text.contains("\"")))
        || (typed.size() > 1 && typed.isNumbered())
        || (typed.size() == 2 && BRACKETED.matcher(text).matches());
  }

  /** Several tabs in the first row line up the columns, and are no empty cells. */
  private static boolean isAligned(Row first) {
    return first.from(margin(first)).stream().anyMatch(Field::isEmpty);
  }

  private static int margin(Row row) {
    return (int) row.fields().stream().takeWhile(Field::isEmpty).count();
  }
}
