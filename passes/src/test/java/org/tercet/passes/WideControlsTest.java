package org.tercet.passes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tercet.simulator.Verdict.Outcome.DIFFERENT;
import static org.tercet.simulator.Verdict.Outcome.EQUAL;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Control;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.routing.Device;
import org.tercet.simulator.Equivalence;
import org.tercet.simulator.Verdict;

/** Compilations that are far too wide to simulate are checked, and a fault in them is found. */
class WideControlsTest {
  private static final Equivalence CHECK = new Equivalence();

  private static List<Control> controls(int count, int wrong) {
    return IntStream.range(0, count).mapToObj(w -> Control.of(w, w == wrong ? 1 : 2)).toList();
  }

  /** Takes the number of controls, and which is on the wrong level. */
  private static Circuit source(String kind, int count, boolean zero, int wrong) {
    CircuitBuilder circuit = Circuit.builder(count + (zero ? 2 : 1));
    if (zero) {
      circuit.zero(count + 1);
    }
    List<Control> controls = controls(count, wrong);
    switch (kind) {
      case "shift" -> circuit.add(Operation.of(Gate.X, count).controlledBy(controls));
      case "rotation" ->
          circuit.add(
              Operation.rotation(Gate.RY01, Angle.symbol("t"), count).controlledBy(controls));
      case "phase" -> circuit.add(Operation.phase(Angle.symbol("t"), controls));
      case "incrementer" -> {
        for (int digit = count; digit >= 0; digit--) {
          circuit.add(Operation.of(Gate.X, digit).controlledBy(controls.subList(0, digit)));
        }
      }
      case "search" -> {
        for (int reflection = 0; reflection < 3; reflection++) {
          IntStream.range(0, count).forEach(circuit::h);
          circuit.add(Operation.phase(Angle.of(Math.PI), controls));
        }
      }
      default -> throw new AssertionError(kind);
    }
    return circuit.build();
  }

  private static Compiler.Builder compiler(String device) {
    Compiler.Builder compiler = Compiler.builder().level(1);
    return device.isEmpty() ? compiler : compiler.device(Device.parse(device));
  }

  @ParameterizedTest
  @CsvSource({
    "shift, 200, false, ''",
    "rotation, 50, false, 'line:51'",
    "phase, 30, false, ''",
    "phase, 50, true, 'grid:7x8'",
    "incrementer, 29, false, ''",
    "search, 18, false, ''"
  })
  void aCompilationIsChecked(String kind, int count, boolean zero, String device) {
    Verdict verdict =
        compiler(device).build().compile(source(kind, count, zero, -1)).verdict().orElseThrow();
    assertThat(verdict.outcome()).as("%s", verdict).isEqualTo(EQUAL);
  }

  @ParameterizedTest
  @CsvSource({"shift, false, ''", "rotation, true, 'line:32'", "shift, false, 'grid:6x6'"})
  void oneWrongLevelAmongThirtyIsFoundFromTwoCircuits(String kind, boolean zero, String device) {
    Circuit right = source(kind, 30, zero, -1);
    Circuit result = compiler(device).verify(false).build().compile(right).circuit();
    assertThat(CHECK.check(right, result).toString()).startsWith("equivalent (decision diagrams");
    assertThat(CHECK.check(source(kind, 30, zero, 17), result).toString())
        .matches("not equivalent \\(decision diagrams.* \\|2{17}[12]2{12}.*");
  }

  @Test
  void aRecordCannotDeclareAWireZero() {
    Circuit plain = Circuit.builder(2).cx(0, 1).build();
    Circuit empty = Circuit.builder(2).build();
    Claim.Region dropped = new Claim.Region(0, plain.operations(), List.of(), Angle.ZERO);
    CheckRecord record =
        new CheckRecord(List.of(new Claim(plain.withLogicalZeros(0), List.of(dropped))), 0);
    Verification verification = new Verification(CHECK).with(record);
    assertThat(verification.check(plain, empty).outcome()).isEqualTo(DIFFERENT);
    assertThat(verification.check(plain, empty.withLogicalZeros(0)).toString())
        .startsWith("equivalent (by the record)")
        .endsWith("the second allows fewer than the first, since it needs logical wire 0 in |0>");
  }
}
