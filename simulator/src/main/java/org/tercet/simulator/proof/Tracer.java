package org.tercet.simulator.proof;

import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;

/** Applies the rows of the gate table to a {@link PathSum}. */
final class Tracer {
  private static final double ROOT_HALF = Math.sqrt(0.5);

  /** How far a named gate can be from its matrix in doubles. */
  private static final double ENTRY_ROUNDING = 3e-16;

  private Tracer() {}

  static void apply(Operation op, PathSum sum) {
    int wire = op.wire(0);
    switch (op.gate()) {
      case BARRIER -> {}
      case X -> sum.permute(wire, 1, 2);
      case X2 -> sum.permute(wire, 2, 0);
      case X01 -> sum.permute(wire, 1, 0);
      case X02 -> sum.permute(wire, 2, 1);
      case X12 -> sum.permute(wire, 0, 2);
      case CX, CX2 -> sum.cx(wire, op.wire(1), op.power());
      case SWAP, LINEAR -> sum.map(op.map(), op.wires());
      case Z, Z2, R0, R1, RZ01, RZ02, RZ12 -> {
        sum.allow(Phase.rounding(op));
        sum.rotate(wire, Phase.spectrum(op));
      }
      case CZ, CZ2 -> cz(op, sum);
      case DIAG -> TableTerms.add(op.phases(), op.wires(), sum);
      case G0, G1 -> gadget(op, sum);
      case RX01, RY01 -> rotation(op, 0, 1, op.gate() == Gate.RY01, sum);
      case RX02, RY02 -> rotation(op, 0, 2, op.gate() == Gate.RY02, sum);
      case RX12, RY12 -> rotation(op, 1, 2, op.gate() == Gate.RY12, sum);
      case H, HDG -> applyRounded(op.matrix(), wire, sum);
      case U -> {
        if (op.arity() == 1) {
          sum.apply(op.matrix(), wire);
        } else {
          sum.applyWide(op.matrix(), op.wires());
        }
      }
    }
  }

  private static void applyRounded(ComplexMatrix gate, int wire, PathSum sum) {
    sum.allow(ENTRY_ROUNDING);
    sum.apply(gate, wire);
  }

  /** Uses ab = (a + b)² − (a − b)², whose terms cancel one by one when powers add up to 3. */
  private static void cz(Operation op, PathSum sum) {
    sum.allow(Phase.RESOLUTION);
    for (int sign = 1; sign < 3; sign++) {
      Phase third = Phase.thirds(sign == op.power() ? 1 : -1);
      sum.rotate(op.wires(), new int[] {1, sign}, 0, Phase.ZERO, third, third);
    }
  }

  /** A rotation with a parameter is a diagonal between two constant changes of basis. */
  private static void rotation(Operation op, int low, int high, boolean aboutY, PathSum sum) {
    int wire = op.wire(0);
    if (!op.isSymbolic()) {
      applyRounded(op.matrix(), wire, sum);
      return;
    }
    // The columns are the eigenvectors of σ for 1, −1 and 0.
    double[] entries = new double[18];
    entries[6 * low] = ROOT_HALF;
    entries[6 * low + 2] = ROOT_HALF;
    entries[6 * high + (aboutY ? 1 : 0)] = ROOT_HALF;
    entries[6 * high + 2 + (aboutY ? 1 : 0)] = -ROOT_HALF;
    entries[6 * (3 - low - high) + 4] = 1;
    ComplexMatrix basis = ComplexMatrix.of(entries);
    applyRounded(basis.adjoint(), wire, sum);
    apply(Operation.rotation(Gate.RZ01, op.angle(), wire), sum);
    applyRounded(basis, wire, sum);
  }

  /** A gadget is a phase on one parity, once each wire is in its own factor's eigenbasis. */
  private static void gadget(Operation op, PathSum sum) {
    int[] x = op.string().xPowers();
    int[] z = op.string().zPowers();
    int[] factors = z.clone();
    for (int i = 0; i < x.length; i++) {
      if (x[i] != 0) {
        applyRounded(eigenbasis(x[i], z[i]).adjoint(), op.wire(i), sum);
        factors[i] = 1;
      }
    }
    sum.allow(Phase.rounding(op));
    sum.rotate(op.wires(), factors, op.string().omegaPower(), Phase.spectrum(op));
    for (int i = 0; i < x.length; i++) {
      if (x[i] != 0) {
        applyRounded(eigenbasis(x[i], z[i]), op.wire(i), sum);
      }
    }
  }

  /** For P = X^x Z^z, column k is the sum of ω^(−km) P^m |0⟩, which has the eigenvalue ω^k. */
  private static ComplexMatrix eigenbasis(int x, int z) {
    double[] entries = new double[18];
    for (int m = 0; m < 3; m++) {
      for (int k = 0; k < 3; k++) {
        double angle = Phase.thirds(x * z * m * (m - 1) / 2 - k * m).radians();
        int at = 6 * (m * x % 3) + 2 * k;
        entries[at] = Math.cos(angle) / Math.sqrt(3);
        entries[at + 1] = Math.sin(angle) / Math.sqrt(3);
      }
    }
    return ComplexMatrix.of(entries);
  }
}
