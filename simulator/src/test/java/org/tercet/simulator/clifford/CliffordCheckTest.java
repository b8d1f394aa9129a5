package org.tercet.simulator.clifford;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.simulator.Equivalence;
import org.tercet.simulator.Verdict;
import org.tercet.simulator.proof.Criterion;
import org.tercet.simulator.proof.Phase;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class CliffordCheckTest {
  private static final Gate[] CLIFFORDS = {
    Gate.H,
    Gate.HDG,
    Gate.X,
    Gate.X2,
    Gate.Z,
    Gate.Z2,
    Gate.X01,
    Gate.X02,
    Gate.X12,
    Gate.CX,
    Gate.CX2,
    Gate.CZ,
    Gate.CZ2,
    Gate.SWAP,
    Gate.LINEAR
  };

  /** A power of a Clifford is a global phase, which the tableau must find as plain matrices do. */
  @Property(tries = 150, seed = "1")
  void globalPhasesAreExact(@ForAll long seed) {
    RandomCircuits random = new RandomCircuits(seed);
    Operation cliffordGadget =
        Operation.gadget(Gate.G0, Angle.of(2 * Math.PI / 9), random.string(new int[] {0, 1}, true));
    List<Operation> word =
        concat(
            random.circuit(2, 1 + random.random().nextInt(8), CLIFFORDS).operations(),
            List.of(cliffordGadget));
    ComplexMatrix once = Reference.unitary(Circuit.builder(2).addAll(word).build());
    ComplexMatrix power = once;
    List<Operation> repeated = new ArrayList<>(word);
    while (power.distance(ComplexMatrix.identity(9).times(power.re(0, 0), power.im(0, 0))) > 1e-9) {
      assertThat(judge(repeated, 2, 0, true).outcome()).isEqualTo(Verdict.Outcome.DIFFERENT);
      power = power.times(once);
      repeated.addAll(word);
    }
    assertThat(judge(repeated, 2, -power.arg(0, 0), false).outcome())
        .isEqualTo(Verdict.Outcome.EQUAL);
    assertThat(judge(repeated, 2, 1e-6 - power.arg(0, 0), false).detail()).contains("every input");
    assertThat(judge(repeated, 2, 1, true).outcome()).isEqualTo(Verdict.Outcome.EQUAL);
  }

  /** It may pass on a few, but a method that always passes is of no use. */
  @Test
  void neverContradictsPlainMatrices() {
    int undecided = 0;
    for (int seed = 0; seed < 300; seed++) {
      RandomCircuits random = new RandomCircuits(seed);
      Circuit a = random.circuit(3, 12, CliffordReader::accepts);
      List<Operation> changed = new ArrayList<>(a.operations());
      int at = random.random().nextInt(11);
      Collections.swap(changed, at, at + 1);
      Circuit b = a.withOperations(changed);
      Verdict.Outcome outcome =
          judge(concat(b.operations(), a.inverse().operations()), 3, 0, false).outcome();
      boolean equal = Reference.distance(a, b) < 1e-9;
      assertThat(outcome)
          .as("%s%s", a, b)
          .isNotEqualTo(equal ? Verdict.Outcome.DIFFERENT : Verdict.Outcome.EQUAL);
      undecided += outcome == Verdict.Outcome.UNDECIDED ? 1 : 0;
    }
    assertThat(undecided).isLessThan(30);
  }

  @Test
  void decidesWideCircuitsOfRotationsThatDoNotCommute() {
    RandomCircuits random = new RandomCircuits(3);
    Circuit a = random.circuit(200, 6_000, CliffordReader::accepts);
    List<Operation> b =
        a.operations().stream()
            .flatMap(
                op ->
                    op.gate() == Gate.H
                        ? Stream.of(op.inverse(), Operation.of(Gate.X12, op.wires()))
                        : op.angles().size() == 1
                            ? Stream.of(
                                op.mapAngles(angle -> angle.times(0.25)),
                                op.mapAngles(angle -> angle.times(0.75)))
                            : Stream.of(op))
            .toList();
    assertThat(judge(concat(b, a.inverse().operations()), 200, 0, false).outcome())
        .isEqualTo(Verdict.Outcome.EQUAL);

    for (Operation extra :
        List.of(Operation.rotation(Gate.R1, Angle.of(1e-5), 7), Operation.of(Gate.H, 7))) {
      List<Operation> wrong = new ArrayList<>(b);
      wrong.add(b.size() / 2, extra);
      assertThat(judge(concat(wrong, a.inverse().operations()), 200, 0, false).outcome())
          .isEqualTo(Verdict.Outcome.DIFFERENT);
    }
  }

  @Test
  void decidesAnIdentityAmongCommutingRotations() {
    CircuitBuilder identity = Circuit.builder(2);
    // Each gives its eigenvalue 1 a phase of 2π/3 against the others.
    for (String string : List.of("X0", "X1", "X0 X1", "X0 X1^2")) {
      identity.gadget(Gate.G0, Angle.of(-2 * Math.PI / 9), string);
    }
    assertThat(judge(identity.build().operations(), 2, 0, true).outcome())
        .isEqualTo(Verdict.Outcome.EQUAL);
    assertThat(
            judge(
                    identity
                        .gadget(Gate.G1, Angle.of(0.1), "X0")
                        .gadget(Gate.G1, Angle.of(0.1), "X1")
                        .build()
                        .operations(),
                    2,
                    0,
                    true)
                .detail())
        .contains("an eigenstate of X");
  }

  @Test
  void verifyUsesTheTableauWherePathsDoNotCancel() {
    CircuitBuilder reversed = Circuit.builder(60);
    CircuitBuilder direct = Circuit.builder(60);
    for (int wire = 1; wire < 60; wire++) {
      reversed
          .h(wire - 1)
          .add(Gate.HDG, wire)
          .cx(wire - 1, wire)
          .add(Gate.HDG, wire - 1)
          .h(wire)
          .gadget(Gate.G1, Angle.symbol("t"), "X" + wire + " Z0");
      direct.cx(wire, wire - 1).gadget(Gate.G1, Angle.symbol("t").negate(), "Z0^2 X" + wire + "^2");
    }
    assertThat(new Equivalence().check(reversed.build(), direct.build()).toString())
        .isEqualTo("equivalent (Clifford tableau): the unitaries agree to within 1e-8");
  }

  private static Verdict judge(
      List<Operation> operations, int wires, double phase, boolean upToPhase) {
    return new CliffordCheck(
            Permutations.identity(wires), new BitSet(), new Criterion(1e-8, upToPhase, 1e10))
        .judge(new CliffordReader(), operations, Phase.of(Angle.of(phase)), 0);
  }

  private static List<Operation> concat(List<Operation> first, List<Operation> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
