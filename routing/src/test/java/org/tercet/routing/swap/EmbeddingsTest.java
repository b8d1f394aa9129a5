package org.tercet.routing.swap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Collections2;
import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.text.CircuitReader;
import org.tercet.routing.Calibration;
import org.tercet.routing.Device;
import org.tercet.routing.Fidelity;
import org.tercet.routing.Routing;
import org.tercet.routing.Target;
import org.tercet.routing.graph.Weights;

class EmbeddingsTest {
  @ParameterizedTest
  @CsvSource({
    "line:50, heavyhex:3x3",
    "line:56, heavyhex:3x3",
    "line:120, heavyhex:5x5",
    "line:100, grid:10x10",
    "line:49, grid:7x7",
    "line:500, grid:25x25",
    "ring:12, heavyhex:3x3",
    "ring:44, heavyhex:3x3",
    "ring:100, heavyhex:5x5",
    "ring:36, grid:6x6",
    "ring:100, grid:10x10",
    "ring:61, ring:61",
    "grid:6x6, grid:6x6",
    "grid:2x20, grid:20x20",
    "grid:9x12, grid:14x10",
    "heavyhex:2x2, heavyhex:4x4",
    "heavyhex:2x2, grid:10x12"
  })
  void aShuffledGraphThatFitsIsFound(String shape, String spec) {
    Device pattern = Device.parse(shape);
    Device device = Device.parse(spec);
    for (int seed = 0; seed < 2; seed++) {
      int[] names = Permutations.identity(pattern.size());
      Collections.shuffle(Ints.asList(names), new Random(seed));
      CircuitBuilder gates = Circuit.builder(pattern.size());
      Weights.edges(pattern)
          .forEach(edge -> gates.add(Operation.cx(names[edge[0]], names[edge[1]], 1)));
      Target target = Target.of(device).withFreeLayout(true).withEffort(5).withSeed(seed);
      assertThat(Routing.place(gates.build(), target).operations())
          .allMatch(op -> device.areAdjacent(op.wire(0), op.wire(1)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"grid:2x3", "full:6", "ring:6"})
  void withRatesItFindsTheBestOfAllPlacements(String spec) {
    Random random = new Random(1);
    Device plain = Device.parse(spec);
    Calibration rates = Calibration.of(plain);
    Weights.edges(plain).forEach(edge -> rates.edge(edge[0], edge[1], random.nextDouble(0.02)));
    for (int wire = 0; wire < 6; wire++) {
      rates.pulse(wire, random.nextDouble(0.01)).readout(wire, random.nextDouble(0.03));
    }
    Device device = rates.build();
    Circuit circuit =
        new CircuitReader()
            .parse("qutrits 6\nh 0\ncx 0 3\ncx 3 0\ncx 3 5\ncx 5 1\nh 2\nmeasure 1 2");
    double best =
        Collections2.permutations(List.of(0, 1, 2, 3, 4, 5)).stream()
            .flatMap(places -> Fidelity.of(circuit.relabel(Ints.toArray(places)), device).stream())
            .mapToDouble(Fidelity::value)
            .max()
            .orElseThrow();
    Circuit placed = Routing.place(circuit, Target.of(device).withFreeLayout(true).withEffort(2));
    assertThat(Fidelity.of(placed, device).orElseThrow().value()).isCloseTo(best, within(1e-9));
  }
}
