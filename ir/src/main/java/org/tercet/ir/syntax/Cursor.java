package org.tercet.ir.syntax;

import java.util.function.Supplier;
import org.tercet.ir.InputException;
import org.tercet.ir.limits.Limits;

/**
 * A position in a {@link Source} whose comments start with {@code #}. Every method skips blanks and
 * comments first, and also line ends while a parenthesis is open.
 */
public final class Cursor {
  /** What {@link #peek} gives after the last character. */
  public static final char END = '\0';

  private final Source source;
  private final String text;
  private final int[] openParentheses = new int[Limits.NESTING];
  private int depth;
  private int position;
  private int gapStart;
  private int gapEnd;

  public Cursor(Source source) {
    this.source = source;
    this.text = source.text();
  }

  public Source source() {
    return source;
  }

  /** Returns the offset that has been reached, without skipping anything. */
  public int position() {
    return position;
  }

  /** Returns the offset of the next token. */
  public int offset() {
    if (position != gapEnd) {
      gapStart = position;
    }
    for (; position < text.length(); position++) {
      char c = text.charAt(position);
      if (c == '#') {
        int lineEnd = text.indexOf('\n', position);
        position = (lineEnd < 0 ? text.length() : lineEnd) - 1;
      } else if (c == '\n' ? depth == 0 : !isBlank(c)) {
        break;
      }
    }
    gapEnd = position;
    return position;
  }

  /** Returns the blanks and comments between the last token and the next. */
  public String gap() {
    int end = offset();
    return text.substring(gapStart, end);
  }

  private static boolean isBlank(char c) {
    return c <= ' '
        ? Character.isWhitespace(c)
        : c > '~' && (Character.isSpaceChar(c) || c == '\u200B');
  }

  /** Returns the next token's first character. */
  public char peek() {
    return charAt(offset());
  }

  /** Returns the letters, digits and underscores that come next, if any do. */
  public String peekWord() {
    int start = offset();
    return text.substring(start, endOfWord(start));
  }

  /** Returns the first character of the token that follows the next word. */
  public char peekPast(String word) {
    int start = offset();
    position += word.length();
    char next = peek();
    position = start;
    return next;
  }

  /** Returns the character at the position, even if it is a blank. */
  public char peekAdjacent() {
    return charAt(position);
  }

  /** Reads the signs that word processors put in place of {@code -} and {@code *} as those. */
  private char charAt(int index) {
    char c = index < text.length() ? text.charAt(index) : END;
    return switch (c) {
      case '\u2212', '\u2013' -> '-';
      case '\u00D7', '\u00B7' -> '*';
      default -> c;
    };
  }

  /** Moves past the character if it comes next, and says whether it did. */
  public boolean accept(char c) {
    if (peek() != c) {
      return false;
    }
    position++;
    return true;
  }

  /** Moves past the text if it comes next, and says whether it did. */
  public boolean accept(String token) {
    if (!text.startsWith(token, offset())) {
      return false;
    }
    position += token.length();
    return true;
  }

  public void expect(char c) {
    if (!accept(c)) {
      throw expected("'" + c + "'");
    }
  }

  /** Moves past an opening parenthesis if one comes next, and says whether it did. */
  public boolean open() {
    if (peek() != '(') {
      return false;
    }
    if (depth == Limits.NESTING) {
      throw error("parentheses nest deeper than the limit of " + Limits.NESTING);
    }
    openParentheses[depth++] = position++;
    return true;
  }

  /** Moves past the closing parenthesis, or names what else could have stood in its place. */
  public void close(String alternatives) {
    if (!accept(')')) {
      int opening = openParentheses[depth - 1];
      boolean lineEnded = text.lastIndexOf('\n', position) > opening && isLetter(peek());
      throw peek() == END || lineEnded
          ? error(opening, "this '(' is never closed")
          : expected(alternatives + " or ')'");
    }
    depth--;
  }

  /** Skips empty lines, and says whether any text is left. */
  public boolean nextLine() {
    while (peek() == '\n') {
      position++;
    }
    return position < text.length();
  }

  public boolean atEndOfLine() {
    return peek() == '\n' || position == text.length();
  }

  public void expectEndOfLine() {
    if (!atEndOfLine()) {
      throw expected("the end of the line");
    }
  }

  public void expectEndOfText() {
    if (nextLine()) {
      throw expected("nothing more");
    }
  }

  /** Reads letters, digits and underscores, or fails with "expected {@code what}". */
  public String word(String what) {
    int start = offset();
    position = endOfWord(start);
    if (position == start) {
      throw expected(what);
    }
    return text.substring(start, position);
  }

  /** Reads what stands between double quotes on one line, with its escapes as they are. */
  String quoted() {
    int start = offset();
    boolean escaped = false;
    for (int end = start + 1; end < text.length() && text.charAt(end) != '\n'; end++) {
      if (text.charAt(end) == '"' && !escaped) {
        position = end + 1;
        return text.substring(start + 1, end);
      }
      escaped = !escaped && text.charAt(end) == '\\';
    }
    throw error(start, "this quote is never closed");
  }

  private int endOfWord(int start) {
    int end = start;
    while (isLetter(charAt(end)) || isDigit(charAt(end))) {
      end++;
    }
    return end;
  }

  /** Reads a whole number without a sign, or fails with "expected {@code what}". */
  public int natural(String what) {
    int start = offset();
    long value = 0;
    for (; isDigit(charAt(position)); position++) {
      value = 10 * value + (charAt(position) - '0');
      if (value > Integer.MAX_VALUE) {
        throw error(start, "this number is too large for " + what);
      }
    }
    if (position == start || charAt(position) == '.') {
      position = start;
      throw expected(what);
    }
    return (int) value;
  }

  /** Reads a decimal number without a sign. One that overflows is infinite. */
  public double decimal() {
    int start = offset();
    int end = endOfDigits(start);
    boolean hasDigits = end > start;
    if (charAt(end) == '.') {
      hasDigits |= isDigit(charAt(end + 1));
      end = endOfDigits(end + 1);
    }
    if (!hasDigits) {
      throw expected("a number");
    }
    if (charAt(end) == 'e' || charAt(end) == 'E') {
      int digits = end + (charAt(end + 1) == '-' || charAt(end + 1) == '+' ? 2 : 1);
      end = isDigit(charAt(digits)) ? endOfDigits(digits) : end;
    }
    position = end;
    return Double.parseDouble(
        text.substring(start, end).replace('\u2212', '-').replace('\u2013', '-'));
  }

  private int endOfDigits(int start) {
    int end = start;
    while (isDigit(charAt(end))) {
      end++;
    }
    return end;
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isLetter(char c) {
    return c == '_' || Character.isLetter(c);
  }

  /** Returns an error at the next token that says what was expected and what stands there. */
  public InputException expected(String what) {
    if (atEndOfLine()) {
      return error("expected " + what + ", but the line ends");
    } else if (Character.isISOControl(peek())) {
      return error(
          "expected %s, but got the control character U+%04X".formatted(what, (int) peek()));
    }
    int end = text.offsetByCodePoints(position, 1);
    while (isLetter(charAt(end)) || isDigit(charAt(end)) || charAt(end) == '.') {
      end++;
    }
    return error("expected " + what + ", but got " + Words.quote(text.substring(position, end)));
  }

  public InputException error(String cause) {
    return error(offset(), cause);
  }

  public InputException error(int offset, String cause) {
    return source.error(offset, cause);
  }

  /** Runs a step that knows no places, and reports its {@link InputException} at an offset. */
  public <T> T at(int offset, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw error(offset, String.valueOf(e.getMessage()));
    }
  }
}
