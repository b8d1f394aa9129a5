package org.tercet.simulator.proof;

import java.util.ArrayList;
import java.util.List;
import org.tercet.ir.Control;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;

/** Applies an operation to a {@link PathSum}, as the affine map, phases or matrix that it is. */
final class Tracer {
  /** How far a named gate can be from its matrix in doubles, for each wire. */
  private static final double ENTRY_ROUNDING = 3e-16;

  /** A ctrl, permute or state on more wires is not worth its matrix. */
  private static final int WIDEST_MATRIX = 3;

  private Tracer() {}

  static void apply(Operation op, PathSum sum) {
    if (op.isAffine()) {
      affine(op, sum);
    } else if (op.isDiagonal()) {
      diagonal(op, sum);
    } else if (!op.controls().isEmpty()) {
      controlled(op, sum);
    } else if (op.gate() == Gate.PERMUTE || op.gate() == Gate.STATE) {
      whole(op, sum);
    } else if (op.isSymbolic() || op.gate().arguments() == Gate.Arguments.GADGET) {
      for (Operation step : op.diagonalized().orElseThrow().operations()) {
        if (step.isDiagonal()) {
          diagonal(step, sum);
        } else {
          dense(step, ENTRY_ROUNDING, sum);
        }
      }
    } else if (!op.isFence()) {
      dense(op, op.gate() == Gate.U ? 0 : ENTRY_ROUNDING, sum);
    }
  }

  private static void controlled(Operation op, PathSum sum) {
    List<Control> open = new ArrayList<>();
    for (Control control : op.controls()) {
      Affine held = sum.wire(control.wire());
      if (!held.parity().isZero()) {
        open.add(control);
      } else if (!control.allows(held.offset())) {
        return;
      }
    }
    if (open.isEmpty()) {
      apply(op.body(), sum);
    } else {
      whole(op.body().controlledBy(open), sum);
    }
  }

  /** Applies a gate that is not taken apart. Its matrix can still show a difference. */
  private static void whole(Operation op, PathSum sum) {
    if (op.arity() > WIDEST_MATRIX || op.isSymbolic()) {
      sum.applySealed(op);
    } else {
      dense(op, Miter.rounding(op), sum);
    }
  }

  private static void affine(Operation op, PathSum sum) {
    if (op.isCx()) {
      sum.cx(op.wire(0), op.wire(1), op.power());
      return;
    }
    int factor = 1;
    if (op.arity() == 1) {
      factor = op.map().get(0, 0);
    } else {
      sum.map(op.map(), op.wires());
    }
    int[] shift = op.shift();
    for (int i = 0; i < shift.length; i++) {
      sum.permute(op.wire(i), shift[i], (shift[i] + factor) % 3);
    }
  }

  private static void diagonal(Operation op, PathSum sum) {
    if (op.isCz()) {
      cz(op, sum);
      return;
    }
    sum.allow(Phase.rounding(op));
    if (op.gate().arguments() == Gate.Arguments.GADGET) {
      sum.rotate(op.wires(), op.string().zPowers(), op.string().omegaPower(), Phase.spectrum(op));
    } else if (op.arity() == 1) {
      sum.rotate(op.wire(0), Phase.spectrum(op));
    } else {
      TableTerms.add(op.phases(), op.wires(), sum);
    }
  }

  /** Uses ab = (a + b)² − (a − b)², whose terms cancel one by one when powers add up to 3. */
  private static void cz(Operation op, PathSum sum) {
    sum.allow(Phase.RESOLUTION);
    for (int sign = 1; sign < 3; sign++) {
      Phase third = Phase.thirds(sign == op.power() ? 1 : -1);
      sum.rotate(op.wires(), new int[] {1, sign}, 0, Phase.ZERO, third, third);
    }
  }

  private static void dense(Operation op, double rounding, PathSum sum) {
    sum.allow(rounding * op.arity());
    if (op.arity() == 1) {
      sum.apply(op.matrix(), op.wire(0));
    } else {
      sum.applyWide(op.matrix(), op.wires());
    }
  }
}
