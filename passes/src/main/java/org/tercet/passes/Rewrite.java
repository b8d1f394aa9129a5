package org.tercet.passes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Operation;

/**
 * Builds a circuit from another one region by region, so that the self-check can compare each
 * region with what it replaced on their own few wires, however wide the circuit is.
 *
 * <pre>{@code
 * Rewrite rewrite = context.rewrite(circuit);
 * for (Operation op : circuit.operations()) {
 *   rewrite.replace(List.of(op), expansion(op), Angle.ZERO);
 * }
 * return rewrite.build();
 * }</pre>
 *
 * <p>Give every operation once, in the circuit's order or in any other that has the same meaning.
 * Nothing is taken on trust: the check also proves that the old sides add up to the pass's input,
 * and the new sides to its output.
 *
 * <p>It serves passes that were written for release 0.1.0. New ones use {@link
 * org.tercet.ir.Regions}.
 */
public final class Rewrite {

  private final CircuitBuilder before;
  private final List<Claim.Region> regions = new ArrayList<>();
  private final Consumer<Claim> claims;
  private int size;

  Rewrite(Circuit circuit, Consumer<Claim> claims) {
    before = circuit.emptyCopy();
    this.claims = claims;
  }

  /** Appends an operation as it is. */
  public void keep(Operation operation) {
    before.add(operation);
    size++;
  }

  /** Appends operations that, times e<sup>i phase</sup>, equal the old ones. */
  public void replace(List<Operation> old, List<Operation> replacement, Angle phase) {
    before.addAll(old);
    if (!phase.isZero() || !old.equals(replacement)) {
      regions.add(new Claim.Region(size, List.copyOf(old), List.copyOf(replacement), phase));
    }
    size += old.size();
  }

  /** Returns the new circuit, and declares the regions. Call it once. */
  public Circuit build() {
    Claim claim = new Claim(before.build(), regions);
    if (!regions.isEmpty()) {
      claims.accept(claim);
    }
    return claim.after();
  }
}
