package org.tercet.routing;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.InputException;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.syntax.Words;

/**
 * A graph that says which wires can share a two-qutrit gate, in either direction. It may have wires
 * without an edge and parts that are cut off; a circuit is compiled on one connected part. A {@link
 * Calibration} gives it error rates. Immutable, and safe to share between threads.
 */
public final class Device {
  /** Distances are kept for about this many pairs of wires. */
  private static final int CACHED_DISTANCES = 1 << 24;

  /**
   * A search with maps may visit one wire for this many of the device, and then arrays take over.
   */
  private static final int WIRES_PER_NEAR_VISIT = 32;

  private final String name;
  private final int size;
  private final List<String> warnings;

  /** Sorted neighbours, or null where every pair is coupled. */
  private final int @Nullable [][] neighbors;

  private final AtomicReferenceArray<@Nullable Distances> distances;

  private final Rates rates;

  /** This device without its rates, or null if it has none. */
  private final @Nullable Device plain;

  private record Distances(int from, int[] to) {}

  private Device(String name, int size, int @Nullable [][] neighbors, List<String> warnings) {
    this.name = name;
    this.warnings = List.copyOf(warnings);
    this.size = size;
    this.neighbors = neighbors;
    this.distances =
        new AtomicReferenceArray<>(neighbors == null ? 0 : Math.min(size, CACHED_DISTANCES / size));
    this.rates = Rates.NONE;
    this.plain = null;
  }

  private Device(Device plain, Rates rates, List<String> warnings) {
    this.name = plain.name;
    this.warnings = List.copyOf(warnings);
    this.size = plain.size;
    this.neighbors = plain.neighbors;
    this.distances = plain.distances;
    this.rates = rates;
    this.plain = plain;
  }

  Device with(Rates given, List<String> doubts) {
    Device bare = withoutErrors();
    return new Device(bare, given, Stream.concat(bare.warnings.stream(), doubts.stream()).toList());
  }

  /**
   * Returns {@code line:N}, {@code ring:N}, {@code star:N}, {@code full:N}, {@code grid:RxC},
   * {@code heavyhex:RxC}, or the device in a file with one edge {@code a b} a line.
   */
  public static Device parse(String spec) {
    return Topologies.parse(spec);
  }

  /** Returns the device on which every pair of wires is coupled. */
  public static Device full(int size) {
    checkSize("full:" + size, size);
    return new Device("full:" + size, size, null, List.of());
  }

  /** Returns the device of a graph whose vertices are wire numbers, which may have gaps. */
  public static <E> Device of(Graph<Integer, E> graph) {
    List<int[]> edges =
        graph.edgeSet().stream()
            .map(edge -> new int[] {graph.getEdgeSource(edge), graph.getEdgeTarget(edge)})
            .toList();
    IntSummaryStatistics wires =
        graph.vertexSet().stream().mapToInt(wire -> wire).summaryStatistics();
    if (wires.getMin() < 0) {
      throw new InputException("a device's wires count from 0, but got " + wires.getMin());
    }
    checkSize("graph", Math.max(0, wires.getMax() + 1L));
    return of("graph", wires.getMax() + 1, edges);
  }

  /** Returns the device with these pairs of wires. A repeated pair counts once. */
  public static Device of(String name, int size, List<int[]> edges) {
    return of(name, size, edges, List.of());
  }

  static Device of(String name, int size, List<int[]> edges, List<String> warnings) {
    checkSize(name, size);
    int[] degree = new int[size];
    for (int[] edge : edges) {
      if (edge.length != 2
          || edge[0] == edge[1]
          || Math.min(edge[0], edge[1]) < 0
          || Math.max(edge[0], edge[1]) >= size) {
        throw new InputException(
            "device "
                + name
                + ": an edge joins two different wires from 0 to "
                + (size - 1)
                + ", but got "
                + Arrays.toString(edge));
      }
      degree[edge[0]]++;
      degree[edge[1]]++;
    }
    int[][] neighbors = new int[size][];
    Arrays.setAll(neighbors, wire -> new int[degree[wire]]);
    for (int[] edge : edges) {
      neighbors[edge[0]][--degree[edge[0]]] = edge[1];
      neighbors[edge[1]][--degree[edge[1]]] = edge[0];
    }
    Arrays.setAll(neighbors, wire -> Arrays.stream(neighbors[wire]).sorted().distinct().toArray());
    boolean complete = Arrays.stream(neighbors).allMatch(around -> around.length == size - 1);
    return new Device(name, size, complete ? null : neighbors, warnings);
  }

  static void checkSize(String name, long size) {
    if (size < 1 || size > Limits.WIRES) {
      throw new InputException(
          "device "
              + name
              + " has "
              + Words.count(size, "wire")
              + ", but a device has from 1 to "
              + Words.grouped(Limits.WIRES));
    }
  }

  /** Returns what was left out or doubtful in the device's file. A compilation repeats these. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns whether the device has any error rates. */
  public boolean hasErrors() {
    return plain != null;
  }

  /** Returns whether the edges have error rates. Then all of them do. */
  public boolean hasEdgeErrors() {
    return rates.edges().length > 0;
  }

  /** Returns the same wires and edges without error rates. */
  public Device withoutErrors() {
    return plain == null ? this : plain;
  }

  /** Returns the error of one two-wire gate on an edge, or 0 if edges have no rates. */
  public double error(int a, int b) {
    int index = neighbors != null ? Arrays.binarySearch(neighbors[a], b) : b > a ? b - 1 : b;
    checkArgument(a != b && index >= 0, "wires %s and %s have no edge", a, b);
    return hasEdgeErrors() ? rates.edges()[a][index] : 0;
  }

  /** Returns the error of one pulse on a wire, or 0 if it has no such rate. */
  public double pulseError(int wire) {
    return hasErrors() ? rates.pulses()[wire] : 0;
  }

  /** Returns the error of one measurement of a wire, or 0 if it has no such rate. */
  public double readoutError(int wire) {
    return hasErrors() ? rates.readouts()[wire] : 0;
  }

  /** Returns the number of coupled pairs. */
  public long edgeCount() {
    return neighbors == null
        ? size * (size - 1L) / 2
        : Arrays.stream(neighbors).mapToLong(around -> around.length).sum() / 2;
  }

  /** Returns the number of wires, which is one more than the highest wire number. */
  public int size() {
    return size;
  }

  /** Returns whether every pair of wires is coupled. */
  public boolean isComplete() {
    return neighbors == null;
  }

  /** Returns whether two wires can share a gate. */
  public boolean areAdjacent(int a, int b) {
    return neighbors == null ? a != b : Arrays.binarySearch(neighbors[a], b) >= 0;
  }

  /** Returns the wires that are coupled to one, in order. */
  public int[] neighbors(int wire) {
    return neighbors == null
        ? IntStream.range(0, size).filter(other -> other != wire).toArray()
        : neighbors[wire].clone();
  }

  /** Returns the number of edges on a shortest path, or -1 if there is no path. */
  public int distance(int from, int to) {
    if (neighbors == null) {
      return from == to ? 0 : 1;
    }
    int slot = from % distances.length();
    Distances known = distances.get(slot);
    if (known == null || known.from != from) {
      known = new Distances(from, breadthFirst(neighbors, from));
      distances.set(slot, known);
    }
    return known.to[to];
  }

  private static int[] breadthFirst(int[][] neighbors, int from) {
    int[] distance = new int[neighbors.length];
    Arrays.fill(distance, -1);
    distance[from] = 0;
    int[] queue = new int[neighbors.length];
    queue[0] = from;
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int next : neighbors[queue[head]]) {
        if (distance[next] < 0) {
          distance[next] = distance[queue[head]] + 1;
          queue[tail++] = next;
        }
      }
    }
    return distance;
  }

  /**
   * Returns the wires of a shortest path, both ends included.
   *
   * @throws InputException if the wires are not connected
   */
  public int[] path(int from, int to) {
    if (areAdjacent(from, to)) {
      return new int[] {from, to};
    }
    IntUnaryOperator distance =
        distances.length() == size ? wire -> distance(to, wire) : distancesAround(to, from);
    if (distance.applyAsInt(from) < 0) {
      throw new InputException(
          "device " + name + " has no path from wire " + from + " to wire " + to);
    }
    int[] path = new int[distance.applyAsInt(from) + 1];
    path[0] = from;
    for (int step = 1; step < path.length; step++) {
      int remaining = path.length - 1 - step;
      path[step] =
          Arrays.stream(neighbors(path[step - 1]))
              .filter(next -> distance.applyAsInt(next) == remaining)
              .findFirst()
              .orElseThrow();
    }
    return path;
  }

  /**
   * Returns distances from a centre, which are right as far out as the given wire. A near wire is
   * looked for first, so that a short path does not cost a search of a device whose distances are
   * too many to keep.
   */
  private IntUnaryOperator distancesAround(int centre, int farthest) {
    int mostVisits = size / WIRES_PER_NEAR_VISIT;
    Map<Integer, Integer> near = new HashMap<>(Map.of(centre, 0));
    Deque<Integer> frontier = new ArrayDeque<>(List.of(centre));
    for (int visits = 0;
        neighbors != null && !near.containsKey(farthest) && !frontier.isEmpty(); ) {
      int wire = frontier.remove();
      visits += neighbors[wire].length;
      if (visits > mostVisits) {
        break;
      }
      for (int next : neighbors[wire]) {
        if (near.putIfAbsent(next, near.getOrDefault(wire, 0) + 1) == null) {
          frontier.add(next);
        }
      }
    }
    return near.containsKey(farthest)
        ? wire -> near.getOrDefault(wire, -1)
        : wire -> distance(centre, wire);
  }

  /** Returns the device as a new graph on the vertices 0 to n-1. */
  public Graph<Integer, DefaultEdge> toGraph() {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    for (int wire = 0; wire < size; wire++) {
      graph.addVertex(wire);
      for (int other : neighbors(wire)) {
        if (other < wire) {
          graph.addEdge(other, wire);
        }
      }
    }
    return graph;
  }

  /** Returns the text or file name that the device came from. */
  @Override
  public String toString() {
    return name;
  }
}
