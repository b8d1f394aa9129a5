package org.tercet.synthesis.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.routing.Cost;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;
import org.tercet.routing.linear.Network;
import org.tercet.routing.search.Effort;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.RandomGraphs;

/** What every method for parity networks must do. Each has a subclass. */
abstract class MethodTest {
  abstract Method method();

  @Property(tries = 60, seed = "1")
  void makesAnyTermsAndMapOnAnyConnectedDevice(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 6) int size,
      @ForAll @IntRange(min = 1, max = 25) int terms) {
    RandomCircuits random = new RandomCircuits(seed);
    Random choices = random.random();
    Device device =
        choices.nextInt(4) == 0
            ? Device.full(size)
            : Device.of("random", size, RandomGraphs.connectedEdges(size, random));
    Effort effort =
        new Effort(
            choices.nextInt(3) * 3_000_000L,
            seed,
            choices.nextBoolean() ? CostModel.leastDepth() : CostModel.fewestGates(),
            units -> {});
    Request request =
        new Request(
            Instances.terms(random, size, terms, 2, size).terms(),
            choices.nextBoolean() ? random.invertible(size) : Z3Matrix.identity(size),
            device,
            choices.nextBoolean(),
            Cost.UNBOUNDED,
            effort);
    Network network = method().synthesize(request).orElseThrow();
    Instances.assertSolves(request, network);
    Instances.assertSameUnitary(request, network);
    assertThat(network.cx()).isGreaterThanOrEqualTo(request.lowerBound());
  }
}
