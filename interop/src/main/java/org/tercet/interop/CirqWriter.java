package org.tercet.interop;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Control;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.synthesis.direct.Lowering;

/** Writes Cirq's JSON, with wire i as {@code LineQid(i, 3)} and one operation a line. */
final class CirqWriter {
  /** Marks the {@code IdentityGate} that stands for a barrier. */
  static final String BARRIER_TAG = "tercet barrier";

  /**
   * Marks the {@code IdentityGate} at the start of a zero wire. Unlike a tag of the circuit, it
   * keeps its place when circuits are joined, and its wire when qids are renamed.
   */
  static final String ZERO_TAG = "tercet zero";

  private static final JsonFactory FACTORY = new JsonFactory();

  private final List<List<String>> moments = new ArrayList<>();
  private final int[] busyUntil;

  private CirqWriter(int qutrits) {
    busyUntil = new int[qutrits];
  }

  static Export write(Circuit circuit) {
    List<String> warnings = new ArrayList<>();
    String text =
        new CirqWriter(circuit.qutrits())
            .circuit(MatrixFormats.lower(circuit, "Cirq", op -> true, warnings));
    if (!circuit.layout().isIdentity()) {
      warnings.add(LayoutNotes.warning("Cirq", "circuit's tags"));
    }
    if (circuit.operations().stream().anyMatch(Operation::isFence)) {
      warnings.add(
          "Cirq has no barriers: each is written as an IdentityGate with the tag '"
              + BARRIER_TAG
              + "'");
    }
    return new Export(text, Map.of(), warnings);
  }

  private String circuit(Circuit circuit) {
    for (int wire : circuit.zeros()) {
      place(tagged(apply(identity(1), wire), ZERO_TAG), wire);
    }
    circuit.operations().forEach(op -> place(operation(op), op.wires()));
    int idlest = Ints.indexOf(busyUntil, Ints.min(busyUntil));
    globalPhase(circuit.phase(), idlest).forEach(op -> place(op, idlest));
    for (int wire = 0; wire < busyUntil.length; wire++) {
      if (busyUntil[wire] == 0) { // Cirq knows only the wires that something acts on
        place(apply(identity(1), wire), wire);
      }
    }
    int[] measured = circuit.measured();
    if (measured.length > 0) {
      Object gate =
          object(
              "MeasurementGate",
              "num_qubits",
              measured.length,
              "key",
              "m",
              "invert_mask",
              List.of(),
              "qid_shape",
              shape(measured.length));
      moments.add(List.of(json(apply(gate, measured))));
    }
    List<String> tags = LayoutNotes.of(circuit.layout());
    return moments.stream()
        .map(
            ops ->
                "{\"cirq_type\":\"Moment\",\"operations\":[\n  " + String.join(",\n  ", ops) + "]}")
        .collect(
            joining(
                ",\n",
                "{\"cirq_type\":\"Circuit\","
                    + (tags.isEmpty() ? "" : "\"tags\":" + json(tags) + ",")
                    + "\"moments\":[\n",
                "]}\n"));
  }

  /** Puts an operation into the earliest moment in which its wires are free. */
  private void place(Object operation, int... wires) {
    int moment = Arrays.stream(wires).map(wire -> busyUntil[wire]).max().orElse(0);
    if (moment == moments.size()) {
      moments.add(new ArrayList<>());
    }
    moments.get(moment).add(json(operation));
    Arrays.stream(wires).forEach(wire -> busyUntil[wire] = moment + 1);
  }

  private static List<Object> globalPhase(Angle phase, int wire) {
    List<Object> gates = new ArrayList<>();
    double constant = phase.constant();
    if (constant != 0) {
      // A GlobalPhaseGate among qutrits would crash Cirq's DensityMatrixSimulator.
      gates.add(matrixGate("PHASE", 1, ComplexMatrix.ofPhases(constant, constant, constant)));
    }
    if (!phase.isConstant()) {
      // Cirq cannot save e^(iθ) for a symbol θ, but Z^t with a global shift of 1 times Z^-t is
      // e^(iπt).
      Angle exponent = phase.plus(-constant).dividedBy(Math.PI);
      gates.add(power("ZPowGate", exponent, 1));
      gates.add(power("ZPowGate", exponent.negate(), 0));
    }
    return Lists.transform(gates, gate -> apply(gate, wire));
  }

  private static Object controlled(Operation op) {
    return object(
        "ControlledOperation",
        "controls",
        qids(op.controls().stream().mapToInt(Control::wire).toArray()),
        "control_values",
        object(
            "ProductOfSums",
            "data",
            Lists.transform(op.controls(), control -> Ints.asList(control.levels()))),
        "sub_operation",
        MatrixFormats.fits(op.body()) ? operation(op.body()) : subcircuit(op.body()));
  }

  /** Returns one operation for a gate that Cirq can hold only in parts. */
  private static Object subcircuit(Operation op) {
    Fragment parts = Lowering.of(op, MatrixFormats::fits);
    List<Object> steps = new ArrayList<>();
    if (parts.wires().length < op.arity()) { // or Cirq would lose a wire whose factors cancel
      steps.add(apply(identity(op.arity()), op.wires()));
    }
    parts.operations().forEach(part -> steps.add(operation(part)));
    steps.addAll(globalPhase(parts.phase(), op.wire(0)));
    List<Object> moments =
        Lists.transform(steps, step -> object("Moment", "operations", List.of(step)));
    return object(
        "CircuitOperation",
        "circuit",
        object("FrozenCircuit", "moments", moments),
        "repetitions",
        1,
        "qubit_map",
        List.of(),
        "measurement_key_map",
        Map.of(),
        "param_resolver",
        object("ParamResolver", "param_dict", List.of()),
        "repetition_ids",
        List.of());
  }

  private static Object tagged(Object operation, String tag) {
    return object("TaggedOperation", "sub_operation", operation, "tags", List.of(tag));
  }

  private static Object operation(Operation op) {
    if (op.gate() == Gate.BARRIER) {
      return tagged(apply(identity(op.arity()), op.wires()), BARRIER_TAG);
    } else if (op.gate() == Gate.CTRL) {
      return controlled(op);
    }
    Object gate =
        switch (op.gate()) {
          case X -> power("XPowGate", Angle.of(1), 0);
          case X2 -> power("XPowGate", Angle.of(2), 0);
          case Z -> power("ZPowGate", Angle.of(1), 0);
          case Z2 -> power("ZPowGate", Angle.of(2), 0);
          case RZ02 ->
              power("ZPowGate", op.angle().dividedBy(CirqGates.RZ02_ANGLE), CirqGates.RZ02_SHIFT);
          default -> matrixGate(op.gate().name(), op.arity(), op.matrix());
        };
    Object applied = apply(gate, op.wires());
    return StatementNotes.of(op.mapWires(op::positionOf))
        .map(note -> tagged(applied, note))
        .orElse(applied);
  }

  private static Object apply(Object gate, int... wires) {
    return object("GateOperation", "gate", gate, "qubits", qids(wires));
  }

  private static Object qids(int[] wires) {
    return Lists.transform(
        Ints.asList(wires), wire -> object("LineQid", "x", wire, "dimension", 3));
  }

  private static Object matrixGate(String name, int arity, ComplexMatrix matrix) {
    return object("MatrixGate", "name", name, "qid_shape", shape(arity), "matrix", rows(matrix));
  }

  private static Object identity(int arity) {
    return object("IdentityGate", "num_qubits", arity, "qid_shape", shape(arity));
  }

  private static Object power(String type, Angle exponent, double shift) {
    return object(type, "exponent", expression(exponent), "global_shift", shift, "dimension", 3);
  }

  private static Object expression(Angle angle) {
    if (angle.isConstant()) {
      return angle.value();
    }
    List<Object> terms = new ArrayList<>();
    for (String name : angle.symbols()) {
      terms.add(
          object(
              "sympy.Mul",
              "args",
              List.of(angle.coefficient(name), object("sympy.Symbol", "name", name))));
    }
    if (angle.constant() != 0) {
      terms.add(angle.constant());
    }
    return terms.size() == 1 ? terms.get(0) : object("sympy.Add", "args", terms);
  }

  private static Object rows(ComplexMatrix matrix) {
    List<Integer> indices = Ints.asList(Permutations.identity(matrix.size()));
    return Lists.transform(
        indices,
        row ->
            Lists.transform(
                indices, column -> complex(matrix.re(row, column), matrix.im(row, column))));
  }

  private static Object complex(double re, double im) {
    return im == 0 ? re : object("complex", "real", re, "imag", im);
  }

  private static List<Integer> shape(int arity) {
    return Collections.nCopies(arity, 3);
  }

  private static Map<Object, Object> object(String type, Object... namesAndValues) {
    Map<Object, Object> fields = new LinkedHashMap<>();
    fields.put("cirq_type", type);
    for (int i = 0; i < namesAndValues.length; i += 2) {
      fields.put(namesAndValues[i], namesAndValues[i + 1]);
    }
    return fields;
  }

  private static String json(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      write(value, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(Object value, JsonGenerator out) throws IOException {
    if (value instanceof Map<?, ?> fields) {
      out.writeStartObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        out.writeFieldName(field.getKey().toString());
        write(field.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof List<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, out);
      }
      out.writeEndArray();
    } else {
      out.writeObject(value);
    }
  }
}
