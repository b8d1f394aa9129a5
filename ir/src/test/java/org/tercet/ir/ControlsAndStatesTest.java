package org.tercet.ir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tercet.ir.text.CircuitReader;

class ControlsAndStatesTest {
  private static final String ALL =
      """
      qutrits 6
      zero 5
      state(0.6,0, 0,0.8, 0,0) 0
      x 3 ctrl 0=2 1=1|2
      phase(pi) ctrl 0=1 2=0
      g0(2*t) X4 Z3 ctrl 1=0
      permute(1,2,0, 3,4,5, 8,7,6) 2 4
      """;

  private static Circuit parse(String text) {
    return new CircuitReader().parse("in.qt", text);
  }

  @Test
  void theStatementsReadBackFromBothTexts() {
    Circuit circuit = parse(ALL);
    assertThat(circuit.zeros()).containsExactly(0, 5);
    assertThat(circuit.symbols()).containsExactly("t");
    assertThat(circuit.toString()).contains("zero 5\n", "x 3 ctrl 0=2 1=1|2\n", ") ctrl 0=1 2=0\n");
    assertThat(parse(circuit.toString())).isEqualTo(circuit);
    assertThat(parse(circuit.toSsa())).isEqualTo(circuit);
  }

  @Test
  void aControlledGateActsOnlyWhereItsControlsHold() {
    ComplexMatrix matrix = parse("qutrits 2\nx 0 ctrl 1=0|2").operations().get(0).matrix();
    int[] images = {3, 1, 5, 6, 4, 8, 0, 7, 2};
    assertThat(matrix).isEqualTo(ComplexMatrix.permutation(9, state -> images[state]));
  }

  @Test
  void theKeywordsRemainParameterNames() {
    assertThat(parse("qutrits 2\nr0(ctrl + zero + state) 0 CTRL 1 = 2").symbols())
        .containsExactly("ctrl", "state", "zero");
  }

  @Test
  void zeroWiresFollowTheLayout() {
    Circuit circuit = parse("qutrits 3\nzero 0\ncx 0 1").relabel(new int[] {2, 0, 1});
    assertThat(circuit.zeros()).containsExactly(2);
    assertThat(circuit.logicalZeros()).containsExactly(0);
    assertThat(circuit.withFixedLayout().zeros()).containsExactly(0);
    assertThatThrownBy(circuit::inverse).hasMessageContaining("has no inverse");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x 1 ctrl 1=2; 2:10: wire 1 is both a control and a target",
        "x 1 ctrl 0=2 0=1; 2:14: wire 0 is a control twice",
        "x 1 ctrl 0=3; 2:12: a control's level is 0, 1 or 2, but got 3",
        "x 1 ctrl 0; '=' and the control's level",
        "ctrl 0=2 x 1; ctrl follows its gate",
        "barrier 1 ctrl 0=2; a barrier cannot have controls",
        "permute(0,1,1) 0; 2:1: permute takes each number from 0 to 2 once, but got 1 twice",
        "permute(0,1,3) 0; but got 3",
        "state(1,0, 1,0, 0,0) 0; 2:1: state takes a normalised vector",
        "h 0/state(1,0, 0,0, 0,0) 0; 3:1: state must be its wires' first operation",
        "x 1 ctrl 0=0/zero 0; 3:1: zero must come before its wires' first gate"
      })
  void badInputIsNamed(String statements, String message) {
    assertThatThrownBy(() -> parse("qutrits 2\n" + statements.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
