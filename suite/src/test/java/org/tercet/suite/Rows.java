package org.tercet.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tercet.passes.LayoutMode;
import org.tercet.routing.Device;

/**
 * Makes up results. A cell is a CX count, which also serves as depth and milliseconds, or a status.
 */
final class Rows {
  private Rows() {}

  /** Takes the cases of the pipelines "a" and "b", as in "10 5, 4 wrong". */
  static Results of(String cells) {
    List<Row> rows = new ArrayList<>();
    for (String line : cells.split(", ")) {
      String name = "case" + rows.size() / 2;
      rows.add(row(name, "a", line.split(" ")[0]));
      rows.add(row(name, "b", line.split(" ")[1]));
    }
    return new Results(setup("a", "b"), rows);
  }

  static Setup setup(String... pipelines) {
    return new Setup(
        "1",
        "build",
        "17",
        "machine",
        0,
        "tercet bench",
        1,
        Stream.of(pipelines).map(name -> new Setup.Contender(name, name)).toList(),
        List.of());
  }

  static Row row(String name, String pipeline, String cell) {
    Outcome outcome =
        cell.matches("\\d+")
            ? new Outcome(
                Status.OK,
                Integer.valueOf(cell),
                Integer.valueOf(cell),
                Integer.valueOf(cell),
                null,
                Integer.parseInt(cell) / 1e3,
                "")
            : Outcome.marked(Status.valueOf(cell.toUpperCase(Locale.ROOT)), name);
    Problem problem = Problem.of("qutrits 2", Device.full(2), LayoutMode.FIXED);
    return new Case(Case.OWN, name, 2, name, null, problem, "").row(pipeline, "").with(outcome);
  }
}
