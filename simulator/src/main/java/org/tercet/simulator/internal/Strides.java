package org.tercet.simulator.internal;

import org.tercet.ir.math.Trits;

/** Index arithmetic for a few wires of a state, which are given by their strides. */
public final class Strides {
  private Strides() {}

  /** Returns the index of each value of the wires, the first being the most significant. */
  public static int[] offsets(int[] strides) {
    int[] offsets = new int[Trits.states(strides.length)];
    for (int wire = strides.length - 1, filled = 1; wire >= 0; wire--, filled *= 3) {
      for (int i = filled; i < 3 * filled; i++) {
        offsets[i] = offsets[i - filled] + strides[wire];
      }
    }
    return offsets;
  }

  /** Returns the n-th index at which the wires, sorted by rising stride, all hold 0. */
  public static int skipping(int[] strides, int n) {
    int index = n;
    for (int stride : strides) {
      index += 2 * stride * (index / stride);
    }
    return index;
  }
}
