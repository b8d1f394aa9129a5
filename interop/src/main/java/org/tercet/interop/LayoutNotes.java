package org.tercet.interop;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tercet.ir.Layout;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.syntax.Words;

/**
 * Carries a layout through formats that have none, as the notes {@code tercet input 2 0 1} and
 * {@code tercet output 0 2 1} in comments or tags.
 */
final class LayoutNotes {
  private static final Pattern NOTE = Pattern.compile("tercet (input|output) ([0-9 ]+)");

  private record Note(String wires, Place place) {}

  private final Map<String, Note> notes = new HashMap<>();

  static List<String> of(Layout layout) {
    return layout.isIdentity()
        ? List.of()
        : List.of(
            "tercet input " + Ints.join(" ", layout.input()),
            "tercet output " + Ints.join(" ", layout.output()));
  }

  static String warning(String peer, String carrier) {
    return "%s has no layouts: it sees the physical wires, and the %s 'tercet input' and 'tercet output' say where each logical wire starts and ends"
        .formatted(peer, carrier);
  }

  /** Takes in a comment or a tag, which may be about anything else. */
  void offer(String text, Place place) {
    Matcher note = NOTE.matcher(text.strip());
    if (note.matches() && notes.put(note.group(1), new Note(note.group(2), place)) != null) {
      throw place.error("the layout's " + note.group(1) + " is given twice");
    }
  }

  Layout layout(int qutrits) {
    return Layout.of(side("input", qutrits), side("output", qutrits));
  }

  /** Reads digits and spaces. A number too large for a wire gives -1. */
  static int[] wires(String list) {
    return Splitter.on(' ')
        .omitEmptyStrings()
        .splitToStream(list)
        .mapToInt(word -> Objects.requireNonNullElse(Ints.tryParse(word), -1))
        .toArray();
  }

  private int[] side(String name, int qutrits) {
    Note note = notes.get(name);
    int[] identity = Permutations.identity(qutrits);
    if (note == null) {
      return identity;
    }
    int[] wires = wires(note.wires());
    if (!Arrays.equals(Arrays.stream(wires).sorted().toArray(), identity)) {
      throw note.place()
          .error(
              "this layout must list each of the circuit's "
                  + Words.count(qutrits, "wire")
                  + " once; remove it if the circuit has changed");
    }
    return wires;
  }
}
