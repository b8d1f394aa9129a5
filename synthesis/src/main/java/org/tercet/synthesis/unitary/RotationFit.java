package org.tercet.synthesis.unitary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.tercet.ir.Angle;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;
import org.tercet.routing.linear.Bridges;

/**
 * A short chain of rotations on two levels and CZ from each control in turn, fitted so that its
 * angles of mixing, over all values of the controls, are a given set.
 *
 * <p>Phases and the order of the values are left free, so N angles are N equations. Each CZ brings
 * two parameters, and about N/2 of them do what takes N CX as a parity network.
 */
final class RotationFit {
  private static final int STARTS = 12;
  private static final int STEPS = 60;
  private static final double TOLERANCE = 1e-14;
  private static final double NUDGE = 1e-8;

  private final int controls;
  private final int[][] values;
  private final double[] wanted;

  /** The angle of the first ry, then those of the rz and ry after each CZ; all halved. */
  private double[] parameters = {};

  private RotationFit(double[] angles, int controls) {
    this.controls = controls;
    values = new int[angles.length][];
    Arrays.setAll(values, value -> Trits.digits(value, controls));
    wanted = Arrays.stream(angles).sorted().toArray();
  }

  /** Returns a chain with fewer CZ than {@code toBeat}, if one is found. Angles are in [0, π/2]. */
  static Optional<RotationFit> find(double[] angles, int controls, int toBeat) {
    RotationFit fit = new RotationFit(angles, controls);
    Random random = new Random(0);
    int least = (angles.length + 1) / 2;
    for (int length = least; length < Math.min(toBeat, least + 3); length++) {
      for (int start = 0; start < STARTS; start++) {
        fit.parameters = random.doubles(2L * length + 1, -Math.PI, Math.PI).toArray();
        if (fit.descend()) {
          return Optional.of(fit);
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the chain on the levels {@code low} and next. It leaves the third level alone. */
  List<Operation> gates(int low, int target, int[] wires) {
    List<Operation> gates = new ArrayList<>();
    for (int i = 0; i < parameters.length; i++) {
      Gate gate = low == 0 ? Gate.RY01 : Gate.RY12;
      if (i % 2 == 1) {
        int control = wires[i / 2 % controls];
        gates.addAll(Bridges.czByCx(Operation.of(Gate.CZ, control, target)));
        if (low == 0) {
          gates.add(Operation.of(Gate.Z, control));
        }
        gate = low == 0 ? Gate.RZ01 : Gate.RZ12;
      }
      gates.add(Operation.rotation(gate, Angle.of(2 * parameters[i]), target));
    }
    return gates;
  }

  /** Returns, for each value, the first column (a, b) of the chain as re a, im a, re b, im b. */
  double[][] columns() {
    return columns(parameters);
  }

  private double[][] columns(double[] at) {
    double[][] columns = new double[values.length][];
    Arrays.setAll(columns, value -> new double[] {1, 0, 0, 0});
    for (int i = 0; i < at.length; i++) {
      for (int digit = 0; digit < 3; digit++) {
        double angle = at[i] - (i % 2) * digit * 2 * Math.PI / 3;
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        for (int value = 0; value < values.length; value++) {
          if (values[value][i / 2 % controls] == digit) {
            double[] column = columns[value];
            turn(column, i % 2, 2 - 2 * (i % 2), cos, sin);
            turn(column, 1 + i % 2, 3, cos, sin);
          }
        }
      }
    }
    return columns;
  }

  private static void turn(double[] vector, int from, int to, double cos, double sin) {
    double old = vector[from];
    vector[from] = cos * old - sin * vector[to];
    vector[to] = sin * old + cos * vector[to];
  }

  static double mixing(double[] column) {
    return Math.atan2(
        Math.sqrt(column[2] * column[2] + column[3] * column[3]),
        Math.sqrt(column[0] * column[0] + column[1] * column[1]));
  }

  private double[] residuals(double[] at) {
    double[] angles = Arrays.stream(columns(at)).mapToDouble(RotationFit::mixing).toArray();
    int[] order = ascending(angles);
    for (int rank = 0; rank < order.length; rank++) {
      angles[order[rank]] -= wanted[rank];
    }
    return angles;
  }

  static int[] ascending(double[] numbers) {
    return IntStream.range(0, numbers.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> numbers[i]))
        .mapToInt(i -> i)
        .toArray();
  }

  /** Levenberg-Marquardt, in the form for more unknowns than equations. */
  private boolean descend() {
    double[] residuals = residuals(parameters);
    double damping = 1;
    for (int step = 0; step < STEPS && norm(residuals) > TOLERANCE; step++) {
      double[] trial = step(residuals, damping * norm(residuals));
      double[] reached = residuals(trial);
      if (norm(reached) < norm(residuals)) {
        parameters = trial;
        residuals = reached;
        damping /= 3;
      } else {
        damping *= 6;
      }
    }
    return norm(residuals) <= TOLERANCE;
  }

  private double[] step(double[] residuals, double damping) {
    double[][] slopes = new double[parameters.length][];
    double[][] here = columns();
    for (int i = 0; i < slopes.length; i++) {
      double[] nudged = parameters.clone();
      nudged[i] += NUDGE;
      double[][] there = columns(nudged);
      slopes[i] =
          IntStream.range(0, here.length)
              .mapToDouble(x -> (mixing(there[x]) - mixing(here[x])) / NUDGE)
              .toArray();
    }
    R064Store normal = R064Store.FACTORY.make(here.length, here.length);
    for (int x = 0; x < here.length; x++) {
      for (int y = 0; y < here.length; y++) {
        double sum = x == y ? damping + TOLERANCE : 0;
        for (double[] slope : slopes) {
          sum += slope[x] * slope[y];
        }
        normal.set(x, y, sum);
      }
    }
    Cholesky<Double> cholesky = Cholesky.R064.make(normal);
    double[] next = parameters.clone();
    if (cholesky.decompose(normal)) {
      MatrixStore<Double> weights = cholesky.getSolution(R064Store.FACTORY.column(residuals));
      for (int i = 0; i < next.length; i++) {
        for (int x = 0; x < here.length; x++) {
          next[i] -= slopes[i][x] * weights.doubleValue(x);
        }
        next[i] = Math.IEEEremainder(next[i], 2 * Math.PI);
      }
    }
    return next;
  }

  private static double norm(double[] vector) {
    return Math.sqrt(Arrays.stream(vector).map(x -> x * x).sum());
  }
}
