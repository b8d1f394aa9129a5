package org.tercet.suite;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What each pipeline is given: a circuit on a device.
 *
 * @param problem null for a file that holds no circuit
 * @param detail why it holds none
 */
record Case(
    String family,
    String name,
    @Nullable Integer qutrits,
    String topology,
    @Nullable Integer lowerBound,
    @Nullable Problem problem,
    String detail) {
  /** The family of the user's own circuits. */
  static final String OWN = "own";

  /** Returns a pipeline's row as it stands before any work. */
  Row row(String pipeline, String setup) {
    String input = problem == null ? "" : Digests.of(problem);
    return new Row(
        family,
        name,
        qutrits,
        problem == null ? "" : problem.device(),
        topology,
        problem == null ? "" : problem.layout().name().toLowerCase(Locale.ROOT),
        pipeline,
        problem == null ? Status.UNREADABLE : Status.MISSING,
        null,
        null,
        null,
        null,
        null,
        lowerBound,
        Outcome.firstLine(detail),
        input,
        Digests.of(family, name, topology, input, pipeline, setup));
  }
}
