package org.tercet.passes.standard;

import com.google.common.base.Splitter;
import java.util.List;
import org.tercet.ir.Circuit;
import org.tercet.ir.Regions;
import org.tercet.passes.Option;
import org.tercet.passes.PassContext;
import org.tercet.synthesis.unitary.Pulses;

final class PulsesPass extends StandardPass {
  private static final Option<String> TRANSITIONS =
      Option.ofChoices(
          "transitions",
          "01+12",
          List.of("01+12", "01+02", "02+12", "01+02+12"),
          "the level pairs that the hardware drives");

  PulsesPass() {
    super(
        "pulses",
        "Turns each run of one-wire gates into the fewest rx and ry on the driven level pairs, and rz.");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(TRANSITIONS);
  }

  @Override
  public Circuit run(Circuit circuit, PassContext context) {
    Pulses pulses =
        new Pulses(Splitter.on('+').splitToList(context.option(TRANSITIONS)), context::mayDrop);
    return Regions.runs(circuit, op -> op.arity() == 1)
        .replace(run -> pulses.synthesize(run.operations()));
  }
}
