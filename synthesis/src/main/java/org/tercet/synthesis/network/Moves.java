package org.tercet.synthesis.network;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.routing.Cost;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;

/** CX gates packed into ints, which is how the searches hold a network before it has rotations. */
final class Moves {
  /** The most wires that a move can name. */
  static final int WIRES = 1 << 15;

  private Moves() {}

  /** Returns the move that adds the control to the target, or subtracts it. */
  static int of(int control, int target, boolean subtracts) {
    return control << 16 | target << 1 | (subtracts ? 1 : 0);
  }

  static int control(int move) {
    return move >>> 16;
  }

  static int target(int move) {
    return (move >>> 1) & (WIRES - 1);
  }

  static boolean subtracts(int move) {
    return (move & 1) != 0;
  }

  static int power(int move) {
    return 1 + (move & 1);
  }

  /** Returns the bit mask of a move's two wires, which must be below 64. */
  static long wires(int move) {
    return 1L << control(move) | 1L << target(move);
  }

  static Operation toOperation(int move) {
    return Operation.cx(control(move), target(move), power(move));
  }

  /** Returns the moves of CX and {@code x12} gates, which make the same map up to signs. */
  static int[] from(List<Operation> gates, int wires) {
    boolean[] negated = new boolean[wires];
    IntStream.Builder moves = IntStream.builder();
    for (Operation gate : gates) {
      if (gate.isCx()) {
        moves.add(between(negated, of(gate.wire(0), gate.wire(1), gate.power() == 2)));
      } else {
        checkArgument(gate.gate() == Gate.X12, "%s is not a CX or an x12", gate);
        negated[gate.wire(0)] ^= true;
      }
    }
    return moves.build().toArray();
  }

  /** Returns the move that has the same effect when some wires hold their negatives. */
  static int between(boolean[] negated, int move) {
    return negated[control(move)] == negated[target(move)] ? move : move ^ 1;
  }

  static int[] inverse(int[] moves) {
    int[] inverse = new int[moves.length];
    Arrays.setAll(inverse, i -> moves[moves.length - 1 - i] ^ 1);
    return inverse;
  }

  static void apply(int move, Z3Matrix rows) {
    rows.addRow(control(move), target(move), power(move));
  }

  static Z3Matrix map(int[] moves, int wires) {
    Z3Matrix rows = Z3Matrix.identity(wires);
    for (int move : moves) {
      apply(move, rows);
    }
    return rows;
  }

  static Cost price(int[] moves, Device device, CostModel model) {
    return model.price(Arrays.stream(moves).mapToObj(Moves::toOperation).toList(), device);
  }

  static int depth(int[] moves, int wires) {
    int[] level = new int[wires];
    int depth = 0;
    for (int move : moves) {
      int top = Math.max(level[control(move)], level[target(move)]) + 1;
      level[control(move)] = top;
      level[target(move)] = top;
      depth = Math.max(depth, top);
    }
    return depth;
  }
}
