package org.tercet.simulator.proof;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.function.LongFunction;
import org.tercet.ir.Angle;
import org.tercet.ir.math.Trits;

/**
 * Writes a table of phases as a sum of functions of one parity each, in O(k · 3^k) a parameter. The
 * function of p is the table's mean where p has a given value, less its mean everywhere. The sums
 * are of integers, so only the entries are rounded.
 */
final class TableTerms {
  private TableTerms() {}

  /** Multiplies a path sum by a table on the given wires. */
  static void add(List<Angle> table, int[] wires, PathSum sum) {
    int size = table.size();
    sum.allow(2 * Phase.RESOLUTION * size);
    add(x -> share(table.get(x).constant(), size), Phase::ofTurns, wires, sum);
    Map<String, double[]> bySymbol = new TreeMap<>();
    for (int x = 0; x < size; x++) {
      for (String symbol : table.get(x).symbols()) {
        bySymbol.computeIfAbsent(symbol, unused -> new double[size])[x] =
            table.get(x).coefficient(symbol);
      }
    }
    bySymbol.forEach((symbol, weights) -> add(Angle.symbol(symbol), weights, wires, sum));
  }

  private static long share(double radians, int parts) {
    double quotient = radians / parts;
    return Phase.toTurns(quotient) + Phase.toTurns(Math.fma(-quotient, parts, radians) / parts);
  }

  private static void add(Angle symbol, double[] weights, int[] wires, PathSum sum) {
    double largest = Arrays.stream(weights).map(Math::abs).max().orElseThrow();
    // No sum of weights overflows in this unit.
    int exponent = Math.getExponent(largest) + Math.getExponent((double) weights.length) - 59;
    sum.allow(Math.scalb(Math.PI, exponent));
    add(
        x -> Math.round(Math.scalb(weights[x], -exponent)),
        total -> {
          Phase mean =
              Phase.of(symbol.times(Math.scalb((double) total / weights.length, exponent)));
          sum.allow(Phase.ROUNDING * mean.reach());
          return mean;
        },
        wires,
        sum);
  }

  private static void add(
      IntToLongFunction entries, LongFunction<Phase> toMean, int[] wires, PathSum sum) {
    int size = Trits.states(wires.length);
    long[] sums = new long[3 * size];
    for (int x = 0; x < size; x++) {
      sums[3 * x] = entries.applyAsLong(x);
    }
    transform(sums);
    long all = sums[0];
    sum.turn(toMean.apply(all));
    // A parity whose first nonzero digit is 1 stands for its negative too.
    for (int leading = 1; leading < size; leading *= 3) {
      for (int p = leading; p < 2 * leading; p++) {
        if (3 * sums[3 * p] != all || 3 * sums[3 * p + 1] != all) {
          Phase[] phases = new Phase[3];
          for (int value = 0; value < 3; value++) {
            phases[value] = toMean.apply(3 * sums[3 * p + (3 - value) % 3] - all);
          }
          sum.rotate(wires, Trits.digits(p, wires.length), 0, phases);
        }
      }
    }
  }

  /**
   * Replaces t(p, v), at the index 3p + v, by the sum over x of t(x, v + p·x). It is a Fourier
   * transform in which a power of ω is a cyclic shift of three values, and so it is exact.
   */
  static void transform(long[] table) {
    long[] old = new long[9];
    for (int stride = 3; stride < table.length; stride *= 3) {
      for (int start = 0; start < table.length; start += 3 * stride) {
        for (int at = start; at < start + stride; at += 3) {
          for (int i = 0; i < 9; i++) {
            old[i] = table[at + i / 3 * stride + i % 3];
          }
          for (int x = 0; x < 3; x++) {
            for (int v = 0; v < 3; v++) {
              table[at + x * stride + v] = old[v] + old[3 + (v + x) % 3] + old[6 + (v + 2 * x) % 3];
            }
          }
        }
      }
    }
  }
}
