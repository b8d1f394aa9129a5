package org.tercet.passes;

import static java.util.stream.Collectors.joining;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Words;
import org.tercet.routing.Target;

/**
 * A typed setting of a pass. The pass lists it in {@link Pass#options}, and reads its value with
 * {@link PassContext#option}.
 *
 * @param <T> the type of the value
 */
public final class Option<T> {
  /** The option of a pass that searches. If it lists this, it sets {@link PassContext#target}. */
  public static final Option<Integer> EFFORT =
      ofInt(
          "effort",
          Target.DEFAULT_EFFORT,
          0,
          1_000_000,
          "how long to search; 100 takes up to a few seconds");

  private final String name;
  private final String description;
  private final String values;
  private final T defaultValue;
  private final Function<String, Optional<T>> parser;

  private Option(
      String name,
      String description,
      String values,
      T defaultValue,
      Function<String, Optional<T>> parser) {
    PassRegistry.checkName("an option", name);
    this.name = name;
    this.description = description;
    this.values = values;
    this.defaultValue = defaultValue;
    this.parser = parser;
  }

  /** Returns an option that takes a whole number from {@code min} to {@code max}. */
  public static Option<Integer> ofInt(
      String name, int defaultValue, int min, int max, String description) {
    return new Option<>(
        name,
        description,
        "a whole number from " + min + " to " + max,
        defaultValue,
        text ->
            Optional.ofNullable(Ints.tryParse(text)).filter(value -> value >= min && value <= max));
  }

  /** Returns an option that takes a finite number. */
  public static Option<Double> ofDouble(String name, double defaultValue, String description) {
    return new Option<>(
        name,
        description,
        "a number",
        defaultValue,
        text -> Optional.ofNullable(Doubles.tryParse(text)).filter(Double::isFinite));
  }

  /** Returns an option that takes {@code true} or {@code false}. */
  public static Option<Boolean> ofBoolean(String name, boolean defaultValue, String description) {
    return ofChoices(name, defaultValue, List.of(true, false), description);
  }

  /** Returns an option that takes one of an enum's constants, written as in {@code fan-in}. */
  public static <E extends Enum<E>> Option<E> ofEnum(
      String name, E defaultValue, String description) {
    return ofChoices(
        name,
        defaultValue,
        List.of(defaultValue.getDeclaringClass().getEnumConstants()),
        description);
  }

  /** Returns an option that takes one of some values, each written in lower case. */
  public static <T> Option<T> ofChoices(
      String name, T defaultValue, List<T> choices, String description) {
    return new Option<>(
        name,
        description,
        "one of " + choices.stream().map(Option::format).collect(joining(", ")),
        defaultValue,
        text ->
            choices.stream().filter(choice -> format(choice).equalsIgnoreCase(text)).findFirst());
  }

  /** Returns the name in pipeline text. */
  public String name() {
    return name;
  }

  /** Returns what the option does, in one line. */
  public String description() {
    return description;
  }

  /** Returns the values that it takes, in words. */
  public String values() {
    return values;
  }

  /** Returns the value that holds where the pipeline gives none. */
  public T defaultValue() {
    return defaultValue;
  }

  T parse(String text) {
    return parser
        .apply(text)
        .orElseThrow(
            () -> new InputException(name + " takes " + values + ", but got " + Words.quote(text)));
  }

  static String format(Object value) {
    return value instanceof Enum<?> constant
        ? constant.name().toLowerCase(Locale.ROOT).replace('_', '-')
        : value.toString();
  }

  /** Returns the option with its default, as pipeline text writes it. */
  @Override
  public String toString() {
    return name + "=" + format(defaultValue);
  }

  /** Returns the value among the texts of those that are set, by name. */
  T in(Map<String, String> set) {
    String text = set.get(name);
    return text == null ? defaultValue : parse(text);
  }
}
