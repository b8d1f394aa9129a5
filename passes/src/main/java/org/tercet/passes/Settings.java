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
          case PULSES -> CostModel.fewestPulses();
          case ERROR -> CostModel.leastError();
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

  Settings on(Device other) {
    return new Settings(target.withDevice(other), objective, tolerance);
  }

  /** Returns what the objective CX would be told. It shares nothing that searches remember. */
  Settings forFewestGates() {
    return of(device(), layout(), Objective.CX, target.seed(), tolerance);
  }

  /** Returns these settings for a pipeline that ends in an entangler's gates. */
  Settings endingIn(Entangler entangler) {
    CostModel model = costModel().withPulsesPerCx(entangler == Entangler.CX ? 0 : 1);
    return new Settings(target.withCostModel(model), objective, tolerance);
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
