package org.tercet.passes.standard;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.passes.Condition;
import org.tercet.passes.Option;
import org.tercet.passes.Pass;
import org.tercet.passes.PassContext;
import org.tercet.routing.Device;
import org.tercet.routing.Routing;
import org.tercet.synthesis.Cliffords;
import org.tercet.synthesis.Diagonals;
import org.tercet.synthesis.States;
import org.tercet.synthesis.Unitaries;

/** The passes that make a circuit cheaper. */
final class ShorteningPasses {
  private static final Option<Boolean> ROUTED =
      Option.ofBoolean(
          "routed", true, "whether to keep to the device's edges, or leave that to a later pass");

  private static final Option<Boolean> ALL =
      Option.ofBoolean(
          "all", true, "whether to take every run, or only those with a u on several wires");

  static final Pass CX_CANCEL =
      new StandardPass(
          "cx-cancel",
          "Adds CX powers mod 3 through the gates they commute with, merges rotations and drops identities.",
          Peepholes::apply);

  static final Pass FOLD_ZEROS =
      new StandardPass(
              "fold-zeros",
              "Replaces each gate by what it does on the wires that zero leaves in a known state.",
              (circuit, context) -> States.foldZeros(circuit, context.target()))
          .onlyIf((circuit, context) -> circuit.zeros().length > 0);

  static final Pass REFIT_ZEROS =
      new StandardPass(
              "refit-zeros",
              "Makes blocks that start on zero wires anew, as states or isometries, where that saves CX.",
              (circuit, context) -> States.refitZeros(circuit, context.target()))
          .onlyIf((circuit, context) -> circuit.zeros().length > 0)
          .withOptions(Option.EFFORT);

  static final Pass GRAY_MERGE =
      new StandardPass(
              "gray-merge",
              "Merges commuting Z gadgets by parity and puts them in Gray order, in a smaller basis where that saves CX.",
              // One-wire diagonals take part, so that they do not cut a run of gadgets in two.
              (circuit, context) ->
                  Regions.runs(circuit, op -> isZGadget(op) || (op.isDiagonal() && op.arity() == 1))
                      .replace(ShorteningPasses::grayMerge))
          .onlyWith(ShorteningPasses::isZGadget);

  static final Pass RESYNTHESIZE =
      new StandardPass(
              "resynthesize",
              "Makes each largest region of CX and diagonal gates anew, as one parity network.",
              (circuit, context) ->
                  Diagonals.resynthesize(
                      circuit,
                      context.option(ROUTED)
                          ? context.target()
                          : context.target().withDevice(Device.full(circuit.qutrits()))))
          .onlyIf(ShorteningPasses::mayImprove)
          .withOptions(Option.EFFORT, ROUTED)
          .establishing(Condition.NO_TABLES);

  static final Pass WINDOWS =
      new StandardPass(
              "windows",
              "Shortens a routed circuit by making stretches on a few wires anew.",
              (circuit, context) -> Diagonals.shortenWindows(circuit, context.target()))
          .onlyIf(ShorteningPasses::mayImprove)
          .withOptions(Option.EFFORT);

  static final Pass WEYL_NETWORKS =
      new StandardPass(
              "weyl-networks",
              "Makes each largest region of Clifford gates and Weyl rotations anew, as one network through the Fourier gates.",
              (circuit, context) -> Cliffords.resynthesize(circuit, context.target()))
          .onlyIf(ShorteningPasses::mayImprove)
          .onlyIf((circuit, context) -> Cliffords.suits(circuit))
          .withOptions(Option.EFFORT);

  static final Pass WEYL_WINDOWS =
      new StandardPass(
              "weyl-windows",
              "Shortens a routed circuit by making stretches on a few wires anew, through the Fourier gates.",
              (circuit, context) -> Cliffords.shortenWindows(circuit, context.target()))
          .onlyIf(ShorteningPasses::mayImprove)
          .onlyIf((circuit, context) -> Cliffords.suits(circuit))
          .withOptions(Option.EFFORT);

  static final Pass BLOCKS =
      new StandardPass(
              "blocks",
              "Makes runs of gates on two or three wires anew, where that saves CX.",
              ShorteningPasses::shortenBlocks)
          .onlyIf(ShorteningPasses::mayImprove)
          .onlyIf((circuit, context) -> context.option(ALL) || hasUnitary(circuit.operations()))
          .withOptions(Option.EFFORT, ALL);

  static final Pass FUSE =
      new StandardPass(
              "fuse",
              "Shortens runs of one-wire gates, also across the gates they commute with, and gathers x12.",
              (circuit, context) -> Unitaries.fuse(circuit, context.target()))
          .onlyWith(op -> op.arity() == 1);

  static final Pass SCHEDULE =
      new StandardPass(
              "schedule",
              "Reorders commuting gates to lower the depth.",
              (circuit, context) -> Routing.schedule(circuit, context.target()))
          .onlyIf((circuit, context) -> circuit.counts().depth() > 1);

  private ShorteningPasses() {}

  static boolean mayImprove(Circuit circuit, PassContext context) {
    return !context.costModel().isUnbeatable(circuit, context.device());
  }

  /** A fit would turn a block of Cliffords into gates that are none. */
  private static Circuit shortenBlocks(Circuit circuit, PassContext context) {
    Predicate<Operation> isClifford = Cliffords.cliffordGates();
    return Unitaries.shortenBlocks(
        hasUnitary(circuit.operations()) ? Cliffords.reveal(circuit, context.target()) : circuit,
        block ->
            (context.option(ALL) || hasUnitary(block.operations()))
                && !block.operations().stream().allMatch(isClifford),
        context.target());
  }

  private static boolean isZGadget(Operation op) {
    return LoweringPasses.isGadget(op) && op.isDiagonal();
  }

  private static boolean hasUnitary(List<Operation> operations) {
    return operations.stream().anyMatch(op -> op.gate() == Gate.U && op.isEntangling());
  }

  private static Fragment grayMerge(Fragment run) {
    Map<Boolean, List<Operation>> isGadget =
        run.operations().stream().collect(Collectors.partitioningBy(ShorteningPasses::isZGadget));
    return Fragment.concat(
        List.of(
            Fragment.of(requireNonNull(isGadget.get(false))),
            Diagonals.grayMerge(requireNonNull(isGadget.get(true)))));
  }
}
