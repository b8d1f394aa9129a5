package org.tercet.synthesis.region;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Components;
import org.tercet.routing.Cost;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;
import org.tercet.routing.graph.Patch;
import org.tercet.routing.search.Effort;

/**
 * Shortens a routed circuit by making its windows anew, in rounds of fresh cuts and in both
 * directions. Windows that come out as long are taken too, which leads the next cut somewhere new.
 * The result is never worse than the input.
 */
public final class WindowSearch {
  private static final int[] WIDTHS = {3, 4, 5, 3, 4, 6, 2, 7};
  private static final long WORK_PER_OPERATION = 4_000;
  private static final long WORK_PER_WINDOW = 200_000;

  /** Wider circuits hardly ever meet the lower bound, which takes longer to find for them. */
  private static final int WIDEST_BOUND = 32;

  private final Device device;
  private final Effort effort;
  private final long workPerCx;
  private long spent;

  private WindowSearch(Device device, Effort effort) {
    this.device = device;
    this.effort = effort;
    this.workPerCx = (long) Math.sqrt((double) effort.work());
  }

  public static Circuit improve(Circuit circuit, Device device, Effort effort) {
    boolean affordable = WORK_PER_OPERATION * circuit.operations().size() <= effort.work();
    return affordable && !isShortest(circuit, device, effort)
        ? new WindowSearch(device, effort).run(circuit)
        : circuit;
  }

  /** Returns whether the circuit is one parity network that meets the lower bound for those. */
  private static boolean isShortest(Circuit circuit, Device device, Effort effort) {
    return device.size() <= WIDEST_BOUND
        && circuit.operations().stream()
            .allMatch(op -> PhaseRegion.accepts(op) && (op.arity() == 1 || op.isCx()))
        && new PhaseRegion(circuit.operations(), device.size()).lowerBound(device, effort)
            >= circuit.counts().cx();
  }

  private Circuit run(Circuit circuit) {
    Circuit best = circuit;
    CostModel model = effort.model();
    Cost least = model.price(circuit.operations(), device);
    Fragment current = Fragment.of(circuit.operations());
    // Rounds without a gain are borne for longer on larger circuits, and with more effort.
    long patience = Math.min(current.entanglers() - 2, 40) * workPerCx / 30_000;
    for (int round = 0, idle = 0; idle < patience && spent < effort.work(); round++, idle++) {
      boolean backwards = round % 2 == 1;
      Fragment next =
          sweep(
              backwards ? current.inverse() : current,
              WIDTHS[round / 2 % WIDTHS.length],
              effort.fork(round));
      current = backwards ? next.inverse() : next;
      Cost cost = model.price(current.operations(), device);
      if (cost.compareTo(least) < 0) {
        // A gain that only breaks a tie earns no more rounds.
        idle = model.mostGates(cost, device) < model.mostGates(least, device) ? -1 : idle;
        least = cost;
        best = circuit.emptyCopy().addAll(current.operations()).phase(current.phase()).build();
      }
    }
    return best;
  }

  private Fragment sweep(Fragment gates, int width, Effort round) {
    List<WindowCutter.Window> windows =
        new WindowCutter(
                gates.operations(),
                PhaseRegion::accepts,
                device,
                new SplittableRandom(round.seed()))
            .cut(width);
    long before = spent;
    long[] work = new long[windows.size()];
    for (int i = 0; i < work.length && spent < effort.work(); i++) {
      WindowCutter.Window window = windows.get(i);
      long cx = window.operations().stream().filter(Operation::isCx).count();
      // Fewer CX than wires form a forest, which cannot be shortened.
      if (cx > 1 && cx >= Components.wires(window.operations(), Operation::wires).length) {
        work[i] = workPerCx * cx * (window.wires().length - 1);
        spent += work[i] + WORK_PER_WINDOW;
      }
    }
    spent += WORK_PER_OPERATION * gates.operations().size();
    List<Fragment> made =
        IntStream.range(0, work.length)
            .parallel()
            .mapToObj(
                i ->
                    remake(
                        windows.get(i),
                        new Effort(work[i], round.fork(i).seed(), round.model(), units -> {})))
            .toList();
    effort.progress().accept(spent - before);
    Fragment all = Fragment.concat(made);
    return new Fragment(all.operations(), all.phase().plus(gates.phase()));
  }

  private Fragment remake(WindowCutter.Window window, Effort share) {
    Fragment own = Fragment.of(window.operations());
    if (share.work() == 0) {
      return own;
    }
    Patch patch = Patch.of(device, window.wires());
    PhaseRegion region = new PhaseRegion(patch.toInner(own.operations()), patch.size());
    return region
        .synthesize(patch.device(), false, share.model().price(own.operations(), device), share)
        .map(network -> new Fragment(patch.toOuter(network.operations()), region.phase()))
        .orElse(own);
  }
}
