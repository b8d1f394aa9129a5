package org.tercet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tercet.interop.CircuitFormat;
import org.tercet.interop.Export;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.passes.Compiler;
import org.tercet.passes.Condition;
import org.tercet.passes.Entangler;
import org.tercet.passes.Pass;
import org.tercet.passes.PassRegistry;
import org.tercet.passes.Pipeline;
import org.tercet.routing.Device;
import org.tercet.simulator.EachMethod;
import org.tercet.simulator.Equivalence;
import org.tercet.simulator.StateVector;
import org.tercet.simulator.Verdict;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

/**
 * Takes each row of the gate table through every pass, checker, format and drawing, and judges by
 * plain matrices. A failure names the row and the part that mistakes it.
 */
class EveryGateTest {
  private static final Device LINE = Device.parse("line:3");
  private static final Circuit EMPTY = Circuit.builder(3).build();
  private static final Map<String, Double> VALUES = Map.of("t", 0.9);
  private static final PassRegistry REGISTRY = PassRegistry.load();

  @TempDir Path folder;

  /**
   * Returns the row, on the two ends of the line if it can take two wires, and with a parameter.
   */
  private static List<Operation> samples(Gate gate) {
    RandomCircuits random = new RandomCircuits(gate.mnemonic().hashCode());
    Operation op;
    do {
      op = random.operation(gate, Math.max(2, gate.arity()));
    } while (gate.arity() == 0
        && (op.arity() < 2 || (gate.arguments() == Gate.Arguments.GADGET && op.isDiagonal())));
    Operation apart = op.mapWires(wire -> 2 * wire % 3);
    return apart.angles().isEmpty()
        ? List.of(apart)
        : List.of(apart, apart.mapAngles(angle -> Angle.symbol("t").times(angle.value()).plus(1)));
  }

  private static Circuit of(Operation... operations) {
    return Circuit.builder(3).addAll(List.of(operations)).build();
  }

  /** Puts the gate beside itself, its inverse, its mirror image, and what passes move past it. */
  private static Circuit inCompany(Operation op) {
    int wire = op.wire(0);
    Operation negation = Operation.of(Gate.X12, wire);
    Operation mirrored = op.mapWires(w -> 2 - w);
    Operation cx = Operation.cx(wire, 1, 1);
    Operation back = Operation.cx(1, wire, 1);
    if (op.gate() == Gate.STATE) {
      return of(
          Operation.of(Gate.H, 1), op, negation, cx, Operation.cx(0, 2, 1), back, negation, cx);
    }
    return of(op, op, negation, cx, op, cx, negation, back, mirrored, back, op.inverse(), op);
  }

  private static double distance(Circuit a, Circuit b) {
    return Reference.distance(a.bind(values(a)), b.bind(values(b)));
  }

  private static Map<String, Double> values(Circuit circuit) {
    return circuit.symbols().isEmpty() ? Map.of() : VALUES;
  }

  private static <T> T taking(Operation op, String part, Callable<T> step) {
    try {
      return step.call();
    } catch (Exception e) {
      throw new AssertionError(part + " cannot take " + op + ": " + e, e);
    }
  }

  private static Circuit assertKept(Operation op, String part, Circuit in, Callable<Circuit> step) {
    Circuit out = taking(op, part, step);
    assertThat(distance(in, out))
        .as("%s changes the meaning of %s, making%n%s%nof%n%s", part, op, out, in)
        .isLessThan(1e-9);
    return out;
  }

  private static Compiler.Builder compiler() {
    return Compiler.builder().device(LINE).verify(false);
  }

  @ParameterizedTest
  @EnumSource(Gate.class)
  void everyPassKeepsIt(Gate gate) {
    for (Operation op : samples(gate)) {
      Circuit source = inCompany(op);
      Pipeline first = Pipeline.parse("unitary-synth,weyl-expand,gadget-synth", REGISTRY);
      Circuit lowered =
          assertKept(
              op,
              first.toString(),
              source,
              () -> compiler().pipeline(first).build().compile(source).circuit());
      for (Pass pass : REGISTRY.passes()) {
        boolean ready = pass.requires().stream().allMatch(need -> need.holds(source, LINE));
        boolean searches = pass.options().stream().anyMatch(o -> o.name().equals("effort"));
        Pipeline alone = Pipeline.parse(pass.name() + (searches ? "(effort=1)" : ""), REGISTRY);
        Compiler compiler = compiler().pipeline(alone).build();
        assertKept(
            op,
            "the pass " + pass.name(),
            source,
            () -> compiler.compile(ready ? source : lowered).circuit());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Gate.class)
  void everyLevelLowersIt(Gate gate) {
    for (Operation op : samples(gate)) {
      Circuit source = gate == Gate.STATE ? inCompany(op) : of(op, op);
      for (int level = 0; level <= 3; level++) {
        Compiler compiler = compiler().level(level).build();
        Circuit out =
            assertKept(op, "-O" + level, source, () -> compiler.compile(source).circuit());
        assertThat(Condition.FITS_DEVICE.holds(out, LINE)).as("-O%s on %s", level, op).isTrue();
        assertThat(out.operations())
            .as("what -O%s leaves of %s", level, op)
            .allMatch(made -> !made.isEntangling() || made.isCx() || made.isCz());
      }
      Compiler pulses = compiler().level(1).entangler(Entangler.CZ).transitions("01,12").build();
      assertThat(
              assertKept(op, "pulses", source, () -> pulses.compile(source).circuit()).operations())
          .as("the native gates for %s", op)
          .allMatch(made -> made.gate().mnemonic().matches("cz2?|rz..|r[xy](01|12)|barrier"));
    }
  }

  @ParameterizedTest
  @EnumSource(Gate.class)
  void noMethodOfTheCheckerMistakesIt(Gate gate) {
    for (Operation op : samples(gate)) {
      Circuit once = of(op);
      List<Circuit> others = new ArrayList<>(List.of(EMPTY));
      if (gate != Gate.STATE) { // which must come first, and has no inverse
        others.addAll(List.of(of(op, op), of(op.inverse()), of(op, op.inverse(), op)));
      }
      others.add(of(op.mapWires(wire -> 2 - wire)));
      others.add(Compiler.builder().level(0).verify(false).build().compile(once).circuit());
      for (Gate other : Gate.values()) {
        if (other.arity() == op.arity() && other.arguments() == Gate.Arguments.NONE) {
          others.add(of(Operation.of(other, op.wires())));
        }
      }
      for (Circuit other : others) {
        Verdict.Outcome truth =
            distance(once, other) < 1e-9 ? Verdict.Outcome.EQUAL : Verdict.Outcome.DIFFERENT;
        assertThat(taking(op, "verify", () -> new Equivalence().check(once, other)).outcome())
            .as("verify, on %s against%n%s", op, other)
            .isEqualTo(truth);
        for (Verdict verdict : taking(op, "a checker", () -> EachMethod.judge(once, other))) {
          assertThat(verdict.outcome())
              .as("the method '%s', on %s against%n%s", verdict.method(), op, other)
              .isIn(truth, Verdict.Outcome.UNDECIDED);
        }
      }
    }
  }

  /** On nine wires the simulator takes other paths than on three. */
  @ParameterizedTest
  @EnumSource(Gate.class)
  void theSimulatorRunsIt(Gate gate) {
    Operation op = samples(gate).get(0);
    RandomCircuits random = new RandomCircuits(1);
    List<Operation> spread =
        IntStream.range(0, 3).mapToObj(w -> Operation.unitary(random.unitary(3), w)).toList();
    List<Operation> before = gate == Gate.STATE ? List.of() : spread;
    Circuit narrow = Circuit.builder(3).addAll(before).add(op).addAll(spread).build();
    double[] start = new double[54];
    start[0] = 1;
    double[] expected = Reference.apply(narrow, start);
    for (int idle : new int[] {0, 6}) {
      Circuit circuit =
          Circuit.builder(3 + idle)
              .addAll(narrow.operations().stream().map(o -> o.mapWires(w -> w + idle)).toList())
              .build();
      assertThat(taking(op, "the simulator", () -> StateVector.of(circuit)).amplitudes(0, 27))
          .as("the state after %s, with %s idle wires", op, idle)
          .containsExactly(expected, within(1e-12));
    }
  }

  @ParameterizedTest
  @EnumSource(Gate.class)
  void everyFormatHoldsIt(Gate gate) {
    for (Operation op : samples(gate)) {
      for (CircuitFormat format : CircuitFormat.values()) {
        Circuit circuit = format == CircuitFormat.DITQASM ? of(op).bind(values(of(op))) : of(op);
        Circuit read =
            switch (format) {
              case QT, SSA, DITQASM, CIRQ ->
                  assertKept(op, format.toString(), circuit, () -> through(format, circuit));
              case TEXT, SVG, QUANTIKZ -> circuit;
            };
        assertThat(read.symbols()).as("%s in %s", op, format).isEqualTo(circuit.symbols());
      }
    }
  }

  private Circuit through(CircuitFormat format, Circuit circuit) throws IOException {
    Export export = format.write(circuit);
    for (Map.Entry<String, byte[]> file : export.sideFiles().entrySet()) {
      Files.write(folder.resolve(file.getKey()), file.getValue());
    }
    return CircuitFormat.reader().read(Files.writeString(folder.resolve("circuit"), export.text()));
  }

  @ParameterizedTest
  @EnumSource(Gate.class)
  void everyDrawingTellsItFromTheOthers(Gate gate) {
    Operation op = samples(gate).get(0);
    List<Circuit> others = new ArrayList<>(List.of(EMPTY));
    Arrays.stream(Gate.values())
        .filter(other -> other != gate)
        .map(other -> samples(other).get(0))
        .filter(other -> other.arity() == op.arity())
        .forEach(other -> others.add(of(other.mapWires(w -> op.wire(other.positionOf(w))))));
    Circuit mirrored = of(op.mapWires(wire -> 2 - wire));
    if (distance(of(op), mirrored) > 1e-9) {
      others.add(mirrored);
    }
    for (CircuitFormat format :
        List.of(CircuitFormat.TEXT, CircuitFormat.SVG, CircuitFormat.QUANTIKZ)) {
      String drawing = taking(op, format.toString(), () -> format.write(of(op)).text());
      for (Circuit other : others) {
        assertThat(drawing)
            .as("%s draws %s as it draws%n%s", format, op, other)
            .isNotEqualTo(format.write(other).text());
      }
    }
  }

  /** The entries are 1, w for ω, v for ω², and a dot for 0. A matrix with no dot is over √3. */
  @ParameterizedTest
  @CsvSource({
    "x 0, ..1 1.. .1.",
    "x02 0, ..1 .1. 1..",
    "z2 0, 1.. .v. ..w",
    "h 0, 111 1wv 1vw",
    "cx 0 1, 1........ .1....... ..1...... .....1... ...1..... ....1.... .......1. ........1 ......1..",
    "cz2 0 1, 1........ .1....... ..1...... ...1..... ....v.... .....w... ......1.. .......w. ........v"
  })
  void theTableAndItsJudgeAgreeWithMatricesTypedOut(String statement, String rows) {
    String letters = rows.replace(" ", "");
    double size = letters.contains(".") ? 1 : 1 / Math.sqrt(3);
    double[] entries = new double[2 * letters.length()];
    for (int i = 0; i < letters.length(); i++) {
      int power = "1wv".indexOf(letters.charAt(i));
      entries[2 * i] = power < 0 ? 0 : size * Math.cos(2 * Math.PI / 3 * power);
      entries[2 * i + 1] = power < 0 ? 0 : size * Math.sin(2 * Math.PI / 3 * power);
    }
    ComplexMatrix typed = ComplexMatrix.of(entries);
    Circuit circuit =
        CircuitFormat.reader().parse("qutrits " + (typed.size() == 3 ? 1 : 2) + "\n" + statement);
    assertThat(circuit.operations().get(0).matrix().distance(typed)).isLessThan(1e-14);
    assertThat(Reference.unitary(circuit).distance(typed)).isLessThan(1e-14);
  }
}
