package org.tercet.interop;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.math.Trits;

/**
 * Control wires, and the levels on which they let a gate act.
 *
 * <p>Only the diagonal of V D V† needs the controls. So a controlled one-wire gate or CX becomes a
 * {@code diag} between one-wire gates, which compiles to far fewer CX than a dense matrix does.
 */
final class Controls {
  private final int[] wires;
  private final BitSet active;

  /** Takes the indices of the wires' active basis states. */
  Controls(int[] wires, BitSet active) {
    this.wires = wires;
    this.active = active;
  }

  /** Returns controls that are active on the levels which pass a test. */
  static Controls where(int[] wires, Predicate<int[]> isActive) {
    checkWidth(wires.length, Limits.DIAGONAL_WIRES, "gate");
    BitSet active = new BitSet();
    for (int index = 0; index < Trits.states(wires.length); index++) {
      active.set(index, isActive.test(Trits.digits(index, wires.length)));
    }
    return new Controls(wires, active);
  }

  /** Returns the controlled form of some gates, whose global phase becomes a relative one. */
  Sequence on(Sequence body) {
    List<Operation> ops = body.operations();
    if (wires.length == 0) {
      return active.isEmpty() ? new Sequence() : body;
    } else if (body.measures()) {
      throw new InputException("a measurement cannot be controlled");
    } else if (ops.stream()
        .anyMatch(op -> Arrays.stream(wires).anyMatch(wire -> op.positionOf(wire) >= 0))) {
      throw new InputException("a wire cannot control a gate that acts on it");
    }
    // Gates that undo each other around the rest need no controls.
    int shell = 0;
    while (2 * shell + 2 < ops.size()
        && ops.get(shell).inverse().equals(ops.get(ops.size() - 1 - shell))) {
      shell++;
    }
    Sequence result = new Sequence();
    for (int i = 0; i < ops.size(); i++) {
      if (i < shell || i >= ops.size() - shell) {
        result.add(ops.get(i));
      } else {
        control(ops.get(i), result);
      }
    }
    return body.phase().isZero() ? result : result.add(diagonal(List.of(body.phase())));
  }

  private void control(Operation op, Sequence result) {
    if (op.gate() == Gate.BARRIER) {
      result.add(op);
    } else if (op.isDiagonal()) {
      result.add(diagonal(op.phases(), op.wires()));
    } else if (op.arity() == 1) {
      Eigenbasis basis = Eigenbasis.of(op.matrix());
      Sequence back = Recogniser.exact(basis.vectors(), 1).mapWires(wire -> op.wire(0));
      result.append(back.repeated(-1)).add(diagonal(basis.phases(), op.wire(0))).append(back);
    } else if (op.isCx()) {
      result.add(Operation.of(Gate.H, op.wire(1)));
      control(Operation.of(op.power() == 1 ? Gate.CZ : Gate.CZ2, op.wires()), result);
      result.add(Operation.of(Gate.HDG, op.wire(1)));
    } else if (op.isLinear()) {
      Lowering.linear(op).forEach(step -> control(step, result));
    } else {
      result.add(dense(op));
    }
  }

  private Operation diagonal(List<Angle> phases, int... targets) {
    checkWidth(wires.length + targets.length, Limits.DIAGONAL_WIRES, "gate");
    List<Angle> idle = Collections.nCopies(phases.size(), Angle.ZERO);
    List<Angle> table = new ArrayList<>();
    for (int levels = 0; levels < Trits.states(wires.length); levels++) {
      table.addAll(active.get(levels) ? phases : idle);
    }
    return Operation.diagonal(table, Ints.concat(wires, targets));
  }

  private Operation dense(Operation op) {
    checkWidth(wires.length + op.arity(), Limits.UNITARY_WIRES, "matrix on several wires");
    int block = op.matrix().size();
    int size = block * Trits.states(wires.length);
    double[] gate = op.matrix().toArray();
    double[] entries = ComplexMatrix.identity(size).toArray();
    for (int row = 0; row < size; row++) {
      if (active.get(row / block)) {
        System.arraycopy(
            gate,
            2 * block * (row % block),
            entries,
            2 * (row * size + row / block * block),
            2 * block);
      }
    }
    return Operation.unitary(ComplexMatrix.of(entries), Ints.concat(wires, op.wires()));
  }

  private static void checkWidth(int width, int most, String what) {
    if (width > most) {
      throw new InputException(
          "a controlled "
              + what
              + " is limited to "
              + most
              + " wires with its controls, but this one has at least "
              + width);
    }
  }
}
