package org.tercet.routing.edges;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The fields that can follow an edge without a header: weights, pairs and dictionaries. */
final class Attributes {
  static final String WEIGHT = "weight";

  private static final Pattern PAIR = Pattern.compile("([\\p{L}_][\\w.-]*+)\\h*+=\\h*+(.*)");
  private static final Pattern SPLIT_PAIR =
      Pattern.compile("\\p{L}\\w*+\\h*+=\\h*+(\\d++,\\d++)?[^\\s=,]*+(\\h%)?");
  private static final Pattern ITEM =
      Pattern.compile("['\"]([^'\"]*+)['\"]: *+(?:np\\.\\w++\\(|['\"])?([^,'\")}]*+)");
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan?|inf|infinity)");

  private Attributes() {}

  static boolean isDictionary(Field field) {
    return field.text().startsWith("{");
  }

  static boolean isWeight(Field field) {
    return field.isNumber() || NOT_FINITE.matcher(field.text()).matches();
  }

  /** Returns whether a field carries its own key. */
  static boolean isKeyed(Field field) {
    return isDictionary(field) || PAIR.matcher(field.text()).matches();
  }

  static boolean isAttribute(Field field) {
    return field.isEmpty() || isWeight(field) || isKeyed(field);
  }

  /** Joins again the pairs that were split at blanks or a comma: "a = 1" and "a=0,5". */
  static Row joinPairs(Row row, String text) {
    if (row.delimited() || row.size() <= 3) {
      return row;
    }
    List<Field> fields = new ArrayList<>(row.fields().subList(0, 3));
    for (Field next : row.from(3)) {
      Field last = fields.get(fields.size() - 1);
      String both =
          text.substring(
              last.offset(), Math.min(text.length(), next.offset() + next.text().length()));
      if (SPLIT_PAIR.matcher(both).matches()) {
        fields.set(fields.size() - 1, new Field(both, last.offset(), false));
      } else {
        fields.add(next);
      }
    }
    return new Row(fields, false);
  }

  /** Adds what a keyed field says. */
  static void addKeyed(Field field, Map<String, Field> attributes) {
    Matcher match = (isDictionary(field) ? ITEM : PAIR).matcher(field.text());
    int before = attributes.size();
    while (match.find()) {
      attributes.put(key(match.group(1)), field.part(match.start(2), match.end(2)));
    }
    if (attributes.size() == before && isDictionary(field) && !field.is("{}")) {
      attributes.put("data", field);
    }
  }

  static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
