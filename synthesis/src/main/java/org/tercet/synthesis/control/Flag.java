package org.tercet.synthesis.control;

import java.util.List;
import org.tercet.ir.Control;

/**
 * A control, and what is known of its wire.
 *
 * @param off the one level that the wire takes where the control does not hold, or -1 for any
 */
record Flag(Control control, int off) {
  static Flag of(Control control) {
    return new Flag(control, -1);
  }

  static List<Flag> all(List<Control> controls) {
    return controls.stream().map(Flag::of).toList();
  }

  /** Returns whether a wire's level is known wherever its control holds. */
  static boolean isSharp(Control control) {
    return control.levels().length == 1;
  }

  int wire() {
    return control.wire();
  }

  /** Returns the lowest level on which the control holds. */
  int on() {
    return control.levels()[0];
  }

  boolean isBinary() {
    return off >= 0;
  }

  /** Returns the number of levels that the wire may take. */
  int range() {
    return isBinary() ? 2 : 3;
  }
}
