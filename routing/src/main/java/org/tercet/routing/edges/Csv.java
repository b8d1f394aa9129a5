package org.tercet.routing.edges;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses CSV with comments. No other class names the CSV library, so only such files load it. */
final class Csv {
  /** A spreadsheet's #N/A is a damaged cell, and no comment. */
  private static final String WHOLE_LINE = "^\\h*+(?:#(?!N/A|[A-Z/0]++[!?])|%|//).*";

  /** A sign after a blank, but not that of "Room #1". */
  private static final String AFTER_BLANK = "(?<=\\h)(?:#(?!\\d)|% |//).*";

  /** A sign after a field that is a number. */
  private static final String AFTER_NUMBER = "(?<=[,;\\t] {0,9}\\d{1,9} {0,9})#.*";

  private static final String COMMENT = String.join("|", WHOLE_LINE, AFTER_BLANK, AFTER_NUMBER);

  private Csv() {}

  /** Returns the rows from an offset on, in order, each under the number of its first line. */
  static Map<Integer, Row> parse(Reading reading, Lines lines, char separator, int start) {
    Map<Integer, Row> rows = new LinkedHashMap<>();
    String text = withoutComments(reading, separator, start);
    int line = 0;
    try {
      for (CsvRecord record :
          CsvReader.builder()
              .fieldSeparator(separator)
              .allowExtraFields(true)
              .allowMissingFields(true)
              .trimWhitespacesAroundQuotes(true)
              .ofCsvRecord(text)) {
        line = (int) record.getStartingLineNumber() - 1;
        List<Field> fields = locate(record.getFields(), text, lines.start(line), separator);
        if (!fields.isEmpty()) {
          rows.put(line, new Row(fields, true));
        }
      }
    } catch (CsvParseException | IllegalArgumentException e) {
      throw reading.error(
          lines.start(line), "from here on, this is not valid CSV: " + e.getMessage());
    }
    return rows;
  }

  /** Blanks out the comments, so that offsets stay, and checks the quotes on the way. */
  private static String withoutComments(Reading reading, char separator, int start) {
    String source = reading.source().text();
    String parting = "\\x{" + Integer.toHexString(separator) + "}";
    Matcher match =
        Pattern.compile(
                "(?:^|(?<="
                    + parting
                    + ")) *+(?<open>\")(?:[^\"]++|\"\")*+"
                    + "(?<close>\" *+(?=$|[,;\\t#%/]|"
                    + parting
                    + "))?|\\{'.*|(?<comment>"
                    + COMMENT
                    + ")",
                Pattern.MULTILINE | Pattern.UNIX_LINES)
            .matcher(source)
            .region(start, source.length());
    char[] text = source.toCharArray();
    Arrays.fill(text, 0, start, ' ');
    while (match.find()) {
      if (match.start("comment") >= 0) {
        Arrays.fill(text, match.start(), match.end(), ' ');
      } else if (match.start("open") >= 0 && !isWhole(source, match, separator)) {
        int end = lineEnd(source, match.start());
        if (match.end() >= end) {
          throw reading.error(match.start("open"), "this quote is not closed");
        }
        // A line such as "a" "b" is not CSV. With no separator left, it is split at its blanks.
        Arrays.fill(text, source.lastIndexOf('\n', match.start("open")) + 1, end, '\0');
        match.region(end, source.length());
      }
    }
    return new String(text);
  }

  private static int lineEnd(String text, int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }

  private static boolean isWhole(String source, Matcher match, char separator) {
    return match.start("close") >= 0
        && (match.end() == source.length()
            || source.charAt(match.end()) == separator
            || ",;\t".indexOf(source.charAt(match.end())) < 0);
  }

  /** Finds each value's place in the text, and drops the empty ones at the end. */
  private static List<Field> locate(List<String> values, String text, int start, char separator) {
    List<Field> fields = new ArrayList<>();
    int offset = start;
    for (String value : values) {
      int first = offset;
      while (first < text.length() && text.charAt(first) == ' ' && separator != ' ') {
        first++;
      }
      boolean quoted = text.startsWith("\"", first);
      if (fields.size() >= 2 && text.startsWith("{'", first)) {
        // NetworkX does not quote its dictionaries, though they hold commas.
        fields.add(Lines.field(text.substring(first, lineEnd(text, first)), first, false));
        break;
      }
      fields.add(Lines.field(value, first, quoted));
      if (fields.size() < values.size()) {
        int length = quoted ? value.replace("\"", "\"\"").length() + 2 : 0;
        offset = text.indexOf(separator, first + length) + 1;
      }
    }
    while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    return fields;
  }
}
