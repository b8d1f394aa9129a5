package org.tercet.synthesis.unitary;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.synthesis.matrix.Blocks;

/** A unitary that takes each basis state to one basis state, times a phase. */
final class Monomial {
  private static final List<Gate> LEVEL_PERMUTATIONS =
      List.of(Gate.X, Gate.X2, Gate.X01, Gate.X02, Gate.X12);

  private final int[] images;
  private final double[] phases;

  private Monomial(int[] images, double[] phases) {
    this.images = images;
    this.phases = phases;
  }

  static Optional<Monomial> of(ComplexMatrix unitary) {
    int[] images = new int[unitary.size()];
    for (int column = 0; column < images.length; column++) {
      int found = 0;
      for (int row = 0; row < images.length; row++) {
        if (unitary.abs(row, column) > Blocks.NOISE) {
          images[column] = row;
          found++;
        }
      }
      if (found != 1) {
        return Optional.empty();
      }
    }
    return Optional.of(
        new Monomial(
            images, Blocks.phases(Blocks.select(unitary, images, Blocks.range(0, images.length)))));
  }

  /** Adds a diagonal, a linear map and shifts if the permutation is affine, and says if it is. */
  boolean addIfAffine(int[] wires, Decomposition out) {
    int count = wires.length;
    int[] shift = Trits.digits(images[0], count);
    int[][] map = new int[count][count];
    for (int column = 0; column < count; column++) {
      int[] image = Trits.digits(images[Trits.states(count - 1 - column)], count);
      for (int row = 0; row < count; row++) {
        map[row][column] = Math.floorMod(image[row] - shift[row], 3);
      }
    }
    if (IntStream.range(0, images.length)
        .anyMatch(state -> images[state] != image(map, shift, state))) {
      return false;
    }
    out.addDiagonal(phases, wires);
    if (count == 1) {
      ComplexMatrix permutation = ComplexMatrix.permutation(3, level -> images[level]);
      out.addAll(
          LEVEL_PERMUTATIONS.stream()
              .map(gate -> Operation.of(gate, wires))
              .filter(op -> op.matrix().distance(permutation) <= Blocks.NOISE)
              .toList());
      return true;
    }
    if (!Z3Matrix.of(map).equals(Z3Matrix.identity(count))) {
      out.addAll(List.of(Operation.linear(Z3Matrix.of(map), wires)));
    }
    for (int i = 0; i < count; i++) {
      if (shift[i] != 0) {
        out.addAll(List.of(Operation.of(shift[i] == 1 ? Gate.X : Gate.X2, wires[i])));
      }
    }
    return true;
  }

  private static int image(int[][] map, int[] shift, int state) {
    int[] digits = Trits.digits(state, shift.length);
    int[] image = shift.clone();
    for (int row = 0; row < image.length; row++) {
      for (int column = 0; column < image.length; column++) {
        image[row] = (image[row] + map[row][column] * digits[column]) % 3;
      }
    }
    return Trits.index(image);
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
