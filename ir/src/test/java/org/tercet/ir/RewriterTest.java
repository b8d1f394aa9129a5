package org.tercet.ir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tercet.ir.text.CircuitReader;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class RewriterTest {
  private static Circuit parse(String text) {
    return new CircuitReader().parse("qutrits 4\n" + text.replace("; ", "\n"));
  }

  private static List<Op> ops(int... ids) {
    return IntStream.of(ids).mapToObj(Op::new).toList();
  }

  @Test
  void aGateThatDependsOnThePartsMovesBehindTheWhole() {
    Rewriter rewriter = Rewriter.of(parse("cx 0 1; cx 1 2; h 2; cx 2 3; cx2 0 1"));
    rewriter.replace(ops(4, 0, 1), Fragment.of(Operation.cx(1, 2, 1), Operation.cx(0, 2, 1)));
    assertThat(rewriter.build()).isEqualTo(parse("cx 1 2; cx 0 2; h 2; cx 2 3"));
  }

  @Test
  void aPathThatLeavesAndReturnsIsNotConvex() {
    Rewriter rewriter = Rewriter.of(parse("cx 0 1; cx 1 2; cx 2 0; h 3"));
    assertThat(rewriter.areConvex(ops(0, 1, 3))).isTrue();
    assertThat(rewriter.areConvex(ops(0, 2))).isFalse();
    assertThatThrownBy(() -> rewriter.replace(ops(0, 2), Fragment.of()))
        .hasMessageContaining("another operation comes between them");
  }

  /** Replaces random convex sets by their matrix, padded with a pair on any wire. */
  @Test
  void editsOnEditsKeepTheMeaningAndAreDeclared() {
    for (int seed = 0; seed < 60; seed++) {
      RandomCircuits circuits = new RandomCircuits(seed);
      Random random = circuits.random();
      Circuit source = circuits.circuit(4, 25, op -> op.arity() <= 2 && !op.isFence());
      Rewriter rewriter = Rewriter.of(source);
      List<Op> live = new ArrayList<>(ops(IntStream.range(0, 25).toArray()));
      for (int tries = 0; tries < 1 + seed; tries++) {
        List<Op> old = random.ints(3, 0, live.size()).distinct().mapToObj(live::get).toList();
        if (rewriter.areConvex(old) && isOrdered(old, rewriter)) {
          Fragment gates = Fragment.of(old.stream().map(rewriter::operation).toList());
          Operation pad = Operation.of(Gate.H, random.nextInt(4));
          Operation whole = Operation.unitary(gates.matrix().times(0, 1), gates.wires());
          live.removeAll(old);
          live.addAll(
              rewriter.replace(
                  old, new Fragment(List.of(pad, pad.inverse(), whole), Angle.of(-Math.PI / 2))));
        }
      }
      assertDeclared(source, rewriter.build());
    }
  }

  /** Whether the list is narrow, and surely in time order: neighbours or on different wires. */
  private static boolean isOrdered(List<Op> ops, Rewriter rewriter) {
    for (int later = 1; later < ops.size(); later++) {
      for (Op earlier : ops.subList(0, later)) {
        for (int wire : rewriter.operation(ops.get(later)).wires()) {
          if (rewriter.operation(earlier).positionOf(wire) >= 0
              && !rewriter.next(earlier, wire).equals(Optional.of(ops.get(later)))) {
            return false;
          }
        }
      }
    }
    return Fragment.of(ops.stream().map(rewriter::operation).toList()).wires().length <= 3;
  }

  @Test
  void aRuleThatMovesAGateDeclaresWhatItPassed() {
    Circuit source = parse("h 3; z 0; cx 0 1; cx 2 3; z2 0");
    Circuit result =
        Rewriter.apply(
            source,
            (op, rewriter) -> {
              if (op.id() == 4) {
                rewriter.erase(new Op(1));
                rewriter.erase(op);
              }
            });
    Revision.Replacement only = result.revisions().get(0).replacements().get(0);
    assertThat(only.before().operations()).isEqualTo(parse("z 0; cx 0 1; z2 0").operations());
    assertThat(result.revisions().get(0).isPromised()).isFalse();
    assertDeclared(source, result);
  }

  @Test
  void manyEditsInOnePlaceKeepTheirOrder() {
    Rewriter rewriter = Rewriter.of(parse("h 0; x 1; cx 0 1"));
    List<Operation> expected = new ArrayList<>();
    Op last = new Op(0);
    for (int i = 0; i < 500; i++) {
      expected.add(Operation.rotation(Gate.R0, Angle.of(i), i % 2));
      last = rewriter.replace(last, expected.get(i), Operation.of(Gate.H, 0)).get(1);
    }
    expected.addAll(parse("h 0; x 1; cx 0 1").operations());
    assertThat(rewriter.next(last, 0)).contains(new Op(2));
    assertThat(rewriter.operation(rewriter.previous(new Op(1), 1).orElseThrow()))
        .isEqualTo(expected.get(499));
    assertThat(rewriter.build().operations()).isEqualTo(expected);
  }

  /** Asserts that the result is right, and that its revision proves it piece by piece. */
  static void assertDeclared(Circuit source, Circuit result) {
    Reference.assertEqual(source, result);
    for (Revision revision : result.revisions()) {
      Reference.assertEqual(source, revision.before());
      List<Operation> spliced = new ArrayList<>(revision.before().operations());
      int grown = 0;
      for (Revision.Replacement part : revision.replacements()) {
        Reference.assertEqual(on(source, part.before()), on(source, part.after()));
        int start = part.start() + grown;
        List<Operation> old = spliced.subList(start, start + part.before().operations().size());
        assertThat(old).isEqualTo(part.before().operations());
        grown += part.after().operations().size() - old.size();
        old.clear();
        old.addAll(part.after().operations());
      }
      for (int wire = 0; wire < source.qutrits(); wire++) {
        assertThat(onWire(spliced, wire)).isEqualTo(onWire(result.operations(), wire));
      }
    }
    assertThat(result.revisions()).hasSize(result == source ? 0 : 1);
  }

  private static List<Operation> onWire(List<Operation> operations, int wire) {
    return operations.stream().filter(op -> op.positionOf(wire) >= 0).toList();
  }

  private static Circuit on(Circuit source, Fragment gates) {
    return Circuit.builder(source.qutrits())
        .addAll(gates.operations())
        .phase(gates.phase())
        .build();
  }
}
