package org.tercet.synthesis.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;

class HamiltonianTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.2i X0 Z0 X1 + hc               | 0    | 0.2 | X0 Z0 X1
          (1+2j)*x0*Z1**2 + H.c.           | 1    | 2   | X0 Z1 Z1
          -1/3 SX0sy1                      | -0.16666666666666666 | 0 | Sx0 Sy1
          + Sz_1^2                         | 0.5  | 0   | Sz1 Sz1
          -0.7 L3_0 l8_1                   | -0.35 | 0  | L3_0 L8_1
          Z0 Z1^2; Z0^2 Z1                 | 1    | 0   | Z0 Z1 Z1
          Sx0 Sy0 +; Sy0 Sx0               | 1    | 0   | Sx0 Sy0
          i (Sp0 - hc) / sqrt(4)           | 0    | 0.5 | Sp0
          (1+2J) Z0 + hc                   | 1    | 2   | Z0
          j Z0 + hc                        | 0    | 1   | Z0
          1/2i Z0 + hc                     | 0    | 0.5 | Z0
          2\u03C0/3 Z0 + hc                | 2.0943951023931953 | 0 | Z0
          (Sx0 + i Sy0) + hc + (Sx0) + hc  | 2    | 0   | Sx0
          Sp0 + Sm0                        | 1    | 0   | Sx0
          1.5; Z0^3 I1                     | 1.25 | 0   | X0 X0 X0
          (Sx0 + Sy0)^2 - Sx0^2 - Sy0^2    | 1    | 0   | Sx0 Sy0
          """)
  void readsTermsAsPeopleWriteThem(String lines, double re, double im, String factors) {
    Hamiltonian read =
        Hamiltonian.parse("tercet 1\r\nQutrits 2 # two\n" + lines.replace(';', '\n'));
    Circuit circuit = Evolution.builder(read, 0.8).build().circuit();
    assertThat(new Dense(2).add(re, im, factors).error(circuit, 0.8)).isLessThan(1e-10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Sz0; Z0 Z1                        | 3:2: the Hamiltonian is not Hermitian
          Z0; 0.9 Z0^2                      | 2:1: the Hamiltonian is not Hermitian
          Sx0 Sy0                           | not Hermitian
          2i                                | not Hermitian
          i Sx0 Sx1 Sx2 Sx3 Sx4 Sx5 Sx6     | not Hermitian
          Sp0 Sp1 Sp2 Sp3 Sp4 Sp5 Sp6 Sp7 Sp8 + hc | too wide
          1+2j Z0 + hc                      | follows several terms
          Z0; + hc                          | must follow a term
          0,5 Sz0                           | no commas
          Sz 0                              | needs its wire
          Sz0 1                             | expected a factor
          Y0                                | unknown factor
          L9_0                              | L1 to L8
          Sz9                               | out of range
          Sz0 / 0                           | divides by zero
          1e999 Sz0                         | limited to
          J*Sz0 Sz1 + hc                    | 2:1: expected a number or a factor
          2 J Sz0 + hc                      | the name 'J'
          2*J Sz0 + hc                      | the name 'J'
          Z0^2J + hc                        | the name 'J'
          Sz0 + (Sz1 + Sx1) + hc            | follows several terms
          (1e200*1e200)^0 Sz0               | 2:7: this overflows
          Sz0 / 1e-320                      | 2:5: this overflows
          ((Sp0 Sm0)^64)^64                 | overflows
          ((Sp0 Sm0)^64)^4                  | size is limited
          Sz0 +                             | the line ends
          """)
  void refusesWithThePlaceAndTheCause(String lines, String message) {
    assertThatThrownBy(() -> Hamiltonian.parse("qutrits 9\n" + lines.replace(';', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2J Sz0 Sz1 + hc                | 2:1: this term cancels its own conjugate
          Sx0; j*Sz0 + h.c.              | 3:2: this term cancels
          i (Sz0 - hc)                   | 2:4: this term cancels
          i (Z0 + Z0^2) + hc             | 2:1: this term cancels
          (Sx0 Sy0 - Sy0 Sx0) + hc       | 2:1: this term cancels
          i Sp0 Sm0 + hc                 | 2:1: this term cancels
          2i + hc                        | 2:1: this term cancels
          1/2pi Sz0                      | 2:4: from left to right
          1/2i Z0 + hc                   | 2:4: from left to right
          i Z0 + hc; (1+i) Sz0 + hc      |
          0 Sz0 + hc; 1/2Sz0; 1/2 pi Sz0 |
          """)
  void warnsOfWhatMayNotBeMeant(String lines, String warning) {
    var warnings = Hamiltonian.parse("qutrits 2\n" + lines.replace(';', '\n')).warnings();
    assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(w -> w.contains(warning));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e-200, 1e-70, 1e-24, 1e25})
  void theUnitsDoNotMatter(double unit) {
    String text = "qutrits 4\n" + unit + " (Sx0 Sx1 + Sz1 Sz2 + Sx2 Sx3 + 2)";
    Evolution evolution = Evolution.builder(Hamiltonian.parse(text), 0.8 / unit).build();
    Dense plain =
        new Dense(4)
            .add(0.5, 0, "Sx0 Sx1")
            .add(0.5, 0, "Sz1 Sz2")
            .add(0.5, 0, "Sx2 Sx3")
            .add(1, 0, "X0 X0 X0");
    assertThat(plain.error(evolution.circuit(), 0.8)).isLessThan(evolution.errorBound());
    assertThat(evolution.errorBound()).isLessThanOrEqualTo(1e-3);
  }
}
