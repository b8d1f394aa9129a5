package org.tercet.synthesis.unitary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tercet.ir.Angle;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;
import org.tercet.synthesis.matrix.Blocks;

/**
 * A diagonal on one target wire that depends on k controls, in at most 3<sup>k</sup> CX. The target
 * t runs through the parities t + a·x in Gray order, and skips those that carry no phase.
 */
final class MultiplexedPhase {
  private static final double THIRD = 2 * Math.PI / 3;

  private MultiplexedPhase() {}

  /** Takes {@code phases[level][controls' value]}, whose sum over the levels must be zero. */
  static List<Operation> gates(double[][] phases, int target, int[] controls) {
    List<Operation> gates = new ArrayList<>();
    int[] held = new int[controls.length];
    for (int step = 0; step < phases[0].length; step++) {
      int[] word = Trits.digits(step, controls.length);
      for (int i = word.length - 1; i > 0; i--) {
        word[i] = Math.floorMod(word[i] - word[i - 1], 3);
      }
      double[] term = term(phases, word);
      if (Arrays.stream(term).anyMatch(phase -> Math.abs(phase) > Blocks.NOISE / 10)) {
        move(held, word, target, controls, gates);
        gates.add(diagonal(term, target));
        held = word;
      }
    }
    move(held, new int[controls.length], target, controls, gates);
    return gates;
  }

  static Operation diagonal(double[] phases, int... wires) {
    return Operation.diagonal(Arrays.stream(phases).mapToObj(Angle::of).toList(), wires);
  }

  /** Returns the mean phase at each value of one parity, which is that parity's Fourier term. */
  private static double[] term(double[][] phases, int[] word) {
    double[] term = new double[3];
    for (int x = 0; x < phases[0].length; x++) {
      int shift = 0;
      for (int i = word.length - 1, rest = x; i >= 0; i--, rest /= 3) {
        shift += word[i] * (rest % 3);
      }
      for (int level = 0; level < 3; level++) {
        term[(level + shift) % 3] += phases[level][x] / phases[0].length;
      }
    }
    return term;
  }

  private static void move(
      int[] from, int[] to, int target, int[] controls, List<Operation> gates) {
    for (int i = 0; i < controls.length; i++) {
      if (from[i] != to[i]) {
        gates.add(Operation.cx(controls[i], target, Math.floorMod(to[i] - from[i], 3)));
      }
    }
  }

  /** Returns phases that put one level behind the other two by the given angles. */
  static double[][] lagging(int level, double[] angles) {
    double[][] phases = new double[3][];
    Arrays.setAll(
        phases,
        t -> Arrays.stream(angles).map(angle -> (t == level ? -2 : 1) * angle / 3).toArray());
    return phases;
  }

  /** Returns the phases of the given powers of Z. */
  static double[][] clock(int[] powers) {
    double[][] phases = new double[3][];
    Arrays.setAll(
        phases,
        t ->
            Arrays.stream(powers)
                .mapToDouble(power -> THIRD * ((t * power + 1) % 3 - 1))
                .toArray());
    return phases;
  }
}
