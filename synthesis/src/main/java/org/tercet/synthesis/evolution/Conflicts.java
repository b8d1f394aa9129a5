package org.tercet.synthesis.evolution;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.tercet.ir.ComplexMatrix;

/** Finds the pairs of pieces that do not commute. A pair in doubt counts as one of them. */
final class Conflicts {

  /** Bounds the memory. A lattice repeats a few overlaps, and other models none. */
  private static final int MOST_REMEMBERED = 1 << 16;

  /** Bounds the time, since each pair that shares a wire is tested. */
  private static final long MOST_PAIRS = 20_000_000;

  /** Two matrices, and for each wire of either, 1 if the first has it plus 2 if the second does. */
  private record Overlap(ComplexMatrix first, ComplexMatrix second, List<Integer> pattern) {}

  private final Map<Overlap, Boolean> known = new HashMap<>();

  private Conflicts() {}

  /** Lists the conflicts of each piece, unless too many pairs share a wire. */
  static Optional<int[][]> among(List<Piece> pieces) {
    Map<Integer, List<Integer>> onWire = new HashMap<>();
    BitSet mixing = new BitSet();
    for (int i = 0; i < pieces.size(); i++) {
      mixing.set(i, !pieces.get(i).isDiagonal());
      for (int wire : pieces.get(i).wires()) {
        onWire.computeIfAbsent(wire, unused -> new ArrayList<>()).add(i);
      }
    }
    long pairs =
        mixing.stream()
            .flatMap(i -> Arrays.stream(pieces.get(i).wires()))
            .mapToLong(wire -> onWire.getOrDefault(wire, List.of()).size())
            .sum();
    if (pairs > MOST_PAIRS) {
      return Optional.empty();
    }
    Conflicts test = new Conflicts();
    List<IntStream.Builder> found =
        Stream.generate(IntStream::builder).limit(pieces.size()).toList();
    int[] lastSeenFrom = new int[pieces.size()];
    Arrays.fill(lastSeenFrom, -1);
    for (int i : mixing.stream().toArray()) {
      for (int wire : pieces.get(i).wires()) {
        for (int j : onWire.getOrDefault(wire, List.of())) {
          boolean isNew = lastSeenFrom[j] != i && (j > i || !mixing.get(j));
          lastSeenFrom[j] = i;
          if (isNew && !test.commute(pieces.get(i), pieces.get(j))) {
            found.get(i).add(j);
            found.get(j).add(i);
          }
        }
      }
    }
    return Optional.of(found.stream().map(list -> list.build().toArray()).toArray(int[][]::new));
  }

  private boolean commute(Piece a, Piece b) {
    if (a instanceof Gadget first && b instanceof Gadget second) {
      return first.commutesWith(second);
    } else if (a instanceof Block first && b instanceof Block second) {
      return blocksCommute(first, second);
    } else if (a instanceof Block block) {
      return Matrices.commute(block.matrix(), term(b).on(block.wires()));
    } else if (b instanceof Block) {
      return commute(b, a);
    }
    return termsCommute(term(a), term(b));
  }

  private static Term term(Piece piece) {
    return piece instanceof Gadget gadget ? gadget.term() : ((Product) piece).term();
  }

  private boolean blocksCommute(Block a, Block b) {
    int[] all = Matrices.union(a.wires(), b.wires());
    List<Integer> pattern = new ArrayList<>();
    for (int wire : all) {
      pattern.add(
          (Ints.contains(a.wires(), wire) ? 1 : 0) + (Ints.contains(b.wires(), wire) ? 2 : 0));
    }
    Overlap overlap = new Overlap(a.matrix(), b.matrix(), pattern);
    Boolean answer = known.get(overlap);
    if (answer == null) {
      answer =
          Matrices.commute(
              Matrices.embed(a.matrix(), a.wires(), all),
              Matrices.embed(b.matrix(), b.wires(), all));
      if (known.size() < MOST_REMEMBERED) {
        known.put(overlap, answer);
      }
    }
    return answer;
  }

  /** Products commute if AB = λBA on each wire, and the λ multiply to 1 or some AB is zero. */
  private static boolean termsCommute(Term first, Term second) {
    Complex product = Complex.ONE;
    boolean proportional = true;
    for (Map.Entry<Integer, ComplexMatrix> factor : first.factors().entrySet()) {
      ComplexMatrix a = factor.getValue();
      ComplexMatrix b = second.factors().get(factor.getKey());
      if (b == null) {
        continue;
      }
      ComplexMatrix ab = a.times(b);
      double noise = Matrices.NOISE * Matrices.rowSum(a) * Matrices.rowSum(b);
      if (Matrices.rowSum(ab) <= noise) {
        return true;
      }
      Optional<Complex> ratio =
          Stream.of(Complex.ONE, Complex.MINUS_ONE, Matrices.omega(1), Matrices.omega(2))
              .filter(r -> ab.distance(b.times(a).times(r.getReal(), r.getImaginary())) <= noise)
              .findFirst();
      proportional &= ratio.isPresent();
      product = product.multiply(ratio.orElse(Complex.ONE));
    }
    return proportional && product.getReal() > 0.9;
  }
}
