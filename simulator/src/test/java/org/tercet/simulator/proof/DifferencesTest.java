package org.tercet.simulator.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DifferencesTest {
  private static final double ENOUGH_TO_EXPAND = 1e9;
  private static final double ENOUGH_TO_SAMPLE = 1e6;

  private final SplittableRandom random = new SplittableRandom(1);
  private final Parity a = Parity.random(60, random);
  private final Parity b = Parity.random(60, random);

  /**
   * Modulo 3, a² + b² + (a + b)² + (a − b)² is 0. Each term is a third of a turn for its square.
   */
  private final List<Term> identity =
      Stream.of(a, b, a.plus(b, 1), a.plus(b, 2))
          .map(parity -> new Term(parity, Phase.thirds(1), Phase.thirds(1)))
          .toList();

  @ParameterizedTest
  @ValueSource(doubles = {ENOUGH_TO_EXPAND, ENOUGH_TO_SAMPLE})
  void anIdentityIsWholeTurns(double budget) {
    Range range = new Differences(identity, budget).bound(0);
    assertThat(range.width()).isLessThan(1e-12);
    assertThat(range.sampled()).isEqualTo(budget == ENOUGH_TO_SAMPLE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {ENOUGH_TO_EXPAND, ENOUGH_TO_SAMPLE})
  void aMissingTermShowsAtTheInputThatIsNamed(double budget) {
    Range range = new Differences(identity.subList(1, 4), budget).bound(0);
    assertThat(range.width()).isEqualTo(2 * Math.PI);
    assertThat(a.dot(range.highest())).isNotZero();
  }

  @Test
  void tooFewSamplesProveNothing() {
    assertThat(new Differences(identity, ENOUGH_TO_SAMPLE / 100).bound(0).width())
        .isEqualTo(2 * Math.PI);
  }
}
