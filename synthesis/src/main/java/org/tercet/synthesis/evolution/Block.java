package org.tercet.synthesis.evolution;

import java.util.List;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Components;

/** A piece given by its matrix, on at most three wires. It evolves as one gate. */
final class Block implements Piece {

  /** A dense gate on four wires takes over a thousand CX. */
  static final int MOST_WIRES = 3;

  private final int[] wires;
  private final ComplexMatrix matrix;

  Block(int[] wires, ComplexMatrix matrix) {
    this.wires = wires;
    this.matrix = matrix;
  }

  /** Returns the sum of some terms and their conjugates, on the wires of them all. */
  static Block of(List<Term> terms) {
    int[] wires = Components.wires(terms, Term::wires);
    return new Block(
        wires,
        terms.stream()
            .map(term -> Matrices.plusAdjoint(term.coefficient(), term.on(wires)))
            .reduce(ComplexMatrix::plus)
            .orElseThrow());
  }

  /** Adds a piece that lies within this one's wires. */
  Block plus(Piece inner) {
    return new Block(wires, matrix.plus(Matrices.embed(inner.matrix(), inner.wires(), wires)));
  }

  @Override
  public int[] wires() {
    return wires;
  }

  @Override
  public double radius() {
    double norm = Matrices.norm(matrix);
    ComplexMatrix shift = ComplexMatrix.identity(matrix.size()).times(norm, 0);
    double highest = Matrices.norm(shift.plus(matrix)) - norm;
    double lowest = norm - Matrices.norm(shift.plus(matrix.times(-1, 0)));
    return Math.min(norm, (highest - lowest) / 2);
  }

  @Override
  public long cost() {
    return Piece.estimate(isDiagonal() ? Gate.DIAG : Gate.U, wires.length);
  }

  @Override
  public boolean isDiagonal() {
    return Matrices.isDiagonal(matrix);
  }

  @Override
  public ComplexMatrix matrix() {
    return matrix;
  }

  @Override
  public void evolve(double time, GateList gates) {
    gates.useStandardBasis(wires);
    if (isDiagonal()) {
      List<Angle> phases =
          IntStream.range(0, matrix.size())
              .mapToObj(i -> Angle.of(-time * matrix.re(i, i)))
              .toList();
      gates.add(Operation.diagonal(phases, wires));
    } else {
      gates.add(Operation.unitary(gates.exp(matrix, time), wires));
    }
  }
}
