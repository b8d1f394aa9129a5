package org.tercet.synthesis.phase;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Components;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.z3.Z3Matrix;

/**
 * Arranges a diagonal's gadgets so that their CX gates cancel.
 *
 * <p>Each set of parities that share wires goes in {@link GrayOrder}. Where they span a space of
 * dimension r that is smaller than their number of wires, CX gates first put a basis on r wires,
 * which leaves at most (3<sup>r</sup> − 3)/2 CX between them and their inverses. The same is tried
 * on each of the set's {@link Clusters}, and the cheapest arrangement is kept.
 */
public final class GrayMerge {
  /** Bounds the entries of the matrix that is reduced to find a basis. */
  private static final long LARGEST_MATRIX = 1 << 25;

  /** Parities in order, between a change of basis and its inverse. */
  private record Block(
      List<Operation> basisChange, PhasePolynomial polynomial, List<Parity> order, long cost) {
    static Block of(
        List<Operation> basisChange, PhasePolynomial polynomial, Collection<Parity> parities) {
      List<Parity> order = parities.stream().sorted(GrayOrder::compare).toList();
      return new Block(
          basisChange, polynomial, order, 2L * basisChange.size() + GrayOrder.cost(order));
    }

    void appendTo(List<Operation> out) {
      out.addAll(basisChange);
      order.forEach(
          parity -> polynomial.coefficient(parity).appendGadgets(parity.toWeylString(), out));
      Lists.reverse(basisChange).forEach(cx -> out.add(cx.inverse()));
    }
  }

  private GrayMerge() {}

  /** Returns the diagonal as gadgets and CX gates. */
  public static Fragment arrange(PhasePolynomial polynomial) {
    List<Operation> out = new ArrayList<>();
    for (List<Parity> component :
        Components.of(List.copyOf(polynomial.terms().keySet()), Parity::wires)) {
      Block whole = cheapest(polynomial, component);
      List<List<Parity>> clusters = Clusters.of(component);
      List<Block> parts =
          clusters.size() == 1
              ? List.of(whole)
              : clusters.parallelStream().map(cluster -> cheapest(polynomial, cluster)).toList();
      boolean split = parts.stream().mapToLong(Block::cost).sum() < whole.cost;
      (split ? parts : List.of(whole)).forEach(block -> block.appendTo(out));
    }
    return new Fragment(out, polynomial.phase());
  }

  private static Block cheapest(PhasePolynomial polynomial, List<Parity> parities) {
    Block plain = Block.of(List.of(), polynomial, parities);
    return inSmallerBasis(polynomial, parities)
        .filter(block -> block.cost < plain.cost)
        .orElse(plain);
  }

  private static Optional<Block> inSmallerBasis(PhasePolynomial polynomial, List<Parity> parities) {
    int[] wires = Components.wires(parities, Parity::wires);
    boolean tooManyForASubspace = 2.0 * parities.size() >= Math.pow(3, wires.length - 1);
    if (parities.size() == 1
        || tooManyForASubspace
        || (long) parities.size() * wires.length > LARGEST_MATRIX) {
      return Optional.empty();
    }
    Z3Matrix basis = Z3Matrix.zero(parities.size(), wires.length);
    for (int row = 0; row < parities.size(); row++) {
      Parity parity = parities.get(row);
      for (int i = 0; i < parity.weight(); i++) {
        basis.set(row, Arrays.binarySearch(wires, parity.wire(i)), parity.coefficient(i));
      }
    }
    int[] pivots = Permutations.compose(basis.eliminate(), wires);
    if (pivots.length == wires.length) {
      return Optional.empty();
    }
    List<Operation> basisChange = new ArrayList<>();
    for (int row = 0; row < pivots.length; row++) {
      for (int column : basis.row(row).support()) {
        if (wires[column] != pivots[row]) {
          basisChange.add(Operation.cx(wires[column], pivots[row], basis.get(row, column)));
        }
      }
    }
    // In a reduced echelon basis, a vector's coordinates are its entries at the pivots.
    PhasePolynomial reduced = new PhasePolynomial();
    for (Parity parity : parities) {
      int[] kept =
          Arrays.stream(parity.wires())
              .filter(wire -> Arrays.binarySearch(pivots, wire) >= 0)
              .toArray();
      reduced.add(
          kept,
          Arrays.stream(kept).map(parity::coefficientOf).toArray(),
          polynomial.coefficient(parity));
    }
    return Optional.of(Block.of(basisChange, reduced, reduced.terms().keySet()));
  }
}
