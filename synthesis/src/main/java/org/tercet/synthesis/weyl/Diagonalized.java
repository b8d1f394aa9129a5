package org.tercet.synthesis.weyl;

import java.util.List;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.synthesis.phase.PhasePolynomial;

/**
 * Commuting gadgets as a Clifford circuit, a diagonal, and the Clifford's inverse, in time order.
 */
public record Diagonalized(List<Operation> clifford, PhasePolynomial diagonal) {
  /** Takes gadgets on one string, or on any whose factors agree wire by wire, with no CX. */
  public static Diagonalized locally(List<Operation> gadgets) {
    WeylFrame frame = new WeylFrame(gadgets);
    for (int wire = 0; wire < frame.wires.length; wire++) {
      frame.settle(wire);
    }
    return frame.finish();
  }

  /** Returns the whole, with the given gates for the diagonal's terms. */
  public Fragment around(List<Operation> terms) {
    return new Fragment(terms, diagonal.phase()).conjugatedBy(clifford);
  }

  /** Returns the whole, with the diagonal as Z gadgets. */
  public Fragment toGadgets() {
    return around(diagonal.toGadgets().operations());
  }
}
