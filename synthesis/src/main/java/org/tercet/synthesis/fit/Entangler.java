package org.tercet.synthesis.fit;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.function.DoubleFunction;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.synthesis.matrix.Blocks;

/**
 * The gate on two wires that a fit is made of. It must be diagonal in some basis of each wire, and
 * may have an angle, which the fit then chooses.
 */
public final class Entangler {
  /** A CZ between Fourier gates. */
  public static final Entangler CX =
      new Entangler(
          unused -> Operation.cx(0, 1, 1),
          false,
          List.of(ComplexMatrix.identity(3), Operation.of(Gate.HDG, 0).matrix()));

  private final DoubleFunction<Operation> gate;
  private final boolean hasAngle;
  private final List<ComplexMatrix> bases;
  private final double[] phases;
  private final double[] plain;
  private final double[] inverse;

  private Entangler(DoubleFunction<Operation> gate, boolean hasAngle, List<ComplexMatrix> bases) {
    this.gate = gate;
    this.hasAngle = hasAngle;
    this.bases = bases;
    ComplexMatrix basis = bases.get(0).kron(bases.get(1));
    ComplexMatrix diagonal = basis.adjoint().times(gate.apply(1).matrix()).times(basis);
    checkArgument(Blocks.isDiagonal(diagonal), "the entangler is not diagonal in that basis");
    phases = Blocks.phases(diagonal);
    plain = entries(1);
    inverse = entries(-1);
  }

  /**
   * Returns the family exp(iθH).
   *
   * @param gate gives it on wires 0 and 1 for an angle θ; H has no eigenvalue beyond ±π
   * @param basis has the columns whose products are the eigenvectors of H
   */
  public static Entangler withAngle(DoubleFunction<Operation> gate, ComplexMatrix basis) {
    return new Entangler(gate, true, List.of(basis, basis));
  }

  /** Returns how many real parameters each gate brings to a circuit, with those that follow it. */
  int parameters() {
    return 2 * Generators.OFF_DIAGONAL + (hasAngle ? 1 : 0);
  }

  /** Without an angle of its own, the gate has the angle 1. */
  boolean hasAngle() {
    return hasAngle;
  }

  /** Returns the phase that the angle 1 gives to two levels of the bases. */
  double phase(int first, int second) {
    return phases[3 * first + second];
  }

  /** Returns the gate's nine entries in the bases, with real and imaginary parts in turn. */
  double[] diagonal(double angle) {
    return angle == 1 ? plain : angle == -1 ? inverse : entries(angle);
  }

  private double[] entries(double angle) {
    double[] entries = new double[18];
    for (int i = 0; i < 9; i++) {
      entries[2 * i] = StrictMath.cos(angle * phases[i]);
      entries[2 * i + 1] = StrictMath.sin(angle * phases[i]);
    }
    return entries;
  }

  /** Returns the basis of the gate's first or second wire. */
  ComplexMatrix basis(int side) {
    return bases.get(side);
  }

  Operation on(int[] pair, double angle) {
    return gate.apply(angle).mapWires(side -> pair[side]);
  }
}
