package org.tercet.routing.linear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.routing.Device;
import org.tercet.routing.search.Effort;

/**
 * Spends an effort on beams for a map of at most 64 wires. It tries several settings on narrow
 * beams, and then fewer and fewer of the best on wider ones.
 */
final class Portfolio {
  /** The states of one beam take about this many bytes at most. */
  private static final int MEMORY = 32 << 20;

  /** Efforts up to this one have the same ceiling for an easy map. */
  private static final double USUAL_WORK = 5e9;

  /** Work too little to notice; that of setting up a beam; and the least that a state takes. */
  private static final long FREE_WORK = 2_000_000;

  private static final long WORK_PER_TRIAL = 20_000;
  private static final long LEAST_WORK_PER_WIDTH = 1000;

  /** The shares of the remaining work for a round of two contenders or more, and for the winner. */
  private static final double HEAT_SHARE = 0.4;

  private static final double FINAL_SHARE = 0.9;

  /** A map is hard enough for the whole effort from this many CX, on this many wires. */
  private static final double HARD_CX = 36;

  private static final int HARD_WIRES = 9;

  /** A wider beam fills the cores by itself, so several at once would only take memory. */
  private static final int WIDEST_SIDE_BY_SIDE = 256;

  private record Trial(BeamSettings settings, Optional<Network> network, long spent) {}

  private final Z3Matrix map;
  private final WireMasks device;
  private final PartialMap start;
  private final Effort effort;
  private final Comparator<Network> order;
  private final int maxWidth;
  private Network best;
  private long spent;
  private int trials;

  Portfolio(Z3Matrix map, Device device, Effort effort, Network known) {
    this.map = map;
    this.device = new WireMasks(device);
    this.start = new PartialMap(map);
    this.effort = effort;
    this.order = effort.cheapestFirst(Network::operations, device);
    this.best = known;
    this.maxWidth = MEMORY / (80 * device.size() + 600);
  }

  /** Returns whether an effort pays for the narrowest beam, which is free if it is quick. */
  static boolean isAffordable(int wires, int knownCx, Effort effort) {
    return wires <= Long.SIZE
        && 30L * knownCx * wires * wires <= Math.max(effort.work(), FREE_WORK);
  }

  Network search(boolean freeOutput) {
    List<BeamSettings> contenders = BeamSettings.all(device, freeOutput, effort.model());

    long probe = run(contenders.subList(0, 1), 1).get(0).spent;
    double perWidth = Math.max((double) probe, LEAST_WORK_PER_WIDTH);
    int width = 0;
    while (left() > perWidth) {
      // Each round but the last takes a small share, which grows as the contenders get fewer.
      double share = contenders.size() == 1 ? FINAL_SHARE : HEAT_SHARE / contenders.size();
      int wanted = (int) Math.min(maxWidth, share * left() / perWidth / contenders.size());
      if (contenders.size() == 1 && wanted <= width / 2) {
        break;
      }
      width = Math.max(1, wanted);
      List<Trial> round =
          run(
              contenders.subList(0, (int) Math.min(contenders.size(), 1 + left() / perWidth / 2)),
              width);
      round.sort(
          Comparator.comparing(trial -> trial.network.orElse(null), Comparator.nullsLast(order)));
      perWidth = Math.max(LEAST_WORK_PER_WIDTH, round.get(0).spent / (double) width);
      contenders = round.stream().limit((round.size() + 2) / 3).map(Trial::settings).toList();
    }
    return best;
  }

  /** Short circuits and few wires leave little to find, so they get only part of a large effort. */
  private long left() {
    int cx = best.cx();
    double byWires =
        Math.min(StrictMath.pow(5, device.size - HARD_WIRES), device.size <= 6 ? 0.003 : 1);
    double share = Math.min(StrictMath.pow(cx / HARD_CX, 6), byWires);
    double work = (double) effort.work();
    return (long) Math.min(work, share * Math.max(work, USUAL_WORK)) - spent;
  }

  private List<Trial> run(List<BeamSettings> contenders, int width) {
    Effort each = effort.withWork(left() / contenders.size());
    int first = trials;
    IntStream indices = IntStream.range(0, contenders.size());
    List<Trial> round =
        (width <= WIDEST_SIDE_BY_SIDE && each.work() > 1_000_000 ? indices.parallel() : indices)
            .mapToObj(i -> trial(contenders.get(i), width, each.fork(first + i)))
            .collect(Collectors.toCollection(ArrayList::new));
    trials += contenders.size();
    for (Trial trial : round) {
      spent += trial.spent + WORK_PER_TRIAL;
      best = trial.network.filter(found -> order.compare(found, best) < 0).orElse(best);
    }
    return round;
  }

  private Trial trial(BeamSettings settings, int width, Effort share) {
    ReductionBeam beam =
        new ReductionBeam(
            device, width == maxWidth ? settings.varied(share.seed()) : settings, width, share);
    Optional<Network> network =
        beam.reduce(start, 2 * best.cx()).stream()
            .map(reduced -> Addition.circuit(map, reduced.last))
            .min(order);
    return new Trial(settings, network, beam.spent());
  }
}
