package org.tercet.passes;

/** What the compiler makes least first. The number of CX, and then their depth, break ties. */
public enum Objective {
  /** The number of CX gates. */
  CX,
  /** The number of layers of CX gates. */
  DEPTH,

  /** The number of pulses: one-wire gates that are not diagonal. */
  PULSES,

  /** The estimated error, on a device with error rates. */
  ERROR
}
