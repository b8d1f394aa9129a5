package org.tercet.passes.standard;

import java.util.List;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.passes.PassContext;
import org.tercet.synthesis.phase.HiddenLocality;

final class RecoverLocalityPass extends StandardPass {
  RecoverLocalityPass() {
    super(
        "recover-locality",
        "Turns a diag whose phases were wrapped mod 2π into the gadgets of its local terms, to within 1e-10.");
  }

  @Override
  public Circuit run(Circuit circuit, PassContext context) {
    return expand(
        circuit,
        op -> op.gate() == Gate.DIAG && op.isEntangling(),
        diag ->
            HiddenLocality.recover(diag, context::mayDrop)
                .orElseGet(() -> Fragment.of(List.of(diag))));
  }
}
