package org.tercet.suite;

import static java.util.Objects.requireNonNull;

import org.tercet.ir.syntax.Words;

/** What is measured of a checked row. */
enum Metric {
  CX("CX"),
  DEPTH("depth"),
  PULSES("pulses"),
  /** −ln of the fidelity, in thousandths: about the sum of all errors. */
  ERROR("error (thousandths)"),
  TIME("time (ms)");

  final String title;

  Metric(String title) {
    this.title = title;
  }

  /**
   * A run that release 0.1.0 stored has no pulses. Only a device with error rates gives an error.
   */
  boolean isIn(Row row) {
    return row.ok()
        && (this != PULSES || row.pulses() != null)
        && (this != ERROR || row.fidelity() != null);
  }

  double of(Row row) {
    return switch (this) {
      case CX -> requireNonNull(row.cx());
      case DEPTH -> requireNonNull(row.depth());
      case PULSES -> requireNonNull(row.pulses());
      case ERROR ->
          1000 * Math.abs(Math.log(Math.max(requireNonNull(row.fidelity()), Double.MIN_NORMAL)));
      case TIME -> Math.max(1, 1000 * requireNonNull(row.seconds()));
    };
  }

  /** Adds one to both sides if either is zero, which would else decide a whole geometric mean. */
  double ratio(Row row, Row baseline) {
    int shift = of(row) == 0 || of(baseline) == 0 ? 1 : 0;
    return (of(row) + shift) / (of(baseline) + shift);
  }

  String format(Row row) {
    return isIn(row) ? Words.grouped(Math.round(of(row))) : "";
  }
}
