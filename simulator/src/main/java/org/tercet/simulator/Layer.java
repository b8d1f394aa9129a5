package org.tercet.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;
import org.tercet.simulator.internal.Sweep;
import org.tercet.simulator.internal.WireGate;

/**
 * CX gates on disjoint pairs of wires, then a one-wire gate on each wire: what one round of {@link
 * Sweep}s can do in place.
 */
final class Layer {
  /** A pass that permutes the state costs about as much as this many gates in a sweep. */
  private static final int GATES_PER_PERMUTATION = 6;

  /** A smaller state is permuted within the cache, which is cheap. */
  private static final int FEWEST_QUTRITS = 9;

  private static final ComplexMatrix H = Operation.of(Gate.H, 0).matrix();
  private static final ComplexMatrix HDG = H.adjoint();

  private final @Nullable ComplexMatrix[] matrices;
  private final int[] controls;
  private final int[] powers; // by target; 0 where there is no CX

  Layer(int qutrits) {
    matrices = new ComplexMatrix[qutrits];
    controls = new int[qutrits];
    powers = new int[qutrits];
  }

  /** Appends a one-wire gate. */
  void add(ComplexMatrix matrix, int wire) {
    ComplexMatrix earlier = matrices[wire];
    matrices[wire] = earlier == null ? matrix : matrix.times(earlier);
  }

  /**
   * Takes a run of affine and diagonal gates into this layer and the next, if they can hold it and
   * that saves work.
   *
   * @param following the dense gates after the run, which are for the caller to add
   * @return the next layer, or nothing if this one is unchanged
   */
  Optional<Layer> absorb(List<Operation> run, List<Operation> following) {
    int qutrits = matrices.length;
    if (qutrits < FEWEST_QUTRITS) {
      return Optional.empty();
    }
    Layer before = new Layer(qutrits);
    Layer next = new Layer(qutrits);
    boolean[] paired = new boolean[qutrits];
    for (Operation op : run) {
      if (op.arity() == 1) {
        (paired[op.wire(0)] ? next : before).add(op.matrix(), op.wire(0));
      } else if ((op.isCx() || op.isCz()) && !paired[op.wire(0)] && !paired[op.wire(1)]) {
        paired[op.wire(0)] = true;
        paired[op.wire(1)] = true;
        next.start(op, before);
      } else {
        return Optional.empty();
      }
    }
    if (extraGates(before, next, following) > GATES_PER_PERMUTATION) {
      return Optional.empty();
    }
    for (int wire = 0; wire < qutrits; wire++) {
      ComplexMatrix matrix = before.matrices[wire];
      if (matrix != null) {
        add(matrix, wire);
      }
    }
    return Optional.of(next);
  }

  /**
   * A sweep needs the control on the earlier wire. H on its target turns a CX into a CZ, which is
   * symmetric, so any entangler can face that way.
   */
  private void start(Operation entangler, Layer before) {
    int control = Math.min(entangler.wire(0), entangler.wire(1));
    int target = Math.max(entangler.wire(0), entangler.wire(1));
    controls[target] = control;
    powers[target] = entangler.power();
    if (entangler.isCx() && entangler.wire(0) == control) {
      add(ComplexMatrix.identity(3), target);
      return;
    }
    before.add(HDG, target);
    add(H, target);
    if (entangler.isCx()) {
      before.add(H, control);
      add(HDG, control);
    }
  }

  /** Counts the gates that find no other to multiply into. */
  private int extraGates(Layer before, Layer next, List<Operation> following) {
    boolean[] busy = new boolean[matrices.length];
    for (Operation op : following) {
      busy[op.wire(0)] |= op.arity() == 1;
    }
    int extra = 0;
    for (int wire = 0; wire < matrices.length; wire++) {
      extra += before.matrices[wire] != null && matrices[wire] == null ? 1 : 0;
      extra += next.matrices[wire] != null && !busy[wire] ? 1 : 0;
    }
    return extra;
  }

  List<Sweep> sweeps() {
    int qutrits = matrices.length;
    List<WireGate> gates = new ArrayList<>();
    for (int wire = qutrits - 1; wire >= 0; wire--) {
      ComplexMatrix matrix = matrices[wire];
      if (matrix != null) {
        int stride = Amplitudes.stride(wire, qutrits);
        gates.add(
            powers[wire] == 0
                ? new WireGate(stride, matrix)
                : new WireGate(
                    stride, matrix, Amplitudes.stride(controls[wire], qutrits), powers[wire]));
      }
    }
    return Sweep.of(gates, Trits.states(qutrits));
  }
}
