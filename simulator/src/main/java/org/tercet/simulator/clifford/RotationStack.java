package org.tercet.simulator.clifford;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tercet.simulator.proof.Phase;

/**
 * A circuit of Clifford gates and Weyl rotations, kept as rotations and then one Clifford.
 *
 * <p>Each new rotation is pulled back through the Clifford, and merges with an earlier one about
 * the same operator if it commutes with all between (Zhang and Chen, "Optimizing T gates in
 * Clifford+T circuit as π/4 rotations around Paulis", 2019). Its Clifford part joins the tableau.
 * It loses its Z on each zero wire that neither it nor an earlier rotation shifts.
 */
final class RotationStack {
  private static final double THIRD = 2 * Math.PI / 3;

  /** A rotation this near a Clifford is taken as one, and the gap is added to the error. */
  private static final double SNAP = 1e-11;

  private static final Phase[] NO_PHASES = {Phase.ZERO, Phase.ZERO, Phase.ZERO};

  /** A gate that gives the eigenspace ω<sup>j</sup> of an operator the j-th phase. */
  record Rotation(Weyl operator, Phase[] phases) {
    double size() {
      return Arrays.stream(phases).mapToDouble(Phase::size).max().orElseThrow();
    }

    double reach() {
      return Arrays.stream(phases).mapToDouble(Phase::reach).max().orElseThrow();
    }
  }

  final Tableau clifford;

  /** By age. */
  private final NavigableMap<Long, Rotation> rotations = new TreeMap<>();

  private final Map<Weyl, Deque<Long>> ages = new HashMap<>();
  private long nextAge;
  private Phase phase = Phase.ZERO;
  private double error;
  private long comparisons;

  private final BitSet zeros;

  /** For each wire, how many rotations shift it. Only counted if there are zero wires. */
  private final int[] shifts;

  RotationStack(int wires, BitSet zeros) {
    this.zeros = zeros;
    shifts = new int[wires];
    clifford = new Tableau(wires);
  }

  Collection<Rotation> rotations() {
    return rotations.values();
  }

  Phase phase() {
    return phase.plus(clifford.phase());
  }

  /** Returns a bound, in operator norm, on what rounding has changed. */
  double error() {
    return error;
  }

  void allow(double distance) {
    error += distance;
  }

  long comparisons() {
    return comparisons;
  }

  void addPhase(Phase more) {
    phase = phase.plus(more);
  }

  void rotate(Weyl operator, Phase[] phases) {
    if (operator.leadingEntry() == 0) {
      addPhase(phases[0]);
      return;
    }
    Tableau.Image image = clifford.pullBack(operator);
    Weyl axis = image.operator();
    if (!zeros.isEmpty()) {
      Arrays.stream(axis.z().support())
          .filter(wire -> zeros.get(wire) && shifts[wire] == 0 && axis.x().get(wire) == 0)
          .forEach(wire -> axis.z().set(wire, 0));
    }
    int sign = axis.leadingEntry();
    if (sign == 0) {
      addPhase(phases[image.omegaPower()]);
      return;
    } else if (sign == 2) {
      axis.negate();
    }
    // The axis has the eigenvalue ω^j where the operator has ω^(sign·j + omegaPower).
    IntUnaryOperator ownIndex = j -> (sign * j + image.omegaPower()) % 3;
    Phase[] earlier = takeMergeable(axis);
    Phase[] total = new Phase[3];
    for (int j = 0; j < 3; j++) {
      total[ownIndex.applyAsInt(j)] = earlier[j].plus(phases[ownIndex.applyAsInt(j)]);
    }
    double gap = splitOffClifford(operator, total);
    if (gap <= SNAP) {
      error += gap;
    } else {
      rotations.put(
          nextAge,
          new Rotation(
              axis,
              IntStream.range(0, 3)
                  .mapToObj(j -> total[ownIndex.applyAsInt(j)])
                  .toArray(Phase[]::new)));
      ages.computeIfAbsent(axis, unused -> new ArrayDeque<>(1)).addLast(nextAge++);
      countShifts(axis, 1);
    }
  }

  private void countShifts(Weyl axis, int more) {
    if (!zeros.isEmpty()) {
      Arrays.stream(axis.x().support()).forEach(wire -> shifts[wire] += more);
    }
  }

  private Phase[] takeMergeable(Weyl axis) {
    Deque<Long> same = ages.get(axis);
    if (same == null || same.isEmpty()) {
      return NO_PHASES;
    }
    for (Rotation between : rotations.tailMap(same.getLast(), false).descendingMap().values()) {
      comparisons++;
      if (between.operator.twist(axis) != 0) {
        return NO_PHASES;
      }
    }
    countShifts(axis, -1);
    return requireNonNull(rotations.remove(same.removeLast())).phases;
  }

  /**
   * Moves the nearest Clifford to the tableau, and returns the size of the phases that are left.
   */
  private double splitOffClifford(Weyl operator, Phase[] phases) {
    Phase base = phases[0];
    int one = (int) Math.rint(phases[1].minus(base).radians() / THIRD);
    int two = (int) Math.rint(phases[2].minus(base).radians() / THIRD);
    // Solves a + b = one and a - b = two, modulo 3.
    clifford.quadratic(
        operator, Math.floorMod(2 * (one + two), 3), Math.floorMod(2 * (one - two), 3));
    addPhase(base);
    error += Phase.RESOLUTION;
    phases[0] = Phase.ZERO;
    phases[1] = phases[1].minus(base).minus(Phase.thirds(one));
    phases[2] = phases[2].minus(base).minus(Phase.thirds(two));
    return Math.max(phases[1].size(), phases[2].size());
  }

  /** Moves the first rotation to the end, which keeps the eigenvalues if no wire is zero. */
  void cycle() {
    Rotation first = requireNonNull(rotations.pollFirstEntry()).getValue();
    requireNonNull(ages.get(first.operator)).removeFirst();
    rotate(first.operator, first.phases);
  }
}
