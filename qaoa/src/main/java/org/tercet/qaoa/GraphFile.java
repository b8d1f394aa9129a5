package org.tercet.qaoa;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tercet.ir.InputException;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.syntax.Source;
import org.tercet.routing.edges.EdgeList;
import org.tercet.routing.edges.Field;
import org.tercet.routing.edges.Naming;

/**
 * Makes a graph to colour of an edge list. Vertices are in order of first appearance, or of value
 * if every name is a whole number.
 */
final class GraphFile {
  private GraphFile() {}

  static ColoringGraph read(Source source, Consumer<String> sink) {
    List<String> warnings = new ArrayList<>();
    EdgeList list = EdgeList.read(source, Naming.WORDS, warnings::add);
    list.attributesLeftOut(source).ifPresent(warnings::add);
    boolean numbered = mentions(list).allMatch(Field::isNatural);
    Function<Field, String> name =
        numbered ? field -> Integer.toString(field.natural()) : Field::text;
    Stream<String> distinct = mentions(list).map(name).distinct();
    List<String> names =
        (numbered ? distinct.sorted(Comparator.comparing(Integer::valueOf)) : distinct).toList();
    if (names.isEmpty()) {
      throw new InputException(
          source.name()
              + ": no graph found; a graph is a DIMACS file, or has one edge 'a b' a line");
    } else if (names.size() > Limits.WIRES) {
      throw source.error(0, EdgeList.wrongVertexCount(names.size()));
    }

    Map<String, Integer> index = new HashMap<>();
    names.forEach(vertex -> index.put(vertex, index.size()));
    List<int[]> edges = new ArrayList<>();
    List<Field> loops = new ArrayList<>();
    for (EdgeList.Entry entry : list.entries()) {
      if (entry.to() != null) {
        int a = requireNonNull(index.get(name.apply(entry.from())));
        int b = requireNonNull(index.get(name.apply(entry.to())));
        edges.add(new int[] {a, b});
        if (a == b) {
          loops.add(entry.from());
        }
      }
    }
    if (!loops.isEmpty()) {
      sink.accept(
          source.place(loops.get(0).offset())
              + ": vertex "
              + loops.get(0)
              + " has a self loop, which no colouring satisfies; "
              + (loops.size() == 1 ? "it is" : "all " + loops.size() + " loops are")
              + " left out");
    }
    warnings.forEach(sink);
    return new ColoringGraph(names, edges);
  }

  private static Stream<Field> mentions(EdgeList list) {
    return Stream.concat(
        list.declared().stream(), list.entries().stream().flatMap(entry -> entry.ends().stream()));
  }
}
