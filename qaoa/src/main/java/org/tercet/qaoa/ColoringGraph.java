package org.tercet.qaoa;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.tercet.ir.syntax.Source;

/** A simple undirected graph whose vertices have names and an order. Immutable. */
public final class ColoringGraph {
  private final List<String> names;
  private final List<int[]> edges;

  /** Drops loops and repeats, and sorts the edges, so that a file's order changes nothing. */
  ColoringGraph(List<String> names, List<int[]> pairs) {
    this.names = List.copyOf(names);
    SortedSet<int[]> distinct = new TreeSet<>(Arrays::compare);
    for (int[] pair : pairs) {
      if (pair[0] != pair[1]) {
        distinct.add(new int[] {Ints.min(pair), Ints.max(pair)});
      }
    }
    edges = List.copyOf(distinct);
  }

  /**
   * Reads a DIMACS file, a list of edges, or an adjacency matrix or list, and tells them apart by
   * content. Repeated edges count once. What is left out, does not add up or could be read in
   * another way goes to {@code warnings}.
   */
  public static ColoringGraph read(Path file, Consumer<String> warnings) {
    return GraphFile.read(Source.read(file), warnings);
  }

  /** Does the same for text, which messages call by the given name. */
  public static ColoringGraph parse(String name, String text, Consumer<String> warnings) {
    return GraphFile.read(Source.of(name, text), warnings);
  }

  /** Takes any graph, in the order of its vertex set, without its loops, directions or weights. */
  public static <V, E> ColoringGraph of(Graph<V, E> graph) {
    Map<V, Integer> index = new HashMap<>();
    graph.vertexSet().forEach(vertex -> index.put(vertex, index.size()));
    List<int[]> pairs =
        graph.edgeSet().stream()
            .map(edge -> Stream.of(graph.getEdgeSource(edge), graph.getEdgeTarget(edge)))
            .map(ends -> ends.mapToInt(end -> requireNonNull(index.get(end))).toArray())
            .toList();
    return new ColoringGraph(graph.vertexSet().stream().map(String::valueOf).toList(), pairs);
  }

  /** Returns the vertices' names, in order. */
  public List<String> vertices() {
    return names;
  }

  /** Returns the number of distinct edges. */
  public int edgeCount() {
    return edges.size();
  }

  List<int[]> edges() {
    return edges;
  }
}
