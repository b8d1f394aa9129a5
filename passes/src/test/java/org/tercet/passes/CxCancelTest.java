package org.tercet.passes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;

class CxCancelTest {
  @Test
  void looksPastAnyNumberOfCommutingGates() {
    int between = 2000;
    CircuitBuilder source = Circuit.builder(between + 2).cx(0, 1);
    IntStream.range(0, between).forEach(i -> source.cx(0, i + 2));
    Compiler compiler =
        Compiler.builder().pipeline(Pipeline.parse("cx-cancel")).verify(false).build();
    assertThat(compiler.compile(source.cx2(0, 1).build()).circuit().counts().cx())
        .isEqualTo(between);
  }
}
