package org.tercet.simulator.diagram;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.math.Trits;

/**
 * A gate on one wire for each setting of a few trits, which select it.
 *
 * @param keys name the trits, ascending. The first is the most significant.
 * @param error how far any gate may be from the exact one, in operator norm
 */
record Selection(int[] keys, ComplexMatrix[] gates, double error) {
  /** For a product of two one-wire gates. */
  private static final double ROUNDING = 2 * Edge.ROUNDING;

  /** Takes a function of the trits. Entries that are only noise become 0. */
  static Selection of(int[] keys, Function<int[], ComplexMatrix> gate, double error) {
    ComplexMatrix[] gates = new ComplexMatrix[Trits.states(keys.length)];
    double worst = 0;
    for (int i = 0; i < gates.length; i++) {
      double[] entries = gate.apply(Trits.digits(i, keys.length)).toArray();
      worst = Math.max(worst, Algebra.dropNoise(entries));
      gates[i] = ComplexMatrix.of(entries);
    }
    return new Selection(keys, gates, error + worst);
  }

  static int[] union(int[] keys, int[] others) {
    return IntStream.concat(Arrays.stream(keys), Arrays.stream(others))
        .distinct()
        .sorted()
        .toArray();
  }

  /** Returns the gate for a setting of some keys, which include these. */
  ComplexMatrix at(int[] all, int[] digits) {
    int index = 0;
    for (int key : keys) {
      index = 3 * index + digits[Arrays.binarySearch(all, key)];
    }
    return gates[index];
  }

  Selection then(Selection next) {
    int[] all = union(keys, next.keys);
    return of(
        all, digits -> next.at(all, digits).times(at(all, digits)), error + next.error + ROUNDING);
  }

  /** Returns this without the keys that make no difference. */
  Selection reduced() {
    for (int i = 0, stride = gates.length / 3; i < keys.length; i++, stride /= 3) {
      double apart = 0;
      for (int at = 0; at < gates.length && apart <= Algebra.NEAR; at++) {
        apart = Math.max(apart, distance(gates[at], gates[at - at / stride % 3 * stride]));
      }
      if (apart <= Algebra.NEAR) {
        int idle = keys[i];
        int step = stride;
        return new Selection(
                Arrays.stream(keys).filter(key -> key != idle).toArray(),
                IntStream.range(0, gates.length)
                    .filter(at -> at / step % 3 == 0)
                    .mapToObj(at -> gates[at])
                    .toArray(ComplexMatrix[]::new),
                error + apart)
            .reduced();
      }
    }
    return this;
  }

  private static double distance(ComplexMatrix a, ComplexMatrix b) {
    double squares = 0;
    for (int i = 0; i < Node.BLOCKS; i++) {
      double re = a.re(i / 3, i % 3) - b.re(i / 3, i % 3);
      double im = a.im(i / 3, i % 3) - b.im(i / 3, i % 3);
      squares += re * re + im * im;
    }
    return Math.sqrt(squares);
  }

  /** Returns the levels, as bits, to which a gate takes a level. */
  static int images(ComplexMatrix gate, int level) {
    int images = 0;
    for (int row = 0; row < 3; row++) {
      images |= gate.re(row, level) == 0 && gate.im(row, level) == 0 ? 0 : 1 << row;
    }
    return images;
  }

  /** Returns whether each gate takes each level to no more than one. */
  boolean isMonomial() {
    return Arrays.stream(gates)
        .allMatch(
            gate -> IntStream.range(0, 3).allMatch(j -> Integer.bitCount(images(gate, j)) < 2));
  }
}
