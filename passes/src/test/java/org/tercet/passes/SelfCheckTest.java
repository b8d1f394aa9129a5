package org.tercet.passes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.routing.Device;
import org.tercet.simulator.Equivalence;
import org.tercet.simulator.Verdict;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class SelfCheckTest {
  private static final String SEARCH =
      "recover-locality,elide-swaps,resynthesize(effort=1,routed=false),route(effort=1),lower,repeat(cx-cancel),windows(effort=1),fuse,schedule";

  private static Circuit mixed(long seed, int wires, int gates) {
    return new RandomCircuits(seed)
        .circuit(
            wires,
            gates,
            op ->
                op.gate() == Gate.U
                    ? op.arity() == 1
                    : op.gate().arguments() != Gate.Arguments.GADGET || op.isDiagonal());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1", SEARCH, "resynthesize(effort=1),lower,fuse,schedule"})
  void wideMixedCircuitsAreChecked(String passes) {
    Pipeline pipeline =
        passes.length() == 1 ? Pipeline.level(Integer.parseInt(passes)) : Pipeline.parse(passes);
    Compiler compiler =
        Compiler.builder().device(Device.parse("grid:10x10")).pipeline(pipeline).build();
    Circuit circuit = mixed(1, 100, 1_000);
    for (Circuit source : List.of(circuit, new RandomCircuits(2).symbolic(circuit))) {
      Verdict verdict = compiler.compile(source).verdict().orElseThrow();
      assertThat(verdict.outcome()).as("%s", verdict).isEqualTo(Verdict.Outcome.EQUAL);
    }
  }

  @Test
  void narrowMutantsAreJudgedAsPlainMatricesJudgeThem() {
    Compiler compiler = Compiler.builder().device(Device.parse("line:3")).level(1).build();
    for (int seed = 0; seed < 100; seed++) {
      Circuit source = mixed(seed, 3, 12);
      Circuit mutant = mutate(compiler.compile(source).circuit(), new Random(seed), seed % 4);
      assertThat(new Equivalence().check(source, mutant).outcome())
          .isEqualTo(
              Reference.distance(source, mutant) < 1e-10
                  ? Verdict.Outcome.EQUAL
                  : Verdict.Outcome.DIFFERENT);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void wideMutantsAreCaught(boolean superposing) {
    Gate mixer = superposing ? Gate.RY01 : Gate.X;
    Gate fourier = superposing ? Gate.H : Gate.Z;
    Compiler compiler = Compiler.builder().level(1).build();
    for (int seed = 0; seed < 40; seed++) {
      Circuit source =
          new RandomCircuits(seed)
              .circuit(60, 600, Gate.CX, Gate.CX2, Gate.R0, Gate.R1, mixer, fourier);

      Verdict verdict =
          new Equivalence()
              .check(
                  source, mutate(compiler.compile(source).circuit(), new Random(seed), seed % 4));
      assertThat(verdict.outcome())
          .as("seed %d: %s", seed, verdict)
          .isEqualTo(Verdict.Outcome.DIFFERENT);
    }
  }

  /** Drops a gate, changes a power, exchanges two wires or nudges an angle. */
  static Circuit mutate(Circuit circuit, Random random, int kind) {
    List<Operation> gates = new ArrayList<>(circuit.operations());
    int[] fitting =
        IntStream.range(0, gates.size())
            .filter(
                i ->
                    kind == 0
                        || (kind == 3 ? !gates.get(i).angles().isEmpty() : gates.get(i).isCx()))
            .toArray();
    if (fitting.length == 0) {
      return circuit;
    }
    int at = fitting[random.nextInt(fitting.length)];
    Operation op = gates.remove(at);
    switch (kind) {
      case 1 -> gates.add(at, op.inverse());
      case 2 -> gates.add(at, Operation.of(op.gate(), op.wire(1), op.wire(0)));
      case 3 -> gates.add(at, op.mapAngles(angle -> angle.plus(1e-6)));
      default -> {}
    }
    return circuit.withOperations(gates);
  }

  record Trial(String name, String description, BiFunction<Circuit, PassContext, Circuit> body)
      implements Pass {
    @Override
    public Circuit run(Circuit circuit, PassContext context) {
      return body.apply(circuit, context);
    }
  }

  private static Verdict run(Circuit source, BiFunction<Circuit, PassContext, Circuit> body) {
    Pipeline pipeline = Pipeline.of(new Trial("trial", "A test.", body));
    return Compiler.builder().pipeline(pipeline).build().compile(source).verdict().orElseThrow();
  }

  /** Writes each CX as its matrix, with a global phase that is an error. */
  static BiFunction<Circuit, PassContext, Circuit> asMatrices(double error, int skipped) {
    return (circuit, context) -> {
      Rewrite rewrite = context.rewrite(circuit);
      for (Operation op : circuit.operations().subList(skipped, circuit.operations().size())) {
        if (op.isCx()) {
          ComplexMatrix matrix = op.matrix().times(Math.cos(error), Math.sin(error));
          rewrite.replace(List.of(op), List.of(Operation.unitary(matrix, op.wires())), Angle.ZERO);
        } else {
          rewrite.keep(op);
        }
      }
      return rewrite.build();
    };
  }

  @Test
  void regionsAreCheckedAndNeverTrusted() {
    Circuit source = new RandomCircuits(1).circuit(100, 2_000, Gate.CX, Gate.H);
    assertThat(run(source, asMatrices(1e-12, 0)).outcome()).isEqualTo(Verdict.Outcome.EQUAL);
    assertThat(run(source, asMatrices(1e-10, 0)).detail()).contains("add up to more");
    assertThat(run(source, asMatrices(0, 1)).detail()).contains("do not add up");
    assertThatThrownBy(() -> run(source, asMatrices(1e-6, 0)))
        .isInstanceOf(MiscompileException.class)
        .hasMessageContainingAll("trial (pass 1)", "in a region", "input");
  }

  @Test
  void aWrongPassWithoutRegionsIsBlamed() {
    Circuit source = new RandomCircuits(1).circuit(200, 4_000, Gate.CX, Gate.H, Gate.R0, Gate.RX12);
    assertThatThrownBy(() -> run(source, (circuit, context) -> mutate(circuit, new Random(1), 1)))
        .isInstanceOf(MiscompileException.class)
        .hasMessageContainingAll("trial (pass 1)", "input");
  }
}
