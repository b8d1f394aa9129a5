package org.tercet.synthesis.evolution;

import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hipparchus.complex.Complex;
import org.tercet.ir.ComplexMatrix;

/** A number times a product of one-wire operators, none of which is a multiple of the identity. */
record Term(Complex coefficient, SortedMap<Integer, ComplexMatrix> factors) {
  static Term of(Complex number) {
    return new Term(number, Collections.emptySortedMap());
  }

  static Term of(int wire, ComplexMatrix factor) {
    return of(Complex.ONE).times(new Term(Complex.ONE, new TreeMap<>(Map.of(wire, factor))));
  }

  /** Adds up the terms that have equal factors, and drops those that come to zero. */
  static List<Term> collect(List<Term> terms) {
    if (terms.size() == 1 && terms.get(0).coefficient.norm() != 0) {
      return terms;
    }
    Map<List<?>, Term> sums = new LinkedHashMap<>();
    for (Term term : terms) {
      sums.merge(term.key(), term, (a, b) -> a.with(a.coefficient.add(b.coefficient)));
    }
    return sums.values().stream().filter(term -> term.coefficient.norm() != 0).toList();
  }

  /** Returns a value that is equal for terms with equal factors. */
  List<?> key() {
    return List.of(factors.keySet().toString(), List.copyOf(factors.values()));
  }

  int[] wires() {
    return Ints.toArray(factors.keySet());
  }

  Term with(Complex number) {
    return new Term(number, factors);
  }

  Term times(Complex number) {
    return with(coefficient.multiply(number));
  }

  Term times(Term right) {
    Complex number = coefficient.multiply(right.coefficient);
    SortedMap<Integer, ComplexMatrix> product = new TreeMap<>(factors);
    for (Map.Entry<Integer, ComplexMatrix> factor : right.factors.entrySet()) {
      ComplexMatrix left = product.getOrDefault(factor.getKey(), Factors.IDENTITY);
      ComplexMatrix both = left.times(factor.getValue());
      ComplexMatrix scalar = Factors.IDENTITY.times(both.re(0, 0), both.im(0, 0));
      if (both.distance(scalar) <= Matrices.NOISE * Matrices.rowSum(both)) {
        number = number.multiply(Matrices.entry(both, 0, 0));
        product.remove(factor.getKey());
      } else {
        product.put(factor.getKey(), both);
      }
    }
    return new Term(number, product);
  }

  Term adjoint() {
    SortedMap<Integer, ComplexMatrix> adjoints = new TreeMap<>(factors);
    adjoints.replaceAll((wire, factor) -> factor.adjoint());
    return new Term(coefficient.conjugate(), adjoints);
  }

  /** Returns the product of the factors on some wires, without the coefficient. */
  ComplexMatrix on(int[] wires) {
    ComplexMatrix product = ComplexMatrix.identity(1);
    for (int wire : wires) {
      product = product.kron(factors.getOrDefault(wire, Factors.IDENTITY));
    }
    return product;
  }

  /** Returns the matrix of this term plus its conjugate. */
  ComplexMatrix plusAdjoint() {
    return Matrices.plusAdjoint(coefficient, on(wires()));
  }

  /** Returns the number of Weyl strings in the term's expansion. */
  double strings() {
    double count = 1;
    for (ComplexMatrix factor : factors.values()) {
      count *= Factors.expand(factor).size();
    }
    return count;
  }

  /** Returns the size of the coefficient times the factors' largest row sums. */
  double size() {
    double size = coefficient.norm();
    for (ComplexMatrix factor : factors.values()) {
      size *= Matrices.rowSum(factor);
    }
    return size;
  }
}
