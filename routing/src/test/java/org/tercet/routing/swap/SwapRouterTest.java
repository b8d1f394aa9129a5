package org.tercet.routing.swap;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Gate;
import org.tercet.routing.Device;
import org.tercet.routing.Devices;
import org.tercet.routing.search.Effort;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class SwapRouterTest {
  private static final Effort EFFORT = Effort.of(20_000_000, 0);

  @Property(tries = 150, seed = "1")
  void keepsTheUnitaryOnTheEdgesOfAnyDevice(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 5) int qutrits,
      @ForAll @IntRange(max = 2) int spare,
      @ForAll boolean freeLayout) {
    RandomCircuits random = new RandomCircuits(seed);
    Device device = Devices.any(qutrits + spare, random);
    Circuit source =
        random.circuit(qutrits, 16, Gate.CX, Gate.CX2, Gate.H, Gate.R0).widen(device.size());

    Circuit routed = route(source, device, freeLayout);

    assertThat(routed.operations())
        .allMatch(op -> op.arity() == 1 || device.areAdjacent(op.wire(0), op.wire(1)));
    Reference.assertEqual(source, routed);
    if (!freeLayout) {
      assertThat(routed.layout()).isEqualTo(source.layout());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"line:7", "star:7", "ring:6", "grid:2x3"})
  void addsNoCxWhereSomeLayoutNeedsNone(String spec) {
    Device device = Device.parse(spec);
    int[] label = new RandomCircuits(2).wires(device.size(), device.size());
    CircuitBuilder scrambled = Circuit.builder(device.size());
    for (int wire = 0; wire < device.size(); wire++) {
      for (int neighbor : device.neighbors(wire)) {
        scrambled.cx(label[wire], label[neighbor]).h(label[wire]);
      }
    }
    assertThat(route(scrambled.build(), device, true).counts().cx())
        .isEqualTo(2 * device.edgeCount());
  }

  /** Bridges would take four CX for each of the ten. */
  @Test
  void swapsThereAndBackForAPairThatMeetsOften() {
    CircuitBuilder source = Circuit.builder(4);
    for (int i = 0; i < 10; i++) {
      source.cx(1, 2).h(1).h(2);
    }
    assertThat(route(source.build(), Device.parse("star:4"), false).counts().cx())
        .isLessThanOrEqualTo(3 + 10 + 3);
  }

  @Test
  void givesUpAtItsCeiling() {
    Circuit source = Circuit.builder(3).cx(0, 2).h(2).cx(0, 2).build();
    assertThat(SwapRouter.route(source, Device.parse("line:3"), true, 2, EFFORT)).isEmpty();
    assertThat(SwapRouter.route(source, Device.parse("line:3"), true, 3, EFFORT)).isPresent();
  }

  private static Circuit route(Circuit circuit, Device device, boolean freeLayout) {
    return SwapRouter.route(circuit, device, freeLayout, Integer.MAX_VALUE, EFFORT).orElseThrow();
  }
}
