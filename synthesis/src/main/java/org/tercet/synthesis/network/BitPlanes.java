package org.tercet.synthesis.network;

import java.util.List;
import org.tercet.ir.z3.Z3Vector;

/**
 * Vectors over Z3, stored by wire: for each wire, one bit plane of the vectors that have a 1 there
 * and one of those that have a 2. A CX then changes 64 vectors in a few word operations.
 */
final class BitPlanes {
  private final int words;
  private final long[] bits;

  BitPlanes(List<Z3Vector> vectors, int wires) {
    words = (vectors.size() + 63) / 64;
    bits = new long[2 * words * wires];
    for (int index = 0; index < vectors.size(); index++) {
      Z3Vector vector = vectors.get(index);
      for (int wire = vector.nextNonzero(0); wire >= 0; wire = vector.nextNonzero(wire + 1)) {
        bits[2 * (wire * words + index / 64) + vector.get(wire) - 1] |= 1L << index;
      }
    }
  }

  BitPlanes(BitPlanes other) {
    words = other.words;
    bits = other.bits.clone();
  }

  int words() {
    return words;
  }

  long ones(int wire, int word) {
    return bits[2 * (wire * words + word)];
  }

  long twos(int wire, int word) {
    return bits[2 * (wire * words + word) + 1];
  }

  long nonzero(int wire, int word) {
    return ones(wire, word) | twos(wire, word);
  }

  int get(int index, int wire) {
    return (int)
        ((ones(wire, index / 64) >>> index & 1) + 2 * (twos(wire, index / 64) >>> index & 1));
  }

  /** Returns the vectors that gain an entry at {@code to} when ±{@code from} is added there. */
  long filled(int from, int to, int word) {
    return nonzero(from, word) & ~nonzero(to, word);
  }

  /** Returns the vectors that lose their entry at {@code to}. */
  long cancelled(int from, int to, boolean subtract, int word) {
    return subtract
        ? (ones(from, word) & ones(to, word)) | (twos(from, word) & twos(to, word))
        : (ones(from, word) & twos(to, word)) | (twos(from, word) & ones(to, word));
  }

  /** Adds every vector's entry at one wire to its entry at another, or subtracts it. */
  void add(int from, int to, boolean subtract) {
    for (int word = 0; word < words; word++) {
      long ones = subtract ? twos(from, word) : ones(from, word);
      long twos = subtract ? ones(from, word) : twos(from, word);
      int at = 2 * (to * words + word);
      long mixed = (bits[at] | twos) ^ (bits[at + 1] | ones);
      long sumOnes = (bits[at + 1] | twos) ^ mixed;
      bits[at + 1] = (bits[at] | ones) ^ mixed;
      bits[at] = sumOnes;
    }
  }

  void clear(int index, int wire) {
    int at = 2 * (wire * words + index / 64);
    bits[at] &= ~(1L << index);
    bits[at + 1] &= ~(1L << index);
  }
}
