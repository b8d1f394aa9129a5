package org.tercet.synthesis.direct;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.synthesis.matrix.Blocks;
import org.tercet.synthesis.unitary.Recogniser;

/**
 * Reads a matrix as the gates that it stands for, since the compiler does far better with a CX or a
 * diagonal than with its matrix. The result equals the matrix, global phase included, and its wires
 * are 0, 1 and so on.
 */
public final class MatrixGates {
  private MatrixGates() {}

  /** Takes a matrix that is unitary but for the rounding of doubles. */
  public static Fragment exact(ComplexMatrix unitary, int arity) {
    return within(Blocks.NOISE, unitary, arity);
  }

  /** Takes entries that are this close for equal. A matrix with no structure stays a {@code u}. */
  public static Fragment within(double tolerance, ComplexMatrix unitary, int arity) {
    Optional<Fragment> found =
        new Recogniser(distance -> Math.abs(distance) <= tolerance).recognise(unitary, arity);
    for (int target = 0; target < arity && arity > 1 && found.isEmpty(); target++) {
      found = controlled(tolerance, unitary, Blocks.others(arity, target), target);
    }
    return found.orElseGet(
        () -> Fragment.of(Operation.unitary(unitary, Permutations.identity(arity))));
  }

  /** Matches one gate on the target for some levels of the other wires, and none for the rest. */
  private static Optional<Fragment> controlled(
      double tolerance, ComplexMatrix unitary, int[] others, int target) {
    int[][] states = Blocks.states(others.length + 1, others);
    List<ComplexMatrix> cases = Blocks.diagonal(unitary, states);
    BitSet active = new BitSet();
    for (int i = 0; i < states.length; i++) {
      active.set(i, cases.get(i).distance(ComplexMatrix.identity(3)) > tolerance);
    }
    ComplexMatrix gate = cases.get(Math.max(0, active.length() - 1));
    if (active.stream().anyMatch(i -> cases.get(i).distance(gate) > tolerance)
        || Blocks.assemble(cases, states).distance(unitary) > tolerance) {
      return Optional.empty();
    }
    List<Operation> gates = new ArrayList<>();
    new Controls(others, active).apply(Fragment.of(Operation.unitary(gate, target)), gates::add);
    return Optional.of(Fragment.of(gates));
  }
}
