package org.tercet.simulator.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.simulator.proof.Miter;

/** Multiplies gates into steps on one or two wires, and takes a router's swaps out of them. */
final class Fusion {
  private static final ComplexMatrix SWAP = Operation.of(Gate.SWAP, 0, 1).matrix();

  private final List<Step> steps = new ArrayList<>();

  /** By wire, its last step, and the one-wire gates since. */
  private final int[] latest;

  private final Step.@Nullable Fused[] pending;

  private Fusion(int wires) {
    latest = new int[wires];
    pending = new Step.Fused[wires];
    Arrays.fill(latest, -1);
  }

  /**
   * Takes operations without parameters. One-wire gates join the next gate on their wire, if {@code
   * pairs} are to be fused, since they may only be its change of basis.
   */
  static List<Step> fuse(List<Operation> operations, int wires, boolean pairs) {
    Fusion fusion = new Fusion(wires);
    for (Operation op : operations) {
      if (op.arity() == 1) {
        fusion.pending[op.wire(0)] = then(fusion.take(op.wire(0)), fused(op));
      } else if (op.arity() == 2 && pairs) {
        fusion.addPair(op);
      } else {
        Arrays.stream(op.wires()).forEach(fusion::flush);
        fusion.add(new Step.Single(op));
      }
    }
    IntStream.range(0, wires).forEach(fusion::flush);
    return fusion.steps;
  }

  private static Step.Fused fused(Operation op) {
    return new Step.Fused(op.wires(), op.matrix(), op.isAffine() ? 0 : Miter.rounding(op));
  }

  /** Takes two steps on the same wires, in any order. */
  private static Step.Fused then(Step.Fused first, Step.Fused second) {
    ComplexMatrix matrix =
        first.wires()[0] == second.wires()[0] ? second.matrix() : second.matrix().embed(2, 1, 0);
    return new Step.Fused(
        first.wires(), matrix.times(first.matrix()), first.error() + second.error());
  }

  private void addPair(Operation op) {
    Step.Fused high = take(op.wire(0));
    Step.Fused low = take(op.wire(1));
    Step.Fused both =
        new Step.Fused(op.wires(), high.matrix().kron(low.matrix()), high.error() + low.error());
    Step.Fused step = then(both, fused(op));
    int at = latest[op.wire(0)];
    if (at >= 0 && at == latest[op.wire(1)] && steps.get(at) instanceof Step.Fused open) {
      steps.set(at, then(open, step));
    } else {
      add(step);
    }
  }

  private Step.Fused take(int wire) {
    Step.Fused held = pending[wire];
    pending[wire] = null;
    return held == null ? new Step.Fused(new int[] {wire}, WireBasis.LEVELS, 0) : held;
  }

  private void flush(int wire) {
    if (pending[wire] != null) {
      add(take(wire));
    }
  }

  private void add(Step step) {
    Arrays.stream(step.wires()).forEach(wire -> latest[wire] = steps.size());
    steps.add(step);
  }

  /**
   * Returns steps with the same product, in which swaps come last. A diagram grows ninefold for
   * each pair of wires that have traded places across a level, and the last swaps mostly cancel.
   */
  static List<Step> unroute(List<Step> steps, int wires) {
    int[] holder = Permutations.identity(wires);
    List<Step> plain = new ArrayList<>();
    for (Step step : steps) {
      Step moved = step.mapWires(wire -> holder[wire]);
      if (moved instanceof Step.Fused pair && pair.wires().length == 2) {
        ComplexMatrix unswapped = SWAP.times(pair.matrix());
        if (locality(unswapped) > 1.01 * locality(pair.matrix())) {
          moved = new Step.Fused(pair.wires(), unswapped, pair.error());
          holder[step.wires()[0]] = pair.wires()[1];
          holder[step.wires()[1]] = pair.wires()[0];
        }
      }
      plain.add(moved);
    }
    int[] held = Permutations.inverse(holder);
    for (int wire = 0; wire < wires; wire++) {
      while (held[wire] != wire) {
        int home = held[wire];
        plain.add(new Step.Fused(new int[] {wire, home}, SWAP, 0));
        held[wire] = held[home];
        held[home] = home;
      }
    }
    return plain;
  }

  /**
   * Returns the sum of the fourth powers of a gate's operator Schmidt coefficients: 81 for one-wire
   * gates, 27 for a CX and 9 for a swap.
   */
  private static double locality(ComplexMatrix gate) {
    double[] entries = new double[2 * 81];
    for (int i = 0; i < 81; i++) {
      int row = i / 27 * 3 + i / 3 % 3;
      int column = i / 9 % 3 * 3 + i % 3;
      entries[2 * i] = gate.re(row, column);
      entries[2 * i + 1] = gate.im(row, column);
    }
    ComplexMatrix realigned = ComplexMatrix.of(entries);
    return Arrays.stream(realigned.times(realigned.adjoint()).toArray()).map(x -> x * x).sum();
  }
}
