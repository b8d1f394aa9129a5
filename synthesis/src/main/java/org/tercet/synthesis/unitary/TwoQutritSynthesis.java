package org.tercet.synthesis.unitary;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.ir.math.NearestUnitary;
import org.tercet.synthesis.matrix.GramSchmidt;
import org.tercet.synthesis.matrix.LeastSquares;

/**
 * Writes a 9×9 unitary as CX gates and one-wire unitaries, by fitting circuits of growing length
 * from seeded starts.
 *
 * <p>A generic gate takes six CX, the least that has enough parameters. That six always suffice is
 * not proved, and a shorter circuit may be missed. Every result is multiplied out and checked. The
 * work is bounded, at some thousands of steps that each solve up to a hundred linear equations.
 */
public final class TwoQutritSynthesis {
  /** The CX count of a generic gate. */
  static final int GENERIC_CX = 6;

  /** The error allowed, in Frobenius norm: a hundred times that of rounding. */
  private static final double TOLERANCE = 1e-12;

  /** The offset from 1 or SWAP below which random starts mostly stall. */
  private static final double NEAR = 0.25;

  /** The offset at which starts from Clifford loops succeed most often. */
  private static final double EASIEST = 0.35;

  /** The offsets to which a solution can be followed from there. */
  private static final double NEAREST = 1e-10;

  private static final double FARTHEST = 0.95;

  /**
   * How many steps each CX count gets, the last for all higher ones too. Without structure, four or
   * five CX are too rare and too hard to find.
   */
  private static final int[] PLAIN_STEPS = {0, 800, 250, 450, 0, 0, 5000};

  private static final int[] STRUCTURED_STEPS = {0, 800, 250, 450, 500, 700, 5000};

  /** For a step of a symmetric Hamiltonian, which a circuit tends to repeat many times. */
  private static final int[] SYMMETRIC_STEPS = {0, 800, 250, 450, 5000, 1500, 5000};

  /** Among how many Clifford loops a start of six CX or more is chosen. */
  private static final int LOOPS = 40;

  /** The steps that a descent may take without progress. Most below six CX are in vain. */
  private static final int PATIENCE = 10;

  private static final int PATIENCE_BELOW_GENERIC = 4;

  /** A fit that is being followed starts near a solution, and is worth waiting for. */
  private static final int FOLLOWING_PATIENCE = 25;

  private static final double FOLLOWING_DAMPING = 1e-3;

  /** It is lost once its error is above this share of the offset, plus rounding. */
  private static final double ON_TRACK = 1e-4;

  private static final double NOISE = 1e-14;

  /** The offset changes by these factors at a time: gently where the problem gets less linear. */
  private static final double SHRINK = 2;

  private static final double GROW = 1.3;

  private static final long WORK_OF_SETUP = 100_000;
  private static final long WORK_PER_STEP_AND_CX = 45_000;

  private final ComplexMatrix unitary;
  private final SchmidtSpectrum spectrum;
  private final Supplier<TwoQutritTarget> target;
  private final Random random;
  private long work = WORK_OF_SETUP;

  /** Where a descent begins. */
  private enum Start {
    RANDOM,
    LOOP,
    SCALED_LOOP;

    static final ImmutableList<Start> ROTA =
        ImmutableList.of(LOOP, LOOP, SCALED_LOOP, RANDOM, SCALED_LOOP, SCALED_LOOP);
  }

  TwoQutritSynthesis(ComplexMatrix matrix, long seed) {
    checkArgument(matrix.size() == 9, "a gate on two qutrits has 9 rows, not %s", matrix.size());
    double flaw = matrix.unitarityError();
    checkArgument(flaw <= NearestUnitary.ROUNDED, "the matrix is not unitary");
    unitary = NearestUnitary.to(matrix);
    spectrum = new SchmidtSpectrum(unitary);
    target = Suppliers.memoize(() -> TwoQutritTarget.of(unitary));
    random = new Random(seed);
  }

  /**
   * Returns a circuit on wires 0 and 1 with at most {@code mostCx} CX, or nothing if none is found.
   * It is within 1e-12, in Frobenius norm, of the unitary nearest to the matrix.
   */
  public static Optional<Fragment> synthesize(ComplexMatrix unitary, int mostCx, long seed) {
    return new TwoQutritSynthesis(unitary, seed).shortest(0, mostCx);
  }

  /** Returns the first circuit found with a number of CX in a range. */
  Optional<Fragment> shortest(int leastCx, int mostCx) {
    Optional<Fragment> found = Optional.empty();
    for (int cx = Math.max(leastCx, leastCx()); cx <= mostCx && found.isEmpty(); cx++) {
      found = cx == 0 ? checked(Fragment.of(target.get().outer().operations())) : search(cx);
    }
    return found;
  }

  /** Returns a lower bound on the CX count. */
  int leastCx() {
    return spectrum.leastCx();
  }

  /** Returns whether the gate shows structure, and so is likely to take fewer than six CX. */
  boolean isStructured() {
    return spectrum.repeats();
  }

  /** Returns the work so far, in the units of an {@code Effort}. */
  long work() {
    return work;
  }

  private Optional<Fragment> search(int cx) {
    if (cx == 1 && leastCx() != 1) {
      return Optional.empty();
    }
    TwoQutritTarget goal = target.get();
    boolean symmetric = isStructured() && goal.offset() < FARTHEST;
    boolean loops =
        cx >= (goal.swaps() ? 3 : 2) && (goal.offset() < NEAR || (symmetric && cx < GENERIC_CX));
    int[] steps = symmetric ? SYMMETRIC_STEPS : isStructured() ? STRUCTURED_STEPS : PLAIN_STEPS;
    int limit = steps[Math.min(cx, GENERIC_CX)];
    LeastSquares descent = new LeastSquares();
    Optional<Fragment> found = Optional.empty();
    for (int start = 0; found.isEmpty() && descent.steps() + start < limit; start++) {
      found =
          fit(cx, loops ? Start.ROTA.get(start % Start.ROTA.size()) : Start.RANDOM, descent)
              .filter(fit -> fit.cost() <= TOLERANCE * TOLERANCE)
              .flatMap(fit -> checked(fit.toFragment()));
    }
    work += descent.steps() * cx * WORK_PER_STEP_AND_CX;
    return found;
  }

  private Optional<Ansatz> fit(int cx, Start start, LeastSquares descent) {
    TwoQutritTarget goal = target.get();
    boolean generic = cx >= GENERIC_CX;
    int patience = generic ? PATIENCE : PATIENCE_BELOW_GENERIC;
    List<LocalPair> layers =
        start == Start.RANDOM
            ? Stream.generate(() -> LocalPair.random(random)).limit(cx).toList()
            : CliffordLoops.widest(cx, goal.swaps(), generic ? LOOPS : 1, random);
    LocalPair frame = LocalPair.random(random);
    if (start != Start.SCALED_LOOP || goal.offset() < NEAREST) {
      return Optional.of(descent.descend(new Ansatz(goal, frame, layers), patience, 1));
    }
    double factor = EASIEST / goal.offset();
    Ansatz easier = new Ansatz(goal.scaled(factor), frame, layers);
    return follow(descent.descend(easier, patience, 1), factor, descent);
  }

  /**
   * Follows a fit of the target {@link TwoQutritTarget#scaled scaled} by a factor, as that goes to
   * one. Returns nothing if the fit is no solution, or is lost on the way.
   */
  private Optional<Ansatz> follow(Ansatz start, double factor, LeastSquares descent) {
    TwoQutritTarget goal = target.get();
    Ansatz fit = start;
    for (double scale = factor; scale != 1; ) {
      if (Math.sqrt(fit.cost()) > scale * (ON_TRACK * goal.offset() + NOISE)) {
        return Optional.empty();
      }
      scale = scale > 1 ? Math.max(1, scale / SHRINK) : Math.min(1, scale * GROW);
      Ansatz aimed = fit.aimedAt(scale == 1 ? goal : goal.scaled(scale));
      fit = descent.descend(aimed, FOLLOWING_PATIENCE, FOLLOWING_DAMPING);
    }
    return Optional.of(fit);
  }

  private Optional<Fragment> checked(Fragment circuit) {
    return error(circuit, unitary) <= TOLERANCE ? Optional.of(circuit) : Optional.empty();
  }

  /** Returns how far a circuit on wires 0 and 1 is from a matrix, in Frobenius norm. */
  static double error(Fragment circuit, ComplexMatrix matrix) {
    return GramSchmidt.length(product(circuit).plus(matrix.times(-1, 0)).toArray());
  }

  /** Returns the matrix of a circuit on wires 0 and 1. */
  static ComplexMatrix product(Fragment circuit) {
    ComplexMatrix product = ComplexMatrix.identity(9);
    for (Operation op : circuit.operations()) {
      product = op.matrix().embed(2, op.wires()).times(product);
    }
    double phase = circuit.phase().value();
    return product.times(Math.cos(phase), Math.sin(phase));
  }
}
