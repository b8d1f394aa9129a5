package org.tercet.passes.standard;

import org.tercet.ir.Circuit;
import org.tercet.ir.Rewriter;
import org.tercet.passes.PassContext;

final class CxCancelPass extends StandardPass {
  CxCancelPass() {
    super(
        "cx-cancel",
        "Adds CX powers mod 3 through the gates they commute with, merges rotations and drops identities.");
  }

  @Override
  public Circuit run(Circuit circuit, PassContext context) {
    Peepholes rules = new Peepholes(circuit, context::mayDrop);
    return Rewriter.apply(circuit, rules::dropIdentity, rules::mergeWithEarlier);
  }
}
