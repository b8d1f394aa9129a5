package org.tercet.synthesis.unitary;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.math.NearestUnitary;
import org.tercet.synthesis.fit.Entangler;
import org.tercet.synthesis.fit.Fit;
import org.tercet.synthesis.fit.Fitter;
import org.tercet.synthesis.fit.Goal;

/**
 * Writes a 9×9 unitary as CX gates and one-wire unitaries, by fitting circuits of growing length
 * from seeded starts.
 *
 * <p>A generic gate takes six CX, the least that has enough parameters. That six always suffice is
 * not proved, and a shorter circuit may be missed. The work is bounded, at a few seconds.
 */
public final class TwoQutritSynthesis {
  /** The CX count of a generic gate. */
  static final int GENERIC_CX = 6;

  /** The {@link Fitter#offset} up to which a gate with structure counts as a symmetric step. */
  private static final double FARTHEST = 1.05;

  /**
   * The millions of units of work that each CX count gets, the last for all higher ones too. One
   * start in thirty finds three CX. Without structure, four or five are too rare and hard to find.
   */
  private static final int[] PLAIN_WORK = {5, 40, 15, 100, 0, 0, 1000};

  private static final int[] STRUCTURED_WORK = {5, 40, 20, 100, 90, 150, 1000};

  /** For a step of a symmetric Hamiltonian, which a circuit tends to repeat many times. */
  private static final int[] SYMMETRIC_WORK = {5, 40, 20, 60, 600, 300, 1000};

  private static final long WORK_OF_SETUP = 100_000;

  private final SchmidtSpectrum spectrum;
  private final Fitter fitter;

  /** Takes the distance that a fit may have from the unitary nearest to the matrix. */
  TwoQutritSynthesis(ComplexMatrix matrix, double tolerance, long seed) {
    checkArgument(matrix.size() == 9, "a gate on two qutrits has 9 rows, not %s", matrix.size());
    checkArgument(matrix.unitarityError() <= NearestUnitary.ROUNDED, "the matrix is not unitary");
    ComplexMatrix unitary = NearestUnitary.to(matrix);
    spectrum = new SchmidtSpectrum(unitary, tolerance);
    fitter = new Fitter(Goal.unitary(unitary), Entangler.CX, tolerance, seed);
  }

  /**
   * Returns a circuit on wires 0 and 1 with at most {@code mostCx} CX, or nothing if none is found.
   * It is within 1e-12, in Frobenius norm, of the unitary nearest to the matrix.
   */
  public static Optional<Fragment> synthesize(ComplexMatrix unitary, int mostCx, long seed) {
    return new TwoQutritSynthesis(unitary, Fitter.EXACT, seed).shortest(0, mostCx).map(Fit::gates);
  }

  /** Returns the first circuit found with a number of CX in a range. */
  Optional<Fit> shortest(int leastCx, int mostCx) {
    Optional<Fit> found = Optional.empty();
    for (int cx = Math.max(leastCx, leastCx()); cx <= mostCx && found.isEmpty(); cx++) {
      found = search(cx);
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
    return WORK_OF_SETUP + fitter.work();
  }

  private Optional<Fit> search(int cx) {
    if (cx == 1 && leastCx() != 1) {
      return Optional.empty();
    }
    boolean symmetric = cx > 1 && cx < GENERIC_CX && isStructured() && fitter.offset() < FARTHEST;
    int[] table = symmetric ? SYMMETRIC_WORK : isStructured() ? STRUCTURED_WORK : PLAIN_WORK;
    long work = 1_000_000L * table[Math.min(cx, GENERIC_CX)];
    List<int[]> pairs = Collections.nCopies(cx, new int[] {0, 1});
    if (work == 0) {
      return Optional.empty();
    }
    return symmetric ? fitter.fitSymmetric(pairs, work) : fitter.fit(pairs, work);
  }
}
