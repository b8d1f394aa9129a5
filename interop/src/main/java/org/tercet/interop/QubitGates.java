package org.tercet.interop;

import static org.tercet.interop.EigenGates.around;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.tercet.interop.EigenGates.Power;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;
import org.tercet.ir.syntax.Words;

/**
 * Cirq's gates for qubits, on levels 0 and 1 of the qutrits 0, 1 and so on. A state with any wire
 * on level 2 is left alone, so a qubit gate's global phase is a relative one here.
 */
final class QubitGates {
  /** The global shift that makes a power of a Pauli gate a rotation. */
  private static final double ROTATION = -0.5;

  private final Json gate;
  private final int arity;
  private final CirqScope scope;

  private QubitGates(Json gate, int arity, CirqScope scope) {
    this.gate = gate;
    this.arity = arity;
    this.scope = scope;
  }

  static Sequence read(Json gate, int arity, CirqScope scope, Warnings warnings) {
    QubitGates reader = new QubitGates(gate, arity, scope);
    return gate.is("MatrixGate") ? reader.matrix(warnings) : reader.named();
  }

  private Sequence named() {
    if (gate.find("dimension").map(Json::integer).orElse(2) != 2) {
      throw gate.error("expected a gate for qubits, of dimension 2");
    }
    return switch (gate.type()) {
      case "IdentityGate" -> new Sequence();
      case "XPowGate", "_PauliX", "IXGate" -> controlled("X", power());
      case "YPowGate", "_PauliY" -> controlled("Y", power());
      case "ZPowGate", "_PauliZ" -> controlled("Z", power());
      case "HPowGate" -> controlled("H", power());
      case "Rx" -> controlled("X", rotation("rads", 1));
      case "Ry" -> controlled("Y", rotation("rads", 1));
      case "Rz" -> controlled("Z", rotation("rads", 1));
      case "CXPowGate", "CNotPowGate" -> controlled("ZX", power());
      case "CYPowGate" -> controlled("ZY", power());
      case "CZPowGate" -> controlled("ZZ", power());
      case "CCXPowGate", "CCNotPowGate" -> controlled("ZZX", power());
      case "CCZPowGate" -> controlled("ZZZ", power());
      case "XXPowGate" -> parity("XX", power());
      case "YYPowGate" -> parity("YY", power());
      case "ZZPowGate" -> parity("ZZ", power());
      case "MSGate", "cirq.MSGate" -> parity("XX", rotation("rads", 2));
      case "SwapPowGate" -> exchange(power(), 0, 1);
      case "ISwapPowGate" -> exchange(power(), 0.5, -0.5);
      case "FSimGate" ->
          inBases("ZZ", List.of(Angle.ZERO, Angle.ZERO, Angle.ZERO, value("phi").negate()))
              .append(EigenGates.on01And10(value("theta").negate(), value("theta")));
      case "PhasedXPowGate" -> phased(power(), value("phase_exponent"));
      case "RGate" -> phased(rotation("theta", 1), value("phi").dividedBy(Math.PI));
      case "PhasedXZGate" ->
          phased(new Power(value("x_exponent"), 0), value("axis_phase_exponent"))
              .append(z(value("z_exponent")));
      default -> throw gate.unsupported("one of Cirq's common qubit gates, or a MatrixGate");
    };
  }

  private Angle value(String field) {
    return scope.value(gate.get(field));
  }

  private Power power() {
    return Power.of(gate, scope);
  }

  private Power rotation(String field, int factor) {
    return new Power(value(field).times(factor / Math.PI), ROTATION);
  }

  /** A power of the last axis' operator, under the control of any wires before it. */
  private Sequence controlled(String axes, Power power) {
    double[] halfTurns = new double[1 << axes.length()];
    halfTurns[halfTurns.length - 1] = 1;
    return inBases(axes, power.phases(halfTurns));
  }

  private Sequence parity(String axes, Power power) {
    return inBases(axes, power.phases(0, 1, 1, 0));
  }

  private Sequence exchange(Power power, double even, double odd) {
    List<Angle> phases = new Power(power.exponent(), 0).phases(even, odd);
    return inBases("ZZ", power.phases(0, 0, 0, 0))
        .append(EigenGates.on01And10(phases.get(0), phases.get(1)));
  }

  private Sequence phased(Power power, Angle axis) {
    return z(axis.negate()).append(controlled("X", power)).append(z(axis));
  }

  private Sequence z(Angle exponent) {
    return controlled("Z", new Power(exponent, 0));
  }

  /** Puts a phase on each product of eigenvectors of X, Y, Z or H, a letter for each wire. */
  private Sequence inBases(String axes, List<Angle> phases) {
    if (axes.length() != arity) {
      throw gate.error(
          "this gate takes " + Words.count(axes.length(), "wire") + ", but got " + arity);
    }
    List<Operation> turns =
        IntStream.range(0, arity)
            .filter(wire -> axes.charAt(wire) != 'Z')
            .mapToObj(wire -> turnToZ(axes.charAt(wire), wire))
            .toList();
    List<Angle> table = new ArrayList<>(Collections.nCopies(Trits.states(arity), Angle.ZERO));
    for (int bits = 0; bits < phases.size(); bits++) {
      table.set(state(bits), phases.get(bits));
    }
    return around(turns, EigenGates.diagonal(table, arity));
  }

  private static Operation turnToZ(char axis, int wire) {
    return axis == 'Y'
        ? Operation.rotation(Gate.RX01, Angle.of(Math.PI / 2), wire)
        : Operation.rotation(Gate.RY01, Angle.of(-Math.PI / (axis == 'X' ? 2 : 4)), wire);
  }

  private Sequence matrix(Warnings warnings) {
    Json matrix = gate.get("matrix");
    double[] small = matrix.squareMatrix();
    int rows = 1 << arity;
    if (small.length != 2 * rows * rows) {
      throw matrix.error("expected a matrix of " + rows + " rows");
    }
    int size = Trits.states(arity);
    double[] entries = ComplexMatrix.identity(size).toArray();
    for (int i = 0; i < rows * rows; i++) {
      System.arraycopy(small, 2 * i, entries, 2 * (state(i / rows) * size + state(i % rows)), 2);
    }
    return StoredMatrices.gates(ComplexMatrix.of(entries), arity, "", matrix.place(), warnings);
  }

  /** Returns the state of the qutrits whose levels are these binary digits. */
  private static int state(int bits) {
    return Integer.parseInt(Integer.toBinaryString(bits), 3);
  }
}
