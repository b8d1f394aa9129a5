package org.tercet.synthesis.clifford;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.routing.Device;
import org.tercet.routing.linear.Bridges;
import org.tercet.synthesis.phase.Coefficient;
import org.tercet.synthesis.phase.PhasePolynomial;

/**
 * Gates as rotations about Weyl strings, followed by one Clifford, with the exact global phase.
 *
 * <p>Each rotation is pulled back through the Cliffords before it, and merges with an earlier one
 * about the same string if it commutes with all between (Zhang and Chen, arXiv:1903.12456, for
 * qubits). One that turns out to be a Clifford joins the frame. A gate costs O(n).
 */
public final class RotationForm {
  /** exp(−i(cW + h.c.)), for the coefficient c of W = W(string). */
  record Rotation(byte[] string, Coefficient coefficient) {}

  private static final double THIRD = 2 * Math.PI / 3;

  final Frame clifford;
  private final CliffordGates known;

  /** In time order, with null where a rotation has merged into a later one. */
  private final List<@Nullable Rotation> rotations = new ArrayList<>();

  private final Map<ByteBuffer, Deque<Integer>> places = new HashMap<>();

  /** Reads gates on the wires 0 to wires-1, which {@link CliffordGates#isWeyl} accepts. */
  public RotationForm(Fragment gates, int wires, CliffordGates known) {
    this.known = known;
    clifford = new Frame(wires);
    append(gates);
  }

  public Frame clifford() {
    return clifford;
  }

  /** Returns the rotations as gadgets. */
  public List<Operation> gadgets() {
    List<Operation> gadgets = new ArrayList<>();
    for (Rotation rotation : rotations()) {
      rotation
          .coefficient
          .timesOmega(-Letters.twist(rotation.string))
          .appendGadgets(Letters.toWeylString(rotation.string), gadgets);
    }
    return gadgets;
  }

  List<Rotation> rotations() {
    return rotations.stream().filter(Objects::nonNull).toList();
  }

  /** Makes the form of a Clifford alone. */
  RotationForm(Frame clifford) {
    this.clifford = clifford;
    known = new CliffordGates();
  }

  private void append(Fragment gates) {
    clifford.addPhase(gates.phase());
    gates.operations().forEach(this::append);
  }

  private void append(Operation op) {
    if (op.isCx()) {
      clifford.cx(op.wire(0), op.wire(1), op.power());
    } else if (op.arity() == 1 && known.read(op).isPresent()) {
      clifford.append(known.read(op).orElseThrow(), op.wire(0));
    } else if (op.gate().arguments() == Gate.Arguments.GADGET) {
      gadget(op);
    } else if (op.isLinear()) {
      append(Fragment.of(Bridges.route(op, Device.full(clifford.wires))));
    } else if (op.gate() == Gate.U) {
      append(known.asRotation(op).orElseThrow());
    } else if (op.isCz()) {
      append(op.decomposition().orElseThrow());
    } else {
      QuadraticForm.of(op, CliffordGates.ROUNDING)
          .filter(form -> op.arity() > 1)
          .ifPresentOrElse(form -> append(form.gates()), () -> diagonal(op));
    }
  }

  private void gadget(Operation op) {
    byte[] string = Letters.of(op.string(), clifford.wires);
    rotate(string, Coefficient.of(op).timesOmega(Letters.twist(string)));
  }

  private void diagonal(Operation op) {
    PhasePolynomial polynomial = PhasePolynomial.of(List.of(op));
    clifford.addPhase(polynomial.phase());
    polynomial
        .terms()
        .forEach(
            (parity, coefficient) -> {
              byte[] string = new byte[clifford.wires];
              for (int i = 0; i < parity.weight(); i++) {
                string[parity.wire(i)] = (byte) parity.coefficient(i);
              }
              rotate(string, coefficient);
            });
  }

  private void rotate(byte[] string, Coefficient coefficient) {
    byte[] image = clifford.pullBack(string);
    int sign = Letters.sign(image);
    if (sign == 0) {
      clifford.addPhase(coefficient.re().times(-2));
      return;
    } else if (sign == 2) {
      Letters.add(string, 1, string);
      rotate(string, coefficient.conjugate());
      return;
    }
    int omegaPower = clifford.omegaPower(image);
    Deque<Integer> same =
        places.computeIfAbsent(ByteBuffer.wrap(image), key -> new ArrayDeque<>(1));
    Coefficient total = coefficient;
    if (!same.isEmpty() && commutesBackTo(image, same.getLast())) {
      Rotation earlier = requireNonNull(rotations.set(same.removeLast(), null));
      total = total.plus(earlier.coefficient.timesOmega(-omegaPower));
    }
    int[] thirds = thirds(total).orElse(null);
    if (thirds != null) {
      // Solves a + b and b - a for the two phases.
      clifford.quadratic(string, (thirds[1] + 2 * thirds[0]) % 3, 2 * (thirds[0] + thirds[1]) % 3);
      clifford.addPhase(total.re().times(-2));
    } else {
      same.addLast(rotations.size());
      rotations.add(new Rotation(image, total.timesOmega(omegaPower)));
    }
  }

  private boolean commutesBackTo(byte[] string, int place) {
    for (int i = rotations.size() - 1; i > place; i--) {
      Rotation between = rotations.get(i);
      if (between != null && Letters.form(between.string, string) != 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the phases on the eigenspaces ω and ω², in thirds beyond that on 1, if they are whole.
   */
  static Optional<int[]> thirds(Coefficient coefficient) {
    if (!coefficient.re().isConstant() || !coefficient.im().isConstant()) {
      return Optional.empty();
    }
    int[] thirds = new int[2];
    for (int j = 1; j < 3; j++) {
      double turn = 2 * (coefficient.re().value() - coefficient.timesOmega(j).re().value());
      if (Math.abs(Math.IEEEremainder(turn, THIRD)) > CliffordGates.ROUNDING) {
        return Optional.empty();
      }
      thirds[j - 1] = Math.floorMod(Math.round(turn / THIRD), 3);
    }
    return Optional.of(thirds);
  }
}
