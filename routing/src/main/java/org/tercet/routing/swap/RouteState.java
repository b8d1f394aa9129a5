package org.tercet.routing.swap;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.math.Permutations;

/** Where a search stands: which wire is in which place, and which gates are done. */
final class RouteState {
  /** The {@link #partner} of a place that no gate has used, in a layout that is free. */
  static final int UNUSED = -2;

  /** The {@link #partner} of a place whose last gate cannot absorb a swap. */
  static final int NOBODY = -1;

  final int[] place;
  final int[] holder;

  /** For each place, the other place of its last gate. */
  final int[] partner;

  /** For each wire, the index of its first open gate in {@link Dependencies#gatesOn}. */
  final int[] head;

  /** A ring of bits for the gates from {@link #first} to {@link #limit}. */
  private final long[] done;

  int first;

  /** The price so far, less one for each gate of the circuit that is done. */
  double extraCx;

  long hash;
  @Nullable RouteStep lastStep;

  RouteState(int[] start, boolean freeLayout) {
    place = start.clone();
    holder = Permutations.inverse(start);
    partner = new int[start.length];
    Arrays.fill(partner, freeLayout ? UNUSED : NOBODY);
    head = new int[start.length];
    done = new long[Integer.highestOneBit(4 + start.length / 8)];
  }

  RouteState(RouteState other) {
    place = other.place.clone();
    holder = other.holder.clone();
    partner = other.partner.clone();
    head = other.head.clone();
    done = other.done.clone();
    first = other.first;
    extraCx = other.extraCx;
    hash = other.hash;
    lastStep = other.lastStep;
  }

  /** Returns the first gate that is too far ahead to be run. */
  int limit() {
    return (first & -64) + 64 * done.length;
  }

  boolean isDone(int gate) {
    return gate < first || (gate < limit() && (done[word(gate)] >>> gate & 1) != 0);
  }

  private int word(int gate) {
    return gate >>> 6 & done.length - 1;
  }

  /** Returns 0 before any gate, 1 where the swap merges with a CX, and otherwise 3. */
  int swapCost(int a, int b) {
    return partner[a] == UNUSED && partner[b] == UNUSED
        ? 0
        : partner[a] == b && partner[b] == a ? 1 : 3;
  }

  void swap(int a, int b, DistanceTable table) {
    int cost = swapCost(a, b);
    extraCx += cost * table.price(a, b);
    if (cost > 0) {
      partner[a] = NOBODY;
      partner[b] = NOBODY;
    }
    exchange(a, b);
  }

  /** Moves the wires and nothing else, so that a second call undoes it. */
  void exchange(int a, int b) {
    hash ^= exchangeKey(a, b);
    int wire = holder[a];
    holder[a] = holder[b];
    holder[b] = wire;
    place[holder[a]] = a;
    place[wire] = b;
  }

  /** Returns what an exchange does to the hash. */
  long exchangeKey(int a, int b) {
    return key(holder[a], a) ^ key(holder[a], b) ^ key(holder[b], a) ^ key(holder[b], b);
  }

  static long gateKey(int gate) {
    return key(-1, gate);
  }

  private static long key(int high, int low) {
    long mixed = (((long) high << 32) + low + 1) * 0x9E3779B97F4A7C15L;
    return (mixed ^ mixed >>> 31) * 0xBF58476D1CE4E5B9L;
  }

  void finish(int gate, Dependencies gates) {
    hash ^= gateKey(gate);
    done[word(gate)] |= 1L << gate;
    while ((done[word(first)] >>> first & 1) != 0) {
      done[word(first)] &= ~(1L << first);
      first++;
    }
    advance(gates.control[gate], gates);
    advance(gates.target[gate], gates);
  }

  private void advance(int wire, Dependencies gates) {
    while (head[wire] < gates.gatesOn[wire].length && isDone(gates.gatesOn[wire][head[wire]])) {
      head[wire]++;
    }
  }
}
