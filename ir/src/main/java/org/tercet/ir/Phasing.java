package org.tercet.ir;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.math.Trits;
import org.tercet.ir.z3.Z3Vector;

/** The meanings of gates that give a phase to each basis state, or each eigenspace of a string. */
abstract class Phasing implements Meaning {
  /** The sine of a third of a turn. */
  static final double SINE = Math.sqrt(3) / 2;

  private static final double TURN = 2 * Math.PI;

  /** Returns the Clifford diagonal with these powers of ω, a polynomial of degree two at most. */
  static Meaning thirds(int... powers) {
    List<Angle> phases = new ArrayList<>();
    for (int power : powers) {
      phases.add(Angle.of(power * (TURN / 3)));
    }
    return new Thirds(List.copyOf(phases));
  }

  /** Returns the diagonal rotation that gives each basis state its slope times the angle. */
  static Meaning slopes(double... slopes) {
    return new Rotation(slopes);
  }

  /** Returns the gadget with these slopes on its string's eigenvalues 1, ω and ω². */
  static Meaning gadget(double... slopes) {
    return new Gadget(slopes);
  }

  /** Returns the diagonal whose phases are its arguments. */
  static Meaning anyPhases() {
    return new Given();
  }

  @Override
  public boolean isDiagonal(Operation op) {
    return true;
  }

  @Override
  public ComplexMatrix matrix(Operation op) {
    List<Angle> phases = phases(op);
    double[] values = new double[phases.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = phases.get(i).value();
    }
    return ComplexMatrix.ofPhases(values);
  }

  private static final class Thirds extends Phasing {
    private final List<Angle> phases;

    Thirds(List<Angle> phases) {
      this.phases = phases;
    }

    @Override
    public Gate.Arguments arguments() {
      return Gate.Arguments.NONE;
    }

    @Override
    public List<Angle> phases(Operation op) {
      return phases;
    }

    @Override
    public boolean isClifford() {
      return true;
    }
  }

  static class Rotation extends Phasing {
    /** Each is a whole multiple of the least. */
    private final double[] slopes;

    Rotation(double[] slopes) {
      this.slopes = slopes;
    }

    @Override
    public Gate.Arguments arguments() {
      return Gate.Arguments.ANGLE;
    }

    @Override
    public List<Angle> phases(Operation op) {
      Angle[] phases = new Angle[slopes.length];
      for (int i = 0; i < phases.length; i++) {
        phases[i] = op.angle().times(slopes[i]);
      }
      return List.of(phases);
    }

    @Override
    public double period() {
      double least = Double.POSITIVE_INFINITY;
      for (double slope : slopes) {
        least = slope == 0 ? least : Math.min(least, Math.abs(slope));
      }
      return TURN / least;
    }
  }

  private static final class Gadget extends Rotation {
    Gadget(double[] slopes) {
      super(slopes);
    }

    @Override
    public Gate.Arguments arguments() {
      return Gate.Arguments.GADGET;
    }

    @Override
    public boolean isDiagonal(Operation op) {
      return op.string().isDiagonal();
    }

    @Override
    public Basis basis(Operation op, int position) {
      return op.string().basisAt(position);
    }

    @Override
    public List<Angle> phases(Operation op) {
      checkState(isDiagonal(op), "a gadget with X factors is not diagonal");
      if (op.arity() > Limits.DIAGONAL_WIRES) {
        throw new InputException(
            "a gadget on " + op.arity() + " wires is too wide for a table of phases");
      }
      List<Angle> eigenphases = super.phases(op);
      Z3Vector parity = Z3Vector.of(op.string().zPowers());
      int offset = op.string().omegaPower();
      return IntStream.range(0, Trits.states(op.arity()))
          .map(x -> parity.dot(Z3Vector.of(Trits.digits(x, op.arity()))))
          .mapToObj(value -> eigenphases.get((value + offset) % 3))
          .toList();
    }

    @Override
    public Optional<Fragment> diagonalized(Operation op) {
      WeylString string = op.string();
      return string.isDiagonal()
          ? Optional.empty()
          : Optional.of(
              Fragment.of(Operation.gadget(op.gate(), op.angle(), string.clocks()))
                  .conjugatedBy(string.toClocks()));
    }

    /** As P³ = 1, a function of P is a + bP + cP², with the Fourier transform of its values. */
    @Override
    public ComplexMatrix matrix(Operation op) {
      if (isDiagonal(op)) {
        return super.matrix(op);
      }
      ComplexMatrix string = op.string().matrix();
      List<Angle> eigenphases = super.phases(op);
      ComplexMatrix power = ComplexMatrix.identity(string.size());
      ComplexMatrix sum = power.times(0, 0);
      for (int k = 0; k < 3; k++, power = power.times(string)) {
        for (int j = 0; j < 3; j++) {
          double phase = eigenphases.get(j).value();
          ComplexMatrix term = power.times(Trits.omegaRe(j * k) / 3, -Trits.omegaIm(j * k) / 3);
          sum = sum.plus(term.times(Math.cos(phase), Math.sin(phase)));
        }
      }
      return sum;
    }
  }

  private static final class Given extends Phasing {
    @Override
    public Gate.Arguments arguments() {
      return Gate.Arguments.PHASES;
    }

    @Override
    public List<Angle> phases(Operation op) {
      return op.argument(Operation.Table.class).phases();
    }

    @Override
    public double period() {
      return TURN;
    }
  }
}
