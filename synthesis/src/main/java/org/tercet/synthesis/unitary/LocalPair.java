package org.tercet.synthesis.unitary;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Operation;
import org.tercet.synthesis.matrix.Blocks;
import org.tercet.synthesis.matrix.GramSchmidt;

/** A product of one unitary on each of two wires. */
record LocalPair(ComplexMatrix high, ComplexMatrix low) {
  private static final ComplexMatrix ONE = ComplexMatrix.identity(3);
  private static final int REFINEMENTS = 12;

  static final LocalPair IDENTITY = new LocalPair(ONE, ONE);

  /** Returns a Haar-random pair. */
  static LocalPair random(Random random) {
    return new LocalPair(haar(random), haar(random));
  }

  /**
   * Returns a product near a 9×9 unitary, by alternating partial traces. It is exact for a product,
   * and of no use for a gate that is far from all of them.
   */
  static LocalPair nearest(ComplexMatrix gate) {
    int largest = Blocks.largestIn(gate.adjoint(), 0);
    double[] pick = new double[18];
    pick[2 * (largest / 3)] = 1;
    LocalPair pair = new LocalPair(ComplexMatrix.of(pick), ONE);
    for (int i = 0; i < REFINEMENTS; i++) {
      ComplexMatrix low = cofactor(gate, pair.high, 3, 1);
      pair = new LocalPair(cofactor(gate, low, 1, 3), low);
    }
    return pair;
  }

  ComplexMatrix matrix() {
    return high.kron(low);
  }

  List<Operation> operations() {
    return List.of(Operation.unitary(high, 0), Operation.unitary(low, 1));
  }

  LocalPair times(LocalPair first) {
    return new LocalPair(high.times(first.high), low.times(first.low));
  }

  LocalPair adjoint() {
    return new LocalPair(high.adjoint(), low.adjoint());
  }

  LocalPair swapped() {
    return new LocalPair(low, high);
  }

  private static ComplexMatrix haar(Random random) {
    double[] entries = new double[18];
    Arrays.setAll(entries, i -> random.nextGaussian());
    return GramSchmidt.ofRows(ComplexMatrix.of(entries));
  }

  /** Returns what is left on one wire of a gate whose factor on the other wire is known. */
  private static ComplexMatrix cofactor(
      ComplexMatrix gate, ComplexMatrix known, int knownStride, int stride) {
    double[] entries = new double[18];
    for (int i = 0; i < 9; i++) {
      for (int j = 0; j < 9; j++) {
        int row = i / 3 * stride + j / 3 * knownStride;
        int column = i % 3 * stride + j % 3 * knownStride;
        double re = known.re(j / 3, j % 3);
        double im = known.im(j / 3, j % 3);
        entries[2 * i] += re * gate.re(row, column) + im * gate.im(row, column);
        entries[2 * i + 1] += re * gate.im(row, column) - im * gate.re(row, column);
      }
    }
    return GramSchmidt.ofRows(ComplexMatrix.of(entries));
  }
}
