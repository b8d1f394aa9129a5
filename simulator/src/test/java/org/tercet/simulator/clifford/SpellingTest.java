package org.tercet.simulator.clifford;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class SpellingTest {
  private static void assertSpelled(Operation op) {
    List<Operation> gates = Spelling.of(op).orElseThrow().gates();
    assertThat(gates).allMatch(CliffordReader::accepts);
    Reference.assertEqual(
        Circuit.builder(3).add(op).build(), Circuit.builder(3).addAll(gates).build());
  }

  @Test
  void cliffordsAroundTwoRotationsAreFound() {
    RandomCircuits random = new RandomCircuits(1);
    for (int trial = 0; trial < 100; trial++) {
      CircuitBuilder run = Circuit.builder(1);
      for (int rotation = 0; rotation <= trial % 3; rotation++) {
        run.addAll(random.circuit(1, rotation == 0 ? 0 : 1, Gate.DIAG).operations());
        run.addAll(random.circuit(1, 3, Gate.H, Gate.X, Gate.X12).operations());
        run.diagonal(new double[] {0, 0, trial * 2 * Math.PI / 3}, 0).add(Gate.H, 0);
      }
      assertSpelled(Operation.unitary(Reference.unitary(run.build()), 1));
    }
    assertThat(Spelling.of(Operation.unitary(random.unitary(3), 0))).isEmpty();
  }

  @Test
  void tablesAreFoundWhateverTheirPhases() {
    RandomCircuits random = new RandomCircuits(2);
    for (int trial = 0; trial < 20; trial++) {
      random
          .symbolic(random.circuit(3, 1, Gate.DIAG))
          .operations()
          .forEach(SpellingTest::assertSpelled);
    }
    Operation table = Operation.diagonal(Operation.of(Gate.CZ2, 0, 1).phases(), 2, 0);
    assertSpelled(table);
    assertThat(Spelling.of(table).orElseThrow().gates()).anyMatch(Operation::isCz);
  }
}
