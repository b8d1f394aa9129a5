package org.tercet.routing.swap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.math.Permutations;
import org.tercet.routing.Device;
import org.tercet.routing.graph.Weights;
import org.tercet.routing.search.Effort;
import org.tercet.routing.swap.EmbeddingOrder.Tie;
import org.tercet.routing.swap.EmbeddingOrder.Turn;

/**
 * Looks for places at which all the wires that share a gate are neighbours: a subgraph
 * monomorphism, by backtracking with restarts (Gomes, Selman and Kautz, 1998).
 *
 * <p>A place is tried only if enough free places can be reached from it, and the cycle that the
 * wire is on can still close. Places with few free neighbours come first (Warnsdorff's rule). On a
 * device with error rates cheap places do, and the search goes on by branch and bound. It is exact
 * if it ends within its work.
 */
final class Embeddings {
  private static final int WORK_PER_LOOK = 4;
  private static final int WORK_PER_CANDIDATE = 100;

  /** The first round may try this many places for each wire, and each later round more. */
  private static final int FIRST_ROUND = 4;

  private static final double ROUND_GROWTH = 1.03;

  /** Past this many rounds, the growth is fast, so that a small search comes to its end. */
  private static final int SHORT_ROUNDS = 200;

  private static final int FREE = -1;

  /** What a wire costs at a place, apart from its two-wire gates. */
  interface Rent {
    double of(int wire, int place);
  }

  private record Option(int place, double price, double key) {}

  private final Interactions graph;
  private final Device device;
  private final Rent rent;
  private final double lightest;
  private final int[][] neighbors;
  private final SplittableRandom random;
  private final int[] place;
  private final int[] holder;
  private final int[] queue;
  private final int[] steps;
  private final int[] seenIn;
  private int floods;
  private long workLeft;
  private int @Nullable [] best;
  private double least = Double.POSITIVE_INFINITY;

  private Embeddings(Interactions graph, Device device, Rent rent, Effort effort) {
    this.graph = graph;
    this.device = device;
    this.rent = rent;
    lightest = Weights.lightest(device);
    int size = device.size();
    neighbors = IntStream.range(0, size).mapToObj(device::neighbors).toArray(int[][]::new);
    random = new SplittableRandom(effort.seed());
    workLeft = effort.work();
    place = new int[size];
    holder = new int[size];
    queue = new int[size];
    steps = new int[size];
    seenIn = new int[size];
  }

  /**
   * Returns the cheapest permutation that it finds, as a place for each wire.
   *
   * @param wires those whose place matters, which include all with a partner
   */
  static Optional<int[]> find(
      Interactions graph, int[] wires, Device device, Rent rent, Effort effort) {
    if (wires.length == 0 || WORK_PER_LOOK * device.edgeCount() > effort.work()) {
      return Optional.empty();
    }
    Embeddings search = new Embeddings(graph, device, rent, effort);
    if (search.degreesFit() && (isBipartite(graph.partners()) || !isBipartite(search.neighbors))) {
      search.run(wires);
    }
    return Optional.ofNullable(search.best);
  }

  private boolean degreesFit() {
    int[] needed = Arrays.stream(graph.partners()).mapToInt(own -> own.length).sorted().toArray();
    int[] given = Arrays.stream(neighbors).mapToInt(own -> own.length).sorted().toArray();
    return IntStream.range(0, needed.length).allMatch(i -> needed[i] <= given[i]);
  }

  private static boolean isBipartite(int[][] around) {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    for (int wire = 0; wire < around.length; wire++) {
      for (int other : around[wire]) {
        Graphs.addEdgeWithVertices(graph, wire, other);
      }
    }
    return GraphTests.isBipartite(graph);
  }

  private void run(int[] wires) {
    List<List<Turn>> orders =
        List.of(EmbeddingOrder.of(graph, wires, false), EmbeddingOrder.of(graph, wires, true));
    double tries = FIRST_ROUND * wires.length;
    for (int round = 0; workLeft > 0; round++) {
      // Cheap places can lead into a corner, so a tight fit needs rounds that ignore the price.
      boolean byPrice = device.hasErrors() && (best != null || round % 4 >= 2);
      if (descend(
          orders.get(round % 2), (long) tries, byPrice, round == 0 ? 0 : random.nextDouble(3))) {
        return;
      }
      tries *= round < SHORT_ROUNDS ? ROUND_GROWTH : 2;
    }
  }

  /** Returns whether nothing is left to look for. */
  private boolean descend(List<Turn> order, long tries, boolean byPrice, double noise) {
    Arrays.fill(place, FREE);
    Arrays.fill(holder, FREE);
    double[] floor = floors(order);
    double[] paid = new double[order.size() + 1];
    Deque<Iterator<Option>> open = new ArrayDeque<>();
    open.push(options(order.get(0).wire(), byPrice, noise));
    for (long tried = 0; !open.isEmpty() && tried < tries && workLeft > 0; ) {
      int depth = open.size() - 1;
      Turn turn = order.get(depth);
      if (place[turn.wire()] != FREE) {
        holder[place[turn.wire()]] = FREE;
        place[turn.wire()] = FREE;
      }
      if (!open.element().hasNext()) {
        open.pop();
        continue;
      }
      Option option = open.element().next();
      paid[depth + 1] = paid[depth] + option.price;
      if (paid[depth + 1] + floor[depth + 1] < least && hasRoom(turn, option.place)) {
        tried++;
        place[turn.wire()] = option.place;
        holder[option.place] = turn.wire();
        if (depth + 1 < order.size()) {
          open.push(options(order.get(depth + 1).wire(), byPrice, noise));
        } else {
          least = paid[depth + 1];
          best = completed();
          if (!device.hasErrors()) {
            return true;
          }
        }
      }
    }
    return open.isEmpty();
  }

  /** Returns, for each turn, the least that it and the later ones can cost. */
  private double[] floors(List<Turn> order) {
    workLeft -= (long) WORK_PER_LOOK * (holder.length + 4 * order.size());
    double[] floor = new double[order.size() + 1];
    BitSet later = new BitSet();
    for (int depth = order.size() - 1; depth >= 0; depth--) {
      int wire = order.get(depth).wire();
      floor[depth] = floor[depth + 1];
      for (int i = 0; i < graph.partners()[wire].length; i++) {
        floor[depth] +=
            later.get(graph.partners()[wire][i]) ? 0 : lightest * graph.weights()[wire][i];
      }
      later.set(wire);
    }
    return floor;
  }

  private Iterator<Option> options(int wire, boolean byPrice, double noise) {
    int[] partners = graph.partners()[wire];
    int[] candidates = null;
    for (int partner : partners) {
      candidates = place[partner] == FREE ? candidates : neighbors[place[partner]];
    }
    List<Option> options = new ArrayList<>();
    for (int at : candidates == null ? Permutations.identity(holder.length) : candidates) {
      workLeft -= WORK_PER_LOOK;
      if (holder[at] == FREE) {
        workLeft -=
            WORK_PER_CANDIDATE + WORK_PER_LOOK * (neighbors[at].length + 4L * partners.length);
        int exits = 0;
        for (int next : neighbors[at]) {
          exits += holder[next] == FREE ? 1 : 0;
        }
        double price = price(wire, at, exits);
        if (price < least) {
          // A part's first wire has no edge to go by yet.
          double spread = candidates == null ? 4 * noise : noise;
          double chance = spread * random.nextDouble();
          double key = byPrice ? price * (1 + chance) + 1e-9 * chance : exits + chance;
          options.add(new Option(at, price, key));
        }
      }
    }
    options.sort(Comparator.comparingDouble(Option::key));
    return options.iterator();
  }

  /** Returns what a wire adds at a place, which is infinite if its partners cannot be around it. */
  private double price(int wire, int at, int exits) {
    double price = rent.of(wire, at);
    int waiting = 0;
    for (int i = 0; i < graph.partners()[wire].length; i++) {
      int other = place[graph.partners()[wire][i]];
      if (other == FREE ? ++waiting > exits : !device.areAdjacent(at, other)) {
        return Double.POSITIVE_INFINITY;
      } else if (other != FREE) {
        price += graph.weights()[wire][i] * Weights.of(device, at, other);
      }
    }
    return price;
  }

  /** Floods the free places from one, until it has seen room for the dependants and the tie. */
  private boolean hasRoom(Turn turn, int at) {
    Tie tie = turn.tie();
    boolean tied = tie == null;
    seenIn[at] = ++floods;
    steps[at] = 0;
    queue[0] = at;
    int tail = 1;
    for (int head = 0; head < tail && !(tied && tail > turn.dependants()); head++) {
      int from = queue[head];
      if (tie != null && !tied && steps[from] >= tie.steps()) {
        return false;
      }
      workLeft -= WORK_PER_LOOK * (1L + neighbors[from].length);
      for (int next : neighbors[from]) {
        if (holder[next] != FREE) {
          tied |= tie != null && head > 0 && holder[next] == tie.wire();
        } else if (seenIn[next] != floods) {
          seenIn[next] = floods;
          steps[next] = steps[from] + 1;
          queue[tail++] = next;
        }
      }
    }
    return tied && tail > turn.dependants();
  }

  /** Returns the places so far, with the other wires on the free ones in order. */
  private int[] completed() {
    workLeft -= (long) WORK_PER_LOOK * place.length;
    PrimitiveIterator.OfInt free =
        IntStream.range(0, holder.length).filter(at -> holder[at] == FREE).iterator();
    return Arrays.stream(place).map(at -> at == FREE ? free.nextInt() : at).toArray();
  }
}
