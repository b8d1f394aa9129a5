package org.tercet.passes;

import org.tercet.routing.CostModel;
import org.tercet.routing.Device;
import org.tercet.routing.Target;

/** What every pass of one compilation is told. */
record Settings(Target target, Objective objective, double tolerance) {
  static Settings of(
      Device device, LayoutMode layout, Objective objective, long seed, double tolerance) {
    CostModel model =
        switch (objective) {
          case CX -> CostModel.fewestGates();
          case DEPTH -> CostModel.leastDepth();
        };
    return new Settings(
        Target.of(device)
            .withCostModel(model)
            .withSeed(seed)
            .withFreeLayout(layout == LayoutMode.AUTO),
        objective,
        tolerance);
  }

  Device device() {
    return target.device();
  }

  LayoutMode layout() {
    return target.hasFreeLayout() ? LayoutMode.AUTO : LayoutMode.FIXED;
  }

  CostModel costModel() {
    return target.costModel();
  }

  Settings fixedOn(Device part) {
    return new Settings(target.withDevice(part).withFreeLayout(false), objective, tolerance);
  }

  /** Returns the command-line options that give these settings. */
  String asOptions() {
    String name = device().toString().replace("'", "'\\''").replaceAll("\\R", " ");
    return "--device '"
        + name
        + "' --layout "
        + Option.format(layout())
        + " --objective "
        + Option.format(objective)
        + " --seed "
        + target.seed()
        + (tolerance == SelfCheck.DEFAULT_TOLERANCE ? "" : " --tolerance " + tolerance);
  }
}
