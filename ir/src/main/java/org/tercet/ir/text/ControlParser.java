package org.tercet.ir.text;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.tercet.ir.Control;
import org.tercet.ir.limits.Shapes;
import org.tercet.ir.syntax.Cursor;

/** Reads the {@code ctrl 0=2 1=1|2} that may end a statement. */
final class ControlParser {
  static final String KEYWORD = "ctrl";

  /** As in DITQASM, and in plain English. */
  private static final Set<String> MISSPELT = Set.of("ctl", "control", "controls");

  private ControlParser() {}

  static boolean isNext(Cursor cursor) {
    if (!Cursor.isLetter(cursor.peek())) {
      return false;
    }
    String word = cursor.peekWord().toLowerCase(Locale.ROOT);
    if (MISSPELT.contains(word)) {
      throw cursor.error("the keyword is ctrl, as in x 2 ctrl 0=2 1=2, but got '" + word + "'");
    }
    return word.equals(KEYWORD);
  }

  /** Returns the controls of a gate on the given wires: none, if the keyword is not next. */
  static List<Control> read(Cursor cursor, WireNames wires, int[] targets) {
    List<Control> controls = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    Set<Integer> actedOn = isNext(cursor) ? Set.copyOf(Ints.asList(targets)) : Set.of();
    while (isNext(cursor)) {
      cursor.word(KEYWORD);
      do {
        int at = cursor.offset();
        int wire = wires.read();
        if (actedOn.contains(wire) || !seen.add(wire)) {
          throw cursor.error(at, Shapes.clashingControl(wire, actedOn.contains(wire)));
        } else if (!cursor.accept('=')) {
          throw cursor.expected(
              "'=' and the control's level, as in "
                  + wire
                  + "=2"
                  + (controls.isEmpty() ? "" : " (two levels are written 1|2)"));
        }
        controls.add(Control.of(wire, levels(cursor)));
        cursor.accept(',');
      } while (!cursor.atEndOfLine() && !isNext(cursor));
    }
    return controls;
  }

  private static int[] levels(Cursor cursor) {
    IntStream.Builder levels = IntStream.builder();
    do {
      int at = cursor.offset();
      int level = cursor.natural("the level 0, 1 or 2");
      cursor.at(at, () -> Control.of(0, level));
      levels.add(level);
    } while (cursor.accept('|'));
    return levels.build().toArray();
  }
}
