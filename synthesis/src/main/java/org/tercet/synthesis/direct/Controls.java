package org.tercet.synthesis.direct;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.math.Trits;
import org.tercet.synthesis.matrix.Blocks;
import org.tercet.synthesis.matrix.Eigenvectors;

/**
 * Control wires, and the levels on which they let a gate act.
 *
 * <p>Only the diagonal of V D V† needs the controls. So a controlled one-wire gate or CX becomes a
 * {@code diag} between one-wire gates, which compiles to far fewer CX than a dense matrix does.
 */
public final class Controls {
  private static final ComplexMatrix FOURIER = Operation.of(Gate.H, 0).matrix();

  private final int[] wires;
  private final BitSet active;

  /** Takes the indices of the wires' active basis states. */
  Controls(int[] wires, BitSet active) {
    this.wires = wires;
    this.active = active;
  }

  /** Returns controls that are active on the levels which pass a test. */
  public static Controls where(int[] wires, Predicate<int[]> isActive) {
    checkWidth(wires.length, Limits.DIAGONAL_WIRES, "gate");
    BitSet active = new BitSet();
    for (int index = 0; index < Trits.states(wires.length); index++) {
      active.set(index, isActive.test(Trits.digits(index, wires.length)));
    }
    return new Controls(wires, active);
  }

  /**
   * Hands on the controlled form of some gates, whose global phase becomes a relative one. There
   * must be a control wire.
   */
  public void apply(Fragment body, Consumer<Operation> out) {
    List<Operation> ops = body.operations();
    if (Arrays.stream(body.wires()).anyMatch(wire -> Ints.contains(wires, wire))) {
      throw new InputException("a wire cannot control a gate that acts on it");
    }
    // Gates that undo each other around the rest need no controls.
    int shell = 0;
    while (2 * shell + 2 < ops.size()
        && ops.get(shell).inverse().equals(ops.get(ops.size() - 1 - shell))) {
      shell++;
    }
    ops.subList(0, shell).forEach(out);
    ops.subList(shell, ops.size() - shell).forEach(op -> control(op, out));
    ops.subList(ops.size() - shell, ops.size()).forEach(out);
    if (!body.phase().isZero()) {
      out.accept(diagonal(List.of(body.phase())));
    }
  }

  private void control(Operation op, Consumer<Operation> out) {
    if (op.isFence()) {
      out.accept(op);
    } else if (op.isDiagonal()) {
      out.accept(diagonal(op.phases(), op.wires()));
    } else if (op.arity() == 1) {
      inEigenbasis(op.matrix(), op.wire(0)).operations().forEach(out);
    } else if (op.isCx()) {
      Operation cz = Operation.of(op.power() == 1 ? Gate.CZ : Gate.CZ2, op.wires());
      apply(Fragment.of(cz).conjugatedBy(List.of(Operation.of(Gate.H, op.wire(1)))), out);
    } else if (op.isLinear()) {
      Lowering.linear(op).forEach(step -> control(step, out));
    } else {
      out.accept(dense(op));
    }
  }

  /** Controls the D of a one-wire unitary V D V†. The Fourier basis suits the powers of X. */
  private Fragment inEigenbasis(ComplexMatrix unitary, int target) {
    ComplexMatrix basis =
        Blocks.isDiagonal(FOURIER.times(unitary).times(FOURIER.adjoint()))
            ? FOURIER.adjoint()
            : Eigenvectors.ofUnitary(unitary);
    double[] phases = Blocks.phases(basis.adjoint().times(unitary).times(basis));
    return Fragment.of(diagonal(Arrays.stream(phases).mapToObj(Angle::of).toList(), target))
        .conjugatedBy(MatrixGates.exact(basis.adjoint(), 1).mapWires(wire -> target).operations());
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
    ComplexMatrix gate = op.matrix();
    ComplexMatrix idle = ComplexMatrix.identity(gate.size());
    int[][] states = Blocks.states(wires.length + op.arity(), Blocks.range(0, wires.length));
    List<ComplexMatrix> cases =
        IntStream.range(0, states.length).mapToObj(i -> active.get(i) ? gate : idle).toList();
    return Operation.unitary(Blocks.assemble(cases, states), Ints.concat(wires, op.wires()));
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
