package org.tercet.ir.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.testing.RandomCircuits;

class BadInputTest {
  private final CircuitReader reader =
      new CircuitReader().allowingParameters(name -> !name.equals("free"));

  /**
   * Each row is what follows "qutrits 4", with ';' for a line end, then the place and the cause.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      swpa 0 1 | 2:1: unknown gate 'swpa'; did you mean 'swap'?
      CNOT 0 1 | 2:1: unknown gate 'CNOT'; did you mean 'cx'?
      toffoli 0 1 2 | 2:1: unknown gate 'toffoli'
      h 4 | 2:3: wire 4 is out of range: the circuit has 4 qutrits, numbered from 0
      g0(1) Z0 X7 | 2:11: wire 7 is out of range: the circuit has 4 qutrits, numbered from 0
      h -1 | 2:3: expected a wire number, but got '-1'
      h 99999999999 | 2:3: this number is too large for a wire number
      cx 3 3 | 2:6: cx takes two different wires, but got 3 twice
      cx 3 | 2:1: cx takes 2 wires, but got 1
      linear(1, 2, 2, 1) 0 1 | 2:1: linear takes an invertible map, but this one is singular modulo 3: its rank is 1 of 2
      linear(1, 0, 1) 0 1 | 2:1: linear on 2 wires takes 4 numbers, but got 3
      linear(1.5) 0 | 2:8: linear takes the whole numbers 0, 1 and 2, but got 1.5
      diag(0, 1, 2) 0 1 | 2:1: diag on 2 wires takes 9 phases, but got 3
      u(1, 0) 0 | 2:1: u on 1 wire takes 18 numbers, but got 2
      u(2,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0) 0 | 2:1: u takes a unitary matrix, but this one is not unitary: times its adjoint, it is 3.0e+00 away from the identity
      r0 0 | 2:1: r0 takes one angle, in parentheses, but got none
      r0(0,5) 0 | 2:1: r0 takes one angle, in parentheses, but got 2
      r0(NaN) 0 | 2:4: an angle must be finite, but this one is NaN
      r0(1e999) 0 | 2:4: an angle must be finite, but this one is Infinity
      r0(1e200*1e200) 0 | 2:9: an angle must be finite, but this one is Infinity
      r0(1/0) 0 | 2:5: an angle must be finite, but this divides by zero
      r0(a*b) 0 | 2:5: an angle must be linear in its parameters, but this multiplies two
      r0(sin(1)) 0 | 2:4: the only function is sqrt, but got 'sin'; write the number
      r0(sqrt(a)) 0 | 2:4: sqrt takes a real number that is not negative
      r0(a^2) 0 | 2:5: an angle must be linear in its parameters, but this multiplies two
      r0(1e300^2) 0 | 2:9: an angle must be finite, but this one is Infinity
      r0(1e308 + 1e308) 0 | 2:4: an angle must be finite, but this one is Infinity
      diag(0, 1;pi, 2) 0 | 2:5: this '(' is never closed
      r0(1 + free) 0 | 2:8: a number is needed here, but the parameter 'free' is unbound
      linear(a) 0 | 2:8: a number is needed here, but the parameter 'a' is unbound
      r0(1;h 0 | 2:3: this '(' is never closed
      g0(1) Z0^3 | 2:9: the power of a Weyl factor is 1 or 2, but got 3
      measure 1;h 1 | 3:1: h acts on wire 1 after its measurement, which must be its last operation
      input 0 1 2 | 2:1: input lists each of the 4 wires once, but got 3
      qutrits 4 | 2:1: qutrits may stand only once, at the top of the file
      %4 = h %0;%5 = h %0 | 3:8: op 1 uses %0, which op 0 consumed
      %4 = h %9 | 2:8: op 0 uses %9, which is not defined
      %1 = h %0 | 2:1: %1 is defined twice
      %4 = cx %0, %1 | 2:6: this statement yields 2 values, but names 1
      %4, %5, %6, %7 = barrier | 2:18: barrier takes at least one wire, but got none
      h 0;%4 = h %0 | 3:1: this text names wires by number, so it cannot also use SSA values
      """)
  void namesThePlaceAndTheCause(String statements, String message) {
    assertRefused("qutrits 4\n" + statements.replace(';', '\n'), message);
  }

  @Test
  void showsTheLineAndACaret() {
    assertThatThrownBy(() -> reader.parse("in.qt", "qutrits 4\r\n\tcx 3 3\r\n"))
        .hasMessage(
            "in.qt:2:7: cx takes two different wires, but got 3 twice\n   cx 3 3\n        ^");
  }

  @Test
  void namesACharacterThatCannotBeShown() {
    assertRefused(
        "qutrits 1\n\033[1mh 0", "2:1: expected a gate, but got the control character U+001B");
  }

  @Test
  void needsAHeader() {
    assertRefused(
        "", "1:1: there is no circuit here: expected 'qutrits N', which comes before any gate");
    assertRefused("h 0", "1:1: expected 'qutrits N', which comes before any gate, but got 'h'");
    assertRefused(
        "tercet 2", "1:8: this file has format version 2, but this Tercet reads version 1");
  }

  @Test
  void refusesWhatIsPastALimit() {
    assertRefused("qutrits 65537", "1:9: a circuit has from 1 to 65,536 qutrits, but got 65,537");
    assertRefused(
        "qutrits 14\ndiag(0) 0 1 2 3 4 5 6 7 8 9 10 11 12 13",
        "2:1: diag is limited to 13 wires, but got 14");
    assertRefused("qutrits 7\nu(0) 0 1 2 3 4 5 6", "2:1: u is limited to 6 wires, but got 7");
    assertRefused(
        "qutrits 1\nr0" + "(".repeat(100_000) + "1" + ")".repeat(100_000) + " 0",
        "2:203: parentheses nest deeper than the limit of 200");
  }

  @Test
  void saysWhyAFileCannotBeRead(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("in.qt");
    assertThatThrownBy(() -> reader.read(file))
        .hasMessage(file + ": cannot be read: no such file or folder");
    assertThatThrownBy(() -> reader.read(folder))
        .hasMessage(folder + ": this is a folder, but a file is needed");
    Files.write(file, new byte[] {'P', 'K', 3, 4, 0, 0});
    assertThatThrownBy(() -> reader.read(file))
        .hasMessage(file + ": this is a binary file, but text is needed");
  }

  @Property(tries = 2000, seed = "2")
  void damagedTextIsRefusedWithAPlaceOrReadsAsAValidCircuit(@ForAll long seed) {
    RandomCircuits circuits = new RandomCircuits(seed);
    Random random = circuits.random();
    Circuit circuit = circuits.symbolic(circuits.anything(2, 3));
    StringBuilder text =
        new StringBuilder(random.nextBoolean() ? circuit.toString() : circuit.toSsa());
    String noise = "()%^,=#\n -*/.e09Zx\u00e9";
    int at = random.nextInt(text.length());
    text.replace(
        at, at + random.nextInt(4), String.valueOf(noise.charAt(random.nextInt(noise.length()))));
    try {
      Circuit read = reader.parse(text.toString());
      assertThat(reader.parse(read.toSsa())).isEqualTo(read);
    } catch (InputException e) {
      assertThat(e.getMessage()).matches("text:\\d+:\\d+: .+\n.*\n +\\^");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      state(1, 0, 0) 0;      each entry is two numbers
      state(0.6, 0.8j, 0) 0; 0.6+0.8j is written 0.6, 0.8
      perm(1, 2, 0) 0;       did you mean 'permute'?
      x 1 ctl 0=2;           the keyword is ctrl
      x 1 ctrl 0=1,2;        two levels are written 1|2
      """)
  void otherToolsHabitsGetAHint(String statement, String hint) {
    assertThatThrownBy(() -> new CircuitReader().parse("qutrits 3\n" + statement))
        .hasMessageContaining(hint);
  }

  private void assertRefused(String text, String message) {
    assertThatThrownBy(() -> reader.parse("in.qt", text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("in.qt:" + message + "\n");
  }
}
