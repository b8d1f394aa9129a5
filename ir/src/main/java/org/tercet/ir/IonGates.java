package org.tercet.ir;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tercet.ir.math.ErrorBudget;

/** The meanings of the two gates of trapped ions, and how CX gates make them. */
final class IonGates {
  private static final double THIRD = 2 * Math.PI / 3;

  private IonGates() {}

  static Meaning lightShift() {
    return new LightShift();
  }

  static Meaning molmerSorensen() {
    return new MolmerSorensen();
  }

  /** Returns an angle in thirds of a turn, from 0 to 2, if it is a whole number of them. */
  private static Optional<Integer> inThirds(Angle angle) {
    double thirds = Math.rint(angle.constant() / THIRD);
    return angle.isConstant()
            && Math.abs(thirds) <= 6
            && Math.abs(angle.constant() - thirds * THIRD) <= ErrorBudget.ROUNDING
        ? Optional.of(Math.floorMod((int) thirds, 3))
        : Optional.empty();
  }

  private static Operation diagonal(int wire, Angle angle, double... slopes) {
    return Operation.diagonal(Arrays.stream(slopes).mapToObj(angle::times).toList(), wire);
  }

  /** Returns ω<sup>power ab</sup> in one CX, or nothing for the power 0. */
  private static List<Operation> clock(int power, int a, int b) {
    return power % 3 == 0
        ? List.of()
        : List.of(Operation.of(Gate.HDG, b), Operation.cx(a, b, power), Operation.of(Gate.H, b));
  }

  private static final class LightShift extends Phasing.Rotation {
    LightShift() {
      super(new double[] {-1, 0, 0, 0, -1, 0, 0, 0, -1});
    }

    /** Two CX. At a third of a turn it is one, since [a = b] = 1 − a² − b² + 2ab modulo 3. */
    @Override
    public Optional<Fragment> decomposition(Operation op) {
      int a = op.wire(0);
      int b = op.wire(1);
      Angle angle = op.angle();
      Optional<Integer> thirds = inThirds(angle);
      if (thirds.isEmpty()) {
        return Optional.of(
            Fragment.of(diagonal(b, angle, -1, 0, 0)).conjugatedBy(List.of(Operation.cx(a, b, 2))));
      }
      List<Operation> gates = new ArrayList<>(clock(thirds.get(), a, b));
      gates.addAll(List.of(diagonal(a, angle, -1, 0, 0), diagonal(b, angle, 0, 1, 1)));
      return Optional.of(Fragment.of(gates));
    }
  }

  /** After a quarter turn, level j holds the eigenvalue of S that is j + 1 modulo 3. */
  private static final class MolmerSorensen implements Meaning {
    private static final int[] SPIN = {1, -1, 0};

    @Override
    public Gate.Arguments arguments() {
      return Gate.Arguments.ANGLE;
    }

    @Override
    public double period() {
      return 8 * Math.PI;
    }

    @Override
    public ComplexMatrix matrix(Operation op) {
      return diagonalized(op.mapWires(op::positionOf)).orElseThrow().matrix();
    }

    @Override
    public Optional<Fragment> diagonalized(Operation op) {
      List<Angle> phases =
          IntStream.range(0, 9)
              .map(i -> SPIN[i / 3] + SPIN[i % 3])
              .mapToObj(sum -> op.angle().times(-sum * sum / 4.0))
              .toList();
      return Optional.of(turned(op, List.of(Operation.diagonal(phases, op.wires()))));
    }

    /** Three CX, since for spins st = [s = t] − [s = −t]. At a third of a turn it is one. */
    @Override
    public Optional<Fragment> decomposition(Operation op) {
      int a = op.wire(0);
      int b = op.wire(1);
      Angle half = op.angle().times(-0.5);
      Optional<Integer> thirds = inThirds(half);
      List<Operation> product = new ArrayList<>();
      if (thirds.isEmpty()) {
        Operation step = Operation.cx(a, b, 2);
        product.addAll(
            List.of(step, diagonal(b, half, 1, 0, 0), step, diagonal(b, half, 0, -1, 0), step));
      } else {
        product.addAll(clock(thirds.get(), a, b));
        product.addAll(List.of(diagonal(a, half, 1, 2, 0), diagonal(b, half, 0, 1, 2)));
      }
      Fragment squares =
          Fragment.of(diagonal(a, half, 0.5, 0.5, 0), diagonal(b, half, 0.5, 0.5, 0));
      return Optional.of(Fragment.concat(List.of(turned(op, product), squares)));
    }

    private static Fragment turned(Operation op, List<Operation> gates) {
      return Fragment.of(gates)
          .conjugatedBy(
              Arrays.stream(op.wires())
                  .mapToObj(wire -> Operation.rotation(Gate.RY01, Angle.of(-Math.PI / 2), wire))
                  .toList());
    }
  }
}
