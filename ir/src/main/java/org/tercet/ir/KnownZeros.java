package org.tercet.ir;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Follows which wires are sure to hold |0⟩ as a circuit runs: its {@link Circuit#zeros}, until a
 * gate may change their level. Mutable, and for one thread.
 *
 * <p>What replaces a region need equal it only where the wires that are zero at its start hold |0⟩.
 */
public final class KnownZeros {
  private final BitSet zero = new BitSet();

  private KnownZeros() {}

  /** Starts before a circuit's first operation. */
  public static KnownZeros atStartOf(Circuit circuit) {
    KnownZeros known = new KnownZeros();
    Arrays.stream(circuit.zeros()).forEach(known.zero::set);
    return known;
  }

  /** Returns whether a wire holds |0⟩ now. */
  public boolean contains(int wire) {
    return zero.get(wire);
  }

  /** Returns the wires that hold |0⟩ now, ascending. */
  public int[] wires() {
    return zero.stream().toArray();
  }

  /** Moves past an operation. */
  public void pass(Operation op) {
    for (int i = 0; i < op.arity(); i++) {
      if (!op.isFence() && op.basisAt(i) != Basis.Z) {
        zero.clear(op.wire(i));
      }
    }
  }
}
