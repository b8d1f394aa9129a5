package org.tercet.synthesis.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tercet.ir.Circuit;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Operation;
import org.tercet.ir.text.CircuitReader;
import org.tercet.routing.Device;
import org.tercet.routing.Target;
import org.tercet.synthesis.Controlled;
import org.tercet.testing.Reference;

/** Lowers circuits, and judges the results by plain matrices. */
final class Lowered {
  private Lowered() {}

  static Circuit of(Circuit source) {
    return of(source, Target.of(Device.full(source.qutrits())));
  }

  static Circuit of(Circuit source, Target target) {
    Circuit result = Controlled.lowerAll(source, target);
    assertThat(result.operations()).noneMatch(Stretches::takes);
    return result;
  }

  /** Returns the CX that a circuit takes, once the result is seen to equal it. */
  static int checkedCx(Circuit source) {
    Circuit result = of(source);
    Reference.assertEqual(source, result);
    assertThat(result.counts().unlowered()).isZero();
    return result.counts().cx();
  }

  static Circuit parse(String lines) {
    return new CircuitReader().parse(lines.replace(';', '\n'));
  }

  /** Returns the text of controls on the wires from one up to another. */
  static String controls(int from, int to, String levels) {
    return IntStream.range(from, to)
        .mapToObj(w -> " " + w + "=" + levels)
        .collect(Collectors.joining("", from < to ? " ctrl" : "", ""));
  }

  /** Returns the gates that add 1 to a number. Wire 0 is its highest digit. */
  static String incrementer(int digits) {
    return IntStream.range(0, digits)
        .mapToObj(w -> "x " + w + controls(w + 1, digits, "2"))
        .collect(Collectors.joining(";"));
  }

  /**
   * Runs a basis state with one vector for each wire, and returns the levels and the phase that it
   * ends with. It fails if two wires ever become entangled.
   */
  static Outcome run(Circuit circuit, int[] levels) {
    ComplexMatrix[] wires = new ComplexMatrix[levels.length];
    Arrays.setAll(wires, w -> shift(levels[w]));
    for (Operation op : circuit.operations()) {
      if (op.isCx()) {
        wires[op.wire(1)] = shift(op.power() * level(wires[op.wire(0)])).times(wires[op.wire(1)]);
      } else {
        wires[op.wire(0)] = op.matrix().times(wires[op.wire(0)]);
      }
    }
    return new Outcome(
        Arrays.stream(wires).mapToInt(Lowered::level).toArray(),
        circuit.phase().value() + Arrays.stream(wires).mapToDouble(w -> w.arg(level(w), 0)).sum());
  }

  record Outcome(int[] levels, double phase) {}

  private static ComplexMatrix shift(int amount) {
    return ComplexMatrix.permutation(3, level -> (level + amount) % 3);
  }

  private static int level(ComplexMatrix firstColumn) {
    return IntStream.range(0, 3)
        .filter(l -> firstColumn.abs(l, 0) > 1 - 1e-10)
        .findAny()
        .orElseThrow();
  }
}
