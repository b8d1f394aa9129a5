package org.tercet.synthesis;

import java.util.List;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.routing.Target;
import org.tercet.synthesis.control.Scratch;
import org.tercet.synthesis.control.Seating;
import org.tercet.synthesis.control.Stretch;
import org.tercet.synthesis.control.Stretches;

/**
 * Gates under controls, and {@code permute}. They are lowered to CX, one-wire gates and whatever
 * their bodies need, which is not routed but follows the device's edges where it can.
 */
public final class Controlled {
  private Controlled() {}

  /**
   * Lowers one operation on its own wires. With k controls on one level each, a one-wire gate of
   * determinant 1 takes at most 14k CX, and any other a few times that.
   *
   * @throws org.tercet.ir.InputException if a {@code permute} on more than eight wires has no
   *     structure
   */
  public static Fragment synthesize(Operation gate, Target target) {
    return new Stretch(List.of(gate), List.of(), false).lower(target);
  }

  /**
   * Does the same for each in a circuit. Gates that share controls share their work, and with a
   * wire that holds |0⟩ such a gate takes at most 7k CX whatever its determinant.
   */
  public static Circuit lowerAll(Circuit circuit, Target target) {
    return Stretches.lower(Scratch.inline(circuit), target);
  }

  /** Returns whether {@link #lowerAll} would replace an operation. */
  public static boolean needsLowering(Operation op) {
    return Stretches.takes(op);
  }

  /**
   * Moves the wires, if the layout is free, to where {@link #lowerAll} finds the edges it needs. A
   * circuit with fewer wires than the device comes back widened.
   */
  public static Circuit place(Circuit circuit, Target target) {
    return Seating.place(circuit, target);
  }
}
