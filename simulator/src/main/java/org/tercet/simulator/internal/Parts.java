package org.tercet.simulator.internal;

/** The real and imaginary parts of a complex vector, in separate arrays of one length. */
public final class Parts {
  final double[] re;
  final double[] im;

  /** Wraps two arrays, without copying them. */
  public Parts(double[] re, double[] im) {
    this.re = re;
    this.im = im;
  }

  Parts(int size) {
    this(new double[size], new double[size]);
  }
}
