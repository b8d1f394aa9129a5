package org.tercet.synthesis.clifford;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tercet.ir.Operation;

/**
 * Writes moves as gates. A wire stays in the basis that its last gate needed, so one-wire gates
 * stand only where the axis changes.
 */
final class MoveWriter {
  /** Sees only the few gates of a {@link Local#word}. */
  private static final CliffordGates WRITTEN = new CliffordGates();

  final List<Operation> gates = new ArrayList<>();

  /** The Clifford gates so far. */
  final Frame written;

  /** For each wire, what the one-wire gates so far make of its letters. */
  private final Local[] bases;

  MoveWriter(int wires) {
    bases = new Local[wires];
    Arrays.fill(bases, Local.IDENTITY);
    written = new Frame(wires);
  }

  /** Changes a wire's basis so that it undoes what the moves have left there. */
  void undo(int wire, Local left) {
    change(wire, left.then(bases[wire]).inverse());
  }

  /** Returns the shortest change of a wire's basis that puts a letter on an axis. */
  private Local turning(int wire, int letter, int axis) {
    int now = bases[wire].apply(letter);
    return Local.shortest(local -> Letters.axis(local.apply(now)) == Letters.axis(axis));
  }

  /** Puts a letter on an axis, and returns whether it is then its first or its second power. */
  int turn(int wire, int letter, int axis) {
    change(wire, turning(wire, letter, axis));
    return bases[wire].apply(letter) == axis ? 1 : 2;
  }

  private void change(int wire, Local local) {
    bases[wire] = bases[wire].then(local);
    for (Operation gate : local.word()) {
      gates.add(gate.mapWires(unused -> wire));
      written.append(WRITTEN.read(gate).orElseThrow(), wire);
    }
  }

  private int gatesToTurn(Move move, int axisOfA, int axisOfB) {
    return turning(move.a(), move.onA(), axisOfA).word().size()
        + turning(move.b(), move.onB(), axisOfB).word().size();
  }

  void entangle(Move move) {
    boolean fromA =
        gatesToTurn(move, Letters.Z, Letters.X) <= gatesToTurn(move, Letters.X, Letters.Z);
    int power =
        move.power()
            * turn(move.a(), move.onA(), fromA ? Letters.Z : Letters.X)
            * turn(move.b(), move.onB(), fromA ? Letters.X : Letters.Z);
    Operation cx = Operation.cx(fromA ? move.a() : move.b(), fromA ? move.b() : move.a(), power);
    gates.add(cx);
    written.cx(cx.wire(0), cx.wire(1), cx.power());
  }
}
