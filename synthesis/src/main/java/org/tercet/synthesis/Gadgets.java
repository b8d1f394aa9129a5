package org.tercet.synthesis;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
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
import org.tercet.routing.Device;
import org.tercet.routing.Target;
import org.tercet.routing.graph.SteinerTree;
import org.tercet.routing.search.Effort;
import org.tercet.synthesis.phase.GadgetSynthesis;
import org.tercet.synthesis.phase.Parity;
import org.tercet.synthesis.phase.PhasePolynomial;
import org.tercet.synthesis.weyl.CommutingSets;
import org.tercet.synthesis.weyl.Diagonalized;
import org.tercet.synthesis.weyl.JointDiagonalization;

/** Weyl gadgets: the rotations {@code gc} and {@code gs} about a string of X and Z powers. */
public final class Gadgets {
  /** How the parity of a gadget's wires is gathered on one of them. */
  public enum Shape {
    /** From each wire to the next. */
    LADDER,
    /** From each wire to the last. */
    FAN_IN,
    /** Along a Steiner tree of the device, or as a fan-in where all wires are coupled. */
    STEINER
  }

  private Gadgets() {}

  /**
   * Lowers gadgets on one string of N wires to rotations and 2(N − 1) CX, with four more for each
   * other wire of a Steiner tree.
   */
  public static Fragment synthesize(List<Operation> gadgets, Shape shape, Device device) {
    for (Operation op : gadgets) {
      checkArgument(op.gate().arguments() == Gate.Arguments.GADGET, "%s is no gadget", op.gate());
      checkArgument(
          Ints.max(op.wires()) < device.size(), "%s is not on the wires of device %s", op, device);
    }
    checkArgument(
        gadgets.stream().map(Operation::string).distinct().count() == 1,
        "the gadgets must share one string");
    Diagonalized term =
        gadgets.get(0).isDiagonal()
            ? new Diagonalized(List.of(), PhasePolynomial.of(gadgets))
            : Diagonalized.locally(gadgets);
    List<Operation> gates = new ArrayList<>();
    term.diagonal()
        .terms()
        .forEach(
            (parity, coefficient) ->
                GadgetSynthesis.append(parity, coefficient, tree(parity, shape, device), gates));
    return term.around(gates);
  }

  private static SteinerTree tree(Parity parity, Shape shape, Device device) {
    if (shape == Shape.LADDER) {
      return SteinerTree.chain(parity.wires());
    }
    return shape == Shape.FAN_IN || device.isComplete()
        ? SteinerTree.star(parity.wires())
        : SteinerTree.grow(device, parity.lastWire(), parity.wires());
  }

  /**
   * Turns each set of consecutive gadgets that commute into Z gadgets, between one Clifford circuit
   * and its inverse.
   */
  public static Circuit diagonalize(Circuit circuit, Target target) {
    Predicate<Operation> isGadget = op -> op.gate().arguments() == Gate.Arguments.GADGET;
    Effort each =
        Effort.of(target.sharedBy(circuit.operations().stream().filter(isGadget).count()));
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
                            set, target.device(), each.times(set.size())));
    return Regions.runs(circuit.widen(target.device().size()), isGadget)
        .replace(
            run ->
                Fragment.concat(
                    CommutingSets.of(run.operations()).stream()
                        .flatMap(set -> Components.of(set, Operation::wires).stream())
                        .map(diagonalize)
                        .toList()));
  }
}
