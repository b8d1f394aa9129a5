package org.tercet.passes.standard;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.ir.math.Components;
import org.tercet.passes.PassContext;
import org.tercet.routing.search.Effort;
import org.tercet.synthesis.weyl.CommutingSets;
import org.tercet.synthesis.weyl.JointDiagonalization;

final class DiagonalizePass extends SearchPass {
  DiagonalizePass() {
    super(
        "diagonalize",
        "Turns each set of commuting gadgets into Z gadgets, between one Clifford circuit and its inverse.");
  }

  @Override
  public Circuit run(Circuit circuit, PassContext context) {
    Predicate<Operation> isGadget = op -> op.gate().arguments() == Gate.Arguments.GADGET;
    if (circuit.operations().stream().filter(isGadget).allMatch(Operation::isDiagonal)) {
      return circuit;
    }
    Effort each =
        effort(context).times(1.0 / circuit.operations().stream().filter(isGadget).count());
    // The steps of a product formula repeat their sets.
    Map<List<Operation>, Fragment> known = new HashMap<>();
    Function<List<Operation>, Fragment> diagonalize =
        set ->
            set.stream().allMatch(Operation::isDiagonal)
                ? Fragment.of(set)
                : known.computeIfAbsent(
                    set,
                    unused ->
                        JointDiagonalization.synthesize(
                            set, context.device(), each.times(set.size())));
    return Regions.runs(circuit, isGadget)
        .replace(
            run ->
                Fragment.concat(
                    CommutingSets.of(run.operations()).stream()
                        .flatMap(set -> Components.of(set, Operation::wires).stream())
                        .map(diagonalize)
                        .toList()));
  }
}
