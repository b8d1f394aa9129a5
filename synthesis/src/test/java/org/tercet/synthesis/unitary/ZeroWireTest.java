package org.tercet.synthesis.unitary;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.math.Trits;
import org.tercet.synthesis.matrix.Blocks;
import org.tercet.testing.RandomCircuits;

class ZeroWireTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void theGatesSpanTheUnitarysFirstColumns(int wires) {
    int size = Trits.states(wires);
    ComplexMatrix unitary = new RandomCircuits(wires).unitary(size);
    ComplexMatrix left = ZeroWire.span(unitary, wires).matrix().adjoint().times(unitary);
    assertThat(Blocks.preserves(left, state -> state < size / 3 ? 0 : 1)).isTrue();
  }
}
