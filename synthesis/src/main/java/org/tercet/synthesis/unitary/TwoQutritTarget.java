package org.tercet.synthesis.unitary;

import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.NearestUnitary;

/**
 * A 9×9 unitary, as {@code outer · core}, where the core is near 1 or near SWAP if local gates can
 * make it so.
 *
 * @param swaps whether the core is nearer to SWAP than to 1
 * @param offset the core's distance from that gate
 */
record TwoQutritTarget(LocalPair outer, ComplexMatrix core, boolean swaps, double offset) {
  static final ComplexMatrix SWAP = Operation.of(Gate.SWAP, 0, 1).matrix();

  static TwoQutritTarget of(ComplexMatrix unitary) {
    TwoQutritTarget straight = around(unitary, false);
    TwoQutritTarget crossed = around(unitary, true);
    return crossed.offset < straight.offset ? crossed : straight;
  }

  private static TwoQutritTarget around(ComplexMatrix unitary, boolean swaps) {
    ComplexMatrix centre = swaps ? SWAP : ComplexMatrix.identity(9);
    LocalPair outer = LocalPair.nearest(unitary.times(centre));
    ComplexMatrix core = outer.adjoint().matrix().times(unitary);
    return new TwoQutritTarget(outer, core, swaps, core.distance(centre));
  }

  /**
   * Returns a gate with the same symmetries, about a factor as far from 1 or SWAP: the unitary
   * nearest to a point on the straight line from there through the core.
   */
  TwoQutritTarget scaled(double factor) {
    ComplexMatrix centre = swaps ? SWAP : ComplexMatrix.identity(9);
    // The iteration converges from singular values below √3, and no norm here exceeds 4.
    ComplexMatrix point =
        centre.plus(core.plus(centre.times(-1, 0)).times(factor, 0)).times(0.4, 0);
    for (int round = 0; round < 4; round++) {
      point = NearestUnitary.to(point);
    }
    return new TwoQutritTarget(outer, point, swaps, offset * factor);
  }

  /** Returns the local gate that a frame becomes on its way through 1 or SWAP. */
  LocalPair beyond(LocalPair frame) {
    return swaps ? frame.swapped() : frame;
  }
}
