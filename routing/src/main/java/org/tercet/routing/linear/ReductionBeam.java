package org.tercet.routing.linear;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tercet.routing.search.Effort;

/**
 * One beam search over single CX, for at most 64 wires.
 *
 * <p>It first frees wires one at a time, as RowCol does, but from either side, and with the two
 * columns of a pivot cleared together. The last wires descend with no pivot, under the logarithmic
 * cost of Goubault de Brugière et al. ("Gaussian elimination versus greedy methods for the
 * synthesis of linear reversible circuits", 2021). Either part can get stuck and find nothing.
 */
final class ReductionBeam {
  /** The states that one task expands. */
  private static final int BATCH = 24;

  /** The descent gives up after this many steps without a better score. */
  private static final int PATIENCE = 16;

  /** Moves that score this much worse than the best cleared pivot are dropped. */
  private static final int MARGIN = 3;

  /** A beam that has spent its work goes on this many times narrower. */
  private static final int LATE_NARROWING = 16;

  /** A score that falls by less than this has only broken a tie another way. */
  private static final double JITTER = 0.01;

  /** Where a descent ended: at reduced states, or else at its best scores. */
  private record Descent(List<PartialMap> states, boolean reduced) {}

  private final WireMasks device;
  private final BeamSettings settings;
  private final Scorer.Weights weights;
  private final Effort effort;
  private final int fullWidth;

  /** Hashes of states that were taken. It may forget some, which only costs room in the beam. */
  private final long[] taken;

  private long spent;

  ReductionBeam(WireMasks device, BeamSettings settings, int width, Effort effort) {
    this.device = device;
    this.settings = settings;
    this.weights = new Scorer.Weights(settings, device.size);
    this.effort = effort;
    this.fullWidth = width;
    this.taken = new long[Integer.highestOneBit(width + 8) * 32];
  }

  long spent() {
    return spent;
  }

  /** Returns reduced states of at most so many gates, if it finds any. */
  List<PartialMap> reduce(PartialMap start, int mostGates) {
    List<PartialMap> states = List.of(start);
    if (settings.descendsFirst()) {
      Descent descent = descend(states, mostGates, 1);
      if (descent.reduced) {
        return descent.states;
      }
      states = descent.states;
    }
    for (int left = device.size; left > settings.descentWires() && !states.isEmpty(); left--) {
      states = freeOneWire(states, left);
    }
    Descent descent = descend(states, mostGates, 0);
    return descent.reduced ? descent.states : List.of();
  }

  /** Narrows as the work runs out, so that the search still ends with an answer. */
  private int width() {
    return spent <= effort.work() ? fullWidth : 1 + fullWidth / LATE_NARROWING;
  }

  private List<PartialMap> freeOneWire(List<PartialMap> starts, int wires) {
    Arrays.fill(taken, 0);
    List<Move> moves = expand(starts, start -> start, Scorer::choosePivots);
    List<Move> finished = new ArrayList<>();
    for (int step = 0; !moves.isEmpty() && step < 4 * wires + PATIENCE; step++) {
      int width = width();
      double cutoff =
          finished.isEmpty()
              ? Double.MAX_VALUE
              : finished.size() < width
                  ? finished.get(0).score() + MARGIN
                  : finished.get(width - 1).score() + 1;
      List<Move> open = new ArrayList<>();
      int before = finished.size();
      for (Move move : Move.ranked(moves)) {
        if (move.score() > cutoff || open.size() == width) {
          break;
        }
        if (take(move.finishes() ? move.hash() + 1 : move.hash())) {
          (move.finishes() ? finished : open).add(move);
        }
      }
      if (finished.size() > before) {
        finished =
            new ArrayList<>(Move.ranked(finished).subList(0, Math.min(width, finished.size())));
      }
      moves = expand(open, Move::make, Scorer::advancePivot);
    }
    return finished.stream().map(move -> move.make().retired()).toList();
  }

  /**
   * Compares only states with equally many gates, so each start joins when its count is up. It
   * stalls once the score stops falling by more than {@code leastGain} a gate.
   */
  private Descent descend(List<PartialMap> starts, int mostGates, int leastGain) {
    Arrays.fill(taken, 0);
    Scorer judge = new Scorer(device, weights, 0);
    List<Move> open = List.of();
    List<Move> lowest = List.of();
    float record = Float.MAX_VALUE;
    int gates = starts.stream().mapToInt(start -> start.gates).min().orElse(Integer.MAX_VALUE);
    for (int stalled = 0; gates <= mostGates && stalled < PATIENCE; gates++, stalled++) {
      int level = gates;
      List<PartialMap> joining = starts.stream().filter(start -> start.gates == level).toList();
      List<PartialMap> reduced =
          Stream.concat(
                  open.stream().filter(Move::finishes).map(Move::make),
                  joining.stream().filter(judge::isReduced))
              .limit(BATCH)
              .toList();
      if (!reduced.isEmpty()) {
        return new Descent(reduced, true);
      }
      List<Move> moves = expand(open, Move::make, Scorer::descend);
      moves.addAll(expand(joining, start -> start, Scorer::descend));
      open = new ArrayList<>();
      for (Move move : Move.ranked(moves)) {
        if (open.size() < width() && take(move.hash())) {
          open.add(move);
        }
      }
      if (!open.isEmpty()) {
        Move best = open.get(0);
        float score =
            best.score() - (float) settings.layerWeight() * best.from().load + leastGain * gates;
        if (score < record - JITTER) {
          record = score;
          lowest = open;
          stalled = 0;
        }
      }
    }
    return new Descent(lowest.isEmpty() ? starts : lowest.stream().map(Move::make).toList(), false);
  }

  private boolean take(long hash) {
    int slot = (int) hash & taken.length - 1;
    boolean fresh = taken[slot] != ~hash;
    taken[slot] = ~hash;
    return fresh;
  }

  private <T> List<Move> expand(
      List<T> items, Function<T, PartialMap> state, BiConsumer<Scorer, PartialMap> expansion) {
    Function<List<T>, Scorer> task =
        batch -> {
          Scorer scorer = new Scorer(device, weights, effort.seed());
          batch.forEach(item -> expansion.accept(scorer, state.apply(item)));
          return scorer;
        };
    List<Scorer> scorers =
        items.size() <= BATCH
            ? List.of(task.apply(items))
            : Lists.partition(items, BATCH).parallelStream().map(task).toList();
    List<Move> moves = new ArrayList<>();
    long work = 0;
    for (Scorer scorer : scorers) {
      moves.addAll(scorer.moves());
      work += scorer.work();
    }
    spent += work;
    effort.progress().accept(work);
    return moves;
  }
}
