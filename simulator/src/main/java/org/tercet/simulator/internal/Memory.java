package org.tercet.simulator.internal;

import java.util.Optional;
import org.tercet.ir.math.Trits;
import org.tercet.ir.syntax.Words;

/** Tells whether states fit in the Java heap, before they are allocated. */
public final class Memory {
  /** 3<sup>20</sup> is past the length of a Java array. */
  public static final int MAX_QUTRITS = 19;

  private Memory() {}

  /** Returns why so many vectors cannot be held at once, if they cannot. */
  public static Optional<String> shortage(int qutrits, int vectors) {
    if (qutrits > MAX_QUTRITS) {
      return Optional.of(
          "a state of "
              + qutrits
              + " qutrits cannot fit in memory: it has 3^"
              + qutrits
              + " amplitudes of 16 bytes, and the limit is "
              + MAX_QUTRITS
              + " qutrits");
    }
    long needed = 16L * vectors * Trits.states(qutrits);
    long heap = Runtime.getRuntime().maxMemory();
    if (needed <= 0.9 * heap) {
      return Optional.empty();
    }
    return Optional.of(
        "a state of "
            + qutrits
            + " qutrits cannot fit in memory: it needs "
            + Words.grouped(needed >> 20)
            + " MiB with its working space, of a Java heap of "
            + Words.grouped(heap >> 20)
            + " MiB");
  }
}
