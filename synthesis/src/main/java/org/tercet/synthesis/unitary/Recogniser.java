package org.tercet.synthesis.unitary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.synthesis.matrix.Blocks;

/**
 * Finds the rows of the gate table that a unitary stands for. Each candidate is guessed from one or
 * two entries and then compared whole, so a result equals the matrix, global phase included. Its
 * wires are 0, 1 and so on.
 */
public final class Recogniser {
  /** Entries that differ by more rule a candidate out before its matrix is compared. */
  private static final double FAR = 1e-3;

  private record Fixed(Fragment gates, ComplexMatrix matrix) {}

  /**
   * A rotation, with the column that shows its angle. With φ = 2πθ/period, that column is cos φ on
   * the diagonal, plus sin φ times the column of the quarter turn, whose one entry is in this row.
   */
  private record Rotation(Gate gate, ComplexMatrix quarter, int row, int column) {
    static Rotation of(Gate gate) {
      ComplexMatrix quarter = Operation.rotation(gate, Angle.of(gate.period() / 4), 0).matrix();
      int column =
          IntStream.range(0, 3).filter(c -> Math.abs(quarter.re(c, c)) < FAR).min().orElse(0);
      return new Rotation(gate, quarter, Blocks.largestIn(quarter, column), column);
    }

    Optional<Operation> guess(ComplexMatrix matrix) {
      double cos = matrix.re(column, column);
      double sin =
          quarter.re(row, column) * matrix.re(row, column)
              + quarter.im(row, column) * matrix.im(row, column);
      return Math.abs(cos * cos + sin * sin - 1) > FAR
          ? Optional.empty()
          : Optional.of(
              Operation.rotation(
                  gate, Angle.of(gate.period() / (2 * Math.PI) * Math.atan2(sin, cos)), 0));
    }
  }

  private static final List<Fixed> FIXED = new ArrayList<>();
  private static final List<Rotation> ROTATIONS = new ArrayList<>();

  static {
    for (Operation row : rows()) {
      if (!row.angles().isEmpty()) {
        ROTATIONS.add(Rotation.of(row.gate()));
        continue;
      }
      FIXED.add(new Fixed(Fragment.of(row), row.matrix()));
      if (row.arity() == 2) {
        FIXED.add(new Fixed(Fragment.of(row.mapWires(w -> 1 - w)), row.matrix().embed(2, 1, 0)));
      }
    }
  }

  private final DoublePredicate negligible;

  /** Takes the test of whether a distance may be taken for 0. */
  public Recogniser(DoublePredicate negligible) {
    this.negligible = negligible;
  }

  /** Returns the rows on one wire, with 1 for an angle, and the named ones without an angle. */
  static List<Operation> rows() {
    return Arrays.stream(Gate.values())
        .filter(gate -> gate.arity() == 1 || (gate.arity() > 1 && Double.isInfinite(gate.period())))
        .map(
            gate ->
                gate.arguments() == Gate.Arguments.ANGLE
                    ? Operation.rotation(gate, Angle.of(1), 0)
                    : Operation.of(gate, Permutations.identity(gate.arity())))
        .toList();
  }

  /** Matches a named gate, or else a diagonal, a linear map and shifts. */
  public Optional<Fragment> recognise(ComplexMatrix unitary, int arity) {
    return fixedGate(unitary)
        .or(() -> arity == 1 ? rotation(unitary) : Optional.empty())
        .or(() -> Monomial.of(unitary, negligible).flatMap(monomial -> affine(monomial, arity)))
        .map(
            found ->
                negligible.test(found.phase().value()) ? Fragment.of(found.operations()) : found);
  }

  /** Matches the identity and the gates without arguments, times any phase. */
  Optional<Fragment> fixedGate(ComplexMatrix unitary) {
    int row = Blocks.largestIn(unitary, 0);
    Optional<Fragment> found =
        match(new Fixed(Fragment.of(), ComplexMatrix.identity(unitary.size())), unitary, row);
    for (int i = 0; i < FIXED.size() && found.isEmpty(); i++) {
      found = match(FIXED.get(i), unitary, row);
    }
    return found;
  }

  private Optional<Fragment> match(Fixed known, ComplexMatrix unitary, int row) {
    if (known.matrix.size() != unitary.size()
        || Math.abs(known.matrix.abs(row, 0) - unitary.abs(row, 0)) > FAR) {
      return Optional.empty();
    }
    double phase = ShortForms.wrap(unitary.arg(row, 0) - known.matrix.arg(row, 0));
    return negligible.test(known.matrix.times(Math.cos(phase), Math.sin(phase)).distance(unitary))
        ? Optional.of(new Fragment(known.gates.operations(), Angle.of(phase)))
        : Optional.empty();
  }

  /** Matches a rotation of one wire, with no phase. */
  Optional<Fragment> rotation(ComplexMatrix unitary) {
    for (Rotation rotation : ROTATIONS) {
      Optional<Operation> guess = rotation.guess(unitary);
      if (guess.isPresent() && negligible.test(guess.get().matrix().distance(unitary))) {
        return guess.map(Fragment::of);
      }
    }
    return Optional.empty();
  }

  private Optional<Fragment> affine(Monomial monomial, int arity) {
    int[] wires = Permutations.identity(arity);
    return monomial
        .affinePermutation(wires)
        .map(
            moves -> {
              List<Fragment> parts = new ArrayList<>();
              parts.add(named(MultiplexedPhase.diagonal(monomial.phases(), wires)));
              moves.forEach(op -> parts.add(op.isEntangling() ? named(op) : Fragment.of(op)));
              return Fragment.concat(parts);
            });
  }

  private Fragment named(Operation onAllWires) {
    return fixedGate(onAllWires.matrix()).orElse(Fragment.of(onAllWires));
  }
}
