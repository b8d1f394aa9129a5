package org.tercet.passes.standard;

import java.util.List;
import org.tercet.ir.Circuit;
import org.tercet.ir.Gate;
import org.tercet.passes.Condition;
import org.tercet.passes.PassContext;
import org.tercet.synthesis.phase.PhasePolynomial;

final class WeylExpandPass extends StandardPass {
  WeylExpandPass() {
    super("weyl-expand", "Turns each diag into Weyl gadgets, by a fast ternary Fourier transform.");
  }

  @Override
  public List<Condition> establishes() {
    return List.of(Condition.NO_TABLES);
  }

  @Override
  public Circuit run(Circuit circuit, PassContext context) {
    return expand(
        circuit,
        op -> op.gate() == Gate.DIAG,
        diag -> PhasePolynomial.of(List.of(diag)).toGadgets());
  }
}
