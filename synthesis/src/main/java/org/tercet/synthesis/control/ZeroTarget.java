package org.tercet.synthesis.control;

import java.util.List;
import java.util.Optional;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Control;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.routing.Target;

/**
 * A one-wire gate whose target holds |0⟩, so that the target is its own workspace. Two controls
 * move it to |1⟩. The others fold onto those two and switch a rotation of levels 1 and 2, which
 * leaves |0⟩ alone. Then the move is undone. That is 20 CX for three controls.
 */
final class ZeroTarget {
  private ZeroTarget() {}

  /** Returns gates that equal a constant gate under three or more controls, on |0⟩. */
  static Optional<Fragment> of(Operation gate, Target target) {
    Operation body = gate.body();
    int wire = body.wire(0);
    List<Control> near = Choice.nearestFirst(gate.controls(), wire, target.device());
    List<Control> pair = near.stream().filter(Flag::isSharp).limit(2).toList();
    if (body.arity() > 1 || body.isSymbolic() || pair.size() < 2 || near.size() < 3) {
      return Optional.empty();
    }
    ComplexMatrix u = body.matrix();
    double sine = Math.hypot(u.abs(1, 0), u.abs(2, 0));
    if (sine == 0) {
      return Optional.empty();
    }
    ComplexMatrix rotation = onUpperLevels(u.re(0, 0), u.im(0, 0), sine, 0);
    ComplexMatrix aim =
        onUpperLevels(u.re(2, 0) / sine, -u.im(2, 0) / sine, -u.re(1, 0) / sine, u.im(1, 0) / sine);
    List<Control> rest = near.stream().filter(control -> !pair.contains(control)).toList();
    Operation turn = Operation.unitary(rotation, wire);
    Fragment inner =
        rest.size() > 2 ? folded(turn, rest, pair.get(0), target) : walked(turn, rest, target);
    return Optional.of(
        Fragment.concat(
            List.of(
                Fold.binary(new Known(wire, 0, 0), pair).around(inner),
                Fragment.of(Operation.unitary(aim, wire)))));
  }

  /**
   * Where the known wire is wrong the flag is too, but the gate then acts on |0⟩, or not at all.
   */
  private static Fragment folded(
      Operation gate, List<Control> controls, Control known, Target target) {
    Fold fold = Fold.onto(Known.of(known), controls, target.device());
    return fold.around(walked(gate, List.of(fold.flag().control()), target));
  }

  private static Fragment walked(Operation gate, List<Control> controls, Target target) {
    return Sharing.lower(
        Bodies.of(List.of(gate.controlledBy(controls)), target), List.of(), target);
  }

  /** Returns the rotation that takes |1⟩ to a|1⟩ + b|2⟩, and so |2⟩ to −b̄|1⟩ + ā|2⟩. */
  private static ComplexMatrix onUpperLevels(double aRe, double aIm, double bRe, double bIm) {
    return ComplexMatrix.of(1, 0, 0, 0, 0, 0, 0, 0, aRe, aIm, -bRe, bIm, 0, 0, bRe, bIm, aRe, -aIm);
  }
}
