package org.tercet.passes.standard;

import java.util.List;
import org.tercet.ir.Circuit;
import org.tercet.ir.Gate;
import org.tercet.ir.Op;
import org.tercet.ir.Operation;
import org.tercet.ir.Rewriter;
import org.tercet.ir.internal.ErrorBudget;

/** The rules of {@code cx-cancel}, for one run over one circuit. */
final class Peepholes {

  private static final double FULL_TURN = 4 * Math.PI;

  private final Partners partners;
  private final ErrorBudget budget;

  Peepholes(Circuit circuit, ErrorBudget budget) {
    this.budget = budget;
    partners = new Partners(circuit);
  }

  /** Before: {@code r0(0) 0} or {@code rx01(4*pi) 0}. After: nothing. */
  void dropIdentity(Op op, Rewriter rewriter) {
    Operation operation = rewriter.operation(op);
    if (operation.gate().arguments() == Gate.Arguments.ANGLE && operation.angle().isConstant()) {
      double angle = Math.abs(operation.angle().value());
      double period = operation.gate() == Gate.R1 ? FULL_TURN / Math.sqrt(3) : FULL_TURN;
      // Far from 0 the remainder is mostly the rounding of the period.
      if (angle < 16 * period && budget.drops(Math.IEEEremainder(angle, period))) {
        erase(op, rewriter);
      }
    } else if (operation.gate().arguments() == Gate.Arguments.GADGET
        && operation.angle().isZero()) {
      erase(op, rewriter);
    }
  }

  /**
   * Before: {@code cx 0 1}, {@code r0(a) 0}, {@code cx 0 1}, {@code r0(b) 0}. After: {@code cx2 0
   * 1}, {@code r0(a + b) 0}.
   */
  void mergeWithEarlier(Op op, Rewriter rewriter) {
    Op earlier = partners.earlier(op, rewriter).orElse(null);
    if (earlier == null) {
      return;
    }
    List<Operation> product = product(rewriter.operation(earlier), rewriter.operation(op));
    erase(earlier, rewriter);
    if (product.isEmpty()) {
      erase(op, rewriter);
    } else {
      // The product takes the later place, where the next gate of its kind is nearer.
      partners.replaced(op, rewriter.replace(op, product).get(0));
    }
  }

  private void erase(Op op, Rewriter rewriter) {
    partners.erased(op);
    rewriter.erase(op);
  }

  /** Returns the first of a gate and its inverse. */
  static Gate family(Gate gate) {
    return switch (gate) {
      case X2 -> Gate.X;
      case Z2 -> Gate.Z;
      case HDG -> Gate.H;
      case CX2 -> Gate.CX;
      case CZ2 -> Gate.CZ;
      default -> gate;
    };
  }

  private static List<Operation> product(Operation earlier, Operation later) {
    if (later.gate().arguments() == Gate.Arguments.ANGLE) {
      return List.of(later.mapAngles(earlier.angle()::plus));
    } else if (earlier.gate() == later.inverse().gate()) {
      return List.of();
    }
    // What is left is a square: of the Fourier gate, or of a gate of order 3.
    return List.of(
        family(later.gate()) == Gate.H ? Operation.of(Gate.X12, later.wire(0)) : later.inverse());
  }
}
