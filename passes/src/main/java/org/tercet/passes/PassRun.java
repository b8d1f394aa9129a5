package org.tercet.passes;

import java.time.Duration;
import org.tercet.ir.Circuit;
import org.tercet.ir.GateCounts;

/** One finished run of one pass. */
public final class PassRun {
  private final int number;
  private final Step.Single step;
  private final Settings settings;
  private final Circuit input;
  private final Circuit output;
  private final Duration time;
  private final Edits edits;
  private final double dropped;

  PassRun(
      int number,
      Step.Single step,
      Settings settings,
      Circuit input,
      Circuit output,
      Duration time,
      Edits edits,
      double dropped) {
    this.dropped = dropped;
    this.edits = edits;
    this.number = number;
    this.step = step;
    this.settings = settings;
    this.input = input;
    this.output = output;
    this.time = time;
  }

  /** Returns the run's position in the compilation, from 1. */
  public int number() {
    return number;
  }

  /** Returns the name of the pass. */
  public String name() {
    return step.pass().name();
  }

  /** Returns the circuit that the pass was given. */
  public Circuit input() {
    return input;
  }

  /** Returns the circuit that the pass made. */
  public Circuit output() {
    return output;
  }

  /** Counts the gates of the input. */
  public GateCounts before() {
    return input.counts();
  }

  /** Counts the gates of the output. */
  public GateCounts after() {
    return output.counts();
  }

  /** Returns how long the pass took. */
  public Duration time() {
    return time;
  }

  Edits edits() {
    return edits;
  }

  /** Returns what the pass took from the error budget. */
  double dropped() {
    return dropped;
  }

  Settings settings() {
    return settings;
  }

  /** Returns the pass's input as {@code .qt} text, under a comment with the options to rerun it. */
  String reproducer() {
    return "# tercet compile THIS-FILE --passes '"
        + step
        + "' "
        + settings.asOptions()
        + "\n"
        + input;
  }

  /** Returns, for example, "cx-cancel (pass 4)". */
  @Override
  public String toString() {
    return name() + " (pass " + number + ")";
  }
}
