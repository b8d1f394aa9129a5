package org.tercet.synthesis.state;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tercet.ir.Fragment;
import org.tercet.ir.math.Components;
import org.tercet.synthesis.fit.Entangler;
import org.tercet.synthesis.fit.Fit;
import org.tercet.synthesis.fit.Fitter;
import org.tercet.synthesis.fit.Goal;
import org.tercet.synthesis.unitary.ZeroWire;

/** Makes each {@link Peel} from CX gates on the edges, by a fit where one is affordable. */
final class FittedPeels implements Peeling.Maker {
  /** A peel with structure of its own is looked for with up to so many CX. */
  private static final int SHORT = 8;

  /** The work for each such count: a dozen starts on two wires, and one or two on three. */
  private static final long SHORT_WORK = 6_000_000;

  /** The work for each count from the generic one on, which pays for one start of a long fit. */
  private static final long GENERIC_WORK = 300_000_000;

  /** The counts above the generic one to try. The first nearly always succeeds. */
  private static final int SPARE = 3;

  private final double tolerance;
  private final long seed;

  FittedPeels(double tolerance, long seed) {
    this.tolerance = tolerance;
    this.seed = seed;
  }

  @Override
  public Fragment make(Span span, List<int[]> edges) {
    int[] wires = Components.wires(edges, Function.identity());
    int generic = Peel.price(wires.length, span.rank());
    Optional<Fit> fit = Optional.empty();
    if (generic <= Peel.LONGEST_FIT) {
      Fitter fitter = new Fitter(Goal.fromZeroWire(span.columns()), Entangler.CX, tolerance, seed);
      fit =
          fitter
              .shortest(edges, wires.length - 1, Math.min(SHORT, generic - 1), SHORT_WORK)
              .or(() -> fitter.shortest(edges, generic, generic + SPARE, GENERIC_WORK));
    }
    return fit.map(Fit::gates).orElseGet(() -> ZeroWire.span(span.completed(), wires.length));
  }
}
