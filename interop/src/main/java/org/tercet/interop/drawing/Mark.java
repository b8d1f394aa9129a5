package org.tercet.interop.drawing;

import org.jspecify.annotations.Nullable;
import org.tercet.ir.Angle;

/**
 * What a drawing shows of one operation on one wire.
 *
 * @param name a gate's name or a Weyl factor in a box, a CX's power, or a control's levels
 * @param angle what follows the name in parentheses
 * @param suffix a gadget's factor, or the wire's position in a wide gate
 */
record Mark(int row, Kind kind, String name, @Nullable Angle angle, String suffix) {
  enum Kind {
    BOX,
    CONTROL,
    LEVELS,
    TARGET,
    CROSS,
    BARRIER,
    METER
  }

  static Mark of(int row, Kind kind, String name) {
    return new Mark(row, kind, name, null, "");
  }

  /** Returns what stands beside a control's dot: the phase, if the gate is only that. */
  String phaseLabel() {
    return angle == null ? "" : "phase(" + AngleLabels.plain(angle) + ")";
  }

  String label() {
    return (name + (angle == null ? "" : "(" + AngleLabels.plain(angle) + ")") + " " + suffix)
        .strip();
  }
}
