package org.tercet.passes.standard;

import java.util.List;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.passes.Condition;
import org.tercet.passes.LayoutMode;
import org.tercet.passes.PassContext;
import org.tercet.routing.Device;
import org.tercet.routing.linear.Bridges;
import org.tercet.routing.swap.SwapRouter;

final class RoutePass extends SearchPass {
  RoutePass() {
    super(
        "route",
        "Routes by swaps and bridges with lookahead, and chooses both permutations if the layout is auto.");
  }

  @Override
  public List<Condition> requires() {
    return RoutingPass.NEEDS;
  }

  @Override
  public List<Condition> establishes() {
    return List.of(Condition.FITS_DEVICE);
  }

  @Override
  public Circuit run(Circuit circuit, PassContext context) {
    if (Condition.FITS_DEVICE.holds(circuit, context.device())) {
      return circuit;
    }
    Device full = Device.full(circuit.qutrits());
    Circuit onlyCx =
        expand(
            circuit,
            op -> op.isEntangling() && !op.isCx(),
            op -> Fragment.of(op.isCz() ? Bridges.czByCx(op) : Bridges.route(op, full)));
    return SwapRouter.route(
            onlyCx,
            context.device(),
            context.layout() == LayoutMode.AUTO,
            context.cxToBeat().orElse(Integer.MAX_VALUE),
            effort(context))
        .orElseThrow(() -> context.refuse("an earlier branch is shorter"));
  }
}
