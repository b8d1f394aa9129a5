package org.tercet.ir.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.tercet.ir.InputException;

/**
 * The one grammar of angles, Hamiltonians and option values.
 *
 * <pre>
 * sum     = signs product { ("+" | "-") signs product }
 * product = power { ("*" | "⊗" | "/") signs power | power that starts with no digit }
 * power   = primary [ "†" ] [ ("^" | "**") digits ]
 * primary = number | "pi" | "π" | [ "sqrt" ] "(" sum ")" | name
 * </pre>
 *
 * <p>A subclass says what names mean and how values combine. Its arithmetic throws {@link
 * InputException} without a place, which is added here.
 *
 * @param <V> the value of an expression
 */
public abstract class ExpressionParser<V> {
  private static final int HIGHEST_POWER = 64;
  private static final Set<String> PI = Set.of("pi", "\u03C0");

  protected final Cursor cursor;
  private final Consumer<String> warnings;
  private boolean warnedOfFraction;
  private int endOfNumber = -1;

  protected ExpressionParser(Cursor cursor, Consumer<String> warnings) {
    this.cursor = cursor;
    this.warnings = warnings;
  }

  protected abstract V number(double value);

  /** Reads a name that the grammar does not know, or fails if none comes next. */
  protected abstract V name();

  protected abstract V add(List<V> summands);

  protected abstract V negate(V value);

  protected abstract V conjugate(V value);

  protected abstract V multiply(V left, V right);

  protected abstract V divide(V left, V right);

  /** Returns the real number that a value is, or NaN if it is anything else. */
  protected abstract double real(V value);

  /** Returns whether a value has no operator, so that somebody might divide by it. */
  protected abstract boolean isScalar(V value);

  /** Returns whether a factor with no {@code *} before it comes next. */
  protected boolean continuesProduct() {
    return Cursor.isLetter(cursor.peek()) || cursor.peek() == '(';
  }

  /** Reads what follows a sum's signs, given how many summands the sum has had. */
  protected V summand(int earlier, boolean negative) {
    V product = product();
    return negative ? negate(product) : product;
  }

  /** Returns whether the next token touches a number, as the J of {@code 2J} does. */
  protected final boolean touchesNumber() {
    return cursor.offset() == endOfNumber;
  }

  static boolean isPi(String name) {
    return PI.contains(name.toLowerCase(Locale.ROOT));
  }

  /** Reads a sum. */
  public final V expression() {
    int at = cursor.offset();
    List<V> summands = new ArrayList<>();
    sum((summand, offset) -> summands.add(summand));
    return cursor.at(at, () -> add(summands));
  }

  /** Reads a sum, and hands over each summand with its offset. */
  public final void sum(ObjIntConsumer<V> sink) {
    int earlier = 0;
    do {
      boolean negative = signs();
      int at = cursor.offset();
      sink.accept(summand(earlier++, negative), at);
    } while (cursor.peek() == '+' || cursor.peek() == '-');
  }

  /** Reads any signs, past line ends, and says whether they come to a minus. */
  private boolean signs() {
    boolean negative = false;
    for (char sign = cursor.peek(); sign == '+' || sign == '-'; sign = cursor.peek()) {
      cursor.expect(sign);
      cursor.nextLine();
      negative ^= sign == '-';
    }
    return negative;
  }

  private V product() {
    V product = power();
    boolean divided = false;
    while (true) {
      int at = cursor.offset();
      V left = product;
      boolean divides = cursor.accept('/');
      V right;
      if (divides || cursor.accept('*') || cursor.accept('\u2297')) {
        right = signs() ? negate(power()) : power();
      } else if (continuesProduct()) {
        boolean touchesDivisor = divided && cursor.gap().isEmpty();
        right = power();
        if (touchesDivisor && isScalar(right)) {
          warnOfFraction(at);
        }
      } else {
        return product;
      }
      product = cursor.at(at, () -> divides ? divide(left, right) : multiply(left, right));
      divided = divides;
    }
  }

  private void warnOfFraction(int at) {
    if (!warnedOfFraction) {
      warnedOfFraction = true;
      warnings.accept(
          cursor.source().place(at)
              + ": from left to right, a fraction such as 1/2pi is (1/2)*pi; write that or 1/(2pi) to say which you mean");
    }
  }

  private V power() {
    V primary = primary();
    V base = cursor.accept('\u2020') ? conjugate(primary) : primary;
    int at = cursor.offset();
    if (!cursor.accept('^') && !cursor.accept("**")) {
      return base;
    }
    int exponent = cursor.natural("a power from 0 to " + HIGHEST_POWER);
    if (exponent > HIGHEST_POWER) {
      throw cursor.error(at, "a power is limited to " + HIGHEST_POWER + ", but got " + exponent);
    }
    V power = number(1);
    for (int i = 0; i < exponent; i++) {
      V lower = power;
      power = cursor.at(at, () -> multiply(lower, base));
    }
    return power;
  }

  private V primary() {
    int at = cursor.offset();
    if (cursor.open()) {
      V inner = expression();
      cursor.close("an operator");
      return inner;
    } else if (Cursor.isDigit(cursor.peek()) || cursor.peek() == '.') {
      double number = cursor.decimal();
      endOfNumber = cursor.position();
      return cursor.at(at, () -> number(number));
    }
    String word = cursor.peekWord();
    if (isPi(word)) {
      cursor.accept(word);
      return number(Math.PI);
    } else if (word.equalsIgnoreCase("sqrt") && cursor.peekPast(word) == '(') {
      cursor.accept(word);
      double square = real(primary());
      if (!(square >= 0)) {
        throw cursor.error(at, "sqrt takes a real number that is not negative");
      }
      return number(Math.sqrt(square));
    }
    return name();
  }
}
