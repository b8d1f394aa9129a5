package org.tercet.ir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class ChainsTest {
  private static final Rule CANCEL_INVERSES =
      (op, rewriter) -> {
        Operation first = rewriter.operation(op);
        Optional<Op> next = rewriter.next(op, first.wire(0));
        if (next.isPresent()
            && rewriter.operation(next.get()).equals(first.inverse())
            && Arrays.stream(first.wires())
                .allMatch(wire -> rewriter.next(op, wire).equals(next))) {
          rewriter.erase(op);
          rewriter.erase(next.get());
        }
      };

  private static final Rule EXPAND_SWAP =
      (op, rewriter) -> {
        Operation swap = rewriter.operation(op);
        if (swap.gate() == Gate.SWAP) {
          int a = swap.wire(0);
          int b = swap.wire(1);
          rewriter.replace(
              op,
              Operation.cx(a, b, 1),
              Operation.cx(b, a, 2),
              Operation.cx(a, b, 1),
              Operation.of(Gate.X12, a));
        }
      };

  @Property(tries = 100, seed = "4")
  void lookUpsAgreeWithAScan(@ForAll long seed) {
    Circuit circuit = new RandomCircuits(seed).anything(5, 30);
    Chains chains = circuit.chains();
    for (int wire = 0; wire < 5; wire++) {
      Value value = new Value(wire);
      Optional<Op> previous = Optional.empty();
      for (int id = 0; id < 30; id++) {
        int position = circuit.operations().get(id).positionOf(wire);
        if (position >= 0) {
          Op op = new Op(id);
          assertThat(chains.operand(op, position)).isEqualTo(value);
          assertThat(chains.consumer(value)).contains(op);
          assertThat(chains.previous(op, wire)).isEqualTo(previous);
          value = chains.result(op, position);
          previous = Optional.of(op);
        }
      }
      assertThat(chains.consumer(value)).isEmpty();
    }
  }

  @Property(tries = 100, seed = "5")
  void rewritingKeepsTheUnitaryAndReachesAFixedPoint(@ForAll long seed) {
    RandomCircuits random = new RandomCircuits(seed);
    Circuit circuit =
        random.decorated(
            random.circuit(3, 40, Gate.CX, Gate.CX2, Gate.SWAP, Gate.X12, Gate.H, Gate.HDG));
    Circuit rewritten = Rewriter.apply(circuit, EXPAND_SWAP, CANCEL_INVERSES);
    Reference.assertEqual(circuit, rewritten);
    assertThat(rewritten.operations()).noneMatch(op -> op.gate() == Gate.SWAP);
    assertThat(Rewriter.apply(rewritten, EXPAND_SWAP, CANCEL_INVERSES)).isSameAs(rewritten);
  }

  @Test
  void aCircuitAndItsInverseCancelFromTheMiddleOut() {
    Circuit half = new RandomCircuits(6).circuit(6, 20_000, Gate.CX, Gate.H, Gate.R0);
    Circuit whole =
        half.emptyCopy().addAll(half.operations()).addAll(half.inverse().operations()).build();
    assertThat(Rewriter.apply(whole, CANCEL_INVERSES).operations()).isEmpty();
  }

  @Test
  void aRuleCanMoveAPhaseIntoTheCircuit() {
    Circuit circuit =
        Circuit.builder(1).diagonal(new double[] {2, 2, 2}, 0).phase(Angle.of(1)).build();
    Circuit rewritten =
        Rewriter.apply(
            circuit,
            (op, rewriter) -> {
              rewriter.addPhase(rewriter.operation(op).phases().get(0));
              rewriter.erase(op);
            });
    assertThat(rewritten).isEqualTo(Circuit.builder(1).phase(Angle.of(3)).build());
  }

  @Test
  void faultyRulesAreStopped() {
    Circuit circuit = Circuit.builder(2).h(0).build();
    assertThatThrownBy(() -> Rewriter.apply(circuit, (op, r) -> r.replace(op, r.operation(op))))
        .hasMessageStartingWith("the rules do not settle");
    assertThatThrownBy(
            () -> Rewriter.apply(circuit, (op, r) -> r.replace(op, Operation.of(Gate.H, 2))))
        .hasMessageStartingWith("wire 2 is out of range");
    assertThatThrownBy(
            () ->
                Rewriter.apply(
                    circuit,
                    (op, r) -> {
                      r.erase(op);
                      r.erase(op);
                    }))
        .hasMessage("op 0 is used after it was erased or replaced");
  }
}
