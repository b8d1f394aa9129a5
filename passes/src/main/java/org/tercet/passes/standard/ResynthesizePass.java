package org.tercet.passes.standard;

import java.util.List;
import org.tercet.ir.Circuit;
import org.tercet.passes.Condition;
import org.tercet.passes.LayoutMode;
import org.tercet.passes.Option;
import org.tercet.passes.PassContext;
import org.tercet.routing.Device;
import org.tercet.synthesis.region.Resynthesis;

final class ResynthesizePass extends SearchPass {
  private static final Option<Boolean> ROUTED =
      Option.ofBoolean(
          "routed", true, "whether to keep to the device's edges, or leave that to a later pass");

  ResynthesizePass() {
    super(
        "resynthesize",
        "Makes each largest region of CX and diagonal gates anew, as one parity network.");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(EFFORT, ROUTED);
  }

  @Override
  public List<Condition> establishes() {
    return List.of(Condition.NO_TABLES);
  }

  @Override
  public Circuit run(Circuit circuit, PassContext context) {
    Device device = context.option(ROUTED) ? context.device() : Device.full(circuit.qutrits());
    return Resynthesis.run(circuit, device, context.layout() == LayoutMode.AUTO, effort(context));
  }
}
