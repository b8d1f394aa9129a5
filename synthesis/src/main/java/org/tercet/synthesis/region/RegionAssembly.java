package org.tercet.synthesis.region;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.ir.math.Components;
import org.tercet.routing.Device;
import org.tercet.routing.graph.Patch;
import org.tercet.routing.search.Effort;

/**
 * Makes the regions of a circuit anew in parallel, each on its own patch and with its share of the
 * work.
 */
final class RegionAssembly {
  /** Makes one region. */
  interface Maker {
    /** Returns the new gates, with swaps at the end where they permute the patch's wires. */
    Fragment make(Fragment old, Patch patch, boolean mayPermute, Effort effort);
  }

  private RegionAssembly() {}

  /**
   * Returns the circuit with the new regions.
   *
   * @param weight of a region in sharing out the work; one of weight 0 stays as it is
   * @param freeOutput whether the output permutation may change
   */
  static Circuit remake(
      Regions regions,
      ToDoubleFunction<Fragment> weight,
      Maker maker,
      Device device,
      boolean freeOutput,
      Effort effort) {
    List<Fragment> old = regions.list();
    double[] weights = old.stream().mapToDouble(weight).toArray();
    double total = Math.max(1, Arrays.stream(weights).sum());
    @Nullable Patch[] patches = new Patch[weights.length];
    Arrays.setAll(patches, i -> weights[i] == 0 ? null : Patch.around(device, old.get(i).wires()));
    boolean[] mayPermute =
        freeOutput ? mayPermute(regions, patches, device) : new boolean[weights.length];
    Circuit made =
        regions.replaceAll(
            IntStream.range(0, weights.length)
                .parallel()
                .mapToObj(
                    i -> {
                      Patch patch = patches[i];
                      Effort share = effort.fork(i).times(weights[i] / total);
                      return patch == null
                          ? old.get(i)
                          : maker.make(old.get(i), patch, mayPermute[i], share);
                    })
                .toList());
    return freeOutput ? made.withoutSwaps() : made;
  }

  /** Guesses the CX of a region. */
  static double weight(Fragment region) {
    return region.operations().stream()
        .mapToDouble(
            op ->
                switch (op.gate()) {
                  case DIAG -> (op.phases().size() - 3) / 2.0;
                  case LINEAR -> op.arity() * (op.arity() - 1) / 2.0;
                  default -> op.arity() - 1;
                })
        .sum();
  }

  /** Halves a region until each part, with the wires that connect it, has at most so many. */
  static List<List<Operation>> narrowParts(Fragment region, Device device, int wires) {
    List<Operation> operations = region.operations();
    if (operations.size() == 1
        || device.size() <= wires
        || Patch.around(device, region.wires()).size() <= wires) {
      return List.of(operations);
    }
    return Lists.partition(operations, (operations.size() + 1) / 2).stream()
        .flatMap(half -> Components.of(half, Operation::wires).stream())
        .flatMap(part -> narrowParts(Fragment.of(part), device, wires).stream())
        .toList();
  }

  /** A region may permute its wires where that takes no later gate off the device's edges. */
  private static boolean[] mayPermute(Regions regions, @Nullable Patch[] patches, Device device) {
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
}
