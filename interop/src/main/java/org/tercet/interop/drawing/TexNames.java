package org.tercet.interop.drawing;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes a parameter's name for TeX's math mode, in ASCII that needs no package. Nothing in a name
 * becomes a command, and a character that TeX's own fonts lack is shown by its code point.
 */
final class TexNames {
  private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩϑϕϵϱςϖ";
  private static final List<String> GREEK_NAMES =
      Splitter.on(' ')
          .splitToList(
              "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega"
                  + " Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega vartheta phi epsilon varrho varsigma varpi");

  /** TeX has no commands for the Greek letters that look like Latin ones. */
  private static final String LOOKALIKES = "ΑΒΕΖΗΙΚΜΝΟΡΤΧο";

  private static final String LATIN = "ABEZHIKMNOPTXo";
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327";
  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";
  private static final Pattern INDEXED = Pattern.compile("(\\D+?)(?:_?(\\d+))?");

  private TexNames() {}

  static String of(String name) {
    Matcher indexed = INDEXED.matcher(name);
    if (indexed.matches()) {
      String stem = indexed.group(1);
      int greek = stem.length() == 1 ? GREEK.indexOf(stem) : GREEK_NAMES.indexOf(stem);
      if (greek >= 0) {
        String index = indexed.group(2);
        return "\\" + GREEK_NAMES.get(greek) + (index == null ? "{}" : "_{" + index + "}");
      }
    }
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(TexNames::character)
        .collect(joining("", "\\textit{", "}"));
  }

  private static String character(int c) {
    if (isAsciiLetterOrDigit(c)) {
      return Character.toString(c);
    } else if (c == '_' || c == ' ') {
      return "\\" + (char) c;
    } else if (c > ' ' && c <= '~') { // only the typewriter font has all of ASCII in its place
      return "\\textup{\\texttt{\\symbol{" + c + "}}}";
    } else if (GREEK.indexOf(c) >= 0) {
      return "\\ensuremath{\\" + GREEK_NAMES.get(GREEK.indexOf(c)) + "}";
    } else if (LOOKALIKES.indexOf(c) >= 0) {
      return "\\textup{" + LATIN.charAt(LOOKALIKES.indexOf(c)) + "}";
    } else if (c >= '₀' && c <= '₉') {
      return "\\ensuremath{_" + (c - '₀') + "}";
    }
    return switch (c) {
      case 'ß' -> "\\ss{}";
      case 'µ' -> character('μ');
      case 'ħ', 'ℏ' -> "\\ensuremath{\\hbar}";
      default -> accented(c);
    };
  }

  private static String accented(int c) {
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    int accent = parts.length() == 2 ? ACCENTS.indexOf(parts.charAt(1)) : -1;
    return accent >= 0 && isAsciiLetterOrDigit(parts.charAt(0))
        ? "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}"
        : String.format(Locale.ROOT, "\\textup{[U+%04X]}", c);
  }

  private static boolean isAsciiLetterOrDigit(int c) {
    return c <= '~' && Character.isLetterOrDigit(c);
  }
}
