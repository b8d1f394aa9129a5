package org.tercet.synthesis.clifford;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.synthesis.matrix.Blocks;

/**
 * Tells the gates that a {@link RotationForm} can read, and remembers the one-wire Cliffords among
 * them, however they are written. Any thread may ask.
 */
public final class CliffordGates {
  /** How far a Clifford gate that is written in doubles may seem to be from the exact one. */
  static final double ROUNDING = 2e-14;

  /** A wider table has so many terms that a parity network does better. */
  private static final int WIDEST_TABLE = 3;

  private final Map<Operation, Optional<Local.Reading>> readings = new ConcurrentHashMap<>();
  private final Map<ComplexMatrix, Optional<Fragment>> rotations = new ConcurrentHashMap<>();

  /** Returns whether an operation is made of Clifford gates and a few Weyl rotations. */
  public boolean isWeyl(Operation op) {
    return op.gate().arguments() == Gate.Arguments.GADGET
        || (op.isDiagonal() && op.arity() <= WIDEST_TABLE)
        || isClifford(op)
        || asRotation(op).isPresent();
  }

  /** Returns whether an operation is a Clifford gate. A {@code u} on several wires never counts. */
  public boolean isClifford(Operation op) {
    if (op.arity() == 1) {
      return read(op).isPresent();
    }
    return op.isLinear()
        || op.isCz()
        || (op.gate() == Gate.DIAG && QuadraticForm.of(op, ROUNDING).isPresent());
  }

  /**
   * Returns a one-wire {@code u} that rotates about a Weyl axis, as a diagonal between Cliffords.
   */
  Optional<Fragment> asRotation(Operation op) {
    if (op.gate() != Gate.U || op.arity() > 1) {
      return Optional.empty();
    }
    return rotations
        .computeIfAbsent(op.matrix(), CliffordGates::aboutAnAxis)
        .map(gates -> gates.mapWires(op::wire));
  }

  private static Optional<Fragment> aboutAnAxis(ComplexMatrix unitary) {
    for (int axis : Letters.AXES) {
      List<Operation> turn = Local.shortest(local -> local.apply(axis) == Letters.Z).word();
      ComplexMatrix turned = unitary;
      for (Operation gate : turn) {
        turned = gate.matrix().times(turned).times(gate.matrix().adjoint());
      }
      double[] phases = Blocks.phases(turned);
      if (3 * turned.distance(ComplexMatrix.ofPhases(phases)) <= ROUNDING) {
        return Optional.of(
            Fragment.of(Operation.diagonal(Arrays.stream(phases).mapToObj(Angle::of).toList(), 0))
                .conjugatedBy(turn));
      }
    }
    return Optional.empty();
  }

  /** Returns the Clifford that a one-wire gate is, if it is one. */
  Optional<Local.Reading> read(Operation op) {
    if (op.isSymbolic()
        || op.isFence()
        || op.gate() == Gate.STATE
        || (op.isDiagonal() && QuadraticForm.of(op, ROUNDING).isEmpty())) {
      return Optional.empty();
    }
    return readings.computeIfAbsent(
        op.mapWires(wire -> 0),
        gate -> Optional.of(Local.read(gate.matrix())).filter(near -> near.error() <= ROUNDING));
  }
}
