package org.tercet.synthesis.region;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Op;
import org.tercet.ir.Rewriter;
import org.tercet.routing.Cost;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;
import org.tercet.routing.graph.Patch;
import org.tercet.routing.search.Effort;
import org.tercet.synthesis.clifford.CliffordGates;
import org.tercet.synthesis.clifford.WeylNetworks;

/**
 * Shortens a routed circuit by making its windows of Clifford gates and Weyl rotations anew, in
 * rounds of fresh cuts. A round takes linear time, and the result is never worse than the input.
 */
public final class WeylWindows {
  /** The wires of each round's windows. Few enough rounds for a circuit to remember them all. */
  private static final int[] WIDTHS = {2, 3, 4, 5, 3, 6, 4, 8, 5, 3, 4, 2};

  /** What cutting and editing take. */
  private static final long WORK_PER_OPERATION = 3_000;

  private final Device device;
  private final CliffordGates known = new CliffordGates();

  private WeylWindows(Device device) {
    this.device = device;
  }

  public static Circuit improve(Circuit circuit, Device device, Effort effort) {
    WeylWindows search = new WeylWindows(device);
    // A long circuit gets fewer rounds, and always the first, which needs no search.
    long affordable = effort.work() / (4 * WORK_PER_OPERATION * (1 + circuit.operations().size()));
    int rounds = (int) Math.max(1, Math.min(WIDTHS.length, affordable));
    Circuit current = circuit;
    for (int round = 0; round < rounds; round++) {
      Circuit next = search.sweep(current, WIDTHS[round], effort.fork(round).times(1.0 / rounds));
      CostModel model = effort.model();
      current =
          model.price(next, device).compareTo(model.price(current, device)) < 0 ? next : current;
    }
    return current;
  }

  private Circuit sweep(Circuit circuit, int width, Effort effort) {
    List<WindowCutter.Window> windows =
        new WindowCutter(
                circuit.operations(), known::isWeyl, device, new SplittableRandom(effort.seed()))
            .cut(width);
    double total = Math.max(1, circuit.counts().cx());
    List<Optional<Fragment>> made =
        IntStream.range(0, windows.size())
            .parallel()
            .mapToObj(i -> remake(windows.get(i), effort.fork(i), total))
            .toList();
    Rewriter rewriter =
        Rewriter.of(
            circuit.withOperations(
                windows.stream().flatMap(window -> window.operations().stream()).toList()));
    for (int i = 0, start = 0; i < made.size(); start += windows.get(i++).operations().size()) {
      if (made.get(i).isPresent()) {
        int end = start + windows.get(i).operations().size();
        rewriter.replace(
            IntStream.range(start, end).mapToObj(Op::new).toList(), made.get(i).orElseThrow());
      }
    }
    return rewriter.build();
  }

  private Optional<Fragment> remake(WindowCutter.Window window, Effort effort, double total) {
    Fragment own = Fragment.of(window.operations());
    // Fewer CX than wires form a forest, which cannot be shortened.
    if (window.wires().length == 0
        || own.entanglers() < own.wires().length
        || !WeylNetworks.suits(own.operations(), false)) {
      return Optional.empty();
    }
    Patch patch = Patch.of(device, window.wires());
    Cost cost = effort.model().price(own.operations(), device);
    Effort share = effort.times(own.entanglers() / total);
    return WeylNetworks.synthesize(
            own.mapWires(patch::toInner), known, patch.device(), false, cost, share)
        .map(made -> made.mapWires(wire -> patch.wires()[wire]));
  }
}
