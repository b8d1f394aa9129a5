package org.tercet.passes;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Circuit;
import org.tercet.simulator.Verdict;

/** A compiled circuit, and how it came about. */
public final class Compilation {
  private final Circuit circuit;
  private final Pipeline pipeline;
  private final List<PassRun> passes;
  private final @Nullable Verdict verdict;
  private final List<String> warnings;

  Compilation(
      Circuit circuit,
      Pipeline pipeline,
      List<PassRun> passes,
      @Nullable Verdict verdict,
      List<String> warnings) {
    this.circuit = circuit;
    this.pipeline = pipeline;
    this.passes = List.copyOf(passes);
    this.verdict = verdict;
    this.warnings = List.copyOf(warnings);
  }

  /** Returns the result. */
  public Circuit circuit() {
    return circuit;
  }

  /** Returns the pipeline that ran. */
  public Pipeline pipeline() {
    return pipeline;
  }

  /** Returns the runs that led from the source to the result, in order. */
  public List<PassRun> passes() {
    return passes;
  }

  /** Returns how the result was checked: equal or undecided. Empty if checking was turned off. */
  public Optional<Verdict> verdict() {
    return Optional.ofNullable(verdict);
  }

  /** Returns what the user should know, such as that their pipeline left gates off the device. */
  public List<String> warnings() {
    return warnings;
  }
}
