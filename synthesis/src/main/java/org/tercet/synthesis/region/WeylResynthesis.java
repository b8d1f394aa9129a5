package org.tercet.synthesis.region;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.KnownZeros;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.routing.Cost;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;
import org.tercet.routing.graph.Patch;
import org.tercet.routing.search.Effort;
import org.tercet.synthesis.clifford.CliffordGates;
import org.tercet.synthesis.clifford.StabiliserNetworks;
import org.tercet.synthesis.clifford.WeylNetworks;
import org.tercet.synthesis.clifford.WeylPlacement;

/**
 * Makes each largest region of Clifford gates and Weyl rotations anew for a device, as one Weyl
 * network. A region keeps its own gates unless the new ones are better, and so does one that a
 * parity network could make.
 */
public final class WeylResynthesis {
  /** A step of the search takes time in the number of rotations, so longer regions are cut. */
  private static final int MOST_ROTATIONS = 2_500;

  /** The share of the work for what starts on zero wires. */
  private static final double ZERO_SHARE = 0.7;

  /** A further share for the same gates on all inputs, which is enough to find them short. */
  private static final double WHOLE_SHARE = 0.1;

  private WeylResynthesis() {}

  /**
   * Returns an equal circuit.
   *
   * @param freeLayout whether the input and output permutations may change
   */
  public static Circuit run(Circuit circuit, Device device, boolean freeLayout, Effort effort) {
    CliffordGates known = new CliffordGates();
    Circuit placed =
        freeLayout && !device.isComplete() && circuit.operations().stream().allMatch(known::isWeyl)
            ? WeylPlacement.place(circuit, device, known, effort.times(0.1))
            : circuit;
    Circuit opened = fromZero(placed, known, device, effort);
    if (opened.equals(placed)) {
      return networks(placed, known, device, freeLayout, effort);
    }
    // What is right on the zero wires alone may have lost a structure that the whole Clifford has.
    return Stream.of(
            networks(opened, known, device, freeLayout, effort.times(1 - ZERO_SHARE)),
            networks(placed, known, device, freeLayout, effort.times(WHOLE_SHARE)))
        .min(effort.cheapestFirst(Circuit::operations, device))
        .orElseThrow();
  }

  private static Circuit networks(
      Circuit circuit, CliffordGates known, Device device, boolean freeLayout, Effort effort) {
    Regions regions =
        Regions.largest(circuit, known::isWeyl)
            .split(region -> RegionAssembly.narrowParts(region, device, WeylNetworks.MOST_WIRES))
            .split(region -> shortParts(region, known));
    return RegionAssembly.remake(
        regions,
        region ->
            WeylNetworks.suits(region.operations(), false) ? RegionAssembly.weight(region) : 0,
        (old, patch, mayPermute, share) -> make(old, patch, mayPermute, known, share),
        device,
        freeLayout,
        effort);
  }

  /** Makes each region of Cliffords that starts on zero wires anew, for those inputs alone. */
  private static Circuit fromZero(
      Circuit circuit, CliffordGates known, Device device, Effort effort) {
    if (circuit.zeros().length == 0) {
      return circuit;
    }
    Regions regions =
        Regions.largest(circuit, known::isClifford)
            .split(region -> RegionAssembly.narrowParts(region, device, WeylNetworks.MOST_WIRES));
    List<Fragment> made = new ArrayList<>(regions.list());
    KnownZeros zeros = KnownZeros.atStartOf(circuit);
    for (int i = 0, passed = 0; i < made.size(); i++) {
      Fragment old = made.get(i);
      List<Operation> before = regions.preceding(i);
      before.subList(passed, before.size()).forEach(zeros::pass);
      passed = before.size();
      long own = Arrays.stream(old.wires()).filter(zeros::contains).count();
      if (own > 0 && old.entanglers() > 0 && WeylNetworks.suits(old.operations(), true)) {
        Patch patch = Patch.around(device, old.wires());
        BitSet inner = new BitSet();
        IntStream.range(0, patch.size())
            .filter(w -> zeros.contains(patch.wires()[w]))
            .forEach(inner::set);
        Effort share = effort.fork(i).times(ZERO_SHARE * own / circuit.zeros().length);
        CostModel model = effort.model();
        Cost cost = model.price(old.operations(), device);
        int most = model.mostGates(cost, device);
        made.set(
            i,
            StabiliserNetworks.synthesize(
                    old.mapWires(patch::toInner), inner, known, patch.device(), most, share)
                .map(network -> network.mapWires(wire -> patch.wires()[wire]))
                .filter(network -> model.price(network.operations(), device).compareTo(cost) < 0)
                .orElse(old));
      }
    }
    return regions.replaceAll(made);
  }

  private static List<List<Operation>> shortParts(Fragment region, CliffordGates known) {
    List<Operation> operations = region.operations();
    long rotations = operations.stream().filter(op -> !known.isClifford(op)).count();
    int parts = (int) (rotations / MOST_ROTATIONS) + 1;
    return Lists.partition(operations, (operations.size() + parts - 1) / parts);
  }

  private static Fragment make(
      Fragment old, Patch patch, boolean mayPermute, CliffordGates known, Effort effort) {
    Fragment own = old.mapWires(patch::toInner);
    Cost cost = effort.model().price(own.operations(), patch.device());
    return WeylNetworks.synthesize(own, known, patch.device(), mayPermute, cost, effort)
        .map(made -> made.mapWires(wire -> patch.wires()[wire]))
        .orElse(old);
  }
}
