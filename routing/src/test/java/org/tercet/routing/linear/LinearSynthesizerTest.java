package org.tercet.routing.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.routing.Device;
import org.tercet.routing.Devices;
import org.tercet.testing.RandomCircuits;

/** What every synthesiser of linear maps must do. Each has a subclass below. */
abstract class LinearSynthesizerTest {
  abstract LinearSynthesizer synthesizer();

  @Property(tries = 150, seed = "1")
  void makesAnyMapOnAnyConnectedDevice(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 11) int size) {
    RandomCircuits random = new RandomCircuits(seed);
    assertMakes(random.invertible(size), Devices.any(size, random));
  }

  @Test
  void makesMapsOnNamedAndWideDevices() {
    for (String spec : List.of("star:7", "ring:6", "full:9", "heavyhex:1x2", "grid:6x11")) {
      Device device = Device.parse(spec);
      assertMakes(new RandomCircuits(5).invertible(device.size()), device);
      assertThat(synthesizer().synthesize(Z3Matrix.identity(device.size()), device)).isEmpty();
    }
  }

  private void assertMakes(Z3Matrix map, Device device) {
    int[][] rows = new int[device.size()][device.size()];
    IntStream.range(0, rows.length).forEach(wire -> rows[wire][wire] = 1);
    for (Operation op : synthesizer().synthesize(map, device)) {
      assertThat(op.gate() == Gate.X12 || (op.isCx() && device.areAdjacent(op.wire(0), op.wire(1))))
          .as("%s", op)
          .isTrue();
      int[] source = rows[op.wire(0)].clone();
      int[] target = rows[op.wire(op.arity() - 1)];
      Arrays.setAll(target, i -> (target[i] + (op.gate() == Gate.CX2 ? 2 : 1) * source[i]) % 3);
    }
    assertThat(Z3Matrix.of(rows)).isEqualTo(map);
  }
}
