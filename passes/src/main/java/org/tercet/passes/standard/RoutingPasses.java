package org.tercet.passes.standard;

import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.passes.Condition;
import org.tercet.passes.LayoutMode;
import org.tercet.passes.Option;
import org.tercet.passes.Pass;
import org.tercet.passes.PassContext;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;
import org.tercet.routing.Routing;
import org.tercet.synthesis.Controlled;
import org.tercet.synthesis.LinearMaps;

/** The passes that move wires, or put gates on the device's edges. */
final class RoutingPasses {
  /** Elimination is cubic, and loses to bridges on a long thin run, so wider runs are bridged. */
  private static final int WIDEST_RUN = 512;

  static final Pass BRIDGE =
      router(
          StandardPass.expanding(
              "bridge",
              "Routes each gate on its own: a CX at distance d becomes 4(d-1) CX, and no wire moves.",
              Operation::isEntangling,
              (op, context) -> Routing.bridge(op, context.device())));

  static final Pass STEINER_GAUSS =
      router(
          new StandardPass(
                  "steiner-gauss",
                  "Resynthesises each run of linear gates for the device, or bridges its gates where that is shorter.",
                  RoutingPasses::steinerGauss)
              .onlyIf(ShorteningPasses::mayImprove));

  static final Pass ROUTE =
      router(
          new StandardPass(
                  "route",
                  "Routes by swaps and bridges with lookahead, and chooses both permutations if the layout is auto.",
                  (circuit, context) ->
                      Routing.route(
                              circuit,
                              context.target(),
                              context.cxToBeat().orElse(Integer.MAX_VALUE))
                          .orElseThrow(() -> context.refuse("an earlier branch is shorter")))
              .onlyIf((circuit, context) -> !Condition.FITS_DEVICE.holds(circuit, context.device()))
              .withOptions(Option.EFFORT));

  static final Pass PLACE =
      new StandardPass(
              "place",
              "Moves wires that share gates close together on the device, if the layout is auto.",
              (circuit, context) -> Routing.place(circuit, context.target()))
          .onlyIf(
              (circuit, context) ->
                  context.layout() == LayoutMode.AUTO
                      && (context.device().hasErrors()
                          || (!context.device().isComplete()
                              && !Condition.FITS_DEVICE.holds(circuit, context.device()))))
          .withOptions(Option.EFFORT);

  static final Pass SETTLE =
      new StandardPass(
              "settle",
              "Moves a routed circuit, as it is, to the wires and edges with the least error, if the layout is auto.",
              (circuit, context) ->
                  maySettle(circuit, context) ? Routing.place(circuit, context.target()) : circuit)
          .onlyIf(RoutingPasses::maySettle)
          .withOptions(Option.EFFORT);

  static final Pass PLACE_CONTROLS =
      new StandardPass(
              "place-controls",
              "Moves the targets of controlled gates, and zero wires, to where they lower best, if the layout is auto.",
              (circuit, context) -> Controlled.place(circuit, context.target()))
          .onlyIf(
              (circuit, context) ->
                  context.layout() == LayoutMode.AUTO
                      && !context.device().isComplete()
                      && circuit.operations().stream().anyMatch(op -> op.gate() == Gate.CTRL))
          .withOptions(Option.EFFORT);

  static final Pass ELIDE_SWAPS =
      new StandardPass(
              "elide-swaps",
              "Turns swaps into a change of the output permutation, or with a fixed layout into fewer swaps at the end.",
              RoutingPasses::elideSwaps)
          .onlyWith(op -> op.gate() == Gate.SWAP);

  private RoutingPasses() {}

  /** A router takes linear gates and CZ gates anywhere, and leaves them on the device's edges. */
  private static Pass router(StandardPass pass) {
    return pass.requiring(Condition.NO_TABLES, Condition.NO_GADGETS, Condition.NO_UNITARIES)
        .establishing(Condition.FITS_DEVICE);
  }

  private static boolean maySettle(Circuit circuit, PassContext context) {
    return context.layout() == LayoutMode.AUTO
        && context.device().hasErrors()
        && Condition.FITS_DEVICE.holds(circuit, context.device());
  }

  private static Circuit steinerGauss(Circuit circuit, PassContext context) {
    Circuit withoutCz =
        Regions.expand(
            circuit,
            op -> op.isCz() && !context.device().areAdjacent(op.wire(0), op.wire(1)),
            cz -> cz.decomposition().orElseThrow());
    return Regions.runs(withoutCz, Operation::isLinear)
        .replace(run -> shorter(run, context.device(), context.costModel()));
  }

  private static Fragment shorter(Fragment run, Device device, CostModel model) {
    Fragment bridged =
        Fragment.concat(run.operations().stream().map(op -> Routing.bridge(op, device)).toList());
    int[] wires = run.wires();
    // With fewer CX than wires, the gates form a tree, and none can go.
    if (bridged.entanglers() < wires.length || bridged.wires().length > WIDEST_RUN) {
      return bridged;
    }
    Fragment eliminated = LinearMaps.steinerGauss(run.map(), wires, device);
    return Fragment.of(model.cheaper(bridged.operations(), eliminated.operations(), device));
  }

  private static Circuit elideSwaps(Circuit circuit, PassContext context) {
    Circuit moved = circuit.withoutSwaps();
    Circuit elided = context.layout() == LayoutMode.AUTO ? moved : moved.withFixedLayout();
    return swaps(elided) < swaps(circuit) ? elided : circuit;
  }

  private static long swaps(Circuit circuit) {
    return circuit.operations().stream().filter(op -> op.gate() == Gate.SWAP).count();
  }
}
