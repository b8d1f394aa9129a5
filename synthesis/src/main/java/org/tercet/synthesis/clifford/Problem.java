package org.tercet.synthesis.clifford;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tercet.routing.Device;
import org.tercet.synthesis.network.GatherCosts;

/**
 * The strings that a network must bring to single wires, as rows. First come the rotations, each
 * after those that it does not commute with. Then, for each wire, come the four axes as the last
 * Clifford pulls them back. Once all four lie on one wire, only a one-wire gate is left to do
 * there.
 */
final class Problem {
  final RotationForm form;
  final List<RotationForm.Rotation> rotations;
  final Device device;
  final boolean freeOutput;
  final int wires;
  final int rows;
  final int[][] neighbors;

  /** For each rotation, the fewest earlier ones that it has to wait for. */
  final int[][] waitsFor;

  /** Null where the weight of a row stands for its cost. */
  private final @Nullable GatherCosts distances;

  Problem(RotationForm form, Device device, boolean freeOutput, @Nullable GatherCosts distances) {
    this.form = form;
    this.device = device;
    this.freeOutput = freeOutput;
    this.distances = distances;
    rotations = form.rotations();
    wires = device.size();
    rows = rotations.size() + 4 * wires;
    neighbors = IntStream.range(0, wires).mapToObj(device::neighbors).toArray(int[][]::new);
    waitsFor = new int[rotations.size()][];
    BitSet[] ancestors = new BitSet[waitsFor.length];
    for (int row = 0; row < waitsFor.length; row++) {
      IntStream.Builder direct = IntStream.builder();
      BitSet before = new BitSet();
      for (int other = row - 1; other >= 0; other = before.previousClearBit(other - 1)) {
        if (Letters.form(string(row), string(other)) != 0) {
          direct.add(other);
          before.or(ancestors[other]);
          before.set(other);
        }
      }
      ancestors[row] = before;
      waitsFor[row] = direct.build().toArray();
    }
  }

  byte[] string(int row) {
    return isRotation(row)
        ? rotations.get(row).string()
        : form.clifford.pullBack(owner(row), Letters.AXES[(row - rotations.size()) % 4]);
  }

  boolean isRotation(int row) {
    return row < rotations.size();
  }

  /** Returns the row of the last Clifford for an axis of a wire. */
  int row(int wire, int axis) {
    return rotations.size() + 4 * wire + axis;
  }

  /** Returns the wire whose axis a row of the last Clifford is. */
  int owner(int row) {
    return (row - rotations.size()) / 4;
  }

  /** Returns the wire on which a row must end, or -1 if any will do. */
  int home(int row) {
    return freeOutput || isRotation(row) ? -1 : owner(row);
  }

  /**
   * Returns the CX that would bring a row to its home, or to any wire if that is -1.
   *
   * @param support the row's wires as bits, which counts only up to {@link GatherCosts#WIRES}
   */
  int cost(long support, int weight, int home, boolean touchesHome) {
    if (distances == null) {
      return home < 0 || touchesHome ? weight - 1 : weight + 1;
    }
    return distances.onto(support, home < 0 ? 0 : 1L << home);
  }

  /** Returns a number above every cost. */
  int costLimit() {
    return 4 * wires + 2;
  }

  int lookupWork() {
    return distances == null ? 3 : 3 + distances.lookupWork();
  }
}
