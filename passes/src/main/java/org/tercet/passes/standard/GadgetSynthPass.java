package org.tercet.passes.standard;

import java.util.ArrayList;
import java.util.List;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.passes.Condition;
import org.tercet.passes.Option;
import org.tercet.passes.PassContext;
import org.tercet.routing.Device;
import org.tercet.routing.graph.SteinerTree;
import org.tercet.synthesis.phase.GadgetSynthesis;
import org.tercet.synthesis.phase.Parity;
import org.tercet.synthesis.phase.PhasePolynomial;
import org.tercet.synthesis.weyl.Diagonalized;

final class GadgetSynthPass extends StandardPass {
  enum Shape {
    LADDER,
    FAN_IN,
    STEINER
  }

  private static final Option<Shape> SHAPE =
      Option.ofEnum(
          "shape",
          Shape.STEINER,
          "how the parity is gathered; where all wires are coupled, steiner is a fan-in");

  GadgetSynthPass() {
    super(
        "gadget-synth",
        "Turns a gadget on N wires into 2(N-1) CX and a rotation, with more CX where the device needs a detour.");
  }

  static boolean isZGadget(Operation op) {
    return op.gate().arguments() == Gate.Arguments.GADGET && op.isDiagonal();
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SHAPE);
  }

  @Override
  public List<Condition> establishes() {
    return List.of(Condition.NO_GADGETS);
  }

  @Override
  public Circuit run(Circuit circuit, PassContext context) {
    Shape shape = context.option(SHAPE);
    return Regions.runs(circuit, op -> op.gate().arguments() == Gate.Arguments.GADGET)
        .split(GadgetSynthPass::byString)
        .replace(same -> synthesize(same.operations(), shape, context.device()));
  }

  /** The two gadgets of one string share their CX gates. */
  private static List<List<Operation>> byString(Fragment run) {
    List<List<Operation>> parts = new ArrayList<>();
    List<Operation> gadgets = run.operations();
    for (int start = 0, end = 1; start < gadgets.size(); start = end++) {
      while (end < gadgets.size()
          && gadgets.get(end).string().equals(gadgets.get(start).string())) {
        end++;
      }
      parts.add(gadgets.subList(start, end));
    }
    return parts;
  }

  private static Fragment synthesize(List<Operation> same, Shape shape, Device device) {
    Diagonalized term =
        same.get(0).isDiagonal()
            ? new Diagonalized(List.of(), PhasePolynomial.of(same))
            : Diagonalized.locally(same);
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
}
