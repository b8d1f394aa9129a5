package org.tercet.ir.syntax;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A parameter's name as text: bare if it is a word, and otherwise in double quotes. */
public final class ParameterNames {
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile("[\"\\\\\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFD]");

  /** Any other backslash stands for itself, so that TeX's names can be typed as they are. */
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:([\"\\\\])|u(\\p{XDigit}{4}))");

  private ParameterNames() {}

  /** Returns whether a name reads back without quotes. */
  public static boolean isBare(String name) {
    return !name.isEmpty()
        && Cursor.isLetter(name.charAt(0))
        && name.chars().allMatch(c -> Cursor.isLetter((char) c) || Cursor.isDigit((char) c))
        && !AngleParser.isReserved(name);
  }

  public static String write(String name) {
    return isBare(name)
        ? name
        : '"'
            + NEEDS_ESCAPE
                .matcher(name)
                .replaceAll(c -> Matcher.quoteReplacement(escape(c.group())))
            + '"';
  }

  private static String escape(String character) {
    if (character.equals("\"") || character.equals("\\")) {
      return "\\" + character;
    }
    StringBuilder units = new StringBuilder();
    character.chars().forEach(unit -> units.append(String.format(Locale.ROOT, "\\u%04X", unit)));
    return units.toString();
  }

  /** Returns the name that the text between two quotes stands for. */
  static String read(String quoted) {
    return ESCAPE
        .matcher(quoted)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) != null
                        ? escape.group(1)
                        : Character.toString(Integer.parseInt(escape.group(2), 16))));
  }
}
