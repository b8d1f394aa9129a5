package org.tercet.synthesis.phase;

import java.util.Arrays;
import org.tercet.ir.math.Trits;

/**
 * Finds the parities of a table that is a wrapped sum of gadgets on independent parities.
 *
 * <p>The spectrum of e<sup>iφ</sup> ignores wrapping. For such a sum it is a product with one
 * factor for each gadget, so the strongest independent steps away from its peak are their parities.
 */
final class GadgetAxes {
  private GadgetAxes() {}

  /** Returns each basis state's index in coordinates that include those parities. O(N · 3^N). */
  static int[] coordinates(double[] phases, int wires) {
    double[] re = Arrays.stream(phases).map(Math::cos).toArray();
    double[] im = Arrays.stream(phases).map(Math::sin).toArray();
    WeylExpansion.transform(re, im);
    double[] power = new double[phases.length];
    Arrays.setAll(power, k -> re[k] * re[k] + im[k] * im[k]);

    // The peak plus the span of the axes so far, whose powers are struck out.
    int[] spanned = new int[phases.length];
    spanned[0] = strongest(power);
    power[spanned[0]] = -1;
    int[] image = new int[phases.length];
    for (int size = 1; size < phases.length; size *= 3) {
      int axis = add(strongest(power), add(spanned[0], spanned[0]));
      for (int i = size; i < 3 * size; i++) {
        spanned[i] = add(spanned[i - size], axis);
        power[spanned[i]] = -1;
      }
      byte[] values = values(Trits.digits(axis, wires));
      Arrays.setAll(image, x -> 3 * image[x] + values[x]);
    }
    return image;
  }

  private static int strongest(double[] power) {
    int best = 0;
    for (int k = 1; k < power.length; k++) {
      best = power[k] > power[best] ? k : best;
    }
    return best;
  }

  /** Adds digit by digit, modulo 3. */
  private static int add(int first, int second) {
    int sum = 0;
    for (int a = first, b = second, unit = 1; a + b > 0; a /= 3, b /= 3, unit *= 3) {
      sum += (a + b) % 3 * unit;
    }
    return sum;
  }

  /** Returns a parity's value on every basis state. */
  private static byte[] values(int[] factors) {
    byte[] values = new byte[Trits.states(factors.length)];
    for (int wire = factors.length - 1, size = 1; wire >= 0; wire--, size *= 3) {
      for (int x = size; x < 3 * size; x++) {
        values[x] = (byte) ((values[x - size] + factors[wire]) % 3);
      }
    }
    return values;
  }
}
