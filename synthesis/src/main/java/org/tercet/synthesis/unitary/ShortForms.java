package org.tercet.synthesis.unitary;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.ErrorBudget;

/** Writes a run of constant gates on one wire with fewer gates, global phase included. */
final class ShortForms {

  private static final double THIRD = 2 * Math.PI / 3;

  /** The longest stretch within a run that is tried on its own. */
  private static final int WINDOW = 4;

  private final ErrorBudget budget;
  private final Recogniser recogniser;

  ShortForms(ErrorBudget budget) {
    this.budget = budget;
    recogniser = new Recogniser(budget::drops);
  }

  /**
   * Returns the shortest form found, which is the run itself unless another is shorter. A product
   * that superposes no levels is written with diagonal and level-permuting gates only.
   */
  Fragment of(List<Operation> run) {
    if (run.size() < 2) {
      return Fragment.of(run);
    }
    int wire = run.get(0).wire(0);
    List<Operation> gates = new ArrayList<>();
    List<ComplexMatrix> matrices = new ArrayList<>();
    ComplexMatrix whole = ComplexMatrix.identity(3);
    for (Operation gate : run) {
      ComplexMatrix matrix = gate.matrix();
      whole = matrix.times(whole);
      gates.add(gate);
      matrices.add(matrix);
      shortenEnd(gates, matrices, wire);
    }
    if (gates.size() > 2) {
      List<Operation> fresh = recognise(whole, wire);
      if (fresh == null) {
        fresh = OneQutritSynthesis.synthesize(whole, wire, budget).operations();
      }
      if (fresh.size() < gates.size()) {
        gates = fresh;
        matrices = fresh.stream().map(Operation::matrix).toList();
      }
    }
    if (gates.size() == run.size()) {
      return Fragment.of(run);
    }
    double phase =
        phaseBetween(
            matrices.stream().reduce(ComplexMatrix.identity(3), (a, b) -> b.times(a)), whole);
    return new Fragment(gates, Math.abs(phase) < 1e-15 ? Angle.ZERO : Angle.of(phase));
  }

  /** Replaces the last few gates, up to a phase, for as long as that saves some. */
  private void shortenEnd(List<Operation> gates, List<ComplexMatrix> matrices, int wire) {
    int size = gates.size();
    ComplexMatrix product = matrices.get(size - 1);
    for (int start = size - 2; start >= Math.max(0, size - WINDOW); start--) {
      product = product.times(matrices.get(start));
      List<Operation> form = recognise(product, wire);
      if (form != null && form.size() < size - start) {
        gates.subList(start, size).clear();
        matrices.subList(start, size).clear();
        for (Operation gate : form) {
          gates.add(gate);
          matrices.add(gate.matrix());
        }
        if (!form.isEmpty()) {
          shortenEnd(gates, matrices, wire);
        }
        return;
      }
    }
  }

  /** Recognises, up to a phase, a permutation with phases or a single gate of the table. */
  private @Nullable List<Operation> recognise(ComplexMatrix matrix, int wire) {
    Optional<Monomial> monomial = Monomial.of(matrix, budget::drops);
    if (monomial.isPresent()) {
      return monomial(monomial.get(), wire);
    }
    Optional<Fragment> found = recogniser.fixedGate(matrix);
    for (int idle = 0; idle < 3 && found.isEmpty(); idle++) {
      if (matrix.abs(idle, idle) > 1 - ErrorBudget.NOISE) { // which gives a rotation's phase away
        found = recogniser.rotation(matrix.times(matrix.re(idle, idle), -matrix.im(idle, idle)));
      }
    }
    return found.map(gates -> gates.mapWires(unused -> wire).operations()).orElse(null);
  }

  /** The phases may come before the permutation or after it. */
  private List<Operation> monomial(Monomial monomial, int wire) {
    int[] images = monomial.images();
    List<Operation> permutation = LevelPairs.permutation(images[0], images[1], wire);
    List<Operation> first = diagonal(monomial.phases(), wire);
    if (permutation.isEmpty()) {
      return first;
    }
    double[] after = new double[3];
    for (int level = 0; level < 3; level++) {
      after[images[level]] = monomial.phases()[level];
    }
    List<Operation> last = diagonal(after, wire);
    return ImmutableList.copyOf(
        first.size() <= last.size()
            ? Iterables.concat(first, permutation)
            : Iterables.concat(permutation, last));
  }

  private List<Operation> diagonal(double[] phases, int wire) {
    double one = wrap(phases[1] - phases[0]);
    double two = wrap(phases[2] - phases[0]);
    if (vanishes(one + two)) {
      if (vanishes(one)) {
        return List.of();
      } else if (vanishes(Math.abs(one) - THIRD)) {
        return List.of(Operation.of(one > 0 ? Gate.Z : Gate.Z2, wire));
      }
      return List.of(rotate(Gate.RZ12, 2 * two, wire));
    } else if (vanishes(one - two)) {
      return List.of(rotate(Gate.R0, one / 1.5, wire));
    } else if (vanishes(one - 2 * two)) {
      return List.of(rotate(Gate.RZ01, 2 * two, wire));
    } else if (vanishes(two - 2 * one)) {
      return List.of(rotate(Gate.RZ02, 2 * one, wire));
    }
    return List.of(
        rotate(Gate.R0, (one + two) / 3, wire), rotate(Gate.R1, (one - two) / Math.sqrt(3), wire));
  }

  /** Returns the phase that takes one matrix to another, if they differ by nothing else. */
  private static double phaseBetween(ComplexMatrix from, ComplexMatrix to) {
    return to.times(from.adjoint()).arg(0, 0);
  }

  private static Operation rotate(Gate gate, double angle, int wire) {
    return Operation.rotation(gate, Angle.of(angle), wire);
  }

  private boolean vanishes(double phase) {
    return budget.drops(wrap(phase));
  }

  static double wrap(double phase) {
    return phase - 2 * Math.PI * Math.rint(phase / (2 * Math.PI));
  }
}
