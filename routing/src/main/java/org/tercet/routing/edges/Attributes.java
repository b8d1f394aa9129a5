package org.tercet.routing.edges;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The fields that can follow an edge without a header: weights, pairs and dictionaries. */
final class Attributes {
  static final String WEIGHT = "weight";

  private static final Pattern PAIR = Pattern.compile("([\\p{L}_][\\w.-]*+)\\h*+=\\h*+(.*)");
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
