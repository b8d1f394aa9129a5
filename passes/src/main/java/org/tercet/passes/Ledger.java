package org.tercet.passes;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import org.tercet.ir.math.ErrorBudget;

/**
 * Keeps account of what one run of a pass drops, out of what the earlier ones have left.
 *
 * <p>No drop gets more than a fixed part of what is left. So the total is never passed, and a few
 * large drops cannot crowd out the many small ones that come later.
 */
final class Ledger implements ErrorBudget {
  /** Lets the first drops from the default total be {@link #COARSE}. */
  private static final double LARGEST_PART = 1.0 / 32;

  private final Thread owner = Thread.currentThread();
  private final double granted;
  private double spent;

  Ledger(double granted) {
    this.granted = granted;
  }

  /**
   * Returns what a compilation may drop. Half of the tolerance is left for rounding, and one above
   * the default adds nothing: it accepts more, but does not change the result.
   */
  static double total(double tolerance) {
    return Math.min(tolerance, SelfCheck.DEFAULT_TOLERANCE) / 2;
  }

  @Override
  public boolean spend(double distance) {
    checkArgument(distance >= 0, "a distance must be 0 or more, but got %s", distance);
    checkState(owner.equals(Thread.currentThread()), "only the pass's own thread may drop");
    if (distance <= ROUNDING) {
      return true;
    } else if (distance > LARGEST_PART * (granted - spent)) {
      return false;
    }
    spent += distance;
    return true;
  }

  /** Returns what is left, for passes that run inside this one. */
  double left() {
    checkState(owner.equals(Thread.currentThread()), "only the pass's own thread may run passes");
    return granted - spent;
  }

  /** Notes what those have dropped. */
  void charge(double distance) {
    spent += distance;
  }

  double spent() {
    return spent;
  }
}
