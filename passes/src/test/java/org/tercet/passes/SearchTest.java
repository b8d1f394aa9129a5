package org.tercet.passes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Gate;
import org.tercet.ir.GateCounts;
import org.tercet.ir.Operation;
import org.tercet.routing.Device;
import org.tercet.simulator.Verdict;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.RandomGraphs;
import org.tercet.testing.Reference;

/** What the searching passes promise, alone and as {@code -O2}. */
class SearchTest {
  private static final Gate[] MIXED = {
    Gate.CX,
    Gate.CX2,
    Gate.CX,
    Gate.CX2,
    Gate.CX,
    Gate.CZ,
    Gate.SWAP,
    Gate.H,
    Gate.R0,
    Gate.RZ12,
    Gate.X,
    Gate.X01,
    Gate.X02,
    Gate.BARRIER,
    Gate.LINEAR
  };
  private static final List<String> PIPELINES =
      List.of(
          "route(effort=1)",
          "elide-swaps,place(effort=1),resynthesize(effort=1)",
          "resynthesize(effort=0,routed=false),route(effort=0)",
          "bridge,lower,windows(effort=1)");

  @Property(tries = 160, seed = "1")
  void eachPassKeepsTheMeaningOnRandomDevices(@ForAll long seed) {
    RandomCircuits source = new RandomCircuits(seed);
    Random random = source.random();
    int qutrits = 2 + random.nextInt(5);
    int size = qutrits + random.nextInt(2);
    Device device = Device.of("random", size, RandomGraphs.connectedEdges(size, source));
    Circuit circuit =
        source.symbolic(source.decorated(source.circuit(qutrits, random.nextInt(40), MIXED)));
    Pipeline pipeline = Pipeline.parse(PIPELINES.get(random.nextInt(PIPELINES.size())) + ",lower");
    LayoutMode layout = random.nextBoolean() ? LayoutMode.AUTO : LayoutMode.FIXED;

    Circuit result =
        Compiler.builder()
            .device(device)
            .layout(layout)
            .pipeline(pipeline)
            .verify(false)
            .build()
            .compile(circuit)
            .circuit();

    CompilerTest.assertFits(result, device);
    Reference.assertEqual(circuit, result);
  }

  @Property(tries = 12, seed = "2")
  void searchingIsNeverWorseThanThePaperOrThanAFittingInput(@ForAll long seed) {
    Device device = Device.parse("line:5");
    Circuit source =
        new RandomCircuits(seed).circuit(5, 10, Gate.CX, Gate.CX2, Gate.H, Gate.R1, Gate.LINEAR);
    Circuit paper = Compiler.builder().device(device).level(1).build().compile(source).circuit();
    Compiler searching = Compiler.builder().device(device).build();
    assertThat(searching.compile(source).circuit().counts().cx())
        .isLessThanOrEqualTo(paper.counts().cx());
    assertThat(searching.compile(paper).circuit().counts().cx())
        .isLessThanOrEqualTo(paper.counts().cx());
  }

  @Test
  void aHundredRandomCxFitAGridInThreeHundred() {
    RandomCircuits random = new RandomCircuits(4);
    CircuitBuilder mixed = Circuit.builder(9);
    for (int i = 0; i < 100; i++) {
      int[] pair = random.wires(2, 9);
      mixed.cx(pair[0], pair[1]).h(pair[0]).rotate(Gate.RY01, 0.1 + i, pair[1]);
    }
    Compilation result =
        Compiler.builder().device(Device.parse("grid:3x3")).build().compile(mixed.build());
    assertThat(result.circuit().counts().cx()).isLessThanOrEqualTo(300);
    assertThat(result.verdict().orElseThrow().outcome()).isEqualTo(Verdict.Outcome.EQUAL);
  }

  @Test
  void aScrambledChainIsPlacedWithoutSwapsOnALargeDevice() {
    int[] order = new RandomCircuits(1).wires(7, 7);
    CircuitBuilder chain = Circuit.builder(7);
    IntStream.range(0, 12)
        .forEach(i -> chain.cx(order[i % 6], order[i % 6 + 1]).rotate(Gate.RX01, 1, order[i % 6]));
    Circuit placed =
        Compiler.builder()
            .device(Device.parse("grid:12x12"))
            .build()
            .compile(chain.build())
            .circuit();
    assertThat(placed.counts().cx()).isEqualTo(12);
  }

  @Test
  void nothingIsRoutedAcrossABarrier() {
    Circuit source =
        Circuit.builder(3)
            .cx(0, 2)
            .h(1)
            .add(Gate.BARRIER, 0, 1, 2)
            .cx2(0, 2)
            .add(Gate.HDG, 1)
            .build();
    List<Operation> result =
        Compiler.builder()
            .device(Device.parse("line:3"))
            .build()
            .compile(source)
            .circuit()
            .operations();
    assertThat(result).hasSize(5);
    assertThat(result.get(2).gate()).isEqualTo(Gate.BARRIER);
  }

  @Test
  void theDepthObjectiveTradesCxForLayers() {
    Operation map = Operation.linear(new RandomCircuits(1).invertible(8), 0, 1, 2, 3, 4, 5, 6, 7);
    Circuit source = Circuit.builder(8).add(map).build();
    Function<Objective, GateCounts> counts =
        objective ->
            Compiler.builder().objective(objective).build().compile(source).circuit().counts();
    GateCounts fewest = counts.apply(Objective.CX);
    GateCounts shallowest = counts.apply(Objective.DEPTH);
    assertThat(shallowest.depth()).isLessThan(fewest.depth());
    assertThat(fewest.cx()).isLessThan(shallowest.cx());
  }

  @Test
  void theResultDoesNotDependOnTheNumberOfCores() throws Exception {
    Circuit source = new RandomCircuits(3).circuit(6, 25, MIXED);
    Compiler compiler = Compiler.builder().device(Device.parse("grid:2x3")).seed(9).build();
    Set<String> results = new HashSet<>();
    for (int cores : new int[] {1, 5}) {
      ForkJoinPool pool = new ForkJoinPool(cores);
      results.add(pool.submit(() -> compiler.compile(source).circuit().toString()).get());
      pool.shutdown();
    }
    assertThat(results).hasSize(1);
  }
}
