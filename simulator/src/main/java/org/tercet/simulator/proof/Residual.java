package org.tercet.simulator.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tercet.ir.math.Components;
import org.tercet.ir.math.Trits;

/**
 * Bounds a sum of terms modulo 2π. Terms that are not small prove nothing, since they may add up to
 * whole turns on every input. So they are split into independent groups, and a group is enumerated
 * if its rank is low, and else left to {@link Differences}.
 */
final class Residual {
  private static final int MOST_RANK = 13;
  private static final double WORK_PER_STEP = 10;

  /**
   * The bounds, and the inputs that would show a difference if there is one.
   *
   * @param range has no meaningful inputs of its own
   */
  record Finding(Range range, List<Parity> suspects) {}

  private final long seed;
  private double budget;

  private Residual(double budget, long seed) {
    this.seed = seed;
    this.budget = budget;
  }

  /** Bounds the terms' constant parts, or gives up with infinite bounds. */
  static Finding of(List<Term> terms, Criterion criterion) {
    double total = terms.stream().mapToDouble(Term::size).sum();
    double small =
        terms.stream().mapToDouble(Term::size).filter(size -> size <= PathSum.NEGLIGIBLE).sum();
    // Rounding noise would tie independent groups together, so it is set aside if that costs
    // little.
    boolean setAside = small <= criterion.tolerance() / 16;
    Coordinates coordinates = new Coordinates();
    List<Term> rewritten = new ArrayList<>();
    for (Term term :
        terms.stream().sorted(Comparator.comparingInt(t -> t.parity().weight())).toList()) {
      if (!setAside || term.size() > PathSum.NEGLIGIBLE) {
        rewritten.add(new Term(coordinates.of(term.parity()), term.one(), term.two()));
      }
      if (WORK_PER_STEP * coordinates.steps() > criterion.budget()) {
        return new Finding(Range.within(total), List.of());
      }
    }
    Residual residual = new Residual(criterion.budget(), criterion.seed());
    Range sum = Range.within(setAside ? small : 0);
    Range widest = Range.within(0);
    for (List<Term> group : Components.of(rewritten, term -> term.parity().support())) {
      Range range = residual.bound(group);
      sum = sum.plus(range);
      boolean telling = !range.lowest().equals(range.highest());
      widest = telling && range.width() > widest.width() ? range : widest;
    }
    return new Finding(
        sum,
        Stream.of(widest.highest(), widest.lowest(), sum.highest(), sum.lowest())
            .map(coordinates::input)
            .toList());
  }

  private Range bound(List<Term> group) {
    int[] variables = Components.wires(group, term -> term.parity().support());
    double work = 10.0 * variables.length * Math.pow(3, variables.length);
    if (variables.length <= MOST_RANK && work <= budget) {
      budget -= work;
      return enumerate(group, variables);
    }
    Differences differences = new Differences(group, budget);
    Range range = differences.bound(seed);
    budget -= differences.work();
    return range;
  }

  /** Evaluates the sum everywhere, exactly, in O(r · 3^r) at rank r. */
  private static Range enumerate(List<Term> group, int[] variables) {
    long[] table = new long[3 * Trits.states(variables.length)];
    for (Term term : group) {
      int index = Trits.index(Arrays.stream(variables).map(term.parity()::get).toArray());
      table[3 * index + 1] += term.turns(1);
      table[3 * index + 2] += term.turns(2);
    }
    TableTerms.transform(table);
    int low = 0;
    int high = 0;
    for (int at = 0; at < table.length; at += 3) {
      low = table[at] < table[low] ? at : low;
      high = table[at] > table[high] ? at : high;
    }
    return new Range(
        Phase.toRadians(table[low]),
        Phase.toRadians(table[high]),
        values(low / 3, variables),
        values(high / 3, variables),
        false);
  }

  private static Parity values(int index, int[] variables) {
    int[] digits = Trits.digits(index, variables.length);
    Parity values = Parity.ZERO;
    for (int i = 0; i < digits.length; i++) {
      values = values.with(variables[i], digits[i]);
    }
    return values;
  }
}
