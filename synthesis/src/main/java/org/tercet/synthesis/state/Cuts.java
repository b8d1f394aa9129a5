package org.tercet.synthesis.state;

import com.google.common.primitives.Doubles;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.math.Trits;
import org.tercet.synthesis.matrix.GramSchmidt;

/**
 * The Schmidt ranks of a state, across the cuts between some wires and the rest.
 *
 * <p>After random one-wire gates, a small random submatrix almost surely has a cut's rank, and
 * never a higher one. So thousands of cuts can be looked at, and only the chosen one is worked out
 * whole.
 */
final class Cuts {
  /** The rows and columns of a sample, beyond twice the rank that it is to show. */
  private static final int SPARE = 8;

  /** A sample may hold so many times its share of the noise. */
  private static final double LENIENCE = 2;

  private final Ket ket;
  private final Ket scrambled;
  private final double tolerance;
  private final Random random = new Random(0);

  /** Takes the distance by which the state may move to lower a rank. */
  Cuts(Ket ket, double tolerance) {
    this.ket = ket;
    this.tolerance = tolerance;
    Ket turned = ket;
    for (int wire : ket.wires()) {
      turned = turned.after(anyUnitary(3, random), wire);
    }
    scrambled = turned;
  }

  static ComplexMatrix anyUnitary(int size, Random random) {
    return GramSchmidt.ofRows(ComplexMatrix.of(random.doubles(2L * size * size, -1, 1).toArray()));
  }

  /** Returns the sets of so many of some wires, in a fixed order. */
  static List<int[]> subsets(int[] wires, int size) {
    return IntStream.range(0, 1 << wires.length)
        .filter(mask -> Integer.bitCount(mask) == size)
        .mapToObj(mask -> BitSet.valueOf(new long[] {mask}).stream().map(i -> wires[i]).toArray())
        .toList();
  }

  /** Returns a likely rank for a cut, or {@code most + 1} if it is higher than that. */
  int likelyRank(int[] side, int most) {
    double[][] sample = scrambled.select(sample(side, most), sample(ket.others(side), most));
    double norm = GramSchmidt.length(Doubles.concat(sample));
    return Span.of(sample, most, LENIENCE * tolerance * norm).map(Span::rank).orElse(most + 1);
  }

  private int[] sample(int[] wires, int rank) {
    int wanted = 2 * rank + SPARE;
    int values = Trits.states(wires.length);
    return values <= 2 * wanted
        ? scrambled.offsets(wires)
        : random.ints(wanted, 0, values).map(value -> scrambled.offset(wires, value)).toArray();
  }

  /** Returns the states that one side takes, if they span no more than so many dimensions. */
  Optional<Span> span(int[] side, int most) {
    return Span.of(ket.columns(side), most, tolerance);
  }
}
