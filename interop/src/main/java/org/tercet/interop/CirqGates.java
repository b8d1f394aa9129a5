package org.tercet.interop;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Control;
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.math.NearestUnitary;
import org.tercet.ir.math.Trits;
import org.tercet.ir.syntax.Words;
import org.tercet.synthesis.direct.ControlSets;
import org.tercet.synthesis.direct.MatrixGates;

/** The meaning of those of Cirq's gates that act on qutrits. */
final class CirqGates {
  /** The {@code global_shift} at which a {@code ZPowGate} is an {@code rz02}. */
  static final double RZ02_SHIFT = -2.0 / 3;

  /** The angle of that {@code rz02}, for an exponent of 1. */
  static final double RZ02_ANGLE = 4 * Math.PI / 3;

  /** Up to here, a phase on scattered basis states is cheaper as one table than under controls. */
  private static final int PHASE_TABLE_WIRES = 5;

  private final Warnings warnings;
  private final IdentityHashMap<Json, Sequence> matrices = new IdentityHashMap<>();

  CirqGates(Warnings warnings) {
    this.warnings = warnings;
  }

  Sequence on(Json gate, int[] wires, CirqScope scope) {
    switch (gate.type()) {
      case "IdentityGate", "WaitGate" -> {
        checkShape(gate, wires.length);
        if (gate.is("WaitGate")) {
          warnings.once(
              "wait",
              gate.place(),
              "Tercet keeps no time: this and any later WaitGate is the identity");
        }
        return new Sequence();
      }
      case "MatrixGate" -> {
        checkShape(gate, wires.length);
        return matrices
            .computeIfAbsent(gate, unused -> matrix(gate, wires.length, ""))
            .mapWires(wire -> wires[wire]);
      }
      case "XPowGate", "ZPowGate" -> {
        Qid.checkDimension(gate.find("dimension").orElseThrow(() -> forQubits(gate)));
        checkArity(gate, 1, wires.length);
        Angle exponent = scope.value(gate.get("exponent"));
        double shift = gate.find("global_shift").map(Json::number).orElse(0.0);
        return gate.place()
            .get(() -> power(gate.is("XPowGate"), exponent, shift))
            .mapWires(wire -> wires[0]);
      }
      case "GlobalPhaseGate" -> {
        checkArity(gate, 0, wires.length);
        return new Sequence().addPhase(phase(gate.get("coefficient"), scope));
      }
      case "MeasurementGate" -> {
        checkShape(gate, wires.length);
        return measurement(gate, wires);
      }
      case "tercet.Permutation" -> { // how the Python package hands over a wide one
        int[] images = gate.get("images").list().stream().mapToInt(Json::integer).toArray();
        return gate.place().get(() -> Sequence.of(Operation.permutation(images, wires)));
      }
      case "_InverseCompositeGate" -> {
        Sequence original = on(gate.get("original"), wires, scope);
        return gate.place().get(() -> original.repeated(-1));
      }
      case "ParallelGates" -> {
        return sideBySide(gate, wires, scope);
      }
      case "ControlledGate" -> {
        gate.get("control_qid_shape").list().forEach(Qid::checkDimension);
        int count = gate.get("control_qid_shape").list().size();
        if (count == 0 || count > wires.length) {
          throw gate.error(
              "this gate has "
                  + Words.count(count, "control")
                  + " on "
                  + Words.count(wires.length, "wire"));
        }
        Sequence body =
            on(gate.get("sub_gate"), Arrays.copyOfRange(wires, count, wires.length), scope);
        return controlled(gate, Arrays.copyOf(wires, count), body);
      }
      default -> {
        return gate.place()
            .get(() -> SuperstaqGates.read(gate, wires.length, scope, warnings))
            .mapWires(wire -> wires[wire]);
      }
    }
  }

  /** An inverted outcome has 0 and 1 exchanged, as it has after an {@code x01}. */
  private static Sequence measurement(Json gate, int[] wires) {
    if (!gate.list("confusion_map").isEmpty()) {
      throw gate.error("this measurement has a confusion_map, but Tercet's have no noise");
    }
    List<Json> mask = gate.list("invert_mask");
    if (mask.size() > wires.length) {
      throw gate.error("this invert_mask is longer than the list of wires");
    }
    Sequence result = new Sequence();
    for (int i = 0; i < mask.size(); i++) {
      if (mask.get(i).isTrue()) {
        result.add(Operation.of(Gate.X01, wires[i]));
      }
    }
    return result.measure(wires);
  }

  private Sequence sideBySide(Json whole, int[] wires, CirqScope scope) {
    checkArity(whole, arity(whole), wires.length);
    Sequence result = new Sequence();
    int first = 0;
    for (Json gate : whole.list("component_gates")) {
      int end = first + arity(gate);
      result.append(on(gate, Arrays.copyOfRange(wires, first, end), scope));
      first = end;
    }
    return result;
  }

  private static int arity(Json gate) {
    return switch (gate.type()) {
      case "GlobalPhaseGate" -> 0;
      case "QutritCZPowGate", "BSwapPowGate", "QuditSwapGate" -> 2;
      case "PermutationGate", "MovementGate" -> gate.list("permutation").size();
      case "ControlledGate" -> gate.list("control_qid_shape").size() + arity(gate.get("sub_gate"));
      case "_InverseCompositeGate" -> arity(gate.get("original"));
      case "ParallelGates" ->
          gate.list("component_gates").stream().mapToInt(CirqGates::arity).sum();
      default -> gate.find("qid_shape").map(shape -> shape.list().size()).orElse(1);
    };
  }

  /** Applies the {@code control_values} of a controlled gate or operation. */
  static Sequence controlled(Json node, int[] controls, Sequence body) {
    Json values = node.get("control_values");
    boolean listsStates = values.is("SumOfProducts");
    // Older releases wrote the data of a ProductOfSums bare.
    Json data = listsStates || values.is("ProductOfSums") ? values.get("data") : values;
    List<List<Integer>> rows =
        data.list().stream()
            .map(row -> row.list().stream().map(CirqGates::level).toList())
            .toList();
    if (listsStates
        ? rows.stream().anyMatch(row -> row.size() != controls.length)
        : rows.size() != controls.length) {
      throw data.error("expected levels for " + Words.count(controls.length, "control"));
    }
    if (Arrays.stream(controls).anyMatch(body::uses)) {
      throw node.error("a wire cannot control a gate that acts on it");
    }
    List<List<Control>> cases =
        listsStates ? ControlSets.covering(controls, rows) : product(controls, rows);
    return node.place()
        .get(
            () ->
                cases.size() > 1 && controls.length <= PHASE_TABLE_WIRES && body.isPhase()
                    ? Sequence.of(phaseTable(body.gates().phase(), controls, rows))
                    : body.controlledBy(cases));
  }

  private static List<List<Control>> product(int[] wires, List<List<Integer>> levels) {
    return levels.stream().anyMatch(List::isEmpty)
        ? List.of()
        : List.of(
            IntStream.range(0, wires.length)
                .mapToObj(i -> Control.of(wires[i], Ints.toArray(levels.get(i))))
                .filter(control -> control.levels().length < 3)
                .toList());
  }

  private static Operation phaseTable(Angle phase, int[] wires, List<List<Integer>> states) {
    Angle[] table = new Angle[Trits.states(wires.length)];
    Arrays.fill(table, Angle.ZERO);
    states.forEach(state -> table[Trits.index(Ints.toArray(state))] = phase);
    return Operation.diagonal(Arrays.asList(table), wires);
  }

  static int level(Json node) {
    if (node.integer() < 0 || node.integer() > 2) {
      throw node.error("a qutrit has the levels 0, 1 and 2, but this is " + node.integer());
    }
    return node.integer();
  }

  /** Z^t is e^(iπtg) diag(1, ω^t, ω^2t) for the global shift g, and X^t is H† Z^t H. */
  private static Sequence power(boolean ofX, Angle exponent, double shift) {
    if (exponent.isConstant()) {
      double step = exponent.value() % 3 * 2 * Math.PI / 3;
      double phase = exponent.times(shift).value() % 2 * Math.PI;
      ComplexMatrix z = ComplexMatrix.ofPhases(phase, phase + step, phase + 2 * step);
      ComplexMatrix h = Operation.of(Gate.H, 0).matrix();
      return Sequence.of(MatrixGates.exact(ofX ? h.adjoint().times(z).times(h) : z, 1));
    }
    Operation z = Operation.rotation(Gate.RZ02, exponent.times(RZ02_ANGLE), 0);
    return (ofX
            ? Sequence.of(Operation.of(Gate.H, 0), z, Operation.of(Gate.HDG, 0))
            : Sequence.of(z))
        .addPhase(exponent.times(Math.PI * (shift - RZ02_SHIFT)));
  }

  private static Angle phase(Json coefficient, CirqScope scope) {
    List<Json> power = coefficient.is("sympy.Pow") ? coefficient.get("args").pair() : List.of();
    if (!power.isEmpty() && scope.value(power.get(0)).equals(Angle.of(-1))) {
      Angle halfTurns = scope.value(power.get(1));
      return coefficient.place().get(() -> halfTurns.times(Math.PI));
    }
    double[] number = {0, 0};
    if (coefficient.is("complex")) {
      number = coefficient.complex();
    } else {
      Angle real = scope.value(coefficient);
      if (!real.isConstant()) {
        throw coefficient.error(
            "a global phase may have a parameter only in the exponent, as in (-1)**t");
      }
      number[0] = real.value();
    }
    if (Math.abs(Math.hypot(number[0], number[1]) - 1) > NearestUnitary.ROUNDED) {
      throw coefficient.error("the coefficient of a global phase must have the absolute value 1");
    }
    return Angle.of(Math.atan2(number[1], number[0]));
  }

  /** Reads a {@code MatrixGate} that has one of the {@link StatementNotes}. */
  Sequence noted(Json gate, int[] wires, String note) {
    checkShape(gate, wires.length);
    return matrix(gate, wires.length, note).mapWires(wire -> wires[wire]);
  }

  private Sequence matrix(Json gate, int arity, String note) {
    StoredMatrices.checkArity(arity, gate.place());
    Json matrix = gate.get("matrix");
    return StoredMatrices.gates(
        ComplexMatrix.of(matrix.squareMatrix()), arity, note, matrix.place(), warnings);
  }

  static void checkShape(Json gate, int wires) {
    if (wires > 0 && gate.find("qid_shape").isEmpty()) {
      throw forQubits(gate);
    }
    gate.list("qid_shape").forEach(Qid::checkDimension);
    checkArity(gate, gate.list("qid_shape").size(), wires);
  }

  static void checkArity(Json gate, int arity, int wires) {
    if (wires != arity) {
      throw gate.error("this gate takes " + Words.count(arity, "wire") + ", but got " + wires);
    }
  }

  private static InputException forQubits(Json gate) {
    return gate.error("this gate is for qubits, but Tercet needs qutrits, of dimension 3");
  }
}
