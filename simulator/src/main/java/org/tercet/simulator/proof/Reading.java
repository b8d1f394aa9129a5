package org.tercet.simulator.proof;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;

/** A CZ equals a CX between Fourier gates, which only cancel if both are read the same way. */
public enum Reading {
  /** Every gate as it stands. */
  PLAIN,
  /** Each CZ as a CX between Fourier gates. */
  CZ_AS_CX,
  /** CX gates between two Fourier gates as CZ gates. */
  CX_AS_CZ;

  boolean appliesTo(Miter miter) {
    return this == PLAIN
        || (!miter.isMonomial() && miter.operations(Map.of()).stream().anyMatch(Operation::isCz));
  }

  /** Returns, by position, gates whose product is the operation there. */
  IntFunction<List<Operation>> of(List<Operation> operations, int wires) {
    return switch (this) {
      case PLAIN -> i -> List.of(operations.get(i));
      case CZ_AS_CX -> i -> asCx(operations.get(i));
      case CX_AS_CZ -> {
        Gate[] before = onTarget(operations, wires, 1);
        Gate[] after = onTarget(operations, wires, -1);
        yield i ->
            isFourier(before[i]) && isFourier(after[i])
                ? asCz(operations.get(i), before[i])
                : List.of(operations.get(i));
      }
    };
  }

  private static List<Operation> asCx(Operation op) {
    return op.isCz() ? op.decomposition().orElseThrow().operations() : List.of(op);
  }

  /** Moves the Fourier gate that came before a CX to after it. */
  private static List<Operation> asCz(Operation cx, Gate before) {
    Operation fourier = Operation.of(before, cx.wire(1));
    Gate cz = (before == Gate.HDG) == (cx.power() == 1) ? Gate.CZ : Gate.CZ2;
    return List.of(fourier.inverse(), Operation.of(cz, cx.wires()), fourier);
  }

  /** Finds for each CX the last gate on its target, in one direction, but for other such CX. */
  private static Gate[] onTarget(List<Operation> operations, int wires, int step) {
    Gate[] last = new Gate[wires];
    Gate[] found = new Gate[operations.size()];
    for (int i = step > 0 ? 0 : found.length - 1; i >= 0 && i < found.length; i += step) {
      Operation op = operations.get(i);
      if (op.isCx()) {
        found[i] = last[op.wire(1)];
        last[op.wire(0)] = op.gate();
      } else {
        for (int wire : op.wires()) {
          last[wire] = op.gate();
        }
      }
    }
    return found;
  }

  private static boolean isFourier(@Nullable Gate gate) {
    return gate == Gate.H || gate == Gate.HDG;
  }
}
