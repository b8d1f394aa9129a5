package org.tercet.synthesis.fit;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.NearestUnitary;
import org.tercet.synthesis.matrix.Blocks;
import org.tercet.synthesis.matrix.LeastSquares;

/**
 * Fits for a gate on two wires that one-wire gates take near a centre: the identity or SWAP. Small
 * steps of time are such gates, and random starts stall on them. So a try starts from a circuit
 * that equals the centre, solves an easier gate with the same symmetries, and follows that solution
 * to the real one.
 */
final class NearCentre {
  private static final ComplexMatrix SWAP = Operation.of(Gate.SWAP, 0, 1).matrix();
  private static final Template NO_GATES = new Template(Entangler.CX, 2, List.of());

  /** The offset at which a descent succeeds most often. */
  private static final double EASIEST = 0.35;

  /** A fit is lost once its error is above this share of the offset, plus what is tolerated. */
  private static final double ON_TRACK = 1e-4;

  /** The offset falls by this factor at a time. */
  private static final double SHRINK = 3;

  /** One try in so many starts at random, and one in so many aims at the real gate at once. */
  private static final int RANDOM_EVERY = 5;

  private static final int DIRECT_EVERY = 3;

  /** A gate near a product leads to it from any start, within a few steps. */
  private static final int PRODUCT_PATIENCE = 8;

  private final boolean swaps;
  private final ComplexMatrix centre;

  /** The gate is {@code outer · core}, with the core as near to the centre as can be. */
  private final List<ComplexMatrix> outer;

  private final ComplexMatrix core;

  private NearCentre(ComplexMatrix gate, boolean swaps, Ansatz product) {
    this.swaps = swaps;
    centre = swaps ? SWAP : ComplexMatrix.identity(9);
    outer = product.locals();
    core = product.matrix().adjoint().times(gate);
  }

  static NearCentre of(ComplexMatrix gate) {
    // A long step may be nearer to some other product, but its solutions stay near the identity's.
    Ansatz nothing =
        Ansatz.of(Goal.unitary(gate), NO_GATES, Collections.nCopies(2, ComplexMatrix.identity(3)));
    return Stream.of(
            new NearCentre(gate, false, nearestProduct(gate)),
            new NearCentre(gate, true, nearestProduct(gate.times(SWAP))),
            new NearCentre(gate, false, nothing))
        .min(Comparator.comparingDouble(NearCentre::offset))
        .orElseThrow();
  }

  private static Ansatz nearestProduct(ComplexMatrix gate) {
    return new LeastSquares()
        .descend(Ansatz.random(Goal.unitary(gate), NO_GATES, new Random(0)), PRODUCT_PATIENCE, 1);
  }

  /** Returns the core's distance from the centre. */
  double offset() {
    return core.distance(centre);
  }

  /** Makes one try at the whole gate. Tries of consecutive numbers are of different kinds. */
  Ansatz attempt(
      Goal whole,
      Template template,
      int number,
      Random random,
      LeastSquares descent,
      int patience,
      double tolerance) {
    double offset = offset();
    boolean direct = (number + 1) % DIRECT_EVERY == 0 || offset < Blocks.NOISE;
    double scale = direct ? 1 : Math.max(1, EASIEST / offset);
    Ansatz fit = descent.descend(start(scaled(scale), template, number, random), patience, 1);
    while (scale != 1 && Math.sqrt(fit.cost()) <= scale * (ON_TRACK * offset + tolerance)) {
      scale = Math.max(1, scale / SHRINK);
      fit = descent.pursue(fit.aimedAt(scaled(scale)));
    }
    return fit.followedBy(outer, whole);
  }

  /** Returns a circuit that equals the centre, or a random one. */
  private Ansatz start(Goal goal, Template template, int number, Random random) {
    int length = template.pairs.size();
    if (template.entangler != Entangler.CX
        || length < (swaps ? 3 : 2)
        || (number + 1) % RANDOM_EVERY == 0) {
      return Ansatz.random(goal, template, random);
    }
    Ansatz open =
        Ansatz.of(goal, template, CliffordLoops.layers(length, swaps, number % 2 == 0, random));
    ComplexMatrix closing = centre.times(open.matrix().adjoint());
    return open.followedBy(nearestProduct(closing).locals(), goal);
  }

  /**
   * Returns a gate with the core's symmetries, about a factor as far from the centre: the unitary
   * nearest to a point on the straight line from there through the core.
   */
  private Goal scaled(double factor) {
    if (factor == 1) {
      return Goal.unitary(core);
    }
    // The iteration converges from singular values below √3, and no norm here exceeds 4.
    ComplexMatrix point =
        centre.plus(core.plus(centre.times(-1, 0)).times(factor, 0)).times(0.4, 0);
    for (int round = 0; round < 4; round++) {
      point = NearestUnitary.to(point);
    }
    return Goal.unitary(point);
  }
}
