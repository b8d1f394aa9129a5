package org.tercet.passes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.text.CircuitReader;
import org.tercet.simulator.Verdict;
import org.tercet.testing.Reference;

class ErrorBudgetTest {
  private static Compilation compile(Circuit source, String passes, double tolerance) {
    return Compiler.builder()
        .pipeline(Pipeline.parse(passes))
        .tolerance(tolerance)
        .build()
        .compile(source);
  }

  @Test
  void whatEachTableLosesDoesNotAddUpPastTheTolerance() {
    String table = "diag(0, 1, 2, 0, 1, 2, 0, 1, 2.00000000009) 0 1\n";
    Circuit source = new CircuitReader().parse("qutrits 2\n" + table.repeat(400));
    Compilation result = compile(source, "recover-locality", 1e-8);
    assertThat(result.circuit().counts().unlowered()).isBetween(1, 399);
    assertThat(result.verdict().orElseThrow().outcome()).isEqualTo(Verdict.Outcome.EQUAL);
    assertThat(Reference.distance(source, result.circuit()))
        .isLessThan(5e-9)
        .isLessThanOrEqualTo(result.errorBound().orElseThrow());
    assertThat(compile(source, "recover-locality", 1e-3).circuit()).isEqualTo(result.circuit());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cx-cancel | ry01(4e-14) 0",
        "fuse      | rx01(1) 0; ry01(8e-14) 0; rx01(-1) 0",
        "pulses    | ry02(4e-14) 0",
        "blocks    | cx 0 1; ry01(4e-13) 0; cx2 0 1"
      })
  void noiseIsDroppedOnlyWhileTheBudgetLasts(String pass, String gates) {
    String step = gates.replace(';', '\n') + "\nbarrier 0 1\n";
    Circuit source = new CircuitReader().parse("qutrits 2\n" + step.repeat(100));
    assertThat(compile(source, pass, 1e-8).circuit().operations().size())
        .isLessThan(compile(source, pass, 1e-12).circuit().operations().size());
    assertThat(Reference.distance(source, compile(source, pass, 1e-12).circuit()))
        .isLessThan(1e-12);
  }

  @Test
  void matricesNextToTheIdentityAreNotAllDropped() {
    ComplexMatrix turn = Operation.rotation(Gate.RX01, Angle.of(1), 0).matrix();
    ComplexMatrix frame =
        turn.kron(turn).times(Operation.cx(0, 1, 1).matrix()).times(turn.kron(turn));
    ComplexMatrix nudge = ComplexMatrix.ofPhases(0, 0, 0, 0, 0, 0, 0, 0, 9e-13);
    CircuitBuilder source = Circuit.builder(2);
    for (int i = 0; i < 200; i++) {
      source.add(Operation.unitary(frame.times(nudge).times(frame.adjoint()), 0, 1));
    }
    Circuit result = compile(source.build(), "unitary-synth", 2e-11).circuit();
    assertThat(Reference.distance(source.build(), result)).isLessThan(2e-11);
  }

  @Test
  void passesShareTheBudgetButBranchesDoNot() {
    List<Integer> granted = new ArrayList<>();
    Pass greedy =
        new SelfCheckTest.Trial(
            "greedy",
            "Takes what it can.",
            (circuit, context) -> {
              int drops = 0;
              while (context.mayDrop(1.1e-11)) {
                drops++;
              }
              granted.add(drops);
              assertThat(context.mayDrop(1e-13)).isTrue();
              return circuit;
            });
    Pipeline pipeline =
        Pipeline.parse(
            "best(greedy|cx-cancel,greedy),greedy", PassRegistry.load().with(List.of(greedy)));
    Compiler.builder().pipeline(pipeline).build().compile(Circuit.builder(1).h(0).h(0).build());
    assertThat(granted).containsExactly(423, 423, 0);
  }
}
