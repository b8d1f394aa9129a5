package org.tercet.ir.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.tercet.ir.Angle;
import org.tercet.ir.InputException;

/** Reads real expressions whose names are parameters, linear in those. */
public final class AngleParser extends ExpressionParser<Angle> {
  private static final Set<String> NOT_FINITE = Set.of("nan", "inf", "infinity");

  /** What ends a number elsewhere, as in 1e, 1d-3, 2j, 0.5f, 1_000, 0x1F and 90deg. */
  private static final Pattern NUMBER_SUFFIX =
      Pattern.compile("(?i)[defijl]|d\\d+|_.*|x[\\da-f]+|deg(rees?)?|rad(ians?)?");

  private final Predicate<String> mayUse;

  /** Creates a parser that refuses, as unbound, the parameters that {@code mayUse} rejects. */
  public AngleParser(Cursor cursor, Predicate<String> mayUse, Consumer<String> warnings) {
    super(cursor, warnings);
    this.mayUse = mayUse;
  }

  /** Creates a parser with nobody to warn, which refuses what can be read in two ways. */
  public AngleParser(Cursor cursor, Predicate<String> mayUse) {
    this(
        cursor,
        mayUse,
        doubt -> {
          throw new InputException(doubt);
        });
  }

  /** Reads a text that is one expression. */
  public static Angle parse(Source source, Predicate<String> mayUse) {
    Cursor cursor = new Cursor(source);
    Angle angle = new AngleParser(cursor, mayUse).expression();
    cursor.expectEndOfText();
    return angle;
  }

  /** Returns whether a name stands for a number, and so for no parameter. */
  public static boolean isReserved(String name) {
    return isPi(name) || NOT_FINITE.contains(name.toLowerCase(Locale.ROOT));
  }

  @Override
  protected Angle name() {
    int at = cursor.offset();
    if (cursor.peek() == '"') {
      return parameter(ParameterNames.read(cursor.quoted()), at);
    }
    boolean suffix = touchesNumber();
    String name = cursor.word("a number, pi or a parameter");
    if (isReserved(name)) {
      throw cursor.error(at, "an angle must be finite, but this one is " + name);
    } else if (cursor.peek() == '(') {
      throw cursor.error(
          at, "the only function is sqrt, but got " + Words.quote(name) + "; write the number");
    } else if (suffix && NUMBER_SUFFIX.matcher(name).matches()) {
      throw cursor.error(
          at,
          "an angle is a real number of radians, and cannot end in "
              + Words.quote(name)
              + "; if that is a parameter, put * before it"
              + (name.matches("[ij]") ? ". In u and state, 0.6+0.8j is written 0.6, 0.8" : ""));
    }
    return parameter(name, at);
  }

  private Angle parameter(String name, int at) {
    if (!mayUse.test(name)) {
      throw cursor.error(
          at, "a number is needed here, but the parameter " + Words.quote(name) + " is unbound");
    }
    return Angle.symbol(name);
  }

  /** What starts a line is no further factor: a comma or a parenthesis is missing before it. */
  @Override
  protected boolean continuesProduct() {
    return super.continuesProduct() && !cursor.gap().contains("\n");
  }

  @Override
  protected Angle number(double value) {
    return Angle.of(value);
  }

  @Override
  protected Angle add(List<Angle> summands) {
    Angle sum = summands.get(0);
    for (int i = 1; i < summands.size(); i++) {
      sum = sum.plus(summands.get(i));
    }
    return sum;
  }

  @Override
  protected Angle negate(Angle value) {
    return value.negate();
  }

  @Override
  protected Angle conjugate(Angle value) {
    return value;
  }

  @Override
  protected Angle multiply(Angle left, Angle right) {
    if (!left.isConstant() && !right.isConstant()) {
      throw new InputException(
          "an angle must be linear in its parameters, but this multiplies two");
    }
    return left.isConstant() ? right.times(left.value()) : left.times(right.value());
  }

  @Override
  protected Angle divide(Angle left, Angle right) {
    if (!right.isConstant()) {
      throw new InputException(
          "an angle must be linear in its parameters, but this divides by one");
    } else if (right.isZero()) {
      throw new InputException("an angle must be finite, but this divides by zero");
    }
    return left.dividedBy(right.value());
  }

  @Override
  protected double real(Angle value) {
    return value.isConstant() ? value.value() : Double.NaN;
  }

  @Override
  protected boolean isScalar(Angle value) {
    return true;
  }
}
