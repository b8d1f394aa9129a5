package org.tercet.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tercet.ir.math.Trits;
import org.tercet.simulator.internal.Kernels;
import org.tercet.simulator.internal.Parallel;

/**
 * Consecutive terms of a {@link Spectrum} whose parities span r dimensions. Their sum depends on
 * only r forms, so one Fourier transform of size 3<sup>r</sup> tabulates it.
 */
final class PhaseTable {
  /** The work, for each amplitude, of multiplying by one table. */
  private static final double LOOKUP_WORK = 3;

  private static final int CACHED_RANK = 8;

  /** A larger table would not fit beside the states of 18 qutrits in 24 GiB. */
  private static final int LARGEST_RANK = 17;

  private final Spectrum spectrum;
  private final int from;
  private int to;
  private long[] basis = {}; // each is 1 at its pivot, where the later ones are 0

  /** Takes terms for as long as their rank stays within the limit. */
  private PhaseTable(Spectrum spectrum, int from, int maxRank) {
    this.spectrum = spectrum;
    this.from = from;
    for (to = from; to < spectrum.terms(); to++) {
      long rest = spectrum.parity(to);
      for (long vector : basis) {
        rest = Forms.add(rest, Forms.negate(Forms.times(vector, component(rest, vector))));
      }
      if (rest != 0) {
        if (basis.length == maxRank) {
          break;
        }
        basis = Arrays.copyOf(basis, basis.length + 1);
        basis[basis.length - 1] = Forms.times(rest, component(rest, rest));
      }
    }
  }

  private static int component(long parity, long vector) {
    return Forms.coefficient(parity, Forms.pivot(vector));
  }

  /** Covers a spectrum by one table or by several small ones, whichever is less work. */
  static List<PhaseTable> covering(Spectrum spectrum, int qutrits) {
    if (spectrum.terms() == 0) {
      return List.of();
    }
    PhaseTable whole = new PhaseTable(spectrum, 0, qutrits);
    int smallRank = Math.max(1, Math.min(CACHED_RANK, qutrits - 3));
    List<PhaseTable> parts = new ArrayList<>();
    double work = 0;
    for (int next = 0; next < spectrum.terms(); ) {
      PhaseTable part = new PhaseTable(spectrum, next, smallRank);
      parts.add(part);
      next = part.to;
      work += part.work(qutrits);
      if (work >= whole.work(qutrits) && whole.basis.length <= LARGEST_RANK) {
        return List.of(whole);
      }
    }
    return parts;
  }

  double work(int qutrits) {
    int rank = basis.length;
    return 5.0 * rank * (to - from)
        + (40 + 2.5 * rank) * Trits.states(rank)
        + LOOKUP_WORK * Trits.states(qutrits);
  }

  /** Returns how many states' worth of memory {@link #factors} takes, rounded down. */
  int vectors(int qutrits) {
    return basis.length == qutrits ? 2 : basis.length == qutrits - 1 ? 1 : 0;
  }

  /** Returns the map from a basis state to its entry among the {@link #factors}. */
  IndexMap entries(int qutrits) {
    return new IndexMap(basis, qutrits);
  }

  /** Returns e<sup>i phase</sup> for each value of the forms. */
  Amplitudes factors(Kernels kernels) {
    Amplitudes table = coefficients();
    table.applyToEveryWire(Spectrum.FOURIER, kernels);
    Parallel.over(
        table.size(),
        table.size(),
        (first, end) -> {
          for (int i = first; i < end; i++) {
            table.im[i] = Math.sin(table.re[i]);
            table.re[i] = Math.cos(table.re[i]);
          }
        });
    return table;
  }

  private Amplitudes coefficients() {
    Amplitudes sums = new Amplitudes(basis.length);
    Amplitudes lost = new Amplitudes(basis.length);
    for (int term = from; term < to; term++) {
      long rest = spectrum.parity(term);
      int index = 0;
      for (int p = 0, weight = 1; rest != 0; p++, weight *= 3) {
        int digit = component(rest, basis[p]);
        index += digit * weight;
        rest = Forms.add(rest, Forms.negate(Forms.times(basis[p], digit)));
      }
      accumulate(sums.re, lost.re, index, spectrum.re(term));
      accumulate(sums.im, lost.im, index, spectrum.im(term));
    }
    return sums;
  }

  /** Kahan's summation, since a long run can add to one parity a million times. */
  private static void accumulate(double[] sums, double[] lost, int index, double term) {
    double corrected = term - lost[index];
    double sum = sums[index] + corrected;
    lost[index] = (sum - sums[index]) - corrected;
    sums[index] = sum;
  }
}
