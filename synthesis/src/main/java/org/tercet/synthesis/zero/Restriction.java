package org.tercet.synthesis.zero;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.ErrorBudget;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.synthesis.direct.Lowering;
import org.tercet.synthesis.matrix.Blocks;

/** What a diagonal, a linear map or a table does when some of its wires are on known levels. */
final class Restriction {
  private final Operation op;

  /** The level at each position of the operation, or -1. */
  private final int[] levels;

  private final int[] open;

  private Restriction(Operation op, int[] levels) {
    this.op = op;
    this.levels = levels;
    open = IntStream.range(0, levels.length).filter(i -> levels[i] < 0).toArray();
  }

  /** Returns simpler gates, given each wire's level or -1. */
  static Optional<Fragment> of(Operation op, IntUnaryOperator level) {
    return new Restriction(op, Arrays.stream(op.wires()).map(level).toArray()).gates();
  }

  private Optional<Fragment> gates() {
    if (open.length == levels.length) {
      return Optional.empty();
    } else if (op.isDiagonal()) {
      return Optional.of(diagonal());
    } else if (op.isAffine()) {
      return op.arity() > 1
          ? Optional.of(linear())
          : Optional.of(Fragment.of()).filter(none -> op.matrix().re(levels[0], levels[0]) == 1);
    } else if (op.gate() == Gate.PERMUTE) {
      return permutation();
    }
    return op.isSymbolic() ? Optional.empty() : matrix();
  }

  /** Returns the basis states with the given levels at the known positions, in order. */
  private int[] states(int[] digits) {
    int[] own = digits.clone();
    int[] states = new int[Trits.states(open.length)];
    for (int state = 0; state < states.length; state++) {
      int[] free = Trits.digits(state, open.length);
      for (int i = 0; i < open.length; i++) {
        own[open[i]] = free[i];
      }
      states[state] = Trits.index(own);
    }
    return states;
  }

  private int[] openWires() {
    return Permutations.compose(open, op.wires());
  }

  private Fragment diagonal() {
    List<Angle> phases = Arrays.stream(states(levels)).mapToObj(op.phases()::get).toList();
    if (phases.stream().allMatch(phases.get(0)::equals)) {
      return new Fragment(List.of(), phases.get(0));
    } else if (op.isCz()) {
      int power = op.power() * Ints.max(levels) % 3;
      return Fragment.of(Operation.of(power == 1 ? Gate.Z : Gate.Z2, openWires()));
    }
    return Fragment.of(Operation.diagonal(phases, openWires()));
  }

  /** Eliminates the open columns alone, so k of them on n wires take at most kn CX. */
  private Fragment linear() {
    List<Operation> gates = new ArrayList<>();
    Z3Matrix map = op.map();
    int[] offset = new int[levels.length];
    for (int column = 0; column < levels.length; column++) {
      int level = Math.max(0, levels[column]);
      gates.addAll(shift(op.wire(column), -level));
      for (int row = 0; row < levels.length; row++) {
        offset[row] += level * map.get(row, column);
      }
    }
    gates.addAll(Fragment.of(Lowering.eliminate(map, open, op.wires())).inverse().operations());
    for (int row = 0; row < levels.length; row++) {
      gates.addAll(shift(op.wire(row), offset[row]));
    }
    return Fragment.of(gates);
  }

  private Optional<Fragment> permutation() {
    int[] images = Permutations.compose(states(levels), op.images());
    return settling(
        images,
        outputs -> {
          Arrays.setAll(images, i -> Arrays.binarySearch(outputs, images[i]));
          return Permutations.isIdentity(images)
              ? Fragment.of()
              : Fragment.of(Operation.permutation(images, openWires()));
        });
  }

  private Optional<Fragment> matrix() {
    ComplexMatrix matrix = op.matrix();
    int[] inputs = states(levels);
    int[] reached =
        IntStream.range(0, matrix.size())
            .filter(
                row ->
                    Arrays.stream(inputs)
                        .anyMatch(in -> matrix.abs(row, in) > ErrorBudget.ROUNDING))
            .toArray();
    if (op.arity() == 1 && reached[0] != levels[0]) {
      return Optional.empty();
    }
    return settling(
        reached,
        outputs -> {
          ComplexMatrix rest = Blocks.select(matrix, outputs, inputs);
          return open.length == 0
              ? new Fragment(List.of(), Angle.of(rest.arg(0, 0)))
              : Fragment.of(Operation.unitary(rest, openWires()));
        });
  }

  /**
   * Takes out the known wires that also end on a known level.
   *
   * @param reached the basis states that can come out
   * @param rest gives the gate on the open wires, from the basis states with those levels
   */
  private Optional<Fragment> settling(int[] reached, Function<int[], Fragment> rest) {
    int[] ends = Trits.digits(reached[0], levels.length);
    int[] settled = levels.clone();
    for (int state : reached) {
      int[] digits = Trits.digits(state, levels.length);
      Arrays.setAll(settled, i -> digits[i] == ends[i] ? settled[i] : -1);
    }
    if (!Arrays.equals(settled, levels)) {
      return new Restriction(op, settled).gates();
    }
    List<Operation> shifts = new ArrayList<>();
    IntStream.range(0, levels.length)
        .filter(i -> levels[i] >= 0)
        .forEach(i -> shifts.addAll(shift(op.wire(i), ends[i] - levels[i])));
    return Optional.of(Fragment.concat(List.of(rest.apply(states(ends)), Fragment.of(shifts))));
  }

  static List<Operation> shift(int wire, int amount) {
    int steps = Math.floorMod(amount, 3);
    return steps == 0 ? List.of() : List.of(Operation.of(steps == 1 ? Gate.X : Gate.X2, wire));
  }
}
