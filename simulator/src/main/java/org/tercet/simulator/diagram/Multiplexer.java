package org.tercet.simulator.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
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
  static Optional<List<Multiplexer>> of(List<Operation> operations, int wires) {
    List<Multiplexer> done = new ArrayList<>();
    Map<Integer, Multiplexer> open = new LinkedHashMap<>();
    Agenda agenda = new Agenda(operations.stream().<Step>map(Step.Single::new).toList(), wires);
    while (agenda.first() >= 0) {
      int next = next(agenda, open.values());
      agenda.take(next);
      Operation op = operations.get(next);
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
          open.remove(other.target);
          other.close(done).ifPresent(rest -> open.put(other.target, rest));
        }
      }
      Multiplexer earlier = open.remove(target);
      Multiplexer product =
          new Multiplexer(target, (earlier == null ? gates : earlier.gates.then(gates)).cleaned());
      if (product.gates.isMonomial()) {
        done.add(product);
      } else {
        open.put(target, product);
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

  /** A schedule interleaves multiplexers, so the one that was last added to goes on first. */
  private static int next(Agenda agenda, Collection<Multiplexer> open) {
    int wanted = agenda.first();
    for (Multiplexer gate : open) {
      if (gate.gates.keys().length > 0 && agenda.firstOn(gate.target) >= 0) {
        wanted = agenda.firstOn(gate.target);
      }
    }
    return agenda.towards(wanted);
  }

  /**
   * Adds this to a list. If it only leaves its target in another basis, it adds a monomial and
   * returns the change of basis, since that may have been merged with the start of the next gate.
   */
  private Optional<Multiplexer> close(List<Multiplexer> done) {
    ComplexMatrix basis = gates.gates()[0];
    Selection monomial = gates.then(Selection.constant(basis.adjoint(), 0)).cleaned();
    if (!monomial.isMonomial()) {
      done.add(this);
      return Optional.empty();
    }
    done.add(new Multiplexer(target, monomial));
    double error = 3 * basis.unitarityError() + Edge.ROUNDING;
    return Optional.of(new Multiplexer(target, Selection.constant(basis, error)));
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
