package org.tercet.synthesis.control;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Control;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;

/**
 * Moves a wire between levels where some controls hold. Each move takes basis states to basis
 * states, but with stray phases, so its inverse must follow.
 */
final class Moves {
  /**
   * The basis W in which X takes the mirror of the exchange of levels 0 and 1 to those of two
   * exchanges of levels 1 and 2, with phases. The three mirrors overlap alike, so their nearest
   * orthonormal vectors serve.
   */
  private static final ComplexMatrix MIRRORS = mirrorBasis();

  private Moves() {}

  /** Adds 1 to a wire where a control holds, in 2 CX. */
  static List<Operation> shift(Control control, int wire) {
    return Walk.of(Term.shift(List.of(control), wire, 1).loosely()).operations();
  }

  /**
   * Exchanges a wire's levels {@code kept} and {@code other} where both controls hold, in 5 CX.
   * Elsewhere {@code kept} stays, and the other two levels may change places.
   *
   * <p>The second control switches a reflection on, in 3 CX. The first turns its mirror, by one CX
   * on each side.
   */
  static List<Operation> exchange(Control first, Control second, int wire, int kept, int other) {
    boolean sharp = Flag.isSharp(first);
    int odd = IntStream.range(0, 3).filter(l -> first.allows(l) == sharp).findFirst().orElseThrow();
    int third = 3 - kept - other;
    int[] levels = sharp ? new int[] {kept, other, third} : new int[] {third, other, kept};
    ComplexMatrix basis = ComplexMatrix.permutation(3, level -> levels[level]).times(MIRRORS);
    ComplexMatrix recentre = ComplexMatrix.permutation(3, level -> (level + odd) % 3);
    Term reflection = Term.exchange(List.of(second), wire, levels[0], other).withPhase(Angle.ZERO);
    ComplexMatrix toMirror = Fragment.of(reflection.basis()).matrix().times(basis).times(recentre);
    return Walk.of(
            reflection.inBasis(
                List.of(
                    Operation.unitary(basis.adjoint(), wire),
                    Operation.cx(first.wire(), wire, -1),
                    Operation.unitary(toMirror, wire))))
        .operations();
  }

  /**
   * Exchanges two levels of a wire where all of some two-level controls hold, in 4 CX for each. It
   * also disturbs the controls: each has its two levels exchanged where those before it hold, and
   * the next sees that by reading it before and after.
   */
  static List<Operation> ripple(List<Control> controls, int wire, int first, int second) {
    Control head = controls.get(0);
    List<Operation> readings = new ArrayList<>();
    for (int i = controls.size() - 1; i >= 0; i--) {
      int[] read = controls.get(i).levels();
      Control next =
          i + 1 < controls.size() ? controls.get(i + 1) : Control.of(wire, first, second);
      Term exchange = Term.exchange(List.of(), next.wire(), next.levels()[0], next.levels()[1]);
      Flag flag = new Flag(Control.of(controls.get(i).wire(), read[0]), read[1]);
      readings.addAll(Walk.of(exchange.withPhase(Angle.ZERO), List.of(flag)).operations());
    }
    Gate flip = Gate.named("x" + Ints.join("", head.levels())).orElseThrow();
    return Fragment.of(Operation.of(flip, head.wire())).conjugatedBy(readings).operations();
  }

  private static ComplexMatrix mirrorBasis() {
    // The columns (1, -1, 0), (0, 1, -ω) and (0, 1, -ω²), with phases that make the overlaps equal.
    double ninth = Math.PI / 9;
    double sine = Trits.omegaIm(1);
    ComplexMatrix mirrors =
        ComplexMatrix.of(1, 0, 0, 0, 0, 0, -1, 0, 1, 0, 1, 0, 0, 0, 0.5, -sine, 0.5, sine)
            .times(ComplexMatrix.ofPhases(0, Math.PI + ninth, Math.PI - ninth));
    ComplexMatrix fourier = Operation.of(Gate.H, 0).matrix();
    ComplexMatrix orthogonal = mirrors.times(fourier);
    ComplexMatrix squares = orthogonal.adjoint().times(orthogonal);
    double[] scales = new double[18];
    IntStream.range(0, 3).forEach(i -> scales[8 * i] = 1 / Math.sqrt(squares.re(i, i)));
    return orthogonal.times(ComplexMatrix.of(scales)).times(fourier.adjoint());
  }
}
