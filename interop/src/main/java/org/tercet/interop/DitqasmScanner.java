package org.tercet.interop;

import com.google.common.primitives.Ints;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tercet.ir.InputException;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.Words;

/** The tokens and arithmetic of DITQASM. Every method first skips blanks and comments. */
final class DitqasmScanner {
  private static final Pattern WORD = Pattern.compile("\\w+", Pattern.UNICODE_CHARACTER_CLASS);
  private static final Pattern NUMBER =
      Pattern.compile("(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern FILE = Pattern.compile("([^\\n;]*?\\.npy)[ \\t]*\\)");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"\\n]*\"");

  private final Source source;
  private final String text;
  private final BiConsumer<String, Place> comments;
  private int position;
  private int depth;

  /** Creates a scanner that hands over each {@code //} comment that it passes. */
  DitqasmScanner(Source source, BiConsumer<String, Place> comments) {
    this.source = source;
    this.text = source.text();
    this.comments = comments;
  }

  static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
  }

  /** Returns the place of the next token. */
  Place place() {
    skip();
    return new Place(source, position);
  }

  private void skip() {
    while (position < text.length()) {
      if (isBlank(text.charAt(position))) {
        position++;
      } else if (text.startsWith("//", position)) {
        int lineEnd = text.indexOf('\n', position);
        int end = lineEnd < 0 ? text.length() : lineEnd;
        comments.accept(text.substring(position + 2, end), new Place(source, position));
        position = end;
      } else if (text.startsWith("/*", position)) {
        int end = text.indexOf("*/", position + 2);
        if (end < 0) {
          throw source.error(position, "this comment is never closed");
        }
        position = end + 2;
      } else {
        return;
      }
    }
  }

  boolean atEnd() {
    skip();
    return position == text.length();
  }

  boolean sees(String token) {
    skip();
    return text.startsWith(token, position);
  }

  boolean accept(String token) {
    boolean seen = sees(token);
    position += seen ? token.length() : 0;
    return seen;
  }

  void expect(String token) {
    if (!accept(token)) {
      throw expected("'" + token + "'");
    }
  }

  String word(String what) {
    return token(WORD, what).group();
  }

  String quoted() {
    return token(QUOTED, "a name in double quotes").group();
  }

  /** Reads a file's name, which may hold brackets, commas and spaces, and the closing bracket. */
  String fileName() {
    return token(FILE, "the name of a .npy file, then ')'").group(1);
  }

  int natural(String what) {
    Place place = place();
    String digits = token(NUMBER, what).group();
    Integer value = Ints.tryParse(digits);
    if (value == null) {
      throw place.error("expected " + what + ", but got " + Words.quote(digits));
    }
    return value;
  }

  /** Reads numbers and {@code pi} with {@code + - * / **}, which bind as they do in Python. */
  double number() {
    Place place = place();
    double sum = product();
    while (sees("+") || sees("-")) {
      sum += product(); // which reads the sign
    }
    return finite(sum, place);
  }

  private double product() {
    double product = power();
    while (true) {
      if (accept("*")) {
        product *= power();
      } else if (accept("/")) {
        product /= power();
      } else {
        return product;
      }
    }
  }

  private double power() {
    Place place = place();
    if (++depth > Limits.NESTING) {
      throw place.error("this expression nests deeper than the limit of " + Limits.NESTING);
    }
    double value;
    if (accept("-") || accept("\u2212")) {
      value = -power();
    } else if (accept("+")) {
      value = power();
    } else {
      double base = primary();
      value = accept("**") ? StrictMath.pow(base, power()) : base;
    }
    depth--;
    return finite(value, place);
  }

  private double primary() {
    if (accept("(")) {
      double inner = number();
      expect(")");
      return inner;
    }
    return accept("pi") || accept("\u03C0")
        ? Math.PI
        : Double.parseDouble(token(NUMBER, "a number or pi").group());
  }

  private static double finite(double value, Place place) {
    if (!Double.isFinite(value)) {
      throw place.error("a number must be finite, but this one is " + value);
    }
    return value;
  }

  private Matcher token(Pattern pattern, String what) {
    Matcher token = next(pattern);
    if (!token.lookingAt()) {
      throw expected(what);
    }
    position = token.end();
    return token;
  }

  private Matcher next(Pattern pattern) {
    skip();
    return pattern.matcher(text).region(position, text.length());
  }

  InputException expected(String what) {
    if (atEnd()) {
      return source.error(
          text.stripTrailing().length(), "expected " + what + ", but the file ends");
    }
    Matcher word = next(WORD);
    String got = word.lookingAt() ? word.group() : Character.toString(text.codePointAt(position));
    return source.error(position, "expected " + what + ", but got " + Words.quote(got));
  }
}
