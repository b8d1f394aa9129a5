package org.tercet.passes.standard;

import org.tercet.ir.Circuit;
import org.tercet.passes.PassContext;
import org.tercet.synthesis.unitary.Fusion;

final class FusePass extends StandardPass {
  FusePass() {
    super(
        "fuse",
        "Shortens runs of one-wire gates, also across the gates they commute with, and gathers x12.");
  }

  @Override
  public Circuit run(Circuit circuit, PassContext context) {
    return Fusion.fuse(circuit, context::mayDrop);
  }
}
