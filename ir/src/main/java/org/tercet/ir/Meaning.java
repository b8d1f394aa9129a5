package org.tercet.ir;

import java.util.List;
import java.util.Optional;
import org.tercet.ir.z3.Z3Matrix;

/**
 * What a row of the gate table does. Every default claims nothing, so that code which asks an
 * unfinished row leaves its gate alone.
 */
interface Meaning {
  Gate.Arguments arguments();

  ComplexMatrix matrix(Operation op);

  /** Returns the basis that is kept on the wire at a position. */
  default Basis basis(Operation op, int position) {
    return isDiagonal(op) ? Basis.Z : Basis.NONE;
  }

  default boolean isDiagonal(Operation op) {
    return false;
  }

  default List<Angle> phases(Operation op) {
    throw new IllegalStateException(op.gate() + " is not diagonal");
  }

  /** A gate that has an angle and is not diagonal must give this, or it cannot take a parameter. */
  default Optional<Fragment> diagonalized(Operation op) {
    return Optional.empty();
  }

  /** Returns CX and one-wire gates that make a gate with an angle on several wires. */
  default Optional<Fragment> decomposition(Operation op) {
    return Optional.empty();
  }

  default boolean isAffine() {
    return false;
  }

  default boolean isLinear() {
    return false;
  }

  default Z3Matrix map(Operation op) {
    throw new IllegalStateException(op.gate() + " is not affine");
  }

  default int[] shift(Operation op) {
    throw new IllegalStateException(op.gate() + " is not affine");
  }

  default boolean isClifford() {
    return isAffine();
  }

  default boolean isFence() {
    return false;
  }

  /** Returns the least amount by which each angle can grow without changing the gate. */
  default double period() {
    return Double.POSITIVE_INFINITY;
  }
}
