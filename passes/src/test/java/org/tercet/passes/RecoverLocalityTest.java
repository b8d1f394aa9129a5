package org.tercet.passes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;
import org.tercet.testing.Reference;

class RecoverLocalityTest {
  private static final int WIRES = 5;

  private static Circuit table(ToDoubleFunction<int[]> phase) {
    double[] phases =
        IntStream.range(0, 243)
            .mapToDouble(x -> phase.applyAsDouble(Trits.digits(x, WIRES)))
            .toArray();
    return Circuit.builder(WIRES).diagonal(phases, 0, 1, 2, 3, 4).build();
  }

  private static double wrap(double phase) {
    return Math.atan2(Math.sin(phase), Math.cos(phase));
  }

  private static Circuit recover(Circuit source) {
    Circuit result =
        Compiler.builder()
            .pipeline(Pipeline.parse("recover-locality"))
            .verify(false)
            .build()
            .compile(source)
            .circuit();
    Map<String, Double> values = Map.of("t", 0.7);
    // A state without zeros shows the error of every entry.
    double[] ones = new double[2 * 243];
    Arrays.fill(ones, 1);
    assertThat(Reference.apply(result.bind(values), ones))
        .containsExactly(Reference.apply(source.bind(values), ones), within(2e-10));
    return result;
  }

  private static long parities(Circuit circuit) {
    Compiler expander =
        Compiler.builder().pipeline(Pipeline.parse("weyl-expand")).verify(false).build();
    return expander.compile(circuit).circuit().operations().stream()
        .filter(Operation::isEntangling)
        .map(Operation::string)
        .distinct()
        .count();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 5, 3000})
  void findsTheFewestParities(double scale) {
    for (int seed = 0; seed < 10; seed++) {
      double[] v = new Random(seed).doubles(45, -scale, scale).toArray();
      ToDoubleFunction<int[]> pairs =
          x -> v[3 * x[0] + x[1]] + v[9 + 3 * x[1] + x[4]] + v[18 + 3 * x[2] + x[3]];
      assertThat(parities(recover(table(x -> wrap(Math.PI + pairs.applyAsDouble(x))))))
          .isEqualTo(6);
    }
  }

  @Test
  void aColouringEdgeHasOneParity() {
    for (double gamma = 1.1; gamma < 12; gamma += 0.7) {
      double angle = gamma;
      Circuit ring =
          table(
              x ->
                  wrap(
                      angle
                          * IntStream.range(0, WIRES)
                              .filter(i -> x[i] == x[(i + 1) % WIRES])
                              .count()));
      assertThat(parities(recover(ring))).isEqualTo(WIRES);
    }
  }

  @Test
  void findsWideGadgetsAndTermsOnThreeWires() {
    for (int seed = 0; seed < 10; seed++) {
      double[] v = new Random(seed).doubles(36, -20, 20).toArray();
      Circuit wide =
          table(
              x ->
                  wrap(
                      v[(x[0] + x[1] + x[2] + x[3] + x[4]) % 3]
                          + v[3 + (x[0] + 2 * x[1] + x[3]) % 3]
                          + v[6 + (x[1] + x[2] + 2 * x[4]) % 3]));
      assertThat(parities(recover(wide))).isLessThanOrEqualTo(3);
      Circuit triple = table(x -> wrap(v[9 * x[0] + 3 * x[1] + x[2]] + v[27 + 3 * x[2] + x[4]]));
      assertThat(parities(recover(triple))).isEqualTo(12);
    }
  }

  @Test
  void dropsRoundingButNoMore() {
    ToDoubleFunction<int[]> chain =
        x -> wrap(2.3 * x[0] * x[1] + 1.9 * x[1] * x[2] + 2.9 * x[3] * x[4]);
    Random random = new Random(1);
    assertThat(
            parities(
                recover(table(x -> chain.applyAsDouble(x) + random.nextDouble(-4e-11, 4e-11)))))
        .isEqualTo(6);
    Circuit spiked = table(x -> chain.applyAsDouble(x) + (Trits.index(x) == 100 ? 1e-9 : 0));
    assertThat(recover(spiked)).isEqualTo(spiked);
  }

  @Test
  void keepsParameters() {
    Operation diag = table(x -> wrap(2.3 * x[0] * x[1] + 2.9 * x[3] * x[4])).operations().get(0);
    List<Angle> phases =
        IntStream.range(0, 243)
            .mapToObj(x -> diag.phases().get(x).plus(Angle.symbol("t").times(x % 3)))
            .toList();
    assertThat(
            parities(
                recover(
                    Circuit.builder(WIRES).add(Operation.diagonal(phases, diag.wires())).build())))
        .isEqualTo(4);
  }

  @Test
  void keepsWhatIsAsCheapAlready() {
    Random random = new Random(2);
    for (Circuit source :
        List.of(
            table(x -> random.nextDouble(-3, 3)),
            table(x -> Arrays.stream(x).sum() % 3 == 0 ? 2.5 : -1),
            table(x -> x[0] == x[2] && x[1] == x[3] ? 2.5 : 0))) {
      assertThat(recover(source)).isEqualTo(source);
    }
  }
}
