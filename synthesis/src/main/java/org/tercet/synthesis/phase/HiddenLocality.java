package org.tercet.synthesis.phase;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Angle;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.ir.math.ErrorBudget;
import org.tercet.ir.math.Trits;

/**
 * Recovers the terms of a local Hamiltonian from its table of phases, which wrapping modulo 2π or
 * rounding has made look dense.
 *
 * <p>It expands a few unwrappings of the table, drops the coefficients that are noise, and keeps
 * the cheapest expansion that gives back every entry to within 1e-10, or to within noise if the
 * budget refuses that. The cost is O(N · 3<sup>N</sup>). Parameters cannot have been wrapped, so
 * their part is expanded as it is.
 */
public final class HiddenLocality {

  /** The sizes of coefficient to try dropping, as parts of the tolerance. */
  private static final double[] NOISE_LEVELS = {0.5, 1e-2, 1e-4};

  private final double[] wrapped;
  private final double tolerance;

  /** The number of wires in each parity. */
  private final byte[] weights;

  private long lowestCost;
  private @Nullable Spectrum best;
  private double error;

  private record Spectrum(double[] re, double[] im) {
    static Spectrum of(double[] table) {
      Spectrum spectrum = new Spectrum(table.clone(), new double[table.length]);
      WeylExpansion.transform(spectrum.re, spectrum.im);
      return spectrum;
    }

    /** Keeps the global phase, and the coefficients that are larger than the noise. */
    Spectrum above(double noise) {
      Spectrum kept = new Spectrum(re.clone(), im.clone());
      for (int k = 1; k < re.length; k++) {
        kept.re[k] = Math.abs(re[k]) > noise ? re[k] : 0;
        kept.im[k] = Math.abs(im[k]) > noise ? im[k] : 0;
      }
      return kept;
    }
  }

  private HiddenLocality(double[] phases, int wires, double limit) {
    wrapped = Arrays.stream(phases).map(Unwrapping::wrap).toArray();
    double largest = Arrays.stream(phases).map(Math::abs).max().orElse(0);
    // Small phases are not noise if the table has no others, as in a short Trotter step.
    tolerance = limit * Math.min(1, largest);
    weights = new byte[phases.length];
    for (int k = 1; k < phases.length; k++) {
      weights[k] = (byte) (weights[k / 3] + Integer.signum(k % 3));
    }
    Spectrum plain = Spectrum.of(phases);
    lowestCost = cost(plain, WeylExpansion.NOISE * largest);
    if (lowestCost > 0) {
      consider(plain);
      consider(Spectrum.of(Unwrapping.byWires(wrapped, wires)));
      consider(
          Spectrum.of(Unwrapping.inBasis(wrapped, wires, GadgetAxes.coordinates(wrapped, wires))));
    }
  }

  /** Returns a {@code diag} as Z gadgets, or nothing if its own Fourier expansion is as cheap. */
  public static Optional<Fragment> recover(Operation diag, ErrorBudget budget) {
    double[] constants = diag.phases().stream().mapToDouble(Angle::constant).toArray();
    Spectrum found = affordable(constants, diag.arity(), budget);
    if (found == null) {
      return Optional.empty();
    }
    PhasePolynomial terms = new PhasePolynomial();
    terms.addPhase(Angle.of(Unwrapping.wrap(found.re[0])));
    int[] wires = diag.wires();
    for (int lead = 1; lead < constants.length; lead *= 3) {
      for (int k = lead; k < 2 * lead; k++) {
        if (found.re[k] != 0 || found.im[k] != 0) {
          terms.add(
              wires,
              Trits.digits(k, wires.length),
              new Coefficient(Angle.of(-found.re[k]), Angle.of(-found.im[k])));
        }
      }
    }
    if (diag.isSymbolic()) {
      terms.add(diag.mapAngles(angle -> angle.plus(-angle.constant())));
      if (cost(terms) >= cost(PhasePolynomial.of(List.of(diag)))) {
        return Optional.empty();
      }
    }
    return Optional.of(terms.toGadgets());
  }

  private static @Nullable Spectrum affordable(double[] phases, int wires, ErrorBudget budget) {
    for (double limit : new double[] {ErrorBudget.COARSE, ErrorBudget.NOISE}) {
      HiddenLocality search = new HiddenLocality(phases, wires, limit);
      if (search.best == null || budget.spend(search.error)) {
        return search.best;
      }
    }
    return null;
  }

  private void consider(Spectrum spectrum) {
    for (double level : NOISE_LEVELS) {
      long cost = cost(spectrum, level * tolerance);
      if (cost >= lowestCost) {
        return;
      }
      Spectrum kept = spectrum.above(level * tolerance);
      double deviation = deviation(kept);
      if (deviation <= tolerance) {
        error = deviation;
        lowestCost = cost;
        best = kept;
        return;
      }
    }
  }

  /** Sums the terms again, as the transform of the conjugate, and finds the worst entry. */
  private double deviation(Spectrum spectrum) {
    double[] re = spectrum.re.clone();
    WeylExpansion.transform(re, Arrays.stream(spectrum.im).map(part -> -part).toArray());
    return IntStream.range(0, re.length)
        .mapToDouble(x -> Math.abs(Unwrapping.wrap(re[x] * re.length - wrapped[x])))
        .max()
        .orElse(0);
  }

  /** Counts the wires of the parities that need CX. */
  private long cost(Spectrum spectrum, double noise) {
    long cost = 0;
    for (int lead = 1; lead < weights.length; lead *= 3) {
      for (int k = lead; k < 2 * lead; k++) {
        boolean present = Math.abs(spectrum.re[k]) > noise || Math.abs(spectrum.im[k]) > noise;
        cost += present && weights[k] > 1 ? weights[k] : 0;
      }
    }
    return cost;
  }

  private static long cost(PhasePolynomial sum) {
    return sum.terms().keySet().stream()
        .mapToLong(Parity::weight)
        .filter(weight -> weight > 1)
        .sum();
  }
}
