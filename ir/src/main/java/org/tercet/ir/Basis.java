package org.tercet.ir;

/**
 * The basis that an operation keeps on one of its wires. Two operations commute if they keep the
 * same one on every wire that they share.
 */
public enum Basis {
  /** The levels: the operation commutes with Z there, as a diagonal or a control does. */
  Z,
  /** The Fourier basis: the operation commutes with X there, as the target of a CX does. */
  X,
  /** Neither. */
  NONE,
  /** Every basis: the operation does not touch the wire. */
  ANY;

  /** Returns whether operations that keep these two bases pass each other on a wire. */
  public boolean commutesWith(Basis other) {
    return this == ANY || other == ANY || (this == other && this != NONE);
  }

  /** Returns the basis that two operations keep together. */
  public Basis and(Basis other) {
    return this == ANY ? other : other == ANY || other == this ? this : NONE;
  }
}
