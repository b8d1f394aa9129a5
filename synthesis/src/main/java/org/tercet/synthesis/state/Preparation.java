package org.tercet.synthesis.state;

import java.util.List;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;

/**
 * Gates that take |0…0⟩ to a state.
 *
 * @param price the CX that they will take at most, as far as can be told
 * @param hope the same, if each peel on two wires should take one CX
 * @param error their distance from the state
 */
public record Preparation(Fragment gates, int price, int hope, double error) {
  /** Returns the CX that some gates take on a device, each lowered and routed on its own. */
  public static int priceOf(List<Operation> gates, Device device) {
    return (int)
        gates.stream()
            .mapToDouble(op -> CostModel.fewestGates().estimate(op.gate(), device, op.wires()))
            .sum();
  }

  double likelyPrice() {
    return (price + hope) / 2.0;
  }

  /** Moves the gates from the wires 0, 1, … to those of an operation. */
  Preparation on(Operation op) {
    return new Preparation(gates.mapWires(op::wire), price, hope, error);
  }

  /** Returns these gates, and then others. Their errors are orthogonal. */
  Preparation then(Preparation later) {
    return new Preparation(
        Fragment.concat(List.of(gates, later.gates)),
        price + later.price,
        hope + later.hope,
        Math.hypot(error, later.error));
  }
}
