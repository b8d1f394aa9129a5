package org.tercet.synthesis.control;

import org.tercet.ir.Control;

/**
 * A wire that holds a known level wherever some guards hold.
 *
 * @param guards how many of the guards, from the first, must hold: none for a zero wire
 */
record Known(int wire, int level, int guards) {
  /** Returns a control's own wire, for use only where it holds. */
  static Known of(Control sharp) {
    return new Known(sharp.wire(), sharp.levels()[0], 0);
  }
}
