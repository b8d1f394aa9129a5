package org.tercet.synthesis.unitary;

import com.google.common.primitives.Doubles;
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
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.synthesis.matrix.Blocks;
import org.tercet.synthesis.matrix.Eigenvectors;
import org.tercet.synthesis.matrix.GramSchmidt;

/**
 * Breaks a unitary into gates and {@code u} on two or three wires, by the cheapest structure that
 * it has.
 */
final class Decomposition {
  /**
   * A split of three wires that takes up to this many CX is kept. Later passes may bring it below a
   * fit, and {@code blocks} fits it if they do not.
   */
  private static final int WORTH_KEEPING = 72;

  private final List<Operation> gates = new ArrayList<>();
  private final double slack;
  private final Snapping snapping;
  private double phase;

  private Decomposition(double slack) {
    this.slack = slack;
    snapping = new Snapping(slack);
  }

  /** Returns gates on the wires from 0, in which no {@code u} has more than three wires. */
  static Fragment of(ComplexMatrix unitary, int count) {
    return within(0, unitary, count);
  }

  /** Does the same for a unitary with more structure that is this near, in operator norm. */
  static Fragment within(double slack, ComplexMatrix unitary, int count) {
    Decomposition out = new Decomposition(slack);
    out.add(unitary, Permutations.identity(count));
    return out.checked(unitary, count);
  }

  /** Returns the gates of a unitary on three wires, if they surely take fewer CX than a fit. */
  static Optional<Fragment> ifCheap(ComplexMatrix unitary) {
    return Optional.of(of(unitary, 3))
        .filter(
            parts ->
                parts.operations().stream().mapToInt(Decomposition::mostCx).sum()
                    < Piece.GENERIC_CX);
  }

  /** Returns a unitary with no {@code u} on all its wires: on two, in at most 24 CX. */
  static Fragment split(ComplexMatrix unitary, int count) {
    Decomposition out = new Decomposition(0);
    int[] wires = Permutations.identity(count);
    int[] controls = controls(unitary, count);
    if (controls.length == 0) {
      Shannon.split(unitary, wires, out);
    } else if (!out.addIfCommuting(unitary, wires, controls)) {
      Shannon.splitControl(unitary, wires, controls[0], out);
    }
    return out.checked(unitary, count);
  }

  /** Returns the CX that a gate takes at most when all wires are coupled. */
  static int mostCx(Operation op) {
    if (op.arity() == 1 || op.isCx()) {
      return op.arity() - 1;
    }
    return switch (op.gate()) {
      case U -> op.arity() == 2 ? TwoQutritSynthesis.GENERIC_CX : Piece.GENERIC_CX;
      case DIAG -> (Trits.states(op.arity()) - 3) / 2;
      default -> op.arity() * op.arity();
    };
  }

  /** Returns a count that a gate hardly beats. */
  private static int leastCx(Operation op) {
    if (!UnitarySynthesis.isWide(op)) {
      return op.isCx() ? 1 : 0;
    }
    SchmidtSpectrum spectrum = new SchmidtSpectrum(op.matrix(), 0);
    return spectrum.repeats() ? spectrum.leastCx() : TwoQutritSynthesis.GENERIC_CX;
  }

  private Fragment checked(ComplexMatrix unitary, int count) {
    Fragment fragment = new Fragment(List.copyOf(gates), Angle.of(phase));
    Probe.check(fragment, unitary, count, slack);
    return fragment;
  }

  void add(ComplexMatrix given, int[] wires) {
    ComplexMatrix unitary = snapping.snapped(given, wires.length);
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
    } else if (controls.length == 0 && addIfControlIsHidden(unitary, wires)) {
      return;
    } else if (targets.length > UnitarySynthesis.DENSE_WIRES) {
      throw new InputException(
          "it mixes "
              + targets.length
              + " wires, and the limit is "
              + UnitarySynthesis.DENSE_WIRES
              + " unless it is a product, a permutation or a controlled gate");
    } else if (controls.length > 0) {
      Shannon.splitControl(unitary, wires, controls[0], this);
    } else if (wires.length == 3
        && split(unitary, 3).operations().stream().mapToInt(Decomposition::leastCx).sum()
            > WORTH_KEEPING) {
      gates.add(Operation.unitary(unitary, wires));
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
      gates.add(snapping.truncated(MultiplexedPhase.diagonal(phases, wires)));
    }
  }

  /** Returns the wires whose value the unitary keeps. */
  private static int[] controls(ComplexMatrix unitary, int count) {
    return IntStream.range(0, count)
        .filter(wire -> Blocks.preserves(unitary, state -> Trits.digits(state, count)[wire]))
        .toArray();
  }

  /**
   * Handles a unitary in which some basis of one wire decides the value that a wire ends with. That
   * is a change of basis, a multiplexed gate and a swap: a stage of the fast Fourier transform.
   */
  private boolean addIfControlIsHidden(ComplexMatrix unitary, int[] wires) {
    int count = wires.length;
    ComplexMatrix inverse = unitary.adjoint();
    for (int pair = 0; pair < count * count; pair++) {
      int from = pair / count;
      int to = (from + pair) % count;
      int[][] fibres = Blocks.states(count, Blocks.others(count, from));
      double[][] vectors = new double[3][];
      Arrays.setAll(vectors, level -> fibre(inverse, fibres, Blocks.states(count, to)[level][0]));
      ComplexMatrix basis = ComplexMatrix.of(Doubles.concat(vectors));
      if (basis.unitarityError() > snapping.tolerance()) {
        continue;
      } else if (basis.unitarityError() > Blocks.NOISE) {
        basis = Snapping.polar(basis);
      }
      ComplexMatrix rest = basis.embed(count, from).times(inverse).adjoint();
      if (from != to) {
        rest = Operation.of(Gate.SWAP, 0, 1).matrix().embed(count, from, to).times(rest);
      }
      rest = snapping.keeping(rest, count, from);
      if (Ints.contains(controls(rest, count), from)) {
        add(basis, new int[] {wires[from]});
        add(rest, wires);
        if (from != to) {
          gates.add(
              Operation.linear(Z3Matrix.of(new int[][] {{0, 1}, {1, 0}}), wires[from], wires[to]));
        }
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the conjugate of the three entries around the largest of a column, as a unit vector.
   */
  private static double[] fibre(ComplexMatrix matrix, int[][] fibres, int column) {
    int pivot = Blocks.largestIn(matrix, column);
    int[] rows =
        Arrays.stream(fibres).filter(set -> Ints.contains(set, pivot)).findFirst().orElseThrow();
    double[] entries = new double[6];
    Arrays.setAll(
        entries,
        i -> i % 2 == 0 ? matrix.re(rows[i / 2], column) : -matrix.im(rows[i / 2], column));
    double length = GramSchmidt.length(entries);
    return Arrays.stream(entries).map(entry -> entry / length).toArray();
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
    List<ComplexMatrix> early = cases.stream().map(undo::times).toList();
    if (early.stream().allMatch(Blocks::isDiagonal)) {
      // A search for eigenvectors would find these too, but in an order that hides their structure.
      addDiagonal(Blocks.phases(Blocks.assemble(early, states)), wires);
      add(cases.get(0), targets);
      return true;
    }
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
  static ComplexMatrix genericSum(List<ComplexMatrix> terms) {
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
