package org.tercet.routing.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Gate;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class SchedulerTest {
  @Property(tries = 150, seed = "1")
  void keepsTheGatesAndTheUnitaryAndNeverDeepens(@ForAll long seed) {
    Circuit source =
        new RandomCircuits(seed)
            .circuit(5, 25, Gate.CX, Gate.CX2, Gate.CZ, Gate.X, Gate.R0, Gate.H, Gate.BARRIER);
    Circuit scheduled = schedule(source);
    assertThat(scheduled.operations()).containsExactlyInAnyOrderElementsOf(source.operations());
    assertThat(scheduled.counts().depth()).isLessThanOrEqualTo(source.counts().depth());
    Reference.assertEqual(source, scheduled);
  }

  /** Commuting gates take as many layers as their graph's edges take colours. */
  @Property(seed = "2")
  void aRingOfCzTakesTwoLayersOrThreeIfItIsOdd(@ForAll @IntRange(min = 3, max = 20) int size) {
    CircuitBuilder ring = Circuit.builder(size);
    IntStream.range(0, size).forEach(wire -> ring.add(Gate.CZ, wire, (wire + 1) % size));
    assertThat(schedule(ring.build()).counts().depth()).isEqualTo(2 + size % 2);
  }

  @Test
  void aLadderOfCxHasOnlyOneOrder() {
    Circuit ladder = Circuit.builder(4).cx(0, 1).cx(1, 2).cx(2, 3).build();
    assertThat(schedule(ladder)).isSameAs(ladder);
  }

  private static Circuit schedule(Circuit circuit) {
    return Scheduler.schedule(circuit, Device.full(circuit.qutrits()), CostModel.leastDepth());
  }
}
