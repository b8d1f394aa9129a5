package org.tercet.passes.standard;

import java.util.List;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Op;
import org.tercet.ir.Operation;
import org.tercet.ir.Rewriter;
import org.tercet.passes.PassContext;

/** The rules of {@code cx-cancel}, for one run over one circuit. */
final class Peepholes {
  /** The largest angle that counts as the rounding of 0. */
  private static final double NOISE = 5e-14;

  private final Partners partners;
  private final PassContext context;

  private Peepholes(Circuit circuit, PassContext context) {
    this.context = context;
    partners = new Partners(circuit);
  }

  static Circuit apply(Circuit circuit, PassContext context) {
    Peepholes rules = new Peepholes(circuit, context);
    return Rewriter.apply(circuit, rules::dropIdentity, rules::mergeWithEarlier);
  }

  /** Before: {@code r0(0) 0} or {@code rx01(4*pi) 0}. After: nothing. */
  private void dropIdentity(Op op, Rewriter rewriter) {
    Operation operation = rewriter.operation(op);
    if (operation.gate().arguments() == Gate.Arguments.ANGLE && operation.angle().isConstant()) {
      double angle = Math.abs(operation.angle().value());
      double period = operation.gate().period();
      double rest = Math.abs(Math.IEEEremainder(angle, period));
      // Far from 0 the remainder is mostly the rounding of the period.
      if (angle < 16 * period && rest <= NOISE && context.mayDrop(rest)) {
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
  private void mergeWithEarlier(Op op, Rewriter rewriter) {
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
