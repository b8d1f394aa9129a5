package org.tercet.synthesis.clifford;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.ir.math.ErrorBudget;

/**
 * Makes plain the Cliffords that a later pass would not see, or would break up: a run of one-wire
 * gates that is one only as a whole, a one-wire matrix, and a special angle that has lost digits.
 * It takes one sweep, and adds no entangling gate.
 */
public final class NearCliffords {
  /** The multiples of these angles make {@code g0} and {@code g1} Cliffords. */
  private static final double G0_STEP = 2 * Math.PI / 9;

  private static final double G1_STEP = 2 * Math.PI / Math.sqrt(27);

  /** A gadget's phases lie up to three times its angle apart, and are rounded once more. */
  private static final double UNNOTICED = CliffordGates.ROUNDING / 8;

  /** Far above the errors that a budget pays for, so that the quick test turns no Clifford down. */
  private static final double ROUGHLY = 1e-6;

  private final ErrorBudget budget;
  private final CliffordGates known = new CliffordGates();

  /** For each run on wire 0. Long circuits repeat theirs. */
  private final Map<Fragment, Optional<Spelled>> spellings = new HashMap<>();

  private record Spelled(Fragment gates, double error) {}

  private NearCliffords(ErrorBudget budget) {
    this.budget = budget;
  }

  /** Returns whether an operation is of a kind that {@link #snap} may change. */
  public static boolean mayBeOne(Operation op) {
    return !op.isClifford() && (isLocal(op) || isWideGadget(op));
  }

  public static Circuit snap(Circuit circuit, ErrorBudget budget) {
    NearCliffords near = new NearCliffords(budget);
    Circuit snapped = Regions.expand(circuit, NearCliffords::isWideGadget, near::gadget);
    return Regions.runs(snapped, NearCliffords::isLocal).replace(near::run);
  }

  private static boolean isLocal(Operation op) {
    return op.arity() == 1 && !op.isSymbolic() && !op.isFence() && op.gate() != Gate.STATE;
  }

  private static boolean isWideGadget(Operation op) {
    return op.gate().arguments() == Gate.Arguments.GADGET && op.arity() > 1 && !op.isSymbolic();
  }

  private Fragment gadget(Operation op) {
    boolean even = op.gate() == Gate.G0;
    double step = even ? G0_STEP : G1_STEP;
    double angle = op.angle().value();
    double off = Math.abs(Math.IEEEremainder(angle, step));
    double exact = step * Math.IEEEremainder(Math.rint(angle / step), even ? 9 : 3);
    double error = 2 * (off + Math.ulp(angle));
    boolean isPlain = off <= UNNOTICED && Math.abs(angle) <= 2 * Math.PI;
    return Fragment.of(
        isPlain || off > ErrorBudget.COARSE || !budget.spend(error)
            ? op
            : Operation.gadget(op.gate(), Angle.of(exact), op.string()));
  }

  private Fragment run(Fragment run) {
    if (run.operations().stream().allMatch(this::isPlain)) {
      return run;
    }
    return named(run)
        .orElseGet(
            () ->
                Fragment.concat(
                    run.operations().stream()
                        .map(
                            op ->
                                isPlain(op)
                                    ? Fragment.of(op)
                                    : named(Fragment.of(op)).orElse(Fragment.of(op)))
                        .toList()));
  }

  /** Lowering would turn even an exact matrix into rotations that are no Cliffords. */
  private boolean isPlain(Operation op) {
    return op.isClifford() || (op.gate() != Gate.U && known.isClifford(op));
  }

  private Optional<Fragment> named(Fragment run) {
    int wire = run.operations().get(0).wire(0);
    return spellings
        .computeIfAbsent(run.mapWires(unused -> 0), gates -> spell(gates.matrix()))
        .filter(found -> found.error <= CliffordGates.ROUNDING || budget.spend(found.error))
        .map(found -> found.gates.mapWires(unused -> wire));
  }

  private static Optional<Spelled> spell(ComplexMatrix unitary) {
    if (!looksClifford(unitary)) {
      return Optional.empty();
    }
    Local.Reading reading = Local.read(unitary);
    // The reading's error is three times that of an entry.
    if (reading.error() > 3 * ErrorBudget.COARSE) {
      return Optional.empty();
    }
    List<Operation> gates = new ArrayList<>(Letters.gates(reading.shift(), 0));
    gates.addAll(reading.local().word());
    ComplexMatrix rest = unitary;
    for (Operation gate : Fragment.of(gates).inverse().operations()) {
      rest = gate.matrix().times(rest);
    }
    double phase = rest.arg(0, 0);
    double error = 3 * rest.distance(ComplexMatrix.ofPhases(phase, phase, phase));
    return Optional.of(new Spelled(new Fragment(gates, Angle.of(phase)), error));
  }

  /** A quick test: a Clifford is flat or monomial, and a diagonal one has cube roots of 1. */
  private static boolean looksClifford(ComplexMatrix unitary) {
    double thirds = 3 * unitary.abs(0, 0) * unitary.abs(0, 0);
    double turn = thirds > 2 && unitary.abs(1, 1) > 0.5 ? unitary.arg(1, 1) - unitary.arg(0, 0) : 0;
    return Math.abs(thirds - Math.rint(thirds)) < ROUGHLY
        && Math.abs(Math.IEEEremainder(turn, 2 * Math.PI / 3)) < ROUGHLY;
  }
}
