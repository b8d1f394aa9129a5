package org.tercet.simulator.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tercet.ir.Basis;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;
import org.tercet.simulator.proof.Miter;

/** A gate on a target, which the levels of a few other wires select. They are its keys. */
record Multiplexer(int target, Selection gates) {
  static final int MOST_KEYS = 3;

  /**
   * Returns multiplexers with the product of some operations, unless a wire that one of them leaves
   * in superposition is a key. Gates are multiplied for as long as their target is in
   * superposition.
   */
  static Optional<List<Multiplexer>> of(List<Operation> operations) {
    List<Multiplexer> done = new ArrayList<>();
    Map<Integer, Multiplexer> open = new LinkedHashMap<>();
    for (Operation op : operations) {
      int[] targets =
          Arrays.stream(op.wires())
              .filter(wire -> op.basis(wire) != Basis.Z || open.containsKey(wire))
              .toArray();
      if (targets.length > 1 || op.arity() > MOST_KEYS + 1) {
        return Optional.empty();
      }
      int target = targets.length == 0 ? op.wire(op.arity() - 1) : targets[0];
      Selection gates = selection(op, target);
      for (Multiplexer other : List.copyOf(open.values())) {
        int[] keys = other.gates.keys();
        if (other.target == target
            ? Selection.union(keys, gates.keys()).length > MOST_KEYS
            : op.basis(target) != Basis.Z && Arrays.binarySearch(keys, target) >= 0) {
          done.add(other);
          open.remove(other.target);
        }
      }
      Multiplexer earlier = open.remove(target);
      Multiplexer next =
          new Multiplexer(target, earlier == null ? gates : earlier.gates.then(gates));
      if (next.gates.isMonomial()) {
        done.add(next);
      } else {
        open.put(target, next);
      }
    }
    done.addAll(open.values());
    BitSet superposed = superposed(done);
    return done.stream()
            .flatMapToInt(gate -> Arrays.stream(gate.gates.keys()))
            .anyMatch(superposed::get)
        ? Optional.empty()
        : Optional.of(done);
  }

  static BitSet superposed(List<Multiplexer> gates) {
    BitSet wires = new BitSet();
    gates.stream().filter(gate -> !gate.gates.isMonomial()).forEach(gate -> wires.set(gate.target));
    return wires;
  }

  private static Selection selection(Operation op, int target) {
    int[] keys = Arrays.stream(op.wires()).filter(wire -> wire != target).sorted().toArray();
    ComplexMatrix matrix = op.matrix();
    int stride = stride(op, target);
    return Selection.of(
        keys,
        digits -> {
          int start = 0;
          for (int i = 0; i < keys.length; i++) {
            start += digits[i] * stride(op, keys[i]);
          }
          double[] entries = new double[2 * Node.BLOCKS];
          for (int i = 0; i < Node.BLOCKS; i++) {
            entries[2 * i] = matrix.re(start + i / 3 * stride, start + i % 3 * stride);
            entries[2 * i + 1] = matrix.im(start + i / 3 * stride, start + i % 3 * stride);
          }
          return ComplexMatrix.of(entries);
        },
        op.isAffine() ? 0 : Miter.rounding(op));
  }

  private static int stride(Operation op, int wire) {
    return Trits.states(op.arity() - 1 - op.positionOf(wire));
  }
}
