package org.tercet.passes.standard;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.passes.Condition;
import org.tercet.passes.Option;
import org.tercet.passes.Pass;
import org.tercet.passes.PassContext;
import org.tercet.routing.Routing;
import org.tercet.synthesis.Cliffords;
import org.tercet.synthesis.Diagonals;
import org.tercet.synthesis.Gadgets;
import org.tercet.synthesis.Hardware;
import org.tercet.synthesis.Unitaries;

/** The passes that turn one kind of gate into simpler ones. */
final class LoweringPasses {
  private static final Option<Gadgets.Shape> SHAPE =
      Option.ofEnum(
          "shape",
          Gadgets.Shape.STEINER,
          "how the parity is gathered; where all wires are coupled, steiner is a fan-in");

  private static final Option<String> TRANSITIONS =
      Option.ofChoices(
          "transitions",
          "01+12",
          List.of("01+12", "01+02", "02+12", "01+02+12"),
          "the level pairs that the hardware drives");

  private static final String ANY = "any";

  private static final Option<String> DRIVEN =
      Option.ofChoices(
          "transitions",
          ANY,
          List.of(ANY, "01+12", "01+02", "02+12", "01+02+12"),
          "the level pairs that the hardware drives; with any, each one-wire gate is one pulse");

  static final Pass UNITARY_SYNTH =
      new StandardPass(
              "unitary-synth",
              "Turns each u on several wires, each controlled gate and each permute into CX, one-wire gates, diag and linear.",
              LoweringPasses::lowerUnitaries)
          .onlyWith(op -> Unitaries.needsLowering(op) || Cliffords.mayHide(op))
          .establishing(Condition.NO_UNITARIES);

  static final Pass SNAP_CLIFFORDS =
      new StandardPass(
              "snap-cliffords",
              "Writes runs of one-wire gates that are Cliffords with named gates, and makes special angles exact, to within 1e-10.",
              (circuit, context) -> Cliffords.snap(circuit, context.target()))
          .onlyWith(op -> !op.isClifford() && !op.isSymbolic() && !op.isFence());

  static final Pass WEYL_EXPAND =
      StandardPass.expanding(
              "weyl-expand",
              "Turns each diag into Weyl gadgets, by a fast ternary Fourier transform.",
              op -> op.gate() == Gate.DIAG,
              (diag, context) -> Diagonals.phasePolynomial(Fragment.of(diag)))
          .establishing(Condition.NO_TABLES);

  static final Pass RECOVER_LOCALITY =
      StandardPass.expanding(
          "recover-locality",
          "Turns a diag whose phases were wrapped mod 2π into the gadgets of its local terms, to within 1e-10.",
          op -> op.gate() == Gate.DIAG && op.isEntangling(),
          (diag, context) ->
              Diagonals.recoverLocality(diag, context.target()).orElse(Fragment.of(diag)));

  static final Pass DIAGONALIZE =
      new StandardPass(
              "diagonalize",
              "Turns each set of commuting gadgets into Z gadgets, between one Clifford circuit and its inverse.",
              (circuit, context) -> Gadgets.diagonalize(circuit, context.target()))
          .onlyWith(op -> isGadget(op) && !op.isDiagonal())
          .withOptions(Option.EFFORT);

  static final Pass GADGET_SYNTH =
      new StandardPass(
              "gadget-synth",
              "Turns a gadget on N wires into 2(N-1) CX and a rotation, with more CX where the device needs a detour.",
              LoweringPasses::lowerGadgets)
          .onlyWith(LoweringPasses::isGadget)
          .withOptions(SHAPE)
          .establishing(Condition.NO_GADGETS);

  static final Pass LOWER =
      StandardPass.expanding(
          "lower",
          "Turns swap, cz, ms, ls, linear and one-wire u into CX and one-wire gates.",
          op ->
              op.gate() == Gate.LINEAR
                  || (op.gate() == Gate.U && op.arity() == 1)
                  || op.decomposition().isPresent(),
          (op, context) ->
              op.gate() == Gate.U
                  ? Unitaries.synthesize(op.matrix(), op.wires(), context.target())
                  : op.decomposition().orElseGet(() -> Routing.bridge(op, context.device())));

  static final Pass TO_CZ =
      StandardPass.expanding(
          "to-cz",
          "Turns each CX into a CZ between Fourier gates.",
          Operation::isCx,
          (cx, context) ->
              Fragment.of(
                  Operation.of(Gate.H, cx.wire(1)),
                  Operation.of(cx.power() == 1 ? Gate.CZ : Gate.CZ2, cx.wires()),
                  Operation.of(Gate.HDG, cx.wire(1))));

  static final Pass PULSES =
      new StandardPass(
              "pulses",
              "Turns each run of one-wire gates into the fewest rx and ry on the driven level pairs, and rz.",
              (circuit, context) ->
                  Unitaries.toPulses(
                      circuit,
                      Splitter.on('+').splitToList(context.option(TRANSITIONS)),
                      context.target()))
          .withOptions(TRANSITIONS);

  static final Pass TO_MS = toIonGate(Gate.MS);

  static final Pass TO_LS = toIonGate(Gate.LS);

  static final Pass GATHER_PAIRS =
      new StandardPass(
          "gather-pairs",
          "Reorders commuting gates, so that those on one pair of wires stand together.",
          (circuit, context) -> Hardware.gatherPairs(circuit));

  static final Pass SAVE_PULSES =
      new StandardPass(
              "save-pulses",
              "Moves level exchanges through the entanglers, and picks their directions and powers, for few pulses.",
              (circuit, context) ->
                  Hardware.savePulses(
                      circuit,
                      context.option(DRIVEN).equals(ANY)
                          ? List.of()
                          : Splitter.on('+').splitToList(context.option(DRIVEN)),
                      context.target()))
          .withOptions(DRIVEN);

  private LoweringPasses() {}

  private static Pass toIonGate(Gate gate) {
    return new StandardPass(
            "to-" + gate,
            "Turns each run of gates on two wires into "
                + gate
                + " gates, at most one for each CX.",
            (circuit, context) -> Hardware.toIonGate(circuit, gate, context.target()))
        .withOptions(Option.EFFORT);
  }

  static boolean isGadget(Operation op) {
    return op.gate().arguments() == Gate.Arguments.GADGET;
  }

  private static Circuit lowerUnitaries(Circuit circuit, PassContext context) {
    try {
      return Unitaries.lowerAll(Cliffords.reveal(circuit, context.target()), context.target());
    } catch (InputException tooWide) {
      throw context.refuse(String.valueOf(tooWide.getMessage()));
    }
  }

  private static Circuit lowerGadgets(Circuit circuit, PassContext context) {
    Gadgets.Shape shape = context.option(SHAPE);
    return Regions.runs(circuit, LoweringPasses::isGadget)
        .split(LoweringPasses::byString)
        .replace(same -> Gadgets.synthesize(same.operations(), shape, context.device()));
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
}
