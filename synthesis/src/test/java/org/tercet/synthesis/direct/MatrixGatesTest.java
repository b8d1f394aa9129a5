package org.tercet.synthesis.direct;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Operation;
import org.tercet.ir.text.CircuitReader;
import org.tercet.testing.Reference;

class MatrixGatesTest {
  private static Circuit recognised(ComplexMatrix matrix, int arity) {
    CircuitBuilder builder = Circuit.builder(arity);
    MatrixGates.exact(matrix, arity).appendTo(builder);
    Circuit circuit = builder.build();
    assertThat(Reference.unitary(circuit).distance(matrix)).isLessThan(1e-12);
    return circuit;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2 | cx 1 0; phase(2)                         | [cx]
      2 | h 1; cx2 0 1; hdg 1                      | [cz]
      2 | linear(0,1,1,0) 0 1                      | [swap]
      1 | h 0; h 0; h 0; phase(-1)                 | [hdg]
      1 | ry12(-5) 0                               | [ry12]
      1 | r1(0.3) 0                                | [r1]
      2 | g0(0.4) Z0 Z1                            | [diag]
      3 | r0(1) 1; cx 0 2; swap 1 2; x2 0          | [diag, linear, x2]
      2 | h 0; diag(0,0,0,0,0,1,0,0,2) 0 1; hdg 0  | [ctrl]
      2 | permute(4,1,2,3,0,5,6,7,8) 0 1           | [permute]
      2 | h 0; cx 0 1                              | [u]
      """)
  void findsTheGatesOfAMatrix(int arity, String statements, String gates) {
    Circuit source =
        new CircuitReader().parse("qutrits " + arity + "\n" + statements.replace(';', '\n'));
    assertThat(
            recognised(Reference.unitary(source), arity).operations().stream()
                .map(Operation::gate)
                .toList())
        .hasToString(gates);
  }
}
