package org.tercet.synthesis.clifford;

import static com.google.common.base.Preconditions.checkState;

import java.util.List;
import org.tercet.ir.Fragment;
import org.tercet.ir.Layout;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.synthesis.phase.Coefficient;

/** Writes the gates for moves that solve a {@link Problem}, with each rotation in its place. */
final class NetworkWriter {
  private final Problem problem;
  private final MoveWriter out;
  private Rows rows;

  private NetworkWriter(Problem problem) {
    this.problem = problem;
    out = new MoveWriter(problem.wires);
    rows = new Rows(problem);
  }

  /** Returns gates that equal the problem's form. Where wires have moved, swaps come last. */
  static Fragment write(Problem problem, List<Move> moves) {
    NetworkWriter writer = new NetworkWriter(problem);
    Agenda agenda = new Agenda(problem).rotating(writer.rows, writer::rotate);
    for (Move move : moves) {
      writer.out.entangle(move);
      writer.rows = writer.rows.after(move, agenda.first());
      agenda = agenda.rotating(writer.rows, writer::rotate);
    }
    checkState(agenda.left() == 0, "the moves leave a rotation undone");
    return writer.finish();
  }

  private void rotate(int row) {
    int wire = rows.firstWire(row);
    Coefficient coefficient = problem.rotations.get(row).coefficient();
    boolean plain = out.turn(wire, rows.letters[wire][row], Letters.Z) == 1;
    (plain ? coefficient : coefficient.conjugate()).appendRotations(wire, out.gates);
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
      out.undo(wire, reached);
      int shift = shifts[owner];
      out.gates.addAll(Letters.gates(shift, wire));
    }
    for (Operation swap : Layout.of(Permutations.identity(output.length), output).swapsHome()) {
      out.gates.add(swap);
      out.written.swap(swap.wire(0), swap.wire(1));
    }
    checkState(out.written.hasTheMapOf(goal), "the moves leave the last Clifford undone");
    return new Fragment(out.gates, goal.phaseBeyond(out.written, -Letters.twist(shifts)));
  }
}
