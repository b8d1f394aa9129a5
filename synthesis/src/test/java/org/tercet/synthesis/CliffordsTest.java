package org.tercet.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.WeylString;
import org.tercet.ir.text.CircuitReader;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;
import org.tercet.routing.Target;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class CliffordsTest {
  private static final Gate[] CLIFFORDS = {
    Gate.H, Gate.HDG, Gate.X, Gate.Z2, Gate.X01, Gate.CX, Gate.CX2, Gate.CZ, Gate.SWAP, Gate.LINEAR
  };
  private static final Target PAIR = Target.of(Device.full(2));

  private static Circuit parse(String text) {
    return new CircuitReader().parse("test", text);
  }

  private static Fragment gates(Circuit circuit) {
    return new Fragment(circuit.operations(), circuit.phase());
  }

  private static Circuit circuit(int wires, Fragment gates) {
    return Circuit.builder(wires).addAll(gates.operations()).phase(gates.phase()).build();
  }

  /** Mixes the named Cliffords with ones that are written as tables and special angles. */
  private static Circuit clifford(RandomCircuits random, int wires, int length) {
    CircuitBuilder circuit = Circuit.builder(wires);
    for (Operation op : random.circuit(wires, length, CLIFFORDS).operations()) {
      double third = 2 * Math.PI / 3 * random.random().nextInt(3);
      circuit.add(op).diagonal(new double[] {0, 0, third}, op.wire(0));
      circuit.rotate(Gate.R0, third * 2 / 3, op.wire(op.arity() - 1));
    }
    return circuit.build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"full:5", "line:5", "star:5", "ring:5"})
  void aNetworkEqualsItsGatesOnTheDevice(String name) {
    Device device = Device.parse(name);
    for (int seed = 0; seed < 10; seed++) {
      RandomCircuits random = new RandomCircuits(seed);
      Circuit drawn = random.symbolic(random.circuit(5, 30, Cliffords.weylGates()));
      Circuit source =
          drawn.withOperations(drawn.operations().stream().filter(Cliffords.weylGates()).toList());
      Target target = Target.of(device).withEffort(0.2).withSeed(seed);
      Fragment made = Cliffords.network(gates(source), target).orElseThrow();
      assertThat(CostModel.fewestGates().price(made.operations(), device).fits()).isTrue();
      Reference.assertEqual(source, circuit(5, made));
      Circuit decorated = random.decorated(source);
      Reference.assertEqual(
          decorated, Cliffords.resynthesize(decorated, target.withFreeLayout(true)));
      Reference.assertEqual(
          source, Cliffords.shortenWindows(circuit(5, made), target.withEffort(1)));
    }
  }

  @Test
  void aSplitEqualsItsGates() {
    for (int seed = 0; seed < 20; seed++) {
      RandomCircuits random = new RandomCircuits(seed);
      Circuit source = random.circuit(3, 20, Cliffords.weylGates());
      Cliffords.Split split = Cliffords.split(gates(source), 3);
      Fragment last = split.clifford().synthesize(Target.of(Device.full(3)).withEffort(0));
      Reference.assertEqual(
          source, circuit(3, Fragment.concat(List.of(Fragment.of(split.gadgets()), last))));
    }
  }

  @Test
  void rotationsMergeOnlyPastWhatTheyCommuteWith() {
    String around = "qutrits 2\ng0(a) X0 Z1\n%s\nh 0\ng0(b) Z0 Z1\n";
    assertThat(Cliffords.split(gates(parse(around.formatted("r0(0.3) 1"))), 2).gadgets())
        .extracting(Operation::toString)
        .containsExactly("g0(0.15) Z1", "g0(a + b) X0 Z1");
    assertThat(Cliffords.split(gates(parse(around.formatted("r0(0.3) 0"))), 2).gadgets())
        .hasSize(3);
    assertThat(
            Cliffords.split(gates(parse("qutrits 1\nr0(0.3) 0\nr0(4*pi/9 - 0.3) 0")), 1).gadgets())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Z0", "X0", "X0 Z0", "X0^2 Z0"})
  void aMatrixAboutAWeylAxisIsARotation(String axis) {
    Operation u = Operation.unitary(Reference.unitary(parse("qutrits 1\ng1(0.4) " + axis)), 0);
    Fragment made = Cliffords.network(Fragment.of(u), PAIR).orElseThrow();
    Reference.assertEqual(circuit(1, Fragment.of(u)), circuit(1, made));
  }

  @Test
  void aTableauConjugatesAsItsMatrixDoes() {
    RandomCircuits random = new RandomCircuits(1);
    for (int trial = 0; trial < 20; trial++) {
      Circuit source = clifford(random, 3, 10);
      WeylString string = WeylString.parse(trial % 2 == 0 ? "Z0 X0 X2^2" : "X1 Z1^2 Z2");
      Tableau.Image image = Cliffords.split(gates(source), 3).clifford().conjugate(string);
      ComplexMatrix unitary = Reference.unitary(source);
      double turn = 2 * Math.PI / 3 * image.omegaPower();
      assertThat(
              unitary
                  .times(matrix(string))
                  .times(unitary.adjoint())
                  .distance(matrix(image.string()).times(Math.cos(turn), Math.sin(turn))))
          .isLessThan(1e-12);
    }
  }

  private static ComplexMatrix matrix(WeylString string) {
    CircuitBuilder product = Circuit.builder(3);
    for (WeylString.Factor factor : Lists.reverse(string.factors())) {
      product.add(Gate.valueOf(factor.axis() + (factor.power() == 1 ? "" : "2")), factor.wire());
    }
    return Reference.unitary(product.build());
  }

  /** The table is optimal, so it never takes more CX than a circuit that it is given. */
  @Test
  void twoWiresTakeTheFewestCx() {
    RandomCircuits random = new RandomCircuits(2);
    Set<Integer> counts = new HashSet<>();
    for (int trial = 0; trial < 200; trial++) {
      Circuit source =
          random.circuit(2, 2 + trial % 12, Gate.H, Gate.Z, Gate.X12, Gate.CX, Gate.CZ);
      Fragment made = Cliffords.split(gates(source), 2).clifford().synthesize(PAIR);
      assertThat(made.entanglers()).isLessThanOrEqualTo(Math.min(3, source.counts().cx()));
      Reference.assertEqual(source, circuit(2, made));
      counts.add(made.entanglers());
    }
    assertThat(counts).contains(0, 1, 2);
    assertThat(
            Cliffords.network(Fragment.of(Operation.of(Gate.SWAP, 0, 1)), PAIR)
                .orElseThrow()
                .entanglers())
        .isEqualTo(3);
  }

  @Test
  void aMatrixOrATableIsRevealedAsNamedCliffords() {
    RandomCircuits random = new RandomCircuits(3);
    for (int wires = 2; wires <= 3; wires++) {
      ComplexMatrix matrix = Reference.unitary(clifford(random, wires, 15)).times(0.6, 0.8);
      Circuit source =
          Circuit.builder(3)
              .add(Operation.unitary(matrix, random.wires(wires, 3)))
              .diagonal(
                  IntStream.of(0, 1, 1, 0, 2, 0, 0, 0, 2)
                      .mapToDouble(k -> 0.1 + k * 2 * Math.PI / 3)
                      .toArray(),
                  2,
                  0)
              .build();
      Circuit revealed = Cliffords.reveal(source, Target.of(Device.full(3)));
      assertThat(revealed.operations()).allMatch(Cliffords.cliffordGates());
      Reference.assertEqual(source, revealed);
    }
    Circuit generic = Circuit.builder(2).add(Operation.unitary(random.unitary(9), 0, 1)).build();
    assertThat(Cliffords.reveal(generic, PAIR)).isEqualTo(generic);
  }

  @ParameterizedTest
  @ValueSource(strings = {"full:5", "line:5", "star:5"})
  void fromZeroWiresOnlyThoseInputsAreMade(String name) {
    Device device = Device.parse(name);
    for (int seed = 0; seed < 15; seed++) {
      RandomCircuits random = new RandomCircuits(seed);
      int zeros = 1 + seed % 5;
      Circuit source = clifford(random, 5, 60).withLogicalZeros(random.wires(zeros, 5));
      Circuit made = Cliffords.resynthesize(source, Target.of(device).withEffort(0.2));
      Reference.assertEqual(source, made);
      assertThat(CostModel.fewestGates().price(made, device).fits()).isTrue();
      assertThat(made.counts().cx())
          .isLessThanOrEqualTo(zeros < 5 ? 30 : device.isComplete() ? 6 : 10);
    }
  }

  @Test
  void aStabiliserStateIsRevealed() {
    RandomCircuits random = new RandomCircuits(5);
    double[] start = new double[2 * 81];
    start[0] = 1;
    for (int length = 0; length < 30; length++) {
      double[] amplitudes = Reference.apply(clifford(random, 4, length), start);
      Circuit source =
          Circuit.builder(4).add(Operation.state(amplitudes, random.wires(4, 4))).build();
      Circuit revealed = Cliffords.reveal(source, Target.of(Device.full(4)));
      assertThat(revealed.operations()).allMatch(Cliffords.cliffordGates());
      assertThat(revealed.counts().cx()).isLessThanOrEqualTo(4);
      Reference.assertEqual(source, revealed);
    }
    double third = Math.sqrt(1 / 3.0);
    Circuit w =
        parse(
            "qutrits 2\nstate(%s,0, %<s,0, 0,0, %<s,0%s) 0 1".formatted(third, ", 0,0".repeat(5)));
    assertThat(Cliffords.reveal(w, PAIR)).isEqualTo(w);
  }

  @Test
  void aWideCliffordFitsItsGrid() {
    Device grid = Device.parse("grid:9x8");
    Circuit source = new RandomCircuits(4).circuit(72, 1500, Gate.H, Gate.CX, Gate.CZ);
    Tableau tableau = Cliffords.split(gates(source), 72).clifford();
    Fragment made = tableau.synthesize(Target.of(grid).withEffort(0));
    assertThat(CostModel.fewestGates().price(made.operations(), grid).fits()).isTrue();
    assertThat(made.entanglers()).isLessThan(72 * 72);
    Tableau again = Cliffords.split(made, 72).clifford();
    for (int wire = 0; wire < 72; wire++) {
      WeylString string = WeylString.parse((wire % 2 == 0 ? "X" : "Z") + wire);
      assertThat(again.conjugate(string)).isEqualTo(tableau.conjugate(string));
    }
  }
}
