package org.tercet.synthesis.fit;

import java.util.List;

/**
 * The shape of a circuit: a one-wire gate on each wire, and then for each pair an entangler and a
 * one-wire gate on both of its wires. The places of those one-wire gates are its slots.
 *
 * <p>A diagonal gate passes the next entangler, so only the last slot on a wire turns that way.
 * That leaves twelve parameters for each pair, of which none is redundant.
 */
final class Template {
  final Entangler entangler;
  final int wires;
  final List<int[]> pairs;
  private final int[] lastSlots;

  Template(Entangler entangler, int wires, List<int[]> pairs) {
    this.entangler = entangler;
    this.wires = wires;
    this.pairs = pairs;
    lastSlots = new int[wires];
    for (int slot = 0; slot < slots(); slot++) {
      lastSlots[wire(slot)] = slot;
    }
  }

  int slots() {
    return wires + 2 * pairs.size();
  }

  int wire(int slot) {
    return slot < wires ? slot : pairs.get((slot - wires) / 2)[(slot - wires) % 2];
  }

  /** Returns the index of the entangler that comes just before a slot, or -1 if none does. */
  int gateBefore(int slot) {
    return slot < wires || (slot - wires) % 2 == 1 ? -1 : (slot - wires) / 2;
  }

  int lastSlot(int wire) {
    return lastSlots[wire];
  }

  /** Returns in how many of the {@link Generators} a slot turns. */
  int directions(int slot) {
    return lastSlots[wire(slot)] == slot ? Generators.ALL : Generators.OFF_DIAGONAL;
  }

  int parameters() {
    return Generators.ALL * wires + entangler.parameters() * pairs.size();
  }
}
