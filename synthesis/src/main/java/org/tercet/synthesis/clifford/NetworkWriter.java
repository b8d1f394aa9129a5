package org.tercet.synthesis.clifford;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tercet.ir.Fragment;
import org.tercet.ir.Layout;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.synthesis.phase.Coefficient;

/**
 * Writes the gates for moves that solve a {@link Problem}. A wire stays in the basis that its last
 * gate needed, so one-wire gates stand only where the axis changes.
 */
final class NetworkWriter {
  /** Sees only the few gates of a {@link Local#word}. */
  private static final CliffordGates WRITTEN = new CliffordGates();

  private final Problem problem;
  private final List<Operation> gates = new ArrayList<>();

  /** For each wire, what the one-wire gates so far make of its letters. */
  private final Local[] bases;

  /** The Clifford gates so far. */
  private final Frame written;

  private Rows rows;

  private NetworkWriter(Problem problem) {
    this.problem = problem;
    bases = new Local[problem.wires];
    Arrays.fill(bases, Local.IDENTITY);
    written = new Frame(problem.wires);
    rows = new Rows(problem);
  }

  /** Returns gates that equal the problem's form. Where wires have moved, swaps come last. */
  static Fragment write(Problem problem, List<Move> moves) {
    NetworkWriter writer = new NetworkWriter(problem);
    Agenda agenda = new Agenda(problem).rotating(writer.rows, writer::rotate);
    for (Move move : moves) {
      writer.entangle(move);
      writer.rows = writer.rows.after(move, agenda.first());
      agenda = agenda.rotating(writer.rows, writer::rotate);
    }
    checkState(agenda.left() == 0, "the moves leave a rotation undone");
    return writer.finish();
  }

  /** Returns the shortest change of a wire's basis that puts a letter on an axis. */
  private Local turning(int wire, int letter, int axis) {
    int now = bases[wire].apply(letter);
    return Local.shortest(local -> Letters.axis(local.apply(now)) == Letters.axis(axis));
  }

  /** Puts a letter on an axis, and returns whether it is then its first or its second power. */
  private int turn(int wire, int letter, int axis) {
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

  private void entangle(Move move) {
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

  private void rotate(int row) {
    int wire = rows.firstWire(row);
    Coefficient coefficient = problem.rotations.get(row).coefficient();
    boolean plain = turn(wire, rows.letters[wire][row], Letters.Z) == 1;
    (plain ? coefficient : coefficient.conjugate()).appendRotations(wire, gates);
  }

  private Fragment finish() {
    Frame goal = problem.form.clifford;
    int[] output = new int[problem.wires];
    byte[] shifts = goal.finalShift();
    for (int owner = 0; owner < output.length; owner++) {
      int wire = rows.firstWire(problem.row(owner, 0));
      output[owner] = wire;
      byte[] letters = rows.letters[wire];
      Local reached =
          new Local(
              letters[problem.row(owner, Letters.axis(Letters.X))],
              letters[problem.row(owner, Letters.axis(Letters.Z))]);
      change(wire, reached.then(bases[wire]).inverse());
      int shift = shifts[owner];
      gates.addAll(Letters.gates(shift, wire));
    }
    for (Operation swap : Layout.of(Permutations.identity(output.length), output).swapsHome()) {
      gates.add(swap);
      written.swap(swap.wire(0), swap.wire(1));
    }
    checkState(written.hasTheMapOf(goal), "the moves leave the last Clifford undone");
    return new Fragment(gates, goal.phaseBeyond(written, -Letters.twist(shifts)));
  }
}
