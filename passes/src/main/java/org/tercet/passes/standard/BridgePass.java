package org.tercet.passes.standard;

import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.passes.PassContext;
import org.tercet.routing.linear.Bridges;

final class BridgePass extends RoutingPass {
  BridgePass() {
    super(
        "bridge",
        "Routes each gate on its own: a CX at distance d becomes 4(d-1) CX, and no wire moves.");
  }

  @Override
  public Circuit run(Circuit circuit, PassContext context) {
    return expand(
        circuit, Operation::isEntangling, op -> Fragment.of(Bridges.route(op, context.device())));
  }
}
