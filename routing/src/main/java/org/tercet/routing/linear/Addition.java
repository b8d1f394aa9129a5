package org.tercet.routing.linear;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.z3.Z3Matrix;

/**
 * The last of the steps that reduce a map, linked so that searches share their beginnings. It adds
 * a multiple of one row to another, which takes a CX off the end of the circuit, or does so with
 * columns, which takes one off its start.
 */
final class Addition {
  static final int ROWS = 0;
  static final int COLUMNS = 1;

  private final @Nullable Addition previous;
  private final int side;
  private final int source;
  private final int target;
  private final int factor;

  Addition(@Nullable Addition previous, int side, int source, int target, int factor) {
    this.previous = previous;
    this.side = side;
    this.source = source;
    this.target = target;
    this.factor = factor;
  }

  /** Returns the circuit of a map that the steps leave with one entry in each row. */
  static Network circuit(Z3Matrix map, @Nullable Addition last) {
    List<Addition> backwards = new ArrayList<>();
    for (Addition step = last; step != null; step = step.previous) {
      backwards.add(step);
    }
    List<Addition> columns = Lists.reverse(on(COLUMNS, backwards));
    List<Addition> rows = on(ROWS, backwards);
    Z3Matrix transpose = map.transpose();
    columns.forEach(step -> transpose.addRow(step.source, step.target, step.factor));
    Z3Matrix rest = transpose.transpose();
    Lists.reverse(rows).forEach(step -> rest.addRow(step.source, step.target, step.factor));

    List<Operation> gates = new ArrayList<>();
    int[] output = new int[map.rows()];
    int[] sign = new int[map.rows()];
    for (int row = 0; row < output.length; row++) {
      checkState(rest.row(row).weight() == 1, "the map is not reduced");
      output[row] = rest.row(row).nextNonzero(0);
      sign[output[row]] = rest.get(row, output[row]);
      if (sign[output[row]] == 2) {
        gates.add(Operation.of(Gate.X12, output[row]));
      }
    }
    for (Addition step : columns) {
      int signs = sign[step.source] * sign[step.target];
      gates.add(Operation.cx(step.target, step.source, -step.factor * signs));
    }
    rows.forEach(step -> gates.add(Operation.cx(step.source, step.target, -step.factor)));
    return new Network(gates, output);
  }

  private static List<Addition> on(int side, List<Addition> steps) {
    return steps.stream().filter(step -> step.side == side).toList();
  }
}
