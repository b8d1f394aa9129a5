package org.tercet.interop;

import java.util.Arrays;
import java.util.Optional;
import org.tercet.ir.Angle;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.synthesis.direct.MatrixGates;

/**
 * Another tool's one-wire gate may be read as several gates and a phase. Under controls each would
 * cost as much as the whole, so they are joined again.
 */
final class OneWireBodies {
  /** What is left of terms that cancel, as a share of the largest. */
  private static final double CANCELLED = 1e-14;

  private OneWireBodies() {}

  /** Returns an equal fragment, of one gate if it can. */
  static Fragment joined(Fragment body) {
    int[] wires = body.wires();
    if (wires.length != 1
        || (body.operations().size() == 1 && body.phase().isZero())
        || body.operations().stream().anyMatch(op -> op.isFence() || op.digits().isPresent())) {
      return body;
    } else if (body.phase().isConstant()
        && body.operations().stream().noneMatch(Operation::isSymbolic)) {
      return Fragment.of(MatrixGates.asOneGate(body.matrix()).mapWires(wire -> wires[0]));
    }
    Operation first = body.operations().get(0);
    int last = body.operations().size() - 1;
    if (last > 1 && !first.isDiagonal() && first.inverse().equals(body.operations().get(last))) {
      return joined(new Fragment(body.operations().subList(1, last), body.phase()))
          .conjugatedBy(body.operations().subList(0, 1));
    }
    return asDiagonal(body, wires[0]).map(Fragment::of).orElse(body);
  }

  private static Optional<Operation> asDiagonal(Fragment body, int wire) {
    int[] levels = Permutations.identity(3);
    Angle[] phases = {body.phase(), body.phase(), body.phase()};
    for (Operation op : body.operations()) {
      if (op.isDiagonal()) {
        Arrays.setAll(phases, start -> sum(phases[start], op.phases().get(levels[start])));
      } else if (op.isAffine()) {
        Arrays.setAll(levels, start -> (op.map().get(0, 0) * levels[start] + op.shift()[0]) % 3);
      } else {
        return Optional.empty();
      }
    }
    return Permutations.isIdentity(levels)
        ? Optional.of(Operation.diagonal(Arrays.asList(phases), wire))
        : Optional.empty();
  }

  private static Angle sum(Angle a, Angle b) {
    Angle sum = a.plus(b);
    for (String name : a.symbols()) {
      if (Math.abs(sum.coefficient(name)) <= CANCELLED * Math.abs(a.coefficient(name))) {
        sum = sum.minus(Angle.symbol(name).times(sum.coefficient(name)));
      }
    }
    return sum;
  }
}
