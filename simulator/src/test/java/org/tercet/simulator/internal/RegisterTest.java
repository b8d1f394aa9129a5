package org.tercet.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;
import org.tercet.simulator.Complex;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class RegisterTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 7, 11})
  void sweepsAndSumsOverWiresAgreeWithPlainMatrices(int qutrits) {
    RandomCircuits circuits = new RandomCircuits(qutrits);
    Register bra = randomState(qutrits);
    Register ket = randomState(qutrits);
    ComplexMatrix generator = circuits.unitary(3);
    CircuitBuilder layer = Circuit.builder(qutrits);
    double[] sum = new double[2 * ket.size()];
    for (int wire = 0; wire < qutrits; wire++) {
      layer.add(Operation.unitary(generator, wire));
      Circuit one = Circuit.builder(qutrits).add(Operation.unitary(generator, wire)).build();
      double[] term = Reference.apply(one, entries(ket));
      Arrays.setAll(sum, i -> sum[i] + term[i]);
    }
    assertClose(bra.overlapOverWires(generator, ket, randomState(qutrits)), entries(bra), sum);

    double[] expected = Reference.apply(layer.build(), entries(ket));
    ket.applyToEveryWire(generator);
    assertClose(ket, expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 11})
  void diagonalsActEntryByEntry(int qutrits) {
    Register bra = randomState(qutrits);
    Register ket = randomState(qutrits);
    double[] byLevel = random.doubles(300).toArray();
    short[] levels = new short[ket.size()];
    double[] values = new double[ket.size()];
    double[] scaled = entries(ket);
    double[] turned = new double[scaled.length];
    for (int x = 0; x < levels.length; x++) {
      levels[x] = (short) random.nextInt(byLevel.length);
      values[x] = byLevel[levels[x]];
      scaled[2 * x] *= values[x];
      scaled[2 * x + 1] *= values[x];
      double argument = Math.atan2(scaled[2 * x + 1], scaled[2 * x]) - 0.7 * values[x];
      turned[2 * x] = Math.hypot(scaled[2 * x], scaled[2 * x + 1]) * Math.cos(argument);
      turned[2 * x + 1] = Math.hypot(scaled[2 * x], scaled[2 * x + 1]) * Math.sin(argument);
    }
    assertClose(bra.overlap(levels, byLevel, ket), entries(bra), scaled);
    assertClose(bra.overlap(values, ket), entries(bra), scaled);

    bra.copyFrom(ket);
    bra.multiply(values);
    bra.multiplyByPhases(-0.7, values);
    assertClose(bra, turned);
    ket.multiply(levels, byLevel);
    ket.multiplyByPhases(-0.7, levels, byLevel);
    assertClose(ket, turned);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 7, 1e5, 1e15})
  void phasesOfAnySizeAreAccurate(double angle) {
    Register state = new Register(8);
    state.fillUniform();
    double[] values = random.doubles(state.size(), -1, 1).toArray();
    state.multiplyByPhases(angle, values);
    for (int x = 0; x < values.length; x++) {
      assertThat(81 * state.amplitude(x).re())
          .isCloseTo(Math.cos(angle * values[x]), within(2e-15));
      assertThat(81 * state.amplitude(x).im())
          .isCloseTo(Math.sin(angle * values[x]), within(2e-15));
    }
  }

  @Test
  void theUniformStateIsHOnEveryWire() {
    Register state = randomState(4);
    state.fillUniform();
    assertThat(state.sample(100_000, 1)).hasSize(81);
    state.applyToEveryWire(Operation.of(Gate.HDG, 0).matrix());
    assertThat(state.amplitude(0).re()).isCloseTo(1, within(1e-14));
    assertThat(state.sample(1_000, 1)).isEqualTo(Map.of(0, 1_000L));
  }

  private Register randomState(int qutrits) {
    int size = Trits.states(qutrits);
    double bound = 1 / Math.sqrt(size);
    return new Register(
        qutrits,
        new Parts(
            random.doubles(size, -bound, bound).toArray(),
            random.doubles(size, -bound, bound).toArray()));
  }

  private static double[] entries(Register state) {
    double[] entries = new double[2 * state.size()];
    Arrays.setAll(
        entries, i -> i % 2 == 0 ? state.amplitude(i / 2).re() : state.amplitude(i / 2).im());
    return entries;
  }

  private static void assertClose(Register state, double[] expected) {
    double[] actual = entries(state);
    assertThat(
            IntStream.range(0, actual.length)
                .mapToDouble(i -> Math.abs(actual[i] - expected[i]))
                .max()
                .orElseThrow())
        .isLessThan(1e-13);
  }

  private static void assertClose(Complex overlap, double[] bra, double[] ket) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < bra.length; i += 2) {
      re += bra[i] * ket[i] + bra[i + 1] * ket[i + 1];
      im += bra[i] * ket[i + 1] - bra[i + 1] * ket[i];
    }
    assertThat(Math.hypot(overlap.re() - re, overlap.im() - im)).isLessThan(1e-12);
  }
}
