package org.tercet.ir;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tercet.ir.math.Periods;

/**
 * Builds a circuit in time order, and checks each step as it comes.
 *
 * <pre>{@code
 * Circuit ghz = Circuit.builder(3).h(0).cx(0, 1).cx(1, 2).measure(0, 1, 2).build();
 * }</pre>
 */
public final class CircuitBuilder {
  private final int qutrits;
  private final List<Revision> revisions;
  private final List<Operation> operations = new ArrayList<>();
  private final List<Integer> measured = new ArrayList<>();
  private final BitSet everMeasured = new BitSet();
  private final BitSet closed = new BitSet();
  private final BitSet used = new BitSet();
  private final BitSet zeros = new BitSet();
  private Layout layout;
  private Angle phase = Angle.ZERO;

  CircuitBuilder(int qutrits, List<Revision> revisions) {
    Verifier.checkQutrits(qutrits);
    this.qutrits = qutrits;
    this.revisions = revisions;
    this.layout = Layout.identity(qutrits);
  }

  /** Appends an operation. */
  public CircuitBuilder add(Operation operation) {
    BitSet forbidden = operation.gate() == Gate.BARRIER ? new BitSet() : closed;
    for (int i = 0; i < operation.arity(); i++) {
      Verifier.checkUse(operation.gate().mnemonic(), operation.wire(i), qutrits, forbidden);
    }
    if (operation.gate() == Gate.STATE) {
      start("state must be its wires' first operation", operation.wires());
    }
    for (int i = 0; i < operation.arity() && !operation.isFence(); i++) {
      used.set(operation.wire(i));
    }
    operations.add(operation);
    return this;
  }

  /** Appends a gate that takes no arguments. */
  public CircuitBuilder add(Gate gate, int... wires) {
    return add(Operation.of(gate, wires));
  }

  /** Appends operations. */
  public CircuitBuilder addAll(Iterable<Operation> more) {
    more.forEach(this::add);
    return this;
  }

  /** Appends the Fourier gate. */
  public CircuitBuilder h(int wire) {
    return add(Gate.H, wire);
  }

  /** Appends the gate that adds the control to the target. */
  public CircuitBuilder cx(int control, int target) {
    return add(Gate.CX, control, target);
  }

  /** Appends the gate that subtracts the control from the target. */
  public CircuitBuilder cx2(int control, int target) {
    return add(Gate.CX2, control, target);
  }

  /** Appends a one-wire rotation. */
  public CircuitBuilder rotate(Gate gate, Angle angle, int wire) {
    return add(Operation.rotation(gate, angle, wire));
  }

  /** Appends a one-wire rotation by a constant angle. */
  public CircuitBuilder rotate(Gate gate, double radians, int wire) {
    return rotate(gate, Angle.of(radians), wire);
  }

  /** Appends a Weyl gadget on a string such as {@code "Z0 Z2^2"}. */
  public CircuitBuilder gadget(Gate gate, Angle angle, String string) {
    return add(Operation.gadget(gate, angle, WeylString.parse(string)));
  }

  /** Appends a diagonal of constant phases. */
  public CircuitBuilder diagonal(double[] phases, int... wires) {
    return add(Operation.diagonal(Arrays.stream(phases).mapToObj(Angle::of).toList(), wires));
  }

  /** Multiplies the circuit by e<sup>i angle</sup>. */
  public CircuitBuilder phase(Angle angle) {
    phase = phase.isZero() ? angle : Periods.reducePhase(phase).plus(Periods.reducePhase(angle));
    return this;
  }

  /** Declares that wires start in |0⟩. No gate may have acted on them yet. */
  public CircuitBuilder zero(int... wires) {
    return start("zero must come before its wires' first gate", wires);
  }

  private CircuitBuilder start(String rule, int[] wires) {
    for (int wire : wires) {
      Verifier.checkUse("zero", wire, qutrits, closed);
      if (used.get(wire)) {
        throw new InputException(rule + ", but wire " + wire + " has been used");
      }
    }
    Arrays.stream(wires).forEach(zeros::set);
    return this;
  }

  /** Measures wires, after which no gate may act on them. */
  public CircuitBuilder measure(int... wires) {
    measureAtEnd(wires);
    Arrays.stream(wires).forEach(closed::set);
    return this;
  }

  CircuitBuilder measureAtEnd(int... wires) {
    for (int wire : wires) {
      Verifier.checkUse("measure", wire, qutrits, everMeasured);
      everMeasured.set(wire);
      measured.add(wire);
    }
    return this;
  }

  /** Sets where each logical wire starts and ends. */
  public CircuitBuilder layout(Layout placement) {
    Verifier.checkPermutation("a layout", placement.input(), qutrits);
    layout = placement;
    return this;
  }

  /** Returns the circuit so far. The builder can go on. */
  public Circuit build() {
    return new Circuit(
        operations, layout, phase, zeros.stream().toArray(), Ints.toArray(measured), revisions);
  }
}
