package org.tercet.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tercet.simulator.Verdict.Outcome.DIFFERENT;
import static org.tercet.simulator.Verdict.Outcome.EQUAL;
import static org.tercet.simulator.Verdict.Outcome.UNDECIDED;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Control;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.simulator.diagram.DiagramCheck;
import org.tercet.simulator.proof.Criterion;
import org.tercet.simulator.proof.Miter;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class DiagramTest {
  private static final Equivalence CHECK = new Equivalence();

  private static Verdict judge(Circuit a, Circuit b, double tolerance, boolean upToPhase) {
    return DiagramCheck.judge(new Miter(a, b), new Criterion(tolerance, upToPhase, 2e8));
  }

  private static Circuit then(Circuit circuit, Operation extra) {
    return circuit.emptyCopy().addAll(circuit.operations()).add(extra).build();
  }

  private static Circuit asMatrix(Circuit circuit) {
    int[] wires = Permutations.identity(circuit.qutrits());
    return Circuit.builder(wires.length)
        .add(Operation.unitary(Reference.unitary(circuit), wires))
        .measure(circuit.readout())
        .build();
  }

  @Property(tries = 100, seed = "1")
  void decidesNarrowCircuitsAsPlainMatricesDo(@ForAll long seed) {
    RandomCircuits random = new RandomCircuits(seed);
    Circuit a = random.anything(3, 10);
    Circuit matrix = asMatrix(a);
    Circuit other = then(matrix, random.operation(Gate.CTRL, 3));
    int[] zeros = random.wires(random.random().nextInt(4), 3);
    for (Circuit b : List.of(matrix, other)) {
      Circuit restricted = b.withLogicalZeros(zeros);
      assertThat(judge(a, restricted, 1e-8, false).outcome())
          .isEqualTo(Reference.distance(a, restricted) < 1e-10 ? EQUAL : DIFFERENT);
    }
    Circuit turned = matrix.emptyCopy().phase(Angle.of(1)).addAll(matrix.operations()).build();
    assertThat(judge(a, turned, 1e-8, false).outcome()).isEqualTo(DIFFERENT);
    assertThat(judge(a, turned, 1e-8, true).outcome()).isEqualTo(EQUAL);
  }

  /** Returns gates that change one wire at a time, and only superpose the last of four. */
  private static List<Operation> multiplexers(RandomCircuits random, int length) {
    return random
        .circuit(
            4,
            length,
            op ->
                op.gate() == Gate.CTRL
                    ? op.body().arity() == 1
                        && op.positionOf(3) <= 0
                        && (op.wire(0) == 3 || op.body().isAffine() || op.body().isDiagonal())
                    : op.positionOf(3) < 0
                        && (op.isCx() || op.gate() == Gate.DIAG || op.gate() == Gate.X01))
        .operations();
  }

  /** These go by cases, with junk that cancels or is left. */
  @Property(tries = 100, seed = "3")
  void decidesNestedComputationsAsPlainMatricesDo(@ForAll long seed) {
    RandomCircuits random = new RandomCircuits(seed);
    Fragment nested = Fragment.of(multiplexers(random, 1));
    for (int depth = 0; depth < 2; depth++) {
      nested =
          Fragment.concat(
              List.of(
                  nested.conjugatedBy(multiplexers(random, 3)),
                  Fragment.of(multiplexers(random, 1))));
    }
    int[] zeros = random.wires(random.random().nextInt(3), 4);
    Circuit made = Circuit.builder(4).addAll(nested.operations()).build();
    Circuit matrix = asMatrix(made).withLogicalZeros(zeros);
    assertThat(judge(matrix, made, 1e-8, false).outcome()).isEqualTo(EQUAL);
    List<Operation> operations = new ArrayList<>(nested.operations());
    operations.set(random.random().nextInt(operations.size()), multiplexers(random, 1).get(0));
    Circuit mutant = made.withOperations(operations);
    assertThat(judge(matrix, mutant, 1e-8, false).outcome())
        .isEqualTo(Reference.distance(matrix, mutant) < 1e-10 ? EQUAL : DIFFERENT);
  }

  /** The small gate is anywhere between what is merged away and what is kept. */
  @Property(tries = 100, seed = "2")
  void theBoundCountsWhatIsMergedAndDropped(@ForAll long seed) {
    RandomCircuits random = new RandomCircuits(seed);
    Circuit a = random.circuit(4, 12, op -> op.arity() < 4);
    double angle = Math.pow(10, random.random().nextDouble(-12, -8.5));
    List<Operation> operations = new ArrayList<>(a.operations());
    operations.add(
        random.random().nextInt(13),
        Operation.rotation(Gate.RY12, Angle.of(2 * angle), 1)
            .controlledBy(Control.of(0, 1), Control.of(3, 2)));
    Circuit b = a.withOperations(operations);
    Verdict verdict = judge(a, b, 1e-6, false);
    assertThat(verdict.outcome()).isEqualTo(EQUAL);
    assertThat(verdict.bound()).isGreaterThanOrEqualTo(angle);
    assertThat(judge(a, b, angle * 0.99, false).outcome()).isNotEqualTo(EQUAL);
    assertThat(judge(a, b, angle * 1.01, false).outcome()).isNotEqualTo(DIFFERENT);
  }

  private static List<Control> controls(int count, int wrong) {
    return IntStream.range(0, count).mapToObj(w -> Control.of(w, w == wrong ? 1 : 2)).toList();
  }

  /**
   * Makes a gate on wire k under the controls 0 to k − 1, with a chain of zero wires that each
   * count two flags. Between the counts, each zero wire is held in a random basis.
   */
  private static List<Operation> chain(Operation body, int count) {
    RandomCircuits random = new RandomCircuits(count);
    CircuitBuilder fold = Circuit.builder(2 * count);
    int flag = 0;
    for (int control = 1; control < count; control++) {
      int counter = count + control;
      ComplexMatrix basis = random.unitary(3);
      ComplexMatrix shift = basis.times(Operation.of(Gate.X, 0).matrix()).times(basis.adjoint());
      fold.add(Operation.unitary(basis, counter));
      for (int wire : new int[] {flag, control}) {
        fold.add(Operation.unitary(shift, counter).controlledBy(Control.of(wire, 2)));
      }
      fold.add(Operation.unitary(basis.adjoint(), counter));
      flag = counter;
    }
    Circuit compute = fold.build();
    List<Operation> all = new ArrayList<>(compute.operations());
    all.add(body.controlledBy(Control.of(flag, 2)));
    all.addAll(compute.inverse().operations());
    return all;
  }

  private static Circuit withCounters(int count, List<Operation> operations) {
    return Circuit.builder(2 * count)
        .zero(IntStream.range(count + 1, 2 * count).toArray())
        .addAll(operations)
        .build();
  }

  @Test
  void seesOneWrongLevelAmongAHundredControls() {
    Operation body = Operation.rotation(Gate.RX01, Angle.symbol("t"), 100);
    Circuit made = withCounters(100, chain(body, 100));
    Circuit right = withCounters(100, List.of(body.controlledBy(controls(100, -1))));
    Circuit wrong = withCounters(100, List.of(body.controlledBy(controls(100, 41))));
    assertThat(CHECK.check(right, made).toString())
        .startsWith("equivalent (decision diagrams and parameters)");
    assertThat(CHECK.check(made, wrong).toString())
        .matches("not equivalent \\(decision diagrams and parameters\\).* \\|2{41}[12]2{58}.*");
    assertThat(CHECK.check(right.withLogicalZeros(), made.withLogicalZeros()).outcome())
        .isEqualTo(DIFFERENT);
  }

  @Test
  void keepsInStepThroughLayersOfFourierGates() {
    Operation body = Operation.of(Gate.X01, 30);
    List<Operation> layer =
        IntStream.rangeClosed(0, 30).mapToObj(w -> Operation.of(Gate.H, w)).toList();
    List<Operation> source = new ArrayList<>();
    List<Operation> made = new ArrayList<>();
    for (int round = 0; round < 4; round++) {
      source.addAll(layer);
      source.add(body.controlledBy(controls(30, -1)));
      made.addAll(layer);
      made.addAll(chain(body, 30));
    }
    assertThat(CHECK.check(withCounters(30, source), withCounters(30, made)).toString())
        .startsWith("equivalent (decision diagrams)");
  }

  @Test
  void givesUpOnACircuitThatScrambles() {
    Circuit a = Layers.random(40, 10).withLogicalZeros(0);
    assertThat(judge(a, Layers.random(40, 9), 1e-8, false).outcome()).isEqualTo(UNDECIDED);
  }
}
