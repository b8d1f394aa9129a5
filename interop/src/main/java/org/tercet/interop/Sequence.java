package org.tercet.interop;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Control;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Periods;
import org.tercet.ir.math.Trits;
import org.tercet.ir.syntax.Words;

/**
 * A piece of a circuit that is being read: zero wires, operations, a global phase and final
 * measurements.
 */
final class Sequence {
  static final int MOST_OPERATIONS = 10_000_000;
  static final int MOST_TABLE_ENTRIES = 100_000_000;

  private final List<Operation> operations = new ArrayList<>();
  private final Set<Integer> measured = new LinkedHashSet<>();
  private final Set<Integer> zeros = new LinkedHashSet<>();
  private final Set<Integer> used = new HashSet<>();
  private Angle phase = Angle.ZERO;
  private long tableEntries;

  static Sequence of(Operation... operations) {
    return of(Fragment.of(operations));
  }

  static Sequence of(Fragment gates) {
    Sequence sequence = new Sequence().addPhase(gates.phase());
    gates.operations().forEach(sequence::add);
    return sequence;
  }

  /** Returns all but the measurements. */
  Fragment gates() {
    return new Fragment(operations, phase);
  }

  int[] zeros() {
    return Ints.toArray(zeros);
  }

  /** Returns this sequence under each list of controls in turn. No two may hold at once. */
  Sequence controlledBy(List<List<Control>> cases) {
    if (!measured.isEmpty()) {
      throw new InputException("a measurement cannot be controlled");
    } else if (!zeros.isEmpty()) {
      throw new InputException("a state or a zero wire cannot be controlled");
    }
    Fragment body = OneWireBodies.joined(gates());
    Sequence controlled = new Sequence();
    for (List<Control> controls : cases) {
      controlled.append(of(body.controlledBy(controls)));
    }
    return controlled;
  }

  /** Returns whether this is a global phase and nothing else. */
  boolean isPhase() {
    return operations.isEmpty() && measured.isEmpty() && zeros.isEmpty();
  }

  boolean uses(int wire) {
    return used.contains(wire);
  }

  /** Notes that wires start in |0⟩. */
  Sequence zero(int... wires) {
    for (int wire : wires) {
      if (used.contains(wire) || measured.contains(wire)) {
        throw new InputException(
            "this needs a wire in |0>, as a state or a zero wire does, but an earlier part of the circuit has used it");
      }
      zeros.add(wire);
    }
    return this;
  }

  Sequence add(Operation op) {
    if (op.gate() == Gate.STATE) {
      zero(op.wires());
    }
    for (int i = 0; i < op.arity() && !op.isFence(); i++) {
      if (measured.contains(op.wire(i))) {
        throw new InputException(
            "this acts on a wire that was measured before, but a measurement must be its wire's last operation");
      }
      used.add(op.wire(i));
    }
    tableEntries +=
        switch (op.body().gate().arguments()) {
          case PHASES, IMAGES, AMPLITUDES -> Trits.states(op.body().arity());
          case MATRIX -> Trits.states(2 * op.body().arity());
          case NONE, ANGLE, GADGET, MAP, CONTROLS -> 0;
        };
    if (operations.size() == MOST_OPERATIONS) {
      throw new InputException(tooLong());
    } else if (tableEntries > MOST_TABLE_ENTRIES) {
      throw new InputException(
          "the circuit's diagonals and matrices pass the limit of "
              + Words.count(MOST_TABLE_ENTRIES, "number"));
    }
    operations.add(op);
    return this;
  }

  static String tooLong() {
    return "written out, the circuit passes the limit of "
        + Words.count(MOST_OPERATIONS, "operation");
  }

  Sequence addPhase(Angle angle) {
    phase = Periods.reducePhase(phase).plus(Periods.reducePhase(angle));
    return this;
  }

  Sequence measure(int... wires) {
    for (int wire : wires) {
      if (!measured.add(wire)) {
        throw new InputException(
            "this measures a wire again, but a measurement must be its wire's last operation");
      }
    }
    return this;
  }

  Sequence append(Sequence later) {
    zero(later.zeros());
    later.operations.forEach(this::add);
    later.measured.forEach(this::measure);
    return addPhase(later.phase);
  }

  /** Returns this sequence so many times over, or its inverse for a negative count. */
  Sequence repeated(int count) {
    if (count == 1) {
      return this;
    } else if (count != 0 && !measured.isEmpty()) {
      throw new InputException("a subcircuit that measures cannot be repeated or inverted");
    } else if (count != 0 && !zeros.isEmpty()) {
      throw new InputException(
          "a subcircuit with a state or a zero wire cannot be repeated or inverted");
    }
    List<Operation> once =
        count < 0
            ? Lists.reverse(operations).stream().map(Operation::inverse).toList()
            : operations;
    Sequence repeated = new Sequence().addPhase(phase.times(count));
    for (int i = 0; i < Math.abs(count); i++) {
      once.forEach(repeated::add);
    }
    return repeated;
  }

  Sequence mapWires(IntUnaryOperator mapping) {
    Sequence mapped = new Sequence().addPhase(phase);
    zeros.forEach(wire -> mapped.zero(mapping.applyAsInt(wire)));
    operations.forEach(op -> mapped.add(op.mapWires(mapping)));
    measured.forEach(wire -> mapped.measure(mapping.applyAsInt(wire)));
    return mapped;
  }

  CircuitBuilder toBuilder(int qutrits) {
    return Circuit.builder(qutrits)
        .zero(zeros())
        .addAll(operations)
        .phase(phase)
        .measure(Ints.toArray(measured));
  }
}
