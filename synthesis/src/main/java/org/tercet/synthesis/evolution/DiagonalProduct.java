package org.tercet.synthesis.evolution;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;

/**
 * The evolution under T + h.c. for a product T of diagonal factors, without spare wires.
 *
 * <p>A short Weyl expansion is written out. That of n spin factors has 2<sup>n</sup> strings, so a
 * long one is written as rotations of two levels of one wire, by an angle proportional to the
 * product of the other factors. Let that product be ab, where b takes only the values 0 and ±1, and
 * let G = exp(-iπ/4 bσx) and R = exp(-iθ/2 aσz). Then GRG† G†R†G = exp(iθ abσy): five rotations of
 * the same kind with about half the factors each, which makes O(n<sup>2.4</sup>) gates in all.
 */
final class DiagonalProduct {

  /** Up to this many strings are written out, since a split makes five rotations of one. */
  private static final int SHORT_EXPANSION = 64;

  /** These bound the time and memory for one term. */
  private static final int MOST_SPLIT_WIRES = 64;

  private static final int MOST_GADGETS = 200_000;

  private interface GateWriter {
    void write(double time, GateList gates);
  }

  /** Two levels of a wire. */
  private record Levels(int wire, int low, int high) {
    Term sigmaZ() {
      double[] values = new double[3];
      values[low] = 1;
      values[high] = -1;
      return Term.of(wire, Factors.diagonal(values));
    }

    GateWriter quarterTurn(String axis, int sign) {
      Gate gate = Gate.valueOf("R" + axis + low + high);
      Operation turn = Operation.rotation(gate, Angle.of(sign * Math.PI / 2), wire);
      return (time, gates) -> gates.add(turn);
    }
  }

  private final List<GateWriter> steps = new ArrayList<>();
  private final double norm;
  private long cost;
  private boolean tooLarge;

  private DiagonalProduct(Term term) {
    norm = 2 * term.size();
    boolean splits =
        term.factors().size() <= MOST_SPLIT_WIRES
            && term.strings() > 2 * SHORT_EXPANSION
            && term.factors().values().stream().allMatch(DiagonalProduct::isReal);
    if (splits) {
      peel(term.with(new Complex(2 * term.coefficient().getReal(), 0)));
    } else {
      expand(term, true);
    }
  }

  static Optional<DiagonalProduct> of(Term term) {
    DiagonalProduct product = new DiagonalProduct(term);
    return product.tooLarge ? Optional.empty() : Optional.of(product);
  }

  double norm() {
    return norm;
  }

  long cost() {
    return cost;
  }

  void write(double time, GateList gates) {
    steps.forEach(step -> step.write(time, gates));
  }

  /** Writes one factor of a real term as its mean plus two σz, and goes on with the mean. */
  private void peel(Term term) {
    if (term.strings() <= SHORT_EXPANSION) {
      expand(term.times(new Complex(0.5, 0)), true);
      return;
    }
    SortedMap<Integer, ComplexMatrix> others = new TreeMap<>(term.factors());
    int wire =
        Collections.min(
            others.keySet(),
            Comparator.comparing(
                (Integer w) -> Math.abs(mean(requireNonNull(others.get(w)))) > Matrices.NOISE));
    ComplexMatrix factor = requireNonNull(others.remove(wire));
    Term rest = new Term(term.coefficient(), others);
    double mean = mean(factor);
    double noise = Matrices.NOISE * Matrices.rowSum(factor);
    int pivot =
        Collections.max(
            List.of(0, 1, 2), Comparator.comparingDouble(j -> Math.abs(factor.re(j, j) - mean)));
    for (int level = 0; level < 3; level++) {
      double weight = (factor.re(level, level) - mean) * (level < pivot ? 1 : -1);
      if (level != pivot && Math.abs(weight) > noise) {
        Levels levels = new Levels(wire, Math.min(level, pivot), Math.max(level, pivot));
        rotate(rest.times(new Complex(weight, 0)), levels, true);
      }
    }
    if (Math.abs(mean) > noise) {
      peel(rest.times(new Complex(mean, 0)));
    }
  }

  /** Writes exp(-i angle σz), where the angle is a real term, times the time if it is timed. */
  private void rotate(Term angle, Levels levels, boolean timed) {
    if (tooLarge) {
      return;
    }
    SortedMap<Integer, ComplexMatrix> a = new TreeMap<>(angle.factors());
    SortedMap<Integer, ComplexMatrix> b = new TreeMap<>();
    for (Map.Entry<Integer, ComplexMatrix> factor : angle.factors().entrySet()) {
      if (b.size() < angle.factors().size() / 2 && isSignOrZero(factor.getValue())) {
        b.put(factor.getKey(), factor.getValue());
        a.remove(factor.getKey());
      }
    }
    if (b.isEmpty() || 2 * angle.strings() <= SHORT_EXPANSION) {
      expand(angle.times(levels.sigmaZ()).times(new Complex(0.5, 0)), timed);
      return;
    }
    double scale = new Term(Complex.ONE, b).size();
    Term eighth = new Term(new Complex(Math.PI / 4 / scale, 0), b);
    Term half = new Term(angle.coefficient().multiply(scale / 2), a);
    steps.add(levels.quarterTurn("X", 1));
    rotateAboutX(eighth, levels);
    rotate(half.times(Complex.MINUS_ONE), levels, timed);
    rotateAboutX(eighth.times(new Complex(-2, 0)), levels);
    rotate(half, levels, timed);
    rotateAboutX(eighth, levels);
    steps.add(levels.quarterTurn("X", -1));
  }

  private void rotateAboutX(Term angle, Levels levels) {
    steps.add(levels.quarterTurn("Y", -1));
    rotate(angle, levels, false);
    steps.add(levels.quarterTurn("Y", 1));
  }

  private void expand(Term term, boolean timed) {
    tooLarge |= term.strings() > WeylSum.MOST_STRINGS || steps.size() > MOST_GADGETS;
    if (!tooLarge) {
      List<Gadget> gadgets = WeylSum.of(List.of(term)).gadgets();
      long entangling = gadgets.stream().filter(gadget -> gadget.cost() > 0).count();
      cost += Gadget.cost(term.factors().size(), entangling);
      for (Gadget gadget : gadgets) {
        steps.add((time, gates) -> gadget.write(timed ? time : 1, gates));
      }
    }
  }

  private static double mean(ComplexMatrix factor) {
    return (factor.re(0, 0) + factor.re(1, 1) + factor.re(2, 2)) / 3;
  }

  private static boolean isReal(ComplexMatrix factor) {
    return factor.distance(factor.adjoint()) <= Matrices.NOISE * Matrices.rowSum(factor);
  }

  private static boolean isSignOrZero(ComplexMatrix factor) {
    double size = Matrices.rowSum(factor);
    return IntStream.range(0, 3)
        .mapToDouble(j -> factor.abs(j, j) / size)
        .allMatch(share -> Math.min(share, 1 - share) <= Matrices.NOISE);
  }
}
