package org.tercet.simulator.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** Steps that are to be taken in any order that keeps theirs on each wire. They go by number. */
final class Agenda {
  private final List<Step> steps;
  private final List<Deque<Integer>> waiting = new ArrayList<>();
  private final BitSet taken = new BitSet();
  private int first;

  Agenda(List<Step> steps, int wires) {
    this.steps = steps;
    for (int wire = 0; wire < wires; wire++) {
      waiting.add(new ArrayDeque<>());
    }
    for (int step = 0; step < steps.size(); step++) {
      for (int wire : steps.get(step).wires()) {
        waiting.get(wire).add(step);
      }
    }
  }

  Step get(int step) {
    return steps.get(step);
  }

  /** Returns the first step that is left, or −1. */
  int first() {
    return first < steps.size() ? first : -1;
  }

  /** Returns the first step that is left on a wire, or −1. */
  int firstOn(int wire) {
    return Objects.requireNonNullElse(waiting.get(wire).peek(), -1);
  }

  /** Returns a step that can be taken now: this one, or one that it waits for. */
  int towards(int step) {
    int ready = step;
    int[] wires = steps.get(step).wires();
    for (int i = 0; i < wires.length; i++) {
      if (firstOn(wires[i]) != ready) {
        ready = firstOn(wires[i]);
        wires = steps.get(ready).wires();
        i = -1;
      }
    }
    return ready;
  }

  boolean isReady(int step) {
    for (int wire : steps.get(step).wires()) {
      if (firstOn(wire) != step) {
        return false;
      }
    }
    return true;
  }

  void take(int step) {
    for (int wire : steps.get(step).wires()) {
      waiting.get(wire).remove();
    }
    taken.set(step);
    first = taken.nextClearBit(first);
  }
}
