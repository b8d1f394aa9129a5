package org.tercet.routing.swap;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A way through a circuit, as a list that shares its beginning with others: exchanges of
 * neighbours, and then a gate.
 *
 * @param swaps pairs of places, in turn
 * @param swapsAfter whether the gate's own two wires are exchanged right after it
 */
record RouteStep(@Nullable RouteStep earlier, int[] swaps, int gate, boolean swapsAfter) {
  /** Returns the steps, the first one first. */
  List<RouteStep> steps() {
    List<RouteStep> steps = new ArrayList<>();
    for (RouteStep step = this; step != null; step = step.earlier) {
      steps.add(step);
    }
    return Lists.reverse(steps);
  }
}
