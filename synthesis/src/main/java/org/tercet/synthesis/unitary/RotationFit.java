package org.tercet.synthesis.unitary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.routing.linear.Bridges;
import org.tercet.synthesis.matrix.LeastSquares;

/**
 * A short chain of rotations on two levels and CZ from each control in turn, fitted so that its
 * angles of mixing, over all values of the controls, are a given set.
 *
 * <p>Phases and the order of the values are left free, so N angles are N equations. Each CZ brings
 * two parameters, and about N/2 of them do what takes N CX as a parity network.
 */
final class RotationFit implements LeastSquares.Point<RotationFit> {
  /** The random starts for each length, and the lengths tried from the least that can do. */
  private static final int STARTS = 48;

  private static final int LENGTHS = 3;

  /** Many short, bold descents find as much as a few patient ones, and sooner. */
  private static final int PATIENCE = 6;

  private static final double FIRST_DAMPING = 0.05;

  /** The step of a finite difference: the square root of the precision. */
  private static final double NUDGE = 1e-8;

  /** The controls' digits for each of their values. */
  private final int[][] values;

  private final double[] wanted;

  /** The angle of the first ry, then those of the rz and ry after each CZ; all halved. */
  private final double[] parameters;

  private final double[] mixings;
  private final double[] residual;

  private RotationFit(int[][] values, double[] wanted, double[] parameters) {
    this.values = values;
    this.wanted = wanted;
    this.parameters = parameters;
    mixings = mixings(parameters);
    int[] ranks = Permutations.inverse(ascending(mixings));
    residual =
        IntStream.range(0, ranks.length).mapToDouble(x -> wanted[ranks[x]] - mixings[x]).toArray();
  }

  /** Returns a chain with fewer CZ than {@code toBeat}, if one is found. Angles are in [0, π/2]. */
  static Optional<RotationFit> find(double[] angles, int controls, int toBeat) {
    int[][] values = new int[angles.length][];
    Arrays.setAll(values, value -> Trits.digits(value, controls));
    double[] wanted = Arrays.stream(angles).sorted().toArray();
    Random random = new Random(0);
    int least = (angles.length + 1) / 2;
    for (int length = least; length < Math.min(toBeat, least + LENGTHS); length++) {
      for (int start = 0; start < STARTS; start++) {
        double[] guess = random.doubles(2L * length + 1, -Math.PI, Math.PI).toArray();
        RotationFit fit =
            new LeastSquares()
                .descend(new RotationFit(values, wanted, guess), PATIENCE, FIRST_DAMPING);
        if (fit.isSolved()) {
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
        int control = wires[i / 2 % wires.length];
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
          if (values[value][i / 2 % values[value].length] == digit) {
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

  private static double mixing(double[] column) {
    return Math.atan2(
        Math.sqrt(column[2] * column[2] + column[3] * column[3]),
        Math.sqrt(column[0] * column[0] + column[1] * column[1]));
  }

  private double[] mixings(double[] at) {
    return Arrays.stream(columns(at)).mapToDouble(RotationFit::mixing).toArray();
  }

  /** Returns the controls' values, by the angle that the chain mixes at each. */
  int[] order() {
    return ascending(mixings);
  }

  static int[] ascending(double[] numbers) {
    return IntStream.range(0, numbers.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> numbers[i]))
        .mapToInt(i -> i)
        .toArray();
  }

  @Override
  public double cost() {
    return Arrays.stream(residual).map(x -> x * x).sum();
  }

  @Override
  public double[] residual() {
    return residual;
  }

  @Override
  public double[][] slopes() {
    double[][] slopes = new double[parameters.length][values.length];
    for (int i = 0; i < slopes.length; i++) {
      double[] nudged = parameters.clone();
      nudged[i] += NUDGE;
      double[] there = mixings(nudged);
      Arrays.setAll(slopes[i], x -> (there[x] - mixings[x]) / NUDGE);
    }
    return slopes;
  }

  @Override
  public RotationFit moved(double[] step) {
    double[] next = new double[step.length];
    Arrays.setAll(next, i -> Math.IEEEremainder(parameters[i] + step[i], 2 * Math.PI));
    return new RotationFit(values, wanted, next);
  }
}
