package org.tercet.synthesis.unitary;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Fragment;
import org.tercet.ir.math.ErrorBudget;
import org.tercet.testing.RandomCircuits;
import org.tercet.testing.Reference;

class OneQutritSynthesisTest {
  @Property(tries = 200, seed = "1")
  void makesGenericAndDegenerateUnitaries(
      @ForAll long seed, @ForAll @IntRange(max = 4) int length) {
    RandomCircuits random = new RandomCircuits(seed);
    Circuit source = random.circuit(1, length, op -> true);
    Fragment gates =
        OneQutritSynthesis.synthesize(Reference.unitary(source), 0, ErrorBudget.UNLIMITED);
    CircuitBuilder result = Circuit.builder(1);
    gates.appendTo(result);
    Reference.assertEqual(source, result.build());
    assertThat(gates.operations()).hasSizeLessThanOrEqualTo(length == 0 ? 0 : 8);
  }
}
