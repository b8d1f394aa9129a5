package org.tercet.synthesis.fit;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;
import org.tercet.ir.z3.Z3Vector;
import org.tercet.synthesis.weyl.WeylExponents;

/**
 * Random Clifford circuits Lₖ·CZ ⋯ L₁·CZ that equal 1 or SWAP: starts for gates near those two.
 *
 * <p>To first order, turning the layers reaches just the Weyl strings that are local at some point
 * of the circuit. Six CZ gates reach at most 36 of the 40 pairs P, P†, because the first and the
 * last layer reach the same ones. A change of basis on each wire must turn the rest away.
 */
final class CliffordLoops {
  private static final ComplexMatrix FOURIER = Operation.of(Gate.H, 0).matrix();
  private static final ComplexMatrix NEGATION = Operation.of(Gate.X12, 0).matrix();
  private static final ComplexMatrix SHEAR = ComplexMatrix.ofPhases(0, 0, 2 * Math.PI / 3);

  /** A move is Fourier·Shear^(move/2), or nothing from here on; an odd one then negates. */
  private static final int TURNING_MOVES = 6;

  private static final int MOVES = 8;

  /** With as many gates as a generic target takes, a start is the widest of so many loops. */
  private static final int GENERIC = 6;

  private static final int CANDIDATES = 40;

  /**
   * A loop of four from which one start in five finds a step of spin exchange; from most, none
   * does.
   */
  private static final ImmutableIntArray EXCHANGE = ImmutableIntArray.of(0, 1, 6, 2, 4, 3);

  private CliffordLoops() {}

  /**
   * Returns a loop's one-wire gates, by layer and wire. The first layer is random, and the last is
   * left for the caller to fill. A loop takes at least two CZ gates, or three if it swaps.
   *
   * @param exchange whether to take {@link #EXCHANGE} where it fits
   */
  static List<ComplexMatrix> layers(int length, boolean swaps, boolean exchange, Random random) {
    int[] moves =
        exchange && !swaps && 2 * (length - 1) == EXCHANGE.length()
            ? EXCHANGE.toArray()
            : widest(length, swaps, length < GENERIC ? 1 : CANDIDATES, random);
    List<ComplexMatrix> gates = new ArrayList<>();
    Collections.addAll(gates, Generators.random(random), Generators.random(random));
    Arrays.stream(moves).forEach(move -> gates.add(matrix(move)));
    gates.addAll(Collections.nCopies(2, ComplexMatrix.identity(3)));
    return gates;
  }

  /** Returns the moves of the loop that reaches the most strings among a number of random ones. */
  private static int[] widest(int length, boolean swaps, int among, Random random) {
    int[] moves = new int[2 * (length - 1)];
    int[] best = moves;
    for (int found = 0, most = 0; found < among; ) {
      for (int i = 0; i < moves.length; i++) {
        // A loop that does not turn at its ends is hardly more than a shorter one.
        boolean turns = among > 1 || (length > 3 && (i < 2 || i >= moves.length - 2));
        moves[i] = random.nextInt(turns ? TURNING_MOVES : MOVES);
      }
      int reach = closes(moves, swaps) ? reach(moves) : 0;
      found += Integer.signum(reach);
      if (reach > most) {
        most = reach;
        best = moves.clone();
      }
    }
    return best;
  }

  /** Returns whether the moves take wire 0's operators back there, or to wire 1 for a swap. */
  private static boolean closes(int[] moves, boolean swaps) {
    WeylExponents end = trace(moves, unused -> {});
    int home = swaps ? 1 : 0;
    return end.x[home].nextNonzero(2) < 0 && end.z[home].nextNonzero(2) < 0;
  }

  /** Counts the strings, with their inverses, that are local at some point. */
  private static int reach(int[] moves) {
    BitSet reached = new BitSet();
    trace(
        moves,
        now -> {
          for (int wire = 0; wire < 2; wire++) {
            for (int powers = 1; powers < 9; powers++) {
              Z3Vector string = Z3Vector.zero(4);
              string.add(now.x[wire], powers / 3);
              string.add(now.z[wire], powers % 3);
              reached.set(Trits.index(string.toArray()));
            }
          }
        });
    return reached.cardinality();
  }

  /** Takes X and Z of both wires through the loop, and shows them after each CZ. */
  private static WeylExponents trace(int[] moves, Consumer<WeylExponents> visitor) {
    WeylExponents strings = new WeylExponents(2, 4);
    for (int wire = 0; wire < 2; wire++) {
      strings.x[wire].set(2 * wire, 1);
      strings.z[wire].set(2 * wire + 1, 1);
    }
    for (int i = 0; i <= moves.length; i++) {
      if (i % 2 == 0) {
        strings.cz(0, 1);
        visitor.accept(strings);
      }
      if (i < moves.length) {
        int turns = moves[i] < TURNING_MOVES ? 1 : 0;
        strings.shear(i % 2, moves[i] / 2 % 3);
        // A negation is two Fourier gates.
        for (int left = turns + 2 * (moves[i] % 2); left > 0; left--) {
          strings.fourier(i % 2);
        }
      }
    }
    return strings;
  }

  private static ComplexMatrix matrix(int move) {
    ComplexMatrix matrix = ComplexMatrix.identity(3);
    if (move < TURNING_MOVES) {
      matrix = FOURIER;
      for (int i = 0; i < move / 2; i++) {
        matrix = matrix.times(SHEAR);
      }
    }
    return move % 2 == 1 ? NEGATION.times(matrix) : matrix;
  }
}
