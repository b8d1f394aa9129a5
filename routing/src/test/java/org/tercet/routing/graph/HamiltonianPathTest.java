package org.tercet.routing.graph;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Collections2;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.tercet.routing.Device;
import org.tercet.routing.Devices;
import org.tercet.testing.RandomCircuits;

class HamiltonianPathTest {
  @Property(tries = 300, seed = "1")
  void findsAPathOnASmallDeviceIfAnyOrderIsOne(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int size) {
    Device device = Devices.any(size, new RandomCircuits(seed));
    Set<Integer> wires = device.toGraph().vertexSet();
    List<List<Integer>> paths =
        Collections2.permutations(wires).stream().filter(order -> isPath(order, device)).toList();

    Optional<List<Integer>> found = HamiltonianPath.find(device).map(Ints::asList);

    assertThat(found.isEmpty()).isEqualTo(paths.isEmpty());
    found.ifPresent(path -> assertThat(paths).contains(path));
  }

  private static boolean isPath(List<Integer> order, Device device) {
    return IntStream.range(1, order.size())
        .allMatch(i -> device.areAdjacent(order.get(i - 1), order.get(i)));
  }
}
