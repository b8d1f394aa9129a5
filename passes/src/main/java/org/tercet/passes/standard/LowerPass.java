package org.tercet.passes.standard;

import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.passes.PassContext;
import org.tercet.routing.linear.Bridges;
import org.tercet.synthesis.unitary.OneQutritSynthesis;

final class LowerPass extends StandardPass {
  LowerPass() {
    super("lower", "Turns swap, cz, linear and one-wire u into CX and one-wire gates.");
  }

  @Override
  public Circuit run(Circuit circuit, PassContext context) {
    return expand(circuit, LowerPass::isLowered, op -> lower(op, context));
  }

  private static boolean isLowered(Operation op) {
    return op.gate() == Gate.LINEAR
        || (op.gate() == Gate.U && op.arity() == 1)
        || op.decomposition().isPresent();
  }

  private static Fragment lower(Operation op, PassContext context) {
    return op.gate() == Gate.U
        ? OneQutritSynthesis.synthesize(op.matrix(), op.wire(0), context::mayDrop)
        : op.decomposition().orElseGet(() -> Fragment.of(Bridges.route(op, context.device())));
  }
}
