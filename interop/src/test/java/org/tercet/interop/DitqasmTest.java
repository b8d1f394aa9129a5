package org.tercet.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;
import org.tercet.ir.text.CircuitReader;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class DitqasmTest {
  private static final String HEAD = "DITQASM 2.0;\nqreg q [3][3,3,3];\ncreg c[3];\n";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Circuit read(String text) {
    return CircuitFormat.reader()
        .withSideFilesIn(folder)
        .onWarning(warnings::add)
        .parse("in", text);
  }

  private static Circuit qt(String statements) {
    return new CircuitReader().parse("qutrits 3\n" + statements);
  }

  @Test
  void readsFilesAsPeopleTypeThem() {
    String text =
        """
        \uFEFF/* two registers, // and
           no header */ qreg a[1] [3]; qreg b [2][3, 3];\r
        creg c [3];;
        H a[0];\tcsum b[1],
          a[0]; // a comment
        rxy (2, 0, -2**2 / (1 + 1) - -.5e1, pi/2) b[0]; pm ([1, 2, 0]) b[1];
        barrier b;
        measure a[0] -> c[2]; measure b[1] -> c[0];
        """;
    assertThat(read(text)).isEqualTo(qt("h 0\ncx 2 0\nry02(3) 1\nx 2\nbarrier 1 2\nmeasure 2 0"));
    assertThat(warnings).isEmpty();
  }

  @Test
  void skipsMeasurementsOfUndeclaredRegisters() {
    assertThat(read(HEAD + "measure r[0] -> c[0];\nmeasure r[1] -> c[1];").measured()).isEmpty();
    assertThat(warnings)
        .singleElement()
        .asString()
        .startsWith("in:4:9: the register 'r' is not declared");
  }

  @Test
  void aGateWithManyControlsIsOneOperation() {
    Circuit circuit =
        read(
            "qreg q [8][3,3,3,3,3,3,3,3]; h q[7] ctl q[0] q[1] q[2] q[3] q[4] q[5] q[6] [0,0,0,0,0,0,1];");
    assertThat(circuit.operations())
        .filteredOn(Operation::isEntangling)
        .extracting(Operation::gate)
        .containsExactly(Gate.CTRL);
    double[] state = new double[2 * Trits.states(8)];
    state[2 * 3] = 1;
    double[] after = Reference.apply(circuit, state);
    for (int level = 0; level < 3; level++) {
      assertThat(after[2 * (3 + level)]).isCloseTo(1 / Math.sqrt(3), within(1e-13));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      qreg r [2];                       | 4:1: a register without dimensions holds qubits
      qreg r [2][3,4];                  | 4:14: this wire has dimension 4
      qreg r [2][3];                    | 4:1: this register has 2 wires, but lists 1
      qreg r [70000][3];                | 4:1: a circuit is limited to 65,536 wires
      qreg q [1][3];                    | 4:6: the register 'q' is declared twice
      x q[1] ctl q[1] [2];              | 4:12: the file has lost this control
      x q[1] ctl q[0] [3];              | 4:17: expected 1 level from 0 to 2
      cuone (custom_data) q[0];         | 4:8: the file has lost this matrix
      cuone (gone.npy) q[0];            | 4:8: the side file 'gone.npy' cannot be read
      rdu q[0];                         | 4:1: rdu is a random unitary
      inv @ x q[0];                     | 4:1: DITQASM has no inverses
      csun q[0], q[1];                  | 4:1: DITQASM has no gate 'csun'; did you mean 'csum'?
      csum q[0], q[0];                  | 4:12: a gate takes different wires
      x q[3];                           | 4:3: index 3 is out of range
      rz (0, 1) q[0];                   | 4:1: rz takes 3 arguments, but got 2
      rz (0, 1.5, 1) q[0];              | 4:1: a qutrit has the levels 0, 1 and 2
      rz (0, 1, 1/0) q[0];              | 4:11: a number must be finite
      rz (0, 1, theta) q[0];            | 4:11: expected a number or pi, but got 'theta'
      pm (0, 0, 1) q[0];                | 4:1: pm takes each of the levels
      measure q[0] -> c[0]; x q[0];     | 4:23: this acts on a wire that was measured
      measure q[0] -> c[0]; measure q[1] -> c[0]; | 4:39: this overwrites the outcome
      if (c == 1) x q[0];               | 4:1: if needs a measurement in mid-circuit
      x q[0]                            | 4:7: expected ';', but the file ends
      /* x q[0];                        | 4:1: this comment is never closed
      // tercet input 1 0               | 4:1: this layout must list each of the circuit's 3 wires
      """)
  void refusesWithThePlaceAndTheReason(String statement, String message) {
    assertThatThrownBy(() -> read(HEAD + statement))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("in:" + message);
  }

  private void store(String name, String type, boolean byColumn, ByteBuffer data)
      throws IOException {
    String header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': (3, 3), }\n"
            .formatted(type, byColumn ? "True" : "False");
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(
        ("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header)
            .getBytes(StandardCharsets.ISO_8859_1));
    file.write(data.array());
    Files.write(folder.resolve(name), file.toByteArray());
  }

  @Test
  void readsBothOrdersAndAnyNumericType() throws IOException {
    byte[] shift = {0, 0, 1, 1, 0, 0, 0, 1, 0};
    store("CUo[3, 3] (1).npy", "|u1", false, ByteBuffer.wrap(shift));
    ByteBuffer doubles = ByteBuffer.allocate(72);
    IntStream.range(0, 9).forEach(i -> doubles.putDouble(shift[i]));
    store("b.npy", ">f8", true, doubles);
    assertThat(read(HEAD + "cuone (CUo[3, 3] (1).npy) q[0]; cuone (b.npy) q[1];"))
        .isEqualTo(qt("x 0\nx2 1"));
  }

  @Test
  void singlePrecisionGivesTheNearestUnitaryAndAWarning() throws IOException {
    ComplexMatrix exact = new RandomCircuits(1).unitary(3);
    ByteBuffer floats = ByteBuffer.allocate(72).order(ByteOrder.LITTLE_ENDIAN);
    Arrays.stream(exact.toArray()).forEach(entry -> floats.putFloat((float) entry));
    store("a.npy", "<c8", false, floats);
    assertThat(read(HEAD + "cuone (a.npy) q[0];").operations().get(0).matrix().distance(exact))
        .isLessThan(1e-7);
    assertThat(warnings).singleElement().asString().contains("the nearest unitary is used");
  }

  @ParameterizedTest
  @CsvSource({
    "<f8, 72, not unitary",
    "<f8, 71, header promises 72 bytes",
    "|O, 72, must hold integers"
  })
  void refusesBadSideFiles(String type, int bytes, String message) throws IOException {
    store("a.npy", type, false, ByteBuffer.allocate(bytes));
    assertThatThrownBy(() -> read(HEAD + "cuone (a.npy) q[0];"))
        .hasMessageStartingWith("in:4:8: ")
        .hasMessageContaining(message);
  }

  @Test
  void sideFilesComeFromTheInputsFolderAlone() throws IOException {
    Path outside = Files.write(folder.resolve("a.npy"), NpyMatrix.write(ComplexMatrix.identity(3)));
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Files.createSymbolicLink(inner.resolve("link.npy"), outside);
    for (String name : List.of("../a.npy", outside.toString(), "link.npy")) {
      Path input = Files.writeString(inner.resolve("in.qasm"), HEAD + "cuone (" + name + ") q[0];");
      assertThatThrownBy(() -> CircuitFormat.reader().read(input))
          .hasMessageContaining("cannot be read");
    }
    assertThat(read(HEAD + "cuone (/saved/elsewhere/a.npy) q[0];")).isEqualTo(qt(""));
    assertThatThrownBy(() -> CircuitFormat.reader().parse(HEAD + "cuone (a.npy) q[0];"))
        .hasMessageContaining("no folder");
  }

  @Test
  void writesCliffordWordsWithoutSideFilesAndWithAsManyCx() {
    Circuit circuit = qt("x2 0\nz2 1\nhdg 2\nx01 0\nx02 1\nx12 2\ncx2 2 0\ncx 0 1");
    Export export = CircuitFormat.DITQASM.write(circuit);
    assertThat(export.sideFiles()).isEmpty();
    assertThat(export.warnings()).isEmpty();
    Reference.assertEqual(circuit, read(export.text()));
    assertThat(read(export.text()).operations()).filteredOn(Operation::isEntangling).hasSize(2);
  }

  @Test
  void saysWhatMqtCannotHold() {
    assertThat(
            CircuitFormat.DITQASM
                .write(qt("output 1 0 2\nbarrier 0\ng0(1) Z0 X1\nmeasure 1"))
                .warnings()
                .toString())
        .contains("no layouts", "barriers", "g0", "measurements");
    assertThatThrownBy(() -> CircuitFormat.DITQASM.write(qt("r0(gamma) 0")))
        .hasMessageContaining("'gamma' is unbound");
  }
}
