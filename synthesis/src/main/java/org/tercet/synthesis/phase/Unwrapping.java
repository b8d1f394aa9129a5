package org.tercet.synthesis.phase;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tercet.ir.math.Trits;

/**
 * Adds multiples of 2π to the entries of a table of phases, so that few parities are left in its
 * Fourier expansion. The gate is the same whatever multiples are chosen.
 *
 * <p>Finite differences along each wire (the Möbius transform) have whole coefficients, so they
 * survive wrapping. They vanish modulo 2π on every set of wires that does not interact.
 */
final class Unwrapping {
  private static final double TURN = 2 * Math.PI;

  /** A difference this small counts as none. It only guides the choice, so it can be generous. */
  private static final double VANISHING = 1e-7;

  /** The widest term that is tested for being a single gadget. */
  private static final int WIDEST_GADGET = 5;

  /** The differences that no gadget accounts for. Entry x belongs to the wires where x is not 0. */
  private final double[] rest;

  private final double[] ofGadgets;

  private Unwrapping(double[] phases) {
    rest = phases.clone();
    accumulate(rest, -1);
    Arrays.setAll(rest, x -> wrap(rest[x]));
    ofGadgets = new double[phases.length];
  }

  /** Returns the table in which only wires that really interact share a term. */
  static double[] byWires(double[] phases, int wires) {
    Unwrapping terms = new Unwrapping(phases);
    // A set comes before its subsets, on which its gadget has differences too.
    for (int set = (1 << wires) - 1; set > 0; set--) {
      if (Integer.bitCount(set) > 1 && Integer.bitCount(set) <= WIDEST_GADGET) {
        terms.peelGadget(strides(set));
      }
    }
    double[] smooth = new double[phases.length];
    Arrays.setAll(smooth, x -> terms.ofGadgets[x] + wrap(terms.rest[x]));
    accumulate(smooth, 1);
    Arrays.setAll(smooth, x -> phases[x] + TURN * Math.rint((smooth[x] - phases[x]) / TURN));
    return smooth;
  }

  /** Does the same in other coordinates, where basis state x has the index {@code image[x]}. */
  static double[] inBasis(double[] phases, int wires, int[] image) {
    double[] moved = new double[phases.length];
    for (int x = 0; x < phases.length; x++) {
      moved[image[x]] = phases[x];
    }
    double[] smooth = byWires(moved, wires);
    return Arrays.stream(image).mapToDouble(y -> smooth[y]).toArray();
  }

  static double wrap(double phase) {
    return Math.abs(phase) < 100
        ? phase - TURN * Math.rint(phase / TURN)
        : Math.atan2(Math.sin(phase), Math.cos(phase));
  }

  /** Takes differences from level 0 along each wire for the sign -1, and undoes that for 1. */
  private static void accumulate(double[] table, int sign) {
    for (int stride = 1; stride < table.length; stride *= 3) {
      for (int block = 0; block < table.length; block += 3 * stride) {
        for (int x = block; x < block + stride; x++) {
          table[x + stride] += sign * table[x];
          table[x + 2 * stride] += sign * table[x];
        }
      }
    }
  }

  private static int[] strides(int set) {
    return IntStream.range(0, Integer.SIZE)
        .filter(i -> (set >> i & 1) != 0)
        .map(Trits::states)
        .toArray();
  }

  /** If the term on these wires has a single parity modulo 2π, takes that gadget out. */
  private void peelGadget(int[] strides) {
    // Bit i of a corner says that wire i is 2, not 1. Bit i of a parity says the same of its
    // factor.
    double[] corners = new double[1 << strides.length];
    boolean vanishes = true;
    for (int corner = 0; corner < corners.length; corner++) {
      int x = 0;
      for (int i = 0; i < strides.length; i++) {
        x += strides[i] << (corner >> i & 1);
      }
      corners[corner] = rest[x];
      vanishes &= vanishes(rest[x]);
    }
    for (int parity = 0; !vanishes && parity < corners.length / 2; parity++) {
      if (isGadget(corners, parity)) {
        subtract(strides, parity, wrap(corners[parity]), wrap(corners[parity ^ 1]));
        return;
      }
    }
  }

  /** A gadget's difference depends only on the distance m from the parity, as cos(mπ/3 + α). */
  private static boolean isGadget(double[] corners, int parity) {
    double near = corners[parity];
    double next = corners[parity ^ 1];
    double[] byDistance = {near, next, next - near, -near, -next, near - next};
    for (int corner = 0; corner < corners.length; corner++) {
      if (!vanishes(corners[corner] - byDistance[Integer.bitCount(corner ^ parity) % 6])) {
        return false;
      }
    }
    return true;
  }

  /** Of the gadgets with these two differences modulo 2π, subtracts the one that leaves least. */
  private void subtract(int[] strides, int parity, double near, double next) {
    int size = Trits.states(strides.length);
    int[] place = new int[size];
    int[] weight = new int[size];
    double[] one = new double[size];
    double[] two = new double[size];
    int nearest = 0;
    for (int i = 0; i < strides.length; i++) {
      nearest += Trits.states(i) << (parity >> i & 1);
    }
    int beside = nearest + ((parity & 1) == 0 ? 1 : -1);
    for (int y = 0; y < size; y++) {
      int value = 0;
      for (int i = 0, digits = y; i < strides.length; i++, digits /= 3) {
        place[y] += digits % 3 * strides[i];
        weight[y] += Integer.signum(digits % 3);
        value += (digits % 3) << (parity >> i & 1);
      }
      one[y] = value % 3 == 1 ? 1 : 0;
      two[y] = value % 3 == 2 ? 1 : 0;
    }
    accumulate(one, -1);
    accumulate(two, -1);
    double determinant = one[nearest] * two[beside] - one[beside] * two[nearest];
    int branches = Trits.states(strides.length / 2);
    double[] best = new double[size];
    int fewest = Integer.MAX_VALUE;
    for (int branch = 0; branch < branches * branches; branch++) {
      int nearTurns = branch / branches;
      double first = near + TURN * nearTurns;
      double second = next + TURN * (branch % branches);
      double atOne = (first * two[beside] - second * two[nearest]) / determinant;
      double atTwo = (second * one[nearest] - first * one[beside]) / determinant;
      int left = 0;
      for (int y = 1; y < size && left < fewest; y++) {
        left +=
            vanishes(rest[place[y]] - atOne * one[y] - atTwo * two[y]) ? 0 : weight[y] * weight[y];
      }
      if (left < fewest) {
        fewest = left;
        Arrays.setAll(best, y -> atOne * one[y] + atTwo * two[y]);
      }
    }
    for (int y = 0; y < size; y++) {
      ofGadgets[place[y]] += best[y];
      rest[place[y]] = wrap(rest[place[y]] - best[y]);
    }
  }

  private static boolean vanishes(double difference) {
    return Math.abs(wrap(difference)) <= VANISHING;
  }
}
