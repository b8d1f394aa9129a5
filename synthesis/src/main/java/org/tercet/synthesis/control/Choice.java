package org.tercet.synthesis.control;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Control;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.routing.Cost;
import org.tercet.routing.Device;
import org.tercet.routing.Routing;
import org.tercet.routing.Target;

/** Keeps the first of the cheapest candidates. */
final class Choice {
  private final Target target;
  private @Nullable Fragment best;
  private Cost least = Cost.UNBOUNDED;

  Choice(Target target) {
    this.target = target;
  }

  static List<Control> nearestFirst(List<Control> controls, int wire, Device device) {
    return controls.stream()
        .sorted(Comparator.comparingInt(control -> device.distance(wire, control.wire())))
        .toList();
  }

  /** Prices gates as if bridged, since a few detours may be worth what they cost. */
  static Cost price(List<Operation> gates, Target target) {
    Device device = target.device();
    List<Operation> routed = new ArrayList<>();
    for (Operation op : gates) {
      if ((op.isCx() || op.isCz()) && !device.areAdjacent(op.wire(0), op.wire(1))) {
        routed.addAll(Routing.bridge(op, device).operations());
      } else if (op.isEntangling()) {
        routed.add(op);
      }
    }
    return target.costModel().price(routed, device);
  }

  Choice offer(Fragment candidate) {
    Cost cost = price(candidate.operations(), target);
    if (cost.compareTo(least) < 0) {
      best = candidate;
      least = cost;
    }
    return this;
  }

  boolean isEmpty() {
    return best == null;
  }

  Fragment best() {
    return requireNonNull(best);
  }
}
