package org.tercet.synthesis.clifford;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;

/**
 * A diagonal Clifford gate: a phase times ω to a polynomial of degree two in the wires' levels.
 *
 * @param gates the same as {@code cz} gates and one-wire diagonals
 * @param error how far the table that was read is from those
 */
record QuadraticForm(Fragment gates, double error) {
  private static final double THIRD = 2 * Math.PI / 3;

  /** Reads a diagonal gate, if it is this near a Clifford. */
  static Optional<QuadraticForm> of(Operation diagonal, double tolerance) {
    if (diagonal.isSymbolic()) {
      return Optional.empty();
    }
    List<Angle> phases = diagonal.phases();
    int[] thirds = new int[phases.size()];
    double error = 0;
    for (int state = 1; state < thirds.length; state++) {
      double turn = phases.get(state).value() - phases.get(0).value();
      thirds[state] = Math.floorMod(Math.round(turn / THIRD), 3);
      error = Math.max(error, Math.abs(Math.IEEEremainder(turn, THIRD)));
      if (error > tolerance) {
        return Optional.empty();
      }
    }
    int wires = diagonal.arity();
    int[] strides = IntStream.range(0, wires).map(i -> Trits.states(wires - 1 - i)).toArray();
    int[][] products = new int[wires][wires];
    List<Operation> gates = new ArrayList<>();
    for (int a = 0; a < wires; a++) {
      int stride = strides[a];
      if (thirds[stride] + thirds[2 * stride] > 0) {
        gates.add(
            Operation.diagonal(
                IntStream.range(0, 3).mapToObj(j -> Angle.of(THIRD * thirds[j * stride])).toList(),
                diagonal.wire(a)));
      }
      for (int b = 0; b < a; b++) {
        products[a][b] =
            Math.floorMod(thirds[stride + strides[b]] - thirds[stride] - thirds[strides[b]], 3);
        if (products[a][b] != 0) {
          gates.add(
              Operation.of(
                  products[a][b] == 1 ? Gate.CZ : Gate.CZ2, diagonal.wire(b), diagonal.wire(a)));
        }
      }
    }
    for (int state = 0; state < thirds.length; state++) {
      int[] levels = Trits.digits(state, wires);
      int sum = 0;
      for (int a = 0; a < wires; a++) {
        sum += thirds[levels[a] * strides[a]];
        for (int b = 0; b < a; b++) {
          sum += products[a][b] * levels[a] * levels[b];
        }
      }
      if (sum % 3 != thirds[state]) {
        return Optional.empty();
      }
    }
    return Optional.of(new QuadraticForm(new Fragment(gates, phases.get(0)), error));
  }
}
