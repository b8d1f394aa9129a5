package org.tercet.synthesis.fit;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;
import org.tercet.synthesis.matrix.LeastSquares;
import org.tercet.synthesis.matrix.Svd;

/**
 * A {@link Template} with its gates filled in, as a guess W at a goal T. The entanglers are taken
 * in the bases that make them diagonal. Its error is seen from the inputs: E = W†T, less the free
 * unitary, should be the first columns of the identity.
 */
final class Ansatz implements LeastSquares.Point<Ansatz> {
  private final Goal goal;
  private final Template template;
  private final ComplexMatrix[] locals;
  private final double[] angles;
  private final Supplier<Columns> frame;
  private final ComplexMatrix free;
  private final double[] residual;
  private final double cost;

  private Ansatz(Goal goal, Template template, ComplexMatrix[] locals, double[] angles) {
    this.goal = goal;
    this.template = template;
    this.locals = locals;
    this.angles = angles;
    double[] error = undone();
    frame = goal.frame(error);
    free = goal.nearestFree(error);
    residual = new double[goal.equations()];
    cost = measure(goal.without(free, error));
  }

  /** Takes a template of CX on two wires, and the gates around each CZ by layer and wire. */
  static Ansatz of(Goal goal, Template template, List<ComplexMatrix> layers) {
    ComplexMatrix[] locals = new ComplexMatrix[template.slots()];
    Arrays.setAll(locals, slot -> layers.get(slot - slot % 2 + template.wire(slot)));
    double[] angles = new double[template.pairs.size()];
    Arrays.fill(angles, 1);
    return new Ansatz(goal, template, locals, angles);
  }

  static Ansatz random(Goal goal, Template template, Random random) {
    ComplexMatrix[] locals = new ComplexMatrix[template.slots()];
    Arrays.setAll(locals, slot -> Generators.random(random));
    double[] angles = new double[template.pairs.size()];
    Arrays.setAll(angles, i -> template.entangler.hasAngle() ? random.nextDouble(1, Math.PI) : 1);
    return new Ansatz(goal, template, locals, angles);
  }

  /** Returns W†T, with the rows of the inputs first. */
  private double[] undone() {
    Columns undone = goal.columns();
    for (int slot = locals.length - 1; slot >= 0; slot--) {
      undone.apply(locals[slot].adjoint().toArray(), template.wire(slot));
      int gate = template.gateBefore(slot);
      if (gate >= 0) {
        undone.apply(template.entangler.diagonal(-angles[gate]), template.pairs.get(gate));
      }
    }
    return undone.rows(goal.order());
  }

  /** Writes (E − 1)/i to the residual, in the coordinates of {@link Slopes}. Returns |E − 1|². */
  private double measure(double[] error) {
    int inputs = goal.inputs();
    int rows = error.length / (2 * inputs);
    double sum = 0;
    for (int column = 0, below = inputs * inputs; column < inputs; column++) {
      for (int row = 0; row < rows; row++) {
        double re = error[2 * (row * inputs + column)] - (row == column ? 1 : 0);
        double im = error[2 * (row * inputs + column) + 1];
        sum += re * re + im * im;
        if (row < inputs) {
          residual[row * inputs + column] += (im - re) / 2;
          residual[column * inputs + row] += (im + re) / 2;
        } else if (row >= goal.room()) {
          residual[below++] = im;
          residual[below++] = -re;
        }
      }
    }
    return sum;
  }

  /** Returns the squared Frobenius distance from the goal. */
  @Override
  public double cost() {
    return cost;
  }

  @Override
  public double[] residual() {
    return residual;
  }

  @Override
  public double[][] slopes() {
    Slopes slopes = new Slopes(goal);
    Entangler entangler = template.entangler;
    Columns prefix = frame.get();
    for (int slot = 0; slot < locals.length; slot++) {
      int gate = template.gateBefore(slot);
      if (gate >= 0) {
        int[] pair = template.pairs.get(gate);
        prefix.apply(entangler.diagonal(angles[gate]), pair);
        if (entangler.hasAngle()) {
          int first = prefix.stride(pair[0]);
          int second = prefix.stride(pair[1]);
          slopes.addDiagonal(prefix, row -> entangler.phase(row / first % 3, row / second % 3));
        }
      }
      prefix.apply(locals[slot].toArray(), template.wire(slot));
      slopes.addTurns(prefix, template.wire(slot), template.directions(slot));
    }
    return slopes.toArray();
  }

  @Override
  public Ansatz moved(double[] step) {
    ComplexMatrix[] turned = new ComplexMatrix[locals.length];
    double[] tuned = angles.clone();
    for (int slot = 0, at = 0; slot < locals.length; slot++) {
      if (template.entangler.hasAngle() && template.gateBefore(slot) >= 0) {
        tuned[template.gateBefore(slot)] += step[at++];
      }
      turned[slot] = Generators.turn(locals[slot], step, at, template.directions(slot));
      at += template.directions(slot);
    }
    return new Ansatz(goal, template, turned, tuned);
  }

  Ansatz aimedAt(Goal other) {
    return new Ansatz(other, template, locals, angles);
  }

  /** Returns this circuit and one more gate on each wire, as a guess at another goal. */
  Ansatz followedBy(List<ComplexMatrix> gates, Goal other) {
    ComplexMatrix[] joined = locals.clone();
    for (int wire = 0; wire < template.wires; wire++) {
      joined[template.lastSlot(wire)] = gates.get(wire).times(locals[template.lastSlot(wire)]);
    }
    return new Ansatz(other, template, joined, angles);
  }

  List<ComplexMatrix> locals() {
    return List.of(locals);
  }

  /**
   * Returns the circuit if it is within a tolerance. For a unitary that need not be exact this is
   * in operator norm, and otherwise in Frobenius norm, which is never less.
   */
  Optional<Fit> within(double tolerance) {
    double error = Math.sqrt(cost);
    int size = goal.inputs();
    boolean worthMeasuring =
        tolerance > Fitter.EXACT && error > tolerance && cost <= size * tolerance * tolerance;
    if (worthMeasuring && size == Trits.states(template.wires)) {
      ComplexMatrix seen = ComplexMatrix.of(goal.without(free, undone()));
      error = Doubles.max(Svd.of(seen.plus(ComplexMatrix.identity(size).times(-1, 0))).values());
    }
    return error <= tolerance ? Optional.of(toFit(error)) : Optional.empty();
  }

  /** Returns the product of the gates, times the best global phase. */
  ComplexMatrix matrix() {
    return toFit(Math.sqrt(cost)).gates().matrix();
  }

  /** Returns the circuit, with the entanglers' changes of basis joined to the one-wire gates. */
  private Fit toFit(double error) {
    Entangler entangler = template.entangler;
    List<Operation> gates = new ArrayList<>();
    ComplexMatrix[] pending = Arrays.copyOf(locals, template.wires);
    for (int gate = 0, slot = pending.length; gate < angles.length; gate++) {
      int[] pair = template.pairs.get(gate);
      for (int side = 0; side < 2; side++) {
        ComplexMatrix basis = entangler.basis(side);
        gates.add(Operation.unitary(basis.times(pending[pair[side]]), pair[side]));
        pending[pair[side]] = locals[slot++].times(basis.adjoint());
      }
      gates.add(entangler.on(pair, angles[gate]));
    }
    for (int wire = 0; wire < pending.length; wire++) {
      gates.add(Operation.unitary(pending[wire], wire));
    }
    double phase = StrictMath.atan2(free.im(0, 0), free.re(0, 0));
    return new Fit(
        new Fragment(List.copyOf(gates), Angle.of(phase)),
        free.times(StrictMath.cos(phase), -StrictMath.sin(phase)),
        error);
  }
}
