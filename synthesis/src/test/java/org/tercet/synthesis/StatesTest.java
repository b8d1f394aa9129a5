package org.tercet.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.GateCounts;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.ir.math.Vectors;
import org.tercet.routing.Device;
import org.tercet.routing.Target;
import org.tercet.synthesis.direct.Lowering;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

/** Judges prepared states by plain vectors. */
class StatesTest {
  private final RandomCircuits random = new RandomCircuits(13);

  private static Target on(String device) {
    return Target.of(Device.parse(device)).withBudget(distance -> distance < 1e-10);
  }

  private static double[] run(Fragment gates, int wires) {
    CircuitBuilder circuit = Circuit.builder(wires);
    gates.appendTo(circuit);
    double[] zero = new double[2 * Trits.states(wires)];
    zero[0] = 1;
    return Reference.apply(circuit.build(), zero);
  }

  /** Prepares a state on all the wires of a device, and checks the result. */
  private static Fragment prepared(double[] state, Target target) {
    int wires = target.device().size();
    Fragment gates = States.synthesize(state, Permutations.identity(wires), target);
    assertThat(run(gates, wires)).containsExactly(state, within(2e-12 + target.slack()));
    return gates;
  }

  private static int cx(double[] state, String device) {
    Target target = on(device);
    Fragment gates = prepared(state, target);
    assertThat(target.costModel().price(gates.operations(), target.device()).fits()).isTrue();
    return gates.entanglers();
  }

  private double[] sparse(int wires, IntStream support) {
    double[] state = new double[2 * Trits.states(wires)];
    support.forEach(
        index -> {
          state[2 * index] = random.random().nextGaussian();
          state[2 * index + 1] = random.random().nextGaussian();
        });
    return Vectors.normalised(state);
  }

  private double[] generic(int wires) {
    return sparse(wires, IntStream.range(0, Trits.states(wires)));
  }

  private Operation unitary(int... wires) {
    return Operation.unitary(random.unitary(Trits.states(wires.length)), wires);
  }

  /** Returns a matrix-product state of bond dimension 3, along the wires in an order. */
  private double[] chain(int... order) {
    List<Operation> gates =
        IntStream.range(1, order.length).mapToObj(i -> unitary(order[i - 1], order[i])).toList();
    return run(Fragment.of(gates), order.length);
  }

  private double[] turned(double[] state, int wires) {
    CircuitBuilder circuit = Circuit.builder(wires);
    IntStream.range(0, wires).forEach(wire -> circuit.add(unitary(wire)));
    return Reference.apply(circuit.build(), state);
  }

  @ParameterizedTest
  @CsvSource({"full:1, 0", "full:2, 1", "line:3, 4", "full:4, 13", "star:4, 13", "line:5, 40"})
  void aGenericStateTakesWhatItsParametersNeed(String device, int most) {
    assertThat(cx(generic(Device.parse(device).size()), device)).isLessThanOrEqualTo(most);
  }

  @ParameterizedTest
  @CsvSource({"3, 3", "6, 9"})
  void aWStateTakesTwoCxForEachWire(int wires, int most) {
    double[] state = new double[2 * Trits.states(wires)];
    IntStream.range(0, wires).forEach(wire -> state[2 * Trits.states(wire)] = 1 / Math.sqrt(wires));
    assertThat(cx(state, "line:" + wires)).isLessThanOrEqualTo(most);
    assertThat(cx(turned(state, wires), "full:" + wires)).isLessThanOrEqualTo(most);
  }

  @Test
  void aGhzStateTakesATreeInAnyBasis() {
    double[] state = new double[2 * 729];
    IntStream.of(0, 364, 728).forEach(index -> state[2 * index] = Math.sqrt(1.0 / 3));
    assertThat(cx(state, "grid:2x3")).isEqualTo(5);
    assertThat(cx(turned(state, 6), "ring:6")).isEqualTo(5);
    assertThat(GateCounts.of(prepared(state, on("full:6")).operations()).depth()).isEqualTo(3);
  }

  @Test
  void factorsAreFoundInAnyWireOrder() {
    double[] state = run(Fragment.of(unitary(4, 0), unitary(2), unitary(5, 1, 3)), 6);
    assertThat(cx(state, "full:6")).isEqualTo(1 + 4);
    assertThat(cx(state, "line:6")).isLessThanOrEqualTo(25);
  }

  @Test
  void aChainIsFoundInAnyWireOrder() {
    double[] state = chain(3, 0, 5, 1, 4, 2);
    assertThat(cx(state, "full:6")).isEqualTo(13);
    assertThat(cx(state, "line:6")).isLessThan(40);
    Fragment free = prepared(state, on("line:6").withFreeLayout(true));
    assertThat(free.entanglers()).isEqualTo(13);
    Graph<Integer, DefaultEdge> used = new SimpleGraph<>(DefaultEdge.class);
    free.operations().stream()
        .filter(Operation::isEntangling)
        .forEach(cx -> Graphs.addEdgeWithVertices(used, cx.wire(0), cx.wire(1)));
    assertThat(used.vertexSet().stream().map(used::degreeOf))
        .containsExactlyInAnyOrder(1, 2, 2, 2, 2, 1);
  }

  @ParameterizedTest
  @CsvSource({"full:8, 5, 20", "full:8, 14, 70", "line:8, 14, 120"})
  void aSparseStatePaysForItsAmplitudes(String device, int amplitudes, int most) {
    double[] state = sparse(8, random.random().ints(amplitudes, 0, Trits.states(8)));
    assertThat(prepared(turned(state, 8), on(device)).entanglers()).isLessThanOrEqualTo(most);
  }

  @Test
  void aConservedChargeSavesAWire() {
    IntStream neutral =
        IntStream.range(0, 243).filter(i -> Arrays.stream(Trits.digits(i, 5)).sum() % 3 == 1);
    assertThat(cx(sparse(5, neutral), "full:5")).isLessThanOrEqualTo(13 + 4);
  }

  @Test
  void aSlackBuysBackStructureThatRoundingHid() {
    double[] rounded = Arrays.stream(chain(0, 1, 2, 3, 4)).map(part -> (float) part).toArray();
    Target target = on("line:5").withSlack(3e-7);
    assertThat(prepared(Vectors.normalised(rounded), target).entanglers()).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource({"7", "8"})
  void withoutASearchAStateBecomesSmallUnitaries(int wires) {
    double[] state = generic(wires);
    Fragment gates =
        Lowering.of(
            Operation.state(state, Permutations.identity(wires)), op -> op.gate() != Gate.STATE);
    assertThat(gates.operations()).allMatch(op -> op.arity() <= 4);
    assertThat(run(gates, wires)).containsExactly(state, within(1e-13));
  }

  @Test
  void aWideStateWithoutStructureIsRefused() {
    assertThatThrownBy(() -> prepared(generic(11), on("full:11")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the limit is 10 wires");
  }

  @ParameterizedTest
  @CsvSource({"2, 1, 3", "2, 2, 1", "3, 1, 33", "3, 2, 12", "3, 3, 4"})
  void aUnitaryOnZeroWiresIsAnIsometry(int wires, int zeros, int most) {
    Circuit source =
        Circuit.builder(3)
            .zero(IntStream.range(0, zeros).toArray())
            .add(unitary(Arrays.copyOf(new int[] {1, 0, 2}, wires)))
            .build();
    Circuit result = Unitaries.lowerAll(source, on("line:3"));
    assertThat(Reference.distance(source, result)).isLessThan(1e-11);
    assertThat(result.counts().cx()).isLessThanOrEqualTo(most);
  }
}
