package org.tercet.ir.syntax;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/** Small pieces of the sentences and files that Tercet writes. */
public final class Words {
  private static final int LONGEST_QUOTE = 40;

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]");

  private Words() {}

  /** Writes a number so that it reads back as the same double. */
  public static String number(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return Double.toString(value).replace(".0E", "e").replace('E', 'e');
  }

  /** Writes an upper bound with two digits, rounded up so that it stays one. */
  public static String atMost(double bound) {
    return number(
        BigDecimal.valueOf(bound).round(new MathContext(2, RoundingMode.UP)).doubleValue());
  }

  /** Returns "1 wire" or "1,024 wires". */
  public static String count(long amount, String noun) {
    return grouped(amount) + " " + noun + (amount == 1 ? "" : "s");
  }

  /** Returns "65,536". */
  public static String grouped(long amount) {
    return Math.abs(amount) < 1000
        ? Long.toString(amount)
        : String.format(Locale.ROOT, "%,d", amount);
  }

  /** Blanks what would break a line or steer a terminal. */
  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** Puts a user's word in quotes, cut short if it is long. */
  public static String quote(String word) {
    return "'"
        + (word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word)
        + "'";
  }

  /**
   * Returns "; did you mean 'x'?" for the known word nearest to a wrong one, or "" if none is near.
   */
  public static String suggestion(String wrong, Collection<String> known) {
    if (wrong.length() > LONGEST_QUOTE) {
      return "";
    }
    String word = wrong.toLowerCase(Locale.ROOT);
    ToIntFunction<String> distance = other -> editDistance(word, other.toLowerCase(Locale.ROOT));
    List<String> longer =
        known.stream().filter(other -> word.length() > 2 && other.startsWith(word)).toList();
    if (longer.size() == 1 && known.stream().noneMatch(other -> distance.applyAsInt(other) <= 1)) {
      return "; did you mean '" + longer.get(0) + "'?";
    }
    return known.stream()
        .min(Comparator.comparingInt(distance))
        .filter(nearest -> distance.applyAsInt(nearest) <= Math.max(1, word.length() / 2))
        .map(nearest -> "; did you mean '" + nearest + "'?")
        .orElse("");
  }

  /** Counts insertions, deletions, replacements and exchanges of neighbours. */
  private static int editDistance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
