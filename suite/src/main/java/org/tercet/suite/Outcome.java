package org.tercet.suite;

import org.jspecify.annotations.Nullable;
import org.tercet.ir.syntax.Words;

/** What came of a job. Only a checked result has counts, so that no other can pass for a win. */
record Outcome(
    Status status,
    @Nullable Integer cx,
    @Nullable Integer depth,
    @Nullable Integer pulses,
    @Nullable Double fidelity,
    @Nullable Double seconds,
    String detail) {
  private static final int LONGEST_DETAIL = 600;

  static Outcome marked(Status status, String detail) {
    return new Outcome(status, null, null, null, null, null, firstLine(detail));
  }

  static String firstLine(String detail) {
    String line = detail.lines().findFirst().orElse("");
    return line.length() > LONGEST_DETAIL ? line.substring(0, LONGEST_DETAIL) + "..." : line;
  }

  static Outcome overdue(double limit) {
    return new Outcome(
        Status.OVERDUE,
        null,
        null,
        null,
        null,
        limit,
        "stopped after " + Words.number(limit) + " s");
  }
}
