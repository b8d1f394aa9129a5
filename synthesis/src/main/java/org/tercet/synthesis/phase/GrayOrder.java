package org.tercet.synthesis.phase;

import java.util.List;

/**
 * Orders parities by their last wire, and then along the cyclic ternary Gray code of the others.
 *
 * <p>When each is gathered on its last wire, neighbours in the full code differ by one CX. So any
 * parities on N wires take at most (3<sup>N</sup> − 3)/2 CX in this order (section 3.2 of
 * Trisciani, Cattaneo and Zimborás, arXiv:2507.09781). A comparison costs the parities' weight.
 */
public final class GrayOrder {
  private GrayOrder() {}

  /** Compares positions in the code, whose digits are the running sums of the word's digits. */
  public static int compare(Parity a, Parity b) {
    if (a.lastWire() != b.lastWire()) {
      return Integer.compare(a.lastWire(), b.lastWire());
    }
    int sum = 0;
    for (int i = a.weight() - 2, j = b.weight() - 2; i >= 0 || j >= 0; i--, j--) {
      int wire = Math.max(i < 0 ? -1 : a.wire(i), j < 0 ? -1 : b.wire(j));
      int digitA = i >= 0 && a.wire(i) == wire ? a.coefficient(i) : 0;
      int digitB = j >= 0 && b.wire(j) == wire ? b.coefficient(j) : 0;
      if (digitA != digitB) {
        return Integer.compare((sum + digitA) % 3, (sum + digitB) % 3);
      }
      sum += digitA;
    }
    return 0;
  }

  /** Returns the CX that remain of the parities' fan-ins, once neighbours have cancelled. */
  static long cost(List<Parity> ordered) {
    long cost = 0;
    for (int i = 0; i < ordered.size(); i++) {
      Parity parity = ordered.get(i);
      cost += 2L * (parity.weight() - 1);
      if (i > 0 && ordered.get(i - 1).lastWire() == parity.lastWire()) {
        for (int k = 0; k < parity.weight() - 1; k++) {
          int before = ordered.get(i - 1).coefficientOf(parity.wire(k));
          cost -= before == 0 ? 0 : before == parity.coefficient(k) ? 2 : 1;
        }
      }
    }
    return cost;
  }
}
