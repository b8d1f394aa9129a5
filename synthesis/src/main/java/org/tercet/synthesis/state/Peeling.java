package org.tercet.synthesis.state;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Components;
import org.tercet.ir.math.ErrorBudget;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Vectors;
import org.tercet.routing.Device;
import org.tercet.synthesis.matrix.Svd;

/**
 * Takes a state to |0…0⟩ by the cheapest {@link Peel}, again and again. That one rule prepares a
 * matrix-product state in any wire order, with r CX a site at a bond dimension r ≤ 3, and a generic
 * state on up to six wires in one CX more than its parameters need. An even number of wires with no
 * cheap peel is split by its Schmidt decomposition (Plesch and Brukner, arXiv:1003.5760).
 */
final class Peeling {
  /** Gives the gates for a peel: on wires from 0, which make its span with wire 0 from |0⟩. */
  @FunctionalInterface
  interface Maker {
    Fragment make(Span span, List<int[]> edges);
  }

  /**
   * Leaves each peel as one {@code u}. Like a fit, it mixes the wires that stay in no special way.
   */
  static final Maker MATRICES =
      (span, edges) -> {
        ComplexMatrix unitary = span.completed();
        ComplexMatrix mixing = Cuts.anyUnitary(unitary.size() / 3, new Random(0));
        return Fragment.of(
            Operation.unitary(
                unitary.times(ComplexMatrix.identity(3).kron(mixing)),
                Components.wires(edges, Function.<int[]>identity())));
      };

  private final Maker maker;
  private final double tolerance;
  private final int most;
  private Seating seating;

  /** The parts of the result, the last one first. */
  private final List<Fragment> parts = new ArrayList<>();

  private int price;
  private int hope;
  private double error;

  private Peeling(Seating seating, Maker maker, double tolerance, int most) {
    this.most = most;
    this.seating = seating;
    this.maker = maker;
    this.tolerance = tolerance;
  }

  /**
   * Prepares some states side by side, unless one has too little structure. The graph's other wires
   * hold |0⟩.
   *
   * @param tolerance how far each step may move a state
   * @param most the CX past which to give up
   */
  static Optional<Preparation> of(
      List<Ket> states, Device graph, Maker maker, double tolerance, int most) {
    Seating seating = new Seating(graph, Components.wires(states, Ket::wires));
    Peeling peeling = new Peeling(seating, maker, tolerance, most);
    List<Ket> narrowFirst = states.stream().sorted(Comparator.comparingInt(Ket::width)).toList();
    return narrowFirst.stream().allMatch(peeling::clear)
        ? Optional.of(peeling.result())
        : Optional.empty();
  }

  private boolean clear(Ket state) {
    Optional<Ket> rest = Optional.of(state);
    while (rest.isPresent() && rest.get().width() > 1) {
      rest = step(rest.get());
    }
    if (rest.isPresent()) {
      int wire = rest.get().wires()[0];
      parts.add(oneWire(rest.get().parts(), seating.seats(wire)[0]));
      seating.free(wire);
    }
    return rest.isPresent();
  }

  private Optional<Ket> step(Ket ket) {
    Cuts cuts = new Cuts(ket, tolerance);
    Map<Set<Integer>, Integer> corrected = new HashMap<>();
    while (true) {
      Optional<Peel> best =
          Peel.best(
              ket.wires(),
              seating,
              (side, most) ->
                  Math.max(cuts.likelyRank(side, most), corrected.getOrDefault(key(side), 0)));
      int half = ket.width() / 2;
      if (ket.width() % 2 == 0
          && half >= 4
          && half <= Peel.WIDEST
          && best.filter(peel -> peel.price() < 2 * Peel.unitaryPrice(half)).isEmpty()) {
        return mayPay(2 * Peel.unitaryPrice(half)) ? Optional.of(split(ket)) : Optional.empty();
      } else if (best.isEmpty() || !mayPay(best.get().hope())) {
        return Optional.empty();
      }
      Peel peel = best.get();
      Optional<Span> span = cuts.span(peel.wires(), peel.rank());
      if (span.isPresent()) {
        return Optional.of(make(peel, span.get(), ket));
      }
      corrected.put(key(peel.wires()), peel.rank() + 1);
    }
  }

  private boolean mayPay(int more) {
    return hope + more <= most;
  }

  private static Set<Integer> key(int[] side) {
    return Set.copyOf(Ints.asList(side));
  }

  private Ket make(Peel peel, Span span, Ket ket) {
    int[] wires = peel.wires();
    seating = peel.seating();
    Fragment gates = maker.make(span, seating.edges(wires));
    parts.add(Fragment.of(peel.swaps()).inverse());
    price += peel.price() + Fragment.of(peel.swaps()).entanglers();
    hope += peel.hope() + Fragment.of(peel.swaps()).entanglers();
    seating.occupy(wires, peel.price());
    return free(wires[0], undo(gates, wires, ket));
  }

  /** Adds gates on wires from 0 to the result, and returns the state that comes before them. */
  private Ket undo(Fragment gates, int[] wires, Ket ket) {
    int[] seats = seating.seats(wires);
    parts.add(gates.mapWires(position -> seats[position]));
    return ket.before(gates.mapWires(position -> wires[position]));
  }

  private Ket free(int wire, Ket ket) {
    seating.free(wire);
    error = Math.hypot(error, ket.outsideZero(wire));
    return ket.where(wire, 0);
  }

  /** Turns both halves to their Schmidt bases, where one is a copy of the other. */
  private Ket split(Ket ket) {
    int half = ket.width() / 2;
    int[] order = seating.acrossFromEnd(ket.wires());
    int[] left = Arrays.copyOf(order, half);
    int[] right = Arrays.copyOfRange(order, half, order.length);
    Svd schmidt =
        Svd.of(ComplexMatrix.of(Doubles.concat(ket.select(ket.offsets(right), ket.offsets(left)))));
    int[] all = Permutations.identity(half);
    double[] conjugate = schmidt.right().toArray();
    Arrays.setAll(conjugate, i -> i % 2 == 0 ? conjugate[i] : -conjugate[i]);
    Ket rest = undo(Fragment.of(Operation.unitary(schmidt.left(), all)), left, ket);
    rest = undo(Fragment.of(Operation.unitary(ComplexMatrix.of(conjugate), all)), right, rest);
    for (int i = 0; i < half; i++) {
      rest = undo(Fragment.of(Operation.cx(0, 1, 1)), new int[] {left[i], right[i]}, rest);
      rest = free(right[i], rest);
    }
    price += 2 * Peel.unitaryPrice(half) + half;
    hope += 2 * Peel.unitaryPrice(half) + half;
    return rest;
  }

  /** Returns at most two rotations and a diagonal. */
  private static Fragment oneWire(double[] state, int wire) {
    double[] size = IntStream.range(0, 3).mapToDouble(level -> Vectors.abs(state, level)).toArray();
    Arrays.setAll(size, level -> size[level] <= ErrorBudget.ROUNDING ? 0 : size[level]);
    double phase = Vectors.arg(state, Doubles.indexOf(size, Doubles.max(size)));
    List<Angle> phases =
        IntStream.range(0, 3)
            .mapToObj(level -> Angle.of(size[level] == 0 ? 0 : Vectors.arg(state, level) - phase))
            .toList();
    Angle first = Angle.of(2 * StrictMath.atan2(StrictMath.hypot(size[1], size[2]), size[0]));
    Angle second = Angle.of(2 * StrictMath.atan2(size[2], size[1]));
    return new Fragment(
        Stream.of(
                Operation.rotation(Gate.RY01, first, wire),
                Operation.rotation(Gate.RY12, second, wire),
                Operation.diagonal(phases, wire))
            .filter(op -> !op.angles().stream().allMatch(Angle::isZero))
            .toList(),
        Angle.of(phase));
  }

  private Preparation result() {
    return new Preparation(Fragment.concat(Lists.reverse(parts)), price, hope, error);
  }
}
