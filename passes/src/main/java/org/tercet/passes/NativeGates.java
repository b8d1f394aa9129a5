package org.tercet.passes;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Words;

/** The passes that follow any pipeline, to put its result in the hardware's own gates. */
final class NativeGates {
  private static final Pattern PAIR = Pattern.compile("([012])-?([012])");

  private NativeGates() {}

  static Pipeline pipeline(Entangler entangler, List<String> transitions) {
    String entangling =
        entangler == Entangler.CZ
            ? "to-cz,repeat(cx-cancel)," + (transitions.isEmpty() ? "fuse," : "")
            : "";
    String oneWire =
        transitions.isEmpty() ? "" : "pulses(transitions=" + String.join("+", transitions) + ")";
    return Pipeline.parse(entangling + oneWire, PassRegistry.standard());
  }

  /** Reads level pairs such as {@code 01,12}, and returns them sorted. */
  static List<String> transitions(String text) {
    SortedSet<String> pairs = new TreeSet<>();
    for (String word : Splitter.onPattern("[,+\\s]+").omitEmptyStrings().split(text)) {
      Matcher pair = PAIR.matcher(word);
      if (!pair.matches() || pair.group(1).equals(pair.group(2))) {
        throw new InputException("a transition is 01, 02 or 12, but got " + Words.quote(word));
      }
      pairs.add(Stream.of(pair.group(1), pair.group(2)).sorted().collect(joining()));
    }
    if (pairs.size() < 2) {
      throw new InputException(
          "the transitions must connect all three levels, as 01,12 does, but got "
              + Words.quote(text));
    }
    return List.copyOf(pairs);
  }
}
