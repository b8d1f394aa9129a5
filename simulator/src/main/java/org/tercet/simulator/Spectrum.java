package org.tercet.simulator;

import java.util.Arrays;
import java.util.List;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.math.Trits;
import org.tercet.simulator.internal.Kernels;

/** A phase for each basis state y, as a sum of terms Re(c ω<sup>k·y</sup>) over parities k. */
final class Spectrum {
  private static final double SINE = Math.sqrt(3) / 2;

  /** The Fourier matrix ω<sup>jk</sup>, not normalised. */
  static final ComplexMatrix FOURIER =
      ComplexMatrix.of(
          1, 0, 1, 0, 1, 0, 1, 0, -0.5, SINE, -0.5, -SINE, 1, 0, -0.5, -SINE, -0.5, SINE);

  private long[] parities = new long[4];
  private double[] coefficients = new double[8];
  private int terms;

  int terms() {
    return terms;
  }

  long parity(int term) {
    return parities[term];
  }

  double re(int term) {
    return coefficients[2 * term];
  }

  double im(int term) {
    return coefficients[2 * term + 1];
  }

  /** Adds a table of phases over the values of some forms, the least significant form first. */
  void add(List<Angle> phases, long... forms) {
    if (forms.length == 1) { // most gates, so it is written out
      double at0 = reduced(phases.get(0));
      double at1 = reduced(phases.get(1));
      double at2 = reduced(phases.get(2));
      addTerm(0, (at0 + at1 + at2) / 3, 0);
      addTerm(forms[0], (2 * at0 - at1 - at2) / 3, (at2 - at1) / (2 * SINE));
      return;
    }
    Amplitudes table = new Amplitudes(forms.length);
    for (int i = 0; i < table.size(); i++) {
      table.re[i] = reduced(phases.get(i));
    }
    table.applyToEveryWire(FOURIER, Kernels.plain());
    long[] sums = Forms.combinations(0, forms);
    for (int k = 0; k < sums.length; k++) {
      addTerm(sums[k], table.re[k] / sums.length, -table.im[k] / sums.length);
    }
  }

  /** A huge angle would swamp the others in a sum; sine and cosine reduce it exactly. */
  private static double reduced(Angle angle) {
    double value = angle.value();
    return Math.abs(value) < 8 ? value : Math.atan2(Math.sin(value), Math.cos(value));
  }

  private void addTerm(long form, double re, double im) {
    if (re == 0 && im == 0) {
      return;
    }
    if (terms == parities.length) {
      parities = Arrays.copyOf(parities, 2 * terms);
      coefficients = Arrays.copyOf(coefficients, 4 * terms);
    }
    int offset = Forms.coefficient(form, Forms.CONSTANT);
    parities[terms] = Forms.withoutConstant(form);
    coefficients[2 * terms] = re * Trits.omegaRe(offset) - im * Trits.omegaIm(offset);
    coefficients[2 * terms + 1] = re * Trits.omegaIm(offset) + im * Trits.omegaRe(offset);
    terms++;
  }
}
