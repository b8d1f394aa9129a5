package org.tercet.synthesis.network;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.routing.Cost;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;
import org.tercet.routing.linear.Network;
import org.tercet.routing.search.Effort;
import org.tercet.synthesis.phase.PhasePolynomial;
import org.tercet.testing.RandomCircuits;

class ParityNetworksTest extends MethodTest {
  private final RandomCircuits random = new RandomCircuits(7);

  @Override
  Method method() {
    return request -> {
      PhasePolynomial polynomial = new PhasePolynomial();
      request.terms().forEach(polynomial::add);
      return ParityNetworks.synthesize(
          polynomial,
          request.map(),
          request.device(),
          request.freeOutput(),
          request.toBeat(),
          request.effort());
    };
  }

  @ParameterizedTest
  @CsvSource({"full:2, 3", "full:5, 120", "full:7, 1092", "line:3, 13", "line:7, 1638"})
  void makesAGenericDiagonalAtOrNearTheLowerBound(String spec, int most) {
    Device device = Device.parse(spec);
    PhasePolynomial polynomial = new PhasePolynomial();
    for (int index = 1; index < Trits.states(device.size()); index++) {
      polynomial.add(
          Permutations.identity(device.size()),
          Trits.digits(index, device.size()),
          Instances.coefficient(random));
    }
    assertThat(solve(polynomial, device, 20_000_000).cx()).isLessThanOrEqualTo(most);
  }

  @Test
  void makesOneWideGadgetOnALineInTwoCxForEachEdge() {
    assertThat(solve(Instances.terms(random, 8, 1, 8, 8), Device.parse("line:8"), 0).cx())
        .isEqualTo(14);
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "2, 7", "3, 18"})
  void makesAColouringEdgeInsideOneRegister(int digits, int cx) {
    PhasePolynomial polynomial = new PhasePolynomial();
    for (int index = 1; index < Trits.states(digits); index++) {
      int[] powers = Trits.digits(index, digits);
      int[] negatives = Arrays.stream(powers).map(power -> 2 * power % 3).toArray();
      polynomial.add(
          Permutations.identity(2 * digits),
          Ints.concat(powers, negatives),
          Instances.coefficient(random));
    }
    assertThat(solve(polynomial, Device.full(2 * digits), 0).cx()).isEqualTo(cx);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 30, 300})
  void takesAtMostThreeCxForEachInteractingPair(int size) {
    PhasePolynomial polynomial = new PhasePolynomial();
    for (int i = 0; i < 2 * size; i++) {
      int[] pair = random.wires(2, size);
      polynomial.add(pair, new int[] {1, 1}, Instances.coefficient(random));
      polynomial.add(pair, new int[] {1, 2}, Instances.coefficient(random));
    }
    assertThat(solve(polynomial, Device.full(size), 0).cx())
        .isLessThanOrEqualTo(3 * polynomial.terms().size() / 2);
  }

  @ParameterizedTest
  @CsvSource({
    "full:70, 70, 30",
    "grid:8x8, 64, 30",
    "grid:5x6, 30, 30",
    "ring:12, 12, 400",
    "grid:9x9, 3, 200"
  })
  void beatsLaddersOnLargeProblemsWithNoWork(String spec, int weight, int terms) {
    Device device = Device.parse(spec);
    PhasePolynomial polynomial = Instances.terms(random, device.size(), terms, 2, weight);
    assertThat(solve(polynomial, device, 0).cx())
        .isLessThan(
            new LadderMethod().synthesize(request(polynomial, device, 0)).orElseThrow().cx());
  }

  @Test
  void findsShorterNetworksWithMoreWork() {
    PhasePolynomial polynomial = Instances.terms(random, 9, 25, 2, 9);
    Device device = Device.parse("grid:3x3");
    assertThat(solve(polynomial, device, 100_000_000).cx())
        .isLessThan(solve(polynomial, device, 0).cx());
  }

  @Test
  void givesUpOnACostThatIsOutOfReach() {
    Request request = request(Instances.terms(random, 20, 200, 10, 20), Device.full(20), 0);
    AtomicLong spent = new AtomicLong();
    Effort effort = new Effort(5_000_000_000L, 1, CostModel.fewestGates(), spent::addAndGet);
    Cost low =
        effort.model().price(Collections.nCopies(250, Operation.cx(0, 1, 1)), request.device());
    assertThat(method().synthesize(request.with(low, effort))).isEmpty();
    assertThat(spent.get()).isLessThan(effort.work() / 20);
  }

  @Test
  void givesTheSameGatesOnAnyNumberOfThreads() throws Exception {
    PhasePolynomial polynomial = Instances.terms(random, 8, 20, 2, 8);
    List<List<Operation>> results = new ArrayList<>();
    for (int threads : new int[] {1, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      results.add(
          pool.submit(() -> solve(polynomial, Device.parse("ring:8"), 150_000_000))
              .get()
              .operations());
      pool.shutdown();
    }
    assertThat(results.get(1)).isEqualTo(results.get(0));
  }

  private Network solve(PhasePolynomial polynomial, Device device, long work) {
    Request request = request(polynomial, device, work);
    Network network = method().synthesize(request).orElseThrow();
    Instances.assertSolves(request, network);
    return network;
  }

  private static Request request(PhasePolynomial polynomial, Device device, long work) {
    return new Request(
        polynomial.terms(),
        Z3Matrix.identity(device.size()),
        device,
        false,
        Cost.UNBOUNDED,
        Effort.of(work, 1));
  }
}
