package org.tercet.routing.edges;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The lines of a file, and their fields as a person types them: parted by blanks or punctuation.
 */
final class Lines {
  private static final CharMatcher BLANK = CharMatcher.whitespace().or(CharMatcher.is('\u200B'));
  private static final String SPECIAL =
      "(?<comment>#|%|//)|\"(?<quoted>[^\"]*+(?:\"\"[^\"]*+){0,99})\"|\\{(?:.*}|.*)|";
  private static final Pattern WORD = Pattern.compile(SPECIAL + "[^\\s\\h,;()\\[\\]\u200B]++");
  private static final Pattern NUMBER =
      Pattern.compile(
          SPECIAL + "(?:[^\\s\\h,;()\\[\\]\u200B\"'|{}#%/]|(?<==[\\d.]{1,20})%|/(?!/))++");
  private static final Set<String> LINKS = Set.of("", "-", "--", "->", "<->", "\u2013", "\u2192");

  /** NetworkX writes the nodes of a lattice as tuples, and marks its lines with a dictionary. */
  private static final Pattern TUPLES =
      Pattern.compile("(\\([^()]++\\))[ ,;\\t](\\([^()]++\\))[ ,;\\t](\\{.*})\\h*+");

  private static final Pattern JOINED_NUMBERS =
      Pattern.compile("(\\d++)[-\\h,;<>\u2013\u2192]++(\\d++)");

  private final String text;
  private final Naming naming;
  private final int[] starts;

  Lines(Reading reading) {
    text = reading.source().text();
    naming = reading.naming();
    starts = new int[CharMatcher.is('\n').countIn(text) + 2];
    for (int line = 1; line < count(); line++) {
      starts[line] = text.indexOf('\n', starts[line - 1]) + 1;
    }
    starts[count()] = text.length() + 1;
  }

  int count() {
    return starts.length - 1;
  }

  int start(int line) {
    return starts[line];
  }

  String get(int line) {
    return text.substring(starts[line], starts[line + 1] - 1);
  }

  /** Returns the rows of the lines that hold anything but a comment. */
  List<Row> splitAtBlanks() {
    List<Row> rows = new ArrayList<>();
    for (int line = 0; line < count(); line++) {
      Row row = splitAtBlanks(line);
      if (row.size() > 0) {
        rows.add(row);
      }
    }
    return rows;
  }

  Row splitAtBlanks(int number) {
    String line = get(number);
    Matcher tuples = TUPLES.matcher(line);
    if (tuples.matches()) {
      return groups(tuples, field(line, start(number), false));
    }
    // Braces that open a line are those of a set, {a, b}, and no dictionary.
    String plain = line.stripLeading().startsWith("{") ? line.replaceAll("[{}]", " ") : line;
    List<Field> fields = new ArrayList<>();
    Matcher match = (naming == Naming.WORDS ? WORD : NUMBER).matcher(plain);
    while (match.find() && match.group("comment") == null) {
      String quoted = match.group("quoted");
      Field field =
          field(
              quoted == null ? match.group() : quoted.replace("\"\"", "\""),
              start(number) + match.start(),
              quoted != null);
      if (!LINKS.contains(field.text())) {
        fields.add(field);
      }
    }
    if (naming == Naming.NUMBERS && fields.size() == 1) {
      Matcher joined = JOINED_NUMBERS.matcher(fields.get(0).text());
      if (joined.matches()) {
        return groups(joined, fields.get(0));
      }
    }
    return new Row(fields, false);
  }

  private static Row groups(Matcher match, Field whole) {
    List<Field> fields = new ArrayList<>();
    for (int group = 1; group <= match.groupCount(); group++) {
      fields.add(field(match.group(group), whole.offset() + match.start(group), false));
    }
    return new Row(fields, false);
  }

  static Field field(String text, int offset, boolean quoted) {
    return new Field(
        Normalizer.normalize(BLANK.trimFrom(text), Normalizer.Form.NFC), offset, quoted);
  }
}
