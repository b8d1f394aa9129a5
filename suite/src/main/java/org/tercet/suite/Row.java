package org.tercet.suite;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.syntax.Words;

/**
 * One pipeline on one case, as the JSON report has it.
 *
 * @param topology what the cases on one curve of a plot share: a device's shape, or its name
 * @param input a digest of the circuit, the device's edges and the layout
 * @param key a digest of everything that decides the outcome
 */
record Row(
    String family,
    String name,
    @Nullable Integer qutrits,
    String device,
    String topology,
    String layout,
    String pipeline,
    Status status,
    @Nullable Integer cx,
    @Nullable Integer depth,
    @Nullable Integer pulses,
    @Nullable Double fidelity,
    @Nullable Double seconds,
    @Nullable Integer lowerBound,
    String detail,
    String input,
    String key) {
  private static final Pattern DIGEST = Pattern.compile("[0-9a-f]+");

  /** What the rows of one case share. */
  record CaseId(String family, String name, String device, String layout) {
    @Override
    public String toString() {
      return device.isEmpty() ? name : name + " on " + device;
    }
  }

  Row {
    checkArgument(
        Stream.of(family, name, device, topology, layout, pipeline, status, detail, input, key)
            .allMatch(Objects::nonNull),
        "a row lacks a field");
    checkArgument(DIGEST.matcher(key).matches(), "a row's key is not hexadecimal");
    checkArgument(
        status != Status.OK
            || Stream.<@Nullable Number>of(qutrits, cx, depth, seconds).allMatch(Row::isAmount),
        "a row is ok, but lacks its counts");
  }

  private static boolean isAmount(@Nullable Number number) {
    return number != null && number.doubleValue() >= 0 && Double.isFinite(number.doubleValue());
  }

  CaseId caseId() {
    return new CaseId(family, name, device, layout);
  }

  boolean ok() {
    return status == Status.OK;
  }

  Row with(Outcome outcome) {
    return new Row(
        family,
        name,
        qutrits,
        device,
        topology,
        layout,
        pipeline,
        outcome.status(),
        outcome.cx(),
        outcome.depth(),
        outcome.pulses(),
        outcome.fidelity(),
        outcome.seconds(),
        lowerBound,
        outcome.detail(),
        input,
        key);
  }

  /** Whether another try would end the same. A failure may be the machine's, so it never is. */
  boolean isSettled(double timeLimit) {
    return switch (status) {
      case OK -> requireNonNull(seconds) <= timeLimit;
      case OVERDUE -> seconds != null && seconds >= timeLimit;
      case WRONG, UNFIT, UNCHECKED -> true;
      case FAILED, UNREADABLE, MISSING -> false;
    };
  }

  /** Returns one line for a terminal. */
  String describe() {
    String result =
        ok()
            ? Metric.CX.format(this)
                + " CX, depth "
                + Metric.DEPTH.format(this)
                + (pulses == null ? "" : ", " + Words.count(pulses, "pulse"))
                + (fidelity == null ? "" : ", fidelity " + Text.fidelity(fidelity))
                + ", "
                + Metric.TIME.format(this)
                + " ms"
            : status.name() + (detail.isEmpty() ? "" : ": " + detail);
    return Words.printable(caseId() + ", " + pipeline + ": " + result);
  }
}
