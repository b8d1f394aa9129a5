package org.tercet.routing.swap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * A beam search for swaps and bridges, with the lookahead of SABRE (Li, Ding and Xie, 2019).
 *
 * <p>Each step takes a ready gate, brings its wires together along a shortest path or bridges it,
 * runs it, and may exchange its wires for one more CX. So every step makes progress, and the search
 * cannot loop. States are ranked by their CX so far plus the distances of the coming gates, which
 * fade with each layer. Where edges have error rates, each CX counts by its edge. A step costs the
 * beam's width times the number of wires and gates in view.
 */
final class SwapSearch {
  /** How many of the nearest ready gates a state may go on with. */
  private static final int CHOICES = 4;

  /** Further apart than this, only the best next swap is followed. */
  private static final int EXHAUSTIVE_DISTANCE = 3;

  /** Layers that pull less than this share of the next one are out of view. */
  private static final double FAINTEST = 0.04;

  /**
   * The settings of one search.
   *
   * @param pull the CX that one step of distance in the next gate is expected to cost
   * @param fade the share of that which is left a layer later
   */
  record Tuning(int width, double pull, double fade) {}

  private record Move(RouteState from, RouteStep lastStep, double score, long hash, int order) {}

  private static final Comparator<Move> BEST_FIRST =
      Comparator.comparingDouble(Move::score).thenComparingInt(Move::order);

  private final Dependencies gates;
  private final DistanceTable table;
  private final short[][] distance;
  private final float[][] remoteness;
  private final int[][] neighbors;
  private final int width;
  private final double[] pullByLayer;
  private final boolean freeLayout;
  private final PriorityQueue<Move> moves = new PriorityQueue<>(BEST_FIRST.reversed());
  private final int[] swaps;
  private int offered;
  private int layerNow;
  private int horizon;

  SwapSearch(Dependencies gates, DistanceTable table, Tuning tuning, boolean freeLayout) {
    this.gates = gates;
    this.table = table;
    this.distance = table.distance();
    this.remoteness = table.remoteness();
    this.neighbors = table.neighbors();
    this.width = tuning.width;
    this.freeLayout = freeLayout;
    pullByLayer =
        DoubleStream.iterate(1, share -> share > FAINTEST, share -> share * tuning.fade)
            .map(share -> share * tuning.pull)
            .toArray();
    swaps = new int[2 * table.size()];
  }

  /** Returns the work of one search for each unit of its width. */
  static long workPerWidth(Dependencies gates, DistanceTable table) {
    return gates.size() * (2_500L + 25L * table.size());
  }

  /** Returns the last beam, or nothing if the added CX pass the ceiling on the way. */
  List<RouteState> run(int[] start, long ceiling) {
    List<RouteState> beam = List.of(new RouteState(start, freeLayout));
    for (int step = 0; step < gates.size(); step++) {
      layerNow = gates.layer[step];
      while (horizon < gates.size() && pull(gates.layer[horizon]) > 0) {
        horizon++;
      }
      offered = 0;
      for (RouteState state : beam) {
        double score = state.extraCx + (beam.size() == 1 ? 0 : outlook(state));
        for (int gate : nearestReady(state)) {
          approach(state, gate, score, 0);
        }
      }
      beam = survivors();
      if (beam.get(0).extraCx > ceiling) {
        return List.of();
      }
    }
    return beam;
  }

  private double pull(int layer) {
    int ahead = Math.max(0, layer - layerNow);
    return ahead < pullByLayer.length ? pullByLayer[ahead] : 0;
  }

  /** With a fixed layout each wire must end where it began, which is like one last gate. */
  private double homePull() {
    return freeLayout ? 0 : pull(gates.layer[gates.size() - 1] + 1) / 2;
  }

  private int apart(RouteState state, int gate) {
    return distance[state.place[gates.control[gate]]][state.place[gates.target[gate]]];
  }

  private double strain(RouteState state, int gate) {
    return pull(gates.layer[gate])
        * (remoteness[state.place[gates.control[gate]]][state.place[gates.target[gate]]] - 1);
  }

  private double outlook(RouteState state) {
    double sum = 0;
    for (int gate = state.first; gate < horizon; gate++) {
      sum += state.isDone(gate) ? 0 : strain(state, gate);
    }
    double home = homePull();
    for (int wire = 0; home > 0 && wire < distance.length; wire++) {
      sum += home * remoteness[wire][state.place[wire]];
    }
    return sum;
  }

  /** Returns what exchanging two places does to the {@link #outlook}. */
  private double change(RouteState state, int a, int b) {
    return changeOfOne(state, a, b) + changeOfOne(state, b, a);
  }

  private double changeOfOne(RouteState state, int from, int to) {
    int wire = state.holder[from];
    int[] own = gates.gatesOn[wire];
    double sum = homePull() * (remoteness[to][wire] - remoteness[from][wire]);
    for (int i = state.head[wire]; i < own.length && own[i] < horizon; i++) {
      int other = state.place[gates.control[own[i]] + gates.target[own[i]] - wire];
      if (other != to && !state.isDone(own[i])) {
        sum += pull(gates.layer[own[i]]) * (remoteness[to][other] - remoteness[from][other]);
      }
    }
    return sum;
  }

  private int[] nearestReady(RouteState state) {
    long[] best = new long[CHOICES + 1];
    int found = 0;
    int end =
        Math.min(Math.min(gates.size(), state.limit()), state.first + 64 + 2 * distance.length);
    for (int gate = state.first; gate < end && gates.fence[gate] <= state.first; gate++) {
      if (!state.isDone(gate)
          && isFront(state, gate, gates.control[gate])
          && isFront(state, gate, gates.target[gate])) {
        long key = (long) apart(state, gate) << 32 | gate;
        int slot = found;
        for (; slot > 0 && best[slot - 1] > key; slot--) {
          best[slot] = best[slot - 1];
        }
        best[slot] = key;
        found = Math.min(found + 1, CHOICES);
      }
    }
    int[] ready = new int[found];
    Arrays.setAll(ready, i -> (int) best[i]);
    return ready;
  }

  private boolean isFront(RouteState state, int gate, int wire) {
    return gates.run(gate, wire) == gates.run(gates.gatesOn[wire][state.head[wire]], wire);
  }

  private void approach(RouteState state, int gate, double score, int swapped) {
    int a = state.place[gates.control[gate]];
    int b = state.place[gates.target[gate]];
    int apart = distance[a][b];
    double price = table.price(a, b);
    double relief = gate < horizon ? strain(state, gate) : 0;
    if (Double.isFinite(price)) {
      double done = score + (price - 1) - relief;
      offer(state, gate, done, swapped, false);
      offer(state, gate, done + price + change(state, a, b), swapped, true);
    } else if (apart == 2) {
      double bridge = table.bridgePrice(a, table.middle(a, b), b);
      offer(state, gate, score + (bridge - 1) - relief, swapped, false);
    }
    if (apart == 1) {
      return;
    }
    double least = Double.POSITIVE_INFINITY;
    int bestFrom = -1;
    int bestTo = -1;
    for (int end = 0; end < 2; end++) {
      int from = end == 0 ? a : b;
      for (int to : neighbors[from]) {
        if (to != a + b - from && distance[to][a + b - from] < apart) {
          double next =
              score + state.swapCost(from, to) * table.price(from, to) + change(state, from, to);
          if (apart <= EXHAUSTIVE_DISTANCE) {
            approachAfter(state, gate, next, swapped, from, to);
          } else if (next < least) {
            least = next;
            bestFrom = from;
            bestTo = to;
          }
        }
      }
    }
    if (bestFrom >= 0) {
      approachAfter(state, gate, least, swapped, bestFrom, bestTo);
    }
  }

  private void approachAfter(
      RouteState state, int gate, double score, int swapped, int from, int to) {
    double extraCx = state.extraCx;
    int partnerOfFrom = state.partner[from];
    int partnerOfTo = state.partner[to];
    swaps[swapped] = from;
    swaps[swapped + 1] = to;
    state.swap(from, to, table);
    approach(state, gate, score, swapped + 2);
    state.exchange(from, to);
    state.extraCx = extraCx;
    state.partner[from] = partnerOfFrom;
    state.partner[to] = partnerOfTo;
  }

  private void offer(RouteState state, int gate, double score, int swapped, boolean swapsAfter) {
    // The queue holds more than the beam, since several orders of gates lead to one state.
    if (moves.size() == (width == 1 ? 1 : 3 * width)) {
      if (score >= moves.element().score) {
        return;
      }
      moves.remove();
    }
    long hash = state.hash ^ RouteState.gateKey(gate);
    if (swapsAfter) {
      hash ^= state.exchangeKey(state.place[gates.control[gate]], state.place[gates.target[gate]]);
    }
    moves.add(
        new Move(
            state,
            new RouteStep(state.lastStep, Arrays.copyOf(swaps, swapped), gate, swapsAfter),
            score,
            hash,
            offered++));
  }

  private List<RouteState> survivors() {
    List<Move> ranked = new ArrayList<>(moves);
    moves.clear();
    ranked.sort(BEST_FIRST);
    Set<Long> seen = new HashSet<>();
    List<RouteState> beam = new ArrayList<>();
    for (Move move : ranked) {
      if (beam.size() < width && seen.add(move.hash)) {
        beam.add(follow(ranked.size() == 1 ? move.from : new RouteState(move.from), move.lastStep));
      }
    }
    return beam;
  }

  private RouteState follow(RouteState state, RouteStep step) {
    for (int i = 0; i < step.swaps().length; i += 2) {
      state.swap(step.swaps()[i], step.swaps()[i + 1], table);
    }
    int a = state.place[gates.control[step.gate()]];
    int b = state.place[gates.target[step.gate()]];
    state.partner[a] = b;
    state.partner[b] = a;
    double price = table.price(a, b);
    if (Double.isInfinite(price)) {
      int middle = table.middle(a, b);
      price = table.bridgePrice(a, middle, b);
      state.partner[middle] = RouteState.NOBODY;
    } else if (step.swapsAfter()) {
      state.swap(a, b, table);
    }
    state.extraCx += price - 1;
    state.finish(step.gate(), gates);
    state.lastStep = step;
    return state;
  }
}
