package org.tercet.synthesis.region;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Layout;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.math.Components;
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

  private final Device device;
  private final Regions regions;

  private Resynthesis(Circuit circuit, Device device, Predicate<Operation> member) {
    this.device = device;
    regions = Regions.largest(circuit, member).split(this::narrowParts);
  }

  /**
   * Returns an equal circuit whose affine and diagonal gates fit the device.
   *
   * @param freeOutput whether the output permutation may change
   */
  public static Circuit run(Circuit circuit, Device device, boolean freeOutput, Effort effort) {
    return new Resynthesis(circuit, device, PhaseRegion::accepts).assemble(freeOutput, effort);
  }

  /** Halves a region until a {@code linear} could hold the map of each part. */
  private List<List<Operation>> narrowParts(Fragment region) {
    List<Operation> operations = region.operations();
    if (operations.size() == 1
        || device.size() <= Limits.LINEAR_WIRES
        || Patch.around(device, region.wires()).size() <= Limits.LINEAR_WIRES) {
      return List.of(operations);
    }
    return Lists.partition(operations, (operations.size() + 1) / 2).stream()
        .flatMap(half -> Components.of(half, Operation::wires).stream())
        .flatMap(part -> narrowParts(Fragment.of(part)).stream())
        .toList();
  }

  /** Guesses an operation's CX. */
  private static double weight(Operation op) {
    return switch (op.gate()) {
      case DIAG -> (op.phases().size() - 3) / 2.0;
      case LINEAR -> op.arity() * (op.arity() - 1) / 2.0;
      default -> op.arity() - 1;
    };
  }

  private Circuit assemble(boolean freeOutput, Effort effort) {
    List<Fragment> old = regions.list();
    double[] weights =
        old.stream()
            .mapToDouble(r -> r.operations().stream().mapToDouble(Resynthesis::weight).sum())
            .toArray();
    double total = Math.max(1, Arrays.stream(weights).sum());
    @Nullable Patch[] patches = new Patch[weights.length];
    Arrays.setAll(patches, i -> weights[i] == 0 ? null : Patch.around(device, old.get(i).wires()));
    boolean[] mayPermute = freeOutput ? mayPermute(patches) : new boolean[weights.length];
    Circuit made =
        regions.replaceAll(
            IntStream.range(0, weights.length)
                .parallel()
                .mapToObj(
                    i ->
                        make(
                            old.get(i),
                            patches[i],
                            mayPermute[i],
                            effort.fork(i).times(weights[i] / total)))
                .toList());
    return freeOutput ? made.withoutSwaps() : made;
  }

  /** A region may permute its wires where that takes no later gate off the device's edges. */
  private boolean[] mayPermute(@Nullable Patch[] patches) {
    boolean[] may = new boolean[patches.length];
    BitSet usedLater = new BitSet();
    for (int i = patches.length - 1, scanned = 0; i >= 0; i--) {
      Patch patch = patches[i];
      if (patch != null) {
        List<Operation> later = regions.following(i);
        later.subList(0, later.size() - scanned).stream()
            .filter(Operation::isEntangling)
            .forEach(op -> Arrays.stream(op.wires()).forEach(usedLater::set));
        scanned = later.size();
        may[i] = device.isComplete() || Arrays.stream(patch.wires()).noneMatch(usedLater::get);
        Arrays.stream(patch.wires()).forEach(usedLater::set);
      }
    }
    return may;
  }

  /** Returns a region's new gates, with swaps at the end where they permute its wires. */
  private static Fragment make(
      Fragment old, @Nullable Patch patch, boolean mayPermute, Effort effort) {
    if (patch == null) {
      return old;
    }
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
        new Resynthesis(
                region, device, op -> op.isDiagonal() && (op.arity() == 1 || isWideTerm(op)))
            .assemble(false, effort);
    return new Fragment(bridged(made.operations(), device).operations(), made.phase());
  }
}
