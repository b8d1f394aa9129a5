package org.tercet.ir;

import java.util.ArrayList;
import java.util.List;
import org.tercet.ir.math.Components;
import org.tercet.ir.math.Permutations;

/**
 * Sorts the operations of a {@link Rewriter}, old and new, into groups: those that one rule or one
 * replacement touched, joined where a later one took up what an earlier one made.
 */
final class EditLog {
  private static final int NONE = -1;

  /** A phase, and an operation of the group that it goes with, or -1. */
  record Phase(int id, Angle angle) {}

  private final List<Phase> phases = new ArrayList<>();

  private boolean promised = true;

  private int[] leader;
  private int current = NONE;
  private int firstPhaseOfGroup;

  EditLog(int operations) {
    leader = Permutations.identity(operations);
  }

  void startGroup() {
    current = NONE;
    firstPhaseOfGroup = phases.size();
  }

  void replaced(int[] old, int[] added, boolean equal) {
    if (current == NONE) {
      current = old[0];
      for (int i = firstPhaseOfGroup; i < phases.size(); i++) {
        phases.set(i, new Phase(current, phases.get(i).angle));
      }
    }
    for (int id : old) {
      leader[group(id)] = group(current);
    }
    promised &= equal;
    for (int id : added) {
      leader = Chains.grown(leader, id + 1);
      leader[id] = current;
    }
  }

  void addPhase(Angle angle) {
    if (!angle.isZero()) {
      phases.add(new Phase(current, angle));
    }
  }

  /** Returns one operation of an operation's group, the same for all of it. */
  int group(int id) {
    return Components.root(leader, id);
  }

  List<Phase> phases() {
    return phases;
  }

  boolean isPromised() {
    return promised && phases.stream().allMatch(phase -> phase.id != NONE);
  }
}
