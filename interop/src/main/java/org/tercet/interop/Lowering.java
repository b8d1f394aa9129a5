package org.tercet.interop;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.WeylString;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.math.Periods;
import org.tercet.ir.z3.Z3Matrix;

/**
 * Rewrites, exactly and with no search, what other tools can hold neither by name nor as a matrix.
 * What is left are barriers, gates with a matrix of modest size, and {@code rz02} with a symbol.
 */
final class Lowering {
  private static final int LINEAR_MATRIX_WIRES = 3;
  private static final double THIRD = 2 * Math.PI / 3;

  private final CircuitBuilder result;
  private final Set<Gate> expanded = EnumSet.noneOf(Gate.class);

  private Lowering(Circuit circuit) {
    result = circuit.emptyCopy();
  }

  static Circuit of(Circuit circuit, String format, List<String> warnings) {
    Circuit reduced = Periods.reduce(circuit);
    Lowering lowering = new Lowering(reduced);
    reduced.operations().forEach(lowering::add);
    if (!lowering.expanded.isEmpty()) {
      warnings.add(
          format
              + " cannot hold every "
              + lowering.expanded.stream().map(Gate::mnemonic).collect(joining(", "))
              + " as one gate: some are written as CX and one-wire gates, which compile does with fewer CX");
    }
    return lowering.result.build();
  }

  private void add(Operation op) {
    if (fits(op)) {
      result.add(op);
      return;
    } else if (op.arity() > 1) {
      expanded.add(op.gate());
    }
    switch (op.gate()) {
      case LINEAR -> result.addAll(linear(op));
      case G0, G1 -> gadget(op);
      case RX01 -> conjugated(op, Gate.RY01, -1, Gate.RZ01);
      case RX02 -> conjugated(op, Gate.RY02, -1, Gate.RZ02);
      case RX12 -> conjugated(op, Gate.RY12, -1, Gate.RZ12);
      case RY01 -> conjugated(op, Gate.RX01, 1, Gate.RZ01);
      case RY02 -> conjugated(op, Gate.RX02, 1, Gate.RZ02);
      case RY12 -> conjugated(op, Gate.RX12, 1, Gate.RZ12);
      default -> diagonal(op.phases(), op.wires());
    }
  }

  private static boolean fits(Operation op) {
    return switch (op.gate()) {
      case BARRIER, RZ02 -> true;
      case LINEAR -> op.arity() <= LINEAR_MATRIX_WIRES;
      case G0, G1 -> op.arity() == 1 && !op.isSymbolic();
      default -> op.arity() <= Limits.UNITARY_WIRES && !op.isSymbolic();
    };
  }

  /** Returns a linear map as CX and {@code x12}, by Gauss-Jordan elimination of its inverse. */
  static List<Operation> linear(Operation op) {
    List<Operation> steps = new ArrayList<>();
    Z3Matrix rest = op.map().inverse();
    for (int column = 0; column < op.arity(); column++) {
      for (int row = column + 1; rest.get(column, column) == 0; row++) {
        if (rest.get(row, column) != 0) {
          rest.addRow(row, column, 1);
          steps.add(Operation.cx(op.wire(row), op.wire(column), 1));
        }
      }
      if (rest.get(column, column) == 2) {
        rest.negateRow(column);
        steps.add(Operation.of(Gate.X12, op.wire(column)));
      }
      for (int row = 0; row < op.arity(); row++) {
        int factor = 3 - rest.get(row, column);
        if (row != column && factor != 3) {
          rest.addRow(column, row, factor);
          steps.add(Operation.cx(op.wire(column), op.wire(row), factor));
        }
      }
    }
    return steps;
  }

  private void conjugated(Operation op, Gate turn, int quarters, Gate diagonal) {
    Operation there = Operation.rotation(turn, Angle.of(quarters * Math.PI / 2), op.wire(0));
    around(List.of(there), Operation.rotation(diagonal, op.angle(), op.wire(0)));
  }

  private void around(List<Operation> there, Operation middle) {
    result.addAll(there);
    add(middle);
    result.addAll(Lists.transform(Lists.reverse(there), Operation::inverse));
  }

  /** Turns each factor into a power of Z, and sums those on one wire. */
  private void gadget(Operation op) {
    int[] x = op.string().xPowers();
    int[] z = op.string().zPowers();
    List<Operation> there = new ArrayList<>();
    int root = -1;
    int rootPower = 0;
    for (int i = 0; i < op.arity(); i++) {
      int power = x[i] == 0 ? z[i] : 1;
      if (x[i] != 0) {
        there.add(Operation.unitary(eigenvectors(x[i], z[i]).adjoint(), op.wire(i)));
      }
      if (rootPower == 0) {
        root = op.wire(i);
        rootPower = power;
      } else if (power != 0) {
        there.add(Operation.cx(op.wire(i), root, power * rootPower));
      }
    }
    List<Angle> eigenphases =
        Operation.gadget(op.gate(), op.angle(), WeylString.parse("Z0")).phases();
    List<Angle> table = new ArrayList<>();
    for (int level = 0; level < 3; level++) {
      table.add(eigenphases.get((rootPower * level + op.string().omegaPower()) % 3));
    }
    around(there, Operation.diagonal(table, root));
  }

  /** Returns the matrix whose column j is the eigenvector of X^x Z^z for ω^j, where x is not 0. */
  private static ComplexMatrix eigenvectors(int x, int z) {
    double[] entries = new double[18];
    for (int j = 0; j < 3; j++) {
      int power = 0;
      for (int step = 0; step < 3; step++) {
        int level = step * x % 3;
        entries[6 * level + 2 * j] = Math.cos(THIRD * power) / Math.sqrt(3);
        entries[6 * level + 2 * j + 1] = Math.sin(THIRD * power) / Math.sqrt(3);
        power = Math.floorMod(power + z * level - j, 3);
      }
    }
    return ComplexMatrix.of(entries);
  }

  /** Splits a table into its mean over the last wire, which is a smaller table, and the rest. */
  private void diagonal(List<Angle> table, int[] wires) {
    if (wires.length == 0) {
      result.phase(table.get(0));
      return;
    }
    List<Angle> means = new ArrayList<>();
    List<Angle> rest = new ArrayList<>();
    for (List<Angle> levels : Lists.partition(table, 3)) {
      Angle mean = mean(levels::get);
      means.add(mean);
      levels.forEach(phase -> rest.add(phase.minus(mean)));
    }
    multiplexed(rest, wires, 0);
    diagonal(means, Arrays.copyOf(wires, wires.length - 1));
  }

  /**
   * Writes a table f on the wires from {@code first} on, whose mean over the last wire t is zero.
   * With c for the first, f(c, t) = Σ g_s(t + sc), where g_s(u) is the mean of f(c, u - sc) over c.
   */
  private void multiplexed(List<Angle> table, int[] wires, int first) {
    int target = wires[wires.length - 1];
    if (table.stream().allMatch(Angle::isZero)) {
      return;
    } else if (table.size() == 3) {
      traceless(table, target);
      return;
    }
    int third = table.size() / 3;
    for (int slope = 0; slope < 3; slope++) {
      int s = slope;
      multiplexed(
          IntStream.range(0, third)
              .mapToObj(
                  i -> mean(c -> table.get(c * third + i / 3 * 3 + Math.floorMod(i - s * c, 3))))
              .toList(),
          wires,
          first + 1);
      result.cx(wires[first], target);
    }
  }

  private void traceless(List<Angle> phases, int wire) {
    Operation outer = Operation.rotation(Gate.RZ02, phases.get(2).times(2), wire);
    if (phases.stream().allMatch(Angle::isConstant)) {
      result.add(Operation.diagonal(phases, wire));
    } else if (phases.get(0).isZero()) {
      around(List.of(Operation.of(Gate.X01, wire)), outer);
    } else {
      if (!phases.get(2).isZero()) {
        result.add(outer);
      }
      if (!phases.get(1).isZero()) {
        around(
            List.of(Operation.of(Gate.X12, wire)),
            Operation.rotation(Gate.RZ02, phases.get(1).times(2), wire));
      }
    }
  }

  private static Angle mean(IntFunction<Angle> term) {
    return term.apply(0).plus(term.apply(1)).plus(term.apply(2)).dividedBy(3);
  }
}
