package org.tercet.simulator.proof;

/** A phase that depends on one parity, and is 0 where the parity is 0. */
record Term(Parity parity, Phase one, Phase two) {
  /** Returns the constant part of the phase at a value of the parity. */
  long turns(int value) {
    return value == 0 ? 0 : (value == 1 ? one : two).turns();
  }

  boolean isZero() {
    return one.equals(Phase.ZERO) && two.equals(Phase.ZERO);
  }

  /** Returns the most that parameters add. */
  double reach() {
    return Math.max(one.reach(), two.reach());
  }

  /** Returns a bound on the phase. */
  double size() {
    return Math.max(one.size(), two.size());
  }

  /** Returns the range of the constant part. */
  Range range() {
    double low = Math.min(0, Math.min(one.radians(), two.radians()));
    double high = Math.max(0, Math.max(one.radians(), two.radians()));
    return new Range(low, high, Parity.ZERO, Parity.ZERO, false);
  }
}
