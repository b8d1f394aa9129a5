package org.tercet.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.simulator.internal.Memory;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class StateVectorTest {
  @Property(tries = 200, seed = "1")
  void agreesWithPlainMatrices(@ForAll long seed, @ForAll @IntRange(min = 2, max = 7) int qutrits) {
    assertMatchesReference(new RandomCircuits(seed).anything(qutrits, 40));
  }

  @Property(tries = 30, seed = "2")
  void fusesLongRunsOfAffineAndDiagonalGates(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 60) int length) {
    CircuitBuilder builder = Circuit.builder(8);
    IntStream.range(0, 8).forEach(builder::h);
    Circuit run =
        new RandomCircuits(seed).circuit(8, length, op -> op.isAffine() || op.isDiagonal());
    assertMatchesReference(builder.addAll(run.operations()).build());
  }

  @Test
  void tilesAndThreadsALargeState() {
    RandomCircuits random = new RandomCircuits(5);
    CircuitBuilder builder = Circuit.builder(11);
    IntStream.range(0, 11).forEach(wire -> builder.add(Operation.unitary(random.unitary(3), wire)));
    builder.add(Operation.unitary(random.unitary(9), 7, 0));
    assertMatchesReference(builder.addAll(random.anything(11, 15).operations()).build());
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 10, 11, 12})
  void foldsEntanglersIntoLayers(int qutrits) {
    Circuit circuit = Layers.random(qutrits, 15 - qutrits);
    assertThat(Program.of(circuit.operations(), qutrits).vectors()).as("works in place").isOne();
    assertMatchesReference(circuit);
  }

  @Test
  void aHugeAngleDoesNotSwampASmallOne() {
    assertMatchesReference(
        Circuit.builder(2)
            .h(0)
            .h(1)
            .cx(0, 1)
            .diagonal(new double[] {1e15, 0, 0}, 1)
            .rotate(Gate.R0, 1e-3, 1)
            .build());
  }

  @Test
  void refusesWhatCannotFitOrIsUnbound() {
    assertThatThrownBy(() -> StateVector.of(Circuit.builder(40).build()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("3^40");
    assertThat(Memory.shortage(19, 1_000).orElseThrow()).contains("17,734,702 MiB");
    Circuit symbolic = Circuit.builder(1).rotate(Gate.R0, Angle.symbol("gamma"), 0).build();
    assertThatThrownBy(() -> StateVector.of(symbolic))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("gamma");
  }

  @Test
  void samplesTheGivenWiresInOrder() {
    StateVector state = StateVector.of(Circuit.builder(3).h(0).cx2(0, 2).add(Gate.X, 1).build());
    SortedMap<String, Long> counts = state.sample(new int[] {2, 1, 0}, 1_000, 4);
    assertThat(counts).containsOnlyKeys("010", "211", "112");
    assertThat(counts.values().stream().mapToLong(n -> n).sum()).isEqualTo(1_000);
    assertThat(state.sample(new int[] {2, 1, 0}, 1_000, 4)).isEqualTo(counts);
    assertThat(state.sample(new int[] {2, 1, 0}, 1_000, 5)).isNotEqualTo(counts);
    assertThat(state.sample(new int[] {1}, Long.MAX_VALUE, 0))
        .isEqualTo(Map.of("1", Long.MAX_VALUE));
    assertThat(state.sample(new int[] {1}, 0, 0)).isEmpty();
    assertThatThrownBy(() -> state.sample(new int[] {1, 1}, 1, 0)).hasMessageContaining("twice");
    assertThatThrownBy(() -> state.sample(new int[] {3}, 1, 0))
        .hasMessageContaining("out of range");
    assertThatThrownBy(() -> state.sample(new int[] {0}, -1, 0)).hasMessageContaining("negative");
  }

  @ParameterizedTest
  @ValueSource(longs = {10, 100, 1_000_000_000_000L})
  void countsHaveTheBinomialMeanAndVariance(long shots) {
    StateVector state = StateVector.of(Circuit.builder(1).rotate(Gate.RY01, 1, 0).build());
    double p = Math.pow(Math.sin(0.5), 2);
    double[] scores =
        LongStream.range(0, 4_000)
            .map(seed -> state.sample(new int[] {0}, shots, seed).getOrDefault("1", 0L))
            .mapToDouble(hits -> (hits - shots * p) / Math.sqrt(shots * p * (1 - p)))
            .toArray();
    assertThat(Arrays.stream(scores).average().orElseThrow()).isCloseTo(0, within(0.06));
    assertThat(Arrays.stream(scores).map(z -> z * z).average().orElseThrow())
        .isCloseTo(1, within(0.09));
  }

  private static void assertMatchesReference(Circuit circuit) {
    StateVector state = StateVector.of(circuit);
    double[] start = new double[2 * state.size()];
    start[0] = 1;
    double[] expected = Reference.apply(circuit, start);
    double worst =
        IntStream.range(0, state.size())
            .mapToDouble(
                i -> Math.hypot(state.re(i) - expected[2 * i], state.im(i) - expected[2 * i + 1]))
            .max()
            .orElseThrow();
    assertThat(worst).as(circuit::toString).isLessThan(1e-12);
  }
}
