package org.example;

import java.util.List;
import org.tercet.ir.*;
import org.tercet.passes.Pass;
import org.tercet.passes.PassContext;

/** A rule that replaces three gates at once. */
public final class Triangles implements Pass {
  @Override
  public String name() {
    return "triangles";
  }

  @Override
  public String description() {
    return "Turns cx a b; cx b c; cx2 a b into cx b c; cx a c.";
  }

  @Override
  public Circuit run(Circuit circuit, PassContext context) {
    return Rewriter.apply(circuit, Triangles::shorten);
  }

  private static void shorten(Op middle, Rewriter rewriter) {
    Operation bc = rewriter.operation(middle);
    Op first = bc.gate() == Gate.CX ? rewriter.previous(middle, bc.wire(0)).orElse(null) : null;
    Op last = first == null ? null : rewriter.next(middle, bc.wire(0)).orElse(null);
    Operation ab = last == null ? null : rewriter.operation(first);
    if (ab == null || ab.gate() != Gate.CX || ab.wire(1) != bc.wire(0)) return;
    List<Op> three = List.of(first, middle, last);
    if (ab.wire(0) != bc.wire(1)
        && rewriter.operation(last).equals(ab.inverse())
        && rewriter.areConvex(three)) {
      rewriter.replace(three, Fragment.of(bc, Operation.cx(ab.wire(0), bc.wire(1), 1)));
    }
  }
}
