package org.tercet.synthesis.network;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.routing.Cost;
import org.tercet.routing.Device;
import org.tercet.routing.linear.LinearSearch;
import org.tercet.routing.search.Effort;

/**
 * Spends an effort on one {@link Task} that a {@link ParityBeam} can hold: a greedy pass, then
 * narrow beams that try out {@link BeamWeights}, a wide beam with the best of them, and {@link
 * WindowRefiner}.
 */
final class NetworkSearch {

  /** The shares of the work for choosing weights and for using them. Windows get the rest. */
  private static final double TRIAL_SHARE = 0.15;

  private static final double WIDE_SHARE = 0.35;

  /** Windows gain less on all-to-all devices. */
  private static final double COMPLETE_WIDE_SHARE = 0.6;

  /** One round of assorted weights and one around the winner, of so many beams each. */
  private static final int TRIAL_ROUNDS = 2;

  private static final int TRIALS = 6;

  /** The search goes on only if its trials come within this part of the limit. */
  private static final double PROMISING = 0.7;

  /** How far the second round strays from the winner of the first. */
  private static final double TRIAL_SPREAD = 0.7;

  /** A beam that is stuck on the map gets this share of its own work again, to finish it. */
  private static final double STUCK_MAP_SHARE = 0.25;

  /** A solution, and how it was found. */
  private record Trial(int[] moves, Cost cost, BeamWeights weights, long workPerWidth, long work) {}

  private final Task task;
  private final Device device;
  private final GatherCosts costs;
  private final Effort effort;
  private final int limit;
  private final Comparator<Trial> order;
  private long spent;

  /** Takes a limit on the moves of a first answer, beyond which the search gives up. */
  NetworkSearch(Task task, Device device, GatherCosts costs, int limit, Effort effort) {
    this.task = task;
    this.device = device;
    this.costs = costs;
    this.limit = limit;
    this.effort = effort;
    order = Comparator.comparing(Trial::cost);
  }

  /** Returns a solution, and stops early at {@code enough} moves. */
  Optional<int[]> run(int enough) {
    return attempt(BeamWeights.usual(effort.model()), 1, 0, 0).map(first -> improve(first, enough));
  }

  private int[] improve(Trial first, int enough) {
    spent = first.work;
    Trial best = first;
    SplittableRandom random = new SplittableRandom(effort.seed());
    long trialWork = (long) (effort.work() * TRIAL_SHARE / (TRIAL_ROUNDS * TRIALS));
    BeamWeights centre = first.weights;
    long perWidth = first.workPerWidth;
    for (int round = 0;
        round < TRIAL_ROUNDS && trialWork >= perWidth && best.moves.length > enough;
        round++) {
      BeamWeights around = centre;
      List<BeamWeights> tried =
          round == 0
              ? BeamWeights.assorted(effort.model())
              : Stream.generate(() -> around.varied(random, TRIAL_SPREAD)).limit(TRIALS).toList();
      List<Trial> trials = attempts(tried, width(trialWork, perWidth), 1 + round * TRIALS);
      if (trials.isEmpty()) {
        break;
      }
      best = Collections.min(List.of(best, trials.get(0)), order);
      // The mean of the leaders is less a matter of luck than the winner.
      centre =
          round == 0 || trials.size() == 1
              ? trials.get(0).weights
              : trials.get(0).weights.halfwayTo(trials.get(1).weights);
      perWidth = trials.get(0).workPerWidth;
      if (best.moves.length > PROMISING * limit) {
        return best.moves;
      }
    }
    long wideWork =
        (long) (effort.work() * (device.isComplete() ? COMPLETE_WIDE_SHARE : WIDE_SHARE));
    if (best.moves.length > enough && wideWork >= 2 * perWidth) {
      int width = width(wideWork, perWidth);
      for (int i = 0; i < wideWork / (width * perWidth); i++) {
        for (Trial trial : attempts(List.of(centre), width, -1 - i)) {
          best = Collections.min(List.of(best, trial), order);
        }
      }
    }
    return new WindowRefiner(task, device, costs, effort.withWork(effort.work() - spent))
        .improve(best.moves, enough);
  }

  private int width(long work, long workPerWidth) {
    return (int) Math.max(1, Math.min(ParityBeam.widest(task), work / workPerWidth));
  }

  /** Returns the attempts that succeed, the best first. */
  private List<Trial> attempts(List<BeamWeights> tried, int width, int firstIndex) {
    List<Trial> trials =
        IntStream.range(0, tried.size())
            .parallel()
            .mapToObj(i -> attempt(tried.get(i), width, firstIndex + i, STUCK_MAP_SHARE))
            .flatMap(Optional::stream)
            .sorted(order)
            .toList();
    spent += trials.stream().mapToLong(Trial::work).sum();
    return trials;
  }

  /** Runs one beam, and leaves the map to {@link LinearSearch} if the beam gets stuck on it. */
  private Optional<Trial> attempt(BeamWeights weights, int width, int index, double mapShare) {
    Effort own = effort.fork(index);
    ParityBeam.Outcome outcome =
        new ParityBeam(costs, weights, width, own.seed(), own.progress()).solve(task, limit);
    long mapWork = outcome.solved() ? 0 : (long) (outcome.work() * mapShare);
    return outcome
        .moves()
        .map(moves -> outcome.solved() ? moves : task.finish(moves, device, own.withWork(mapWork)))
        .map(
            moves ->
                new Trial(
                    moves,
                    Moves.price(moves, device, effort.model()),
                    weights,
                    outcome.work() / width,
                    outcome.work() + mapWork));
  }
}
