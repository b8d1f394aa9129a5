package org.tercet.simulator;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;
import org.tercet.simulator.internal.Strides;
import org.tercet.simulator.proof.Criterion;
import org.tercet.simulator.proof.Miter;

/**
 * Bounds the distance of a narrow miter W from 1 by its whole matrix, with nothing left to chance.
 * One run on Σ|x⟩|x⟩ gives every column. With D the allowed columns of W − 1, no eigenvalue of D†D
 * is above its largest row sum. A difference is left to the methods that word a witness.
 */
final class MatrixCheck {
  static final String METHOD = "matrices";

  /** Beyond 27 columns, a dozen rounds on a random state are cheaper. */
  private static final int WIDEST = 3;

  private MatrixCheck() {}

  static Verdict judge(Miter miter, Criterion criterion) {
    int qutrits = miter.wires().length;
    List<Operation> operations = miter.operations(Map.of());
    double bound = Double.POSITIVE_INFINITY;
    if (qutrits <= WIDEST && miter.symbols().isEmpty()) {
      double rounding = Program.rounding(operations) + miter.angleError(Map.of());
      bound =
          Program.within(criterion.budget(), operations, 2 * qutrits)
              .map(program -> matrix(program, qutrits))
              .map(matrix -> rounding + distance(matrix, turn(matrix, miter, criterion), miter))
              .orElse(bound);
    }
    return bound <= criterion.tolerance()
        ? criterion.met(METHOD, bound)
        : Verdict.undecided(METHOD, "the matrices are too large, or not close");
  }

  private static ComplexMatrix matrix(Program program, int qutrits) {
    int size = Trits.states(qutrits);
    Amplitudes columns = new Amplitudes(2 * qutrits);
    for (int x = 0; x < size; x++) {
      columns.re[x * size + x] = 1;
    }
    program.run(columns);
    double[] entries = new double[2 * columns.size()];
    Arrays.setAll(entries, i -> (i % 2 == 0 ? columns.re : columns.im)[i / 2]);
    return ComplexMatrix.of(entries);
  }

  private static double turn(ComplexMatrix matrix, Miter miter, Criterion criterion) {
    return criterion.upToPhase() ? -matrix.arg(0, 0) : miter.phase(Map.of()).radians();
  }

  private static double distance(ComplexMatrix matrix, double turn, Miter miter) {
    ComplexMatrix difference =
        matrix
            .times(Math.cos(turn), Math.sin(turn))
            .plus(ComplexMatrix.identity(matrix.size()).times(-1, 0));
    ComplexMatrix square = difference.adjoint().times(difference);
    int qutrits = miter.wires().length;
    BitSet zeros = miter.zeros();
    int[] allowed =
        Strides.offsets(
            IntStream.range(0, qutrits)
                .filter(wire -> !zeros.get(wire))
                .map(wire -> Amplitudes.stride(wire, qutrits))
                .toArray());
    double largest = 0;
    for (int row : allowed) {
      double sum = 0;
      for (int column : allowed) {
        sum += square.abs(row, column);
      }
      largest = Math.max(largest, sum);
    }
    return Math.sqrt(largest);
  }
}
