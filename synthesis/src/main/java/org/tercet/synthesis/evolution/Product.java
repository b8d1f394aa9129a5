package org.tercet.synthesis.evolution;

import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hipparchus.complex.Complex;
import org.tercet.ir.ComplexMatrix;

/** The piece T + h.c. for a term T that a change of basis on each wire makes diagonal. */
final class Product implements Piece {
  /** Weighs a factor's two Hermitian parts so that different eigenvalues stay different. */
  private static final Complex GENERIC = new Complex(0.5, 0.1234567);

  private final Term term;
  private final int[] wires;
  private final SortedMap<Integer, ComplexMatrix> bases;
  private final DiagonalProduct diagonal;

  private Product(Term term, SortedMap<Integer, ComplexMatrix> bases, DiagonalProduct diagonal) {
    this.term = term;
    this.wires = term.wires();
    this.bases = bases;
    this.diagonal = diagonal;
  }

  /** Returns the piece, unless a factor has no orthogonal eigenvectors or the circuit is huge. */
  static Optional<Product> of(Term term) {
    SortedMap<Integer, ComplexMatrix> bases = new TreeMap<>();
    SortedMap<Integer, ComplexMatrix> spectra = new TreeMap<>();
    for (Map.Entry<Integer, ComplexMatrix> factor : term.factors().entrySet()) {
      ComplexMatrix basis = Matrices.eigenbasis(Matrices.plusAdjoint(GENERIC, factor.getValue()));
      ComplexMatrix turned = basis.adjoint().times(factor.getValue()).times(basis);
      if (!Matrices.isDiagonal(turned)) {
        return Optional.empty();
      }
      bases.put(factor.getKey(), basis);
      spectra.put(
          factor.getKey(),
          Matrices.of(3, (r, c) -> r == c ? Matrices.entry(turned, r, r) : Complex.ZERO));
    }
    return DiagonalProduct.of(new Term(term.coefficient(), spectra))
        .map(diagonal -> new Product(term, bases, diagonal));
  }

  Term term() {
    return term;
  }

  @Override
  public int[] wires() {
    return wires;
  }

  @Override
  public double radius() {
    return diagonal.norm();
  }

  @Override
  public long cost() {
    return diagonal.cost();
  }

  @Override
  public boolean isDiagonal() {
    return bases.values().stream().allMatch(Factors.IDENTITY::equals);
  }

  @Override
  public ComplexMatrix matrix() {
    return term.plusAdjoint();
  }

  @Override
  public void evolve(double time, GateList gates) {
    bases.forEach(gates::useBasis);
    diagonal.write(time, gates);
  }
}
