package org.tercet.synthesis.state;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Fragment;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.ir.math.Vectors;
import org.tercet.routing.Cost;
import org.tercet.routing.Device;
import org.tercet.routing.Target;
import org.tercet.synthesis.Unitaries;

/**
 * Prepares one state. It falls into tensor factors; each of those sheds wires as a {@link
 * SparseState} for as long as that pays; and {@link Peeling} takes what is left.
 */
public final class StateSynthesis {
  /** The most wires of a factor with no structure. Each more takes three times the CX. */
  public static final int GENERIC_WIRES = 10;

  /** How far a step may move a state that is exact: above all rounding that earlier steps leave. */
  static final double ROUNDING = 1e-11;

  /** The same, where even that is too much to drop. */
  private static final double FINE = 1e-13;

  /** A step may use all of a slack, and then this many smaller shares, until the sum fits. */
  private static final int SHARES = 3;

  /** The CX of the widest generic state that is made by fits alone. */
  private static final int FITTED_CX = 121;

  private final List<Ket> factors = new ArrayList<>();
  private final Device graph;
  private final double tolerance;
  private double error;

  private StateSynthesis(Operation state, Target target, double tolerance) {
    this.tolerance = tolerance;
    factorise(new Ket(Permutations.identity(state.arity()), state.amplitudes()));
    graph =
        choosesPlace(state, target)
            ? Ground.suiting(factors, target.device(), tolerance)
            : Ground.among(target.device(), state.wires());
  }

  private static boolean choosesPlace(Operation state, Target target) {
    return target.hasFreeLayout() && !target.device().isComplete() && state.arity() > 2;
  }

  /**
   * Returns CX and one-wire gates for a state, and a few {@code u} on up to five wires where fits
   * would take too long. With a free layout, the CX suit the device once the wires are placed.
   *
   * @throws InputException if the state is too wide for the structure that it has
   */
  public static Fragment synthesize(Operation state, Target target) {
    for (int i = 0; i < SHARES && target.slack() > ROUNDING; i++) {
      Preparation rough = fitted(state, target, target.slack() / Trits.states(i));
      if (rough.error() <= target.slack()) {
        return rough.gates();
      }
    }
    Preparation exact = fitted(state, target, ROUNDING);
    return target.mayDrop(exact.error()) || exact.error() <= FINE
        ? exact.gates()
        : fitted(state, target, FINE).gates();
  }

  private record Key(Operation state, Object place, long seed, double tolerance) {}

  /** Returns the gates that move the state by at most a distance in each step. */
  private static Preparation fitted(Operation state, Target target, double tolerance) {
    Object place =
        choosesPlace(state, target)
            ? target.device()
            : Ground.among(target.device(), state.wires()).toGraph().toString();
    return target
        .remember(
            Preparation.class,
            new Key(state.mapWires(state::positionOf), place, target.seed(), tolerance),
            () ->
                new StateSynthesis(state, target, tolerance)
                    .prepare(new FittedPeels(tolerance, target.seed()), Integer.MAX_VALUE)
                    .orElseThrow(() -> tooWide(state)))
        .on(state);
  }

  /** Returns gates with a {@code u} in the place of each fit, which takes no search. */
  public static Fragment direct(Operation state) {
    Target coupled = Target.of(Device.full(Ints.max(state.wires()) + 1));
    return new StateSynthesis(state, coupled, ROUNDING)
        .prepare(Peeling.MATRICES, Integer.MAX_VALUE)
        .orElseThrow(() -> tooWide(state))
        .on(state)
        .gates();
  }

  /**
   * Returns CX on the device's edges and one-wire gates that make the same state from |0…0⟩ as some
   * given ones, if fewer will do. An outline without fits first tells whether there is hope.
   */
  public static Optional<Fragment> shorten(Fragment gates, Target target) {
    int[] wires = gates.wires();
    double[] start = new double[2 * Trits.states(wires.length)];
    start[0] = 1;
    Ket ket = new Ket(wires, start);
    for (Operation op : gates.operations()) {
      ket = ket.after(op.matrix(), op.wires());
    }
    Operation state = Operation.state(Vectors.normalised(ket.parts()), wires);
    int count = gates.entanglers();
    // A long fit must promise more than a CX or two, and unitaries are priced only roughly.
    int worthwhile = Math.max(count / 2, Math.min(count - 1 - count / 20, FITTED_CX));
    return new StateSynthesis(state, target, ROUNDING)
        .prepare(Peeling.MATRICES, worthwhile)
        // Gates that cost just what the outline does have most likely come from it.
        .filter(outline -> outline.hope() <= worthwhile && outline.price() != count)
        .map(outline -> fitted(state, target, ROUNDING))
        .flatMap(
            found ->
                Optional.of(lowered(found.gates(), target))
                    .filter(made -> isCheaper(made, gates, target))
                    .filter(made -> target.mayDrop(found.error())));
  }

  private static boolean isCheaper(Fragment made, Fragment old, Target target) {
    Cost cost = target.costModel().price(made.operations(), target.device());
    return cost.fits()
        && cost.compareTo(target.costModel().price(old.operations(), target.device())) < 0;
  }

  private static Fragment lowered(Fragment gates, Target target) {
    CircuitBuilder circuit = Circuit.builder(target.device().size());
    gates.appendTo(circuit);
    Circuit made = Unitaries.lowerAll(circuit.build(), target);
    return new Fragment(made.operations(), made.phase());
  }

  private static InputException tooWide(Operation state) {
    return new InputException(
        "cannot prepare the state on wires "
            + Ints.join(" ", state.wires())
            + ": the limit is "
            + GENERIC_WIRES
            + " wires, unless it is a product, is sparse or has low Schmidt ranks");
  }

  /** Finds the finest tensor factors, in O(2ⁿ) looks at samples. */
  private void factorise(Ket ket) {
    Cuts cuts = new Cuts(ket, tolerance);
    for (int size = 1; size <= ket.width() / 2; size++) {
      for (int[] side : Cuts.subsets(ket.wires(), size)) {
        Optional<Span> span = cuts.likelyRank(side, 1) == 1 ? cuts.span(side, 1) : Optional.empty();
        if (span.isPresent()) {
          double[] own = span.get().basis().get(0);
          error = Math.hypot(error, span.get().missed());
          factors.add(new Ket(side, own));
          factorise(ket.given(own, side));
          return;
        }
      }
    }
    factors.add(ket);
  }

  /** What is left of a factor for peeling, and the gates that make the factor from that. */
  private record Start(Ket rest, Preparation finish) {}

  private Optional<Preparation> prepare(Peeling.Maker maker, int most) {
    List<Ket> rests = new ArrayList<>();
    Preparation finish = new Preparation(Fragment.of(), 0, 0, error);
    for (Ket factor : factors) {
      Optional<Start> start = start(factor, most);
      if (start.isEmpty()) {
        return Optional.empty();
      }
      rests.add(start.get().rest);
      finish = finish.then(start.get().finish);
    }
    Preparation last = finish;
    return Peeling.of(rests, graph, maker, tolerance, most).map(first -> first.then(last));
  }

  /** Weighs each number of sparse steps by what peeling is likely to take after them. */
  private Optional<Start> start(Ket factor, int most) {
    Start plain = new Start(factor, new Preparation(Fragment.of(), 0, 0, 0));
    Optional<SparseState> sparse = SparseState.of(factor, graph, tolerance);
    if (sparse.isEmpty() && factor.width() <= GENERIC_WIRES) {
      return Optional.of(plain);
    }
    List<Start> starts = new ArrayList<>(List.of(plain));
    while (sparse.isPresent() && sparse.get().fromRest().price() <= most && sparse.get().shrink()) {
      starts.add(new Start(sparse.get().rest(), sparse.get().fromRest()));
    }
    // The narrow ones are quick to weigh, and let the wide ones give up early.
    Optional<Start> best = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    for (Start start : Lists.reverse(starts)) {
      int left = (int) Math.min(least, most) - start.finish.price();
      double price =
          Peeling.of(List.of(start.rest), graph, Peeling.MATRICES, tolerance, left)
              .map(first -> first.then(start.finish).likelyPrice())
              .orElse(least);
      if (price < least) {
        least = price;
        best = Optional.of(start);
      }
    }
    return best;
  }
}
