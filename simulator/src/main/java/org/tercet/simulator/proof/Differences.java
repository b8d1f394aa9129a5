package org.tercet.simulator.proof;

import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.tercet.ir.math.Trits;

/**
 * Decides at any rank whether terms that are multiples of 2π/3<sup>k</sup> add up to whole turns.
 * No other terms can: the Fourier coefficients of an integer function are such fractions.
 *
 * <p>A function vanishes if all its finite differences at 0 do, and those of such a term vanish
 * beyond the order 2k. So the differences are summed term by term, and the lowest that remains is
 * an input where the sum is not 0. If there are too many, random inputs are tried: a function of
 * degree 2k that is not 0 shows it on at least 3<sup>−k</sup> of them.
 */
final class Differences {
  private static final int TURN = Trits.states(15);
  private static final double SNAP = 1e-9;
  private static final int MOST_DIFFERENCES = 2_000_000;
  private static final double WORK_PER_DIFFERENCE = 400;

  /** Samples for each 3^k, so that a difference is missed with probability e^−28 &lt; 1e-12. */
  private static final int SAMPLES = 28;

  /** A term in units of 1/TURN. */
  private record Fraction(Parity parity, int[] values) {}

  private final List<Fraction> fractions = new ArrayList<>();
  private final Map<Parity, Integer> differences = new LinkedHashMap<>();
  private final double budget;
  private double remainder;
  private int commonUnit = TURN;
  private int visited;
  private double work;

  Differences(List<Term> terms, double budget) {
    this.budget = budget;
    for (Term term : terms) {
      int[] values = new int[3];
      double off = 0;
      for (int v = 1; v < 3; v++) {
        double units = term.turns(v) * 0x1p-64 * TURN;
        values[v] = Math.floorMod(Math.round(units), TURN);
        off = Math.max(off, Math.abs(units - Math.rint(units)) * 2 * Math.PI / TURN + 1e-15);
      }
      if (off <= SNAP) {
        fractions.add(new Fraction(term.parity(), values));
        commonUnit = IntMath.gcd(commonUnit, IntMath.gcd(values[1], values[2]));
      }
      remainder += off <= SNAP ? off : term.size();
    }
  }

  double work() {
    return work;
  }

  Range bound(long seed) {
    for (Fraction fraction : fractions) {
      if (!expand(fraction.parity, fraction.parity.support(), 0, fraction.values, Parity.ZERO)) {
        return sample(seed);
      }
    }
    return differences.entrySet().stream()
        .filter(difference -> difference.getValue() != 0)
        .map(Map.Entry::getKey)
        .min(Comparator.comparingInt(Parity::weight))
        .map(Differences::nonzeroAt)
        .orElse(Range.within(remainder));
  }

  private static Range nonzeroAt(Parity input) {
    return new Range(-Math.PI, Math.PI, Parity.ZERO, input, false);
  }

  /**
   * Adds the differences that extend the one along {@code steps}. Returns false past the budget.
   */
  private boolean expand(Parity parity, int[] support, int from, int[] values, Parity steps) {
    if (values[0] == values[1] && values[1] == values[2]) {
      return true;
    }
    for (int i = from; i < support.length; i++) {
      for (int step = 1; step < 3; step++) {
        work += WORK_PER_DIFFERENCE;
        if (++visited > MOST_DIFFERENCES || work > budget / 2) {
          return false;
        }
        int shift = step * parity.get(support[i]);
        int[] next = new int[3];
        Arrays.setAll(next, v -> Math.floorMod(values[(v + shift) % 3] - values[v], TURN));
        Parity longer = steps.with(support[i], step);
        differences.merge(longer, next[0], (a, b) -> (a + b) % TURN);
        if (!expand(parity, support, i + 1, next, longer)) {
          return false;
        }
      }
    }
    return true;
  }

  private Range sample(long seed) {
    int variables = 1 + fractions.stream().mapToInt(f -> f.parity.last()).max().orElse(0);
    double each = 20.0 * (variables + fractions.stream().mapToLong(f -> f.parity.length()).sum());
    SplittableRandom random = new SplittableRandom(variables + seed);
    for (long left = (long) SAMPLES * (TURN / commonUnit); left > 0; left--) {
      work += each;
      if (work > budget) {
        return Range.within(Math.PI);
      }
      Parity input = Parity.random(variables, random);
      long total = 0;
      for (Fraction fraction : fractions) {
        total += fraction.values[fraction.parity.dot(input)];
      }
      if (total % TURN != 0) {
        return nonzeroAt(input);
      }
    }
    return new Range(-remainder, remainder, Parity.ZERO, Parity.ZERO, true);
  }
}
