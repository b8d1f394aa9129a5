package org.tercet.simulator.clifford;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tercet.ir.math.Trits;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.ir.z3.Z3Vector;
import org.tercet.simulator.proof.Phase;

/** The eigenvalues of a product of rotations about operators that commute. */
final class CommutingRotations {
  private static final int MOST_ROTATIONS = 2_000;
  private static final double MOST_WORK = 2e7;

  private CommutingRotations() {}

  /**
   * Returns the constant phase on each joint eigenspace, in {@link Phase#turns}, unless some do not
   * commute or there are too many.
   */
  static Optional<long[]> phases(List<RotationStack.Rotation> rotations, int wires) {
    int count = rotations.size();
    if (count > MOST_ROTATIONS || !commute(rotations)) {
      return Optional.empty();
    }
    // With the operators as columns, elimination leaves their coordinates in a basis of their span.
    Z3Matrix columns = Z3Matrix.zero(2 * wires, count);
    for (int i = 0; i < count; i++) {
      Weyl operator = rotations.get(i).operator();
      for (int wire : operator.wires()) {
        columns.set(wire, i, operator.x().get(wire));
        columns.set(wires + wire, i, operator.z().get(wire));
      }
    }
    int rank = columns.eliminate().length;
    if (Math.pow(3, rank) * count > MOST_WORK) {
      return Optional.empty();
    }
    long[] phases = new long[Trits.states(rank)];
    for (int space = 0; space < phases.length; space++) {
      Z3Vector eigenvalues = Z3Vector.zero(count);
      int[] digits = Trits.digits(space, rank);
      for (int row = 0; row < rank; row++) {
        eigenvalues.add(columns.row(row), digits[row]);
      }
      for (int i = 0; i < count; i++) {
        phases[space] += rotations.get(i).phases()[eigenvalues.get(i)].turns();
      }
    }
    return Optional.of(phases);
  }

  private static boolean commute(List<RotationStack.Rotation> rotations) {
    return IntStream.range(0, rotations.size())
        .allMatch(
            i ->
                rotations.subList(0, i).stream()
                    .allMatch(other -> other.operator().twist(rotations.get(i).operator()) == 0));
  }
}
