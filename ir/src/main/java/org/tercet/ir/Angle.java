package org.tercet.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.syntax.AngleParser;
import org.tercet.ir.syntax.ParameterNames;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.Words;

/**
 * An angle in radians: a constant plus a linear combination of named parameters.
 *
 * <p>Angles are immutable and finite. They are never reduced modulo anything, since the period
 * depends on the gate.
 */
public final class Angle {
  /** The angle 0. */
  public static final Angle ZERO = new Angle(0, null);

  private final double constant;
  private final @Nullable Terms terms;

  private Angle(double constant, @Nullable Terms terms) {
    this.constant = finite(constant) + 0.0; // adding zero turns -0.0 into 0.0
    this.terms = Terms.size(terms) == 0 ? null : terms;
  }

  /** Returns a constant angle. */
  public static Angle of(double radians) {
    return new Angle(radians, null);
  }

  /** Returns a parameter. Any text can name one; a name that is no word is written in quotes. */
  public static Angle symbol(String name) {
    return new Angle(0, Terms.plus(null, Objects.requireNonNull(name), 1));
  }

  /** Reads an expression such as {@code 2*gamma + pi/3}. */
  public static Angle parse(String expression) {
    return AngleParser.parse(Source.of("angle", expression), name -> true);
  }

  /** Returns whether the angle has no parameters. */
  public boolean isConstant() {
    return terms == null;
  }

  /** Returns whether the angle is exactly 0. */
  public boolean isZero() {
    return isConstant() && constant == 0;
  }

  /** Returns the angle as a number, or throws {@link InputException} if it has parameters. */
  public double value() {
    if (!isConstant()) {
      throw new InputException(
          "a number is needed, but the parameter " + symbols().get(0) + " is unbound");
    }
    return constant;
  }

  /** Returns the term without parameters. */
  public double constant() {
    return constant;
  }

  /** Returns the names of the parameters, sorted. */
  public List<String> symbols() {
    if (isConstant()) {
      return List.of();
    }
    List<String> names = new ArrayList<>(Terms.size(terms));
    Terms.forEach(terms, (name, weight) -> names.add(name));
    return Collections.unmodifiableList(names);
  }

  /** Returns the factor of a parameter, which is 0 if the angle lacks it. */
  public double coefficient(String symbol) {
    return Terms.weightOf(terms, symbol);
  }

  /** Returns the sum of the two angles. */
  public Angle plus(Angle other) {
    if (other.isConstant()) {
      return plus(other.constant);
    }
    boolean longer = Terms.size(terms) >= Terms.size(other.terms);
    return new Angle(
        constant + other.constant,
        longer ? Terms.plus(terms, other.terms) : Terms.plus(other.terms, terms));
  }

  /** Returns this angle plus a constant. */
  public Angle plus(double radians) {
    return radians == 0 ? this : new Angle(constant + radians, terms);
  }

  /** Returns the difference of the two angles. */
  public Angle minus(Angle other) {
    return plus(other.negate());
  }

  /** Returns the opposite angle. */
  public Angle negate() {
    return times(-1);
  }

  /** Returns this angle times a number. */
  public Angle times(double factor) {
    return mapCoefficients(weight -> weight * factor);
  }

  /** Returns this angle divided by a number. */
  public Angle dividedBy(double divisor) {
    return mapCoefficients(weight -> weight / divisor);
  }

  /** Replaces the parameters that have a value, and keeps the others. */
  public Angle bind(Map<String, Double> values) {
    if (isConstant()) {
      return this;
    }
    double sum = constant;
    for (String name : symbols()) {
      Double value = values.get(name);
      if (value != null) {
        sum += coefficient(name) * value;
      }
    }
    return new Angle(
        sum, Terms.map(terms, (name, weight) -> values.get(name) == null ? weight : 0));
  }

  private Angle mapCoefficients(DoubleUnaryOperator function) {
    double mapped = function.applyAsDouble(constant);
    return isConstant()
        ? of(mapped)
        : new Angle(mapped, Terms.map(terms, (name, weight) -> function.applyAsDouble(weight)));
  }

  static double finite(double number) {
    if (!Double.isFinite(number)) {
      throw new InputException("an angle must be finite, but this one is " + number);
    }
    return number;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Angle that
        && constant == that.constant
        && Terms.size(terms) == Terms.size(that.terms)
        && (isConstant()
            || symbols().stream().allMatch(name -> coefficient(name) == that.coefficient(name)));
  }

  @Override
  public int hashCode() {
    int hash = Double.hashCode(constant);
    for (String name : symbols()) {
      hash = 31 * (31 * hash + name.hashCode()) + Double.hashCode(coefficient(name));
    }
    return hash;
  }

  /** Returns text that {@link #parse} reads back as exactly this angle. */
  @Override
  public String toString() {
    if (isConstant()) {
      return Words.number(constant);
    }
    StringBuilder text = new StringBuilder();
    Terms.forEach(
        terms,
        (name, weight) -> {
          double size = appendSign(text, weight);
          text.append(size == 1 ? "" : Words.number(size) + "*").append(ParameterNames.write(name));
        });
    if (constant != 0) {
      double size = appendSign(text, constant);
      text.append(Words.number(size));
    }
    return text.toString();
  }

  private static double appendSign(StringBuilder text, double number) {
    text.append(text.isEmpty() ? (number < 0 ? "-" : "") : (number < 0 ? " - " : " + "));
    return Math.abs(number);
  }
}
