package org.tercet.synthesis.unitary;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.math.ErrorBudget;
import org.tercet.ir.math.NearestUnitary;
import org.tercet.routing.Target;
import org.tercet.synthesis.matrix.Blocks;

/**
 * Lowers every {@code u} on several wires to CX, one-wire gates, {@code diag} and {@code linear}.
 *
 * <p>Each distinct matrix is first broken into pieces on two wires, by its structure or by the
 * cosine-sine decomposition. Then each distinct piece is searched for. Both steps run in parallel,
 * and each result depends on its matrix and the seed alone.
 */
public final class UnitarySynthesis {
  /**
   * The most wires that a unitary without structure may have. Each more costs nine times as much.
   */
  static final int DENSE_WIRES = 5;

  /** The rare gate for which six CX are not found takes seven or eight. */
  private static final int SEARCHED_CX = 8;

  private static final double ROUNDING = 1e-14;

  private final Map<ComplexMatrix, Fragment> decompositions;
  private final Map<ComplexMatrix, Fragment> pieces;
  private final Map<ComplexMatrix, Double> errors = new HashMap<>();

  /**
   * Solves each {@code u} on several wires among the operations.
   *
   * @throws InputException if one mixes more wires than the limit
   */
  public UnitarySynthesis(List<Operation> operations, Target target) {
    decompositions = solve(operations.stream(), UnitarySynthesis::decompose);
    pieces =
        solve(
            decompositions.values().stream().flatMap(parts -> parts.operations().stream()),
            piece -> new Fit(piece.matrix(), target.seed()).in(target));
  }

  /** Returns whether an operation is a {@code u} on several wires. */
  public static boolean isWide(Operation op) {
    return op.gate() == Gate.U && op.arity() > 1;
  }

  /**
   * Returns whether an operation is a named gate that no router takes as it stands. Its {@link
   * Operation#decomposition} must take its place before anything is solved.
   */
  public static boolean isComposite(Operation op) {
    return !op.isCz() && !op.isLinear() && op.decomposition().isPresent();
  }

  /** Returns the gates for one of the solved operations. */
  public Fragment lower(Operation gate, ErrorBudget budget) {
    Fragment parts = on(gate, requireNonNull(decompositions.get(gate.matrix())));
    List<Operation> gates = new ArrayList<>();
    Angle phase = parts.phase();
    for (Operation part : parts.operations()) {
      Fragment lowered =
          isWide(part) ? on(part, piece(part.matrix(), budget)) : Fragment.of(List.of(part));
      gates.addAll(lowered.operations());
      phase = Angle.of(Math.IEEEremainder(phase.plus(lowered.phase()).value(), 2 * Math.PI));
    }
    return new Fragment(gates, phase);
  }

  /**
   * Returns the fitted circuit, unless it drops too much and factorising the matrix does better.
   */
  private Fragment piece(ComplexMatrix matrix, ErrorBudget budget) {
    Fragment fitted = requireNonNull(pieces.get(matrix));
    double error = errors.computeIfAbsent(matrix, key -> TwoQutritSynthesis.error(fitted, key));
    return budget.spend(error) || error <= Blocks.NOISE ? fitted : Decomposition.ofTwoWires(matrix);
  }

  private static Fragment on(Operation gate, Fragment found) {
    return new Fragment(
        found.operations().stream().map(op -> op.mapWires(gate::wire)).toList(), found.phase());
  }

  private static Fragment decompose(Operation gate) {
    ComplexMatrix matrix = gate.matrix();
    try {
      return Decomposition.of(
          matrix.unitarityError() <= ROUNDING ? matrix : NearestUnitary.to(matrix), gate.arity());
    } catch (InputException tooWide) {
      throw new InputException(
          "cannot lower the u on wires "
              + Ints.join(" ", gate.wires())
              + ": "
              + tooWide.getMessage());
    }
  }

  /** The search for one piece, which another branch of a pipeline may have done already. */
  private record Fit(ComplexMatrix unitary, long seed) {
    Fragment in(Target target) {
      return target.remember(
          Fragment.class,
          this,
          () ->
              TwoQutritSynthesis.synthesize(unitary, SEARCHED_CX, seed)
                  .orElseGet(() -> Decomposition.ofTwoWires(unitary)));
    }
  }

  private static Map<ComplexMatrix, Fragment> solve(
      Stream<Operation> operations, Function<Operation, Fragment> solver) {
    Map<ComplexMatrix, Operation> distinct = new LinkedHashMap<>();
    operations
        .filter(UnitarySynthesis::isWide)
        .forEach(op -> distinct.putIfAbsent(op.matrix(), op));
    Map<ComplexMatrix, Fragment> solved = new ConcurrentHashMap<>();
    Consumer<Operation> solve = op -> solved.put(op.matrix(), solver.apply(op));
    // Only the widest gates can be refused. They go first and in order, so the first is named.
    distinct.values().stream().filter(op -> op.arity() > DENSE_WIRES).forEach(solve);
    List.copyOf(distinct.values()).parallelStream()
        .filter(op -> op.arity() <= DENSE_WIRES)
        .forEach(solve);
    return solved;
  }
}
