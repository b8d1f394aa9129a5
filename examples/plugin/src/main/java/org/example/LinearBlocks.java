package org.example;

import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.passes.Pass;
import org.tercet.passes.PassContext;
import org.tercet.routing.Target;
import org.tercet.synthesis.LinearMaps;

/** Searches for a new circuit for the map of each linear block, and keeps the cheaper. */
public final class LinearBlocks implements Pass {
  @Override
  public String name() {
    return "linear-blocks";
  }

  @Override
  public String description() {
    return "Makes each largest block of linear gates anew.";
  }

  @Override
  public Circuit run(Circuit circuit, PassContext context) {
    Regions blocks = Regions.largest(circuit, Operation::isLinear);
    Target target = context.target().sharedBy(blocks.list().size());
    return blocks.replace(
        block -> {
          Fragment made = LinearMaps.search(block.map(), block.wires(), target);
          return Fragment.of(
              target.costModel().cheaper(block.operations(), made.operations(), target.device()));
        });
  }
}
