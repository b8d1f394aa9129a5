package org.tercet.synthesis.phase;

import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import org.tercet.ir.Angle;
import org.tercet.ir.math.Trits;

/**
 * Expands a table of 3<sup>N</sup> phases in strings of Z, by a radix-3 Fourier transform in O(N ·
 * 3<sup>N</sup>) for the constant part and for each parameter. The coefficients are those of
 * section 3.2 of Trisciani, Cattaneo and Zimborás (arXiv:2507.09781).
 */
final class WeylExpansion {
  private static final double SINE = Math.sqrt(3) / 2;

  /** A coefficient this small beside the largest phase is the transform's own rounding. */
  static final double NOISE = 1e-15;

  private WeylExpansion() {}

  static void expand(List<Angle> phases, int[] wires, PhasePolynomial sum) {
    expand(phases.stream().mapToDouble(Angle::constant).toArray(), Angle.of(1), wires, sum);
    SortedSet<String> symbols = new TreeSet<>();
    phases.forEach(phase -> symbols.addAll(phase.symbols()));
    for (String symbol : symbols) {
      expand(
          phases.stream().mapToDouble(phase -> phase.coefficient(symbol)).toArray(),
          Angle.symbol(symbol),
          wires,
          sum);
    }
  }

  private static void expand(double[] re, Angle unit, int[] wires, PhasePolynomial sum) {
    double noise = NOISE * Arrays.stream(re).map(Math::abs).max().orElse(0);
    DoubleFunction<Angle> angle =
        value -> Math.abs(value) <= noise ? Angle.ZERO : unit.times(value);
    double[] im = new double[re.length];
    transform(re, im);
    sum.addPhase(angle.apply(re[0]));
    // Of k and 2k, which are one parity, take the one that leads with 1.
    for (int lead = 1; lead < re.length; lead *= 3) {
      for (int k = lead; k < 2 * lead; k++) {
        Coefficient coefficient = new Coefficient(angle.apply(-re[k]), angle.apply(-im[k]));
        if (!coefficient.isZero()) {
          sum.add(wires, Trits.digits(k, wires.length), coefficient);
        }
      }
    }
  }

  /** Replaces f(x) by the mean over x of f(x) ω<sup>−k·x</sup>. */
  static void transform(double[] re, double[] im) {
    for (int stride = 1; stride < re.length; stride *= 3) {
      for (int block = 0; block < re.length; block += 3 * stride) {
        for (int a = block, b = a + stride, c = b + stride; a < block + stride; a++, b++, c++) {
          double meanRe = (re[b] + re[c]) / 2;
          double meanIm = (im[b] + im[c]) / 2;
          double turnRe = SINE * (im[b] - im[c]);
          double turnIm = SINE * (re[c] - re[b]);
          re[b] = (re[a] - meanRe + turnRe) / 3;
          im[b] = (im[a] - meanIm + turnIm) / 3;
          re[c] = (re[a] - meanRe - turnRe) / 3;
          im[c] = (im[a] - meanIm - turnIm) / 3;
          re[a] = (re[a] + 2 * meanRe) / 3;
          im[a] = (im[a] + 2 * meanIm) / 3;
        }
      }
    }
  }
}
