package org.tercet.passes;

import org.tercet.ir.Circuit;
import org.tercet.simulator.Verdict;

/** Lets a benchmark run the self-check apart from its compilation. */
public final class SelfChecks {
  private SelfChecks() {}

  /** Checks a compilation as the compiler would. */
  public static Verdict of(Circuit source, Compilation compiled) {
    return new SelfCheck(SelfCheck.DEFAULT_TOLERANCE, share -> {})
        .check(source, compiled.circuit(), compiled.passes())
        .verdict();
  }
}
