package org.tercet.synthesis.control;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.tercet.ir.Control;

/**
 * The order of a {@link Fold}: each control's parent is another control, or the root.
 *
 * <p>A parent has four slots. A child without children takes one, and any other takes two. Only a
 * control on one level can be a parent. With p parents, the root included, k controls take 3(k − 1)
 * + p CX, so the best trees have full parents.
 */
record Tree(List<Control> controls, int[] parents) {
  static final int ROOT = -1;
  static final int SLOTS = 4;

  /** Returns whether the controls on one level are enough to be parents of the rest. */
  static boolean exists(List<Control> controls) {
    return controls.size() <= SLOTS + 3 * controls.stream().filter(Flag::isSharp).count();
  }

  /** Returns the tree in which each control is the parent of the next. */
  static Tree path(List<Control> controls) {
    return new Tree(controls, IntStream.range(ROOT, controls.size() - 1).toArray());
  }

  /** Returns a tree with the fewest parents, and of logarithmic height. */
  static Tree balanced(List<Control> controls) {
    List<Control> sharpFirst =
        controls.stream().sorted(Comparator.comparing(control -> !Flag.isSharp(control))).toList();
    int[] parents = new int[controls.size()];
    Deque<int[]> open = new ArrayDeque<>(List.of(new int[] {ROOT, controls.size()}));
    for (int inner = 0, leaf = parents.length - 1; !open.isEmpty(); ) {
      int parent = open.peek()[0];
      int left = open.remove()[1];
      for (int descendants : branches(left)) {
        parents[inner] = parent;
        open.add(new int[] {inner++, descendants});
        left -= 1 + descendants;
      }
      for (; left > 0; left--) {
        parents[leaf--] = parent;
      }
    }
    return new Tree(sharpFirst, parents);
  }

  /** Shares out a parent's descendants. A branch with 3n + 1 of its own wastes no slot. */
  private static int[] branches(int descendants) {
    if (descendants <= SLOTS) {
      return new int[0];
    } else if (descendants < 2 * SLOTS) {
      return new int[] {descendants - 3};
    }
    int full = Math.max(SLOTS, (descendants - 1) / 6 * 3 + 1);
    return new int[] {full, descendants - 2 - full};
  }
}
