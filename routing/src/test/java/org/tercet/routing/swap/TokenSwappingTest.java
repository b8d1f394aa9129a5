package org.tercet.routing.swap;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tercet.routing.Device;

class TokenSwappingTest {
  /** The factor is 4 on any graph and 2 on a tree. On a full graph each cycle is undone as such. */
  @ParameterizedTest
  @CsvSource({"line:6, 2", "star:6, 2", "ring:6, 4", "grid:2x3, 4", "full:6, 1"})
  void bringsEveryPermutationHomeWithinAFactorOfTheFewestSwaps(String spec, int factor) {
    Device device = Device.parse(spec);
    DistanceTable table = DistanceTable.of(device);
    Map<List<Integer>, Integer> fewest = fewestSwaps(device);
    assertThat(fewest).hasSize(720);
    fewest.forEach(
        (start, least) -> {
          int[] swaps = TokenSwapping.home(Ints.toArray(start), table);
          List<Integer> holder = new ArrayList<>(start);
          for (int i = 0; i < swaps.length; i += 2) {
            assertThat(device.areAdjacent(swaps[i], swaps[i + 1])).isTrue();
            Collections.swap(holder, swaps[i], swaps[i + 1]);
          }
          assertThat(holder).isSorted();
          assertThat(swaps.length / 2).as("%s", start).isBetween(least, factor * least);
        });
  }

  /** Searches all permutations, breadth first. */
  private static Map<List<Integer>, Integer> fewestSwaps(Device device) {
    List<Integer> home = IntStream.range(0, device.size()).boxed().toList();
    Map<List<Integer>, Integer> fewest = new HashMap<>(Map.of(home, 0));
    for (Deque<List<Integer>> queue = new ArrayDeque<>(List.of(home)); !queue.isEmpty(); ) {
      List<Integer> state = queue.remove();
      for (int wire : home) {
        for (int neighbor : device.neighbors(wire)) {
          List<Integer> next = new ArrayList<>(state);
          Collections.swap(next, wire, neighbor);
          if (fewest.putIfAbsent(next, fewest.get(state) + 1) == null) {
            queue.add(next);
          }
        }
      }
    }
    return fewest;
  }
}
