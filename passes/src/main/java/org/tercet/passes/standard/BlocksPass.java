package org.tercet.passes.standard;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.tercet.ir.Circuit;
import org.tercet.ir.Operation;
import org.tercet.ir.internal.Fragment;
import org.tercet.passes.Condition;
import org.tercet.passes.Option;
import org.tercet.passes.PassContext;
import org.tercet.passes.Rewrite;
import org.tercet.synthesis.unitary.Block;
import org.tercet.synthesis.unitary.BlockResynthesis;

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
    List<Block> blocks = Block.all(circuit).stream().filter(b -> all || b.hasUnitary()).toList();
    List<Optional<Fragment>> shorter =
        BlockResynthesis.shorten(blocks, effort(context), context::mayDrop);
    if (shorter.stream().allMatch(Optional::isEmpty)) {
      return circuit;
    }
    Rewrite rewrite = context.rewrite(circuit);
    List<Operation> operations = circuit.operations();
    BitSet replaced = new BitSet();
    for (int place = 0, next = 0; place < operations.size(); place++) {
      if (next < blocks.size() && blocks.get(next).places().get(0) == place) {
        Block block = blocks.get(next);
        Fragment gates = shorter.get(next++).orElse(null);
        if (gates != null) {
          rewrite.replace(block.operations(), gates.operations(), gates.phase());
          block.places().forEach(replaced::set);
        }
      }
      if (!replaced.get(place)) {
        rewrite.keep(operations.get(place));
      }
    }
    return rewrite.build();
  }
}
