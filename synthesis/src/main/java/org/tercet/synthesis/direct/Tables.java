package org.tercet.synthesis.direct;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tercet.ir.Control;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;

/** Writes a controlled gate or a permutation out as a table of phases or a matrix. */
public final class Tables {
  private Tables() {}

  public static boolean takes(Operation op) {
    return op.gate() == Gate.CTRL || op.gate() == Gate.PERMUTE;
  }

  public static Fragment of(Operation op) {
    if (op.gate() != Gate.CTRL) {
      return Fragment.of(Operation.unitary(op.matrix(), op.wires()));
    }
    List<Control> controls = op.controls();
    List<Operation> gates = new ArrayList<>();
    Controls.where(
            controls.stream().mapToInt(Control::wire).toArray(),
            levels ->
                IntStream.range(0, levels.length).allMatch(i -> controls.get(i).allows(levels[i])))
        .apply(op.body().diagonalized().orElse(Fragment.of(op.body())), gates::add);
    return Fragment.of(gates);
  }
}
