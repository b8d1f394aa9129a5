package org.tercet.simulator;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.math.Trits;
import org.tercet.simulator.internal.Kernels;
import org.tercet.simulator.internal.Parts;
import org.tercet.simulator.internal.Sweep;

/** A mutable complex vector over some wires, with real and imaginary parts in separate arrays. */
final class Amplitudes {
  final int qutrits;
  double[] re;
  double[] im;
  private @Nullable Amplitudes spare;

  Amplitudes(int qutrits) {
    this.qutrits = qutrits;
    re = new double[Trits.states(qutrits)];
    im = new double[re.length];
  }

  /** Returns the present arrays, which {@link #flip} replaces. */
  Parts parts() {
    return new Parts(re, im);
  }

  void applyToEveryWire(ComplexMatrix matrix, Kernels kernels) {
    for (Sweep sweep : Sweep.onEveryWire(matrix, qutrits)) {
      sweep.apply(parts(), kernels);
    }
  }

  int size() {
    return re.length;
  }

  /** Drops every amplitude that has one of these wires off level 0. */
  void project(BitSet zeros) {
    for (int wire : zeros.stream().toArray()) {
      int stride = stride(wire, qutrits);
      for (int start = 0; start < size(); start += 3 * stride) {
        Arrays.fill(re, start + stride, start + 3 * stride, 0);
        Arrays.fill(im, start + stride, start + 3 * stride, 0);
      }
    }
  }

  /** Returns the distance between amplitudes that differ by one on a wire. */
  static int stride(int wire, int qutrits) {
    return Trits.states(qutrits - 1 - wire);
  }

  /** Returns a second vector, for a step that cannot work in place. */
  Amplitudes spare() {
    if (spare == null) {
      spare = new Amplitudes(qutrits);
    }
    return spare;
  }

  /** Exchanges the contents of this vector and its {@link #spare}. */
  void flip() {
    Amplitudes other = spare();
    double[] oldRe = re;
    double[] oldIm = im;
    re = other.re;
    im = other.im;
    other.re = oldRe;
    other.im = oldIm;
  }
}
