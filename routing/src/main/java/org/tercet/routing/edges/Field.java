package org.tercet.routing.edges;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.tercet.ir.syntax.Words;

/**
 * One cell of a file.
 *
 * @param text trimmed, without its quotes, and in Unicode's composed form
 * @param offset where it starts in the source
 */
public record Field(String text, int offset, boolean quoted) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++([.,]\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?");
  private static final int MOST_DIGITS = 9;

  static Field of(int number, int offset) {
    return new Field(Integer.toString(number), offset, false);
  }

  /** Returns the value of a number, which may have a decimal comma. */
  public OptionalDouble number() {
    return isNumber()
        ? OptionalDouble.of(Double.parseDouble(text.replace(',', '.')))
        : OptionalDouble.empty();
  }

  /** Returns whether this is a whole number under a billion, be it {@code 7} or {@code 7.0e+00}. */
  public boolean isNatural() {
    return natural() >= 0;
  }

  /** Returns the value of a whole number under a billion, or else -1. */
  public int natural() {
    if (!isEmpty() && text.length() <= MOST_DIGITS && isDigits()) {
      return Integer.parseInt(text);
    }
    double value = isEmpty() || !isDigit(text.charAt(0)) ? -1 : number().orElse(-1);
    return value == Math.rint(value) && value < 1e9 ? (int) value : -1;
  }

  /** Returns whether this is the word, in either case. */
  public boolean is(String word) {
    return text.equalsIgnoreCase(word);
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  boolean isNumber() {
    return NUMBER.matcher(text).matches();
  }

  private boolean isDigits() {
    for (int i = 0; i < text.length(); i++) {
      if (!isDigit(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Returns a piece of this field. */
  Field part(int from, int to) {
    return new Field(text.substring(from, to), offset + from, false);
  }

  /** Returns the text as a message quotes it. */
  @Override
  public String toString() {
    return Words.quote(text);
  }
}
