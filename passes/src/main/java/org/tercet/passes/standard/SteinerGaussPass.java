package org.tercet.passes.standard;

import java.util.List;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.ir.math.Components;
import org.tercet.passes.PassContext;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;
import org.tercet.routing.graph.Patch;
import org.tercet.routing.linear.Bridges;
import org.tercet.routing.linear.SteinerGauss;

final class SteinerGaussPass extends RoutingPass {
  /** Elimination is cubic, and loses to bridges on a long thin run, so wider runs are bridged. */
  private static final int WIDEST_RUN = 512;

  SteinerGaussPass() {
    super(
        "steiner-gauss",
        "Resynthesises each run of linear gates for the device, or bridges its gates where that is shorter.");
  }

  @Override
  public Circuit run(Circuit circuit, PassContext context) {
    Device device = context.device();
    Circuit withoutCz =
        expand(
            circuit,
            op -> op.isCz() && !device.areAdjacent(op.wire(0), op.wire(1)),
            cz -> Fragment.of(Bridges.czByCx(cz)));
    return Regions.runs(withoutCz, Operation::isLinear)
        .replace(run -> Fragment.of(shorter(run.operations(), device, context.costModel())));
  }

  private static List<Operation> shorter(List<Operation> run, Device device, CostModel model) {
    Fragment bridged = Fragment.of(Bridges.routeAll(run, device));
    int[] wires = Components.wires(run, Operation::wires);
    // With fewer CX than wires, the gates form a tree, and none can go.
    if (bridged.entanglers() < wires.length) {
      return bridged.operations();
    }
    Patch patch = Patch.around(device, wires);
    if (patch.size() > WIDEST_RUN) {
      return bridged.operations();
    }
    return model.cheaper(
        bridged.operations(), Bridges.resynthesize(run, patch, new SteinerGauss()), device);
  }
}
