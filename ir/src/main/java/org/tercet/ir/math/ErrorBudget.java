package org.tercet.ir.math;

/**
 * What a compilation may drop in all: tiny angles, matrices next to the identity, the gap to a
 * special angle. An algorithm asks before each drop, and stays exact if it is refused.
 *
 * <p>The answers depend on the order of the questions. So a parallel search only proposes, and its
 * caller asks afterwards, in circuit order.
 */
@FunctionalInterface
public interface ErrorBudget {
  /** What one operation on doubles leaves behind. To drop it is to round, which is always free. */
  double ROUNDING = 2e-15;

  /** What a few matrix products leave behind: the most to drop for a one-wire gate less. */
  double NOISE = 5e-14;

  /** The most to drop for fewer entanglers: what a table with ten decimals has lost. */
  double COARSE = 1e-10;

  /** For a proposal, whose whole error is paid for when it is taken. */
  ErrorBudget UNLIMITED = distance -> true;

  /** Pays for moving the circuit this far in operator norm, or returns false. */
  boolean spend(double distance);

  /** Returns whether a quantity is noise that may be taken for 0, and if so pays for that. */
  default boolean drops(double quantity) {
    return Math.abs(quantity) <= NOISE && spend(Math.abs(quantity));
  }
}
