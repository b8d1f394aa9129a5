package org.tercet.passes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.Operation;
import org.tercet.ir.text.CircuitReader;
import org.tercet.routing.Device;
import org.tercet.simulator.Verdict;
import org.tercet.testing.Reference;

class IonGatesTest {

  private static Circuit parse(int qutrits, String gates) {
    return new CircuitReader().parse("qutrits " + qutrits + "\n" + gates.replace(';', '\n'));
  }

  private static Circuit bound(Circuit circuit) {
    return circuit.symbols().isEmpty() ? circuit : circuit.bind(Map.of("t", 0.83));
  }

  private static Circuit checked(Compiler.Builder compiler, Circuit source) {
    Compilation compilation = compiler.build().compile(source);
    assertThat(compilation.verdict().orElseThrow().outcome()).isEqualTo(Verdict.Outcome.EQUAL);
    if (source.qutrits() <= 3 && compilation.circuit().zeros().length == 0) {
      assertThat(Reference.distance(bound(source), bound(compilation.circuit()))).isLessThan(1e-9);
    }
    return compilation.circuit();
  }

  @ParameterizedTest
  @CsvSource({
    "MS, ms(0.7) 0 1, 1",
    "MS, ms(-9) 1 0; rx02(1) 0; ms(t) 0 1; ms(5) 1 2, 3",
    "MS, g0(t) Z0 Z1; g0(1) Z1 Z2; g0(-t) Z0 Z1^2; g0(-1) Z1 Z2^2, 2",
    "MS, cx 0 1; cx2 2 1; cz 0 2, 3",
    "LS, ls(t) 0 1; ls(-1) 1 2; ls(t) 2 0, 3",
    "LS, g0(t) Z0 Z1^2; g0(t) Z1 Z2^2; g0(t) Z0 Z2^2, 3",
    "LS, ms(t) 0 1, 2",
    "LS, cx 0 1; cz2 1 2, 2",
    "CX, ms(t) 0 1, 3",
    "CX, ls(t) 0 1, 2",
    "CX, ms(4*pi/3) 0 1; ls(2*pi/3) 1 2, 2",
  })
  void theFreeAngleIsUsed(Entangler entangler, String gates, int count) {
    for (int level = 1; level <= 2; level++) {
      Circuit result =
          checked(Compiler.builder().level(level).entangler(entangler), parse(3, gates));
      assertThat(result.operations().stream().filter(Operation::isEntangling))
          .hasSize(count)
          .allMatch(op -> op.gate().name().startsWith(entangler.name()))
          .flatMap(Operation::angles)
          .allMatch(a -> !a.isConstant() || (a.value() >= 0 && a.value() <= 2 * Math.PI));
    }
  }

  @Test
  void anIonGateNeedsNoPulse() {
    Compiler.Builder compiler = Compiler.builder().entangler(Entangler.MS).transitions("01,12");
    assertThat(checked(compiler, parse(3, "ms(0.7) 0 1; ms(t) 1 2")).counts().pulses()).isZero();
  }

  @Test
  void theFitterUsesTheAngle() {
    Circuit hidden = parse(2, "rx02(1) 0; ls(0.9) 0 1; h 0; ry12(2) 1; ls(0.4) 0 1");
    Operation dense = Operation.unitary(Reference.unitary(hidden), 0, 1);
    Circuit source = Circuit.builder(2).add(dense).build();
    assertThat(checked(Compiler.builder().entangler(Entangler.LS), source).counts().cx())
        .isLessThan(checked(Compiler.builder(), source).counts().cx());
  }

  @Test
  void aGhzStateTakesTwelvePulses() {
    Compiler.Builder compiler =
        Compiler.builder().entangler(Entangler.CZ).transitions("01,12").fromZero(true);
    assertThat(checked(compiler, parse(3, "h 0; cx 0 1; cx 1 2")).counts().pulses())
        .isLessThanOrEqualTo(12);
  }

  @ParameterizedTest
  @CsvSource({"CZ, x 0; x02 1; cz 0 1; r0(t) 0; x2 0; x02 1", "CX, x12 0; cx 0 1; x12 0"})
  void exchangesMoveThroughEntanglers(Entangler entangler, String gates) {
    Compiler.Builder compiler =
        Compiler.builder().level(0).entangler(entangler).transitions("01,12");
    assertThat(checked(compiler, parse(2, gates)).counts().pulses()).isZero();
  }

  @ParameterizedTest
  @EnumSource(Entangler.class)
  void everyEntanglerIsCheckedAtAnyWidth(Entangler entangler) {
    String layer =
        "h A; x B; cx A B; ry02(t) A; ms(0.3) A B; x02 A; ls(t) B A; rx12(0.4) B; cz A B; r1(t) B;";
    for (int width : new int[] {3, 18}) {
      StringBuilder gates = new StringBuilder();
      for (int a = 0; a + 1 < width; a++) {
        gates.append(layer.replace("A", "" + a).replace("B", "" + (a + 1)));
      }
      Circuit source = parse(width, gates.toString());
      Compiler.Builder compiler = Compiler.builder().level(1).device(Device.parse("line:" + width));
      int cx = checked(compiler, source).counts().cx();
      assertThat(checked(compiler.entangler(entangler), source).counts().cx())
          .isLessThanOrEqualTo(cx);
      checked(compiler.transitions("02,12").fromZero(width > 3), source);
    }
  }
}
