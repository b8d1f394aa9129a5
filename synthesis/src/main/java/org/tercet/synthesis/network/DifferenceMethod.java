package org.tercet.synthesis.network;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.routing.linear.Network;
import org.tercet.routing.search.Effort;

/**
 * Makes two-wire parities on an all-to-all device, of any size, as a network in which every wire
 * holds its own value or a difference. It anneals the order of the vertices for {@link
 * DifferencePlanner}, and never takes more than two CX an edge. For depth, it also tries a plain
 * edge colouring.
 */
final class DifferenceMethod implements Method {

  /** Independent runs: a fixed number, so that cores do not matter. */
  private static final int CHAINS = 2;

  private static final int WORK_PER_STEP = 6;

  /** Bounds the tries on a small graph, which has few orders worth seeing. */
  private static final long ORDERS_PER_SQUARED_VERTEX = 60;

  /** The first and last temperature, in CX. */
  private static final double HOT = 0.5;

  private static final double COLD = 0.1;

  /** So many of the best orders are compared for depth, where the work allows. */
  private static final int TIES = 100;

  private static final int TRIES_PER_TIE = 500;

  private final Method others;

  /** Takes the method for the terms that are no edges, which must be the smaller part. */
  DifferenceMethod(Method others) {
    this.others = others;
  }

  @Override
  public Optional<Network> synthesize(Request request) {
    if (!request.device().isComplete()) {
      return Optional.empty();
    }
    PairGraph graph = PairGraph.of(request.terms().keySet(), request.device().size());
    if (2 * graph.parities().size() <= request.terms().size()) {
      return Optional.empty();
    }

    return request.startingWith(moves(graph, request), graph.parities()::contains, others);
  }

  private static int[] moves(PairGraph graph, Request request) {
    Effort effort = request.effort();
    int[][] neighbors = graph.neighbors();
    int[] start = mostAttachedFirst(neighbors);
    Stream<int[]> annealed =
        IntStream.range(0, CHAINS)
            .parallel()
            .boxed()
            .flatMap(i -> anneal(neighbors, start, effort.fork(i).times(1.0 / CHAINS)));
    return Stream.concat(Stream.of(new DifferenceWriter(neighbors).finish()), annealed)
        .map(graph::toWires)
        .map(moves -> Map.entry(moves, Moves.price(moves, request.device(), effort.model())))
        .min(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElseThrow();
  }

  /** Maximum cardinality search (Tarjan and Yannakakis, 1984), which keeps cliques together. */
  private static int[] mostAttachedFirst(int[][] neighbors) {
    int size = neighbors.length;
    int[] priority = Arrays.stream(neighbors).mapToInt(around -> around.length).toArray();
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      order[i] = Ints.indexOf(priority, Ints.max(priority));
      priority[order[i]] = Integer.MIN_VALUE;
      for (int next : neighbors[order[i]]) {
        priority[next] += size;
      }
    }
    return order;
  }

  /** Returns the networks of the orders that tie for the fewest CX. */
  private static Stream<int[]> anneal(int[][] neighbors, int[] start, Effort effort) {
    SplittableRandom random = new SplittableRandom(effort.seed());
    DifferencePlanner planner = new DifferencePlanner(neighbors);
    int size = start.length;
    int[] order = start.clone();
    Deque<int[]> best = new ArrayDeque<>(List.of(start));
    int savings = planner.savings(order);
    int most = savings;
    long workPerOrder = WORK_PER_STEP * planner.work();
    long tries = Math.min(effort.work() / workPerOrder, ORDERS_PER_SQUARED_VERTEX * size * size);
    for (long i = 0; i < tries; i++) {
      int from = random.nextInt(size);
      int[] around = neighbors[order[from]];
      int to =
          random.nextInt(4) == 0
              ? random.nextInt(size)
              : Ints.indexOf(order, around[random.nextInt(around.length)]);
      shift(order, from, to);
      int tried = planner.savings(order);
      double temperature = HOT + (COLD - HOT) * i / tries;
      if (tried < savings + temperature * StrictMath.log(random.nextDouble())) {
        shift(order, to, from);
        continue;
      }
      savings = tried;
      if (savings > most) {
        most = savings;
        best.clear();
      }
      if (savings == most && (best.isEmpty() || i % size == 0)) {
        best.add(order.clone());
        if (best.size() > Math.min(TIES, 1 + tries / TRIES_PER_TIE)) {
          best.remove();
        }
      }
    }
    effort.progress().accept(tries * workPerOrder);
    return best.stream().map(planner::moves);
  }

  private static void shift(int[] order, int from, int to) {
    int vertex = order[from];
    if (from < to) {
      System.arraycopy(order, from + 1, order, from, to - from);
    } else {
      System.arraycopy(order, to, order, to + 1, from - to);
    }
    order[to] = vertex;
  }
}
