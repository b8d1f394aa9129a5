package org.tercet.passes.standard;

import java.util.List;
import java.util.stream.Stream;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.passes.PassContext;
import org.tercet.synthesis.phase.GrayMerge;
import org.tercet.synthesis.phase.PhasePolynomial;

final class GrayMergePass extends StandardPass {
  GrayMergePass() {
    super(
        "gray-merge",
        "Merges commuting Z gadgets by parity and puts them in Gray order, in a smaller basis where that saves CX.");
  }

  @Override
  public Circuit run(Circuit circuit, PassContext context) {
    if (circuit.operations().stream().noneMatch(GadgetSynthPass::isZGadget)) {
      return circuit;
    }
    // One-wire diagonals take part, so that they do not cut a run of gadgets in two.
    return Regions.runs(
            circuit, op -> GadgetSynthPass.isZGadget(op) || (op.isDiagonal() && op.arity() == 1))
        .replace(run -> merge(run.operations()));
  }

  private static Fragment merge(List<Operation> run) {
    Fragment merged =
        GrayMerge.arrange(
            PhasePolynomial.of(run.stream().filter(GadgetSynthPass::isZGadget).toList()));
    Stream<Operation> others = run.stream().filter(op -> !GadgetSynthPass.isZGadget(op));
    return new Fragment(
        Stream.concat(others, merged.operations().stream()).toList(), merged.phase());
  }
}
