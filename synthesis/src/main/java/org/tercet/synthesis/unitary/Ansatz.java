package org.tercet.synthesis.unitary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.synthesis.matrix.LeastSquares;

/**
 * A circuit W = Lₖ·CZ ⋯ L₁·CZ of local layers, which is to equal the target's core U seen in a
 * local frame C: W = C′UC†, up to a phase, where C′ is C {@link TwoQutritTarget#beyond beyond} the
 * core.
 *
 * <p>The frame does the job of a first layer. Near 1 and SWAP, turning it by a large angle changes
 * the error by little, and as a parameter of its own it can take such steps exactly.
 */
final class Ansatz implements LeastSquares.Point<Ansatz> {
  static final ComplexMatrix CZ = Operation.of(Gate.CZ, 0, 1).matrix();

  private static final double[] ONE = ComplexMatrix.identity(9).toArray();
  private static final double[][][] PLAIN = {
    Generators.pulledBack(ONE, 0, Generators.ALL), Generators.pulledBack(ONE, 1, Generators.ALL)
  };

  private final TwoQutritTarget target;
  private final LocalPair frame;
  private final List<LocalPair> layers;
  private final List<ComplexMatrix> prefixes = new ArrayList<>();
  private final ComplexMatrix framed;
  private final double[] residual = new double[81];
  private final double traceRe;
  private final double traceIm;
  private final double cost;

  Ansatz(TwoQutritTarget target, LocalPair frame, List<LocalPair> layers) {
    this.target = target;
    this.frame = frame;
    this.layers = layers;
    ComplexMatrix product = ComplexMatrix.identity(9);
    for (LocalPair layer : layers) {
      product = layer.matrix().times(CZ.times(product));
      prefixes.add(product);
    }
    framed = target.beyond(frame).matrix().times(target.core()).times(frame.adjoint().matrix());
    ComplexMatrix error = product.adjoint().times(framed);
    double re = 0;
    double im = 0;
    for (int i = 0; i < 9; i++) {
      re += error.re(i, i);
      im += error.im(i, i);
    }
    traceRe = re;
    traceIm = im;
    double norm = Math.sqrt(re * re + im * im);
    cost = measure((norm == 0 ? error : error.times(re / norm, -im / norm)).toArray());
  }

  /** Writes the coordinates of (E − E†)/2i to the residual, and returns |E − 1|². */
  private double measure(double[] error) {
    double sum = 0;
    for (int i = 0; i < 9; i++) {
      for (int j = 0; j < 9; j++) {
        int at = 18 * i + 2 * j;
        int mirror = 18 * j + 2 * i;
        residual[9 * i + j] = (error[at + 1] + error[mirror + 1] - error[at] + error[mirror]) / 2;
        double re = error[at] - ONE[at];
        sum += re * re + error[at + 1] * error[at + 1];
      }
    }
    return sum;
  }

  /** Returns the squared Frobenius distance from the target, at the best global phase. */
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
    List<double[]> columns = new ArrayList<>();
    double[] seen = framed.toArray();
    double scale = frameScale();
    for (int wire = 0; wire < 2; wire++) {
      double[][] far =
          Generators.pulledBack(seen, target.swaps() ? 1 - wire : wire, Generators.ALL);
      for (int g = 0; g < far.length; g++) {
        for (int i = 0; i < 81; i++) {
          far[g][i] = scale * (PLAIN[wire][g][i] - far[g][i]);
        }
        columns.add(far[g]);
      }
    }
    for (int layer = 0; layer < layers.size(); layer++) {
      double[] prefix = prefixes.get(layer).toArray();
      for (int wire = 0; wire < 2; wire++) {
        Collections.addAll(columns, Generators.pulledBack(prefix, wire, directions(layer)));
      }
    }
    return columns.toArray(double[][]::new);
  }

  Ansatz aimedAt(TwoQutritTarget other) {
    return new Ansatz(other, frame, layers);
  }

  @Override
  public Ansatz moved(double[] step) {
    double[] ofFrame = new double[2 * Generators.ALL];
    Arrays.setAll(ofFrame, i -> step[i] * frameScale());
    List<LocalPair> turned = new ArrayList<>();
    for (int layer = 0, at = ofFrame.length; layer < layers.size(); layer++) {
      turned.add(turn(layers.get(layer), step, at, directions(layer)));
      at += 2 * directions(layer);
    }
    return new Ansatz(target, turn(frame, ofFrame, 0, Generators.ALL), turned);
  }

  /** Returns the circuit for the whole target, with each CZ as a CX between Fourier gates. */
  Fragment toFragment() {
    LocalPair fourier = new LocalPair(LocalPair.IDENTITY.high(), Operation.of(Gate.H, 0).matrix());
    List<Operation> operations = new ArrayList<>();
    LocalPair pending = frame;
    for (LocalPair layer : layers) {
      operations.addAll(fourier.adjoint().times(pending).operations());
      operations.add(Operation.cx(0, 1, 1));
      pending = layer.times(fourier);
    }
    operations.addAll(
        target.outer().times(target.beyond(frame).adjoint()).times(pending).operations());
    return new Fragment(List.copyOf(operations), Angle.of(StrictMath.atan2(traceIm, traceRe)));
  }

  /** A diagonal gate passes the next CZ, so only the last layer needs to turn that way. */
  private int directions(int layer) {
    return layer == layers.size() - 1 ? Generators.ALL : Generators.OFF_DIAGONAL;
  }

  private double frameScale() {
    return Math.max(0.7, 0.25 / Math.max(target.offset(), 1e-13));
  }

  private static LocalPair turn(LocalPair pair, double[] step, int from, int count) {
    return new LocalPair(
        Generators.turn(pair.high(), step, from, count),
        Generators.turn(pair.low(), step, from + count, count));
  }
}
