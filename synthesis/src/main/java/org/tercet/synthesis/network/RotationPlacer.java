package org.tercet.synthesis.network;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.ir.z3.Z3Vector;
import org.tercet.routing.graph.Patch;
import org.tercet.routing.linear.Network;
import org.tercet.synthesis.phase.Coefficient;

/** Turns moves on a patch into a request's network: each rotation goes where its parity shows. */
final class RotationPlacer {
  private final Map<Z3Vector, Coefficient> terms = new LinkedHashMap<>();
  private final Patch patch;
  private final int deviceSize;
  private final Task task;

  /** Takes a patch that holds all the request's active wires. */
  RotationPlacer(Request request, Patch patch) {
    this.patch = patch;
    deviceSize = request.device().size();
    request
        .terms()
        .forEach(
            (parity, coefficient) -> {
              Z3Vector vector = Z3Vector.zero(patch.size());
              for (int i = 0; i < parity.weight(); i++) {
                vector.set(patch.toInner(parity.wire(i)), parity.coefficient(i));
              }
              terms.put(
                  Task.unsigned(vector),
                  parity.coefficient(0) == 1 ? coefficient : coefficient.conjugate());
            });
    task = new Task(List.copyOf(terms.keySet()), restrict(request.map()), request.freeOutput());
  }

  /** Takes moves on the wires of the whole device. */
  RotationPlacer(Request request) {
    this(request, new Patch(request.device(), Permutations.identity(request.device().size())));
  }

  Task task() {
    return task;
  }

  private Z3Matrix restrict(Z3Matrix map) {
    Z3Matrix inner = Z3Matrix.zero(patch.size(), patch.size());
    for (int wire = 0; wire < patch.size(); wire++) {
      Z3Vector row = map.row(patch.wires()[wire]);
      for (int column : row.support()) {
        inner.set(wire, patch.toInner(column), row.get(column));
      }
    }
    return inner;
  }

  /** Returns the gates for moves that solve the {@link #task}. */
  Network among(int[] moves) {
    List<Operation> gates = new ArrayList<>();
    Map<Z3Vector, Coefficient> waiting = new HashMap<>(terms);
    Z3Matrix rows = Z3Matrix.identity(patch.size());
    for (int move : moves) {
      gates.add(Moves.toOperation(move));
      Moves.apply(move, rows);
      Z3Vector held = rows.row(Moves.target(move));
      boolean negated = held.get(held.nextNonzero(0)) == 2;
      Coefficient due = waiting.remove(Task.unsigned(held));
      if (due != null) {
        (negated ? due.conjugate() : due).appendRotations(Moves.target(move), gates);
      }
    }
    checkState(waiting.isEmpty(), "the network misses %s parities", waiting.size());
    int[] output = Permutations.identity(deviceSize);
    Z3Matrix residue = task.residue(moves);
    for (int wire = 0; wire < patch.size(); wire++) {
      Z3Vector row = residue.row(wire);
      int end = row.nextNonzero(0);
      checkState(
          row.weight() == 1 && (task.freeOutput() || end == wire), "the network misses the map");
      output[patch.wires()[wire]] = patch.wires()[end];
      if (row.get(end) == 2) {
        gates.add(Operation.of(Gate.X12, end));
      }
    }
    return new Network(patch.toOuter(gates), output);
  }
}
