package org.tercet.passes.standard;

import java.util.List;
import org.tercet.ir.Circuit;
import org.tercet.ir.Regions;
import org.tercet.passes.Condition;
import org.tercet.passes.Option;
import org.tercet.passes.PassContext;
import org.tercet.synthesis.unitary.BlockResynthesis;
import org.tercet.synthesis.unitary.UnitarySynthesis;

final class BlocksPass extends SearchPass {
  private static final Option<Boolean> ALL =
      Option.ofBoolean("all", true, "whether to take every run, or only those with a two-wire u");

  BlocksPass() {
    super(
        "blocks", "Makes runs of gates on two wires anew, in at most six CX, where that saves CX.");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(EFFORT, ALL);
  }

  @Override
  public Circuit run(Circuit circuit, PassContext context) {
    boolean all = context.option(ALL);
    if (!all && Condition.NO_UNITARIES.holds(circuit, context.device())) {
      return circuit;
    }
    Regions blocks = Regions.blocks(circuit, 2, op -> !op.isSymbolic());
    return blocks.replaceAll(
        BlockResynthesis.shorten(
            blocks.list(),
            block -> all || block.operations().stream().anyMatch(UnitarySynthesis::isWide),
            context.device(),
            effort(context),
            context::mayDrop));
  }
}
