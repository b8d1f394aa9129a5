package org.tercet.simulator.diagram;

/**
 * A node times a weight, whose size is therefore that of the operator's largest entry.
 *
 * @param error how far any entry may be from that of the exact result
 */
record Edge(Node node, double re, double im, double error) {
  static final Edge ZERO = scalar(0, 0);
  static final Edge ONE = scalar(1, 0);

  /** The relative error of a complex product or sum: √5 half ulps. */
  static final double ROUNDING = 2.5e-16;

  static Edge scalar(double re, double im) {
    return new Edge(Node.IDENTITY, re, im, 0);
  }

  static Edge to(Node node) {
    return new Edge(node, 1, 0, 0);
  }

  boolean isZero() {
    return re == 0 && im == 0;
  }

  double size() {
    return size(re, im);
  }

  static double size(double re, double im) {
    return Math.sqrt(re * re + im * im);
  }

  Edge times(double byRe, double byIm) {
    if ((byRe == 1 && byIm == 0) || (isZero() && error == 0)) {
      return this;
    }
    return new Edge(
        node,
        re * byRe - im * byIm,
        re * byIm + im * byRe,
        size(byRe, byIm) * (error + ROUNDING * size()));
  }

  /** Returns this without its error, for a caller that has counted it. */
  Edge exact() {
    return isZero() ? ZERO : new Edge(node, re, im, 0);
  }

  Edge plusError(double more) {
    return more == 0 ? this : new Edge(node, re, im, error + more);
  }
}
