package org.tercet.synthesis.unitary;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.math.NearestUnitary;

/** Synthesises seeded Haar unitaries, and prints the warm CPU time, the worst count and error. */
public final class TwoQutritBenchmark {
  private static final int WARM_UP = 20;
  private static final int RUNS = 200;

  private TwoQutritBenchmark() {}

  public static void main(String[] arguments) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    Random random = new Random(1);
    double[] seconds = new double[RUNS];
    int mostCx = 0;
    double error = 0;
    for (int run = -WARM_UP; run < RUNS; run++) {
      ComplexMatrix unitary = haar(random);
      long start = threads.getCurrentThreadCpuTime();
      Fragment circuit = TwoQutritSynthesis.synthesize(unitary, 8, run).orElseThrow();
      seconds[Math.max(run, 0)] = (threads.getCurrentThreadCpuTime() - start) / 1e9;
      mostCx = Math.max(mostCx, circuit.entanglers());
      error = Math.max(error, circuit.matrix().distance(unitary));
    }
    Arrays.sort(seconds);
    System.out.printf(
        Locale.ROOT,
        "%d unitaries: median %.3f s, slowest %.3f s, at most %d CX, largest error %.1e%n",
        RUNS,
        seconds[RUNS / 2],
        seconds[RUNS - 1],
        mostCx,
        error);
  }

  /** The polar factor of a Gaussian matrix is Haar distributed. */
  private static ComplexMatrix haar(Random random) {
    double[] entries = new double[162];
    Arrays.setAll(entries, i -> random.nextGaussian() / 20);
    ComplexMatrix matrix = ComplexMatrix.of(entries);
    while (matrix.unitarityError() > 1e-15) {
      matrix = NearestUnitary.to(matrix);
    }
    return matrix;
  }
}
