package org.tercet.routing.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.HashSet;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.tercet.routing.Device;
import org.tercet.routing.Devices;
import org.tercet.testing.RandomCircuits;

class SteinerTreeTest {
  @Property(tries = 400, seed = "1")
  void staysWithinItsBoundOfTheSmallestTree(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 10) int size) {
    RandomCircuits random = new RandomCircuits(seed);
    Device device = Devices.any(size, random);
    int count = 2 + random.random().nextInt(Math.min(size - 1, 4));
    int[] terminals = random.wires(count, size);

    SteinerTree tree = SteinerTree.grow(device, terminals[0], terminals);

    assertThat(tree.wires()).startsWith(terminals[0]).contains(terminals).doesNotHaveDuplicates();
    Set<Integer> leaves = new HashSet<>(Ints.asList(tree.wires()));
    for (int i = 1; i < tree.size(); i++) {
      assertThat(tree.parent(i)).isLessThan(i);
      assertThat(device.areAdjacent(tree.wire(i), tree.wire(tree.parent(i)))).isTrue();
      leaves.remove(tree.wire(tree.parent(i)));
    }
    assertThat(leaves).isSubsetOf(Ints.asList(terminals));
    // The bound of Takahashi and Matsuyama is 2 (1 - 1/k), which is exact for two terminals.
    int fewest = fewestEdges(device, terminals);
    assertThat(tree.size() - 1).isBetween(fewest, 2 * (count - 1) * fewest / count);
  }

  /** Tries every set of wires. */
  private static int fewestEdges(Device device, int[] terminals) {
    Graph<Integer, DefaultEdge> graph = device.toGraph();
    return Sets.powerSet(graph.vertexSet()).stream()
        .filter(wires -> wires.containsAll(Ints.asList(terminals)))
        .filter(wires -> GraphTests.isConnected(new AsSubgraph<>(graph, wires)))
        .mapToInt(wires -> wires.size() - 1)
        .min()
        .orElseThrow();
  }

  @Test
  void goesTheLongWayRoundAnEdgeThatIsNotAllowed() {
    SteinerTree tree =
        SteinerTree.grow(Device.parse("ring:5"), 0, new int[] {1}, (from, to) -> from + to != 1);
    assertThat(tree.wires()).containsExactly(0, 4, 3, 2, 1);
  }

  @Test
  void refusesATerminalThatNoAllowedPathReaches() {
    Device star = Device.parse("star:4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SteinerTree.grow(star, 1, new int[] {2}, (from, to) -> to != 0));
  }
}
