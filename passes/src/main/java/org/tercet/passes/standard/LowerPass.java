package org.tercet.passes.standard;

import java.util.EnumSet;
import java.util.Set;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.passes.PassContext;
import org.tercet.routing.linear.Bridges;
import org.tercet.synthesis.unitary.OneQutritSynthesis;

final class LowerPass extends StandardPass {
  private static final Set<Gate> LOWERED = EnumSet.of(Gate.SWAP, Gate.CZ, Gate.CZ2, Gate.LINEAR);

  LowerPass() {
    super("lower", "Turns swap, cz, linear and one-wire u into CX and one-wire gates.");
  }

  @Override
  public Circuit run(Circuit circuit, PassContext context) {
    return expand(
        circuit,
        op -> LOWERED.contains(op.gate()) || (op.gate() == Gate.U && op.arity() == 1),
        op -> lower(op, context));
  }

  private static Fragment lower(Operation op, PassContext context) {

    return switch (op.gate()) {
      case SWAP -> Fragment.of(Bridges.swap(op.wire(0), op.wire(1)));
      case CZ, CZ2 -> Fragment.of(Bridges.czByCx(op));
      case U -> OneQutritSynthesis.synthesize(op.matrix(), op.wire(0), context::mayDrop);
      default -> Fragment.of(Bridges.route(op, context.device()));
    };
  }
}
