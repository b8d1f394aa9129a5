package org.tercet.routing.linear;

import java.util.List;
import org.tercet.ir.GateCounts;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;

/**
 * Gates that do their job up to a permutation of the wires at the end.
 *
 * @param output for each wire, where the value that was meant for it ends up
 */
public record Network(List<Operation> operations, int[] output) {
  /** Returns gates that leave every value where it was meant to be. */
  public static Network inPlace(List<Operation> operations, int wires) {
    return new Network(operations, Permutations.identity(wires));
  }

  public int cx() {
    return GateCounts.of(operations).cx();
  }
}
