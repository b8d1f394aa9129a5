package org.tercet.synthesis;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Regions;
import org.tercet.routing.Target;
import org.tercet.synthesis.hardware.Frames;
import org.tercet.synthesis.hardware.IonBlocks;
import org.tercet.synthesis.hardware.PairOrder;
import org.tercet.synthesis.unitary.Pulses;

/** Puts a routed circuit in a machine's own gates. Nothing here adds a gate on two wires. */
public final class Hardware {

  private Hardware() {}

  /** Reorders commuting gates, so that those on one pair of wires stand together. */
  public static Circuit gatherPairs(Circuit circuit) {
    return PairOrder.gather(circuit);
  }

  /**
   * Turns every named gate on two wires into {@code ms} or {@code ls}, with each constant angle
   * from 0 to 2π. A CX or a CZ takes one, and the free angle often does the work of several.
   *
   * @param gate {@link Gate#MS} or {@link Gate#LS}
   */
  public static Circuit toIonGate(Circuit circuit, Gate gate, Target target) {
    checkArgument(gate == Gate.MS || gate == Gate.LS, "an ion gate is ms or ls, but got %s", gate);
    return IonBlocks.convert(circuit, gate, target);
  }

  /**
   * Moves level exchanges through the entanglers and picks their directions and powers, for few
   * pulses. Then it does as {@link Unitaries#toPulses}.
   *
   * @param driven two or three of "01", "02" and "12", or none if any one-wire gate is one pulse
   */
  public static Circuit savePulses(Circuit circuit, List<String> driven, Target target) {
    Pulses pulses = new Pulses(driven, target::mayDrop);
    Circuit constantRuns =
        Regions.expand(
            circuit,
            op -> op.arity() == 1 && op.isSymbolic(),
            op -> Fragment.of(pulses.withNativeParameters(op)));
    return pulses.rewrite(Frames.choose(constantRuns, pulses));
  }
}
