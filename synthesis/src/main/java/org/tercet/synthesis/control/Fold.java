package org.tercet.synthesis.control;

import static java.util.stream.Collectors.partitioningBy;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tercet.ir.Control;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.routing.Device;

/**
 * Gates that gather controls in one flag, on a wire whose level is known: 10 CX for three controls.
 *
 * <p>The wire moves up one level if one or two controls hold. Where it has moved, those controls
 * are known too, so they can gather others in the same way. The wire then moves up again if their
 * flags hold. Khattar and Gidney call such wires conditionally clean (arXiv:2407.17966).
 *
 * @param gates what must be undone exactly, with no other gate on its wires but those that read
 * @param freed the level of each control's wire that is known where the flag holds
 */
record Fold(List<Operation> gates, Flag flag, List<Control> freed) {
  /** Returns a fold of at least one control, along the device's edges. */
  static Fold onto(Known root, List<Control> controls, Device device) {
    if (!Tree.exists(controls)) {
      Map<Boolean, List<Control>> bySharpness =
          controls.stream().collect(partitioningBy(Flag::isSharp));
      return along(
          root,
          Tree.path(bySharpness.getOrDefault(true, List.of())),
          bySharpness.getOrDefault(false, List.of()));
    }
    Tree tree =
        device.isComplete()
            ? Tree.balanced(controls)
            : DeviceTree.of(root.wire(), controls, device);
    return along(root, tree, List.of());
  }

  /** Returns a fold of two controls that takes one more CX, and leaves a binary flag. */
  static Fold binary(Known root, List<Control> pair) {
    return new Fold(
        raise(pair, root.wire(), root.level(), false),
        new Flag(Control.of(root.wire(), (root.level() + 1) % 3), root.level()),
        pair.stream().filter(Flag::isSharp).toList());
  }

  /** Returns a shallower fold, which halves the controls for as long as there are known wires. */
  static Fold spread(List<Known> roots, List<Control> controls, Device device) {
    if (controls.size() == 1) {
      return new Fold(List.of(), Flag.of(controls.get(0)), List.of());
    } else if (roots.size() < 3) {
      return onto(roots.get(0), controls, device);
    }
    int half = controls.size() / 2;
    int middle = (roots.size() + 1) / 2;
    Fold low = spread(roots.subList(1, middle), controls.subList(0, half), device);
    Fold high =
        spread(
            roots.subList(middle, roots.size()), controls.subList(half, controls.size()), device);
    Fold both = onto(roots.get(0), List.of(low.flag.control(), high.flag.control()), device);
    return new Fold(
        Stream.of(low, high, both).flatMap(fold -> fold.gates.stream()).toList(),
        both.flag,
        List.of());
  }

  /** Returns the gates, then a fragment that reads the flag, and then the gates undone. */
  Fragment around(Fragment inner) {
    return inner.conjugatedBy(gates);
  }

  /** Takes two-level controls that found no slot, for the end of a path. */
  private static Fold along(Known root, Tree tree, List<Control> surplus) {
    int top = tree.controls().size();
    List<Control> own = new ArrayList<>(tree.controls());
    own.add(Control.of(root.wire(), root.level()));
    ListMultimap<Integer, Integer> children = ArrayListMultimap.create();
    for (int node = 0; node < top; node++) {
      children.put(tree.parents()[node] == Tree.ROOT ? top : tree.parents()[node], node);
    }
    int end = surplus.isEmpty() ? Tree.ROOT : Math.max(0, top - 1);
    Predicate<Integer> isParent = node -> node == end || children.containsKey(node);
    List<Control> flags = new ArrayList<>(own);
    List<Operation> gates = new ArrayList<>();
    // A node is visited on the way down, and again, as its complement, on the way up.
    for (Deque<Integer> todo = new ArrayDeque<>(List.of(top)); !todo.isEmpty(); ) {
      int visit = todo.pop();
      int node = visit < 0 ? ~visit : visit;
      int wire = own.get(node).wire();
      int level = own.get(node).levels()[0];
      List<Integer> inner = children.get(node).stream().filter(isParent).toList();
      List<Integer> slots = new ArrayList<>(inner);
      children.get(node).stream().filter(isParent.negate()).forEach(slots::add);
      slots.addAll(inner);
      int early = (slots.size() + 1) / 2;
      if (node == end) {
        gates.addAll(Moves.ripple(surplus, wire, level, (level + 1) % 3));
        flags.set(node, Control.of(wire, (level + 1) % 3));
      } else if (slots.size() == 1) {
        Control only = own.get(slots.get(0));
        gates.add(Operation.cx(only.wire(), wire, 1));
        flags.set(
            node,
            Control.of(wire, Arrays.stream(only.levels()).map(l -> (l + level) % 3).toArray()));
      } else if (visit >= 0) {
        gates.addAll(raise(Lists.transform(slots.subList(0, early), own::get), wire, level, false));
        todo.push(~node);
        inner.forEach(todo::push);
      } else {
        gates.addAll(
            raise(
                Lists.transform(slots.subList(early, slots.size()), flags::get),
                wire,
                level + 1,
                true));
        flags.set(node, Control.of(wire, (level + 2) % 3));
      }
    }
    return new Fold(
        gates,
        Flag.of(flags.get(top)),
        flags.subList(0, top).stream().filter(Flag::isSharp).toList());
  }

  /**
   * Moves a wire up from a level if one or two controls hold. Elsewhere the first move must leave
   * the wire where it is, and the second must keep it from the level above.
   */
  private static List<Operation> raise(List<Control> controls, int wire, int from, boolean second) {
    int kept = (second ? from + 1 : from) % 3;
    int other = (second ? from : from + 1) % 3;
    return controls.size() == 1
        ? Moves.shift(controls.get(0), wire)
        : Moves.exchange(controls.get(0), controls.get(1), wire, kept, other);
  }
}
