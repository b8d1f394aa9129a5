package org.tercet.qaoa;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.tercet.ir.InputException;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.ir.syntax.Words;

/**
 * Graph colouring as a {@link DiagonalCost}. Immutable.
 *
 * <p>With m = ⌈log₃ K⌉, vertex v holds its colour on the wires mv to mv + m − 1, the most
 * significant digit first. The cost counts the edges whose ends share a code, plus a penalty for
 * each vertex whose code is K or more (Trisciani, Cattaneo and Zimborás, arXiv:2507.09781).
 */
public final class Coloring {
  private static final int MOST_COLORS = 729;

  /** Beside a much larger penalty, the cost of an edge is lost in rounding. */
  private static final double LARGEST_PENALTY = 1e9;

  private final ColoringGraph graph;
  private final int colors;
  private final int digits;
  private final DiagonalCost cost;

  /** Poses the problem with the penalty 1. */
  public Coloring(ColoringGraph graph, int colors) {
    this(graph, colors, 1);
  }

  /** Poses the problem, for 2 to 729 colours and a penalty from 0 to 1e9. */
  public Coloring(ColoringGraph graph, int colors, double penalty) {
    this.colors = Limits.checkCount("colours", colors, 2, MOST_COLORS);
    if (!(penalty >= 0 && penalty <= LARGEST_PENALTY)) {
      throw new InputException("the penalty is from 0 to 1e9, but got " + Words.number(penalty));
    }
    this.graph = graph;
    int m =
        IntStream.iterate(1, next -> next + 1)
            .filter(width -> Trits.states(width) >= colors)
            .findFirst()
            .orElseThrow();
    digits = m;
    int vertices = graph.vertices().size();
    cost =
        DiagonalCost.builder(m * vertices)
            .addOnEach(
                x -> Arrays.equals(x, 0, m, x, m, 2 * m) ? 1 : 0,
                graph.edges().stream()
                    .map(edge -> Ints.concat(register(edge[0]), register(edge[1])))
                    .toList())
            .addOnEach(
                x -> Trits.index(x) >= colors ? penalty : 0,
                IntStream.range(0, vertices).mapToObj(this::register).toList())
            .build();
  }

  private int[] register(int vertex) {
    return IntStream.range(digits * vertex, digits * (vertex + 1)).toArray();
  }

  /** Returns the graph. */
  public ColoringGraph graph() {
    return graph;
  }

  /** Returns the number of colours. */
  public int colors() {
    return colors;
  }

  /** Returns the cost. */
  public DiagonalCost cost() {
    return cost;
  }

  /** Returns each vertex's code, from each qutrit's value. A code under K is a colour. */
  public int[] decode(int[] values) {
    return IntStream.range(0, graph.vertices().size())
        .map(vertex -> Trits.index(Permutations.compose(register(vertex), values)))
        .toArray();
  }

  /** Counts the edges whose ends share a code, and the vertices whose code is no colour. */
  public int conflicts(int[] codes) {
    return (int) graph.edges().stream().filter(edge -> codes[edge[0]] == codes[edge[1]]).count()
        + uncolored(codes);
  }

  private int uncolored(int[] codes) {
    return (int) Arrays.stream(codes).filter(code -> code >= colors).count();
  }

  /**
   * Returns the sampled codes that leave the fewest vertices without a colour, and then have the
   * fewest conflicts.
   */
  public int[] best(QaoaResult result) {
    return result.samples().stream()
        .map(this::decode)
        .min(Comparator.comparingInt(this::uncolored).thenComparingInt(this::conflicts))
        .orElseThrow();
  }

  /** Returns the expected cost if each vertex takes one of the K colours at random. */
  public double randomExpectation() {
    return (double) graph.edgeCount() / colors;
  }

  /** Returns the probability that such a guess is a proper colouring, by counting them all. */
  public double randomSuccessProbability() {
    checkState(
        cost.qutrits() <= QaoaSolver.MOST_QUTRITS,
        "the graph is too large to count its colourings");
    return proper(new int[graph.vertices().size()], 0) / Math.pow(colors, graph.vertices().size());
  }

  private long proper(int[] codes, int vertex) {
    if (vertex == codes.length) {
      return 1;
    }
    BitSet taken = new BitSet();
    for (int[] edge : graph.edges()) {
      if (edge[1] == vertex) {
        taken.set(codes[edge[0]]);
      }
    }
    long count = 0;
    for (int color = taken.nextClearBit(0); color < colors; color = taken.nextClearBit(color + 1)) {
      codes[vertex] = color;
      count += proper(codes, vertex + 1);
    }
    return count;
  }

  /** Returns an SVG picture of the {@link #best} colouring, beside the optimiser's convergence. */
  public String plot(QaoaResult result) {
    return new ColoringPlot(this, result).svg();
  }
}
