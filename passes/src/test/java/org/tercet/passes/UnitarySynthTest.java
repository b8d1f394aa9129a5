package org.tercet.passes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.routing.Device;
import org.tercet.routing.Target;
import org.tercet.simulator.Verdict;
import org.tercet.synthesis.Unitaries;
import org.tercet.testing.Reference;

class UnitarySynthTest {
  private static ComplexMatrix generic(int wires, long seed) {
    Random random = new Random(seed);
    CircuitBuilder layers = Circuit.builder(wires);
    for (int layer = 0; layer < 8; layer++) {
      IntStream.range(0, wires).forEach(wire -> layers.add(Operation.of(Gate.H, wire)));
      layers.diagonal(
          random.doubles(Trits.states(wires), -3, 3).toArray(), Permutations.identity(wires));
    }
    return Reference.unitary(layers.build());
  }

  @ParameterizedTest
  @CsvSource({"2,0,6", "2,2,6"})
  void aGenericGateMeetsItsCount(int wires, int level, int cx) {
    Circuit source =
        Circuit.builder(wires)
            .add(Operation.unitary(generic(wires, 1), Permutations.identity(wires)))
            .build();
    Circuit result = Compiler.builder().level(level).build().compile(source).circuit();
    assertThat(result.counts().cx()).isLessThanOrEqualTo(cx);
    Reference.assertEqual(source, result);
  }

  /** The one test that pays for a fit on three wires. Wire 0 is the middle of their path. */
  @Test
  void aLongRunOnThreeWiresIsFittedAlongTheEdges() {
    CircuitBuilder layers = Circuit.builder(3);
    for (int layer = 0; layer < 64; layer++) {
      layers.add(Operation.cx(0, 1 + layer % 2, 1));
      layers.add(Operation.unitary(generic(1, layer), 0));
      layers.add(Operation.unitary(generic(1, -layer), 1 + layer % 2));
    }
    Circuit source = layers.build();
    Device star = Device.of("star", 3, List.of(new int[] {0, 1}, new int[] {0, 2}));
    Circuit result = Unitaries.shortenBlocks(source, block -> true, Target.of(star));
    assertThat(result.counts().cx()).isEqualTo(59);
    assertThat(result.operations()).allMatch(op -> op.arity() == 1 || op.positionOf(0) >= 0);
    assertThat(Reference.distance(source, result)).isLessThan(1e-12);
  }

  @Test
  void gatesOnThreeWiresThatUndoEachOtherNeedNoFit() {
    Operation gate = Operation.unitary(generic(3, 5), 0, 1, 2);
    Circuit source =
        Circuit.builder(3).add(gate).add(gate.inverse()).add(Operation.cx(0, 1, 1)).build();
    Circuit result =
        Compiler.builder()
            .pipeline(Pipeline.parse("blocks,unitary-synth,lower"))
            .build()
            .compile(source)
            .circuit();
    assertThat(result.counts().cx()).isEqualTo(1);
    Reference.assertEqual(source, result);
  }

  @Test
  void aChainTooWideToSimulateIsChecked() {
    ComplexMatrix bond = generic(2, 2);
    CircuitBuilder chain = Circuit.builder(40);
    for (int parity = 0; parity < 2; parity++) {
      for (int wire = parity; wire < 39; wire += 2) {
        chain.add(Operation.unitary(bond, wire, wire + 1));
      }
    }
    Compilation result =
        Compiler.builder().device(Device.parse("line:40")).level(1).build().compile(chain.build());
    assertThat(result.circuit().counts().cx()).isEqualTo(6 * 39);
    assertThat(result.verdict().orElseThrow().outcome()).isEqualTo(Verdict.Outcome.EQUAL);
  }

  @Test
  void theResultIsTheSameOnAnyNumberOfThreads() throws Exception {
    CircuitBuilder layers = Circuit.builder(4);
    IntStream.range(0, 3).forEach(i -> layers.add(Operation.unitary(generic(2, i), 3, i)));
    Circuit source = layers.build();
    Compiler compiler = Compiler.builder().level(0).verify(false).build();
    List<Circuit> results = new ArrayList<>();
    for (int threads : new int[] {1, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      results.add(pool.submit(() -> compiler.compile(source).circuit()).get());
      pool.shutdown();
    }
    assertThat(results.get(0)).isEqualTo(results.get(1));
  }

  @Test
  void sixWiresWithoutStructureAreRefusedByName() {
    int[] images = Permutations.identity(729);
    Collections.shuffle(Ints.asList(images), new Random(4));
    ComplexMatrix scramble = ComplexMatrix.permutation(729, state -> images[state]);
    ComplexMatrix matrix =
        scramble.times(generic(1, 4).kron(ComplexMatrix.identity(243))).times(scramble);
    Circuit source = Circuit.builder(7).add(Operation.unitary(matrix, 6, 1, 2, 3, 4, 5)).build();
    assertThatThrownBy(() -> Compiler.builder().build().compile(source))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot lower the u on wires 6 1 2 3 4 5: it mixes 6 wires");
  }
}
