package org.tercet.passes.standard;

import org.tercet.ir.Circuit;
import org.tercet.passes.PassContext;
import org.tercet.routing.schedule.Scheduler;

final class SchedulePass extends StandardPass {
  SchedulePass() {
    super("schedule", "Reorders commuting gates to lower the depth.");
  }

  @Override
  public Circuit run(Circuit circuit, PassContext context) {
    return Scheduler.schedule(circuit, context.device(), context.costModel());
  }
}
