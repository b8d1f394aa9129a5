package org.tercet.interop;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Control;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;
import org.tercet.ir.syntax.Words;
import org.tercet.synthesis.direct.MatrixGates;

/** The named gates of DITQASM, as {@code mqt.qudits} 0.5.2 defines them for qutrits. */
enum DitqasmGate {
  X(1, 0),
  Z(1, 0),
  H(1, 0),
  S(1, 0),
  RXY(1, 4),
  RZ(1, 3),
  VIRTRZ(1, 2),
  RH(1, 2),
  PM(1, 3),
  CSUM(2, 0),
  CX(2, 4),
  LS(2, 1),
  MS(2, 1);

  private final int arity;
  private final int arguments;

  DitqasmGate(int arity, int arguments) {
    this.arity = arity;
    this.arguments = arguments;
  }

  /** Returns the gate's meaning on some wires. */
  Sequence on(int[] wires, double[] given) {
    double[] values = this == CX && given.length == 0 ? new double[] {0, 1, 1, 0} : given;
    if (wires.length != arity) {
      throw new InputException(
          this + " takes " + Words.count(arity, "wire") + ", but got " + wires.length);
    } else if (values.length != arguments) {
      throw new InputException(
          this + " takes " + Words.count(arguments, "argument") + ", but got " + values.length);
    }
    return Sequence.of(meaning(values).mapWires(wire -> wires[wire]));
  }

  private Fragment meaning(double[] values) {
    return switch (this) {
      case X -> Fragment.of(Operation.of(Gate.X, 0));
      case Z -> Fragment.of(Operation.of(Gate.Z, 0));
      case H -> Fragment.of(Operation.of(Gate.H, 0));
      case S -> Fragment.of(diagonal(level -> level == 1 ? 2 * Math.PI / 3 : 0, 0));
      case RXY -> rxy(values, values[2], values[3]);
      case RZ -> Fragment.of(rotation('z', values, values[2]));
      case VIRTRZ -> Fragment.of(diagonal(level -> level == level(values[0]) ? -values[1] : 0, 0));
      case RH ->
          MatrixGates.exact(
              Fragment.of(rotation('y', values, Math.PI / 2), rotation('x', values, -Math.PI))
                  .matrix(),
              1);
      case PM -> permutation(values);
      case CSUM -> Fragment.of(Operation.of(Gate.CX, 0, 1));
      case CX -> controlledExchange(values);
      case LS, MS ->
          Fragment.of(Operation.rotation(Gate.valueOf(name()), Angle.of(values[0]), 0, 1));
    };
  }

  private Fragment rxy(double[] levels, double theta, double phi) {
    if (phi == 0 || phi == Math.PI / 2) {
      return Fragment.of(rotation(phi == 0 ? 'x' : 'y', levels, theta));
    }
    return MatrixGates.exact(aboutAxis(levels, theta, phi), 1);
  }

  /** Returns the rotation by θ about the axis that is φ from x towards y. */
  private ComplexMatrix aboutAxis(double[] levels, double theta, double phi) {
    return Fragment.of(rotation('x', levels, theta))
        .conjugatedBy(List.of(rotation('z', levels, -phi)))
        .matrix();
  }

  private Fragment controlledExchange(double[] values) {
    if (values[0] >= values[1]) {
      throw new InputException("cx takes two levels, the lower one first");
    }
    Operation exchange = MatrixGates.asOneGate(aboutAxis(values, Math.PI, values[3]));
    return Fragment.of(exchange.mapWires(wire -> 1).controlledBy(Control.of(0, level(values[2]))));
  }

  private Fragment permutation(double[] values) {
    if (Arrays.stream(values).mapToInt(this::level).distinct().count() != 3) {
      throw new InputException("pm takes each of the levels 0, 1 and 2 once");
    }
    return MatrixGates.exact(ComplexMatrix.permutation(3, j -> level(values[j])), 1);
  }

  /** Returns a rotation between the levels that the first two values name, in either order. */
  private Operation rotation(char axis, double[] values, double angle) {
    int a = level(values[0]);
    int b = level(values[1]);
    if (a == b) {
      throw new InputException(this + " takes two different levels, but got " + a + " twice");
    }
    return Operation.rotation(
        Gate.named("r" + axis + Math.min(a, b) + Math.max(a, b)).orElseThrow(), Angle.of(angle), 0);
  }

  private static Operation diagonal(IntToDoubleFunction phase, int... wires) {
    return Operation.diagonal(
        IntStream.range(0, Trits.states(wires.length))
            .mapToDouble(phase)
            .mapToObj(Angle::of)
            .toList(),
        wires);
  }

  private int level(double value) {
    if (value != 0 && value != 1 && value != 2) {
      throw new InputException(
          "a qutrit has the levels 0, 1 and 2, but " + this + " got " + Words.number(value));
    }
    return (int) value;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
