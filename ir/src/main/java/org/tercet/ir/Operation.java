package org.tercet.ir;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.limits.Shapes;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.z3.Z3Matrix;

/**
 * A gate with its arguments, on given wires. Operations are immutable and valid by construction:
 * each factory throws {@link InputException} with what it got and what it needs.
 */
public final class Operation {
  private record Gadget(Angle angle, WeylString string) {}

  record Table(List<Angle> phases) {}

  private final Gate gate;
  private final int[] wires;
  private final @Nullable Object argument; // of the type that gate.arguments() names

  private Operation(Gate gate, int[] wires, @Nullable Object argument) {
    Verifier.checkWires(gate, wires);
    this.gate = gate;
    this.wires = wires;
    this.argument = argument;
  }

  /** Returns a gate that takes no arguments, such as {@code h} or {@code cx}. */
  public static Operation of(Gate gate, int... wires) {
    Verifier.checkArguments(gate, Gate.Arguments.NONE);
    return new Operation(gate, wires.clone(), null);
  }

  /** Returns a one-wire rotation, such as {@code r0} or {@code ry01}. */
  public static Operation rotation(Gate gate, Angle angle, int wire) {
    return rotation(gate, angle, new int[] {wire});
  }

  /** Returns a gate that takes one angle, such as {@code ms}. */
  public static Operation rotation(Gate gate, Angle angle, int... wires) {
    Verifier.checkArguments(gate, Gate.Arguments.ANGLE);
    return new Operation(gate, wires.clone(), angle);
  }

  /** Returns the gate that adds {@code power} times the control to the target, modulo 3. */
  public static Operation cx(int control, int target, int power) {
    checkArgument(power % 3 != 0, "the power of a CX must not be a multiple of 3");
    return new Operation(
        Math.floorMod(power, 3) == 1 ? Gate.CX : Gate.CX2, new int[] {control, target}, null);
  }

  /** Returns the Weyl gadget {@link Gate#G0} or {@link Gate#G1}, on the wires of its string. */
  public static Operation gadget(Gate gate, Angle angle, WeylString string) {
    Verifier.checkArguments(gate, Gate.Arguments.GADGET);
    return new Operation(gate, string.wires(), new Gadget(angle, string));
  }

  /** Returns a diagonal of 3<sup>k</sup> phases. The first wire is the most significant digit. */
  public static Operation diagonal(List<Angle> phases, int... wires) {
    Shapes.checkArgumentCount(Gate.DIAG, wires.length, phases.size());
    return new Operation(Gate.DIAG, wires.clone(), new Table(List.copyOf(phases)));
  }

  /** Returns the gate that takes |x⟩ to |Mx⟩, for an invertible M. */
  public static Operation linear(Z3Matrix map, int... wires) {
    Verifier.checkMap(map, wires.length);
    return new Operation(Gate.LINEAR, wires.clone(), map.copy());
  }

  /** Returns any unitary. The first wire is the most significant digit. */
  public static Operation unitary(ComplexMatrix matrix, int... wires) {
    Verifier.checkUnitary(matrix, wires.length);
    return new Operation(Gate.U, wires.clone(), matrix);
  }

  /**
   * Returns the gate that takes |j⟩ to |images[j]⟩. The first wire is the most significant digit.
   */
  public static Operation permutation(int[] images, int... wires) {
    Verifier.checkImages(images, wires.length);
    return new Operation(
        Gate.PERMUTE, wires.clone(), new Tabulated.Images(ImmutableIntArray.copyOf(images)));
  }

  /**
   * Returns the operation that takes wires from |0⟩ to a state. It must be their first.
   *
   * @param amplitudes real and imaginary parts in turn, with the norm 1
   */
  public static Operation state(double[] amplitudes, int... wires) {
    Verifier.checkState(amplitudes, wires.length);
    // Adding 0 turns -0.0 into 0.0, so that equal states compare as equal.
    return new Operation(
        Gate.STATE,
        wires.clone(),
        new Tabulated.Amplitudes(
            ImmutableDoubleArray.copyOf(Arrays.stream(amplitudes).map(part -> part + 0.0))));
  }

  /**
   * Returns the same as {@link #unitary}, but also takes a matrix that was given to few digits: one
   * that is unitary to 1e-5. The operation then has {@link #digits}.
   */
  public static Operation roundedUnitary(ComplexMatrix matrix, int... wires) {
    Shapes.checkArgumentCount(Gate.U, wires.length, 2L * matrix.size() * matrix.size());
    double error = matrix.unitarityError();
    Optional<Digits> digits = Digits.of(matrix, error);
    if (digits.isEmpty()) {
      Verifier.checkUnitarity(error);
    }
    return new Operation(Gate.U, wires.clone(), digits.isPresent() ? digits.get() : matrix);
  }

  /** Does the same for a {@link #state}, whose norm may be off by 1e-5. */
  public static Operation roundedState(double[] amplitudes, int... wires) {
    Shapes.checkArgumentCount(Gate.STATE, wires.length, amplitudes.length);
    return Digits.of(amplitudes)
        .map(digits -> new Operation(Gate.STATE, wires.clone(), digits))
        .orElseGet(() -> state(amplitudes, wires));
  }

  /**
   * Returns the phase e<sup>i angle</sup> on the basis states where each control holds. It is a
   * {@code diag} on the first control's wire, under the other controls.
   */
  public static Operation phase(Angle angle, List<Control> controls) {
    checkArgument(!controls.isEmpty(), "without a control, a phase belongs to the circuit");
    Control first = controls.get(0);
    List<Angle> phases =
        IntStream.range(0, 3).mapToObj(level -> first.allows(level) ? angle : Angle.ZERO).toList();
    return diagonal(phases, first.wire()).controlledBy(controls.subList(1, controls.size()));
  }

  /** Returns the same as {@link #controlledBy(List)}. */
  public Operation controlledBy(Control... more) {
    return controlledBy(List.of(more));
  }

  /**
   * Returns the {@link Gate#CTRL} that does this only where each further control holds. Its wires
   * are these, and then the controls'.
   */
  public Operation controlledBy(List<Control> more) {
    if (more.isEmpty()) {
      return this;
    }
    List<Control> all = Stream.concat(controls().stream(), more.stream()).toList();
    Verifier.checkControls(body(), all);
    return new Operation(
        Gate.CTRL,
        Ints.concat(wires, more.stream().mapToInt(Control::wire).toArray()),
        new Controlling.Parts(body(), all));
  }

  /** Returns the gate under the {@link #controls}: this one, if there are none. */
  public Operation body() {
    return argument instanceof Controlling.Parts parts ? parts.body() : this;
  }

  /** Returns the controls, which only a {@link Gate#CTRL} has. A CX has none. */
  public List<Control> controls() {
    return argument instanceof Controlling.Parts parts ? parts.controls() : List.of();
  }

  /** Returns the row of the gate table. */
  public Gate gate() {
    return gate;
  }

  /** Returns the number of wires. */
  public int arity() {
    return wires.length;
  }

  /** Returns one of the wires. For a CX, 0 is the control and 1 the target. */
  public int wire(int position) {
    return wires[position];
  }

  /** Returns the wires, in order. */
  public int[] wires() {
    return wires.clone();
  }

  /** Returns a wire's position among the {@link #wires}, or -1. */
  public int positionOf(int wire) {
    return Ints.indexOf(wires, wire);
  }

  /** Returns whether this is {@code cx} or {@code cx2}. */
  public boolean isCx() {
    return gate == Gate.CX || gate == Gate.CX2;
  }

  /** Returns whether this is {@code cz} or {@code cz2}. */
  public boolean isCz() {
    return gate == Gate.CZ || gate == Gate.CZ2;
  }

  /** Returns whether some hardware runs this as one gate on two wires: CX, CZ, MS or LS. */
  public boolean isNative() {
    return isCx() || isCz() || gate == Gate.MS || gate == Gate.LS;
  }

  /** Returns whether this is a gate on one wire that is not diagonal, by its kind or its matrix. */
  public boolean isPulse() {
    if (wires.length > 1 || isFence() || isDiagonal()) {
      return false;
    } else if (gate != Gate.U) {
      return true;
    }
    ComplexMatrix matrix = matrix();
    return IntStream.range(0, 9).anyMatch(i -> i % 4 != 0 && matrix.abs(i / 3, i % 3) != 0);
  }

  /** Returns whether nothing may move across this operation on its wires, as for a barrier. */
  public boolean isFence() {
    return gate.meaning().isFence();
  }

  /** Returns whether this is a gate on several wires. A barrier is not. */
  public boolean isEntangling() {
    return wires.length > 1 && !isFence();
  }

  /** Returns whether the gate is diagonal by its kind. A {@code u} never counts as such. */
  public boolean isDiagonal() {
    return gate.meaning().isDiagonal(this);
  }

  /** Returns whether the gate {@link #isAffine} with no {@link #shift}. */
  public boolean isLinear() {
    return gate.meaning().isLinear();
  }

  /**
   * Returns whether the gate takes |x⟩ to |Mx + b⟩: it is linear, or permutes one wire's levels.
   */
  public boolean isAffine() {
    return gate.meaning().isAffine();
  }

  /** Returns whether the gate takes Weyl strings to Weyl strings, whatever its arguments. */
  public boolean isClifford() {
    return gate.meaning().isClifford();
  }

  /** Returns the basis that the operation keeps on any wire of the circuit. */
  public Basis basis(int wire) {
    int position = positionOf(wire);
    return position < 0 ? Basis.ANY : basisAt(position);
  }

  Basis basisAt(int position) {
    return gate.meaning().basis(this, position);
  }

  /**
   * Returns whether the two operations keep the same basis on each wire that they share, and so
   * commute. Some others commute too.
   */
  public boolean commutesWith(Operation other) {
    for (int i = 0; i < wires.length; i++) {
      if (!basisAt(i).commutesWith(other.basis(wires[i]))) {
        return false;
      }
    }
    return true;
  }

  /** Returns 1 for {@code cx} and {@code cz}, and 2 for {@code cx2} and {@code cz2}. */
  public int power() {
    return switch (gate) {
      case CX, CZ -> 1;
      case CX2, CZ2 -> 2;
      default -> throw lacks("power");
    };
  }

  /** Returns the angle of a rotation or a gadget. */
  public Angle angle() {
    if (argument instanceof Angle angle) {
      return angle;
    } else if (argument instanceof Gadget gadget) {
      return gadget.angle;
    }
    throw lacks("angle");
  }

  /** Returns the Weyl string of a gadget. */
  public WeylString string() {
    if (argument instanceof Gadget gadget) {
      return gadget.string;
    }
    throw lacks("Weyl string");
  }

  /** Returns the phase that an operation which {@link #isDiagonal} gives to each basis state. */
  public List<Angle> phases() {
    return gate.meaning().phases(this);
  }

  /** Returns a copy of the M of an operation that {@link #isAffine}. */
  public Z3Matrix map() {
    return gate.meaning().map(this);
  }

  /** Returns the b of an operation that {@link #isAffine}. */
  public int[] shift() {
    return gate.meaning().shift(this);
  }

  /** Returns where a {@code permute} takes each basis state. */
  public int[] images() {
    if (argument instanceof Tabulated.Images table) {
      return table.images().toArray();
    }
    throw lacks("table of images");
  }

  /** Returns the real and imaginary parts of a {@code state}, in turn. */
  public double[] amplitudes() {
    if (argument instanceof Tabulated.Amplitudes state) {
      return state.parts().toArray();
    } else if (gate == Gate.STATE) {
      return argument(Digits.class).nearest();
    }
    throw lacks("amplitudes");
  }

  /** Returns what is known of a matrix or a state that was given to few digits, controls or not. */
  public Optional<Digits> digits() {
    return body().argument instanceof Digits digits ? Optional.of(digits) : Optional.empty();
  }

  /** Returns the same operation, which has forgotten its {@link #digits}. */
  public Operation withoutDigits() {
    if (digits().isEmpty()) {
      return this;
    } else if (gate == Gate.CTRL) {
      return body().withoutDigits().controlledBy(controls());
    }
    return gate == Gate.STATE ? state(amplitudes(), wires) : new Operation(gate, wires, matrix());
  }

  /**
   * Returns the dense matrix of any operation on at most six wires, with no unbound parameter. For
   * a {@code state}, only the first column counts.
   */
  public ComplexMatrix matrix() {
    Verifier.checkDense(gate.mnemonic(), wires.length);
    return gate.meaning().matrix(this);
  }

  /** Returns every angle among the arguments: none, one, or a diagonal's table. */
  public List<Angle> angles() {
    return switch (gate.arguments()) {
      case ANGLE, GADGET -> List.of(angle());
      case PHASES -> phases();
      case CONTROLS -> body().angles();
      case NONE, MAP, MATRIX, IMAGES, AMPLITUDES -> List.of();
    };
  }

  /** Returns whether some angle has a parameter. */
  public boolean isSymbolic() {
    for (Angle angle : angles()) {
      if (!angle.isConstant()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the operation that undoes this one. A {@code state} has none, and is refused. */
  public Operation inverse() {
    return switch (gate.arguments()) {
      case ANGLE, GADGET, PHASES -> mapAngles(Angle::negate);
      case MAP -> new Operation(gate, wires, map().inverse());
      case MATRIX ->
          argument instanceof Digits digits
              ? roundedUnitary(ComplexMatrix.of(digits.given()).adjoint(), wires)
              : new Operation(gate, wires, matrix().adjoint());
      case IMAGES -> permutation(Permutations.inverse(images()), wires);
      case AMPLITUDES ->
          throw new InputException("a state has no inverse: it needs its wires in |0>");
      case CONTROLS -> body().inverse().controlledBy(controls());
      case NONE -> isFence() ? this : FixedGates.inverse(this);
    };
  }

  /**
   * Returns what this operation and then another make together, if that is one operation or none:
   * two rotations of one kind on the same wires, or a gate without arguments and itself or its
   * inverse.
   */
  public Optional<Fragment> mergedWith(Operation later) {
    return switch (gate.arguments()) {
      case ANGLE ->
          gate == later.gate && Arrays.equals(wires, later.wires)
              ? Optional.of(Fragment.of(later.mapAngles(angle()::plus)))
              : Optional.empty();
      case NONE -> FixedGates.product(this, later);
      case CONTROLS ->
          Set.copyOf(controls()).equals(Set.copyOf(later.controls()))
              ? body().mergedWith(later.body()).map(both -> both.controlledBy(controls()))
              : Optional.empty();
      case GADGET, PHASES, MAP, MATRIX, IMAGES, AMPLITUDES -> Optional.empty();
    };
  }

  /**
   * Returns how a named gate on several wires is made from simpler operations. There is nothing for
   * CX and one-wire gates, nor for a {@code diag}, gadget, {@code linear} or {@code u}, which need
   * a synthesis.
   */
  public Optional<Fragment> decomposition() {
    if (gate.arity() < 2 || isCx()) {
      return Optional.empty();
    }
    return gate.meaning()
        .decomposition(this)
        .or(
            () ->
                Optional.of(
                    gate.recipe().isEmpty()
                        ? Fragment.of(spelledOut())
                        : FixedGates.recipe(gate).mapWires(this::wire)));
  }

  /**
   * Returns a rotation or a gadget that is not diagonal as one that is, between constant one-wire
   * gates. The angle may have parameters. There is nothing for any other operation.
   */
  public Optional<Fragment> diagonalized() {
    return gate.meaning().diagonalized(this);
  }

  /** Returns the same gate as a {@code diag}, a {@code linear} or a {@code u}. */
  Operation spelledOut() {
    return isDiagonal()
        ? diagonal(phases(), wires)
        : isLinear() ? linear(map(), wires) : unitary(matrix(), wires);
  }

  /** Returns another gate without arguments on the same wires. */
  Operation withGate(Gate other) {
    return other == gate ? this : new Operation(other, wires, null);
  }

  <T> T argument(Class<T> type) {
    return type.cast(requireNonNull(argument));
  }

  /** Returns the same gate on other wires. */
  public Operation mapWires(IntUnaryOperator mapping) {
    int[] mapped = new int[wires.length];
    for (int i = 0; i < mapped.length; i++) {
      mapped[i] = mapping.applyAsInt(wires[i]);
    }
    if (Arrays.equals(mapped, wires)) {
      return this;
    } else if (gate == Gate.CTRL) {
      return body()
          .mapWires(mapping)
          .controlledBy(
              controls().stream().map(c -> c.onWire(mapping.applyAsInt(c.wire()))).toList());
    }
    return new Operation(
        gate,
        mapped,
        argument instanceof Gadget g ? new Gadget(g.angle, g.string.mapWires(mapping)) : argument);
  }

  /** Returns the same gate with a function applied to each of its {@link #angles}. */
  public Operation mapAngles(UnaryOperator<Angle> function) {
    return switch (gate.arguments()) {
      case ANGLE -> new Operation(gate, wires, function.apply(angle()));
      case GADGET -> new Operation(gate, wires, new Gadget(function.apply(angle()), string()));
      case PHASES ->
          new Operation(gate, wires, new Table(phases().stream().map(function).toList()));
      case CONTROLS -> body().mapAngles(function).controlledBy(controls());
      case NONE, MAP, MATRIX, IMAGES, AMPLITUDES -> this;
    };
  }

  private IllegalStateException lacks(String what) {
    return new IllegalStateException(gate + " has no " + what);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Operation that
        && gate == that.gate
        && Arrays.equals(wires, that.wires)
        && Objects.equals(argument, that.argument);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * gate.mnemonic().hashCode() + Arrays.hashCode(wires))
        + Objects.hashCode(argument);
  }

  /** Returns the operation as a {@code .qt} statement. */
  @Override
  public String toString() {
    return Printer.statement(this);
  }
}
