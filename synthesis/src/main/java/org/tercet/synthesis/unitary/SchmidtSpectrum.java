package org.tercet.synthesis.unitary;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tercet.ir.ComplexMatrix;
import org.tercet.synthesis.fit.Fitter;
import org.tercet.synthesis.matrix.Svd;

/**
 * The operator-Schmidt values of a gate on two wires, which local gates do not change.
 *
 * <p>They are the singular values of the matrix with one index for each wire.
 */
final class SchmidtSpectrum {
  /** Values this close count as equal: far above rounding, far below any generic gap. */
  private static final double SAME = 1e-9;

  /** In rising order. Their squares add up to nine. */
  private final double[] values;

  /** How far two values of a gate within the tolerance can be from each other's. */
  private final double blur;

  /** Takes the distance, in operator norm, within which another gate may stand for this one. */
  SchmidtSpectrum(ComplexMatrix gate, double tolerance) {
    blur = tolerance > Fitter.EXACT ? 2 * 3 * tolerance : 0;
    double[] realigned = new double[2 * 81];
    for (int row = 0; row < 9; row++) {
      for (int column = 0; column < 9; column++) {
        int at = 2 * (9 * (row / 3 * 3 + column / 3) + row % 3 * 3 + column % 3);
        realigned[at] = gate.re(row, column);
        realigned[at + 1] = gate.im(row, column);
      }
    }
    values = Svd.of(ComplexMatrix.of(realigned)).values();
    Arrays.sort(values);
  }

  /** Returns a lower bound on the CX count, which is at most two. */
  int leastCx() {
    if (values[7] < SAME + blur) {
      return 0;
    }
    return values[5] < SAME + blur && values[8] - values[6] < SAME + blur ? 1 : 2;
  }

  /** Returns whether values repeat, as for controlled, Clifford and symmetric gates. */
  boolean repeats() {
    double scale = Math.min(1, values[7]);
    return IntStream.range(0, 8)
        .anyMatch(i -> values[i + 1] - values[i] < 1e-14 + blur + SAME * scale);
  }
}
