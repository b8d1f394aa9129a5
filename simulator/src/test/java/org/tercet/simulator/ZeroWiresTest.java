package org.tercet.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tercet.simulator.Verdict.Outcome.DIFFERENT;
import static org.tercet.simulator.Verdict.Outcome.EQUAL;
import static org.tercet.simulator.Verdict.Outcome.UNDECIDED;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Control;
import org.tercet.ir.Gate;
import org.tercet.ir.Layout;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.simulator.clifford.CliffordCheck;
import org.tercet.simulator.proof.Criterion;
import org.tercet.simulator.proof.Miter;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class ZeroWiresTest {
  private static final Equivalence CHECK = new Equivalence();
  private static final Gate[] MONOMIAL = {Gate.CX, Gate.CX2, Gate.CZ, Gate.X12, Gate.X, Gate.R1};
  private static final Gate[] CLIFFORD = {Gate.CX, Gate.CZ, Gate.X12, Gate.X, Gate.Z, Gate.H};
  private static final Gate[] ROTATIONS = {Gate.CX, Gate.H, Gate.X12, Gate.R0, Gate.G1};

  /** Returns gates that do nothing while the first wires hold |0⟩. */
  private static List<Operation> idle(RandomCircuits random, int zeros, int qutrits, int length) {
    return random
        .circuit(qutrits, 4 * length, Gate.CX, Gate.CX2, Gate.CZ, Gate.X12, Gate.Z)
        .operations()
        .stream()
        .filter(op -> op.wire(0) < zeros)
        .limit(length)
        .toList();
  }

  private static Circuit after(List<Operation> first, Circuit circuit, int zeros) {
    return circuit
        .emptyCopy()
        .zero(Permutations.identity(zeros))
        .addAll(first)
        .addAll(circuit.operations())
        .build();
  }

  private static void assertNoMethodErrs(Circuit a, Circuit b) {
    Verdict.Outcome truth = Reference.distance(a, b) < 1e-10 ? EQUAL : DIFFERENT;
    assertThat(CHECK.check(a, b).outcome()).as("%s against%n%s", a, b).isEqualTo(truth);
    Miter miter = new Miter(a, b);
    for (Equivalence.Attempt attempt : Equivalence.ATTEMPTS) {
      if (miter.stray().isEmpty()) {
        Verdict verdict = attempt.method().judge(miter, new Criterion(1e-8, false, 1e9));
        assertThat(verdict.outcome()).as("%s, on%n%s%n%s", verdict, a, b).isIn(truth, UNDECIDED);
      }
    }
  }

  @Property(tries = 400, seed = "1")
  void noMethodContradictsPlainMatrices(@ForAll long seed) {
    RandomCircuits random = new RandomCircuits(seed);
    int zeros = 1 + random.random().nextInt(4);
    Gate[][] kinds = {MONOMIAL, CLIFFORD, ROTATIONS, {Gate.CTRL, Gate.PERMUTE, Gate.U, Gate.SWAP}};
    Gate[] kind = kinds[random.random().nextInt(kinds.length)];
    Circuit a = random.circuit(4, 6, kind);
    Circuit b = after(idle(random, zeros, 4, 4), a, zeros);
    assertThat(Reference.distance(a, b)).isLessThan(1e-10);
    assertNoMethodErrs(a, b);
    assertNoMethodErrs(after(random.circuit(4, 1, kind).operations(), a, 0), b);
    assertNoMethodErrs(b, a.withOperations(a.operations().subList(0, 5)));
    assertNoMethodErrs(a.emptyCopy().phase(Angle.of(Math.PI)).addAll(a.operations()).build(), b);
  }

  /** Short Clifford circuits often make the same state, or the same but for a phase. */
  @Property(tries = 1500, seed = "2")
  void theTableauDecidesEveryCliffordOnZeroWires(@ForAll long seed) {
    RandomCircuits random = new RandomCircuits(seed);
    Gate[] gates = {Gate.CX, Gate.CX2, Gate.CZ, Gate.X12, Gate.Z, Gate.H, Gate.HDG, Gate.SWAP};
    Circuit a = after(List.of(), random.circuit(3, 4, gates), 2 + random.random().nextInt(2));
    Circuit b = random.circuit(3, 3, gates);
    Miter miter = new Miter(a, b);
    if (miter.stray().isEmpty()) {
      assertThat(CliffordCheck.judge(miter, new Criterion(1e-8, false, 1e9)).outcome())
          .isEqualTo(Reference.distance(a, b) < 1e-10 ? EQUAL : DIFFERENT);
    }
  }

  @Property(tries = 100, seed = "3")
  void aStateEqualsAnyCircuitThatMakesIt(@ForAll long seed) {
    RandomCircuits random = new RandomCircuits(seed);
    Circuit maker = random.circuit(3, 8, op -> true);
    double[] zero = new double[54];
    zero[0] = 1;
    Circuit rest = random.circuit(4, 3, op -> true);
    Operation state = Operation.state(Reference.apply(maker, zero), 0, 1, 2);
    Circuit prepared = after(List.of(state), rest, 0);
    assertNoMethodErrs(prepared, after(maker.operations(), rest, 0));
    assertNoMethodErrs(after(maker.operations().subList(0, 7), rest, 0), prepared);
    assertNoMethodErrs(prepared, after(List.of(state.mapWires(w -> 2 - w)), rest, 0));
  }

  @Test
  void wideCircuitsAreDecidedOnTheInputsThatBothAllow() {
    RandomCircuits random = new RandomCircuits(4);
    for (Gate[] kind : List.of(MONOMIAL, CLIFFORD, ROTATIONS)) {
      Circuit a = random.circuit(100, 2_000, kind);
      List<Operation> idle = idle(random, 30, 100, 300);
      assertThat(CHECK.quick().check(a, after(idle, a, 30)).outcome()).isEqualTo(EQUAL);
      assertThat(CHECK.check(a, after(idle, a, 29)).outcome()).isEqualTo(DIFFERENT);
    }
  }

  @Test
  void twoWaysToAWideStabiliserStateAgreeOnlyFromZero() {
    CircuitBuilder chain = Circuit.builder(200).h(0);
    CircuitBuilder star = Circuit.builder(200).h(199);
    IntStream.range(0, 199).forEach(wire -> chain.cx(wire, wire + 1));
    IntStream.range(0, 199)
        .forEach(wire -> star.h(wire).add(Gate.CZ, 199, wire).add(Gate.HDG, wire));
    Circuit fromZero = after(List.of(), star.build(), 200);
    assertThat(CHECK.check(chain.build(), star.build()).outcome()).isEqualTo(DIFFERENT);
    assertThat(CHECK.check(fromZero, chain.build()).toString())
        .startsWith("equivalent (Clifford tableau)")
        .endsWith("on the inputs that both circuits allow");
    assertThat(CHECK.check(chain.build(), fromZero).detail())
        .contains("the second allows fewer", "and 188 more");
    assertThat(CHECK.check(chain.add(Gate.Z, 7).build(), fromZero).outcome()).isEqualTo(DIFFERENT);
  }

  @Test
  void idleZeroWiresMayTradePlaces() {
    Circuit cycle =
        Circuit.builder(4)
            .layout(Layout.of(new int[] {0, 1, 2, 3}, new int[] {1, 2, 0, 3}))
            .build();
    Circuit empty = Circuit.builder(4).build();
    assertThat(CHECK.check(cycle, empty.withLogicalZeros(0, 1, 2)).outcome()).isEqualTo(EQUAL);
    assertThat(CHECK.check(cycle, empty.withLogicalZeros(0, 1, 3)).outcome()).isEqualTo(DIFFERENT);
  }

  @Test
  void aWitnessIsAnInputThatBothAllow() {
    CircuitBuilder dense = Circuit.builder(5).zero(0, 4);
    RandomCircuits random = new RandomCircuits(5);
    dense.addAll(random.circuit(5, 30, Gate.U, Gate.CX).operations());
    assertThat(CHECK.check(dense.build(), Circuit.builder(5).build()).toString())
        .matches("not equivalent \\(random states\\).* \\|0...0> of wires 0 1 2 3 4");
  }

  @Test
  void theSimulatorRunsTheWidestTablesAndManyControls() {
    RandomCircuits random = new RandomCircuits(6);
    int size = 1_594_323;
    double[] state = random.random().doubles(2L * size, -1, 1).toArray();
    double norm = Math.sqrt(Arrays.stream(state).map(part -> part * part).sum());
    Arrays.setAll(state, i -> state[i] / norm);
    int[] images = IntStream.range(0, 59_049).map(j -> (7 * j + 1) % 59_049).toArray();
    List<Control> controls = IntStream.range(0, 12).mapToObj(w -> Control.of(w, 0, 2)).toList();
    StateVector result =
        StateVector.of(
            Circuit.builder(13)
                .add(Operation.state(state, Permutations.identity(13)))
                .add(Operation.permutation(images, Permutations.identity(10)))
                .add(Operation.of(Gate.X, 12).controlledBy(controls))
                .build());
    double[] expected = new double[state.length];
    for (int i = 0; i < size; i++) {
      int moved = 27 * images[i / 27] + i % 27;
      boolean holds = Integer.toString(moved / 3, 3).indexOf('1') < 0;
      System.arraycopy(
          state, 2 * i, expected, 2 * (holds ? moved / 3 * 3 + (i + 1) % 3 : moved), 2);
    }
    double[] actual = result.amplitudes(0, size);
    assertThat(
            IntStream.range(0, 2 * size)
                .mapToDouble(i -> Math.abs(actual[i] - expected[i]))
                .max()
                .orElseThrow())
        .isCloseTo(0, within(1e-14));
  }
}
