package org.tercet.synthesis;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.function.Predicate;
import org.tercet.ir.Circuit;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.routing.Target;
import org.tercet.synthesis.unitary.BlockResynthesis;
import org.tercet.synthesis.unitary.Fusion;
import org.tercet.synthesis.unitary.OneQutritSynthesis;
import org.tercet.synthesis.unitary.Pulses;
import org.tercet.synthesis.unitary.TripleResynthesis;
import org.tercet.synthesis.unitary.UnitarySynthesis;

/** Gates that are known by their matrices. */
public final class Unitaries {
  private Unitaries() {}

  /**
   * Lowers a unitary to CX, one-wire gates, {@code diag} and {@code linear}, which are not routed.
   *
   * @param wires the wire of each digit, most significant first
   * @throws org.tercet.ir.InputException if the matrix is not unitary, or mixes more than five
   *     wires
   */
  public static Fragment synthesize(ComplexMatrix unitary, int[] wires, Target target) {
    Operation gate = Operation.unitary(unitary, wires);
    // Past two wires, finding the structure and fitting its pieces may each use a slack.
    Target each = wires.length > 2 ? target.withSlack(target.slack() / 2) : target;
    return wires.length == 1
        ? OneQutritSynthesis.synthesize(gate.matrix(), wires[0], target::mayDrop)
        : new UnitarySynthesis(List.of(gate), each).lower(gate, target::mayDrop);
  }

  /**
   * Does the same for each {@code u} on several wires, with one search for each distinct matrix. A
   * named gate that no router takes gives way to its decomposition.
   */
  public static Circuit lowerAll(Circuit circuit, Target target) {
    Circuit plain =
        Regions.expand(
            Controlled.lowerAll(States.lowerAll(circuit, target), target),
            UnitarySynthesis::isComposite,
            op -> op.decomposition().orElseThrow());
    UnitarySynthesis synthesis = new UnitarySynthesis(plain.operations(), target);
    return Regions.expand(
        plain, UnitarySynthesis::isWide, gate -> synthesis.lower(gate, target::mayDrop));
  }

  /** Returns whether {@link #lowerAll} would replace an operation. */
  public static boolean needsLowering(Operation op) {
    return op.gate() == Gate.STATE
        || Controlled.needsLowering(op)
        || UnitarySynthesis.isWide(op)
        || UnitarySynthesis.isComposite(op);
  }

  /**
   * Makes the chosen blocks of constant gates anew where that saves CX: on two wires in at most
   * six, and then on three in about sixty.
   */
  public static Circuit shortenBlocks(Circuit circuit, Predicate<Fragment> chosen, Target target) {
    Regions pairs = Regions.blocks(circuit, 2, op -> !op.isSymbolic());
    Circuit shorter = pairs.replaceAll(BlockResynthesis.shorten(pairs.list(), chosen, target));
    Regions triples = Regions.blocks(shorter, 3, op -> !op.isSymbolic());
    return triples.replaceAll(TripleResynthesis.shorten(triples.list(), chosen, target));
  }

  /** Shortens runs of one-wire gates, also across the gates that they commute with. */
  public static Circuit fuse(Circuit circuit, Target target) {
    return Fusion.fuse(circuit, target::mayDrop);
  }

  /**
   * Turns each run of one-wire gates into the fewest {@code rx} and {@code ry} on the driven level
   * pairs, and {@code rz}. The first run on a zero wire only makes its state.
   *
   * @param driven two or three of "01", "02" and "12"
   */
  public static Circuit toPulses(Circuit circuit, List<String> driven, Target target) {
    checkArgument(!driven.isEmpty(), "two or three level pairs must be driven, but got none");
    return new Pulses(driven, target::mayDrop).rewrite(circuit);
  }
}
