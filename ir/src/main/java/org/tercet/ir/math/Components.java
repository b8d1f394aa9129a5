package org.tercet.ir.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Sorts things that lie on wires into groups that share no wire. */
public final class Components {
  private Components() {}

  /** Returns the connected groups. Items keep their order, and groups that of their first items. */
  public static <T> List<List<T>> of(List<T> items, Function<T, int[]> wiresOf) {
    if (items.size() == 1) {
      return List.of(items);
    }
    int[] wires = wires(items, wiresOf);
    int[] leader = Permutations.identity(wires.length);
    IntUnaryOperator find = wire -> root(leader, Arrays.binarySearch(wires, wire));
    for (T item : items) {
      int[] own = wiresOf.apply(item);
      for (int i = 1; i < own.length; i++) {
        leader[find.applyAsInt(own[i])] = find.applyAsInt(own[0]);
      }
    }
    Map<Integer, List<T>> groups = new LinkedHashMap<>();
    for (T item : items) {
      groups
          .computeIfAbsent(find.applyAsInt(wiresOf.apply(item)[0]), unused -> new ArrayList<>())
          .add(item);
    }
    return List.copyOf(groups.values());
  }

  /** Returns the wires that any of the items lies on, ascending. */
  public static <T> int[] wires(Collection<T> items, Function<T, int[]> wiresOf) {
    IntStream.Builder all = IntStream.builder();
    for (T item : items) {
      for (int wire : wiresOf.apply(item)) {
        all.add(wire);
      }
    }
    return all.build().sorted().distinct().toArray();
  }

  /** Follows leaders to the one that leads itself, and halves the way for the next time. */
  public static int root(int[] leader, int member) {
    int current = member;
    while (leader[current] != current) {
      leader[current] = leader[leader[current]];
      current = leader[current];
    }
    return current;
  }
}
