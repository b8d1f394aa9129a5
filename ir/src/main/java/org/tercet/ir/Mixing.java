package org.tercet.ir;

import java.util.List;
import java.util.Optional;
import org.tercet.ir.math.Trits;

/** The meanings of gates that keep no basis: those that superpose levels, and the barrier. */
final class Mixing {
  private Mixing() {}

  /** Returns the gate with the entries ω<sup>power jk</sup>/√3. */
  static Meaning fourier(int power) {
    double[] entries = new double[18];
    for (int i = 0; i < 9; i++) {
      entries[2 * i] = Trits.omegaRe(power * (i / 3) * i) / Math.sqrt(3);
      entries[2 * i + 1] = Trits.omegaIm(power * (i / 3) * i) / Math.sqrt(3);
    }
    return new Fourier(ComplexMatrix.of(entries));
  }

  static Meaning aboutX(int low, int high) {
    return new Rotation(low, high, true);
  }

  static Meaning aboutY(int low, int high) {
    return new Rotation(low, high, false);
  }

  /** Returns the gate whose matrix is its argument. */
  static Meaning anyMatrix() {
    return new Given();
  }

  static Meaning fence() {
    return new Fence();
  }

  private record Fourier(ComplexMatrix entries) implements Meaning {
    @Override
    public Gate.Arguments arguments() {
      return Gate.Arguments.NONE;
    }

    @Override
    public ComplexMatrix matrix(Operation op) {
      return entries;
    }

    @Override
    public boolean isClifford() {
      return true;
    }
  }

  private record Rotation(int low, int high, boolean aboutX) implements Meaning {
    @Override
    public Gate.Arguments arguments() {
      return Gate.Arguments.ANGLE;
    }

    @Override
    public ComplexMatrix matrix(Operation op) {
      double cos = Math.cos(op.angle().value() / 2);
      double sin = Math.sin(op.angle().value() / 2);
      double[] entries = ComplexMatrix.identity(3).toArray();
      entries[8 * low] = cos;
      entries[8 * high] = cos;
      entries[6 * low + 2 * high + (aboutX ? 1 : 0)] = -sin;
      entries[6 * high + 2 * low + (aboutX ? 1 : 0)] = aboutX ? -sin : sin;
      return ComplexMatrix.of(entries);
    }

    /** A quarter turn about the other axis takes this one to z. */
    @Override
    public Optional<Fragment> diagonalized(Operation op) {
      Operation turn =
          Operation.rotation(
              about(aboutX ? 'y' : 'x'), Angle.of((aboutX ? -1 : 1) * Math.PI / 2), op.wire(0));
      return Optional.of(
          Fragment.of(Operation.rotation(about('z'), op.angle(), op.wire(0)))
              .conjugatedBy(List.of(turn)));
    }

    private Gate about(char axis) {
      return Gate.named("r" + axis + low + high).orElseThrow();
    }

    @Override
    public double period() {
      return 4 * Math.PI;
    }
  }

  private record Given() implements Meaning {
    @Override
    public Gate.Arguments arguments() {
      return Gate.Arguments.MATRIX;
    }

    @Override
    public ComplexMatrix matrix(Operation op) {
      return op.digits()
          .map(digits -> ComplexMatrix.of(digits.nearest()))
          .orElseGet(() -> op.argument(ComplexMatrix.class));
    }
  }

  private record Fence() implements Meaning {
    @Override
    public Gate.Arguments arguments() {
      return Gate.Arguments.NONE;
    }

    @Override
    public ComplexMatrix matrix(Operation op) {
      return ComplexMatrix.identity(Trits.states(op.arity()));
    }

    @Override
    public boolean isFence() {
      return true;
    }
  }
}
