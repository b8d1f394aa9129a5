package org.tercet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.Circuit;

class ExpressionsTest {
  @ParameterizedTest
  @ValueSource(strings = {"2pi/4", "2\u03C0/4", "sqrt(4)pi/2^2", "(1 + 1) pi / 4"})
  void meanTheSameInCircuitsHamiltoniansAndOptions(String half) {
    Circuit turn = Run.piped("qutrits 1\nr0(pi/2) 0", "convert", "-").circuit();
    assertThat(Run.piped("qutrits 1\nr0(" + half + ") 0", "convert", "-").circuit())
        .isEqualTo(turn);
    assertThat(Run.piped("qutrits 1\nr0(i) 0", "convert", "-", "--bind", "i=" + half).circuit())
        .isEqualTo(turn);
    Circuit phase = Run.piped("qutrits 1\nphase(-pi/2)", "convert", "-").circuit();
    assertThat(Run.piped("qutrits 1\n" + half, "evolve", "-", "--time", 1).circuit())
        .isEqualTo(phase);
    assertThat(Run.piped("qutrits 1\n1", "evolve", "-", "--time", half).circuit()).isEqualTo(phase);
  }

  @Test
  void whatMayNotBeMeantGetsAWarning() {
    assertThat(
            Run.piped("qutrits 2\n2J Sz0 Sz1 + hc", "evolve", "-", "--time", 1).succeeded().err())
        .contains("warning: <stdin>:2:1: this term cancels its own conjugate");
    Run fraction = Run.piped("qutrits 1\nr0(1/2pi) 0", "convert", "-");
    assertThat(fraction.circuit().operations().get(0).angles().get(0).value())
        .isEqualTo(Math.PI / 2);
    assertThat(fraction.err()).contains("warning: <stdin>:2:7: from left to right");
  }

  @Test
  void aFactorTooLargeToCompileStillOpens() {
    String text = "qutrits 2\ng0(1.7e308*a) Z0 Z1";
    assertThat(Run.piped(text, "convert", "-").succeeded().out()).contains("1.7e308*a");
    Run.piped(text, "compile", "-", "-O0", "--bind", "a=1e-308").succeeded();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          qutrits 2;J*Sz0 Sz1 + hc | evolve - --time 1 | <stdin>:2:1: expected a number
          qutrits 1;Sz0 | evolve - --time 1/2pi | --time:1:4: from left to right
          qutrits 2;g0(1.7e308*a) Z0 Z1 | compile - | <stdin>:2:4: a parameter's factor is limited
          qutrits 1;r0(a) 0 # (;diag(0, 1e308*a, a) 0 | compile - -O0 | <stdin>:3:9: a parameter's factor
          qutrits 1;phase(1e300*a);phase(1e300*a) | compile - | <stdin>: the global phase: a parameter's
          qutrits 1;h 0;r0(9*a) 0 | compile - --bind a=1e308 | Infinity, in operation 2, 'r0(9*a) 0'
          a b | qaoa - --colors 2 --penalty 1e308 | the penalty is from 0 to 1e9
          a b | qaoa - --colors 3 --angles 1,1e308 | beta1 is limited to 1e15
          a b | qaoa - --colors 3 --cost-layer 1e308*a | the factor of a is limited to 1e15
          a b | qaoa - --colors 3 --restarts 2147483647 | restarts is from 0 to 1,000
          """)
  void areRefusedWithThePlace(String input, String command, String message) {
    Run.piped(input.replace(';', '\n'), (Object[]) command.split(" ")).refused(message);
  }
}
