package org.tercet.synthesis.direct;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tercet.ir.Control;

/** Turns a list of the basis states on which a gate acts into controls. */
public final class ControlSets {
  private static final int ALL_LEVELS = 0b111;

  private ControlSets() {}

  /**
   * Returns lists of controls, of which exactly one holds on each given state and none on another.
   * States are merged along one wire after another, so a product of sets of levels gives one list.
   * A wire that may have any level is left out.
   */
  public static List<List<Control>> covering(int[] wires, Collection<List<Integer>> states) {
    List<List<Integer>> boxes =
        states.stream().map(state -> state.stream().map(level -> 1 << level).toList()).toList();
    for (int position = 0; position < wires.length; position++) {
      boxes = mergedAlong(position, boxes);
    }
    return boxes.stream().distinct().map(box -> controls(wires, box)).toList();
  }

  /** A box has a bit for each level that it allows on each wire. */
  private static List<List<Integer>> mergedAlong(int position, List<List<Integer>> boxes) {
    Map<List<Integer>, Integer> levelsByRest = new LinkedHashMap<>();
    for (List<Integer> box : boxes) {
      levelsByRest.merge(with(box, position, 0), box.get(position), (a, b) -> a | b);
    }
    return levelsByRest.entrySet().stream()
        .map(entry -> with(entry.getKey(), position, entry.getValue()))
        .toList();
  }

  private static List<Integer> with(List<Integer> box, int position, int levels) {
    List<Integer> changed = new ArrayList<>(box);
    changed.set(position, levels);
    return changed;
  }

  private static List<Control> controls(int[] wires, List<Integer> box) {
    return IntStream.range(0, wires.length)
        .filter(i -> box.get(i) != ALL_LEVELS)
        .mapToObj(
            i ->
                Control.of(
                    wires[i],
                    IntStream.range(0, 3)
                        .filter(level -> (box.get(i) >> level & 1) != 0)
                        .toArray()))
        .toList();
  }
}
