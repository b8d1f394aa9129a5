package org.tercet.synthesis.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.tercet.ir.math.Trits;

/**
 * Collects the columns of a Jacobian. To put exp(iεG) into a circuit after its prefix Q is to put
 * exp(iεH) before all of it, with H = Q†GQ. So no suffix is needed.
 *
 * <p>Only the columns of H for the goal's inputs matter. Their square part is Hermitian, and so is
 * told by Re H + Im H; the rows below follow as they are. These coordinates keep inner products,
 * and for a unitary they are half as many as its entries have.
 */
final class Slopes {
  private final Goal goal;
  private final int inputs;
  private final List<double[]> found = new ArrayList<>();
  private final double[][] forward;
  private final double[][] backward;

  Slopes(Goal goal) {
    this.goal = goal;
    inputs = goal.inputs();
    forward = new double[inputs][2 * Trits.states(goal.wires())];
    backward = new double[inputs][forward[0].length];
  }

  /** Returns the slopes so far, in order. */
  double[][] toArray() {
    return found.toArray(double[][]::new);
  }

  /** Adds the slopes for the first {@code count} {@link Generators} of a wire. */
  void addTurns(Columns prefix, int wire, int count) {
    int stride = prefix.stride(wire);
    for (int[] levels : Generators.LEVELS) {
      clear();
      for (int start = 0; start < prefix.rows(); start += 3 * stride) {
        for (int row = start; row < start + stride; row++) {
          int low = row + levels[0] * stride;
          int high = row + levels[1] * stride;
          prefix.addOuter(low, high, 1, 0, forward);
          if (inputs < prefix.rows()) {
            prefix.addOuter(high, low, 1, goal.room(), backward);
          }
        }
      }
      add(1, 0);
      add(0, -1);
    }
    for (int g = Generators.OFF_DIAGONAL; g < count; g++) {
      double[] diagonal = Generators.DIAGONALS[g - Generators.OFF_DIAGONAL];
      addDiagonal(prefix, row -> diagonal[row / stride % 3]);
    }
  }

  /** Adds the slope for a diagonal generator, given its entry in each row. */
  void addDiagonal(Columns prefix, IntToDoubleFunction entry) {
    clear();
    for (int row = 0; row < prefix.rows(); row++) {
      prefix.addOuter(row, row, entry.applyAsDouble(row) / 2, 0, forward);
    }
    for (int column = 0; column < inputs; column++) {
      System.arraycopy(forward[column], 0, backward[column], 0, forward[column].length);
    }
    add(1, 0);
  }

  private void clear() {
    for (int column = 0; column < inputs; column++) {
      Arrays.fill(forward[column], 0);
      Arrays.fill(backward[column], 2 * inputs, backward[column].length, 0);
    }
  }

  /**
   * Adds H = zT + z*T†, where T is the forward sum, and T† below the square is the backward one.
   */
  private void add(double re, double im) {
    double[] slope = new double[goal.equations()];
    int below = inputs * inputs;
    for (int column = 0; column < inputs; column++) {
      double[] t = forward[column];
      for (int row = 0; row < inputs; row++) {
        double x = re * t[2 * row] - im * t[2 * row + 1];
        double y = re * t[2 * row + 1] + im * t[2 * row];
        slope[row * inputs + column] += x + y;
        slope[column * inputs + row] += x - y;
      }
      double[] back = backward[column];
      for (int at = 2 * goal.room(); at < t.length; at += 2) {
        slope[below++] = re * (t[at] + back[at]) - im * (t[at + 1] - back[at + 1]);
        slope[below++] = re * (t[at + 1] + back[at + 1]) + im * (t[at] - back[at]);
      }
    }
    goal.dropFreePart(slope);
    found.add(slope);
  }
}
