package org.tercet.interop.drawing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.tercet.ir.Angle;
import org.tercet.ir.syntax.ParameterNames;

/** Angles cut short for a drawing: simple multiples of π, and otherwise four digits. */
final class AngleLabels {
  private static final int LARGEST_DENOMINATOR = 12;

  /** What would steer a terminal, break a line or spoil an XML file. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]");

  private AngleLabels() {}

  static String plain(Angle angle) {
    return write(angle, AngleLabels::plainName, number -> number, "π", "·");
  }

  /** Returns the angle for TeX's math mode. */
  static String tex(Angle angle) {
    return write(
        angle,
        name -> TexNames.of(quoted(name)),
        number -> number.replaceFirst("E\\+?(.+)", "{\\\\cdot}10^{$1}"),
        "\\pi",
        "\\,");
  }

  private static String plainName(String name) {
    return UNPRINTABLE
        .matcher(quoted(name))
        .replaceAll(c -> String.format(Locale.ROOT, "[U+%04X]", c.group().codePointAt(0)));
  }

  /** Quotes a name where .qt does, so that {@code pi} or {@code a+b} is not taken for a value. */
  private static String quoted(String name) {
    return ParameterNames.isBare(name) ? name : '"' + name + '"';
  }

  private static String write(
      Angle angle,
      UnaryOperator<String> name,
      UnaryOperator<String> number,
      String pi,
      String times) {
    StringBuilder text = new StringBuilder();
    for (String symbol : angle.symbols()) {
      double factor = angle.coefficient(symbol);
      text.append(factor < 0 ? "-" : "+")
          .append(Math.abs(factor) == 1 ? "" : number.apply(digits(Math.abs(factor))) + times)
          .append(name.apply(symbol));
    }
    if (angle.constant() != 0 || angle.isConstant()) {
      text.append(angle.constant() < 0 ? "-" : "+")
          .append(number.apply(constant(Math.abs(angle.constant()), pi)));
    }
    return text.substring(text.charAt(0) == '+' ? 1 : 0);
  }

  private static String constant(double size, String pi) {
    for (int denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
      double numerator = size / Math.PI * denominator;
      long whole = Math.round(numerator);
      if (whole > 0 && whole < 100 && Math.abs(numerator - whole) < 1e-12) {
        return (whole == 1 ? "" : whole) + pi + (denominator == 1 ? "" : "/" + denominator);
      }
    }
    return digits(size);
  }

  private static String digits(double size) {
    BigDecimal rounded = BigDecimal.valueOf(size).round(new MathContext(4)).stripTrailingZeros();
    return size < 1e6 && size > 1e-6 ? rounded.toPlainString() : rounded.toString();
  }
}
