package org.tercet.routing.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.LongAdder;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.Gate;
import org.tercet.ir.GateCounts;
import org.tercet.ir.Operation;
import org.tercet.ir.math.AffineMap;
import org.tercet.ir.math.Trits;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;
import org.tercet.routing.search.Effort;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.RandomGraphs;

class LinearSearchTest extends LinearSynthesizerTest {
  @Override
  LinearSynthesizer synthesizer() {
    return search(2_000_000);
  }

  @ParameterizedTest
  @CsvSource({"line:2, 48, 1.583, 3", "line:3, 11232, 4.821, 8", "full:3, 11232, 3.764, 6"})
  void isOptimalOnEveryMapOfTwoOrThreeWires(String spec, int maps, double mean, int most) {
    Device device = Device.parse(spec);
    int size = device.size();
    IntSummaryStatistics counts = new IntSummaryStatistics();
    for (int index = 0; index < Trits.states(size * size); index++) {
      int[] digits = Trits.digits(index, size * size);
      int[][] rows = new int[size][];
      Arrays.setAll(rows, row -> Arrays.copyOfRange(digits, row * size, (row + 1) * size));
      Z3Matrix map = Z3Matrix.of(rows);
      if (map.rank() == size) {
        counts.accept(
            checked(Network.inPlace(search(0).synthesize(map, device), size), map, device).cx());
      }
    }
    assertThat(counts.getCount()).isEqualTo(maps);
    assertThat(counts.getAverage()).isCloseTo(mean, within(0.0005));
    assertThat(counts.getMax()).isEqualTo(most);
  }

  @Test
  void beamsComeCloseToTheTableOfFourWiresAndNeverBeatIt() {
    Device device = Device.parse("line:4");
    RandomCircuits random = new RandomCircuits(1);
    int excess = 0;
    for (int i = 0; i < 20; i++) {
      Z3Matrix map = random.invertible(4);
      int fewest = checked(ExactTable.of(device).synthesize(map, false), map, device).cx();
      int found = GateCounts.of(search(5_000_000_000L).synthesize(map, device)).cx();
      assertThat(found).isGreaterThanOrEqualTo(fewest);
      excess += found - fewest;
    }
    assertThat(excess).isLessThanOrEqualTo(2);
  }

  @Property(tries = 100, seed = "2")
  void isRightUpToOutputAndNoWorseThanSteinerGauss(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 11) int size, @ForAll boolean idle) {
    RandomCircuits random = new RandomCircuits(seed);
    Device device = Device.of("random", size, RandomGraphs.connectedEdges(size, random));
    Z3Matrix map = random.invertible(size);
    LinearSearch search = search(idle ? 0 : 2_000_000);
    int baseline = GateCounts.of(new SteinerGauss().synthesize(map, device)).cx();
    assertThat(checked(search.synthesizeUpToOutput(map, device), map, device).cx())
        .isLessThanOrEqualTo(baseline);
    assertThat(GateCounts.of(search.synthesize(map, device)).cx()).isLessThanOrEqualTo(baseline);
  }

  @ParameterizedTest
  @ValueSource(strings = {"grid:4x4", "grid:8x8", "grid:10x10", "full:70"})
  void findsTheFewGatesBehindASparseMap(String spec) {
    Device device = Device.parse(spec);
    Random random = new Random(3);
    Z3Matrix map = Z3Matrix.identity(device.size());
    for (int gate = 0; gate < 12; gate++) {
      int wire = random.nextInt(12);
      int[] neighbors = device.neighbors(wire);
      map.addRow(wire, neighbors[random.nextInt(neighbors.length)], 1 + random.nextInt(2));
    }
    map.negateRow(device.size() - 1);
    LongAdder spent = new LongAdder();
    LinearSearch search =
        new LinearSearch(new Effort(5_000_000_000L, 0, CostModel.fewestGates(), spent::add));
    assertThat(checked(search.synthesizeUpToOutput(map, device), map, device).cx())
        .isLessThanOrEqualTo(12);
    assertThat(GateCounts.of(search.synthesize(map, device)).cx()).isLessThanOrEqualTo(12);
    assertThat(spent.sum()).isBetween(1L, 100_000_000L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"grid:4x4", "ring:12", "full:12", "grid:8x9"})
  void savesATenthOverEliminationWithinItsWork(String spec) {
    Device device = Device.parse(spec);
    Z3Matrix map = new RandomCircuits(4).invertible(device.size());
    LongAdder spent = new LongAdder();
    Effort effort = new Effort(100_000_000, 0, CostModel.fewestGates(), spent::add);
    assertThat(GateCounts.of(new LinearSearch(effort).synthesize(map, device)).cx())
        .isLessThan(GateCounts.of(new SteinerGauss().synthesize(map, device)).cx() * 9 / 10);
    assertThat(spent.sum()).isBetween(effort.work() / 2, effort.work() * 11 / 10);
  }

  @Test
  void tradesGatesForDepthWhenAsked() {
    Device device = Device.parse("grid:4x4");
    Z3Matrix map = new RandomCircuits(5).invertible(16);
    Effort shallow = new Effort(50_000_000, 0, CostModel.leastDepth(), units -> {});
    assertThat(GateCounts.of(new LinearSearch(shallow).synthesize(map, device)).depth())
        .isLessThan(GateCounts.of(search(shallow.work()).synthesize(map, device)).depth());
  }

  @ParameterizedTest
  @ValueSource(strings = {"grid:3x4", "grid:6x11"})
  void givesTheSameGatesOnAnyNumberOfThreads(String spec) {
    Device device = Device.parse(spec);
    Z3Matrix map = new RandomCircuits(6).invertible(device.size());
    Set<List<Operation>> results = new HashSet<>();
    for (int threads : new int[] {1, 2, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      results.add(pool.submit(() -> search(100_000_000).synthesize(map, device)).join());
      pool.shutdown();
    }
    assertThat(results).hasSize(1);
  }

  private static LinearSearch search(long work) {
    return new LinearSearch(Effort.of(work, 0));
  }

  private static Network checked(Network network, Z3Matrix map, Device device) {
    assertThat(network.operations())
        .allMatch(
            op ->
                op.gate() == Gate.X12 || (op.isCx() && device.areAdjacent(op.wire(0), op.wire(1))));
    Z3Matrix made = AffineMap.of(network.operations(), device.size()).matrix();
    assertThat(Z3Matrix.ofRows(Arrays.stream(network.output()).mapToObj(made::row).toList()))
        .isEqualTo(map);
    return network;
  }
}
