package org.tercet.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.Operation;
import org.tercet.simulator.internal.Kernels;
import org.tercet.testing.RandomCircuits;

class KernelsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 6, 7, 10})
  void vectorKernelsMatchScalarOnesOnEveryStride(int qutrits) {
    Kernels vector = Kernels.fastest();
    assertThat(vector.lanes()).isGreaterThan(1);
    RandomCircuits random = new RandomCircuits(qutrits);
    for (int wire = 0; wire < qutrits; wire++) {
      Program program = Program.of(List.of(Operation.unitary(random.unitary(3), wire)), qutrits);
      assertSameBits(run(program, qutrits, vector), run(program, qutrits, Kernels.plain()));
    }
  }

  @Test
  void vectorKernelsMatchScalarOnesOnLayers() {
    Program program = Program.of(Layers.random(11, 8).operations(), 11);
    assertSameBits(run(program, 11, Kernels.fastest()), run(program, 11, Kernels.plain()));
  }

  @Test
  void foldedLayersMatchSeparatePasses() {
    List<Operation> operations = Layers.random(13, 3).operations();
    Amplitudes folded = run(Program.of(operations, 13), 13, Kernels.fastest());
    Amplitudes separate = run(Program.of(List.of(), 13), 13, Kernels.fastest());
    for (Operation op : operations) {
      (op.arity() == 1 ? new TableStep(op, 13) : new PermuteAndPhase(List.of(op), 13))
          .apply(separate, Kernels.fastest());
    }
    assertThat(
            IntStream.range(0, folded.size())
                .mapToDouble(
                    i ->
                        Math.abs(folded.re[i] - separate.re[i])
                            + Math.abs(folded.im[i] - separate.im[i]))
                .max()
                .orElseThrow())
        .isLessThan(1e-12);
  }

  @Test
  void resultsDoNotDependOnTheNumberOfThreads() throws Exception {
    Program program = Program.of(new RandomCircuits(1).anything(12, 40).operations(), 12);
    assertSameBits(runOnThreads(program, 1), runOnThreads(program, 5));
  }

  @Test
  void worksWithoutTheVectorModuleAndSaysNothing() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Probe.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(process.getInputStream()).hasContent("ScalarKernels");
    assertThat(process.waitFor()).isZero();
  }

  static final class Probe {
    public static void main(String[] args) {
      System.out.print(Kernels.fastest().getClass().getSimpleName());
    }
  }

  private static Amplitudes runOnThreads(Program program, int threads) throws Exception {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return pool.submit(() -> run(program, 12, Kernels.plain())).get();
    } finally {
      pool.shutdown();
    }
  }

  private static Amplitudes run(Program program, int qutrits, Kernels kernels) {
    Amplitudes state = new Amplitudes(qutrits);
    SplittableRandom random = new SplittableRandom(1);
    Arrays.setAll(state.re, i -> random.nextGaussian());
    Arrays.setAll(state.im, i -> random.nextGaussian());
    program.run(state, kernels);
    return state;
  }

  private static void assertSameBits(Amplitudes actual, Amplitudes expected) {
    assertThat(Arrays.mismatch(actual.re, expected.re)).isEqualTo(-1);
    assertThat(Arrays.mismatch(actual.im, expected.im)).isEqualTo(-1);
  }
}
