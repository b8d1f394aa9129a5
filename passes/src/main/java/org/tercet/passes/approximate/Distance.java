package org.tercet.passes.approximate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.OperatorNorm;
import org.tercet.ir.math.Trits;
import org.tercet.simulator.StateVector;

/**
 * Bounds how far apart two fragments on the wires 0, 1 and so on are, in operator norm. It trusts
 * no synthesis, and runs the gates in the simulator.
 */
final class Distance {
  /** What one gate's rounding may hide. */
  private static final double PER_GATE = 2e-15;

  private Distance() {}

  static double ofUnitaries(Fragment a, Fragment b, int wires) {
    return OperatorNorm.distance(matrix(a, wires), matrix(b, wires)) + rounding(a, b);
  }

  /** Compares what they make of |0…0⟩. */
  static double ofStates(Fragment a, Fragment b, int wires) {
    double[] one = run(Circuit.builder(wires), a);
    double[] other = run(Circuit.builder(wires), b);
    Arrays.setAll(one, i -> one[i] - other[i]);
    return length(one) + rounding(a, b);
  }

  /** Takes diagonal gates on the same wires. */
  static double ofDiagonals(Operation a, Operation b) {
    List<Angle> one = a.phases();
    List<Angle> other = b.phases();
    return PER_GATE
        + IntStream.range(0, one.size())
            .mapToDouble(x -> chord(one.get(x).value(), other.get(x).value()))
            .max()
            .orElse(0);
  }

  private static double chord(double from, double to) {
    return Math.hypot(
        StrictMath.cos(from) - StrictMath.cos(to), StrictMath.sin(from) - StrictMath.sin(to));
  }

  /** One run on Σ|x⟩|x⟩ gives every column. */
  static ComplexMatrix matrix(Fragment gates, int wires) {
    CircuitBuilder pairs = Circuit.builder(2 * wires);
    IntStream.range(0, wires).forEach(wire -> pairs.add(Gate.H, wire).cx(wire, wires + wire));
    return ComplexMatrix.of(run(pairs, gates)).times(Math.sqrt(Trits.states(wires)), 0);
  }

  private static double[] run(CircuitBuilder start, Fragment gates) {
    gates.appendTo(start);
    StateVector state = StateVector.of(start.build());
    return state.amplitudes(0, state.size());
  }

  private static double length(double[] parts) {
    return Math.sqrt(Arrays.stream(parts).map(part -> part * part).sum());
  }

  private static double rounding(Fragment a, Fragment b) {
    return PER_GATE * (1 + a.operations().size() + b.operations().size());
  }
}
