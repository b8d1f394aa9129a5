package org.tercet.passes.standard;

import org.tercet.ir.Circuit;
import org.tercet.ir.Gate;
import org.tercet.passes.LayoutMode;
import org.tercet.passes.PassContext;

final class ElideSwapsPass extends StandardPass {
  ElideSwapsPass() {
    super(
        "elide-swaps",
        "Turns swaps into a change of the output permutation, or with a fixed layout into fewer swaps at the end.");
  }

  @Override
  public Circuit run(Circuit circuit, PassContext context) {
    if (swaps(circuit) == 0) {
      return circuit;
    }
    Circuit moved = circuit.withoutSwaps();
    Circuit elided = context.layout() == LayoutMode.AUTO ? moved : moved.withFixedLayout();
    return swaps(elided) < swaps(circuit) ? elided : circuit;
  }

  private static long swaps(Circuit circuit) {
    return circuit.operations().stream().filter(op -> op.gate() == Gate.SWAP).count();
  }
}
