package org.tercet.synthesis.unitary;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Operation;
import org.tercet.ir.math.OperatorNorm;
import org.tercet.ir.math.Trits;
import org.tercet.synthesis.matrix.Blocks;
import org.tercet.synthesis.matrix.Eigenvectors;
import org.tercet.synthesis.matrix.GramSchmidt;
import org.tercet.synthesis.matrix.Svd;
import org.tercet.synthesis.phase.SmallTerms;

/**
 * Moves a unitary onto a structure that it nearly has, so that the exact tests of a {@link
 * Decomposition} find it. All moves together stay within one slack, in operator norm. With none
 * left, each method returns what it was given.
 */
final class Snapping {
  private double left;

  Snapping(double slack) {
    left = slack;
  }

  /** Returns the most by which an entry may still move. */
  double tolerance() {
    return Math.max(Blocks.NOISE, left);
  }

  private boolean isSpent() {
    return left <= Blocks.NOISE;
  }

  /** Returns a product, or else the unitary with all the controls that it nearly has. */
  ComplexMatrix snapped(ComplexMatrix unitary, int count) {
    if (isSpent() || count == 1) {
      return unitary;
    }
    for (int mask = 1; mask < 1 << (count - 1); mask++) {
      int[] part = BitSet.valueOf(new long[] {mask}).stream().toArray();
      Optional<ComplexMatrix> product = product(unitary, count, part);
      if (product.isPresent() && pays(unitary, product.get())) {
        return product.get();
      }
    }
    // A fit does better on two wires than any other structure.
    if (count == 2) {
      return unitary;
    }
    Optional<ComplexMatrix> monomial =
        Monomial.of(unitary, entry -> entry <= left)
            .map(
                found ->
                    ComplexMatrix.permutation(unitary.size(), state -> found.images()[state])
                        .times(ComplexMatrix.ofPhases(found.phases())));
    if (monomial.isPresent() && pays(unitary, monomial.get())) {
      return monomial.get();
    }
    int[] controls =
        IntStream.range(0, count).filter(wire -> nearlyKeeps(unitary, count, wire)).toArray();
    return controls.length == 0 ? unitary : withControls(unitary, count, controls);
  }

  /** Returns the unitary made to keep a wire's value, if it nearly does. */
  ComplexMatrix keeping(ComplexMatrix unitary, int count, int wire) {
    return isSpent() || !nearlyKeeps(unitary, count, wire)
        ? unitary
        : withControls(unitary, count, wire);
  }

  /** Leaves half of the slack for the gates that follow. */
  Operation truncated(Operation diag) {
    if (isSpent() || !diag.isEntangling()) {
      return diag;
    }
    Operation sparse = SmallTerms.truncate(diag, left / 2);
    left -= SmallTerms.distance(diag, sparse);
    return sparse;
  }

  private boolean pays(ComplexMatrix from, ComplexMatrix to) {
    double distance = from.distance(to) > left ? Double.MAX_VALUE : OperatorNorm.distance(from, to);
    if (distance > left) {
      return false;
    }
    left -= distance;
    return true;
  }

  private boolean nearlyKeeps(ComplexMatrix unitary, int count, int wire) {
    int[][] states = Blocks.states(count, wire);
    return Blocks.assemble(Blocks.diagonal(unitary, states), states).distance(unitary) <= left;
  }

  private ComplexMatrix withControls(ComplexMatrix unitary, int count, int... controls) {
    int[][] states = Blocks.states(count, controls);
    List<ComplexMatrix> cases =
        Blocks.diagonal(unitary, states).stream().map(Snapping::polar).toList();
    ComplexMatrix undo = cases.get(0).adjoint();
    List<ComplexMatrix> ratios = cases.stream().map(undo::times).toList();
    List<List<ComplexMatrix>> forms =
        List.of(
            commuting(cases, ComplexMatrix.identity(undo.size())),
            commuting(cases, Eigenvectors.ofHermitian(Decomposition.genericSum(ratios))),
            cases);
    for (List<ComplexMatrix> form : forms) {
      ComplexMatrix whole = Blocks.assemble(form, states);
      if (pays(unitary, whole)) {
        return whole;
      }
    }
    return unitary;
  }

  /** Returns the cases as the first, after a matrix that is diagonal in a basis. */
  private static List<ComplexMatrix> commuting(List<ComplexMatrix> cases, ComplexMatrix basis) {
    ComplexMatrix first = cases.get(0).times(basis);
    return cases.stream()
        .map(each -> Blocks.phases(first.adjoint().times(each).times(basis)))
        .map(phases -> first.times(ComplexMatrix.ofPhases(phases)).times(basis.adjoint()))
        .toList();
  }

  /** In a product, each tile is a multiple of the second factor, by an entry of the first. */
  private Optional<ComplexMatrix> product(ComplexMatrix unitary, int count, int[] part) {
    int[] order = Ints.concat(Blocks.states(count, part));
    ComplexMatrix sorted = Blocks.select(unitary, order, order);
    int rows = Trits.states(part.length);
    int size = unitary.size() / rows;
    List<ComplexMatrix> tiles =
        IntStream.range(0, rows * rows)
            .mapToObj(i -> Blocks.tile(sorted, size, i / rows, i % rows))
            .toList();
    ComplexMatrix largest =
        tiles.stream().max(Comparator.comparing(Snapping::length)).orElseThrow();
    ComplexMatrix guess = largest.times(Math.sqrt(size) / length(largest), 0);
    ComplexMatrix high =
        ComplexMatrix.of(
            tiles.stream().flatMapToDouble(tile -> Arrays.stream(overlap(guess, tile))).toArray());
    if (high.kron(guess).distance(sorted) > 2 * left) {
      return Optional.empty();
    }
    ComplexMatrix low =
        IntStream.range(0, tiles.size())
            .mapToObj(
                i -> tiles.get(i).times(high.re(i / rows, i % rows), -high.im(i / rows, i % rows)))
            .reduce(ComplexMatrix::plus)
            .orElseThrow()
            .times(1.0 / rows, 0);
    return Optional.of(
        polar(high).embed(count, part).times(polar(low).embed(count, Blocks.others(count, part))));
  }

  /** Returns tr(A†B) over the number of rows, as its real and imaginary part. */
  private static double[] overlap(ComplexMatrix a, ComplexMatrix b) {
    double[] left = a.toArray();
    double[] right = b.toArray();
    double[] sum = new double[2];
    for (int i = 0; i < left.length; i += 2) {
      sum[0] += (left[i] * right[i] + left[i + 1] * right[i + 1]) / a.size();
      sum[1] += (left[i] * right[i + 1] - left[i + 1] * right[i]) / a.size();
    }
    return sum;
  }

  private static double length(ComplexMatrix matrix) {
    return GramSchmidt.length(matrix.toArray());
  }

  static ComplexMatrix polar(ComplexMatrix matrix) {
    return Svd.of(matrix).unitaryFactor();
  }
}
