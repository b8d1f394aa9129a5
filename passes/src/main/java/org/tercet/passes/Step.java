package org.tercet.passes;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;

/** A node of a pipeline. Its {@code toString} is its pipeline text. */
sealed interface Step {
  /** One pass, with the text of each option that is set. */
  record Single(Pass pass, Map<String, String> values) implements Step {
    @Override
    public String toString() {
      return call(pass.name(), values);
    }
  }

  /** A stage, with the steps that it stands for at its effort. */
  record Named(Stage stage, Map<String, String> values, List<Step> body) implements Step {
    @Override
    public String toString() {
      return call(stage.name(), values);
    }
  }

  /** Steps that run again until the circuit stays the same, at most {@code max} times. */
  record Repeat(List<Step> body, int max) implements Step {
    static final Option<Integer> MAX = Option.ofInt("max", 16, 1, 10_000, "the most rounds");

    @Override
    public String toString() {
      return "repeat(" + text(body) + (max == MAX.defaultValue() ? "" : ",max=" + max) + ")";
    }
  }

  /** Branches that start from the same circuit, of which the best result is kept. */
  record Best(List<List<Step>> branches) implements Step {
    @Override
    public String toString() {
      return branches.stream().map(Step::text).collect(joining("|", "best(", ")"));
    }
  }

  /** Steps that run only on a device where some wires are not coupled. */
  record IfSparse(List<Step> body) implements Step {
    @Override
    public String toString() {
      return "if-sparse(" + text(body) + ")";
    }
  }

  private static String call(String name, Map<String, String> values) {
    return values.isEmpty()
        ? name
        : values.entrySet().stream().map(Object::toString).collect(joining(",", name + "(", ")"));
  }

  static String text(List<Step> steps) {
    return steps.stream().map(Step::toString).collect(joining(","));
  }
}
