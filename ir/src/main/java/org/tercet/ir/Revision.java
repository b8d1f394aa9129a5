package org.tercet.ir;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.math.Periods;

/**
 * What one {@link Rewriter} changed: a circuit, and what stands for some parts of it. A check can
 * then compare each replacement on its own few wires, however wide the circuits are.
 *
 * <p>Edits that build on each other make one replacement, which also takes in whatever lies between
 * them. That is worked out on first use, in linear time.
 */
public final class Revision {
  /**
   * Operations, and what stands for them.
   *
   * @param start where they start in {@link Revision#before}
   */
  public record Replacement(int start, Fragment before, Fragment after) {}

  private record Alignment(Circuit before, List<Replacement> replacements) {}

  private final Circuit source;
  private final Circuit result;
  private final EditLog log;

  /** The id of each operation of the result. Those of the source are their indices. */
  private final int[] resultIds;

  private @Nullable Alignment alignment;

  Revision(Circuit source, Circuit result, EditLog log, int[] resultIds) {
    this.source = source.withoutRevisions();
    this.result = result.withoutRevisions();
    this.log = log;
    this.resultIds = resultIds;
  }

  /** Returns the circuit that was edited, in an order that keeps each replacement together. */
  public Circuit before() {
    return alignment().before;
  }

  /** Returns the replacements, in time order. */
  public List<Replacement> replacements() {
    return alignment().replacements;
  }

  /**
   * Returns whether each replacement was given as equal to what it replaced. If not, they are the
   * edits of rules, and one may rightly differ where another makes up for it.
   */
  public boolean isPromised() {
    return log.isPromised();
  }

  private synchronized Alignment alignment() {
    if (alignment == null) {
      alignment = align();
    }
    return alignment;
  }

  private Alignment align() {
    int[] oldGroups = new int[source.operations().size()];
    int[] newGroups = new int[resultIds.length];
    for (int id = 0; id < oldGroups.length; id++) {
      oldGroups[id] = log.group(id);
    }
    for (int i = 0; i < newGroups.length; i++) {
      newGroups[i] = log.group(resultIds[i]);
    }
    Precedence precedence = new Precedence(oldGroups.length);
    precedence.add(source, oldGroups);
    precedence.add(result, newGroups);
    int[] stepOfGroup = precedence.steps();
    // The step after the last takes the phases that go with no edit.
    int steps = precedence.stepCount() + 1;
    Sorted old = new Sorted(source, oldGroups, stepOfGroup, steps);
    Sorted made = new Sorted(result, newGroups, stepOfGroup, steps);
    Angle[] phases = new Angle[steps];
    Arrays.fill(phases, Angle.ZERO);
    for (EditLog.Phase phase : log.phases()) {
      int step = phase.id() < 0 ? steps - 1 : stepOfGroup[log.group(phase.id())];
      phases[step] = Periods.reducePhase(phases[step]).plus(phase.angle());
    }
    List<Replacement> replacements = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      if (!phases[step].isZero() || !old.step(step).equals(made.step(step))) {
        replacements.add(
            new Replacement(
                old.starts[step],
                Fragment.of(old.step(step)),
                new Fragment(made.step(step), phases[step])));
      }
    }
    return new Alignment(source.withOperations(old.operations), List.copyOf(replacements));
  }

  /** A circuit's operations, sorted by step and otherwise in their order. */
  private static final class Sorted {
    final int[] starts;
    final List<Operation> operations;

    Sorted(Circuit circuit, int[] groups, int[] stepOfGroup, int steps) {
      starts = new int[steps + 1];
      for (int group : groups) {
        starts[stepOfGroup[group] + 1]++;
      }
      for (int step = 0; step < steps; step++) {
        starts[step + 1] += starts[step];
      }
      int[] free = starts.clone();
      Operation[] sorted = new Operation[groups.length];
      for (int i = 0; i < groups.length; i++) {
        sorted[free[stepOfGroup[groups[i]]]++] = circuit.operations().get(i);
      }
      operations = List.of(sorted);
    }

    List<Operation> step(int step) {
      return operations.subList(starts[step], starts[step + 1]);
    }
  }
}
