package org.tercet.interop;

import com.google.common.hash.Hashing;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tercet.ir.Circuit;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.syntax.Words;

/**
 * Writes DITQASM that {@code mqt.qudits} 0.5.2 loads correctly. Its parser drops the arguments of
 * rotations, so a gate is either a word in {@code h}, {@code x}, {@code z} and {@code csum}, or a
 * matrix in a side file.
 */
final class DitqasmWriter {
  private static final int MOST_SIDE_FILES = 100_000;
  private static final int HASH_DIGITS = 24;

  private final StringBuilder text = new StringBuilder();
  private final Map<ComplexMatrix, String> names = new HashMap<>();
  private final Map<String, byte[]> sideFiles = new LinkedHashMap<>();

  private DitqasmWriter() {}

  static Export write(Circuit circuit) {
    if (!circuit.symbols().isEmpty()) {
      throw new InputException(
          "DITQASM has no parameters, but "
              + Words.quote(circuit.symbols().first())
              + " is unbound; bind it, or choose another format");
    }
    List<String> warnings = new ArrayList<>();
    DitqasmWriter writer = new DitqasmWriter();
    writer.circuit(MatrixFormats.lower(circuit, "DITQASM", warnings));
    if (!circuit.layout().isIdentity()) {
      warnings.add(LayoutNotes.warning("MQT Qudits", "comments"));
    }
    if (circuit.operations().stream().anyMatch(Operation::isFence)) {
      warnings.add("the barriers are written, but MQT Qudits skips them");
    }
    int[] measured = circuit.measured();
    if (measured.length > 0 && !Arrays.equals(measured, Permutations.identity(circuit.qutrits()))) {
      warnings.add(
          "the measurements are written, but MQT Qudits skips them and measures every wire, in ascending order");
    }
    return new Export(writer.text.toString(), writer.sideFiles, warnings);
  }

  private void circuit(Circuit circuit) {
    int qutrits = circuit.qutrits();
    int[] measured = circuit.measured();
    text.append("DITQASM 2.0;\n");
    LayoutNotes.of(circuit.layout()).forEach(note -> text.append("// " + note + "\n"));
    text.append("qreg q [" + qutrits + "][3" + ",3".repeat(qutrits - 1) + "];\n");
    if (measured.length > 0) {
      text.append("creg meas[" + measured.length + "];\n");
    }
    if (!circuit.phase().isZero()) {
      double phase = circuit.phase().value();
      stored(ComplexMatrix.ofPhases(phase, phase, phase), "phase(" + circuit.phase() + ")", 0);
    }
    circuit.operations().forEach(this::operation);
    for (int bit = 0; bit < measured.length; bit++) {
      text.append("measure q[" + measured[bit] + "] -> meas[" + bit + "];\n");
    }
  }

  private void operation(Operation op) {
    switch (op.gate()) {
      case X, Z, H, BARRIER -> statement(op.gate().mnemonic(), op.wires()).append('\n');
      case X2 -> word("xx", op.wire(0));
      case Z2 -> word("zz", op.wire(0));
      case HDG -> word("hhh", op.wire(0));
      case X12 -> word("hh", op.wire(0));
      case X01 -> word("hhx", op.wire(0));
      case X02 -> word("xhh", op.wire(0));
      case CX -> statement("csum", op.wires()).append('\n');
      case CX2 -> { // one csum from the negated control keeps the count of two-wire gates
        word("hh", op.wire(0));
        statement("csum", op.wires()).append('\n');
        word("hh", op.wire(0));
      }
      default -> {
        boolean rotation = op.gate().arguments() == Gate.Arguments.ANGLE;
        stored(
            inAscendingOrder(op),
            op.gate() + (rotation ? "(" + op.angle() + ")" : ""),
            Arrays.stream(op.wires()).sorted().toArray());
      }
    }
  }

  private void word(String gates, int wire) {
    gates.chars().forEach(gate -> statement(Character.toString(gate), wire).append('\n'));
  }

  private StringBuilder statement(String head, int... wires) {
    return text.append(head).append(" q[").append(Ints.join("], q[", wires)).append("];");
  }

  private void stored(ComplexMatrix matrix, String comment, int... wires) {
    String gate = wires.length == 1 ? "cuone" : wires.length == 2 ? "cutwo" : "cumulti";
    statement(gate + " (" + names.computeIfAbsent(matrix, this::store) + ")", wires)
        .append(" // " + comment + "\n");
  }

  private String store(ComplexMatrix matrix) {
    if (sideFiles.size() == MOST_SIDE_FILES) {
      throw new InputException(
          "as DITQASM, the circuit passes the limit of "
              + Words.count(MOST_SIDE_FILES, "side file")
              + "; choose another format");
    }
    byte[] content = NpyMatrix.write(matrix);
    String name =
        "tercet_"
            + Hashing.sha256().hashBytes(content).toString().substring(0, HASH_DIGITS)
            + ".npy";
    sideFiles.put(name, content);
    return name;
  }

  /** MQT indexes a stored matrix by ascending wire number, whatever the operands' order. */
  private static ComplexMatrix inAscendingOrder(Operation op) {
    return op.matrix().embed(op.arity(), Fragment.of(op).compact().operations().get(0).wires());
  }
}
