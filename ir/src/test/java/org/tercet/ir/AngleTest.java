package org.tercet.ir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AngleTest {
  @ParameterizedTest
  @CsvSource({
    "1 + 2*3, 7",
    "(1 + 2)*3, 9",
    "8/4/2, 1",
    "1 - 2 - 3, -4",
    "--2, 2",
    "2*-3, -6",
    ".5e1, 5",
    "-0, 0",
    "PI/pi, 1",
    "100*pi/pi, 100",
    "a - a, 0",
    "2pi/3, 2.0943951023931953",
    "2\u03C0/3, 2.0943951023931953",
    "2 pi / (4pi), 0.5",
    "1/2 pi, 1.5707963267948966",
    "sqrt(2), 1.4142135623730951",
    "3SQRT (1 + 3), 6",
    "-2^2 + 2**3, 4",
    "2(a + 1), 2*a + 2",
    "0.5gamma, 0.5*gamma",
    "2e-3, 0.002",
    "2*e-3, 2*e - 3",
    "i + 2*j - sqrt/2 + J + hc + pi2, J + hc + i + 2*j + pi2 - 0.5*sqrt",
    "b + 2*(a - 1)/4, 0.5*a + b - 0.5",
    "\u22121e\u22127*a, -1e-7*a"
  })
  void followsTheRulesOfArithmetic(String expression, String normalForm) {
    assertThat(Angle.parse(expression)).hasToString(normalForm);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2e", "2e+a", "1d-3", "2j", "0.5f", "1_000", "0x10", "90deg"})
  void takesNoOtherNotationOfANumberForAProduct(String expression) {
    assertThatThrownBy(() -> Angle.parse(expression)).hasMessageContaining("put * before it");
  }

  @Property(tries = 2000, seed = "3")
  void everyFiniteDoubleReadsBack(@ForAll long seed) {
    double[] numbers =
        new Random(seed)
            .longs()
            .mapToDouble(Double::longBitsToDouble)
            .filter(Double::isFinite)
            .limit(2)
            .toArray();
    Angle angle = Angle.symbol("e").times(numbers[0]).plus(numbers[1]);
    assertThat(Angle.parse(angle.toString())).isEqualTo(angle);
  }

  @Test
  void bindsSomeParametersAndKeepsTheOthers() {
    Angle partly = Angle.parse("2*a - b + 1").bind(Map.of("a", 3.0, "other", 5.0));
    assertThat(partly).isEqualTo(Angle.parse("7 - b"));
    assertThatThrownBy(partly::value)
        .hasMessage("a number is needed, but the parameter b is unbound");
    assertThat(partly.bind(Map.of("b", 0.5)).value()).isEqualTo(6.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "2a", "a b", "Pi", "inf", "a\u0663", "x[0]", "#\"\\", "\\u0041", "\r\n\uFEFF"})
  void quotesANameThatIsNoWord(String name) {
    Angle angle = Angle.symbol(name).times(2).plus(1);
    assertThat(angle.toString()).startsWith("2*\"");
    assertThat(Angle.parse(angle.toString())).isEqualTo(angle);
  }

  @Test
  void aQuotedNameMayHaveALoneBackslashButMustEnd() {
    assertThat(Angle.parse("\"\\gamma\"").symbols()).containsExactly("\\gamma");
    assertThatThrownBy(() -> Angle.parse("1 + \"a\\\""))
        .hasMessageContaining("1:5: this quote is never closed");
  }
}
