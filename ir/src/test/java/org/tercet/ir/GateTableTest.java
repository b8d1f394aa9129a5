package org.tercet.ir;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tercet.ir.text.CircuitReader;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class GateTableTest {
  @ParameterizedTest
  @EnumSource(value = Gate.class, names = "STATE", mode = EnumSource.Mode.EXCLUDE)
  void everyRowMatchesItsDefinitionAndInverts(Gate gate) {
    RandomCircuits random = new RandomCircuits(gate.ordinal());
    for (int i = 0; i < 20; i++) {
      Operation placed = random.operation(gate, 3);
      Operation op = placed.mapWires(placed::positionOf);
      ComplexMatrix expected = Reference.unitary(Circuit.builder(op.arity()).add(op).build());
      assertThat(op.matrix().distance(expected)).as("%s", op).isLessThan(1e-12);
      assertThat(op.inverse().matrix().distance(expected.adjoint())).as("%s", op).isLessThan(1e-12);
    }
    assertThat(Gate.named(gate.mnemonic().toUpperCase(Locale.ROOT))).contains(gate);
  }

  @ParameterizedTest
  @EnumSource(value = Gate.class, names = "STATE", mode = EnumSource.Mode.EXCLUDE)
  void everyRowIsWhatItClaims(Gate gate) {
    RandomCircuits random = new RandomCircuits(gate.ordinal());
    for (int i = 0; i < (gate.arity() == 0 ? 10 : 1); i++) {
      Operation placed = random.operation(gate, 2);
      Operation op = placed.mapWires(placed::positionOf);
      for (int wire : op.wires()) {
        Operation witness = Operation.of(op.basis(wire) == Basis.X ? Gate.X : Gate.Z, wire);
        if (op.basis(wire) != Basis.NONE) {
          assertSame(Fragment.of(op, witness), Fragment.of(witness, op));
        }
        if (op.isClifford()) {
          assertIsWeyl(Fragment.of(op.inverse(), Operation.of(Gate.X, wire), op));
          assertIsWeyl(Fragment.of(op.inverse(), Operation.of(Gate.Z, wire), op));
        }
      }
      op.decomposition().ifPresent(parts -> assertSame(Fragment.of(op), parts));
      assertThat(op.diagonalized().isPresent())
          .as("whether the meaning of %s must say how it is diagonalized", op)
          .isEqualTo(!op.angles().isEmpty() && !op.isDiagonal() && gate != Gate.CTRL);
      op.diagonalized().ifPresent(parts -> assertSame(Fragment.of(op), parts));
      for (Operation next : List.of(op, op.inverse(), op.mapWires(w -> op.arity() - 1 - w))) {
        op.mergedWith(next).ifPresent(both -> assertSame(Fragment.of(op, next), both));
      }
      if (!op.angles().isEmpty()) {
        assertSame(
            Fragment.of(op), Fragment.of(op.mapAngles(a -> a.plus(op.body().gate().period()))));
      }
    }
  }

  @Test
  void aStatesMatrixIsAUnitaryThatStartsWithIt() {
    RandomCircuits random = new RandomCircuits(1);
    for (int i = 0; i < 10; i++) {
      Operation state = random.operation(Gate.STATE, 2);
      Operation matrix = Operation.unitary(state.matrix(), state.wires());
      assertSame(Fragment.of(state), Fragment.of(matrix));
    }
  }

  @Test
  void rowsClaimWhatThePassesLiveOn() {
    Operation cx = Operation.cx(4, 2, 1);
    assertThat(List.of(cx.basis(4), cx.basis(2), cx.basis(0)))
        .containsExactly(Basis.Z, Basis.X, Basis.ANY);
    assertThat(cx.commutesWith(Operation.cx(4, 1, 2))).isTrue();
    assertThat(cx.commutesWith(Operation.cx(2, 1, 2))).isFalse();
    assertThat(cx.mergedWith(cx)).contains(Fragment.of(Operation.cx(4, 2, 2)));
    assertThat(cx.mergedWith(Operation.cx(2, 4, 2))).isEmpty();
    assertThat(Operation.of(Gate.CZ, 0, 1).mergedWith(Operation.of(Gate.CZ2, 1, 0)))
        .contains(Fragment.of());
    assertThat(Operation.of(Gate.H, 0).mergedWith(Operation.of(Gate.H, 0)))
        .contains(Fragment.of(Operation.of(Gate.X12, 0)));
    assertThat(Operation.of(Gate.SWAP, 0, 1).decomposition().orElseThrow().entanglers())
        .isEqualTo(3);
  }

  private static void assertSame(Fragment expected, Fragment actual) {
    Reference.assertEqual(onTwoWires(expected), onTwoWires(actual));
  }

  /** Only a Weyl string has an overlap of full size with a Weyl string. */
  private static void assertIsWeyl(Fragment gates) {
    double largest = 0;
    for (int powers = 0; powers < 81; powers++) {
      CircuitBuilder product = Circuit.builder(2).addAll(gates.operations());
      for (int factor = 0, rest = powers; factor < 4; factor++, rest /= 3) {
        product.addAll(nCopies(rest % 3, Operation.of(factor < 2 ? Gate.X : Gate.Z, factor % 2)));
      }
      ComplexMatrix matrix = Reference.unitary(product.build());
      double re = IntStream.range(0, 9).mapToDouble(i -> matrix.re(i, i)).sum();
      double im = IntStream.range(0, 9).mapToDouble(i -> matrix.im(i, i)).sum();
      largest = Math.max(largest, Math.hypot(re, im));
    }
    assertThat(largest).as("%s", gates).isGreaterThan(9 - 1e-9);
  }

  private static Circuit onTwoWires(Fragment gates) {
    return Circuit.builder(2).addAll(gates.operations()).phase(gates.phase()).build();
  }

  @Test
  void matricesTypedOut() {
    double s = Math.sqrt(3) / 2;
    assertMatrix("x 0", 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0);
    assertMatrix("z 0", 1, 0, 0, 0, 0, 0, 0, 0, -0.5, s, 0, 0, 0, 0, 0, 0, -0.5, -s);
    assertMatrix("r0(pi) 0", -1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1);
    assertMatrix("ry02(pi) 0", 0, 0, 0, 0, -1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0);
    assertMatrix("rx12(pi) 0", 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, 0, 0, -1, 0, 0);
  }

  private static void assertMatrix(String statement, double... entries) {
    Operation op = new CircuitReader().parse("qutrits 1\n" + statement).operations().get(0);
    assertThat(op.matrix().distance(ComplexMatrix.of(entries))).as(statement).isLessThan(1e-15);
  }
}
