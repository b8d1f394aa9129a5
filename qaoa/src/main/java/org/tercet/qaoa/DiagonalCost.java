package org.tercet.qaoa;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.limits.Shapes;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.ir.syntax.Words;
import org.tercet.passes.Compiler;
import org.tercet.passes.Pipeline;

/**
 * A cost to minimise: a real function of the qutrits' values that is a sum of local terms.
 * Immutable.
 *
 * <pre>{@code
 * DiagonalCost cost = DiagonalCost.builder(3)
 *     .add(x -> x[0] == x[1] ? 1 : 0, 0, 1)
 *     .add(x -> 0.5 * x[0], 2)
 *     .build();
 * }</pre>
 */
public final class DiagonalCost {
  /** A gradient multiplies two sums of values, which must not overflow. */
  private static final double LARGEST_VALUE = 1e100;

  /** One table of values, which stands on each of several lists of wires. */
  record Term(double[] table, List<int[]> places) {}

  private final int qutrits;
  private final List<Term> terms;

  private DiagonalCost(int qutrits, List<Term> terms) {
    this.qutrits = qutrits;
    this.terms = terms;
  }

  /** Starts with the cost 0. */
  public static Builder builder(int qutrits) {
    return new Builder(qutrits);
  }

  /** Returns the number of qutrits. */
  public int qutrits() {
    return qutrits;
  }

  /** Returns the cost of one value, 0, 1 or 2, for each qutrit. */
  public double value(int... digits) {
    checkArgument(
        digits.length == qutrits
            && Arrays.stream(digits).allMatch(digit -> digit >= 0 && digit < 3),
        "the cost takes %s digits from 0 to 2",
        qutrits);
    double sum = 0;
    for (Term term : terms) {
      for (int[] wires : term.places) {
        sum += term.table[Trits.index(Permutations.compose(wires, digits))];
      }
    }
    return sum;
  }

  /** Returns exp(−iγC), as Weyl gadgets and a global phase. */
  public Circuit layer(Angle gamma) {
    Qaoa.checkSize("gamma", gamma.constant());
    gamma
        .symbols()
        .forEach(name -> Qaoa.checkSize("the factor of " + name, gamma.coefficient(name)));
    CircuitBuilder layer = Circuit.builder(qutrits);
    Compiler expander = Compiler.builder().pipeline(Pipeline.parse("weyl-expand")).build();
    for (Term term : terms) {
      int width = term.places.get(0).length;
      List<Angle> phases = Arrays.stream(term.table).mapToObj(value -> Angle.of(-value)).toList();
      // Expanding at γ = 1 and scaling keeps a large γ from being wrapped into a denser table.
      double scale = Math.max(1, Arrays.stream(term.table).map(Math::abs).max().orElse(0));
      Operation table =
          Operation.diagonal(phases, Permutations.identity(width))
              .mapAngles(phase -> phase.dividedBy(scale));
      Circuit expanded = expander.compile(Circuit.builder(width).add(table).build()).circuit();
      List<Operation> gadgets =
          gamma.isZero()
              ? List.of()
              : expanded.operations().stream()
                  .map(op -> op.mapAngles(angle -> gamma.times(scale * angle.value())))
                  .toList();
      checkSize((long) gadgets.size() * term.places.size());
      for (int[] wires : term.places) {
        gadgets.forEach(gadget -> layer.add(gadget.mapWires(wire -> wires[wire])));
      }
      layer.phase(gamma.times(scale * expanded.phase().value() * term.places.size()));
    }
    return layer.build();
  }

  static void checkSize(long gates) {
    if (gates > Qaoa.MOST_GATES) {
      throw new InputException(
          "the circuit would have "
              + Words.count(gates, "gadget")
              + ", past the limit of "
              + Words.grouped(Qaoa.MOST_GATES));
    }
  }

  /** Returns the largest change of the cost that one term can make, or 1 if there is none. */
  double scale() {
    return terms.stream()
        .map(term -> Arrays.stream(term.table).summaryStatistics())
        .mapToDouble(values -> values.getMax() - values.getMin())
        .filter(range -> range > 0)
        .max()
        .orElse(1);
  }

  /** Returns whether adding 1 to every qutrit leaves each term as it is. */
  boolean ignoresShifts() {
    return terms.stream()
        .allMatch(
            term -> {
              int[] plusOne = plusOne(term.places.get(0).length);
              return IntStream.range(0, plusOne.length)
                  .allMatch(index -> term.table[index] == term.table[plusOne[index]]);
            });
  }

  /** Returns, for each basis state of some wires, the one with 1 added to every digit. */
  static int[] plusOne(int wires) {
    int[] images = {0};
    for (int wire = 0; wire < wires; wire++) {
      int[] shorter = images;
      images =
          IntStream.range(0, 3 * shorter.length)
              .map(index -> 3 * shorter[index / 3] + (index + 1) % 3)
              .toArray();
    }
    return images;
  }

  /** Returns the cost of every basis state that is 0 on the wires before {@code first}. */
  double[] table(int first) {
    double[] table = new double[Trits.states(qutrits - first)];
    // An index is a high and a low half, and each half gives its share of a term's own index.
    int lowWires = qutrits / 2;
    int lows = Trits.states(lowWires);
    for (Term term : terms) {
      for (int[] wires : term.places) {
        int[] low = shares(wires, qutrits - lowWires, lowWires);
        int[] high = shares(wires, first, qutrits - lowWires - first);
        for (int h = 0; h < high.length; h++) {
          for (int l = 0; l < lows; l++) {
            table[h * lows + l] += term.table[high[h] + low[l]];
          }
        }
      }
    }
    return table;
  }

  private static int[] shares(int[] wires, int first, int count) {
    return IntStream.range(0, Trits.states(count))
        .map(
            half -> {
              int[] digits = Trits.digits(half, count);
              return Trits.index(
                  Arrays.stream(wires)
                      .map(wire -> wire >= first && wire < first + count ? digits[wire - first] : 0)
                      .toArray());
            })
        .toArray();
  }

  /** Collects a cost's terms. */
  public static final class Builder {
    private final int qutrits;
    private final List<Term> terms = new ArrayList<>();

    private Builder(int qutrits) {
      this.qutrits = Circuit.builder(qutrits).build().qutrits();
    }

    /** Adds a term, which is given the values of its wires in the order listed. */
    public Builder add(ToDoubleFunction<int[]> term, int... wires) {
      return addOnEach(term, List.<int[]>of(wires));
    }

    /** Adds the same term on each list of wires. The lists have one length. */
    Builder addOnEach(ToDoubleFunction<int[]> term, List<int[]> places) {
      if (places.isEmpty()) {
        return this;
      }
      int width = places.get(0).length;
      Shapes.checkArity(Gate.DIAG, width);
      for (int[] wires : places) {
        if (Arrays.stream(wires).filter(wire -> wire >= 0 && wire < qutrits).distinct().count()
            != width) {
          throw new InputException(
              "a term takes different wires from 0 to "
                  + (qutrits - 1)
                  + ", but got "
                  + Arrays.toString(wires));
        }
      }
      double[] table =
          IntStream.range(0, Trits.states(width))
              .mapToDouble(index -> term.applyAsDouble(Trits.digits(index, width)))
              .toArray();
      if (!Arrays.stream(table).allMatch(value -> Math.abs(value) <= LARGEST_VALUE)) {
        throw new InputException("a term's values must be finite, and at most 1e100 in size");
      }
      terms.add(new Term(table, places.stream().map(int[]::clone).toList()));
      return this;
    }

    /** Returns the cost so far. */
    public DiagonalCost build() {
      return new DiagonalCost(qutrits, List.copyOf(terms));
    }
  }
}
