package org.tercet.qaoa;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.tercet.ir.limits.Limits;

/**
 * Simulates and optimises QAOA for one cost, from {@link Qaoa#solver}. It keeps the cost's table
 * and its states between calls, so one thread uses it at a time.
 */
public final class QaoaSolver {
  /** The most qutrits that a solver takes. Its states and tables then fill about 2 GB. */
  public static final int MOST_QUTRITS = 16;

  private static final int MOST_SHOTS = 1_000_000;
  private static final int MOST_RESTARTS = 1_000;

  private final DiagonalCost cost;
  private final Landscape landscape;
  private long seed;
  private int shots = 1_000;
  private int restarts;
  private double goal;
  private DoubleConsumer progress = fraction -> {};

  QaoaSolver(DiagonalCost cost, Mixer mixer) {
    this.cost = cost;
    landscape = new Landscape(cost, mixer);
    goal = landscape.minimum();
    restarts = cost.qutrits() <= 9 ? 8 : cost.qutrits() <= 12 ? 1 : 0;
  }

  /** Sets the seed of the restarts and the samples, which is 0 at first. */
  public QaoaSolver seed(long seed) {
    this.seed = seed;
    return this;
  }

  /** Sets how often the final state is sampled, which is 1,000 times at first. */
  public QaoaSolver shots(int shots) {
    this.shots = Limits.checkCount("shots", shots, 1, MOST_SHOTS);
    return this;
  }

  /**
   * Sets the further starts at each depth: at first 8 up to 9 qutrits, 1 up to 12, and then none.
   */
  public QaoaSolver restarts(int restarts) {
    this.restarts = Limits.checkCount("restarts", restarts, 0, MOST_RESTARTS);
    return this;
  }

  /** Sets the highest cost that counts as a success, which is the least possible at first. */
  public QaoaSolver goal(double goal) {
    this.goal = goal;
    return this;
  }

  /** Sets what is told the share of an optimisation that is done. */
  public QaoaSolver onProgress(DoubleConsumer progress) {
    this.progress = progress;
    return this;
  }

  /** Returns the expectation of the cost. */
  public double expectation(double... angles) {
    Qaoa.checkAngles(angles);
    return landscape.expectation(angles);
  }

  /**
   * Returns the expectation's derivative by each angle, for the cost of about four expectations.
   */
  public double[] gradient(double... angles) {
    Qaoa.checkAngles(angles);
    double[] gradient = new double[angles.length];
    landscape.expectation(angles, gradient);
    return gradient;
  }

  /** Runs QAOA at given angles. */
  public QaoaResult evaluate(double... angles) {
    return result(angles, List.of());
  }

  /**
   * Searches for the angles of some layers that make the expectation least, and runs QAOA there.
   */
  public QaoaResult optimize(int layers) {
    Qaoa.checkLayers(layers);
    AngleSearch search = new AngleSearch(landscape, cost.scale(), seed);
    return result(search.run(layers, restarts, progress), search.history());
  }

  private QaoaResult result(double[] angles, List<QaoaResult.Point> history) {
    double expectation = expectation(angles);
    List<int[]> samples = landscape.sample(shots, seed);
    return new QaoaResult(
        angles,
        expectation,
        landscape.probabilityUpTo(goal + 1e-12 * cost.scale()),
        samples,
        history);
  }
}
