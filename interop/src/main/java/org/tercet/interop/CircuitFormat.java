package org.tercet.interop;

import java.util.List;
import java.util.Locale;
import org.tercet.interop.drawing.QuantikzDrawing;
import org.tercet.interop.drawing.SvgDrawing;
import org.tercet.interop.drawing.TextDrawing;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;

/**
 * The formats of a circuit file. {@code docs/interop.md} says what each can hold.
 *
 * <pre>{@code
 * Circuit circuit = CircuitFormat.reader().read(Path.of("in.qasm"));
 * String json = CircuitFormat.CIRQ.write(circuit).text();
 * }</pre>
 */
public enum CircuitFormat {
  /** Tercet's own text. */
  QT,
  /** Tercet's own text, with a name for each value of a wire. */
  SSA,
  /** The language of MQT Qudits, with matrices in {@code .npy} side files. */
  DITQASM,
  /** What {@code cirq.to_json} writes and {@code cirq.read_json} reads. */
  CIRQ,
  /** A diagram for a terminal. Like the other drawings, it cannot be read back. */
  TEXT,
  /** A picture. */
  SVG,
  /** LaTeX for the quantikz package. */
  QUANTIKZ;

  private static final List<String> QASM_OPENINGS =
      List.of("//", "/*", "ditqasm", "openqasm", "include", "qreg", "creg");

  /** Returns a reader of every readable format, which allows any parameter and drops warnings. */
  public static Importer reader() {
    return new Importer(warning -> {}, name -> true, null, file -> {});
  }

  /** Recognises a format by how a text looks. Text that looks like no other counts as QT. */
  public static CircuitFormat of(String text) {
    int start = 0;
    while (start < text.length() && DitqasmScanner.isBlank(text.charAt(start))) {
      start++;
    }
    if (text.startsWith("{", start) || text.startsWith("[", start)) {
      return CIRQ;
    }
    for (String opening : QASM_OPENINGS) {
      if (text.regionMatches(true, start, opening, 0, opening.length())) {
        return DITQASM;
      }
    }
    return text.contains("\n%") ? SSA : QT;
  }

  /** Writes a circuit, or throws {@link InputException} if the format cannot express it. */
  public Export write(Circuit circuit) {
    return switch (this) {
      case QT -> new Export(circuit.toString());
      case SSA -> new Export(circuit.toSsa());
      case DITQASM -> DitqasmWriter.write(circuit);
      case CIRQ -> CirqWriter.write(circuit);
      case TEXT -> new Export(TextDrawing.of(circuit));
      case SVG -> new Export(SvgDrawing.of(circuit));
      case QUANTIKZ -> new Export(QuantikzDrawing.of(circuit));
    };
  }

  /** Returns the name that {@code --to} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
