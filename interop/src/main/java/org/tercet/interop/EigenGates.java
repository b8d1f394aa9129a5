package org.tercet.interop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.synthesis.direct.MatrixGates;

/**
 * Builds gates as Cirq defines most of them, from eigenvectors and eigenphases. Only a diagonal
 * holds the phases, so they may have parameters. The wires are 0, 1 and so on.
 */
final class EigenGates {
  private EigenGates() {}

  /** The exponent t and the global shift g of one of Cirq's powers. */
  record Power(Angle exponent, double shift) {
    static Power of(Json gate, CirqScope scope) {
      return new Power(
          scope.value(gate.get("exponent")),
          gate.find("global_shift").map(Json::number).orElse(0.0));
    }

    /** Returns πt(h + g) for each eigenphase h of the gate itself, in half turns. */
    List<Angle> phases(double... halfTurns) {
      return Arrays.stream(halfTurns).mapToObj(h -> exponent.times(Math.PI * (h + shift))).toList();
    }
  }

  /** Returns a diagonal, as the named gate that it is if there is one. */
  static Sequence diagonal(List<Angle> phases, int arity) {
    return phases.stream().allMatch(Angle::isConstant)
        ? Sequence.of(
            MatrixGates.exact(
                ComplexMatrix.ofPhases(phases.stream().mapToDouble(Angle::value).toArray()), arity))
        : Sequence.of(Operation.diagonal(phases, Permutations.identity(arity)));
  }

  /** Returns some gates, the middle, and the inverse of those gates. */
  static Sequence around(List<Operation> there, Sequence middle) {
    return Sequence.of(middle.gates().conjugatedBy(there));
  }

  /** Returns the gate that puts two phases on |01⟩ + |10⟩ and |01⟩ − |10⟩, and none elsewhere. */
  static Sequence on01And10(Angle even, Angle odd) {
    return onPair(1, Gate.RY01, 1, even, odd); // the CX leaves |01⟩ and |11⟩
  }

  /** Does the same for |11⟩ + |22⟩ and |11⟩ − |22⟩. */
  static Sequence on11And22(Angle even, Angle odd) {
    return onPair(2, Gate.RY12, 3, even, odd); // the CX leaves |10⟩ and |20⟩
  }

  private static Sequence onPair(int power, Gate turn, int lowerState, Angle even, Angle odd) {
    List<Angle> phases = new ArrayList<>(Collections.nCopies(9, Angle.ZERO));
    phases.set(lowerState, even);
    phases.set(lowerState + 3, odd);
    return around(
        List.of(Operation.cx(0, 1, power), Operation.rotation(turn, Angle.of(-Math.PI / 2), 0)),
        diagonal(phases, 2));
  }
}
