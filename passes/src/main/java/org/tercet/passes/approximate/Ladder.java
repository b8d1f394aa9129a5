package org.tercet.passes.approximate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** Asks for offers at falling distances, to learn what each amount of error buys. */
final class Ladder {
  /** An offer this near is exact: the passes find it by themselves. */
  static final double EXACT = 1e-11;

  /** The next rung is at least this far below the last offer, or it would give that one again. */
  private static final double STEP = 0.8;

  private Ladder() {}

  /** Takes at most so many rungs, evenly spread on a logarithmic scale. */
  static List<Offer> descend(
      double top, double bottom, int rungs, DoubleFunction<List<Offer>> offersWithin) {
    List<Offer> found = new ArrayList<>();
    double slack = top;
    for (int left = rungs - 1; left >= 0 && slack > EXACT; left--) {
      double most = slack;
      List<Offer> offers = offersWithin.apply(most);
      found.addAll(offers);
      double reached = offers.stream().mapToDouble(Offer::error).max().orElse(0);
      double even = slack * StrictMath.pow(Math.min(1, bottom / slack), 1.0 / Math.max(1, left));
      slack = Math.min(STEP * Math.min(most, reached), even);
    }
    return found;
  }
}
