package org.tercet.synthesis.matrix;

import static org.tercet.synthesis.matrix.NormalEquations.addMultiple;
import static org.tercet.synthesis.matrix.NormalEquations.dot;

import java.util.Arrays;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The Levenberg-Marquardt method, with Nielsen's rule for the damping and steps that bend, stopped
 * when it stalls. A step solves (JᵀJ + λ)x = Jᵀr. Unlike a library's optimiser it lets the point
 * take the step, so a unitary can stay one.
 */
public final class LeastSquares {
  /** A squared error of this size in each equation is rounding. */
  private static final double ROUNDING = 6e-30;

  /** Exceeds the rounding error of JᵀJ, which is singular where parameters are to spare. */
  private static final double LEAST_DAMPING = 1e-12;

  /** A descent that converges at all takes some dozens. */
  private static final int MOST_STEPS = 200;

  /** A descent has stalled when its patience in steps leaves this share of the cost. */
  private static final double STALLED = 0.7;

  /** What the damping is multiplied by after the best kind of step, and after one that failed. */
  private static final double BOLDER = 0.2;

  private static final double WARIER = 4;

  /** A step gets up to so many corrections, while each leaves less than this share of the cost. */
  private static final int CORRECTIONS = 6;

  private static final double WORTH = 0.95;

  /** Newton's method takes about ten steps, each of which costs as much as several plain ones. */
  private static final int NEWTON_STEPS = 20;

  private static final int QR_STEPS = 10;

  /** An immutable guess at a solution. */
  public interface Point<P> {
    /** Returns the squared error. */
    double cost();

    /** Returns r, which is what the guess lacks. */
    double[] residual();

    /** Returns the columns of J: what a step in each parameter takes off the residual. */
    double[][] slopes();

    P moved(double[] step);

    /** Returns whether nothing but rounding is left of the error. */
    default boolean isSolved() {
      return cost() <= ROUNDING * residual().length;
    }
  }

  private long steps;

  /** Returns the number of steps of all descents so far. */
  public long steps() {
    return steps;
  }

  /** Returns the best point reached. A start that is close to a solution wants less damping. */
  public <P extends Point<P>> P descend(P start, int patience, double firstDamping) {
    P best = start;
    NormalEquations model = null;
    double damping = firstDamping;
    double[] costs = new double[MOST_STEPS];
    for (int step = 0; step < MOST_STEPS && !best.isSolved(); step++, steps++) {
      costs[step] = best.cost();
      if (step >= patience && costs[step] > STALLED * costs[step - patience]) {
        break;
      }
      model = model == null ? new NormalEquations(best.slopes()) : model;
      model.damp(damping);
      double[] gradient = model.gradient(best.residual());
      double[] move = model.solve(gradient);
      double expected = dot(move, gradient, move.length) + damping * dot(move, move, move.length);
      P next = bent(best, move, model);
      if (next.cost() < best.cost()) {
        double fit = 2 * (best.cost() - next.cost()) / expected - 1;
        damping = Math.max(LEAST_DAMPING, damping * Math.max(BOLDER, 1 - fit * fit * fit));
        best = next;
        model = null;
      } else {
        damping *= WARIER;
      }
    }
    return best;
  }

  /**
   * Returns the best point that Newton's method meets, from a start near a solution. It takes steps
   * uphill too, and solves by QR factors: so it crosses narrow, curved valleys whose floor slopes
   * too little for the normal equations to see. The damping is the cost (Yamashita and Fukushima,
   * Computing Supplement 15, 2001).
   */
  public <P extends Point<P>> P pursue(P start) {
    P best = start;
    P now = start;
    for (int step = 0; step < NEWTON_STEPS && !now.isSolved(); step++, steps += QR_STEPS) {
      double[][] slopes = now.slopes();
      int equations = now.residual().length;
      RealMatrix damped = MatrixUtils.createRealMatrix(equations + slopes.length, slopes.length);
      for (int i = 0; i < slopes.length; i++) {
        damped.setColumn(i, Arrays.copyOf(slopes[i], damped.getRowDimension()));
        damped.setEntry(equations + i, i, Math.sqrt(now.cost()));
      }
      RealVector wanted =
          new ArrayRealVector(Arrays.copyOf(now.residual(), damped.getRowDimension()));
      now = now.moved(new QRDecomposition(damped).getSolver().solve(wanted).toArray());
      best = now.cost() < best.cost() ? now : best;
    }
    return best;
  }

  /**
   * Takes a step, and then corrects it for the curvature that it met, with the same factors. The
   * first correction is the geodesic acceleration of Transtrum and Sethna (arXiv:1201.5885).
   */
  private static <P extends Point<P>> P bent(P start, double[] move, NormalEquations model) {
    P reached = start.moved(move);
    for (int i = 0; i < CORRECTIONS; i++) {
      addMultiple(model.solve(model.gradient(reached.residual())), 1, move, move.length);
      P next = start.moved(move);
      if (next.cost() > WORTH * reached.cost()) {
        return next.cost() < reached.cost() ? next : reached;
      }
      reached = next;
    }
    return reached;
  }
}
