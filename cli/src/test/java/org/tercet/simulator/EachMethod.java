package org.tercet.simulator;

import java.util.List;
import org.tercet.ir.Circuit;
import org.tercet.simulator.proof.Criterion;
import org.tercet.simulator.proof.Miter;

/** Asks every method of the checker, where a real check stops at the first that decides. */
public final class EachMethod {
  private EachMethod() {}

  /** Takes two circuits of one width. No method is asked if a stray wire settles the matter. */
  public static List<Verdict> judge(Circuit a, Circuit b) {
    Miter miter = new Miter(a, b);
    return Equivalence.ATTEMPTS.stream()
        .filter(attempt -> miter.stray().isEmpty())
        .map(attempt -> attempt.method().judge(miter, new Criterion(1e-8, false, 1e8)))
        .toList();
  }
}
