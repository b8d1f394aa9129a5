package org.tercet.synthesis.unitary;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.NearestUnitary;
import org.tercet.ir.math.Permutations;
import org.tercet.testing.Reference;

/** Seeded unitaries with and without structure. */
final class Unitaries {
  private final Random random;

  Unitaries(long seed) {
    random = new Random(seed);
  }

  /** Returns exp(i scale H) for a random H with entries of order 1. */
  ComplexMatrix nearIdentity(int size, double scale) {
    ComplexMatrix any = ComplexMatrix.of(random.doubles(2L * size * size, -1, 1).toArray());
    ComplexMatrix step = any.plus(any.adjoint()).times(0, scale / 1024);
    ComplexMatrix term = ComplexMatrix.identity(size);
    ComplexMatrix sum = term;
    for (int k = 1; k < 14; k++) {
      term = term.times(step).times(1.0 / k, 0);
      sum = sum.plus(term);
    }
    for (int i = 0; i < 10; i++) {
      sum = sum.times(sum);
    }
    return NearestUnitary.to(sum);
  }

  ComplexMatrix generic(int size) {
    return nearIdentity(size, 2);
  }

  ComplexMatrix diagonal(int size) {
    return ComplexMatrix.ofPhases(random.doubles(size, -3, 3).toArray());
  }

  ComplexMatrix permutation(int size) {
    int[] images = Permutations.identity(size);
    Collections.shuffle(Ints.asList(images), random);
    return ComplexMatrix.permutation(size, i -> images[i]);
  }

  /** Returns a unitary whose eigenvalues lie within {@code spread} of 1, i and -1. */
  ComplexMatrix clustered(int size, double spread) {
    ComplexMatrix basis = generic(size);
    double[] phases =
        random.doubles(size).map(x -> random.nextInt(3) * Math.PI / 2 + spread * x).toArray();
    return basis.times(ComplexMatrix.ofPhases(phases)).times(basis.adjoint());
  }

  /** Returns a unitary whose cosine-sine angles lie within {@code spread} of 0, π/4 and π/2. */
  ComplexMatrix clusteredAngles(int size, double spread) {
    ComplexMatrix result = multiplexed(3, size / 3);
    for (Gate gate : List.of(Gate.RY12, Gate.RY01, Gate.RY12)) {
      ComplexMatrix rotation = ComplexMatrix.identity(size).times(0, 0);
      for (int value = 0; value < size / 3; value++) {
        Angle angle = Angle.of(random.nextInt(3) * Math.PI / 2 + spread * random.nextDouble());
        rotation =
            rotation.plus(
                Operation.rotation(gate, angle, 0).matrix().kron(projector(size / 3, value)));
      }
      result = multiplexed(3, size / 3).times(rotation).times(result);
    }
    return result;
  }

  ComplexMatrix multiplexed(int cases, int size) {
    return IntStream.range(0, cases)
        .mapToObj(value -> projector(cases, value).kron(generic(size)))
        .reduce(ComplexMatrix::plus)
        .orElseThrow();
  }

  /** Returns a gate that acts only in the last of the controls' cases. */
  static ComplexMatrix controlled(int cases, ComplexMatrix gate) {
    ComplexMatrix change = gate.plus(ComplexMatrix.identity(gate.size()).times(-1, 0));
    return ComplexMatrix.identity(cases * gate.size())
        .plus(projector(cases, cases - 1).kron(change));
  }

  /** Returns the matrix with its wires in another order. */
  static ComplexMatrix on(ComplexMatrix matrix, int... wires) {
    return Reference.unitary(
        Circuit.builder(wires.length).add(Operation.unitary(matrix, wires)).build());
  }

  /** Returns what the reader makes of the matrix when it is typed to some digits. */
  static ComplexMatrix typed(ComplexMatrix matrix, int digits) {
    double scale = Math.pow(10, digits);
    ComplexMatrix rounded =
        ComplexMatrix.of(
            Arrays.stream(matrix.toArray()).map(x -> Math.rint(x * scale) / scale).toArray());
    return rounded.unitarityError() <= NearestUnitary.EXACT ? rounded : NearestUnitary.to(rounded);
  }

  private static ComplexMatrix projector(int size, int value) {
    double[] entries = new double[2 * size * size];
    entries[2 * value * (size + 1)] = 1;
    return ComplexMatrix.of(entries);
  }
}
