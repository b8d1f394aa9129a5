package org.tercet.suite;

import static org.tercet.ir.syntax.Words.printable;

import com.google.common.html.HtmlEscapers;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps users' words as words, wherever they are written. */
final class Text {
  private static final Pattern SHELL_WORD = Pattern.compile("[\\w@%+=:,./-]+");
  // Where the list separator is a semicolon, a spreadsheet also starts a cell after each of those.
  private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\s\"]*[-=+@＝＋－＠])");

  private Text() {}

  static String html(String text) {
    return HtmlEscapers.htmlEscaper().escape(printable(text));
  }

  /** Quotes as RFC 4180 does, and puts an apostrophe ahead of what could start a formula. */
  static String csv(String text) {
    String safe = FORMULA.matcher(printable(text)).replaceAll("$1'");
    return safe.contains(",") || safe.contains("\"")
        ? '"' + safe.replace("\"", "\"\"") + '"'
        : safe;
  }

  static String shell(String word) {
    return SHELL_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  static String fidelity(@Nullable Double fidelity) {
    return fidelity == null ? "" : String.format(Locale.ROOT, "%.4g", fidelity);
  }

  static String ratio(@Nullable Double ratio) {
    return ratio == null ? "-" : String.format(Locale.ROOT, ratio < 10 ? "%.3f" : "%.1f", ratio);
  }
}
