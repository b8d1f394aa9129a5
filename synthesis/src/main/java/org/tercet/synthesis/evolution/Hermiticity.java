package org.tercet.synthesis.evolution;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.tercet.ir.ComplexMatrix;

/** Finds a term to blame for a sum that is not Hermitian. */
final class Hermiticity {
  /** Lets a conjugate pass whose coefficient was typed to eight digits. */
  private static final double TOLERANCE = 1e-7;

  private Hermiticity() {}

  /** Returns whether a sum is Hermitian. */
  static boolean holds(List<Term> terms) {
    // Most sums are one product of Hermitian factors, which need not be expanded.
    Term first = terms.get(0);
    boolean plain = terms.size() == 1 && first.factors().equals(first.adjoint().factors());
    return plain
        ? Math.abs(first.coefficient().getImaginary()) <= TOLERANCE * first.coefficient().norm()
        : offender(terms).isEmpty();
  }

  /** Returns the position of a term whose anti-Hermitian part nothing cancels. */
  static OptionalInt offender(List<Term> terms) {
    WeylSum total = new WeylSum();
    SortedMap<Integer, List<Gadget>> skewParts = new TreeMap<>();
    SortedMap<int[], List<Integer>> wide = new TreeMap<>(Arrays::compare);
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      if (term.coefficient().getImaginary() == 0
          && term.factors().equals(term.adjoint().factors())) {
        continue;
      }
      if (term.strings() > WeylSum.MOST_STRINGS) {
        wide.computeIfAbsent(term.wires(), unused -> new ArrayList<>()).add(i);
      } else {
        List<Gadget> skew = WeylSum.of(List.of(term.times(Complex.I))).gadgets(1e-12);
        skew.forEach(total::add);
        skewParts.put(i, skew);
      }
    }
    SortedSet<int[]> left = new TreeSet<>(Arrays::compare);
    total.gadgets(TOLERANCE).forEach(gadget -> left.add(gadget.letters()));
    return IntStream.concat(
            skewParts.entrySet().stream()
                .filter(part -> part.getValue().stream().anyMatch(g -> left.contains(g.letters())))
                .mapToInt(Map.Entry::getKey),
            wide.values().stream()
                .filter(group -> !hasRealMean(Lists.transform(group, terms::get)))
                .mapToInt(group -> group.get(0)))
        .min();
  }

  /** Tests terms on one support that are too wide to expand, in some generic product states. */
  private static boolean hasRealMean(List<Term> terms) {
    for (int seed = 0; seed < 4; seed++) {
      double imaginary = 0;
      double size = 0;
      for (Term term : terms) {
        SplittableRandom random = new SplittableRandom(seed);
        Complex mean = term.coefficient();
        for (ComplexMatrix factor : term.factors().values()) {
          ComplexMatrix states = ComplexMatrix.of(random.doubles(18, -1, 1).toArray());
          mean = mean.multiply(Matrices.entry(states.adjoint().times(factor).times(states), 0, 0));
        }
        imaginary += mean.getImaginary();
        size += mean.norm();
      }
      if (Math.abs(imaginary) > TOLERANCE * size) {
        return false;
      }
    }
    return true;
  }
}
