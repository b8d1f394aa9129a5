package org.tercet.synthesis.unitary;

import java.util.List;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;

/** Names the gates on a pair of levels, given in either order. */
public final class LevelPairs {
  private LevelPairs() {}

  static String name(int a, int b) {
    return Math.min(a, b) + "" + Math.max(a, b);
  }

  /** Returns the rotation about an axis. */
  public static Gate rotation(char axis, int a, int b) {
    return Gate.named("r" + axis + name(a, b)).orElseThrow();
  }

  /** Returns the gate that takes levels 0 and 1 to the given ones, or none if they stay. */
  public static List<Operation> permutation(int zero, int one, int wire) {
    if (one != (zero + 1) % 3) {
      return List.of(Operation.of(zero == 0 ? Gate.X12 : zero == 1 ? Gate.X01 : Gate.X02, wire));
    }
    return zero == 0 ? List.of() : List.of(Operation.of(zero == 1 ? Gate.X : Gate.X2, wire));
  }

  static Gate exchange(int a, int b) {
    return Gate.named("x" + name(a, b)).orElseThrow();
  }
}
