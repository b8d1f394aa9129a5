package org.tercet.passes;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Words;

/** The passes that follow any pipeline, to put its result in the hardware's own gates. */
final class NativeGates {
  private static final Pattern PAIR = Pattern.compile("([012])-?([012])");

  private NativeGates() {}

  /** Lowers each gate and term on its own, and keeps those on one pair of wires together. */
  private static final String AS_WRITTEN =
      "unitary-synth,weyl-expand,gather-pairs,gadget-synth,lower,bridge";

  /** Does the same, but places the wires and routes by swaps. */
  private static final String AS_WRITTEN_ROUTED =
      "fold-zeros,unitary-synth,recover-locality,elide-swaps,place(effort=5),weyl-expand,gather-pairs,"
          + "gadget-synth(shape=fan-in),lower,if-sparse(route(effort=8))";

  /** The effort of the fitter at each level. Other pipelines get that of level 2. */
  private static final int[] FIT_EFFORT = {0, 0, 30, 750};

  /**
   * Returns a pipeline with these passes after it. The network with the fewest CX need not have the
   * fewest ion gates, so from level 1 on it competes, in those gates, with the circuit as written.
   */
  static Pipeline after(
      Pipeline main, Entangler entangler, List<String> transitions, Objective objective) {
    boolean isIon = entangler == Entangler.MS || entangler == Entangler.LS;
    int level =
        IntStream.range(0, FIT_EFFORT.length)
            .filter(i -> isIon && Pipeline.level(i).toString().equals(main.toString()))
            .findFirst()
            .orElse(-1);
    List<String> steps = new ArrayList<>();
    if (isIon) {
      steps.add(
          "to-%s(effort=%s)"
              .formatted(Option.format(entangler), FIT_EFFORT[level < 0 ? 2 : level]));
    } else if (entangler == Entangler.CZ) {
      steps.add("to-cz,repeat(cx-cancel)" + (transitions.isEmpty() ? ",fuse" : ""));
    }
    if (level >= 2) {
      steps.add("schedule");
    }
    if (!transitions.isEmpty()) {
      steps.add("save-pulses(transitions=" + String.join("+", transitions) + ")");
    } else if (entangler != Entangler.CX
        || objective == Objective.PULSES
        || objective == Objective.ERROR) {
      steps.add("save-pulses");
    }
    String own = String.join(",", steps);
    if (level < 1) {
      return main.then(Pipeline.parse(own, PassRegistry.standard()));
    }
    String rival = level == 1 ? AS_WRITTEN : AS_WRITTEN_ROUTED;
    return Pipeline.parse(
        "best(%s,%s|%s,%s)".formatted(main, own, rival, own), PassRegistry.standard());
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
