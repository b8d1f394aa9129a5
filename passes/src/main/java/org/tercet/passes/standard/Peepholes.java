package org.tercet.passes.standard;

import java.util.List;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Op;
import org.tercet.ir.Operation;
import org.tercet.ir.Rewriter;
import org.tercet.ir.math.ErrorBudget;

/** The rules of {@code cx-cancel}, for one run over one circuit. */
final class Peepholes {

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
      double period = operation.gate().period();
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
    Fragment merged =
        earlier == null
            ? null
            : rewriter.operation(earlier).mergedWith(rewriter.operation(op)).orElse(null);
    if (earlier == null || merged == null) {
      return;
    }
    List<Operation> product = merged.operations();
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
}
