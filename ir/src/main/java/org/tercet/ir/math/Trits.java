package org.tercet.ir.math;

import com.google.common.math.IntMath;

/** Converts between an index and its ternary digits, the most significant first. */
public final class Trits {
  private Trits() {}

  /** Returns the real part of ω<sup>power</sup>. */
  public static double omegaRe(int power) {
    return power % 3 == 0 ? 1 : -0.5;
  }

  /** Returns the imaginary part of ω<sup>power</sup>. */
  public static double omegaIm(int power) {
    int rest = Math.floorMod(power, 3);
    return rest == 0 ? 0 : (rest == 1 ? 1 : -1) * Math.sqrt(3) / 2;
  }

  public static int[] digits(int index, int length) {
    int[] digits = new int[length];
    for (int i = length - 1, rest = index; i >= 0; i--, rest /= 3) {
      digits[i] = rest % 3;
    }
    return digits;
  }

  public static int index(int[] digits) {
    int index = 0;
    for (int digit : digits) {
      index = 3 * index + digit;
    }
    return index;
  }

  /** Returns the number of basis states of some wires. */
  public static int states(int wires) {
    return IntMath.checkedPow(3, wires);
  }
}
