package org.tercet.simulator;

import org.tercet.ir.math.Trits;

/** Reads some wires of a state. */
final class Sampler {
  private Sampler() {}

  /** Writes an index as so many ternary digits. */
  static String label(int index, int digits) {
    StringBuilder label = new StringBuilder(digits);
    for (int digit : Trits.digits(index, digits)) {
      label.append(digit);
    }
    return label.toString();
  }
}
