package org.tercet.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tercet.simulator.Verdict.Outcome.DIFFERENT;
import static org.tercet.simulator.Verdict.Outcome.EQUAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.text.CircuitReader;
import org.tercet.simulator.clifford.CliffordCheck;
import org.tercet.simulator.proof.Criterion;
import org.tercet.simulator.proof.Method;
import org.tercet.simulator.proof.Miter;
import org.tercet.simulator.proof.PathSumCheck;
import org.tercet.simulator.proof.Reading;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

/** The bound of an "equal" holds, for every value of the parameters, and is tight. */
class BoundTest {
  private static final Equivalence CHECK = new Equivalence();

  private static List<Method> methods() {
    List<Method> methods =
        new ArrayList<>(List.of(CliffordCheck::judge, MatrixCheck::judge, RandomStateCheck::judge));
    for (Reading reading : Reading.values()) {
      methods.add(new PathSumCheck(reading)::judge);
      methods.add(new PathSumCheck(reading)::refute);
    }
    return methods;
  }

  @Property(tries = 300, seed = "1")
  void everyMethodAgreesWithPlainMatricesOnANearCopy(@ForAll long seed) {
    RandomCircuits random = new RandomCircuits(seed);
    Gate[] few = {Gate.H, Gate.HDG, Gate.CX, Gate.CX2, Gate.CZ, Gate.X02, Gate.R1, Gate.G0};
    Circuit a = seed % 2 == 0 ? random.circuit(3, 14, few) : random.circuit(3, 14, op -> true);
    List<Operation> changed = new ArrayList<>(a.operations());
    int at = random.random().nextInt(13);
    if (random.random().nextBoolean()) {
      changed.add(at + 1, changed.remove(at));
    }
    double nudge = Math.pow(10, -random.random().nextInt(7, 15));
    Operation tiny = random.circuit(3, 1, Gate.RY01, Gate.G1, Gate.R0).operations().get(0);
    changed.add(random.random().nextInt(15), tiny.mapAngles(angle -> Angle.of(nudge)));
    Circuit b = a.withOperations(changed);
    // No entry of a matrix is above its norm, and the norm is at most the size times the largest.
    double entry = Reference.unitary(a).distance(Reference.unitary(b));
    for (Miter miter : List.of(new Miter(a, b), new Miter(b, a))) {
      for (Method method : miter.stray().isEmpty() ? methods() : List.<Method>of()) {
        Verdict verdict = method.judge(miter, new Criterion(1e-8, false, 1e9));
        assertThat(verdict.bound()).as("%s%s%s", verdict, a, b).isGreaterThan(entry - 2e-15);
        if (verdict.outcome() == DIFFERENT) {
          assertThat(27 * entry).as("%s%s%s", verdict, a, b).isGreaterThan(1e-8);
        }
      }
    }
  }

  @Test
  void gatesThatBothCircuitsHaveCostNextToNothing() {
    RandomCircuits random = new RandomCircuits(1);
    CircuitBuilder circuit = Circuit.builder(20);
    for (Operation op : random.circuit(20, 20_000, op -> op.arity() < 4).operations()) {
      circuit.add(random.random().nextInt(9) == 0 ? op.mapAngles(a -> Angle.of(1e-12)) : op);
    }
    Verdict verdict = CHECK.quick().check(circuit.build(), circuit.cx(0, 1).cx2(0, 1).build());
    assertThat(verdict.method()).isEqualTo("path sums");
    assertThat(verdict.bound()).isLessThan(5e-11);
  }

  /** Written out, each form would have tens of thousands of variables. */
  @Test
  void pathSumsDecideALongCircuitWhoseCxSpreadEveryVariable() {
    Circuit circuit =
        new RandomCircuits(1).circuit(30, 100_000, Gate.CX, Gate.CX2, Gate.R0, Gate.RY01);
    Verdict verdict = CHECK.quick().check(circuit, then(circuit, "cx 0 1\ncx2 0 1"));
    assertThat(verdict.method()).isEqualTo("path sums");
    assertThat(verdict.bound()).isLessThan(1e-10);
  }

  @Property(tries = 20, seed = "2")
  void aSmallRegionGetsACertainBoundNearItsRounding(@ForAll long seed) {
    Circuit region = new RandomCircuits(seed).circuit(2, 12, Gate.RY01, Gate.RX12, Gate.CX);
    Circuit matrix =
        Circuit.builder(2).add(Operation.unitary(Reference.unitary(region), 0, 1)).build();
    Verdict verdict = CHECK.quick().check(region, matrix);
    assertThat(verdict.method()).isEqualTo("matrices");
    assertThat(verdict.bound()).isLessThan(5e-14);
  }

  @ParameterizedTest
  @CsvSource({"r0(1e-9) 0, 1e-9", "g1(1e-9) X0 Z1, 1.7320508e-9", "ry01(1e-9) 0, 5e-10"})
  void theBoundIsNearTheDistance(String gate, double distance) {
    assertThat(CHECK.check(parse(""), parse(gate)).bound()).isBetween(distance, 2 * distance);
  }

  @Test
  void everyDenseMethodCanIgnoreAGlobalPhaseAndNothingElse() {
    Circuit plain = parse("ry01(1) 0\ncx 0 1\nrx12(2) 1");
    Circuit turned = asMatrix(parse("phase(0.7)\nry01(1) 0\ncx 0 1\nrx12(2) 1"));
    Circuit other = asMatrix(parse("phase(0.7)\nry01(1) 0\ncx 0 1\nrx12(2.000001) 1"));
    Criterion upToPhase = new Criterion(1e-8, true, 1e9);
    for (Method method : List.<Method>of(MatrixCheck::judge, RandomStateCheck::judge)) {
      assertThat(method.judge(new Miter(plain, turned), upToPhase).outcome()).isEqualTo(EQUAL);
      assertThat(method.judge(new Miter(plain, other), upToPhase).outcome()).isNotEqualTo(EQUAL);
    }
    assertThat(CHECK.upToPhase().check(plain, other).outcome()).isEqualTo(DIFFERENT);
  }

  /** Each pair is 1.02e-8 apart where the parameter is ±π, and closer within. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "h 1\ncx 1 0\nhdg 1\nh 0\ncx 0 1\nhdg 0",
        "ry01(1) 0\ncx 0 1\nry01(2) 0\ncx 1 0\nrx12(1) 1"
      })
  void aTinyCoefficientCannotHideAtSmallValues(String gates) {
    Circuit plain = parse(gates);
    Circuit nudged = parse("r0(3.25e-9*a) 0\n" + gates);
    for (Method method : methods()) {
      assertThat(method.judge(new Miter(plain, nudged), new Criterion(1e-8, false, 1e9)).outcome())
          .isNotEqualTo(EQUAL);
    }
    assertThat(CHECK.check(asMatrix(plain), nudged).outcome()).isEqualTo(DIFFERENT);
  }

  /** The angle is 0 at both points that a generator with the fixed seed 5 draws. */
  @Test
  void noAngleCanBeFittedToTheValuesThatAreTried() {
    double[] v = new SplittableRandom(5).doubles(4, -Math.PI, Math.PI).toArray();
    Angle line =
        Angle.symbol("a")
            .plus(-v[0])
            .times(v[3] - v[1])
            .minus(Angle.symbol("b").plus(-v[1]).times(v[2] - v[0]));
    assertThat(line.bind(Map.of("a", v[2], "b", v[3])).value()).isBetween(-1e-14, 1e-14);
    Circuit plain = parse("h 0\ncx 0 1\nh 0\ncx 1 0\nry01(1) 1");
    Circuit fitted = then(plain, "r0(" + line + ") 0");
    assertThat(CHECK.check(asMatrix(plain), fitted).outcome()).isEqualTo(DIFFERENT);
  }

  @Test
  void parametersAroundAMatrixAreStillDecided() {
    Circuit plain = parse("h 0\ncx 0 1\nh 0\ncx 1 0\nry01(1) 1");
    String tail = "rx01(2*a) 0\ng1(a - b) X0 Z1";
    assertThat(CHECK.check(then(plain, tail), then(asMatrix(plain), tail)).toString())
        .startsWith("equivalent (random states and parameters)");
  }

  /** Each small coefficient is below half an ulp of the sum so far, but together they are not. */
  @Test
  void aLongSumOfCoefficientsLosesNothing() {
    CircuitBuilder large = Circuit.builder(1).rotate(Gate.R0, Angle.symbol("a").times(1e5), 0);
    Circuit plain = large.build();
    IntStream.range(0, 5_000).forEach(i -> large.rotate(Gate.R0, Angle.parse("4e-12*a"), 0));
    assertThat(CHECK.check(plain, large.build()).outcome()).isNotEqualTo(EQUAL);
  }

  private static Circuit asMatrix(Circuit circuit) {
    ComplexMatrix matrix = Reference.unitary(circuit);
    return Circuit.builder(2).add(Operation.unitary(matrix, 0, 1)).build();
  }

  private static Circuit then(Circuit circuit, String gates) {
    return circuit
        .emptyCopy()
        .addAll(circuit.operations())
        .addAll(parse(gates).operations())
        .build();
  }

  private static Circuit parse(String gates) {
    return new CircuitReader().parse("test", "qutrits 2\n" + gates);
  }
}
