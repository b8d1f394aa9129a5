package org.tercet.routing;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import java.util.Optional;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.routing.linear.Bridges;
import org.tercet.routing.schedule.Scheduler;
import org.tercet.routing.search.Effort;
import org.tercet.routing.swap.Placement;
import org.tercet.routing.swap.SwapRouter;

/** Fits circuits to a device. A circuit with fewer wires than the device comes back widened. */
public final class Routing {
  private Routing() {}

  /**
   * Puts a linear gate or a CZ on the device's edges, and moves no wire: a CX at a distance d above
   * 1 takes 4(d − 1) CX. Any other gate stays as it is.
   */
  public static Fragment bridge(Operation gate, Device device) {
    checkArgument(
        Ints.max(gate.wires()) < device.size(),
        "%s is not on the wires of device %s",
        gate,
        device);
    return Fragment.of(Bridges.route(gate, device));
  }

  /**
   * Moves wires that share gates close together, if the layout is free: by annealing, and by a
   * search for places at which no gate needs routing.
   */
  public static Circuit place(Circuit circuit, Target target) {
    Device device = target.device();
    Circuit wide = circuit.widen(device.size());
    return target.hasFreeLayout() && (!device.isComplete() || device.hasErrors())
        ? Placement.place(wide, device, Effort.of(target))
        : wide;
  }

  /**
   * Routes by swaps and bridges, with a beam search. The gates on several wires must be linear, or
   * CZ.
   */
  public static Circuit route(Circuit circuit, Target target) {
    return route(circuit, target, Integer.MAX_VALUE).orElseThrow();
  }

  /** Does the same, but gives up early if the result would have no fewer CX than a known one. */
  public static Optional<Circuit> route(Circuit circuit, Target target, int cxToBeat) {
    Device device = target.device();
    Device full = Device.full(device.size());
    Circuit onlyCx =
        Regions.expand(
            circuit.widen(device.size()).withLogicalZeros(),
            op -> (op.isEntangling() && !op.isCx()) || op.gate() == Gate.STATE,
            op -> {
              checkArgument(op.isCz() || op.isLinear(), "%s must be lowered first", op.gate());
              return op.isCz() ? op.decomposition().orElseThrow() : bridge(op, full);
            });
    return SwapRouter.route(onlyCx, device, target.hasFreeLayout(), cxToBeat, Effort.of(target))
        .map(routed -> routed.withLogicalZeros(circuit.logicalZeros()));
  }

  /** Reorders commuting gates to lower the depth, in O(n log n). */
  public static Circuit schedule(Circuit circuit, Target target) {
    return Scheduler.schedule(
        circuit.widen(target.device().size()), target.device(), target.costModel());
  }
}
