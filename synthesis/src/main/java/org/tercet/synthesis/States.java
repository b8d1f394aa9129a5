package org.tercet.synthesis;

import java.util.Arrays;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.KnownZeros;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.routing.Target;
import org.tercet.synthesis.state.Isometries;
import org.tercet.synthesis.state.StateSynthesis;
import org.tercet.synthesis.zero.Folding;
import org.tercet.synthesis.zero.KnownBlocks;
import org.tercet.synthesis.zero.Openings;

/** States, and circuits whose wires start in |0⟩. */
public final class States {
  private States() {}

  /**
   * Returns CX and one-wire gates that take some wires from |0⟩ to a state, global phase included,
   * to within the target's slack. They keep to the device's edges if the wires are connected and
   * the layout is fixed. From seven wires on, a state without structure also gets some {@code u}.
   *
   * @param amplitudes real and imaginary parts in turn, the first wire being the most significant
   * @throws org.tercet.ir.InputException if the state entangles more than ten wires and has no
   *     structure
   */
  public static Fragment synthesize(double[] amplitudes, int[] wires, Target target) {
    return StateSynthesis.synthesize(Operation.state(amplitudes, wires), target);
  }

  /**
   * Does the same for each {@code state}, and for each {@code u} as far as it acts on zero wires.
   */
  static Circuit lowerAll(Circuit circuit, Target target) {
    if (circuit.zeros().length == 0) {
      return circuit;
    }
    KnownZeros known = KnownZeros.atStartOf(circuit);
    return Regions.expand(
        circuit,
        op -> true,
        op -> {
          int[] zeros = Arrays.stream(op.wires()).filter(known::contains).toArray();
          known.pass(op);
          if (op.gate() == Gate.STATE) {
            return StateSynthesis.synthesize(op, target);
          }
          return op.gate() == Gate.U && op.isEntangling() && zeros.length > 0
              ? Isometries.lower(op, zeros, target)
              : Fragment.of(op);
        });
  }

  /**
   * Makes blocks of CX and constant one-wire gates anew, on the device's edges, where that saves
   * CX: as a state if they depend on zero wires alone, and as an isometry if one wire's state is
   * known.
   */
  public static Circuit refitZeros(Circuit circuit, Target target) {
    if (circuit.zeros().length == 0) {
      return circuit;
    }
    Target share = target.sharedBy(3);
    Circuit opened = Openings.remake(circuit, share);
    return KnownBlocks.refit(KnownBlocks.refit(opened, 3, share), 2, share);
  }

  /**
   * Replaces each gate by what it does on the wires whose state is known: zero wires, and those
   * that have since had only one-wire gates or come back to a level. Takes one sweep.
   */
  public static Circuit foldZeros(Circuit circuit, Target target) {
    return circuit.zeros().length == 0 ? circuit : Folding.fold(circuit, target.hasFreeLayout());
  }
}
