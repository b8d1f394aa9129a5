package org.tercet.routing;

import java.util.List;
import org.tercet.ir.Circuit;
import org.tercet.ir.Gate;
import org.tercet.ir.GateCounts;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Components;
import org.tercet.routing.graph.SteinerTree;

/**
 * Decides between candidates, for every search and for {@code best(…)}. What a device can run as it
 * stands is cheaper than what it cannot; after that the objective decides.
 *
 * <p>A model is immutable and holds no device. It is told one with each question, so the same model
 * serves a device and any part of it.
 */
public final class CostModel {
  private static final CostModel FEWEST_GATES = new CostModel(false);
  private static final CostModel LEAST_DEPTH = new CostModel(true);

  /** The CX of a generic unitary on two, three and four wires. Each more takes about nine times. */
  private static final int UNITARY_ON_TWO = 6;

  private static final int UNITARY_ON_THREE = 59;
  private static final int UNITARY_ON_FOUR = 700;

  private final boolean byDepth;

  private CostModel(boolean byDepth) {
    this.byDepth = byDepth;
  }

  /** Returns the model that counts two-wire gates, and then their layers. */
  public static CostModel fewestGates() {
    return FEWEST_GATES;
  }

  /** Returns the model that counts layers of two-wire gates, and then the gates. */
  public static CostModel leastDepth() {
    return LEAST_DEPTH;
  }

  /** Prices operations. Those that the device cannot run yet count as their {@link #estimate}. */
  public Cost price(List<Operation> operations, Device device) {
    return price(operations, device, false, 0);
  }

  /**
   * Prices a whole circuit, with two more ways to break a tie. A superposing gate must save a
   * two-wire gate, since it stops checks that trace basis states. Last of all, the shorter wins.
   */
  public Cost price(Circuit circuit, Device device) {
    List<Operation> operations = circuit.operations();
    boolean superposes =
        operations.stream().anyMatch(op -> !op.isAffine() && !op.isDiagonal() && !op.isFence());
    return price(operations, device, superposes, operations.size());
  }

  private Cost price(List<Operation> operations, Device device, boolean superposes, int length) {
    boolean fits = true;
    long gates = 0;
    for (Operation op : operations) {
      if (op.isEntangling()) {
        boolean runs = isNative(op.gate()) && device.areAdjacent(op.wire(0), op.wire(1));
        gates += runs ? 1 : Math.round(estimate(op.gate(), device, op.wires()));
        fits &= runs;
      }
    }
    int depth = GateCounts.of(operations).depth();
    return new Cost(
        gates, depth, fits ? 0 : 1, byDepth ? depth : 0, gates, superposes ? 1 : 0, depth, length);
  }

  private static boolean isNative(Gate gate) {
    return gate == Gate.CX || gate == Gate.CX2 || gate == Gate.CZ || gate == Gate.CZ2;
  }

  /** Returns the cheaper of two lists of operations, and the first if they cost the same. */
  public List<Operation> cheaper(List<Operation> first, List<Operation> second, Device device) {
    return price(second, device).compareTo(price(first, device)) < 0 ? second : first;
  }

  /**
   * Returns a rough price for a gate with generic arguments, lowered and routed on its own. The
   * unit is one CX on an edge.
   */
  public double estimate(Gate gate, Device device, int... wires) {
    int arity = wires.length;
    if (arity < 2 || gate == Gate.BARRIER) {
      return 0;
    }
    int tree =
        device.isComplete()
            ? arity
            : arity == 2
                ? device.path(wires[0], wires[1]).length
                : SteinerTree.grow(device, wires[arity - 1], wires).size();
    if (isNative(gate)) {
      return Math.max(1, 4 * (tree - 2)); // a bridge
    }
    double allToAll =
        switch (gate.arguments()) {
          case NONE, ANGLE -> 3; // as a swap
          case GADGET -> 2 * (arity - 1);
          case MAP -> arity * (arity - 1) / 2.0;
          case PHASES -> (StrictMath.pow(3, arity) - 3) / 2;
          case AMPLITUDES -> (StrictMath.pow(3, arity - 1) - 1) / 2 * (arity > 6 ? 1.5 : 1);
          case CONTROLS -> Math.min(StrictMath.pow(3, arity - 1), 13 * Math.max(1, arity - 2));
          case IMAGES -> arity == 2 ? UNITARY_ON_TWO : 1.5 * arity * StrictMath.pow(3, arity);
          case MATRIX ->
              arity < 4
                  ? (arity == 2 ? UNITARY_ON_TWO : UNITARY_ON_THREE)
                  : UNITARY_ON_FOUR * StrictMath.pow(9, arity - 4);
        };
    // Gathering takes a CX for each edge of the tree, and one more for each bystander in it.
    return allToAll * (2 * tree - arity - 1) / (arity - 1);
  }

  /**
   * Returns true if it is quickly seen that no equal circuit is cheaper. Gates that the device runs
   * and that join their wires as a forest are all needed, since each alone links two parts.
   */
  public boolean isUnbeatable(Circuit circuit, Device device) {
    List<Operation> links = circuit.operations().stream().filter(Operation::isEntangling).toList();
    return links.size() < device.size()
        && Components.of(links, Operation::wires).stream()
            .allMatch(part -> part.size() < Components.wires(part, Operation::wires).length)
        && price(links, device).fits()
        && (!byDepth || circuit.counts().depth() <= 1);
  }

  /** Returns a bound for pruning: whatever has more two-wire gates is dearer than this cost. */
  public int mostGates(Cost cost, Device device) {
    return (int) Math.min(byDepth ? cost.depth * device.size() / 2 : cost.gates, Integer.MAX_VALUE);
  }

  /** Returns whether fewer two-wire gates always cost less, so a search may stop at the fewest. */
  public boolean ranksByGateCount() {
    return !byDepth;
  }

  /** Returns whether layers count first, so a search should steer by them. */
  public boolean ranksByDepth() {
    return byDepth;
  }
}
