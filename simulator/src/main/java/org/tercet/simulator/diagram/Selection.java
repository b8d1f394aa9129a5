package org.tercet.simulator.diagram;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.math.Trits;
import org.tercet.simulator.internal.Strides;

/**
 * A gate on one wire for each setting of a few trits, which select it.
 *
 * @param keys name the trits, ascending. The first is the most significant.
 * @param error how far any gate may be from the exact one, in operator norm
 */
record Selection(int[] keys, ComplexMatrix[] gates, double error) {
  /** For a product of two one-wire gates. */
  private static final double ROUNDING = 2 * Edge.ROUNDING;

  static Selection of(int[] keys, Function<int[], ComplexMatrix> gate, double error) {
    ComplexMatrix[] gates = new ComplexMatrix[Trits.states(keys.length)];
    Arrays.setAll(gates, i -> gate.apply(Trits.digits(i, keys.length)));
    return new Selection(keys, gates, error);
  }

  static Selection constant(ComplexMatrix gate, double error) {
    return new Selection(new int[0], new ComplexMatrix[] {gate}, error);
  }

  static int[] union(int[] keys, int[] others) {
    return IntStream.concat(Arrays.stream(keys), Arrays.stream(others))
        .distinct()
        .sorted()
        .toArray();
  }

  Selection then(Selection next) {
    int[] all = union(keys, next.keys);
    int[] first = places(all);
    int[] second = next.places(all);
    ComplexMatrix[] products = new ComplexMatrix[first.length];
    Arrays.setAll(products, i -> next.gates[second[i]].times(gates[first[i]]));
    return new Selection(all, products, error + next.error + ROUNDING);
  }

  /** Returns which gate each setting of some keys selects. They include these. */
  private int[] places(int[] all) {
    int[] strides = new int[all.length];
    for (int i = keys.length - 1, stride = 1; i >= 0; i--, stride *= 3) {
      strides[Arrays.binarySearch(all, keys[i])] = stride;
    }
    return Strides.offsets(strides);
  }

  /** Returns this with 0 for the entries that are only noise. */
  Selection cleaned() {
    ComplexMatrix[] clean = new ComplexMatrix[gates.length];
    double worst = 0;
    for (int i = 0; i < gates.length; i++) {
      double[] entries = gates[i].toArray();
      worst = Math.max(worst, Algebra.dropNoise(entries));
      clean[i] = ComplexMatrix.of(entries);
    }
    return new Selection(keys, clean, error + worst);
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
    for (ComplexMatrix gate : gates) {
      for (int level = 0; level < 3; level++) {
        if (Integer.bitCount(images(gate, level)) > 1) {
          return false;
        }
      }
    }
    return true;
  }
}
