package org.tercet.synthesis.network;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.routing.Cost;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;
import org.tercet.routing.linear.Network;
import org.tercet.routing.search.Effort;
import org.tercet.synthesis.phase.PhasePolynomial;
import org.tercet.testing.RandomCircuits;

/** The methods for the cost layers of graphs, which decline other terms. */
class GraphLayersTest {
  private static final Method LADDERS = new LadderMethod();

  @Property(tries = 80, seed = "1")
  void makesAnyLayerAmongOtherTerms(
      @ForAll long seed,
      @ForAll @IntRange(min = 5, max = 14) int vertices,
      @ForAll @IntRange(min = 1, max = 4) int digits) {
    RandomCircuits random = new RandomCircuits(seed);
    int size = vertices * digits;
    PhasePolynomial layer = layer(random, vertices, digits, random.random().nextDouble());
    Instances.terms(random, size, random.random().nextInt(2), 2, 3).terms().forEach(layer::add);
    Request request =
        new Request(
            layer.terms(),
            random.random().nextBoolean() ? random.invertible(size) : Z3Matrix.identity(size),
            Device.full(size),
            random.random().nextBoolean(),
            Cost.UNBOUNDED,
            new Effort(
                1_000_000,
                seed,
                random.random().nextBoolean() ? CostModel.leastDepth() : CostModel.fewestGates(),
                units -> {}));
    Method method = digits == 1 ? new DifferenceMethod(LADDERS) : new RegisterMethod(LADDERS);
    Instances.assertSolves(request, method.synthesize(request).orElseThrow());
  }

  @Property(tries = 40, seed = "1")
  void twinesAnyDenseGraphAlongALine(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 20) int size, @ForAll boolean free) {
    Request request =
        request(layer(new RandomCircuits(seed), size, 1, 0.6), Device.parse("line:" + size), free);
    Network network = new PathMethod().synthesize(request).orElseThrow();
    Instances.assertSolves(request, network);
    assertThat(network.cx()).isLessThan((free ? 1 : 2) * (size * size + size));
  }

  @Test
  void completeGraphsMeetTheLowerBound() {
    assertThat(cx(9, 1)).isEqualTo(44);
    assertThat(cx(70, 1)).isEqualTo(70 * 69 / 2 + 69);
  }

  @Test
  void openWalksBeatClosedOnes() {
    assertThat(cx(9, 2)).isLessThan(2 * 44 + 36 * 3 - 15);
    assertThat(cx(9, 3)).isLessThan(3 * 44 + 36 * 12 - 30);
  }

  @Test
  void anEvenCycleTakesFourLayers() {
    RandomCircuits random = new RandomCircuits(1);
    PhasePolynomial ring = new PhasePolynomial();
    for (int i = 0; i < 100; i++) {
      ring.add(new int[] {i, (i + 1) % 100}, new int[] {1, 2}, Instances.coefficient(random));
    }
    Request request = request(ring, Device.full(100), false);
    assertThat(request.price(new DifferenceMethod(LADDERS).synthesize(request).orElseThrow()))
        .hasToString("200 CX, depth 4");
  }

  private static int cx(int vertices, int digits) {
    Request request =
        request(
            layer(new RandomCircuits(1), vertices, digits, 1),
            Device.full(vertices * digits),
            false);
    Method differences =
        part -> new DifferenceMethod(LADDERS).synthesize(part).or(() -> LADDERS.synthesize(part));
    Network network =
        (digits == 1 ? differences : new RegisterMethod(differences))
            .synthesize(request)
            .orElseThrow();
    Instances.assertSolves(request, network);
    return network.cx();
  }

  private static Request request(PhasePolynomial layer, Device device, boolean free) {
    Z3Matrix map = Z3Matrix.identity(device.size());
    return new Request(layer.terms(), map, device, free, Cost.UNBOUNDED, Effort.of(50_000_000, 1));
  }

  /** Returns the terms of a connected graph, on shuffled wires and with some registers negated. */
  private static PhasePolynomial layer(
      RandomCircuits random, int vertices, int digits, double density) {
    int[] wires = random.wires(vertices * digits, vertices * digits);
    int[] signs = random.random().ints(vertices, 1, 3).toArray();
    PhasePolynomial layer = new PhasePolynomial();
    for (int v = 1; v < vertices; v++) {
      for (int u = 0; u < v; u++) {
        if (u < v - 1 && random.random().nextDouble() >= density) {
          continue;
        }
        for (int word = 1; word < Math.pow(3, digits); word++) {
          int[] powers = new int[wires.length];
          for (int digit = 0, rest = word; digit < digits; digit++, rest /= 3) {
            powers[u * digits + digit] = rest * signs[u] % 3;
            powers[v * digits + digit] = 2 * rest * signs[v] % 3;
          }
          layer.add(wires, powers, Instances.coefficient(random));
        }
      }
    }
    return layer;
  }
}
