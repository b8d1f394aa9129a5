package org.tercet.synthesis.unitary;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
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

  /** The rotations about x and y, by the level that they leave alone. */
  private static final Gate[][] ROTATIONS = {
    {Gate.RX12, Gate.RY12}, {Gate.RX02, Gate.RY02}, {Gate.RX01, Gate.RY01}
  };

  private final ErrorBudget budget;

  ShortForms(ErrorBudget budget) {
    this.budget = budget;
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
    int[] image = {soleRow(matrix, 0), soleRow(matrix, 1), soleRow(matrix, 2)};
    if (image[0] >= 0 && image[1] >= 0 && image[2] >= 0) {
      return monomial(matrix, image, wire);
    }
    for (int level = 0; level < 3; level++) {
      if (image[level] == level) {
        return rotation(matrix, level, wire);
      }
    }
    return Math.abs(3 * squared(matrix, 0, 0) - 1) < 1e-9
        ? firstEqual(matrix, Operation.of(Gate.H, wire), Operation.of(Gate.HDG, wire))
        : null;
  }

  /** Returns the row of a column's only entry, or -1 if it has several. */
  private int soleRow(ComplexMatrix matrix, int column) {
    int found = -1;
    for (int row = 0; row < 3; row++) {
      if (!budget.drops(Math.sqrt(squared(matrix, row, column)))) {
        if (found >= 0) {
          return -1;
        }
        found = row;
      }
    }
    return found;
  }

  private static double squared(ComplexMatrix matrix, int row, int column) {
    return matrix.re(row, column) * matrix.re(row, column)
        + matrix.im(row, column) * matrix.im(row, column);
  }

  private List<Operation> monomial(ComplexMatrix matrix, int[] image, int wire) {
    double[] before = new double[3];
    double[] after = new double[3];
    for (int level = 0; level < 3; level++) {
      before[level] = matrix.arg(image[level], level);
      after[image[level]] = before[level];
    }
    List<Operation> first = diagonal(before, wire);
    if (image[0] == 0 && image[1] == 1) {
      return first;
    }
    List<Operation> last = diagonal(after, wire);
    List<Operation> permutation = List.of(Operation.of(permutation(image[0], image[1]), wire));
    return ImmutableList.copyOf(
        first.size() <= last.size()
            ? Iterables.concat(first, permutation)
            : Iterables.concat(permutation, last));
  }

  /** Returns the gate that takes levels 0 and 1 to the given ones, of which one must differ. */
  private static Gate permutation(int zero, int one) {
    return switch (zero) {
      case 0 -> Gate.X12;
      case 1 -> one == 2 ? Gate.X : Gate.X01;
      default -> one == 0 ? Gate.X2 : Gate.X02;
    };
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

  private @Nullable List<Operation> rotation(ComplexMatrix matrix, int idle, int wire) {
    ComplexMatrix plain = matrix.times(matrix.re(idle, idle), -matrix.im(idle, idle));
    int low = idle == 0 ? 1 : 0;
    int high = 3 - idle - low;
    double cos = plain.re(low, low);
    return firstEqual(
        matrix,
        rotate(ROTATIONS[idle][0], 2 * Math.atan2(-plain.im(high, low), cos), wire),
        rotate(ROTATIONS[idle][1], 2 * Math.atan2(plain.re(high, low), cos), wire));
  }

  private @Nullable List<Operation> firstEqual(ComplexMatrix matrix, Operation... guesses) {
    for (Operation guess : guesses) {
      ComplexMatrix own = guess.matrix();
      double phase = phaseBetween(own, matrix);
      if (budget.drops(own.times(Math.cos(phase), Math.sin(phase)).distance(matrix))) {
        return List.of(guess);
      }
    }
    return null;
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
