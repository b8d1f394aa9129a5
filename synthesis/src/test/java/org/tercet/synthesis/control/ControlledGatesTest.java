package org.tercet.synthesis.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tercet.synthesis.control.Lowered.controls;
import static org.tercet.synthesis.control.Lowered.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Control;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;
import org.tercet.routing.Target;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class ControlledGatesTest {
  private static final List<String> LEVELS = List.of("0", "1", "2", "0|1", "0|2", "1|2", "0|1|2");

  /** Bodies on wires a and b. */
  private static final List<String> BODIES =
      List.of(
          "x a",
          "x2 a",
          "z a",
          "x01 a",
          "x02 a",
          "x12 a",
          "h a",
          "hdg a",
          "r0(t) a",
          "r1(0.4) a",
          "rx01(2*t) a",
          "ry02(7) a",
          "rz12(t-1) a",
          "rx12(2*pi) a",
          "diag(1,1,1) a",
          "diag(0,0,0) a",
          "diag(t,s,900) a",
          "diag(9,-20,900) a",
          "diag(2,2,2*pi-4) a",
          "phase(t)",
          "phase(pi)",
          "cx a b",
          "cx2 b a",
          "cz a b",
          "cz2 a b",
          "swap a b",
          "g0(t) Za Zb^2",
          "g1(0.3) Xa Za Xb^2",
          "g0(1) Xa",
          "g0(1) Xa Za Xa^2 Za^2",
          "linear(2,1,1,1) a b",
          "linear(2) a",
          "diag(1,2,3,4,t,6,7,8,0) b a",
          "permute(1,0,2) a",
          "permute(3,1,4,0,5,8,2,6,7) a b",
          "permute(1,2,3,4,5,6,7,8,0) a b");

  @Property(tries = 200, seed = "13")
  void anyBodyUnderAnyControlsEqualsItsMatrix(@ForAll long seed) {
    Random random = new Random(seed);
    int width = 3 + random.nextInt(5);
    List<Integer> wires = shuffled(width, random);
    int count = 1 + random.nextInt(width - 2);
    String gate =
        body(wires.get(0), wires.get(1), random)
            + " ctrl"
            + levels(wires.subList(2, 2 + count), random);
    check("qutrits " + width + ";" + zeros(wires, random) + gate, random);
  }

  @Property(tries = 120, seed = "13")
  void gatesThatShareControlsEqualTheirProduct(@ForAll long seed) {
    Random random = new Random(seed);
    int width = 5 + random.nextInt(3);
    List<Integer> wires = shuffled(width, random);
    List<String> levels = wires.stream().map(w -> levels(List.of(w), random)).toList();
    StringBuilder text = new StringBuilder("qutrits " + width + ";");
    int used = width - random.nextInt(2);
    text.append(used < width ? "zero " + wires.get(used) + ";" : "");
    for (int gates = 2 + random.nextInt(4); gates > 0; gates--) {
      int a = random.nextInt(used - 2);
      String body =
          random.nextBoolean() ? "x " + wires.get(a) : body(wires.get(a), wires.get(a + 1), random);
      int from = a + (body.matches("\\S+ \\d") ? 1 : 2);
      text.append(body);
      if (random.nextInt(6) > 0) {
        text.append(" ctrl")
            .append(
                String.join("", levels.subList(random.nextInt(4) == 0 ? used - 1 : from, used)));
      }
      text.append(";");
    }
    check(text.toString(), random);
  }

  @Property(tries = 20, seed = "13")
  void unitariesUnderControlsEqualTheirMatrices(@ForAll long seed) {
    Random random = new Random(seed);
    int arity = 1 + random.nextInt(2);
    RandomCircuits circuits = new RandomCircuits(seed);
    ComplexMatrix matrix =
        Reference.unitary(circuits.circuit(arity, 1 + random.nextInt(8), op -> true));
    Operation gate =
        Operation.unitary(matrix, Permutations.identity(arity))
            .controlledBy(Control.of(2, 1), Control.of(3, 0, 2), Control.of(4, 2));
    Circuit source = Circuit.builder(5).add(gate).build();
    Reference.assertEqual(source, Lowered.of(source));
  }

  @ParameterizedTest
  @CsvSource({"x 0, false", "r0(t) 0, false", "h 0, false", "cx 0 7, false", "h 0, true"})
  void controlsThatAreAllOnTwoLevelsNeedNoKnownWire(String body, boolean zero) {
    Lowered.checkedCx(parse("qutrits 8;" + (zero ? "zero 7;" : "") + body + controls(1, 7, "0|2")));
  }

  @Test
  void oneControlOnOneLevelServesManyOnTwo() {
    Lowered.checkedCx(parse("qutrits 10; x 0" + controls(1, 9, "1|2") + " 9=0"));
    Lowered.checkedCx(parse("qutrits 11; zero 10; x 0" + controls(1, 9, "1|2") + " 9=0"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void incrementersOfAnyLevelsAndDirectionsNeedNoSpareWire(int seed) {
    Random random = new Random(seed);
    List<Control> controls =
        IntStream.range(0, 8).mapToObj(w -> Control.of(w, random.nextInt(3))).toList();
    List<Term> digits =
        IntStream.range(0, 4 + seed % 3)
            .mapToObj(w -> Term.shift(controls.subList(w + 1, 8), w, 1 + random.nextInt(2)))
            .toList();
    CircuitBuilder source = Circuit.builder(8);
    digits.forEach(
        d ->
            source.add(
                Operation.of(d.clockPower() == 1 ? Gate.X : Gate.X2, d.target())
                    .controlledBy(d.controls())));
    CircuitBuilder result = Circuit.builder(8);
    Incrementer.of(digits, controls.get(7), Target.of(Device.full(8))).appendTo(result);
    Reference.assertEqual(source.build(), result.build());
  }

  @Test
  void eigenvaluesThatNearlyMeetLoseNoDigits() {
    RandomCircuits random = new RandomCircuits(3);
    for (int trial = 0; trial < 300; trial++) {
      ComplexMatrix basis = random.unitary(3);
      double phase = random.angle().value();
      double gap = Math.pow(10, -(trial % 18));
      ComplexMatrix spectrum =
          ComplexMatrix.ofPhases(phase, phase + gap, trial % 2 == 0 ? phase - gap : 2 - phase);
      Operation gate = Operation.unitary(basis.times(spectrum).times(basis.adjoint()), 1);
      Circuit source = Circuit.builder(2).add(gate.controlledBy(Control.of(0, 2))).build();
      assertThat(Reference.unitary(Lowered.of(source)).distance(Reference.unitary(source)))
          .isLessThan(1e-13);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "x02", "h", "ry01(0.3)", "rx02(1e-9)"})
  void aTargetThatHoldsZeroIsItsOwnWorkspace(String body) {
    assertThat(
            IntStream.rangeClosed(3, 6)
                .map(
                    k ->
                        Lowered.checkedCx(
                            parse("qutrits 7; zero 0;" + body + " 0" + controls(1, k + 1, "1")))))
        .containsExactly(13, 19, 27, 33);
  }

  /** The second fold's flag is binary only where the first one holds. */
  @Test
  void aPhaseUnderTwoFoldsIsRightWhereTheOuterOneFails() {
    Lowered.checkedCx(
        parse("qutrits 7; zero 6; h 0 ctrl 1=0 2=1 3=2 4=2 5=2; h 1 ctrl 3=2 4=2 5=2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '/',
      textBlock =
          """
      x 5 ctrl 1=2 2=0; x01 6 ctrl 5=1 3=1 4=1; h 0 ctrl 6=1|2; x01 6 ctrl 4=1 3=1 5=1; x2 5 ctrl 1=2 2=0 / 23
      x2 5 ctrl 1=2 2=0 3=1 4=1; h 0; cx 5 0; z 5; x 5 ctrl 1=2 2=0 3=1 4=1 / 42
      x 5 ctrl 1=2 2=0; h 0 ctrl 5=0; x2 5 ctrl 1=2 2=0 / 21
      x 5 ctrl 1=2 2=0; h 1 ctrl 5=1; x2 5 ctrl 1=2 2=0 / 21
      x 5 ctrl 1=2 2=0; h 0 ctrl 5=1; x 5 ctrl 1=2 2=0 / 21
      x 5 ctrl 1=2 2=0; h 0 ctrl 5=1; x2 5 ctrl 1=2 2=1 / 21
      h 5; x 5 ctrl 1=2 2=0; h 0 ctrl 5=1; x2 5 ctrl 1=2 2=0 / 21
      """)
  void aWireThatIsSetReadAndClearedBecomesWorkspace(String gates, int most) {
    assertThat(Lowered.checkedCx(parse("qutrits 7; zero 5 6;" + gates + ";" + gates)))
        .isLessThanOrEqualTo(2 * most);
  }

  @Test
  void aZeroWireDecidesItsControls() {
    assertThat(Lowered.checkedCx(parse("qutrits 4; zero 1 2; x 0 ctrl 1=0 2=0|1 3=2")))
        .isEqualTo(3);
    assertThat(Lowered.checkedCx(parse("qutrits 4; zero 1; x 0 ctrl 1=1|2 2=0 3=2"))).isZero();
  }

  @Test
  void aWireThatAwaitsItsStateIsNoWorkspace() {
    Circuit source = parse("qutrits 6; h 0" + controls(1, 5, "2") + "; state(0,0,1,0,0,0) 5");
    Reference.assertEqual(source, Lowered.of(source));
  }

  private static void check(String text, Random random) {
    Circuit source = parse(text);
    String device = List.of("full:", "full:", "line:", "ring:", "star:").get(random.nextInt(5));
    CostModel model = random.nextInt(4) == 0 ? CostModel.leastDepth() : CostModel.fewestGates();
    Target target = Target.of(Device.parse(device + source.qutrits())).withCostModel(model);
    Reference.assertEqual(source, Lowered.of(source, target));
  }

  private static List<Integer> shuffled(int width, Random random) {
    List<Integer> wires = new ArrayList<>(IntStream.range(0, width).boxed().toList());
    Collections.shuffle(wires, random);
    return wires;
  }

  private static String body(int a, int b, Random random) {
    return BODIES
        .get(random.nextInt(BODIES.size()))
        .replaceAll("(?<=[ XZ])a", "" + a)
        .replaceAll("(?<=[ XZ])b", "" + b);
  }

  private static String levels(List<Integer> wires, Random random) {
    return wires.stream()
        .map(w -> " " + w + "=" + LEVELS.get(random.nextInt(random.nextBoolean() ? 3 : 7)))
        .collect(Collectors.joining());
  }

  /** The last wires are the likeliest to be idle, but a target or a control may be zero too. */
  private static String zeros(List<Integer> wires, Random random) {
    return Stream.of(wires.get(wires.size() - 1), wires.get(wires.size() - 2), wires.get(0))
        .distinct()
        .filter(wire -> random.nextInt(3) == 0)
        .map(wire -> "zero " + wire + ";")
        .collect(Collectors.joining());
  }
}
