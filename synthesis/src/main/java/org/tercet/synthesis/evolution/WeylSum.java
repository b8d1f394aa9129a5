package org.tercet.synthesis.evolution;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hipparchus.complex.Complex;

/** A Hermitian operator as a constant plus gadgets, one for each Weyl string and its conjugate. */
final class WeylSum {
  /** The most Weyl strings that one term may expand to. */
  static final int MOST_STRINGS = 8_192;

  /** A coefficient, and the total size of what was added up to give it. */
  private record Tally(Complex sum, double size) {
    Tally plus(Tally other) {
      return new Tally(sum.add(other.sum), size + other.size);
    }
  }

  private final SortedMap<int[], Tally> tallies = new TreeMap<>(Arrays::compare);

  static WeylSum of(List<Term> terms) {
    WeylSum sum = new WeylSum();
    terms.forEach(sum::add);
    return sum;
  }

  /** Adds a term and its conjugate. */
  void add(Term term) {
    int[] wires = term.wires();
    List<List<Map.Entry<Integer, Complex>>> choices =
        term.factors().values().stream()
            .map(factor -> List.copyOf(Factors.expand(factor).entrySet()))
            .toList();
    for (List<Map.Entry<Integer, Complex>> choice : Lists.cartesianProduct(choices)) {
      Complex coefficient = term.coefficient();
      int[] letters = new int[wires.length];
      int length = 0;
      for (int i = 0; i < wires.length; i++) {
        coefficient = coefficient.multiply(choice.get(i).getValue());
        if (choice.get(i).getKey() != 0) {
          letters[length++] = 9 * wires[i] + choice.get(i).getKey();
        }
      }
      add(new Gadget(Arrays.copyOf(letters, length), coefficient));
    }
  }

  void add(Gadget gadget) {
    Gadget canonical = gadget.canonical();
    Complex coefficient = canonical.coefficient();
    tallies.merge(canonical.letters(), new Tally(coefficient, coefficient.norm()), Tally::plus);
  }

  /** Returns the gadgets, without those whose parts cancel. A constant is one on no wires. */
  List<Gadget> gadgets() {
    return gadgets(Matrices.NOISE);
  }

  /** Returns the gadgets that keep more than a share of the size of their parts. */
  List<Gadget> gadgets(double share) {
    List<Gadget> gadgets = new ArrayList<>();
    tallies.forEach(
        (letters, tally) -> {
          double floor = share * tally.size;
          double re = Math.abs(tally.sum.getReal()) > floor ? tally.sum.getReal() : 0;
          double im =
              Math.abs(tally.sum.getImaginary()) > floor && letters.length > 0
                  ? tally.sum.getImaginary()
                  : 0;
          if (re != 0 || im != 0) {
            gadgets.add(new Gadget(letters, new Complex(re, im)));
          }
        });
    return gadgets;
  }
}
