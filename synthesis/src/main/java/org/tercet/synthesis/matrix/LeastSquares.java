package org.tercet.synthesis.matrix;

/**
 * The Levenberg-Marquardt method, with Nielsen's rule for the damping, stopped when it stalls. A
 * step solves (JᵀJ + λ)x = Jᵀr. Unlike a library's optimiser it lets the point take the step, so a
 * unitary can stay one.
 */
public final class LeastSquares {
  /** A squared error of this size is rounding. */
  public static final double SOLVED = 1e-28;

  /** Exceeds the rounding error of JᵀJ, which is singular where parameters are to spare. */
  private static final double LEAST_DAMPING = 1e-12;

  /** A descent that converges at all takes some dozens. */
  private static final int MOST_STEPS = 200;

  /** A descent has stalled when its patience in steps leaves this share of the cost. */
  private static final double STALLED = 0.7;

  /** What the damping is multiplied by after the best kind of step, and after one that failed. */
  private static final double BOLDER = 0.2;

  private static final double WARIER = 4;

  /** An immutable guess at a solution. */
  public interface Point<P> {
    /** Returns the squared error. */
    double cost();

    /** Returns r, which is what the guess lacks. */
    double[] residual();

    /** Returns the columns of J: what a step in each parameter takes off the residual. */
    double[][] slopes();

    P moved(double[] step);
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
    for (int step = 0; step < MOST_STEPS && best.cost() > SOLVED; step++, steps++) {
      costs[step] = best.cost();
      if (step >= patience && costs[step] > STALLED * costs[step - patience]) {
        break;
      }
      model = model == null ? new NormalEquations(best.slopes(), best.residual()) : model;
      double[] move = model.solve(damping);
      P next = best.moved(move);
      if (next.cost() < best.cost()) {
        double fit = 2 * (best.cost() - next.cost()) / model.expectedGain(move, damping) - 1;
        damping = Math.max(LEAST_DAMPING, damping * Math.max(BOLDER, 1 - fit * fit * fit));
        best = next;
        model = null;
      } else {
        damping *= WARIER;
      }
    }
    return best;
  }
}
