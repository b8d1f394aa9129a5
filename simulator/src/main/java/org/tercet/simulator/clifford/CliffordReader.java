package org.tercet.simulator.clifford;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.simulator.proof.Phase;

/** Feeds gates to a {@link RotationStack}. */
final class CliffordReader {
  private final Map<Operation, Optional<Spelling>> spellings = new HashMap<>();

  /** Returns whether an operation is one that it {@link #accepts}, or has a {@link Spelling}. */
  boolean reads(Operation op) {
    return accepts(op) || spelling(op).isPresent();
  }

  private Optional<Spelling> spelling(Operation op) {
    return spellings.computeIfAbsent(op.mapWires(op::positionOf), Spelling::of);
  }

  /** Takes an operation that it {@link #reads}. */
  void read(Operation op, int wires, RotationStack stack) {
    if (accepts(op)) {
      append(op, wires, stack);
      return;
    }
    Spelling spelling = spelling(op).orElseThrow();
    stack.allow(spelling.error());
    spelling.gates().forEach(gate -> append(gate.mapWires(op::wire), wires, stack));
  }

  /** Returns whether an operation is a Clifford gate or a rotation about a Weyl operator. */
  static boolean accepts(Operation op) {
    return op.isAffine()
        || op.isCz()
        || op.isFence()
        || op.gate() == Gate.H
        || op.gate() == Gate.HDG
        || op.gate().arguments() == Gate.Arguments.GADGET
        || (op.isDiagonal() && op.arity() == 1);
  }

  private static void append(Operation op, int wires, RotationStack stack) {
    Tableau clifford = stack.clifford;
    if (op.isCx()) {
      clifford.cx(op.wire(0), op.wire(1), op.power());
    } else if (op.isCz()) {
      clifford.inverseFourier(op.wire(1));
      clifford.cx(op.wire(0), op.wire(1), op.power());
      clifford.fourier(op.wire(1));
    } else if (op.gate() == Gate.H) {
      clifford.fourier(op.wire(0));
    } else if (op.gate() == Gate.HDG) {
      clifford.inverseFourier(op.wire(0));
    } else if (op.isAffine()) {
      clifford.linear(op.map(), op.wires());
      int[] shift = op.shift();
      for (int i = 0; i < shift.length; i++) {
        clifford.displace(op.wire(i), shift[i], 0);
      }
    } else if (op.gate().arguments() == Gate.Arguments.GADGET) {
      gadget(op, wires, stack);
    } else if (!op.isFence()) {
      rotate(op, Weyl.clock(wires, op.wire(0)), 0, stack);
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
