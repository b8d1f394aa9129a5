package org.tercet.routing.swap;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Collections2;
import com.google.common.primitives.Ints;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.routing.Device;
import org.tercet.routing.Devices;
import org.tercet.routing.search.Effort;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class PlacementTest {
  private static final Effort EFFORT = Effort.of(20_000_000, 0);

  @Property(tries = 60, seed = "1")
  void findsTheBestOfAllPlacementsOnASmallDevice(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 6) int size) {
    RandomCircuits random = new RandomCircuits(seed);
    Device device = Devices.any(size, random);
    Circuit source = random.circuit(size, 24, Gate.CX, Gate.CZ, Gate.H);
    int best =
        Collections2.permutations(device.toGraph().vertexSet()).stream()
            .mapToInt(order -> distance(source.relabel(Ints.toArray(order)), device))
            .min()
            .orElseThrow();

    Circuit placed = Placement.place(source, device, EFFORT);

    assertThat(distance(placed, device)).isEqualTo(best);
    Reference.assertEqual(source, placed);
  }

  @Test
  void movesTheBusiestWireToTheCentreOfALargerStar() {
    Device star = Device.parse("star:9");
    Circuit fan = Circuit.builder(9).cx(3, 0).cx(3, 1).cx(3, 2).build();
    assertThat(Placement.place(fan, star, EFFORT).operations()).allMatch(op -> op.wire(0) == 0);
  }

  @Test
  void gathersAChainThatIsStrewnOverALargeGrid() {
    Device grid = Device.parse("grid:10x10");
    int[] wires = new RandomCircuits(1).wires(6, 100);
    CircuitBuilder chain = Circuit.builder(100);
    IntStream.range(1, 6).forEach(i -> chain.cx(wires[i - 1], wires[i]));
    assertThat(distance(Placement.place(chain.build(), grid, EFFORT), grid)).isEqualTo(5);
  }

  /** Sums how far apart the wires of each gate are. */
  private static int distance(Circuit circuit, Device device) {
    return circuit.operations().stream()
        .filter(Operation::isEntangling)
        .mapToInt(op -> device.distance(op.wire(0), op.wire(1)))
        .sum();
  }
}
