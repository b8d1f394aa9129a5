package org.tercet.synthesis.unitary;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.synthesis.matrix.Blocks;
import org.tercet.synthesis.matrix.GramSchmidt;

/** Checks gates against a matrix on a random state, at far less than the cost of their product. */
final class Probe {
  /** Rounding gives about a thousandth of this; the rest is room for entries dropped as noise. */
  private static final double ERROR_PER_STATE = 2e-12;

  private Probe() {}

  static void check(Fragment fragment, ComplexMatrix unitary, int count, double slack) {
    double[] state = new Random(0).doubles(2L * unitary.size(), -1, 1).toArray();
    double[] expected = state.clone();
    apply(unitary, new int[][] {Blocks.range(0, unitary.size())}, expected);
    Map<List<Integer>, int[][]> states = new HashMap<>();
    for (Operation op : fragment.operations()) {
      int[][] sets =
          states.computeIfAbsent(Ints.asList(op.wires()), wires -> fibres(count, op.wires()));
      apply(op.matrix(), sets, state);
    }
    apply(
        ComplexMatrix.ofPhases(fragment.phase().value()),
        Blocks.states(count, Blocks.range(0, count)),
        state);
    double error =
        IntStream.range(0, state.length)
            .mapToDouble(i -> Math.abs(state[i] - expected[i]))
            .max()
            .orElseThrow();
    double allowed = ERROR_PER_STATE * unitary.size() + slack * GramSchmidt.length(expected);
    checkState(error <= allowed, "a unitary's gates are off by %s", error);
  }

  /** Returns the sets of states that a gate on these wires mixes, each in the gate's order. */
  private static int[][] fibres(int count, int[] wires) {
    int[][] states = Blocks.states(count, wires);
    int[][] fibres = new int[states[0].length][];
    Arrays.setAll(fibres, rest -> Arrays.stream(states).mapToInt(set -> set[rest]).toArray());
    return fibres;
  }

  private static void apply(ComplexMatrix gate, int[][] sets, double[] state) {
    double[] old = state.clone();
    for (int[] set : sets) {
      for (int row = 0; row < set.length; row++) {
        double re = 0;
        double im = 0;
        for (int column = 0; column < set.length; column++) {
          int at = 2 * set[column];
          re += gate.re(row, column) * old[at] - gate.im(row, column) * old[at + 1];
          im += gate.re(row, column) * old[at + 1] + gate.im(row, column) * old[at];
        }
        state[2 * set[row]] = re;
        state[2 * set[row] + 1] = im;
      }
    }
  }
}
