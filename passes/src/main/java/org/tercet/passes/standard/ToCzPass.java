package org.tercet.passes.standard;

import java.util.List;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.passes.PassContext;

final class ToCzPass extends StandardPass {
  ToCzPass() {
    super("to-cz", "Turns each CX into a CZ between Fourier gates.");
  }

  @Override
  public Circuit run(Circuit circuit, PassContext context) {
    return expand(
        circuit,
        Operation::isCx,
        cx ->
            Fragment.of(
                List.of(
                    Operation.of(Gate.H, cx.wire(1)),
                    Operation.of(cx.power() == 1 ? Gate.CZ : Gate.CZ2, cx.wires()),
                    Operation.of(Gate.HDG, cx.wire(1)))));
  }
}
