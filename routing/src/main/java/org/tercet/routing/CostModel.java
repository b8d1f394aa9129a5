package org.tercet.routing;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tercet.ir.Circuit;
import org.tercet.ir.Gate;
import org.tercet.ir.GateCounts;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Components;
import org.tercet.ir.syntax.Words;
import org.tercet.routing.graph.SteinerTree;

/**
 * Decides between candidates, for every search and for {@code best(…)}. What a device can run as it
 * stands is cheaper than what it cannot; after that the objective decides.
 *
 * <p>A model is immutable and holds no device. It is told one with each question, so the same model
 * serves a device and any part of it.
 */
public final class CostModel {
  private static final CostModel FEWEST_GATES = new CostModel(Aim.GATES, 0);
  private static final CostModel LEAST_DEPTH = new CostModel(Aim.DEPTH, 0);

  /** Where gates do not count first, a candidate with this many times more is not worth a look. */
  private static final double MOST_GATES_FOR_A_GAIN = 1.5;

  /** The CX of a generic unitary on two, three and four wires. Each more takes about nine times. */
  private static final int UNITARY_ON_TWO = 6;

  private static final int UNITARY_ON_THREE = 59;
  private static final int UNITARY_ON_FOUR = 700;

  /** The most that one gate is estimated to lose, so that a sum of losses cannot overflow. */
  private static final double HOPELESS = 1e12;

  private enum Aim {
    GATES,
    DEPTH,
    PULSES,
    ERROR
  }

  private final Aim aim;
  private final int pulsesPerCx;

  private CostModel(Aim aim, int pulsesPerCx) {
    this.aim = aim;
    this.pulsesPerCx = pulsesPerCx;
  }

  /** Returns the model that counts two-wire gates, and then their layers. */
  public static CostModel fewestGates() {
    return FEWEST_GATES;
  }

  /** Returns the model that counts layers of two-wire gates, and then the gates. */
  public static CostModel leastDepth() {
    return LEAST_DEPTH;
  }

  /** Returns the model that counts pulses, and then two-wire gates. */
  public static CostModel fewestPulses() {
    return new CostModel(Aim.PULSES, 0);
  }

  /** Returns the model that seeks the greatest {@link Fidelity}, and then the fewest gates. */
  public static CostModel leastError() {
    return new CostModel(Aim.ERROR, 0);
  }

  /**
   * Returns this model for hardware whose own gate is not CX, so that each CX will bring some more
   * pulses on its target.
   */
  public CostModel withPulsesPerCx(int pulses) {
    checkArgument(pulses >= 0, "a CX takes 0 or more pulses, but got %s", pulses);
    return new CostModel(aim, pulses);
  }

  /** Prices operations. Those that the device cannot run yet count as their {@link #estimate}. */
  public Cost price(List<Operation> operations, Device device) {
    return price(operations, device, 0, false, 0);
  }

  /**
   * Prices a whole circuit, with two more ways to break a tie. A superposing gate must save a
   * two-wire gate, since it stops checks that trace basis states. Last of all, the shorter wins.
   */
  public Cost price(Circuit circuit, Device device) {
    List<Operation> operations = circuit.operations();
    boolean superposes =
        operations.stream().anyMatch(op -> !op.isAffine() && !op.isDiagonal() && !op.isFence());
    long readout = aim == Aim.ERROR ? readoutLoss(circuit, device) : 0;
    return price(operations, device, readout, superposes, operations.size());
  }

  private Cost price(
      List<Operation> operations, Device device, long readout, boolean superposes, int length) {
    boolean fits = true;
    long gates = 0;
    for (Operation op : operations) {
      if (op.isEntangling()) {
        boolean runs = runs(op, device);
        gates += runs ? 1 : Math.round(estimate(op.gate(), device, op.wires()));
        fits &= runs;
      }
    }
    int depth = GateCounts.of(operations).depth();
    long first =
        switch (aim) {
          case GATES -> 0;
          case DEPTH -> depth;
          case PULSES -> operations.stream().mapToLong(this::pulses).sum();
          case ERROR -> readout + operations.stream().mapToLong(op -> loss(op, device)).sum();
        };
    return new Cost(
        gates,
        depth,
        () -> remark(first),
        fits ? 0 : 1,
        first,
        gates,
        superposes ? 1 : 0,
        depth,
        length);
  }

  private String remark(long first) {
    return switch (aim) {
      case GATES, DEPTH -> "";
      case PULSES -> ", about " + Words.count(first, "pulse");
      case ERROR -> ", fidelity " + Rates.describe(first);
    };
  }

  private int pulses(Operation op) {
    return op.isCx() ? pulsesPerCx : op.isPulse() ? 1 : 0;
  }

  private long loss(Operation op, Device device) {
    int pulses = pulses(op);
    long loss = pulses == 0 ? 0 : pulses * Rates.loss(device.pulseError(op.wire(op.arity() - 1)));
    if (!op.isEntangling() || !device.hasEdgeErrors()) {
      return loss;
    } else if (runs(op, device)) {
      return loss + Rates.loss(device.error(op.wire(0), op.wire(1)));
    }
    SteinerTree tree = SteinerTree.grow(device, op.wire(0), op.wires());
    double mean =
        IntStream.range(1, tree.size())
            .mapToLong(i -> Rates.loss(device.error(tree.wire(i), tree.wire(tree.parent(i)))))
            .average()
            .orElse(0);
    return loss
        + (long) Math.min(mean * estimate(op.gate(), device.withoutErrors(), op.wires()), HOPELESS);
  }

  static long readoutLoss(Circuit circuit, Device device) {
    return Arrays.stream(circuit.measured())
        .mapToLong(wire -> Rates.loss(device.readoutError(wire)))
        .sum();
  }

  static boolean runs(Operation op, Device device) {
    return isNative(op.gate()) && device.areAdjacent(op.wire(0), op.wire(1));
  }

  private static boolean isNative(Gate gate) {
    return switch (gate) {
      case CX, CX2, CZ, CZ2, MS, LS -> true;
      default -> false;
    };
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
        && switch (aim) {
          case GATES -> true;
          case DEPTH -> circuit.counts().depth() <= 1;
          case PULSES, ERROR -> links.isEmpty();
        };
  }

  /**
   * Returns a bound for pruning: whatever has more two-wire gates is dearer than this cost, or by
   * pulses or error is very likely to be.
   */
  public int mostGates(Cost cost, Device device) {
    long most =
        switch (aim) {
          case GATES -> cost.gates;
          case DEPTH -> cost.depth * device.size() / 2;
          case PULSES, ERROR -> (long) Math.ceil(MOST_GATES_FOR_A_GAIN * cost.gates);
        };
    return (int) Math.min(most, Integer.MAX_VALUE);
  }

  /** Returns whether fewer two-wire gates always cost less, so a search may stop at the fewest. */
  public boolean ranksByGateCount() {
    return aim == Aim.GATES;
  }

  /** Returns whether layers count first, so a search should steer by them. */
  public boolean ranksByDepth() {
    return aim == Aim.DEPTH;
  }

  /** Returns whether error rates count first, so a search should steer by them. */
  public boolean ranksByError() {
    return aim == Aim.ERROR;
  }
}
