package org.tercet.synthesis.unitary;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.ir.z3.Z3Vector;
import org.tercet.synthesis.matrix.Blocks;

/** A unitary that gives each basis state a phase, and then takes it to its image. */
public record Monomial(int[] images, double[] phases) {
  /** Takes the test of whether an entry may be taken for 0. */
  static Optional<Monomial> of(ComplexMatrix unitary, DoublePredicate negligible) {
    int[] images = new int[unitary.size()];
    for (int column = 0; column < images.length; column++) {
      images[column] = Blocks.largestIn(unitary, column);
      for (int row = 0; row < images.length; row++) {
        if (row != images[column] && !negligible.test(unitary.abs(row, column))) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(
        new Monomial(
            images, Blocks.phases(Blocks.select(unitary, images, Blocks.range(0, images.length)))));
  }

  /** Returns gates for what follows the phases, if that is a linear map and shifts. */
  public Optional<List<Operation>> affinePermutation(int[] wires) {
    int count = wires.length;
    if (count == 1) {
      return Optional.of(LevelPairs.permutation(images[0], images[1], wires[0]));
    }
    int[] shift = Trits.digits(images[0], count);
    Z3Matrix map = Z3Matrix.zero(count, count);
    for (int column = 0; column < count; column++) {
      int[] image = Trits.digits(images[Trits.states(count - 1 - column)], count);
      for (int row = 0; row < count; row++) {
        map.set(row, column, Math.floorMod(image[row] - shift[row], 3));
      }
    }
    for (int state = 0; state < images.length; state++) {
      Z3Vector image = map.times(Z3Vector.of(Trits.digits(state, count)));
      image.add(Z3Vector.of(shift), 1);
      if (Trits.index(image.toArray()) != images[state]) {
        return Optional.empty();
      }
    }
    List<Operation> gates = new ArrayList<>();
    if (!map.equals(Z3Matrix.identity(count))) {
      gates.add(Operation.linear(map, wires));
    }
    for (int i = 0; i < count; i++) {
      gates.addAll(LevelPairs.permutation(shift[i], (shift[i] + 1) % 3, wires[i]));
    }
    return Optional.of(gates);
  }

  /**
   * Adds the gate as a Clos network: a permutation of one wire's levels that depends on the other
   * wires, a monomial that keeps that wire, and another permutation of its levels.
   */
  void addAsNetwork(int[] wires, int position, Decomposition out) {
    int[][] states = Blocks.states(wires.length, position);
    int rows = states[0].length;
    int[] order = Ints.concat(states);
    int[] targets =
        Permutations.compose(Permutations.compose(order, images), Permutations.inverse(order));
    int[] lanes = Lanes.assign(targets);
    int[][] entry = new int[rows][3];
    int[][] exit = new int[rows][3];
    for (int state = 0; state < targets.length; state++) {
      entry[state % rows][state / rows] = lanes[state];
      exit[targets[state] % rows][lanes[state]] = targets[state] / rows;
    }
    // Both layers leave a phase for each value of the other wires, which the middle takes back.
    int[] middleImages = new int[images.length];
    double[] middlePhases = new double[images.length];
    for (int state = 0; state < targets.length; state++) {
      int from = state % rows;
      int to = targets[state] % rows;
      middleImages[states[lanes[state]][from]] = states[lanes[state]][to];
      middlePhases[states[lanes[state]][from]] =
          phases[order[state]] - (reflection(entry[from]) + reflection(exit[to])) / 3;
    }
    int[] others = Permutations.compose(Blocks.others(wires.length, position), wires);
    permuteLevels(entry, wires[position], others, out);
    out.add(
        ComplexMatrix.permutation(images.length, state -> middleImages[state])
            .times(ComplexMatrix.ofPhases(middlePhases)),
        wires);
    permuteLevels(exit, wires[position], others, out);
  }

  /** Returns -π if the permutation of three levels is odd, and else 0. */
  private static double reflection(int[] permutation) {
    return (permutation[0] + 1) % 3 == permutation[1] ? 0 : -Math.PI;
  }

  /** Each permutation is t → ±t + s. The sign and the shift are each diagonal in some basis. */
  private static void permuteLevels(
      int[][] permutations, int target, int[] controls, Decomposition out) {
    double[] reflections = Arrays.stream(permutations).mapToDouble(Monomial::reflection).toArray();
    int[] shifts = Arrays.stream(permutations).mapToInt(permutation -> permutation[0]).toArray();
    out.addInBasis(
        Operation.rotation(Gate.RY12, Angle.of(-Math.PI / 2), target),
        MultiplexedPhase.gates(MultiplexedPhase.lagging(2, reflections), target, controls));
    out.addInBasis(
        Operation.of(Gate.H, target),
        MultiplexedPhase.gates(MultiplexedPhase.clock(shifts), target, controls));
  }
}
