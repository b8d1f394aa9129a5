package org.tercet.synthesis.evolution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Words;

/**
 * A circuit for exp(-itH), global phase included: exact where the terms commute, and else a product
 * formula with a bound on its error. The circuit has gadgets and dense gates, for a compiler to
 * lower. Instances are immutable.
 *
 * <pre>{@code
 * Evolution evolution = Evolution.builder(Hamiltonian.read(file), 0.5).error(1e-4).build();
 * Circuit compiled = compiler.compile(evolution.circuit()).circuit();
 * }</pre>
 */
public final class Evolution {
  private static final List<Integer> ORDERS = List.of(1, 2, 4);
  private static final double DEFAULT_ERROR = 1e-3;
  private static final int DEFAULT_ORDER = 2;
  private static final int LARGEST_CIRCUIT = 2_000_000;
  private static final double LARGEST_ANGLE = 1e9;

  /** Smaller units are changed, lest commutators underflow to 0 and powers of the time overflow. */
  private static final double SMALLEST_UNIT = 1e-12;

  /** A grouping whose step costs this many times the cheapest one's is not worth a bound. */
  private static final double HOPELESS = 2.5;

  private final Circuit circuit;
  private final int order;
  private final int steps;
  private final int layers;
  private final double errorBound;

  private Evolution(Circuit circuit, int order, int steps, int layers, double errorBound) {
    this.circuit = circuit;
    this.order = order;
    this.steps = steps;
    this.layers = layers;
    this.errorBound = errorBound;
  }

  /** Starts with an error of at most 1e-3, at the order that takes the fewest CX. */
  public static Builder builder(Hamiltonian hamiltonian, double time) {
    return new Builder(hamiltonian, time);
  }

  /** Returns the circuit. */
  public Circuit circuit() {
    return circuit;
  }

  /** Returns whether the circuit equals exp(-itH) up to rounding. */
  public boolean isExact() {
    return layers == 1;
  }

  /** Returns a bound, at most 2, on the distance from exp(-itH) in operator norm; 0 if exact. */
  public double errorBound() {
    return errorBound;
  }

  /** Returns the order of the product formula, or 0 if the circuit is exact. */
  public int order() {
    return order;
  }

  /** Returns the number of steps, which is 1 if the circuit is exact. */
  public int steps() {
    return steps;
  }

  /** Returns the number of groups of commuting terms that the formula alternates between. */
  public int layers() {
    return layers;
  }

  /** Collects the options. Each method throws {@link InputException} for a value out of range. */
  public static final class Builder {
    private record Bounded(Trotterization candidate, double error) {}

    private final Hamiltonian hamiltonian;
    private final double time;
    private List<Integer> orders = ORDERS;
    private int steps;
    private double error = DEFAULT_ERROR;

    private Builder(Hamiltonian hamiltonian, double time) {
      double largest = hamiltonian.terms().stream().mapToDouble(t -> 2 * t.size()).max().orElse(0);
      if (!(Math.abs(time) * Math.max(largest, Math.abs(hamiltonian.constant()))
          <= LARGEST_ANGLE)) {
        throw new InputException(
            "the time times a term is limited to 1e9, past which rounding spoils the angles, but the time is "
                + Words.number(time));
      }
      double unit = Math.max(largest, Math.abs(hamiltonian.constant()));
      int shift = unit > 0 && unit < SMALLEST_UNIT ? -Math.getExponent(unit) : 0;
      this.hamiltonian = shift == 0 ? hamiltonian : hamiltonian.times(Math.scalb(1.0, shift));
      this.time = Math.scalb(time, -shift);
    }

    /** Sets the order of the product formula: 1, 2 or 4. */
    public Builder order(int order) {
      if (!ORDERS.contains(order)) {
        throw new InputException("the order is 1, 2 or 4, but got " + order);
      }
      orders = List.of(order);
      return this;
    }

    /** Sets the number of steps, in place of an error. The order is then 2 unless it is set. */
    public Builder steps(int steps) {
      if (steps < 1) {
        throw new InputException("the number of steps must be 1 or more, but got " + steps);
      }
      this.steps = steps;
      return this;
    }

    /** Sets the largest error in operator norm, in place of a number of steps. */
    public Builder error(double error) {
      if (!(error > 0 && Double.isFinite(error))) {
        throw new InputException("the error must be above 0, but got " + Words.number(error));
      }
      this.error = error;
      steps = 0;
      return this;
    }

    /**
     * Groups the terms in the way that takes the fewest CX by an estimate, and writes the circuit.
     *
     * @throws InputException if the circuit would be larger than the limit
     */
    public Evolution build() {
      if (time == 0) {
        return new Evolution(Circuit.builder(hamiltonian.qutrits()).build(), 0, 1, 1, 0);
      }
      Bounded best = choose();
      Trotterization candidate = checkSize(best.candidate);
      int count = candidate.layers().count();
      return new Evolution(
          candidate.write(hamiltonian, time),
          count == 0 ? 0 : candidate.formula().order(),
          (int) candidate.steps(),
          Math.max(1, count),
          Math.min(2, best.error));
    }

    private Bounded choose() {
      List<Term> terms = hamiltonian.terms();
      List<Layers> groupings =
          Stream.concat(
                  Stream.of(Groupings.bySupport(terms, false), Groupings.bySupport(terms, true)),
                  Groupings.byString(terms).stream())
              .flatMap(pieces -> Layers.of(pieces).stream())
              .toList();
      if (groupings.isEmpty()) {
        throw new InputException(
            "the Hamiltonian is too dense: more than the limit of 20 million pairs of terms share a wire");
      }
      List<Bounded> options = new ArrayList<>();
      groupings.stream().filter(g -> g.count() == 0).forEach(g -> options.add(exact(g)));
      if (options.isEmpty() && steps > 0) {
        return withGivenSteps(groupings);
      }
      // Terms that are exact only as one dense gate on three wires may cost far less in steps.
      List<Layers> stepped = groupings.stream().filter(g -> g.count() > 0).toList();
      boolean needsFormula =
          steps == 0
              && !stepped.isEmpty()
              && options.stream().allMatch(option -> hasWideBlock(option.candidate.layers()));
      Groupings.byComponent(terms).flatMap(Layers::of).ifPresent(g -> options.add(exact(g)));
      if (needsFormula) {
        orders.forEach(order -> options.addAll(withinError(stepped, order)));
      }
      return Collections.min(
          options,
          Comparator.comparing((Bounded option) -> option.candidate.size() > LARGEST_CIRCUIT)
              .thenComparingDouble(option -> option.candidate.cost()));
    }

    private static boolean hasWideBlock(Layers layers) {
      return layers.pieces().stream()
          .anyMatch(p -> p instanceof Block && p.wires().length > 2 && !p.isDiagonal());
    }

    private static Bounded exact(Layers layers) {
      return new Bounded(new Trotterization(layers, Formula.of(1, 0), 1), 0);
    }

    private Bounded withGivenSteps(List<Layers> groupings) {
      int order = orders.size() == 1 ? orders.get(0) : DEFAULT_ORDER;
      Trotterization candidate = checkSize(candidates(groupings, order, steps).get(0));
      return bound(candidate, ErrorBound.constant(candidate.layers(), candidate.formula()));
    }

    private List<Bounded> withinError(List<Layers> groupings, int order) {
      List<Trotterization> candidates = candidates(groupings, order, 10);
      List<Bounded> options = new ArrayList<>();
      Set<Double> sizes = new HashSet<>();
      for (Trotterization candidate : candidates) {
        if (candidate.cost() <= HOPELESS * candidates.get(0).cost()
            && sizes.add(candidate.size())) {
          double constant = ErrorBound.constant(candidate.layers(), candidate.formula());
          double inOneStep = constant * StrictMath.pow(Math.abs(time), order + 1);
          double needed = StrictMath.pow(inOneStep / error, 1.0 / order) * (1 + 1e-12);
          double whole = error >= 2 ? 1 : Math.max(1, Math.min(1e18, Math.ceil(needed)));
          options.add(
              bound(new Trotterization(candidate.layers(), candidate.formula(), whole), constant));
        }
      }
      return options;
    }

    /** Returns a plan for each grouping, the cheapest first. */
    private static List<Trotterization> candidates(List<Layers> groupings, int order, int steps) {
      return groupings.stream()
          .map(layers -> new Trotterization(layers, Formula.of(order, layers.count()), steps))
          .sorted(Comparator.comparingDouble(Trotterization::cost))
          .toList();
    }

    private Bounded bound(Trotterization candidate, double constant) {
      double step = Math.abs(time) / candidate.steps();
      return new Bounded(
          candidate,
          candidate.steps() * constant * StrictMath.pow(step, candidate.formula().order() + 1));
    }

    private static Trotterization checkSize(Trotterization candidate) {
      if (!(candidate.size() <= LARGEST_CIRCUIT)) {
        throw new InputException(
            "with "
                + Words.count((long) candidate.steps(), "step")
                + " the circuit would have more than the limit of "
                + Words.count(LARGEST_CIRCUIT, "gate")
                + "; ask for fewer steps, a larger error or a shorter time");
      }
      return candidate;
    }
  }
}
