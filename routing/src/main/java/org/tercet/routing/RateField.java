package org.tercet.routing;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.Words;
import org.tercet.routing.edges.EdgeList;
import org.tercet.routing.edges.Field;

/** The rates that a row of a device file can hold, by the names that people give them. */
enum RateField {
  EDGE("(cx|cz|ms|ls|gate|edge|2q|twoqutrit|twoqubit)?(gate)?(%s)"),
  PULSE("pulse(%s)?"),
  READOUT("readout(%s)?");

  private static final String MEASURES = "errors?|errorrate|infidelity|fidelity";
  private static final Pattern NOISE = Pattern.compile("[^a-z0-9]|percent|pct");

  /** Two columns for one rate may differ by this much, through rounding. */
  private static final double ROUNDING = 1e-4;

  private final Pattern name;

  RateField(String name) {
    this.name = Pattern.compile(name.formatted(MEASURES));
  }

  boolean isCalled(String key) {
    return name.matcher(NOISE.matcher(key).replaceAll("")).matches();
  }

  /** Returns the error that a row gives, be it as a fidelity or in per cent. */
  OptionalDouble in(EdgeList.Entry row, Source source) {
    OptionalDouble found = OptionalDouble.empty();
    for (Map.Entry<String, Field> item : row.attributes().entrySet()) {
      if (isCalled(item.getKey())) {
        double error = error(item.getKey(), item.getValue(), source);
        if (found.isEmpty()) {
          found = OptionalDouble.of(error);
        } else if (Math.abs(found.getAsDouble() - error) > ROUNDING) {
          throw source.error(
              item.getValue().offset(),
              Words.quote(item.getKey()) + " disagrees with an earlier rate in its line; keep one");
        }
      }
    }
    return found;
  }

  private static double error(String key, Field field, Source source) {
    boolean fidelity = key.contains("fidelity") && !key.contains("infidelity");
    boolean percent = field.text().endsWith("%") || key.matches(".*(%|percent|pct).*");
    String digits = CharMatcher.anyOf("% \u00A0\u202F").trimTrailingFrom(field.text());
    double written = new Field(digits, field.offset(), false).number().orElse(Double.NaN);
    if (Double.isFinite(written)) {
      // In decimal, a fidelity of 98.8% gives the very same number as an error of 0.012.
      BigDecimal value = BigDecimal.valueOf(written).movePointLeft(percent ? 2 : 0);
      double error = (fidelity ? BigDecimal.ONE.subtract(value) : value).doubleValue();
      if (error >= 0 && error < 1) {
        return error;
      }
    }
    throw source.error(
        field.offset(),
        (fidelity
                ? "a fidelity is a number above 0 and at most 1"
                : "an error rate is a number from 0 to below 1")
            + ", but got "
            + field
            + (!percent && written > 1 && written <= 100 ? "; for per cent, add %" : "")
            + (written == (fidelity ? 0 : 1) ? "; leave out what does not work" : ""));
  }
}
