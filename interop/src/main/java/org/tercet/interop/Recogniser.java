package org.tercet.interop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.math.NearestUnitary;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.ir.syntax.Words;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.ir.z3.Z3Vector;

/**
 * Finds the gates that a matrix stands for, since the compiler does far better with a CX or a
 * diagonal than with its matrix. The result equals the matrix, global phase included.
 */
final class Recogniser {
  /** Entries this close differ only by the rounding of doubles. */
  private static final double DOUBLE_PRECISION = 1e-13;

  private static final double SINGLE_PRECISION = 2e-7;

  private record Known(Operation op, ComplexMatrix matrix) {}

  private static final List<Known> FIXED_GATES = fixedGates();

  private final double tolerance;
  private final int[] wires;

  private Recogniser(double tolerance, int arity) {
    this.tolerance = tolerance;
    this.wires = Permutations.identity(arity);
  }

  /** Returns the gates of an exact unitary, on the wires 0, 1 and so on. */
  static Sequence exact(ComplexMatrix matrix, int arity) {
    return new Recogniser(DOUBLE_PRECISION, arity).gates(matrix);
  }

  /** Does the same for a matrix from a file, which may be of any size and far from unitary. */
  static Sequence stored(ComplexMatrix matrix, int arity, Place place, Warnings warnings) {
    if (matrix.size() != Trits.states(arity)) {
      throw place.error(
          "a matrix on %s has %s rows, but this one has %s"
              .formatted(Words.count(arity, "qutrit"), Trits.states(arity), matrix.size()));
    }
    double error = matrix.unitarityError();
    if (error <= NearestUnitary.EXACT) {
      return exact(matrix, arity);
    } else if (!(error <= NearestUnitary.ROUNDED)) {
      throw place.error(
          String.format(
              Locale.ROOT,
              "this matrix is not unitary: times its adjoint, it is %.1e away from the identity",
              error));
    }
    warnings.once(
        "rounded",
        place,
        String.format(
            Locale.ROOT,
            "this matrix is unitary only to %.0e; the nearest unitary is used, for it and any later one",
            error));
    return new Recogniser(SINGLE_PRECISION, arity).gates(NearestUnitary.to(matrix));
  }

  /** Refuses a matrix on too many wires, before it is read. */
  static void checkArity(int arity, Place place) {
    if (arity < 1 || arity > Limits.UNITARY_WIRES) {
      throw place.error(
          "a matrix is limited to between 1 and "
              + Limits.UNITARY_WIRES
              + " wires, but this one has "
              + arity);
    }
  }

  private Sequence gates(ComplexMatrix matrix) {
    return fixedGate(matrix)
        .or(() -> rotation(matrix))
        .or(() -> affine(matrix))
        .or(() -> controlled(matrix))
        .orElseGet(() -> Sequence.of(Operation.unitary(matrix, wires)));
  }

  /** Matches the identity and the gates without arguments, up to a global phase. */
  private Optional<Sequence> fixedGate(ComplexMatrix matrix) {
    int row = 0;
    while (row < matrix.size() - 1 && matrix.abs(row, 0) < 0.5) {
      row++;
    }
    // In each of these gates, the first entry of the first column that is not zero is positive.
    double phase = Math.abs(matrix.arg(row, 0)) <= tolerance ? 0 : matrix.arg(row, 0);
    ComplexMatrix bare = matrix.times(Math.cos(phase), -Math.sin(phase));
    if (near(bare, ComplexMatrix.identity(matrix.size()))) {
      return Optional.of(new Sequence().addPhase(Angle.of(phase)));
    }
    return FIXED_GATES.stream()
        .filter(known -> known.op().arity() == wires.length && near(bare, known.matrix()))
        .findFirst()
        .map(known -> Sequence.of(known.op()).addPhase(Angle.of(phase)));
  }

  private Optional<Sequence> rotation(ComplexMatrix matrix) {
    return Arrays.stream(Gate.values())
        .filter(gate -> wires.length == 1 && gate.arguments() == Gate.Arguments.ANGLE)
        .map(gate -> Operation.rotation(gate, Angle.of(angle(gate, matrix)), 0))
        .filter(op -> near(matrix, op.matrix()))
        .findFirst()
        .map(Sequence::of);
  }

  /** Returns the angle that a rotation would need to have this matrix. */
  private static double angle(Gate gate, ComplexMatrix m) {
    return 2
        * switch (gate) {
          case R0, RZ01 -> m.arg(1, 1);
          case R1 -> m.arg(1, 1) / Math.sqrt(3);
          case RZ02, RZ12 -> m.arg(2, 2);
          case RX01 -> Math.atan2(-m.im(1, 0), m.re(0, 0));
          case RX02 -> Math.atan2(-m.im(2, 0), m.re(0, 0));
          case RX12 -> Math.atan2(-m.im(2, 1), m.re(1, 1));
          case RY01 -> Math.atan2(m.re(1, 0), m.re(0, 0));
          case RY02 -> Math.atan2(m.re(2, 0), m.re(0, 0));
          case RY12 -> Math.atan2(m.re(2, 1), m.re(1, 1));
          default -> throw new AssertionError(gate);
        };
  }

  /** Matches |x⟩ → e<sup>iφ(x)</sup> |Mx + b⟩: a diagonal, a linear map and shifts. */
  private Optional<Sequence> affine(ComplexMatrix matrix) {
    int arity = wires.length;
    int[] image = new int[matrix.size()];
    double[] phases = new double[matrix.size()];
    for (int column = 0; column < image.length; column++) {
      int entries = 0;
      for (int row = 0; row < image.length; row++) {
        if (matrix.abs(row, column) > tolerance) {
          image[column] = row;
          phases[column] = matrix.arg(row, column);
          entries++;
        }
      }
      if (entries != 1) {
        return Optional.empty();
      }
    }
    int[] shift = Trits.digits(image[0], arity);
    Z3Matrix map = Z3Matrix.zero(arity, arity);
    for (int column = 0; column < arity; column++) {
      int[] moved = Trits.digits(image[Trits.states(arity - 1 - column)], arity);
      for (int row = 0; row < arity; row++) {
        map.set(row, column, (moved[row] - shift[row] + 3) % 3);
      }
    }
    for (int x = 0; x < image.length; x++) {
      int[] mapped = map.times(Z3Vector.of(Trits.digits(x, arity))).toArray();
      Arrays.setAll(mapped, i -> (mapped[i] + shift[i]) % 3);
      if (Trits.index(mapped) != image[x]) {
        return Optional.empty();
      }
    }
    Sequence gates =
        fixedGate(ComplexMatrix.ofPhases(phases))
            .orElseGet(
                () ->
                    Sequence.of(
                        Operation.diagonal(
                            Arrays.stream(phases).mapToObj(Angle::of).toList(), wires)));
    if (!map.equals(Z3Matrix.identity(arity))) {
      Operation linear = Operation.linear(map, wires);
      gates.append(fixedGate(linear.matrix()).orElseGet(() -> Sequence.of(linear)));
    }
    for (int wire : wires) {
      if (shift[wire] != 0) {
        gates.add(Operation.of(shift[wire] == 1 ? Gate.X : Gate.X2, wire));
      }
    }
    return Optional.of(gates);
  }

  private Optional<Sequence> controlled(ComplexMatrix matrix) {
    return Arrays.stream(wires)
        .filter(target -> wires.length > 1)
        .mapToObj(target -> controlled(matrix, target))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** Matches one gate on the target for some levels of the other wires, and none for the rest. */
  private Optional<Sequence> controlled(ComplexMatrix matrix, int target) {
    int stride = Trits.states(wires.length - 1 - target);
    BitSet active = new BitSet();
    ComplexMatrix gate = ComplexMatrix.identity(3);
    for (int levels = 0; levels < matrix.size() / 3; levels++) {
      int first = levels / stride * 3 * stride + levels % stride;
      double[] entries = new double[18];
      for (int column = 0; column < 3; column++) {
        for (int row = 0; row < matrix.size(); row++) {
          int level = row / stride % 3;
          if (row - level * stride == first) {
            entries[6 * level + 2 * column] = matrix.re(row, first + column * stride);
            entries[6 * level + 2 * column + 1] = matrix.im(row, first + column * stride);
          } else if (matrix.abs(row, first + column * stride) > tolerance) {
            return Optional.empty();
          }
        }
      }
      ComplexMatrix block = ComplexMatrix.of(entries);
      if (!near(block, ComplexMatrix.identity(3))) {
        if (!active.isEmpty() && !near(block, gate)) {
          return Optional.empty();
        }
        gate = block;
        active.set(levels);
      }
    }
    int[] others = Arrays.stream(wires).filter(wire -> wire != target).toArray();
    return Optional.of(
        new Controls(others, active).on(Sequence.of(Operation.unitary(gate, target))));
  }

  private boolean near(ComplexMatrix a, ComplexMatrix b) {
    return a.distance(b) <= tolerance;
  }

  private static List<Known> fixedGates() {
    List<Known> known = new ArrayList<>();
    for (Gate gate : Gate.values()) {
      if (gate.arguments() == Gate.Arguments.NONE && gate.arity() > 0) {
        Operation op = Operation.of(gate, Permutations.identity(gate.arity()));
        known.add(new Known(op, op.matrix()));
        if (op.isCx()) {
          ComplexMatrix swap = Operation.of(Gate.SWAP, 0, 1).matrix();
          known.add(new Known(Operation.of(gate, 1, 0), swap.times(op.matrix()).times(swap)));
        }
      }
    }
    return List.copyOf(known);
  }
}
