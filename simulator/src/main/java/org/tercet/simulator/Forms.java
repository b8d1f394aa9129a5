package org.tercet.simulator;

import org.tercet.ir.math.Trits;

/**
 * Affine forms over Z3 in the digits of an index, each packed in a {@code long} so that inner loops
 * allocate nothing. The low word marks the coefficients that are 1, and the high word those that
 * are 2. Position p is the digit of weight 3<sup>p</sup>.
 */
final class Forms {
  /** The position of the constant term. */
  static final int CONSTANT = 31;

  static final long ONE = unit(CONSTANT);

  private Forms() {}

  static long unit(int position) {
    return 1L << position;
  }

  static long negate(long form) {
    return Long.rotateLeft(form, 32);
  }

  static long add(long a, long b) {
    long mixed = a | negate(b);
    return negate(a | b) ^ mixed ^ negate(mixed);
  }

  /** Multiplies by 0, 1 or 2. */
  static long times(long form, int factor) {
    return factor == 0 ? 0 : factor == 1 ? form : negate(form);
  }

  static int coefficient(long form, int position) {
    return (int) ((form >>> position & 1) | (form >>> (position + 31) & 2));
  }

  static long withoutConstant(long form) {
    return form & ~(ONE | negate(ONE));
  }

  /** Returns the lowest position at which a nonzero form has a coefficient. */
  static int pivot(long form) {
    return Long.numberOfTrailingZeros(form | negate(form));
  }

  /** Returns start + Σ k[p] terms[p] for every k, at index Σ k[p] 3<sup>p</sup>. */
  static long[] combinations(long start, long[] terms) {
    long[] sums = new long[Trits.states(terms.length)];
    sums[0] = start;
    for (int p = 0, filled = 1; p < terms.length; p++, filled *= 3) {
      for (int i = filled; i < 3 * filled; i++) {
        sums[i] = add(sums[i - filled], terms[p]);
      }
    }
    return sums;
  }
}
