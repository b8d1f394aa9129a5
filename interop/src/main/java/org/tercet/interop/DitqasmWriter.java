package org.tercet.interop;

import com.google.common.hash.Hashing;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tercet.ir.Circuit;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Control;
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
  /** Starts the comment that lists the zero wires. */
  static final String ZERO_NOTE = "tercet zero ";

  private static final int MOST_SIDE_FILES = 100_000;
  private static final int HASH_DIGITS = 24;
  private static final Set<Gate> NAMED = Set.of(Gate.X, Gate.Z, Gate.H, Gate.BARRIER);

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
    Circuit held = MatrixFormats.lower(circuit, "DITQASM", DitqasmWriter::canControl, warnings);
    writer.circuit(held);
    if (held.operations().stream().anyMatch(op -> op.gate() == Gate.CTRL)) {
      warnings.add("the controls are written, but MQT's misim ignores them: use its tnsim");
    }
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

  /** MQT controls one-wire gates only, and on one level of each control. */
  private static boolean canControl(Operation op) {
    return op.body().arity() == 1 && op.controls().stream().allMatch(c -> c.levels().length == 1);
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
    if (circuit.zeros().length > 0) {
      text.append("// " + ZERO_NOTE + Ints.join(" ", circuit.zeros()) + "\n");
    }
    if (!circuit.phase().isZero()) {
      double phase = circuit.phase().value();
      statement(stored(ComplexMatrix.ofPhases(phase, phase, phase), 1), List.of(), 0)
          .append(" // phase(" + circuit.phase() + ")\n");
    }
    circuit.operations().forEach(this::operation);
    for (int bit = 0; bit < measured.length; bit++) {
      text.append("measure q[" + measured[bit] + "] -> meas[" + bit + "];\n");
    }
  }

  private void operation(Operation op) {
    switch (op.gate()) {
      case X, Z, H, BARRIER, CTRL -> single(op.body(), op.controls());
      case X2 -> word("xx", op.wire(0));
      case Z2 -> word("zz", op.wire(0));
      case HDG -> word("hhh", op.wire(0));
      case X12 -> word("hh", op.wire(0));
      case X01 -> word("hhx", op.wire(0));
      case X02 -> word("xhh", op.wire(0));
      case CX -> statement("csum", List.of(), op.wires()).append('\n');
      case CX2 -> { // one csum from the negated control keeps the count of two-wire gates
        word("hh", op.wire(0));
        statement("csum", List.of(), op.wires()).append('\n');
        word("hh", op.wire(0));
      }
      case MS, LS ->
          statement(
                  op.gate() + " (" + BigDecimal.valueOf(op.angle().value()).toPlainString() + ")",
                  List.of(),
                  op.wires())
              .append('\n');
      default -> single(op, List.of());
    }
  }

  /** Writes a gate as one statement, so that its controls are paid for once. */
  private void single(Operation gate, List<Control> controls) {
    if (NAMED.contains(gate.gate())) {
      statement(gate.gate().mnemonic(), controls, gate.wires()).append('\n');
      return;
    }
    // MQT indexes a stored matrix by ascending wire number, whatever the operands' order.
    Fragment alone = Fragment.of(gate);
    Operation local = alone.compact().operations().get(0);
    StatementNotes.of(local).ifPresent(note -> text.append("// " + note + "\n"));
    boolean rotation = gate.gate().arguments() == Gate.Arguments.ANGLE;
    ComplexMatrix matrix = local.matrix().embed(local.arity(), local.wires());
    statement(stored(matrix, local.arity()), controls, alone.wires())
        .append(" // " + gate.gate() + (rotation ? "(" + gate.angle() + ")" : "") + "\n");
  }

  private void word(String gates, int wire) {
    gates
        .chars()
        .forEach(gate -> statement(Character.toString(gate), List.of(), wire).append('\n'));
  }

  private StringBuilder statement(String head, List<Control> controls, int... wires) {
    text.append(head).append(" q[").append(Ints.join("], q[", wires)).append(']');
    if (!controls.isEmpty()) {
      text.append(" ctl");
      controls.forEach(control -> text.append(" q[" + control.wire() + "]"));
      int[] levels = controls.stream().mapToInt(control -> control.levels()[0]).toArray();
      text.append(" [").append(Ints.join(",", levels)).append(']');
    }
    return text.append(';');
  }

  private String stored(ComplexMatrix matrix, int arity) {
    String gate = arity == 1 ? "cuone" : arity == 2 ? "cutwo" : "cumulti";
    return gate + " (" + names.computeIfAbsent(matrix, this::store) + ")";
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
}
