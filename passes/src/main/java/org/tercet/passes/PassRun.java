package org.tercet.passes;

import java.time.Duration;
import org.tercet.ir.Circuit;
import org.tercet.ir.GateCounts;

/** One finished run of one pass. */
public final class PassRun {
  private record Start(int number, int depth, Step.Single step, Settings settings, Circuit input) {}

  private final Start start;
  private final Circuit output;
  private final Duration time;
  private final Edits edits;
  private final double dropped;

  /** Makes a run that has only started. */
  PassRun(int number, int depth, Step.Single step, Settings settings, Circuit input) {
    this(new Start(number, depth, step, settings, input), input, Duration.ZERO, Edits.NONE, 0);
  }

  private PassRun(Start start, Circuit output, Duration time, Edits edits, double dropped) {
    this.start = start;
    this.output = output;
    this.time = time;
    this.edits = edits;
    this.dropped = dropped;
  }

  PassRun ended(Circuit result, Duration taken, Edits made, double spent) {
    return new PassRun(start, result, taken, made, spent);
  }

  /** Returns the number of stages and branches around the pass. */
  public int depth() {
    return start.depth;
  }

  Step.Single step() {
    return start.step;
  }

  /** Returns the run's position in the compilation, from 1. */
  public int number() {
    return start.number;
  }

  /** Returns the name of the pass. */
  public String name() {
    return start.step.pass().name();
  }

  /** Returns the circuit that the pass was given. */
  public Circuit input() {
    return start.input;
  }

  /** Returns the circuit that the pass made. */
  public Circuit output() {
    return output;
  }

  /** Counts the gates of the input. */
  public GateCounts before() {
    return start.input.counts();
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
    return start.settings;
  }

  /** Returns the pass's input as {@code .qt} text, under a comment with the options to rerun it. */
  String reproducer() {
    return "# tercet compile THIS-FILE --passes '"
        + start.step
        + "' "
        + start.settings.asOptions()
        + "\n"
        + start.input;
  }

  /** Returns, for example, "cx-cancel (pass 4)". */
  @Override
  public String toString() {
    return name() + " (pass " + start.number + ")";
  }
}
