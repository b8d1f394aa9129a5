package org.tercet.passes;

import org.tercet.routing.CostModel;
import org.tercet.routing.Device;

/** What every pass of one compilation is told. */
record Settings(
    Device device, LayoutMode layout, Objective objective, long seed, double tolerance) {
  CostModel costModel() {
    return switch (objective) {
      case CX -> CostModel.fewestGates();
      case DEPTH -> CostModel.leastDepth();
    };
  }

  /** Returns the command-line options that give these settings. */
  String asOptions() {
    String name = device.toString().replace("'", "'\\''").replaceAll("\\R", " ");
    return "--device '"
        + name
        + "' --layout "
        + Option.format(layout)
        + " --objective "
        + Option.format(objective)
        + " --seed "
        + seed
        + (tolerance == SelfCheck.DEFAULT_TOLERANCE ? "" : " --tolerance " + tolerance);
  }
}
