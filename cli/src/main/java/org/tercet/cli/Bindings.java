package org.tercet.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Words;

/** The values that {@code --bind} gives to parameters. */
final class Bindings {
  private final Map<String, Double> values = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();
  private final Set<String> seen = new TreeSet<>();

  Bindings(List<String> assignments) {
    for (String assignment : rejoined(assignments)) {
      int equals = assignment.lastIndexOf('=');
      if (equals <= 0) {
        throw new InputException("--bind takes NAME=VALUE, but got " + Words.quote(assignment));
      }
      String name = assignment.substring(0, equals).strip();
      double value = Numbers.one("--bind " + name, assignment.substring(equals + 1));
      if (values.put(name, value) != null) {
        throw new InputException("--bind names " + Words.quote(name) + " twice");
      }
    }
  }

  /** Undoes the split at a comma that is part of a name, as in {@code x[0,1]=2}. */
  private static List<String> rejoined(List<String> pieces) {
    List<String> assignments = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= pieces.size(); end++) {
      if (pieces.get(end - 1).contains("=") || end == pieces.size()) {
        assignments.add(String.join(",", pieces.subList(start, end)));
        start = end;
      }
    }
    return assignments;
  }

  /**
   * Returns values for one input's parameters: by exact name, else by the only match in any case.
   */
  Map<String, Double> match(Set<String> parameters) {
    seen.addAll(parameters);
    Map<String, Double> matched = new HashMap<>();
    values.forEach(
        (name, value) -> {
          List<String> matches =
              parameters.contains(name)
                  ? List.of(name)
                  : parameters.stream()
                      .filter(p -> p.equalsIgnoreCase(name) && !values.containsKey(p))
                      .toList();
          if (matches.size() > 1) {
            throw new InputException(
                "--bind names "
                    + Words.quote(name)
                    + ", which could be "
                    + String.join(" or ", matches));
          }
          for (String parameter : matches) {
            used.add(name);
            if (matched.put(parameter, value) != null) {
              throw new InputException("--bind names " + Words.quote(parameter) + " twice");
            }
          }
        });
    return matched;
  }

  /** Refuses a name that matched in no input, since it is most likely mistyped. */
  void checkAllUsed() {
    for (String name : values.keySet()) {
      if (!used.contains(name)) {
        throw new InputException(
            "--bind names "
                + Words.quote(name)
                + ", but the input has no "
                + (seen.isEmpty()
                    ? "parameters"
                    : "such parameter" + Words.suggestion(name, seen)));
      }
    }
  }
}
