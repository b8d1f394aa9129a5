package org.tercet.synthesis.fit;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tercet.ir.math.Trits;
import org.tercet.synthesis.matrix.LeastSquares;

/**
 * Fits circuits of entanglers and one-wire gates to a goal, by the Levenberg-Marquardt method from
 * seeded starts. It is meant for unitaries on up to three wires, and states on up to five.
 *
 * <p>With as many parameters as a generic goal has, and a few to spare, nearly every start ends at
 * a solution. With fewer, most end in a local minimum even if a solution exists. A step takes cubic
 * time in the number of gates. All runs on the caller's thread, and work is counted, not timed.
 */
public final class Fitter {
  /** The tolerance for a goal that is known to full precision: far above rounding, and no more. */
  public static final double EXACT = 1e-12;

  /** The steps that a descent may take without progress. Most are in vain with too few gates. */
  private static final int PATIENCE = 10;

  private static final int PATIENCE_BELOW_GENERIC = 4;

  /** The {@link #offset} below which random starts mostly stall. */
  private static final double NEAR = 0.25;

  private final Goal goal;
  private final Entangler entangler;
  private final double tolerance;
  private final Random random;
  private final Supplier<Optional<NearCentre>> centre;
  private long work;

  /** Takes the distance from the goal that a fit may have, in operator norm. */
  public Fitter(Goal goal, Entangler entangler, double tolerance, long seed) {
    this.goal = goal;
    this.entangler = entangler;
    this.tolerance = tolerance;
    random = new Random(seed);
    centre = Suppliers.memoize(() -> goal.gateOnTwoWires().map(NearCentre::of));
  }

  /** Returns so many pairs, going round the edges. */
  public static List<int[]> inTurn(List<int[]> edges, int count) {
    return IntStream.range(0, count).mapToObj(i -> edges.get(i % edges.size())).toList();
  }

  /** Returns the first fit found with a number of gates in a range, on the edges in turn. */
  public Optional<Fit> shortest(List<int[]> edges, int least, int most, long workEach) {
    Optional<Fit> found = Optional.empty();
    for (int count = least; count <= most && found.isEmpty(); count++) {
      found = fit(inTurn(edges, count), workEach);
    }
    return found;
  }

  /** Fits one entangler on each pair, from one start and then more until the work is spent. */
  public Optional<Fit> fit(List<int[]> pairs, long allowed) {
    return fit(pairs, allowed, pairs.size() > 1 && offset() < NEAR);
  }

  /**
   * Does the same for a gate on two wires with a symmetry, whose short circuits are mostly near
   * those of the identity or SWAP even if it is not.
   */
  public Optional<Fit> fitSymmetric(List<int[]> pairs, long allowed) {
    return fit(pairs, allowed, centre.get().isPresent());
  }

  private Optional<Fit> fit(List<int[]> pairs, long allowed, boolean fromCentre) {
    Template template = new Template(entangler, goal.wires(), pairs);
    int patience = pairs.size() < goal.leastGates(entangler) ? PATIENCE_BELOW_GENERIC : PATIENCE;
    long before = work;
    for (int start = 0; start == 0 || work - before < allowed; start++) {
      LeastSquares descent = new LeastSquares();
      Ansatz end =
          fromCentre
              ? centre
                  .get()
                  .orElseThrow()
                  .attempt(goal, template, start, random, descent, patience, tolerance)
              : descent.descend(Ansatz.random(goal, template, random), patience, 1);
      work += (descent.steps() + 1) * workPerStep(template);
      Optional<Fit> found = end.within(tolerance);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /**
   * Returns how far a gate on two wires is from the identity or SWAP, up to one-wire gates, in its
   * worst entry. For any other goal it is infinite.
   */
  public double offset() {
    return centre.get().map(NearCentre::offset).orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the work so far, in the units of an {@code Effort}. */
  public long work() {
    return work;
  }

  /** The normal equations and their factors, the slopes, and what each slot costs anyway. */
  private long workPerStep(Template template) {
    long unknowns = template.parameters();
    long rows = Trits.states(goal.wires());
    return unknowns * unknowns * (3L * goal.equations() + unknowns) / 40
        + template.slots() * (rows * rows * (goal.inputs() + 4) + 5_000);
  }
}
