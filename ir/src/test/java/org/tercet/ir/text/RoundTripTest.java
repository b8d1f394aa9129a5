package org.tercet.ir.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Operation;
import org.tercet.testing.RandomCircuits;

class RoundTripTest {
  private static final String CLEAN =
      "tercet 1\nqutrits 3\n# caf\u00e9\nh 0\ng1(pi/3) Z0 X2^2\nlinear(1, 2,\n 0, 1) 2 1\nmeasure 2 0\n";

  private final CircuitReader reader = new CircuitReader();

  @Property(tries = 200, seed = "1")
  void bothFormatsReadBackExactly(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int qutrits) {
    RandomCircuits random = new RandomCircuits(seed);
    Circuit circuit = random.symbolic(random.anything(qutrits, 25));
    assertRoundTrips(circuit);
    assertRoundTrips(circuit.inverse());
  }

  @Test
  void aUnitaryWithRoundingErrorIsKeptAsItIs() {
    ComplexMatrix rounded = ComplexMatrix.identity(3).times(1 + 1e-11, 0);
    assertRoundTrips(Circuit.builder(1).add(Operation.unitary(rounded, 0)).build());
  }

  @Test
  void aUnitaryWithFewDigitsIsMendedWithAWarning() {
    List<String> warnings = new ArrayList<>();
    Circuit circuit =
        reader
            .onWarning(warnings::add)
            .parse("qutrits 1\nu(.707107,.707107,0,0,0,0, 0,0,1,0,0,0, 0,0,0,0,1,0) 0");
    assertThat(
            circuit
                .operations()
                .get(0)
                .matrix()
                .distance(ComplexMatrix.ofPhases(Math.PI / 4, 0, 0)))
        .isLessThan(1e-14);
    assertThat(warnings)
        .singleElement()
        .asString()
        .startsWith("text:2:1: this matrix has few digits, and is known only to");
  }

  @Test
  void textIsWrittenAsDocumented() {
    Circuit circuit =
        reader.parse("qutrits 2\nh 0\ncx 0 1\ng0(2*a) Z0 Z1^2\nphase(0.5)\noutput 1 0\nmeasure 1");
    String header = "tercet 1\nqutrits 2\ninput 0 1\noutput 1 0\nphase(0.5)\n";
    assertThat(circuit.toString()).isEqualTo(header + "h 0\ncx 0 1\ng0(2*a) Z0 Z1^2\nmeasure 1\n");
    assertThat(circuit.toSsa())
        .isEqualTo(
            header + "%2 = h %0\n%3, %4 = cx %2, %1\n%5, %6 = g0(2*a) Z%3, Z%4^2\nmeasure %6\n");
  }

  static Stream<byte[]> filesAsPeopleSaveThem() {
    Stream<byte[]> typed =
        Stream.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                "\uFEFF" + CLEAN,
                CLEAN.toUpperCase(Locale.ROOT),
                CLEAN.replace(' ', '\t'),
                CLEAN.replace(' ', '\u00A0'),
                CLEAN.replace("\n", " \n\n"),
                CLEAN.strip(),
                CLEAN.replace("tercet 1", ""))
            .map(text -> text.getBytes(StandardCharsets.UTF_8));
    Stream<byte[]> encoded =
        Stream.of(
                "ISO-8859-1",
                "UTF-16",
                "x-UTF-16LE-BOM",
                "UTF-16LE",
                "UTF-16BE",
                "UTF-32",
                "X-UTF-32LE-BOM")
            .map(name -> CLEAN.getBytes(Charset.forName(name)));
    return Stream.concat(typed, encoded);
  }

  @ParameterizedTest
  @MethodSource
  void filesAsPeopleSaveThem(byte[] bytes, @TempDir Path folder) throws IOException {
    assertThat(reader.read(Files.write(folder.resolve("in.qt"), bytes)))
        .isEqualTo(reader.parse(CLEAN));
  }

  private void assertRoundTrips(Circuit circuit) {
    assertThat(reader.parse(circuit.toString())).isEqualTo(circuit).hasSameHashCodeAs(circuit);
    assertThat(reader.parse(circuit.toSsa())).isEqualTo(circuit);
  }
}
