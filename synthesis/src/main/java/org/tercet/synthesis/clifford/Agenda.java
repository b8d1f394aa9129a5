package org.tercet.synthesis.clifford;

import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * What a network has yet to do: the rotations that are pending, and the wires that are not
 * finished. Immutable.
 */
final class Agenda {
  /** The most pending rotations that are looked at, which keeps a step's cost bounded. */
  private static final int HORIZON = 160;

  private final Problem problem;
  private final BitSet done;

  /** The earliest pending rotations. */
  final int[] pending;

  /** For each of those, the length of the longest chain of pending rotations before it. */
  final int[] levels;

  /** The wires that moves may still use. They are connected. */
  final BitSet live;

  /** The wires of the last Clifford whose rows do not lie on a finished wire yet. */
  final BitSet owners;

  Agenda(Problem problem) {
    this(problem, new BitSet(), all(problem.wires), all(problem.wires));
  }

  private Agenda(Problem problem, BitSet done, BitSet live, BitSet owners) {
    this.problem = problem;
    this.done = done;
    this.live = live;
    this.owners = owners;
    pending = new int[Math.min(HORIZON, left())];
    levels = new int[pending.length];
    int first = first();
    for (int i = 0, row = first; i < pending.length; i++, row = done.nextClearBit(row + 1)) {
      pending[i] = row;
    }
    int[] chain = new int[pending.length == 0 ? 0 : pending[pending.length - 1] + 1 - first];
    for (int i = 0; i < pending.length; i++) {
      for (int earlier : problem.waitsFor[pending[i]]) {
        levels[i] = Math.max(levels[i], earlier < first ? 0 : chain[earlier - first]);
      }
      chain[pending[i] - first] = levels[i] + 1;
    }
  }

  private static BitSet all(int size) {
    BitSet all = new BitSet();
    all.set(0, size);
    return all;
  }

  /** Returns the first row that still matters. */
  int first() {
    return done.nextClearBit(0);
  }

  /** Returns the number of pending rotations. */
  int left() {
    return problem.rotations.size() - done.cardinality();
  }

  boolean isDone(int rotation) {
    return done.get(rotation);
  }

  /** Does each rotation that is ready and lies on one wire, and tells of them in order. */
  Agenda rotating(Rows rows, IntConsumer rotated) {
    BitSet now = done;
    for (int i = 0; i < pending.length; i++) {
      if (rows.weight(pending[i]) == 1 && isReady(pending[i], now)) {
        now = now.equals(done) ? (BitSet) done.clone() : now;
        now.set(pending[i]);
        rotated.accept(pending[i]);
      }
    }
    if (now.equals(done)) {
      return this;
    }
    Agenda next = new Agenda(problem, now, live, owners);
    return left() > HORIZON ? next.rotating(rows, rotated) : next;
  }

  private boolean isReady(int rotation, BitSet past) {
    for (int earlier : problem.waitsFor[rotation]) {
      if (!past.get(earlier)) {
        return false;
      }
    }
    return true;
  }

  /** Takes out a wire that holds all four rows of an owner. */
  Agenda finishing(int owner, int wire) {
    Agenda next = new Agenda(problem, done, (BitSet) live.clone(), (BitSet) owners.clone());
    next.live.clear(wire);
    next.owners.clear(owner);
    return next;
  }
}
