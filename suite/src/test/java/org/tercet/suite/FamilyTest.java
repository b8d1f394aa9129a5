package org.tercet.suite;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.text.CircuitReader;

class FamilyTest {
  @ParameterizedTest
  @EnumSource
  void aCircuitFollowsFromItsSeedAndSurvivesAsText(Family family) {
    for (int qutrits : family.sizes) {
      Circuit circuit = family.draw(qutrits, 1, 7).circuit();
      assertThat(circuit.qutrits()).isEqualTo(qutrits);
      assertThat(circuit)
          .isEqualTo(family.draw(qutrits, 1, 7).circuit())
          .isNotEqualTo(family.draw(qutrits, 2, 7).circuit())
          .isNotEqualTo(family.draw(qutrits, 1, 8).circuit());
      assertThat(new CircuitReader().parse(circuit.toString()).operations())
          .isEqualTo(circuit.operations());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UNITARY, 2, 6",
    "UNITARY, 3, 59",
    "STATE, 3, 4",
    "STATE, 5, 39",
    "DIAGONAL, 2, 3",
    "DIAGONAL, 4, 39",
    "GADGETS, 6, 12",
    "COLORING, 6, 9"
  })
  void knownBounds(Family family, int qutrits, int bound) {
    assertThat(family.draw(qutrits, 1, 0).lowerBound()).isEqualTo(bound);
  }
}
