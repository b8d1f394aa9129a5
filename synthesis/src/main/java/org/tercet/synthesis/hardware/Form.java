package org.tercet.synthesis.hardware;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.ir.math.ErrorBudget;
import org.tercet.synthesis.unitary.LevelPairs;
import org.tercet.synthesis.unitary.Pulses;

/**
 * One way to write a gate on the wires 0, 1 and so on: a gate of the same kind, with a constant
 * matrix before and after it on each wire.
 *
 * @param frames the permutation of each wire's levels, in the basis that makes the gate diagonal
 */
record Form(
    Operation gate,
    List<ComplexMatrix> before,
    List<ComplexMatrix> after,
    Angle phase,
    List<Levels> frames) {

  static final ComplexMatrix IDENTITY = ComplexMatrix.identity(3);

  /**
   * Returns the forms of a gate. The first is the gate itself.
   *
   * @param mayTurn whether a CX may change its direction, which takes superposing gates
   */
  static List<Form> of(Operation op, Pulses pulses, boolean mayTurn) {
    List<Form> forms = new ArrayList<>();
    List<ComplexMatrix> nothing = Collections.nCopies(op.arity(), IDENTITY);
    List<Levels> still = Collections.nCopies(op.arity(), Levels.ALL.get(0));
    forms.add(new Form(op, nothing, nothing, Angle.ZERO, still));
    if (op.isNative()) {
      Coupling coupling = Coupling.of(op);
      Family.of(op).patterns().stream()
          .flatMap(pattern -> pattern.spell(coupling).stream())
          .filter(found -> found.error() <= 4 * ErrorBudget.ROUNDING)
          .filter(found -> mayTurn || found.gate().wire(0) == op.wire(0))
          .filter(found -> found.after().stream().noneMatch(Operation::isSymbolic))
          .forEach(found -> forms.add(of(found)));
    } else if (op.arity() == 1 && op.isSymbolic()) {
      for (Levels frame : Levels.ALL.subList(1, Levels.ALL.size())) {
        ComplexMatrix into = ComplexMatrix.permutation(3, frame::image);
        permuted(op, frame)
            .filter(gate -> gate.isDiagonal() || pulses.isNative(gate))
            .map(
                gate ->
                    new Form(
                        gate, List.of(into), List.of(into.adjoint()), Angle.ZERO, List.of(frame)))
            .ifPresent(forms::add);
      }
    }
    return forms;
  }

  private static Form of(Spelling spelling) {
    return new Form(
        spelling.gate(),
        byWire(spelling.before()),
        byWire(spelling.after()),
        spelling.phase(),
        List.of(spelling.pattern().first(), spelling.pattern().second()));
  }

  private static List<ComplexMatrix> byWire(List<Operation> gates) {
    ComplexMatrix[] products = {IDENTITY, IDENTITY};
    gates.forEach(op -> products[op.wire(0)] = op.matrix().times(products[op.wire(0)]));
    return List.of(products);
  }

  /** Returns what a diagonal, or a rotation of two levels, is when the levels are permuted. */
  private static Optional<Operation> permuted(Operation op, Levels frame) {
    if (op.isDiagonal()) {
      List<Angle> phases = op.phases();
      return Optional.of(
          Operation.diagonal(
              IntStream.range(0, 3).map(frame::preimage).mapToObj(phases::get).toList(), 0));
    }
    for (char axis : new char[] {'x', 'y'}) {
      for (int[] pair : new int[][] {{0, 1}, {0, 2}, {1, 2}}) {
        if (op.gate() == LevelPairs.rotation(axis, pair[0], pair[1])) {
          int low = frame.image(pair[0]);
          int high = frame.image(pair[1]);
          Angle angle = axis == 'y' && low > high ? op.angle().negate() : op.angle();
          return Optional.of(Operation.rotation(LevelPairs.rotation(axis, low, high), angle, 0));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Returns whether a one-wire gate commutes with this form's own, by being diagonal where it is.
   */
  boolean passes(ComplexMatrix matrix, int wire) {
    if (!gate.isNative()) {
      return false;
    }
    ComplexMatrix change = byWire(Coupling.of(gate).change()).get(wire);
    return Pulses.isDiagonal(change.times(matrix).times(change.adjoint()));
  }

  /**
   * Returns this form with a gate that it {@link #passes} taken from before it, and put after it.
   */
  Form carrying(ComplexMatrix matrix, int wire) {
    List<ComplexMatrix> less = new ArrayList<>(before);
    List<ComplexMatrix> more = new ArrayList<>(after);
    less.set(wire, matrix.adjoint().times(before.get(wire)));
    more.set(wire, after.get(wire).times(matrix));
    return new Form(gate, less, more, phase, frames);
  }

  Fragment fragment() {
    return new Fragment(
        Stream.of(gates(before), List.of(gate), gates(after)).flatMap(List::stream).toList(),
        phase);
  }

  private static List<Operation> gates(List<ComplexMatrix> matrices) {
    return IntStream.range(0, matrices.size())
        .filter(wire -> !matrices.get(wire).equals(IDENTITY))
        .mapToObj(wire -> Operation.unitary(matrices.get(wire), wire))
        .toList();
  }
}
