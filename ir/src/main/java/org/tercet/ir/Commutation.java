package org.tercet.ir;

import java.util.Arrays;
import java.util.List;
import org.tercet.ir.math.Components;

/**
 * Says which operations of a list can pass each other.
 *
 * <p>The operations on a wire fall into <em>runs</em>: the longest stretches that keep one {@link
 * Basis} there. Any order that keeps each wire's runs in order has the same meaning. The runs are
 * found in linear time, and each question takes all but constant time.
 */
public final class Commutation {
  private static final int NONE = -1;

  private final int[] firstOperand;
  private final int[] runOfOperand;

  /** Leads from a run to the earlier one that it has joined, or to itself. */
  private final int[] joined;

  private final int[] size;
  private final int[] before;
  private final int[] after;
  private final Basis[] basis;
  private int runs;

  private Commutation(List<Operation> operations) {
    firstOperand = new int[operations.size() + 1];
    int wires = 0;
    for (int index = 0; index < operations.size(); index++) {
      Operation op = operations.get(index);
      firstOperand[index + 1] = firstOperand[index] + op.arity();
      for (int i = 0; i < op.arity(); i++) {
        wires = Math.max(wires, op.wire(i) + 1);
      }
    }
    int operands = firstOperand[operations.size()];
    runOfOperand = new int[operands];
    joined = new int[operands];
    size = new int[operands];
    before = new int[operands];
    after = new int[operands];
    basis = new Basis[operands];
    int[] latest = new int[wires];
    Arrays.fill(latest, NONE);
    for (int index = 0; index < operations.size(); index++) {
      Operation op = operations.get(index);
      for (int i = 0; i < op.arity(); i++) {
        int run = latest[op.wire(i)];
        Basis own = op.basisAt(i);
        if (run == NONE || !own.commutesWith(basis[run])) {
          run = startRun(run, own);
        }
        size[run]++;
        latest[op.wire(i)] = run;
        runOfOperand[firstOperand[index] + i] = run;
      }
    }
  }

  /** Finds the runs of operations in time order. */
  public static Commutation of(List<Operation> operations) {
    return new Commutation(operations);
  }

  private int startRun(int previous, Basis own) {
    joined[runs] = runs;
    basis[runs] = own;
    link(previous, runs);
    link(runs, NONE);
    return runs++;
  }

  private void link(int earlier, int later) {
    if (earlier != NONE) {
      after[earlier] = later;
    }
    if (later != NONE) {
      before[later] = earlier;
    }
  }

  /**
   * Returns the run of the operation with an index, on the wire at a position. No two wires share a
   * number, and a later run on a wire has a greater one.
   */
  public int run(int index, int position) {
    return Components.root(joined, runOfOperand[firstOperand[index] + position]);
  }

  /** Takes an operation out, once. Runs that it alone kept apart become one. */
  public void remove(int index) {
    for (int i = 0; i < firstOperand[index + 1] - firstOperand[index]; i++) {
      int run = run(index, i);
      if (--size[run] > 0) {
        continue;
      }
      int earlier = before[run];
      int later = after[run];
      link(earlier, later);
      if (earlier != NONE && later != NONE && basis[earlier].commutesWith(basis[later])) {
        joined[later] = earlier;
        size[earlier] += size[later];
        link(earlier, after[later]);
      }
    }
  }
}
