package org.tercet.synthesis.unitary;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Operation;
import org.tercet.ir.math.NearestUnitary;
import org.tercet.routing.Device;
import org.tercet.routing.Target;
import org.tercet.synthesis.fit.Entangler;
import org.tercet.synthesis.fit.Fit;
import org.tercet.synthesis.fit.Fitter;
import org.tercet.synthesis.fit.Goal;

/**
 * A unitary on two or three wires that is to be fitted. It holds all that a search depends on, so
 * that a compilation runs none twice.
 *
 * <p>Three wires are fitted along a path. That takes no more CX than a triangle does, and every
 * device has one.
 *
 * @param middle the wire that is coupled to both others, or 0 if there are only two
 * @param tolerance the distance in operator norm that a fit may have
 */
record Piece(ComplexMatrix matrix, int middle, double tolerance, long seed) {
  /** The CX count of a generic gate on three wires. */
  static final int GENERIC_CX = 59;

  /** This near a product, a change of basis on each wire moves nothing, and 61 CX are needed. */
  private static final double NEAR_PRODUCT = 0.1;

  private static final int NEAR_PRODUCT_CX = 61;
  private static final int MOST_CX = 62;

  /** The rare gate on two wires for which six CX are not found takes seven or eight. */
  private static final int MOST_CX_ON_TWO = 8;

  /** With fewer CX than it has parameters for, a generic gate is hardly ever nearer than this. */
  private static final double ROUGH = 1e-2;

  /** Enough for a second start with each CX count, if the first stalls early. */
  private static final long WORK_EACH = 2_000_000_000L;

  /** The end of a search, and its work in the units of an {@code Effort}. */
  record Outcome(Optional<Fit> fit, long work) {}

  /** What a fit on three wires may leave to the piece before it. */
  enum Freedom {
    NONE,
    DIAGONAL,
    /** The same, but with a CX to spare, which halves the time. */
    DIAGONAL_IN_HASTE
  }

  private record Search(Piece piece, Freedom freedom, int mostCx) {}

  /** Takes the matrix of a gate on these wires, and which of them may be the middle one. */
  static Piece of(ComplexMatrix matrix, int[] wires, IntPredicate mayBeMiddle, Target target) {
    Device device = target.device();
    // A caller may name wires that the device does not have, and then any path is as good.
    boolean placed = Arrays.stream(wires).allMatch(wire -> wire < device.size());
    Comparator<Integer> central =
        Comparator.comparingInt(
            i ->
                placed
                    ? Arrays.stream(wires).map(other -> device.distance(wires[i], other)).sum()
                    : 0);
    int middle =
        wires.length == 2
            ? 0
            : IntStream.of(1, 0, 2).filter(mayBeMiddle).boxed().min(central).orElse(1);
    return new Piece(matrix, middle, Math.max(Fitter.EXACT, target.slack()), target.seed());
  }

  static Piece of(Operation gate, Target target) {
    return of(gate.matrix(), gate.wires(), wire -> true, target);
  }

  Piece withMatrix(ComplexMatrix other) {
    return new Piece(other, middle, tolerance, seed);
  }

  /** Returns the shortest fit that is found. */
  Outcome fit(Freedom freedom, int mostCx, Target target) {
    int most = Math.min(mostCx, matrix.size() == 9 ? MOST_CX_ON_TWO : MOST_CX);
    return target.remember(
        Outcome.class,
        new Search(this, freedom, most),
        () -> matrix.size() == 9 ? onTwoWires(most) : onThreeWires(freedom, most));
  }

  private Outcome onTwoWires(int mostCx) {
    TwoQutritSynthesis search = new TwoQutritSynthesis(matrix, tolerance, seed);
    return new Outcome(search.shortest(0, mostCx), search.work());
  }

  private Outcome onThreeWires(Freedom freedom, int mostCx) {
    Goal whole = Goal.unitary(NearestUnitary.to(matrix));
    Goal goal = freedom == Freedom.NONE ? whole : whole.upToDiagonal();
    List<int[]> path =
        List.of(new int[] {middle, (middle + 2) % 3}, new int[] {middle, (middle + 1) % 3});
    Fitter fitter = new Fitter(goal, Entangler.CX, tolerance, seed);
    int least = goal.leastGates(Entangler.CX) + (freedom == Freedom.DIAGONAL_IN_HASTE ? 1 : 0);
    Optional<Fit> shortest = Optional.empty();
    for (int fewer = 1; tolerance >= ROUGH && fewer < least; fewer *= 2) {
      Optional<Fit> fit = fitter.fit(Fitter.inTurn(path, Math.min(least - fewer, mostCx)), 0);
      if (fit.isEmpty()) {
        break;
      }
      shortest = fit;
    }
    boolean slight =
        freedom == Freedom.NONE
            && new Fitter(whole, Entangler.CX, NEAR_PRODUCT, seed).fit(List.of(), 0).isPresent();
    int first = slight && tolerance < ROUGH ? NEAR_PRODUCT_CX : least;
    return new Outcome(
        shortest.or(() -> fitter.shortest(path, first, mostCx, WORK_EACH)), fitter.work());
  }
}
