package org.tercet.synthesis.unitary;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.math.ErrorBudget;
import org.tercet.ir.math.NearestUnitary;
import org.tercet.routing.Target;
import org.tercet.synthesis.fit.Fit;
import org.tercet.synthesis.matrix.Blocks;

/**
 * Lowers every {@code u} on several wires to CX, one-wire gates, {@code diag} and {@code linear}.
 *
 * <p>Each distinct matrix is first broken into pieces on two or three wires, by its structure or by
 * the cosine-sine decomposition. Then each distinct piece is fitted. Both steps run in parallel,
 * and each result depends on its matrix, the seed and the distances between its wires alone.
 */
public final class UnitarySynthesis {
  /**
   * The most wires that a unitary without structure may have. Each more costs nine times as much.
   */
  static final int DENSE_WIRES = 5;

  private static final double ROUNDING = 1e-14;

  private final Target target;
  private final Map<Chain, List<Chain.Link>> solved = new ConcurrentHashMap<>();

  /**
   * Solves each {@code u} on several wires among the operations.
   *
   * @throws InputException if one mixes more wires than the limit
   */
  public UnitarySynthesis(List<Operation> operations, Target target) {
    this.target = target;
    List<Operation> wide = operations.stream().filter(UnitarySynthesis::isWide).distinct().toList();
    Map<ComplexMatrix, Operation> distinct = new LinkedHashMap<>();
    wide.forEach(op -> distinct.putIfAbsent(op.matrix(), op));
    // Only the widest gates can be refused. They go first and in order, so the first is named.
    distinct.values().stream()
        .filter(op -> op.arity() > DENSE_WIRES)
        .forEach(op -> parts(op, target));
    List.copyOf(distinct.values()).parallelStream().forEach(op -> parts(op, target));
    List<Chain> chains =
        wide.stream()
            .flatMap(op -> Chain.in(parts(op, target), target).stream())
            .distinct()
            .toList();
    chains.parallelStream().forEach(chain -> solved.put(chain, chain.solve(target)));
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
    return fitted(parts(gate, target), budget);
  }

  /**
   * Returns the CX that a {@code u} on two or three wires takes, but for those of its tables. The
   * searches on two wires are those that would lower it.
   */
  static int leastCx(Operation gate, Target target) {
    int count = 0;
    for (Operation part : parts(gate, target).operations()) {
      if (!isWide(part)) {
        count += part.isCx() ? 1 : 0;
      } else if (part.arity() == 3) {
        count += Piece.GENERIC_CX;
      } else {
        Optional<Fit> fit =
            Piece.of(part, target).fit(Piece.Freedom.NONE, Integer.MAX_VALUE, target).fit();
        count += fit.map(found -> found.gates().entanglers()).orElse(TwoQutritSynthesis.GENERIC_CX);
      }
    }
    return count;
  }

  private Fragment fitted(Fragment parts, ErrorBudget budget) {
    Iterator<Chain.Link> links =
        Chain.in(parts, target).stream()
            .flatMap(chain -> solved.computeIfAbsent(chain, key -> key.solve(target)).stream())
            .toList()
            .iterator();
    List<Operation> gates = new ArrayList<>();
    Angle phase = parts.phase();
    for (Operation part : parts.operations()) {
      Fragment lowered = isWide(part) ? piece(part, links.next(), budget) : Fragment.of(part);
      gates.addAll(lowered.operations());
      phase = Angle.of(Math.IEEEremainder(phase.plus(lowered.phase()).value(), 2 * Math.PI));
    }
    return new Fragment(gates, phase);
  }

  /** Returns the fitted circuit, unless there is none or it drops too much: then the exact one. */
  private Fragment piece(Operation part, Chain.Link link, ErrorBudget budget) {
    return link.fit()
        .filter(
            fit ->
                fit.error() <= target.slack()
                    || budget.spend(fit.error())
                    || fit.error() <= Blocks.NOISE)
        .map(fit -> on(part, fit.gates()))
        .orElseGet(
            () -> fitted(on(part, Decomposition.split(link.matrix(), part.arity())), budget));
  }

  private static Fragment parts(Operation gate, Target target) {
    Whole whole = new Whole(gate.matrix(), gate.arity() > 2 ? target.slack() : 0);
    return on(gate, target.remember(Fragment.class, whole, () -> decompose(gate, whole.slack)));
  }

  private static Fragment on(Operation gate, Fragment found) {
    return new Fragment(
        found.operations().stream().map(op -> op.mapWires(gate::wire)).toList(), found.phase());
  }

  private static Fragment decompose(Operation gate, double slack) {
    ComplexMatrix matrix = gate.matrix();
    try {
      return Decomposition.within(
          slack,
          matrix.unitarityError() <= ROUNDING ? matrix : NearestUnitary.to(matrix),
          gate.arity());
    } catch (InputException tooWide) {
      throw new InputException(
          "cannot lower the u on wires "
              + Ints.join(" ", gate.wires())
              + ": "
              + tooWide.getMessage());
    }
  }

  /** The key of a decomposition, which another branch of a pipeline may have made already. */
  private record Whole(ComplexMatrix unitary, double slack) {}
}
