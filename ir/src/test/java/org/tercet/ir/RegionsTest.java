package org.tercet.ir;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.tercet.ir.text.CircuitReader;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class RegionsTest {
  private static Circuit parse(String text) {
    return new CircuitReader().parse("qutrits 6\n" + text.replace("; ", "\n"));
  }

  private static List<String> texts(Regions regions) {
    return regions.list().stream().map(region -> region.operations().toString()).toList();
  }

  @Test
  void runsStopAtWhatTheLargestRegionsPass() {
    Circuit circuit = parse("cx 0 1; r0(1) 0; cx 3 4; cx 0 2; h 2; barrier 3; cx 3 4");
    assertThat(texts(Regions.runs(circuit, Operation::isLinear)))
        .containsExactly("[cx 0 1]", "[cx 3 4]", "[cx 0 2]", "[cx 3 4]");
    assertThat(texts(Regions.largest(circuit, Operation::isLinear)))
        .containsExactly("[cx 0 1, cx 0 2]", "[cx 3 4]", "[cx 3 4]");
  }

  @Test
  void blocksGrowToTheirWidth() {
    Circuit circuit = parse("h 0; cx 0 1; h 1; cx 1 0; z 0; cx 1 2; cx 2 3");
    assertThat(texts(Regions.blocks(circuit, 2, op -> true)))
        .containsExactly("[cx 0 1, h 1, cx 1 0]", "[cx 1 2]", "[cx 2 3]");
    assertThat(texts(Regions.blocks(circuit, 3, op -> true)))
        .containsExactly("[cx 0 1, h 1, cx 1 0, cx 1 2]", "[cx 2 3]");
  }

  @Test
  void everyKindOfRegionCanStandAsItsMatrix() {
    Predicate<Operation> member = op -> op.isAffine() || op.isDiagonal();
    for (int seed = 0; seed < 15; seed++) {
      Circuit source = new RandomCircuits(seed).anything(4, 30);
      for (Regions regions :
          List.of(
              Regions.each(source, member),
              Regions.runs(source, member),
              Regions.largest(source, member),
              Regions.blocks(source, 2, op -> true),
              Regions.blocks(source, 3, op -> true))) {
        Circuit result =
            regions.replace(
                region -> Fragment.of(Operation.unitary(region.matrix(), region.wires())));
        RewriterTest.assertDeclared(source, result);
        assertThat(regions.replace(region -> region)).isSameAs(source);
      }
    }
  }

  @Test
  void aRegionKnowsItsAffineMap() {
    Fragment region = Fragment.of(parse("x 5; cx 5 2; r0(1) 2; x01 5").operations());
    assertThat(region.wires()).containsExactly(2, 5);
    assertThat(region.map()).isEqualTo(Z3Matrix.of(new int[][] {{1, 1}, {0, 2}}));
    assertThat(region.shift()).containsExactly(1, 0);
  }

  @Test
  void runsJoinWhenWhatPartedThemIsGone() {
    Commutation commutation = Commutation.of(parse("z 0; x 0; cx 1 0; cx 0 1").operations());
    assertThat(commutation.run(1, 0)).isEqualTo(commutation.run(2, 1));
    commutation.remove(1);
    assertThat(commutation.run(0, 0)).isLessThan(commutation.run(3, 0));
    commutation.remove(2);
    assertThat(commutation.run(0, 0)).isEqualTo(commutation.run(3, 0));
  }

  @Test
  void swapsAndLayoutsTurnIntoEachOther() {
    for (int seed = 0; seed < 20; seed++) {
      RandomCircuits random = new RandomCircuits(seed);
      Circuit source = random.decorated(random.circuit(4, 12, Gate.SWAP, Gate.CX, Gate.H));
      Reference.assertEqual(source, source.withoutSwaps());
      Reference.assertEqual(source, source.withFixedLayout());
      assertThat(source.withoutSwaps().operations()).noneMatch(op -> op.gate() == Gate.SWAP);
      assertThat(source.withFixedLayout().layout().isIdentity()).isTrue();
    }
  }
}
