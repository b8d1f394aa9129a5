package org.tercet.synthesis.state;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;
import org.tercet.ir.math.Vectors;
import org.tercet.synthesis.matrix.GramSchmidt;

/**
 * Gives one target wire phases that depend on the other wires, but only at the s points where a
 * sparse state lives, in about s steps.
 *
 * <p>CX gates add one parity a·x after another to the target, where a diagonal gives its level k
 * the phase Re(cₐ ω<sup>k + a·x</sup>). So the phases are a sum of characters, and s independent
 * ones meet any s values. Orthogonal matching pursuit picks each from those that are nearest. The
 * target is left shifted by the last parity.
 */
final class Interpolation {
  /** A character is taken if it has this share of the mean overlap with what is missing. */
  private static final double USEFUL = 0.3;

  /** Phases that are off by this much at each point are met. */
  private static final double MET = 1e-14;

  private final List<int[]> points;
  private final int target;
  private final Random random = new Random(0);

  /** The CX gates that add one wire or its negative to the target, shortest first. */
  private final List<List<Operation>> steps = new ArrayList<>();

  /** Each point's levels as the gates go on. The target's is the parity that it has gained. */
  private final int[][] levels;

  /** Takes the points as a level for each wire, and a path to the target from each other wire. */
  Interpolation(List<int[]> points, int target, List<int[]> paths) {
    this.points = points;
    this.target = target;
    levels = points.stream().map(int[]::clone).toArray(int[][]::new);
    Arrays.stream(levels).forEach(point -> point[target] = 0);
    for (int[] path : paths) {
      for (int power = 1; power < 3; power++) {
        List<Operation> step = new ArrayList<>();
        for (int i = 1; i < path.length; i++) {
          step.add(Operation.cx(path[i - 1], path[i], i == 1 ? power : 1));
        }
        steps.add(step);
      }
    }
    steps.sort(Comparator.comparingInt(List::size));
  }

  /** Returns gates that give each point its three phases, up to a common one. Call it once. */
  List<Operation> gates(double[][] phases) {
    double[] missing = new double[2 * points.size()];
    for (int at = 0; at < 3 * points.size(); at++) {
      missing[at / 3 * 2] += 2 * phases[at / 3][at % 3] * Trits.omegaRe(at % 3) / 3;
      missing[at / 3 * 2 + 1] -= 2 * phases[at / 3][at % 3] * Trits.omegaIm(at % 3) / 3;
    }
    List<List<Operation>> walk = new ArrayList<>();
    List<double[]> units = new ArrayList<>();
    List<double[]> triangle = new ArrayList<>();
    List<double[]> shares = new ArrayList<>();
    while (units.size() < points.size()
        && GramSchmidt.length(missing) > MET * Math.sqrt(points.size())) {
      walk.add(units.isEmpty() ? List.of() : walkOn(missing));
      double[] character = character(List.of());
      double[] column = new double[2 * units.size() + 2];
      for (int round = 0; round < 2 * units.size(); round++) {
        int i = round % units.size();
        double[] overlap = GramSchmidt.project(character, units.get(i));
        column[2 * i] += overlap[0];
        column[2 * i + 1] += overlap[1];
      }
      column[2 * units.size()] = GramSchmidt.length(character);
      triangle.add(column);
      units.add(Vectors.normalised(character));
      shares.add(GramSchmidt.project(missing, units.get(units.size() - 1)));
    }
    double[] weights = solve(triangle, Doubles.concat(shares.toArray(double[][]::new)));
    List<Operation> gates = new ArrayList<>();
    for (int i = 0; i < walk.size(); i++) {
      double re = weights[2 * i];
      double im = weights[2 * i + 1];
      gates.addAll(walk.get(i));
      gates.add(
          Operation.diagonal(
              IntStream.range(0, 3)
                  .mapToObj(k -> Angle.of(re * Trits.omegaRe(k) - im * Trits.omegaIm(k)))
                  .toList(),
              target));
    }
    return gates;
  }

  /** Takes the best of the shortest useful steps, after random ones if there is none. */
  private List<Operation> walkOn(double[] missing) {
    double[] direction = Vectors.normalised(missing);
    List<Operation> gates = new ArrayList<>();
    for (boolean found = false; !found; ) {
      List<Operation> best = steps.get(random.nextInt(steps.size()));
      double toBeat = USEFUL;
      for (List<Operation> step : steps) {
        if (found && step.size() > best.size()) {
          break;
        }
        double overlap = GramSchmidt.length(GramSchmidt.project(character(step), direction));
        if (overlap > toBeat) {
          best = step;
          toBeat = overlap;
          found = true;
        }
      }
      for (Operation cx : best) {
        Arrays.stream(levels).forEach(point -> SparseState.add(cx, point));
      }
      gates.addAll(best);
    }
    return gates;
  }

  /** Returns ω to the parity that the target would hold after a step, at each point. */
  private double[] character(List<Operation> step) {
    double[] values = new double[2 * levels.length];
    for (int point = 0; point < levels.length; point++) {
      int parity = levels[point][target];
      for (Operation cx : step) {
        parity += cx.power() * levels[point][cx.wire(0)];
      }
      values[2 * point] = Trits.omegaRe(parity % 3);
      values[2 * point + 1] = Trits.omegaIm(parity % 3);
    }
    return values;
  }

  /** Solves an upper triangular system with a real diagonal, given by its columns, in place. */
  private static double[] solve(List<double[]> triangle, double[] side) {
    for (int at = side.length - 2; at >= 0; at -= 2) {
      double[] column = triangle.get(at / 2);
      side[at] /= column[at];
      side[at + 1] /= column[at];
      for (int row = 0; row < at; row += 2) {
        side[row] -= column[row] * side[at] - column[row + 1] * side[at + 1];
        side[row + 1] -= column[row] * side[at + 1] + column[row + 1] * side[at];
      }
    }
    return side;
  }
}
