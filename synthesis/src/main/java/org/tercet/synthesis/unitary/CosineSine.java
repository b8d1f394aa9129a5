package org.tercet.synthesis.unitary;

import java.util.List;
import org.tercet.ir.ComplexMatrix;
import org.tercet.synthesis.matrix.Blocks;
import org.tercet.synthesis.matrix.Eigenvectors;
import org.tercet.synthesis.matrix.Svd;

/**
 * A unitary of 3×3 blocks as four block-diagonal factors around three multiplexed rotations: on
 * levels 1 and 2, on 0 and 1, and on 1 and 2 again. Both lists are in time order.
 *
 * <p>Each step is the backward stable cosine-sine decomposition of Gawlik, Nakatsukasa and Sutton
 * (arXiv:1804.09002), which needs no care for repeated angles or for angles of 0 and π/2.
 */
record CosineSine(List<List<ComplexMatrix>> factors, List<Rotation> rotations) {
  /** For each value of the controls, (cos, -sin; sin, cos) on the levels {@code low} and next. */
  static final class Rotation {
    final int low;
    final double[] angles;

    Rotation(int low, double[] angles) {
      this.low = low;
      this.angles = angles;
    }
  }

  /** Two blocks with orthonormal columns, as upper · cos · first and lower · sin · first. */
  private static final class Column {
    final ComplexMatrix upper;
    final ComplexMatrix lower;
    final ComplexMatrix first;
    final double[] angles;

    Column(ComplexMatrix matrix, int size) {
      Svd top = Svd.of(Blocks.tile(matrix, size, 0, 0));
      Svd bottom = Svd.of(Blocks.tile(matrix, size, 1, 0));
      ComplexMatrix cosine = top.positiveFactor();
      ComplexMatrix sine = bottom.positiveFactor();
      ComplexMatrix basis = Eigenvectors.ofHermitian(cosine.plus(sine.times(-1, 0)));
      upper = top.unitaryFactor().times(basis);
      lower = bottom.unitaryFactor().times(basis);
      first = basis.adjoint();
      angles = Blocks.phases(first.times(cosine.plus(sine.times(0, 1))).times(basis));
    }

    /**
     * Returns a tile of the second block row, once the left factors and the rotation are undone.
     */
    ComplexMatrix remainder(ComplexMatrix matrix, int column) {
      int size = angles.length;
      ComplexMatrix top = upper.adjoint().times(Blocks.tile(matrix, size, 0, column));
      ComplexMatrix bottom = lower.adjoint().times(Blocks.tile(matrix, size, 1, column));
      return Blocks.ofReals(size, i -> Math.cos(angles[i]))
          .times(bottom)
          .plus(Blocks.ofReals(size, i -> -Math.sin(angles[i])).times(top));
    }
  }

  static CosineSine of(ComplexMatrix unitary) {
    int size = unitary.size() / 3;
    ComplexMatrix one = ComplexMatrix.identity(size);
    // A unitary on levels 1 and 2 clears the bottom of the first block column.
    ComplexMatrix corner =
        Blocks.select(unitary, Blocks.range(size, 3 * size), Blocks.range(0, 2 * size));
    ComplexMatrix outer =
        Svd.of(corner.times(Blocks.ofReals(2 * size, i -> i < size ? 1 : 0))).left();
    ComplexMatrix cleared = Blocks.sum(one, outer.adjoint()).times(unitary);

    Column middle = new Column(cleared, size);
    ComplexMatrix inner =
        join(
            middle.remainder(cleared, 1),
            middle.remainder(cleared, 2),
            Blocks.tile(cleared, size, 2, 1),
            Blocks.tile(cleared, size, 2, 2));
    Column early = new Column(inner, size);
    Column late = new Column(outer, size);
    return new CosineSine(
        List.of(
            List.of(middle.first, early.first, early.remainder(inner, 1)),
            List.of(one, early.upper, early.lower),
            List.of(middle.upper, late.first.times(middle.lower), late.remainder(outer, 1)),
            List.of(one, late.upper, late.lower)),
        List.of(
            new Rotation(1, early.angles),
            new Rotation(0, middle.angles),
            new Rotation(1, late.angles)));
  }

  private static ComplexMatrix join(
      ComplexMatrix a, ComplexMatrix b, ComplexMatrix c, ComplexMatrix d) {
    int size = a.size();
    ComplexMatrix exchange = ComplexMatrix.permutation(2 * size, i -> (i + size) % (2 * size));
    return Blocks.sum(a, d).plus(exchange.times(Blocks.sum(c, b)));
  }
}
