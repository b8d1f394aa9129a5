package org.tercet.synthesis.clifford;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.ErrorBudget;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.routing.Device;
import org.tercet.routing.search.Effort;
import org.tercet.synthesis.phase.PhasePolynomial;

/**
 * Writes a table or a matrix that is a Clifford gate, or a stabiliser state, with named gates,
 * before a numerical fit or a Fourier transform can break it into parts that are no Cliffords.
 */
public final class HiddenCliffords {
  /** Multiplying out the gates for a matrix takes 27 times as long with each wire. */
  private static final int WIDEST_MATRIX = 4;

  /** Tells an entry of size 1 from the next largest that a product of Cliffords can have. */
  private static final double NEARLY_ONE = 0.99;

  /** What a matrix with three decimals may have lost. Up to here, the budget decides. */
  private static final double FARTHEST = 1e-2;

  private HiddenCliffords() {}

  /** Returns whether an operation is of a kind that may hide a Clifford gate. */
  public static boolean mayHide(Operation op) {
    return !op.isSymbolic()
        && (op.gate() == Gate.DIAG
            || op.gate() == Gate.STATE
            || (op.gate() == Gate.U && op.arity() <= WIDEST_MATRIX));
  }

  /** Returns the gates for an operation that {@link #mayHide}, unless it is best left as it is. */
  public static Optional<Fragment> reveal(Operation op, ErrorBudget budget, Effort effort) {
    if (op.gate() == Gate.STATE) {
      BitSet zeros = new BitSet();
      zeros.set(0, op.arity());
      return StabiliserState.of(op, ErrorBudget.COARSE)
          .filter(state -> state.error() <= CliffordGates.ROUNDING || budget.spend(state.error()))
          .map(
              state ->
                  StabiliserNetworks.synthesize(
                          state.gates(),
                          zeros,
                          new CliffordGates(),
                          Device.full(op.arity()),
                          Integer.MAX_VALUE,
                          effort)
                      .orElseThrow()
                      .mapWires(op::wire));
    } else if (op.gate() == Gate.U) {
      // An exact one-wire gate is recognised wherever it matters.
      double error = op.arity() == 1 ? Local.read(op.matrix()).error() : FARTHEST;
      return error > CliffordGates.ROUNDING && error <= FARTHEST
          ? ofMatrix(op, budget, effort)
          : Optional.empty();
    }
    return QuadraticForm.of(op, ErrorBudget.COARSE)
        .filter(
            form ->
                form.error() > CliffordGates.ROUNDING
                    ? budget.spend(form.error())
                    : !hasCliffordTerms(op))
        .map(QuadraticForm::gates);
  }

  /** A table whose Weyl terms are all Cliffords comes to no harm, and may be cheaper as it is. */
  private static boolean hasCliffordTerms(Operation table) {
    return table.arity() == 1
        || PhasePolynomial.of(List.of(table)).terms().values().stream()
            .allMatch(term -> RotationForm.thirds(term).isPresent());
  }

  private static Optional<Fragment> ofMatrix(Operation op, ErrorBudget budget, Effort effort) {
    ComplexMatrix unitary = op.matrix();
    int wires = op.arity();
    byte[][] ofX = new byte[wires][];
    byte[][] ofZ = new byte[wires][];
    for (int wire = 0; wire < wires; wire++) {
      for (Gate gate : List.of(Gate.X, Gate.Z)) {
        ComplexMatrix generator = Operation.of(gate, 0).matrix().embed(wires, wire);
        Optional<byte[]> image = asString(unitary.adjoint().times(generator).times(unitary), wires);
        if (image.isEmpty()) {
          return Optional.empty();
        }
        (gate == Gate.X ? ofX : ofZ)[wire] = image.orElseThrow();
      }
    }
    Optional<Frame> frame = Frame.pullingBack(ofX, ofZ);
    if (frame.isEmpty()) {
      return Optional.empty();
    }
    List<Operation> gates =
        new ArrayList<>(
            WeylNetworks.synthesize(frame.orElseThrow(), Device.full(wires), effort).operations());
    asString(unitary.times(matrix(gates, wires).adjoint()), wires)
        .ifPresent(
            shift ->
                IntStream.range(0, wires).forEach(w -> gates.addAll(Letters.gates(shift[w], w))));
    ComplexMatrix made = matrix(gates, wires);
    double phase = unitary.times(made.adjoint()).arg(0, 0);
    double error = unitary.size() * unitary.distance(made.times(Math.cos(phase), Math.sin(phase)));
    boolean exact = error <= CliffordGates.ROUNDING * unitary.size() / 3;
    return exact || budget.spend(error)
        ? Optional.of(new Fragment(gates, Angle.of(phase)).mapWires(op::wire))
        : Optional.empty();
  }

  private static ComplexMatrix matrix(List<Operation> gates, int wires) {
    Operation everyWire = Operation.of(Gate.BARRIER, Permutations.identity(wires));
    return Fragment.concat(List.of(Fragment.of(everyWire), Fragment.of(gates))).matrix();
  }

  /** Returns the Weyl string that a matrix would be a multiple of, unless it is clearly none. */
  private static Optional<byte[]> asString(ComplexMatrix matrix, int wires) {
    int moved =
        IntStream.range(0, matrix.size())
            .filter(row -> matrix.abs(row, 0) > NEARLY_ONE)
            .findFirst()
            .orElse(-1);
    if (moved < 0) {
      return Optional.empty();
    }
    int[] x = Trits.digits(moved, wires);
    byte[] string = new byte[wires];
    for (int wire = 0; wire < wires; wire++) {
      int[] image = x.clone();
      image[wire] = (image[wire] + 1) % 3;
      double turn =
          matrix.arg(Trits.index(image), Trits.states(wires - 1 - wire)) - matrix.arg(moved, 0);
      string[wire] = (byte) (3 * x[wire] + Math.floorMod(Math.round(turn * 3 / (2 * Math.PI)), 3));
    }
    return Optional.of(string);
  }
}
