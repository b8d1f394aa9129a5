package org.tercet.simulator.clifford;

import java.util.Arrays;
import java.util.Collections;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.simulator.proof.Phase;

/** Feeds gates to a {@link RotationStack}. */
final class CliffordReader {
  private CliffordReader() {}

  /** Returns whether an operation is a Clifford gate or a rotation about a Weyl operator. */
  static boolean accepts(Operation op) {
    return switch (op.gate()) {
      case H, HDG, CZ, CZ2, G0, G1, BARRIER -> true;
      default -> op.isAffine() || (op.isDiagonal() && op.arity() == 1);
    };
  }

  static void append(Operation op, int wires, RotationStack stack) {
    Tableau clifford = stack.clifford;
    int wire = op.wire(0);
    switch (op.gate()) {
      case BARRIER -> {}
      case H -> clifford.fourier(wire);
      case HDG -> clifford.inverseFourier(wire);
      case X, X2 -> clifford.displace(wire, op.gate() == Gate.X ? 1 : 2, 0);
      case X12 -> clifford.negate(wire);
      case X01, X02 -> {
        clifford.negate(wire);
        clifford.displace(wire, op.gate() == Gate.X01 ? 1 : 2, 0);
      }
      case CX, CX2 -> clifford.cx(wire, op.wire(1), op.power());
      case CZ, CZ2 -> {
        clifford.inverseFourier(op.wire(1));
        clifford.cx(wire, op.wire(1), op.power());
        clifford.fourier(op.wire(1));
      }
      case SWAP, LINEAR -> clifford.linear(op.map(), op.wires());
      case G0, G1 -> gadget(op, wires, stack);
      default -> rotate(op, Weyl.clock(wires, wire), 0, stack);
    }
  }

  private static void gadget(Operation op, int wires, RotationStack stack) {
    Weyl operator = Weyl.identity(wires);
    int[] x = op.string().xPowers();
    int[] z = op.string().zPowers();
    for (int i = 0; i < x.length; i++) {
      operator.x().set(op.wire(i), x[i]);
      operator.z().set(op.wire(i), z[i]);
    }
    rotate(op, operator, op.string().omegaPower() + operator.x().dot(operator.z()), stack);
  }

  /** Takes the power of ω by which the gate's own operator differs from the given one. */
  private static void rotate(Operation op, Weyl operator, int offset, RotationStack stack) {
    Phase[] phases = Phase.spectrum(op);
    Collections.rotate(Arrays.asList(phases), -offset);
    stack.allow(Phase.rounding(op));
    stack.rotate(operator, phases);
  }
}
