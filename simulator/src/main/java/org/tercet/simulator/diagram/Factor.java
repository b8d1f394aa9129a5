package org.tercet.simulator.diagram;

import java.util.Arrays;

/**
 * A gate as a diagram.
 *
 * @param edge has no error of its own
 * @param moved the wires whose level the gate may change, ascending
 * @param monomial whether no row and no column has two entries
 * @param error how far the diagram is from the gate, in operator norm
 */
record Factor(Edge edge, int[] moved, boolean monomial, double error) {
  /** Takes a diagram whose entries are off by its error, and a further error in operator norm. */
  static Factor of(Edge edge, int[] moved, boolean monomial, double error) {
    // Under controls, a monomial's errors may also lie on the diagonal.
    double spread = Math.min(Math.pow(3, moved.length), monomial ? 2 : Double.MAX_VALUE);
    return new Factor(
        edge.exact(),
        Arrays.stream(moved).sorted().toArray(),
        monomial,
        error + spread * edge.error());
  }
}
