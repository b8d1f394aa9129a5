package org.tercet.passes;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tercet.ir.syntax.Cursor;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.Words;

/** Reads pipeline text. */
final class PipelineParser {
  private static final Pattern LEVEL = Pattern.compile("-?o([0-3])");

  private final Cursor cursor;
  private final PassRegistry registry;

  /** What each effort is multiplied by. */
  private final double scale;

  PipelineParser(String text, PassRegistry registry, double scale) {
    this.cursor = new Cursor(Source.of("pipeline", text));
    this.registry = registry;
    this.scale = scale;
  }

  List<Step> pipeline() {
    List<Step> steps = new ArrayList<>();
    while (cursor.nextLine()) {
      step(cursor.offset(), token("a pass"), steps);
      if (!cursor.accept(',') && !cursor.atEndOfLine()) {
        throw cursor.expected("',' between passes");
      }
    }
    return List.copyOf(steps);
  }

  private void step(int at, String name, List<Step> steps) {
    Matcher level = LEVEL.matcher(name);
    if (level.matches()) {
      steps.addAll(Pipeline.level(Integer.parseInt(level.group(1))).steps());
    } else if (name.equals("repeat")) {
      steps.add(repeat(at));
    } else if (name.equals("best")) {
      steps.add(best());
    } else if (name.equals("if-sparse")) {
      steps.add(ifSparse());
    } else {
      steps.add(
          registry
              .stage(name)
              .map(this::stage)
              .orElseGet(() -> single(cursor.at(at, () -> registry.namedInText(name)))));
    }
  }

  private Step best() {
    open();
    List<List<Step>> branches = new ArrayList<>();
    do {
      branches.add(sequence());
    } while (cursor.accept('|'));
    cursor.close("',', '|'");
    return new Step.Best(List.copyOf(branches));
  }

  private Step ifSparse() {
    open();
    List<Step> body = sequence();
    cursor.close("','");
    return new Step.IfSparse(body);
  }

  private List<Step> sequence() {
    List<Step> steps = new ArrayList<>();
    do {
      step(cursor.offset(), token("a pass"), steps);
    } while (cursor.accept(','));
    return List.copyOf(steps);
  }

  private void open() {
    if (!cursor.open()) {
      throw cursor.expected("'(' and some passes");
    }
  }

  private Step repeat(int start) {
    open();
    List<Step> body = new ArrayList<>();
    Map<String, String> values = new HashMap<>();
    do {
      int at = cursor.offset();
      String name = token("a pass");
      if (cursor.peek() == '=') {
        setting(at, name, "repeat", List.of(Step.Repeat.MAX), values);
      } else {
        step(at, name, body);
      }
    } while (cursor.accept(','));
    cursor.close("','");
    if (body.isEmpty()) {
      throw cursor.error(start, "repeat needs a pass to repeat");
    }
    return new Step.Repeat(List.copyOf(body), Step.Repeat.MAX.in(values));
  }

  private Step stage(Stage stage) {
    Map<String, String> values = settings(stage.name(), List.of(Option.EFFORT));
    double inner = scale * Option.EFFORT.in(values) / Option.EFFORT.defaultValue();
    return new Step.Named(
        stage, values, new PipelineParser(stage.text(), PassRegistry.standard(), inner).pipeline());
  }

  private Step single(Pass pass) {
    Map<String, String> values = settings(pass.name(), pass.options());
    if (scale != 1 && pass.options().contains(Option.EFFORT)) {
      values.put(Option.EFFORT.name(), Long.toString(Math.round(scale * Option.EFFORT.in(values))));
    }
    return new Step.Single(pass, values);
  }

  private Map<String, String> settings(String owner, List<Option<?>> options) {
    Map<String, String> values = new TreeMap<>();
    if (cursor.open()) {
      while (cursor.peek() != ')') {
        setting(cursor.offset(), token("an option"), owner, options, values);
        if (!cursor.accept(',')) {
          break;
        }
      }
      cursor.close("','");
    }
    return values;
  }

  private void setting(
      int at, String name, String owner, List<Option<?>> options, Map<String, String> values) {
    String known =
        options.isEmpty()
            ? "it has none"
            : "it has " + options.stream().map(Option::name).collect(joining(", "));
    Option<?> option =
        options.stream()
            .filter(candidate -> candidate.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    cursor.error(at, owner + " has no option " + Words.quote(name) + ": " + known));
    cursor.expect('=');
    int valueAt = cursor.offset();
    String text = token("a value");
    if (values.put(name, Option.format(cursor.at(valueAt, () -> option.parse(text)))) != null) {
      throw cursor.error(at, name + " is set twice");
    }
  }

  /** Reads a name or a value, in lower case. */
  private String token(String what) {
    StringBuilder token = new StringBuilder();
    for (char c = cursor.peek();
        Cursor.isLetter(c) || Cursor.isDigit(c) || "-+.".indexOf(c) >= 0;
        c = cursor.peekAdjacent()) {
      cursor.expect(c);
      token.append(c);
    }
    if (token.isEmpty()) {
      throw cursor.expected(what);
    }
    return token.toString().toLowerCase(Locale.ROOT);
  }
}
