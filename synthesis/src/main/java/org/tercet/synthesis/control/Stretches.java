package org.tercet.synthesis.control;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tercet.ir.Basis;
import org.tercet.ir.Circuit;
import org.tercet.ir.Control;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.KnownZeros;
import org.tercet.ir.Op;
import org.tercet.ir.Operation;
import org.tercet.ir.Rewriter;
import org.tercet.routing.Target;

/**
 * Finds the stretches of a circuit that are lowered as one: controlled gates of which each shares a
 * control with the one before, and the gates that come between them on their wires.
 */
public final class Stretches {
  /** So many other gates in a row end a stretch, which keeps it quick to check. */
  private static final int MOST_BETWEEN = 64;

  private final Circuit circuit;
  private final Target target;
  private final Rewriter rewriter;
  private final KnownZeros zeros;

  /** A state must stay its wires' first operation, so they are no workspace before it. */
  private final BitSet reserved = new BitSet();

  private Stretches(Circuit circuit, Target target) {
    this.circuit = circuit;
    this.target = target;
    rewriter = Rewriter.of(circuit);
    zeros = KnownZeros.atStartOf(circuit);
    circuit.operations().stream()
        .filter(op -> op.gate() == Gate.STATE)
        .forEach(op -> Arrays.stream(op.wires()).forEach(reserved::set));
  }

  public static boolean takes(Operation op) {
    return op.gate() == Gate.CTRL || op.gate() == Gate.PERMUTE;
  }

  /** Returns the circuit with no control and no {@code permute}. */
  public static Circuit lower(Circuit circuit, Target target) {
    List<Operation> operations = circuit.operations();
    if (operations.stream().noneMatch(Stretches::takes)) {
      return circuit;
    }
    Stretches stretches = new Stretches(circuit, target);
    for (int index = 0; index < operations.size(); ) {
      if (takes(operations.get(index))) {
        index = stretches.replace(index, stretches.end(index));
      } else {
        stretches.zeros.pass(operations.get(index++));
      }
    }
    return stretches.rewriter.build();
  }

  private int end(int start) {
    List<Operation> operations = circuit.operations();
    int last = start;
    Set<Control> shared = new HashSet<>(operations.get(start).controls());
    for (int index = start + 1;
        index < operations.size() && index - last <= MOST_BETWEEN;
        index++) {
      Operation op = operations.get(index);
      if (takes(op) && !Collections.disjoint(shared, op.controls())) {
        last = index;
        shared = new HashSet<>(op.controls());
      } else if (takes(op) || op.isFence() || op.gate() == Gate.STATE || op.arity() > 2) {
        break;
      } else if (!op.isAffine()) {
        // A control that goes into superposition shares no work.
        shared.removeIf(control -> !op.basis(control.wire()).commutesWith(Basis.Z));
      }
    }
    return last + 1;
  }

  private int replace(int start, int end) {
    List<Op> members = new ArrayList<>();
    List<Operation> gates = new ArrayList<>();
    BitSet reached = new BitSet();
    boolean startsOnZero = zeros.contains(circuit.operations().get(start).wire(0));
    for (int index = start; index < end; index++) {
      Operation op = circuit.operations().get(index);
      if (takes(op) || Arrays.stream(op.wires()).anyMatch(reached::get)) {
        members.add(new Op(index));
        Arrays.stream(op.wires()).forEach(reached::set);
        undecided(op).ifPresent(gates::add);
      }
      zeros.pass(op);
    }
    int[] used = Fragment.of(gates).wires();
    List<Integer> spare =
        Ints.asList(zeros.wires()).stream()
            .filter(wire -> !reserved.get(wire) && Arrays.binarySearch(used, wire) < 0)
            .toList();
    boolean zeroTarget = startsOnZero && members.size() == 1 && gates.size() == 1;
    rewriter.replace(members, new Stretch(gates, spare, zeroTarget).lower(target));
    return end;
  }

  /**
   * Returns a gate without the controls that are sure to hold, or nothing if one is sure not to.
   */
  private Optional<Operation> undecided(Operation op) {
    List<Control> open = new ArrayList<>();
    for (Control control : op.controls()) {
      if (zeros.contains(control.wire()) && !control.allows(0)) {
        return Optional.empty();
      } else if (!zeros.contains(control.wire()) && control.levels().length < 3) {
        open.add(control);
      }
    }
    return Optional.of(op.body().controlledBy(open));
  }
}
