package org.tercet.synthesis.unitary;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.ErrorBudget;

/**
 * Writes a 3×3 unitary as rotations, by Givens elimination along a chain of the levels: at most
 * three {@code ry}, five {@code rz} and a global phase, exact to rounding.
 *
 * <p>It takes one {@code ry} if the unitary mixes just one linked pair, and two if it never takes
 * the chain's first level to its last. So the best of the chains that some hardware offers has the
 * fewest pulses possible there.
 */
public final class OneQutritSynthesis {

  private final int wire;
  private final ErrorBudget budget;
  private final List<Operation> undo = new ArrayList<>();
  private ComplexMatrix rest;

  private OneQutritSynthesis(ComplexMatrix unitary, int wire, ErrorBudget budget) {
    this.budget = budget;
    this.rest = unitary;
    this.wire = wire;
  }

  /** Returns rotations on the levels 01 and 12. */
  public static Fragment synthesize(ComplexMatrix unitary, int wire, ErrorBudget budget) {
    return along(unitary, wire, 0, 1, 2, budget);
  }

  /** Returns rotations whose {@code ry} link the middle level to the first and to the last. */
  static Fragment along(
      ComplexMatrix unitary, int wire, int first, int middle, int last, ErrorBudget budget) {
    OneQutritSynthesis givens = new OneQutritSynthesis(unitary, wire, budget);
    givens.clear(last, middle, first);
    givens.clear(middle, first, first);
    givens.clear(last, middle, middle);
    return givens.finish();
  }

  /** Returns rotations along a chain that do what the unitary does to |0⟩. Level 0 is not last. */
  static Fragment fromZero(
      ComplexMatrix unitary, int wire, int first, int middle, int last, ErrorBudget budget) {
    OneQutritSynthesis givens = new OneQutritSynthesis(unitary, wire, budget);
    givens.clear(last, middle, 0);
    givens.clear(first + middle, 0, 0);
    return new Fragment(List.copyOf(Lists.reverse(givens.undo)), Angle.of(givens.rest.arg(0, 0)));
  }

  /** Turns a column's entry in one row into its entry in another. */
  private void clear(int row, int into, int column) {
    double leaving = rest.abs(row, column);
    double staying = rest.abs(into, column);
    if (budget.drops(leaving)) {
      return;
    }
    double gap = budget.drops(staying) ? 0 : rest.arg(into, column) - rest.arg(row, column);
    // Phases that differ by π need no rz: turning the other way does as well.
    double halfTurns = Math.rint(gap / Math.PI);
    int sense = into < row ? 1 : -1;
    rotate(LevelPairs.rotation('z', row, into), sense * (gap - halfTurns * Math.PI));
    rotate(
        LevelPairs.rotation('y', row, into),
        sense * (halfTurns % 2 == 0 ? -2 : 2) * Math.atan2(leaving, staying));
  }

  private void rotate(Gate gate, double angle) {
    if (!budget.drops(angle)) {
      Operation rotation = Operation.rotation(gate, Angle.of(angle), wire);
      rest = rotation.matrix().times(rest);
      undo.add(rotation.inverse());
    }
  }

  private Fragment finish() {
    double first = Math.IEEEremainder(rest.arg(0, 0) - rest.arg(1, 1), 2 * Math.PI);
    double last = Math.IEEEremainder(rest.arg(2, 2) - rest.arg(1, 1), 2 * Math.PI);
    double mean = (first + last) / 3;
    rotate(Gate.RZ01, 2 * (first - mean));
    rotate(Gate.RZ12, 2 * (mean - last));
    return new Fragment(List.copyOf(Lists.reverse(undo)), Angle.of(rest.arg(1, 1)));
  }
}
