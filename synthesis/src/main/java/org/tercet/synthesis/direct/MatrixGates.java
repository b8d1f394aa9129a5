package org.tercet.synthesis.direct;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Control;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.ir.math.NearestUnitary;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.synthesis.matrix.Blocks;
import org.tercet.synthesis.unitary.Recogniser;

/**
 * Reads a matrix as the gates that it stands for, since the compiler does far better with a CX or a
 * diagonal than with its matrix. The result equals the matrix, global phase included, and its wires
 * are 0, 1 and so on.
 */
public final class MatrixGates {
  /** A gate under more lists of controls than this compiles better from its matrix. */
  private static final int MOST_CASES = 2;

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
    return found.orElseGet(() -> Fragment.of(tabulated(tolerance, unitary, arity)));
  }

  /** Returns a one-wire matrix as a single operation, which is what controls are cheapest on. */
  public static Operation asOneGate(ComplexMatrix unitary) {
    return asOneGate(Blocks.NOISE, unitary);
  }

  private static Operation asOneGate(double tolerance, ComplexMatrix unitary) {
    Fragment found = within(tolerance, unitary, 1);
    if (found.operations().size() == 1 && found.phase().isZero()) {
      return found.operations().get(0);
    }
    double[] phases = Blocks.phases(unitary);
    return ComplexMatrix.ofPhases(phases).distance(unitary) <= tolerance
        ? Operation.diagonal(Arrays.stream(phases).mapToObj(Angle::of).toList(), 0)
        : Operation.unitary(
            unitary.unitarityError() <= Blocks.NOISE ? unitary : NearestUnitary.to(unitary), 0);
  }

  private static Operation tabulated(double tolerance, ComplexMatrix unitary, int arity) {
    int[] wires = Permutations.identity(arity);
    int[] images =
        IntStream.range(0, unitary.size())
            .map(column -> Blocks.largestIn(unitary, column))
            .toArray();
    return ComplexMatrix.permutation(images.length, j -> images[j]).distance(unitary) <= tolerance
        ? Operation.permutation(images, wires)
        : Operation.unitary(unitary, wires);
  }

  /** Matches one gate on the target for some levels of the other wires, and none for the rest. */
  private static Optional<Fragment> controlled(
      double tolerance, ComplexMatrix unitary, int[] others, int target) {
    int[][] states = Blocks.states(others.length + 1, others);
    List<ComplexMatrix> cases = Blocks.diagonal(unitary, states);
    List<Integer> active =
        IntStream.range(0, states.length)
            .filter(i -> cases.get(i).distance(ComplexMatrix.identity(3)) > tolerance)
            .boxed()
            .toList();
    ComplexMatrix gate = cases.get(active.isEmpty() ? 0 : active.get(0));
    if (active.stream().anyMatch(i -> cases.get(i).distance(gate) > tolerance)
        || Blocks.assemble(cases, states).distance(unitary) > tolerance) {
      return Optional.empty();
    }
    Operation body = asOneGate(tolerance, gate).mapWires(wire -> target);
    List<List<Control>> sets =
        ControlSets.covering(
            others, active.stream().map(i -> Ints.asList(Trits.digits(i, others.length))).toList());
    return sets.size() > MOST_CASES
        ? Optional.empty()
        : Optional.of(Fragment.of(sets.stream().map(body::controlledBy).toList()));
  }
}
