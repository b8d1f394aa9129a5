package org.tercet.interop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tercet.interop.EigenGates.Power;
import org.tercet.ir.Angle;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.syntax.Words;
import org.tercet.synthesis.direct.MatrixGates;

/** The meaning of the qutrit gates of {@code cirq-superstaq}, on the wires 0, 1 and so on. */
final class SuperstaqGates {
  /** The eigenphase of its CZ on |ab⟩ is ab mod 3 times this, taken between −1 and 1 half turns. */
  private static final double THIRD = 2.0 / 3;

  private SuperstaqGates() {}

  /** Reads a gate, and refuses it if it is not Superstaq's. */
  static Sequence read(Json gate, int arity, CirqScope scope, Warnings warnings) {
    gate.find("dimension").ifPresent(Qid::checkDimension);
    return switch (gate.type()) {
      case "Barrier" -> {
        CirqGates.checkShape(gate, arity);
        yield arity == 0
            ? new Sequence()
            : Sequence.of(Operation.of(Gate.BARRIER, Permutations.identity(arity)));
      }
      case "QutritZ0PowGate" -> oneWire(gate, arity, scope, 1, 0, 0);
      case "QutritZ1PowGate" -> oneWire(gate, arity, scope, 0, 1, 0);
      case "QutritZ2PowGate" -> oneWire(gate, arity, scope, 0, 0, 1);
      case "VirtualZPowGate" -> {
        int from = CirqGates.level(gate.get("level"));
        yield oneWire(gate, arity, scope, from == 0 ? 1 : 0, from <= 1 ? 1 : 0, 1);
      }
      case "QutritCZPowGate" -> {
        CirqGates.checkArity(gate, 2, arity);
        yield EigenGates.diagonal(
            Power.of(gate, scope).phases(0, 0, 0, 0, THIRD, -THIRD, 0, -THIRD, THIRD), 2);
      }
      case "BSwapPowGate" -> {
        CirqGates.checkArity(gate, 2, arity);
        Power power = Power.of(gate, scope);
        Angle half = power.exponent().times(Math.PI / 2);
        yield EigenGates.on11And22(half, half.negate()).addPhase(power.phases(0).get(0));
      }
      case "QuditSwapGate" -> {
        CirqGates.checkArity(gate, 2, arity);
        yield Sequence.of(Operation.of(Gate.SWAP, 0, 1));
      }
      case "PermutationGate", "MovementGate" -> permutation(gate.get("permutation"), arity);
      case "QubitSubspaceGate" -> subspace(gate, arity, scope, warnings);
      default ->
          throw gate.unsupported("a qutrit gate, such as a MatrixGate, XPowGate or ZPowGate");
    };
  }

  private static Sequence oneWire(Json gate, int arity, CirqScope scope, double... halfTurns) {
    CirqGates.checkArity(gate, 1, arity);
    return EigenGates.diagonal(Power.of(gate, scope).phases(halfTurns), 1);
  }

  /** The state of wire i moves to the wire that is i-th in the list. */
  private static Sequence permutation(Json list, int arity) {
    int[] goal = list.list().stream().mapToInt(Json::integer).toArray();
    if (!Arrays.equals(Arrays.stream(goal).sorted().toArray(), Permutations.identity(arity))) {
      throw list.error("expected each of the gate's " + Words.count(arity, "wire") + " once");
    }
    Sequence swaps = new Sequence();
    for (int wire = 0; wire < arity; wire++) {
      while (goal[wire] != wire) {
        int other = goal[wire];
        swaps.add(Operation.of(Gate.SWAP, wire, other));
        goal[wire] = goal[other];
        goal[other] = other;
      }
    }
    return swaps;
  }

  private static Sequence subspace(Json gate, int arity, CirqScope scope, Warnings warnings) {
    CirqGates.checkShape(gate, arity);
    StoredMatrices.checkArity(arity, gate.place());
    List<Json> subspaces = gate.get("subspaces").list();
    CirqGates.checkArity(gate, subspaces.size(), arity);
    List<Operation> relabelling = new ArrayList<>();
    IntStream.range(0, arity)
        .forEach(wire -> relabelling.addAll(toLevels01(subspaces.get(wire), wire)));
    Sequence result =
        EigenGates.around(
            relabelling, QubitGates.read(gate.get("sub_gate"), arity, scope, warnings));
    // As one matrix, an X on two levels is read as their exchange.
    Fragment gates = result.gates();
    return arity == 1 && gates.operations().stream().noneMatch(Operation::isSymbolic)
        ? Sequence.of(MatrixGates.exact(gates.matrix(), 1))
        : result;
  }

  private static List<Operation> toLevels01(Json subspace, int wire) {
    int zero = CirqGates.level(subspace.pair().get(0));
    int one = CirqGates.level(subspace.pair().get(1));
    if (zero == one) {
      throw subspace.error("a subspace needs two different levels");
    }
    List<Operation> steps = new ArrayList<>();
    if (zero != 0) {
      steps.add(Operation.of(zero == 1 ? Gate.X2 : Gate.X, wire));
    }
    if (one != (zero + 1) % 3) {
      steps.add(Operation.of(Gate.X12, wire));
    }
    return steps;
  }
}
