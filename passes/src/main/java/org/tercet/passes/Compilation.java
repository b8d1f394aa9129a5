package org.tercet.passes;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Circuit;
import org.tercet.passes.approximate.Approximation;
import org.tercet.routing.Fidelity;
import org.tercet.simulator.Verdict;

/** A compiled circuit, and how it came about. */
public final class Compilation {
  private final Circuit circuit;
  private final Pipeline pipeline;
  private final List<PassRun> passes;
  private final SelfCheck.@Nullable Proof proof;
  private final double approximationError;
  private final double digitsAllowance;
  private final @Nullable Fidelity fidelity;
  private final List<String> warnings;

  Compilation(
      Circuit circuit,
      Pipeline pipeline,
      List<PassRun> passes,
      SelfCheck.@Nullable Proof proof,
      Approximation approximation,
      @Nullable Fidelity fidelity,
      List<String> warnings) {
    this.fidelity = fidelity;
    this.circuit = circuit;
    this.pipeline = pipeline;
    this.passes = List.copyOf(passes);
    this.proof = proof;
    approximationError = approximation.bound();
    digitsAllowance = approximation.digits();
    this.warnings = List.copyOf(warnings);
  }

  /** Returns the result. */
  public Circuit circuit() {
    return circuit;
  }

  /** Returns the result's estimated fidelity, if the device has error rates and can run it. */
  public Optional<Fidelity> fidelity() {
    return Optional.ofNullable(fidelity);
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
    return Optional.ofNullable(proof).map(SelfCheck.Proof::verdict);
  }

  /**
   * Returns how far the result is from its source at most, in operator norm, if the check found a
   * bound. One past the tolerance leaves the verdict undecided.
   */
  public OptionalDouble errorBound() {
    return proof == null || Double.isInfinite(proof.bound())
        ? OptionalDouble.empty()
        : OptionalDouble.of(proof.bound());
  }

  /**
   * Returns the part of the {@link #errorBound} that was given up on purpose, for {@link
   * Compiler.Builder#approximate} or a matrix with few digits. It is known without a check.
   */
  public double approximationError() {
    return approximationError;
  }

  /**
   * Returns how far the source's matrices and states with few digits let the result be from it, in
   * all. That is added to the check's tolerance, and is 0 for an exact source.
   */
  public double digitsAllowance() {
    return digitsAllowance;
  }

  /**
   * Returns the steps of the check, for a later {@link Verification}. It has none if the circuits
   * could be compared whole, or not at all. Empty if checking was turned off.
   */
  public Optional<CheckRecord> record() {
    return Optional.ofNullable(proof).map(found -> new CheckRecord(found.claims(), 0));
  }

  /** Returns what the user should know, such as that their pipeline left gates off the device. */
  public List<String> warnings() {
    return warnings;
  }
}
