package org.tercet.synthesis.unitary;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.synthesis.matrix.Blocks;
import org.tercet.synthesis.matrix.Eigenvectors;

/** Breaks a unitary into gates and two-wire {@code u}, by the cheapest structure that it has. */
final class Decomposition {
  private final List<Operation> gates = new ArrayList<>();
  private double phase;

  private Decomposition() {}

  /** Returns gates on the wires from 0, in which no {@code u} has more than two wires. */
  static Fragment of(ComplexMatrix unitary, int count) {
    Decomposition out = new Decomposition();
    out.add(unitary, Permutations.identity(count));
    return out.checked(unitary, count);
  }

  /** Returns a two-wire unitary in at most 24 CX, without any search. */
  static Fragment ofTwoWires(ComplexMatrix unitary) {
    Decomposition out = new Decomposition();
    int[] wires = {0, 1};
    int[] controls = controls(unitary, 2);
    if (controls.length == 0) {
      Shannon.split(unitary, wires, out);
    } else if (!out.addIfCommuting(unitary, wires, controls)) {
      Shannon.splitControl(unitary, wires, controls[0], out);
    }
    return out.checked(unitary, 2);
  }

  private Fragment checked(ComplexMatrix unitary, int count) {
    Fragment fragment = new Fragment(List.copyOf(gates), Angle.of(phase));
    Probe.check(fragment, unitary, count);
    return fragment;
  }

  void add(ComplexMatrix unitary, int[] wires) {
    if (addIfProduct(unitary, wires)) {
      return;
    }
    Optional<Monomial> monomial = Monomial.of(unitary, entry -> entry <= Blocks.NOISE);
    Optional<List<Operation>> moves = monomial.flatMap(found -> found.affinePermutation(wires));
    if (moves.isPresent()) {
      addDiagonal(monomial.orElseThrow().phases(), wires);
      gates.addAll(moves.get());
      return;
    }
    if (wires.length <= 2) {
      gates.add(Operation.unitary(unitary, wires));
      return;
    }
    int[] controls = controls(unitary, wires.length);
    int[] targets = Blocks.others(wires.length, controls);
    if (controls.length > 0 && addIfCommuting(unitary, wires, controls)) {
      return;
    }
    // Two targets under one control cost less as three searched unitaries than as a network.
    if (monomial.isPresent() && (wires.length > 3 || targets.length != 2)) {
      monomial.get().addAsNetwork(wires, targets[0], this);
    } else if (targets.length > UnitarySynthesis.DENSE_WIRES) {
      throw new InputException(
          "it mixes "
              + targets.length
              + " wires, and the limit is "
              + UnitarySynthesis.DENSE_WIRES
              + " unless it is a product, a permutation or a controlled gate");
    } else if (controls.length > 0) {
      Shannon.splitControl(unitary, wires, controls[0], this);
    } else {
      Shannon.split(unitary, wires, this);
    }
  }

  void addAll(List<Operation> operations) {
    gates.addAll(operations);
  }

  /** Adds gates between a change of basis and its inverse. */
  void addInBasis(Operation change, List<Operation> operations) {
    if (!operations.isEmpty()) {
      gates.add(change);
      gates.addAll(operations);
      gates.add(change.inverse());
    }
  }

  void addDiagonal(double[] phases, int[] wires) {
    if (Arrays.stream(phases).allMatch(each -> Math.abs(each - phases[0]) <= Blocks.NOISE)) {
      phase = Math.IEEEremainder(phase + phases[0], 2 * Math.PI);
    } else {
      gates.add(MultiplexedPhase.diagonal(phases, wires));
    }
  }

  /** Returns the wires whose value the unitary keeps. */
  private static int[] controls(ComplexMatrix unitary, int count) {
    return IntStream.range(0, count)
        .filter(wire -> Blocks.preserves(unitary, state -> Trits.digits(state, count)[wire]))
        .toArray();
  }

  /** Tries every split of the wires. The slices through a large entry are the only candidates. */
  private boolean addIfProduct(ComplexMatrix unitary, int[] wires) {
    int count = wires.length;
    int pivot = Blocks.largestIn(unitary, 0);
    for (int mask = 1; mask < 1 << (count - 1); mask++) {
      int[] part = BitSet.valueOf(new long[] {mask}).stream().toArray();
      int[] rest = Blocks.others(count, part);
      ComplexMatrix high = slice(unitary, Blocks.states(count, rest), pivot);
      double turn = -unitary.arg(pivot, 0);
      ComplexMatrix low =
          slice(unitary, Blocks.states(count, part), pivot).times(Math.cos(turn), Math.sin(turn));
      int[] order = Ints.concat(Blocks.states(count, part));
      if (isProduct(unitary, order, high, low)) {
        add(high, Permutations.compose(part, wires));
        add(low, Permutations.compose(rest, wires));
        return true;
      }
    }
    return false;
  }

  /** Compares entry by entry, since nearly every split fails within a few rows. */
  private static boolean isProduct(
      ComplexMatrix unitary, int[] order, ComplexMatrix high, ComplexMatrix low) {
    int size = low.size();
    for (int row = 0; row < order.length; row++) {
      for (int column = 0; column < order.length; column++) {
        double highRe = high.re(row / size, column / size);
        double highIm = high.im(row / size, column / size);
        double lowRe = low.re(row % size, column % size);
        double lowIm = low.im(row % size, column % size);
        double re = highRe * lowRe - highIm * lowIm - unitary.re(order[row], order[column]);
        double im = highRe * lowIm + highIm * lowRe - unitary.im(order[row], order[column]);
        if (Math.sqrt(re * re + im * im) > Blocks.NOISE) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the block that holds the entry (pivot, 0), with its first column normalised. */
  private static ComplexMatrix slice(ComplexMatrix unitary, int[][] states, int pivot) {
    int[] rows =
        Arrays.stream(states).filter(set -> Ints.contains(set, pivot)).findFirst().orElseThrow();
    double squares = Arrays.stream(rows).mapToDouble(row -> Math.pow(unitary.abs(row, 0), 2)).sum();
    return Blocks.select(unitary, rows, states[0]).times(1 / Math.sqrt(squares), 0);
  }

  /**
   * Handles a multiplexed gate whose cases commute once divided by the first, as those of any
   * controlled gate do. It is one diagonal between two unitaries on the targets.
   */
  private boolean addIfCommuting(ComplexMatrix unitary, int[] wires, int[] controls) {
    int[] targets = Permutations.compose(Blocks.others(wires.length, controls), wires);

    int[][] states = Blocks.states(wires.length, controls);
    List<ComplexMatrix> cases = Blocks.diagonal(unitary, states);
    ComplexMatrix undo = cases.get(0).adjoint();
    List<ComplexMatrix> ratios = cases.stream().map(each -> each.times(undo)).toList();
    ComplexMatrix basis = Eigenvectors.ofHermitian(genericSum(ratios));
    List<ComplexMatrix> diagonals =
        ratios.stream().map(ratio -> basis.adjoint().times(ratio).times(basis)).toList();
    if (!diagonals.stream().allMatch(Blocks::isDiagonal)) {
      return false;
    }
    add(basis.adjoint().times(cases.get(0)), targets);

    addDiagonal(Blocks.phases(Blocks.assemble(diagonals, states)), wires);
    add(basis, targets);
    return true;
  }

  /** Returns a generic Hermitian sum, whose eigenvectors serve all commuting terms. */
  private static ComplexMatrix genericSum(List<ComplexMatrix> terms) {
    Random random = new Random(0);
    return terms.stream()
        .map(
            term ->
                Blocks.hermitianPart(term, random.nextDouble(2 * Math.PI))
                    .times(1.0 / terms.size(), 0))
        .reduce(ComplexMatrix::plus)
        .orElseThrow();
  }
}
