package org.tercet.simulator.diagram;

import java.util.List;
import java.util.Map;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.simulator.Verdict;
import org.tercet.simulator.proof.Criterion;
import org.tercet.simulator.proof.Miter;

/**
 * Multiplies the miter out as a decision diagram, which holds every column at once and bounds its
 * distance from the identity in operator norm. There are two ways to the diagram.
 *
 * <ul>
 *   <li>A {@link CaseSplit} suits controlled gates as they are lowered, however their wires are
 *       linked.
 *   <li>A {@link Lockstep} suits them after any resynthesis and routing, if they are linked as a
 *       chain or a small tree.
 * </ul>
 *
 * <p>If neither gets there, single inputs on which a controlled gate acts may still show a
 * difference.
 */
public final class DiagramCheck {
  public static final String METHOD = "decision diagrams";

  /** Sums and products recurse through the levels. */
  private static final int WIDEST = 1_024;

  private DiagramCheck() {}

  /** Returns whether a miter has what this method is for: controls or permutations. */
  public static boolean suits(Miter miter) {
    return miter.operations(Map.of()).stream()
        .anyMatch(op -> op.gate() == Gate.CTRL || op.gate() == Gate.PERMUTE);
  }

  /** Judges any miter. */
  public static Verdict judge(Miter given, Criterion criterion) {
    // The source goes first, where its zero wires can be followed and its states be made.
    boolean turned =
        coarseness(given.first().operations()) > coarseness(given.second().operations());
    Miter miter = turned ? new Miter(given.second(), given.first()) : given;
    List<Operation> all = miter.operations(Map.of());
    if (miter.wires().length > WIDEST
        || !all.stream().allMatch(GateDiagrams::accepts)
        || all.stream()
            .skip(miter.middle())
            .anyMatch(op -> op.gate() == Gate.STATE && op.arity() > 2)) {
      return Verdict.undecided(METHOD, "a gate has no diagram, or there are too many wires");
    }
    Criterion each = criterion.withBudget(criterion.budget() / miter.samples());
    return miter.sample(METHOD, criterion, values -> new Comparison(miter, values, each).judge());
  }

  /** Returns more for a source than for what it compiles to. */
  private static double coarseness(List<Operation> operations) {
    return operations.stream().mapToInt(Operation::arity).max().orElse(0)
        + 1.0 / (2 + operations.size());
  }
}
