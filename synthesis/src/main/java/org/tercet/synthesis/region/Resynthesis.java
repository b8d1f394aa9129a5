package org.tercet.synthesis.region;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Layout;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.math.Permutations;
import org.tercet.routing.Cost;
import org.tercet.routing.Device;
import org.tercet.routing.graph.Patch;
import org.tercet.routing.linear.Bridges;
import org.tercet.routing.linear.Network;
import org.tercet.routing.search.Effort;

/**
 * Cuts a circuit into its largest regions of affine and diagonal gates, found through commutation,
 * and makes each anew for a device as one parity network. A region keeps its own gates, bridged
 * where they are distant, unless the new ones are better. The work is shared out by size.
 */
public final class Resynthesis {
  /** Setting up a search takes about this much, so a region that is given less stays as it is. */
  private static final long LEAST_WORK = 50_000;

  private Resynthesis() {}

  /**
   * Returns an equal circuit whose affine and diagonal gates fit the device.
   *
   * @param freeOutput whether the output permutation may change
   */
  public static Circuit run(Circuit circuit, Device device, boolean freeOutput, Effort effort) {
    return run(circuit, PhaseRegion::accepts, device, freeOutput, effort);
  }

  private static Circuit run(
      Circuit circuit,
      Predicate<Operation> member,
      Device device,
      boolean freeOutput,
      Effort effort) {
    Regions regions =
        Regions.largest(circuit, member)
            .split(region -> RegionAssembly.narrowParts(region, device, Limits.LINEAR_WIRES));
    return RegionAssembly.remake(
        regions, RegionAssembly::weight, Resynthesis::make, device, freeOutput, effort);
  }

  private static Fragment make(Fragment old, Patch patch, boolean mayPermute, Effort effort) {
    List<Operation> inner = patch.toInner(old.operations());
    boolean hasTerms = inner.stream().anyMatch(Resynthesis::isWideTerm);
    boolean hasMap = inner.stream().anyMatch(op -> op.isEntangling() && !isWideTerm(op));
    Fragment own =
        !hasMap
            ? null
            : hasTerms
                ? partByPart(inner, patch.device(), effort.times(0.4))
                : bridged(inner, patch.device());
    Cost toBeat =
        own == null ? Cost.UNBOUNDED : effort.model().price(own.operations(), patch.device());
    if (own == null || (own.entanglers() > 1 && effort.work() >= LEAST_WORK)) {
      PhaseRegion region = new PhaseRegion(inner, patch.size());
      Network network =
          region
              .synthesize(
                  patch.device(), mayPermute, toBeat, effort.times(hasMap && hasTerms ? 0.6 : 1))
              .orElse(null);
      // A tie goes to the gates that the user wrote, unless those needed changing anyway.
      if (network != null
          && !(own != null
              && own.operations().equals(inner)
              && effort.model().price(network.operations(), patch.device()).equals(toBeat))) {
        List<Operation> gates = new ArrayList<>(network.operations());
        gates.addAll(Layout.of(Permutations.identity(patch.size()), network.output()).swapsHome());
        return new Fragment(patch.toOuter(gates), region.phase());
      }
    }
    return requireNonNull(own).mapWires(wire -> patch.wires()[wire]);
  }

  /** Returns whether the operation is a diagonal on several wires, other than a CZ. */
  private static boolean isWideTerm(Operation op) {
    return op.isEntangling() && op.isDiagonal() && !op.isCz();
  }

  private static Fragment bridged(List<Operation> operations, Device device) {
    Stream<Operation> withoutCz =
        operations.stream().flatMap(op -> op.isCz() ? Bridges.czByCx(op).stream() : Stream.of(op));
    return Fragment.of(Bridges.routeAll(withoutCz.toList(), device));
  }

  /** Makes each run of diagonals on its own, and bridges the gates between them. */
  private static Fragment partByPart(List<Operation> operations, Device device, Effort effort) {
    Circuit region = Circuit.builder(device.size()).addAll(operations).build();
    Circuit made =
        run(
            region,
            op -> op.isDiagonal() && (op.arity() == 1 || isWideTerm(op)),
            device,
            false,
            effort);
    return new Fragment(bridged(made.operations(), device).operations(), made.phase());
  }
}
