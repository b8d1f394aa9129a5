package org.tercet.simulator.clifford;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.ir.z3.Z3Vector;
import org.tercet.simulator.proof.Phase;

/**
 * A Clifford unitary with its exact global phase, as e<sup>iφ</sup> w(d) L.
 *
 * <p>L is a symplectic map in the Weil representation. In odd dimension that is a true
 * representation, and not just one up to phase (Gérardin, 1977), so L is exactly 1 when the map is,
 * and φ needs only each gate's fixed factor against its L: −1 for a negation, i for the Fourier
 * gate, and 1 for CX and for ω<sup>j²</sup>. A gate costs O(n/64).
 */
final class Tableau {
  private final int wires;

  // L† X L and L† Z L, for each wire.
  private final Weyl[] shifts;
  private final Weyl[] clocks;
  private final Weyl displacement;

  /** The phase φ, in twelfths of a turn. */
  private int twelfths;

  /** An operator times a power of ω. */
  record Image(Weyl operator, int omegaPower) {}

  Tableau(int wires) {
    this.wires = wires;
    shifts =
        IntStream.range(0, wires).mapToObj(wire -> Weyl.shift(wires, wire)).toArray(Weyl[]::new);
    clocks =
        IntStream.range(0, wires).mapToObj(wire -> Weyl.clock(wires, wire)).toArray(Weyl[]::new);
    displacement = Weyl.identity(wires);
  }

  Phase phase() {
    return Phase.twelfths(twelfths);
  }

  private void turn(int moreTwelfths) {
    twelfths = (twelfths + moreTwelfths) % 12;
  }

  void fourier(int wire) {
    Weyl shift = shifts[wire];
    shifts[wire] = clocks[wire];
    shifts[wire].negate();
    clocks[wire] = shift;
    int x = displacement.x().get(wire);
    displacement.x().set(wire, -displacement.z().get(wire));
    displacement.z().set(wire, x);
    turn(3);
  }

  void inverseFourier(int wire) {
    fourier(wire);
    negate(wire);
  }

  void negate(int wire) {
    fourier(wire);
    fourier(wire);
  }

  /** Appends |j⟩ → ω<sup>power·j²</sup> |j⟩. */
  void square(int wire, int power) {
    shifts[wire].add(clocks[wire], power);
    displacement.z().set(wire, displacement.z().get(wire) + 2 * power * displacement.x().get(wire));
  }

  void cx(int control, int target, int power) {
    shifts[control].add(shifts[target], -power);
    clocks[target].add(clocks[control], power);
    displacement
        .x()
        .set(target, displacement.x().get(target) + power * displacement.x().get(control));
    displacement
        .z()
        .set(control, displacement.z().get(control) - power * displacement.z().get(target));
  }

  /** Appends w(x, z) on one wire. */
  void displace(int wire, int x, int z) {
    int oldX = displacement.x().get(wire);
    int oldZ = displacement.z().get(wire);
    turn(4 * Math.floorMod(x * oldZ - z * oldX, 3));
    displacement.x().set(wire, oldX + x);
    displacement.z().set(wire, oldZ + z);
  }

  /** Appends |x⟩ → |Mx⟩. */
  void linear(Z3Matrix map, int[] on) {
    // The row operations that reduce the inverse multiply out to the map.
    Z3Matrix rest = map.inverse();
    for (int pivot = 0; pivot < on.length; pivot++) {
      if (rest.get(pivot, pivot) == 0) {
        int source = rest.column(pivot).nextNonzero(pivot);
        rest.addRow(source, pivot, 1);
        cx(on[source], on[pivot], 1);
      }
      if (rest.get(pivot, pivot) == 2) {
        rest.negateRow(pivot);
        negate(on[pivot]);
      }
      for (int row : rest.column(pivot).support()) {
        if (row != pivot) {
          cx(on[pivot], on[row], -rest.get(row, pivot));
          rest.addRow(pivot, row, -rest.get(row, pivot));
        }
      }
    }
  }

  /** Appends the gate that multiplies the eigenspace ω<sup>j</sup> by ω<sup>aj² + bj</sup>. */
  void quadratic(Weyl operator, int a, int b) {
    int[] on = operator.wires();
    for (int i = 0; a % 3 != 0 && i < on.length; i++) {
      gather(operator, on[i], on[0]);
    }
    square(on[0], a);
    for (int i = on.length - 1; a % 3 != 0 && i >= 0; i--) {
      scatter(operator, on[i], on[0]);
    }
    for (int wire : on) {
      displace(wire, b * operator.x().get(wire), b * operator.z().get(wire));
    }
  }

  /** Turns the operator's factor on a wire into Z, and moves that to the root. */
  private void gather(Weyl operator, int wire, int root) {
    int x = operator.x().get(wire);
    if (x != 0) {
      square(wire, x * operator.z().get(wire));
      fourier(wire);
    }
    if (wire != root) {
      cx(wire, root, clockPower(operator, wire) * clockPower(operator, root));
    }
  }

  private void scatter(Weyl operator, int wire, int root) {
    if (wire != root) {
      cx(wire, root, -clockPower(operator, wire) * clockPower(operator, root));
    }
    int x = operator.x().get(wire);
    if (x != 0) {
      inverseFourier(wire);
      square(wire, -x * operator.z().get(wire));
    }
  }

  private static int clockPower(Weyl operator, int wire) {
    return operator.x().get(wire) != 0 ? operator.x().get(wire) : operator.z().get(wire);
  }

  /** Returns C† w C, which is what an operator after this unitary C is before it. */
  Image pullBack(Weyl operator) {
    Weyl image = Weyl.identity(wires);
    for (int wire : operator.x().support()) {
      image.add(shifts[wire], operator.x().get(wire));
    }
    for (int wire : operator.z().support()) {
      image.add(clocks[wire], operator.z().get(wire));
    }
    return new Image(image, 2 * operator.twist(displacement) % 3);
  }

  /**
   * Returns an X or a Z that the unitary changes, on the inputs that have some wires in |0⟩. If
   * there is none, it multiplies those by its {@link #phase} and {@link #sign}.
   */
  Optional<Weyl> moved(BitSet zeros) {
    return IntStream.range(0, 2 * wires)
        .filter(i -> i < wires || !zeros.get(i - wires))
        .mapToObj(i -> i < wires ? Weyl.clock(wires, i) : Weyl.shift(wires, i - wires))
        .filter(generator -> !keeps(generator, zeros))
        .findFirst();
  }

  private boolean keeps(Weyl generator, BitSet zeros) {
    Image image = pullBack(generator);
    Weyl change = image.operator();
    change.add(generator, -1);
    return image.omegaPower() == 0
        && change.x().nextNonzero(0) < 0
        && Arrays.stream(change.z().support()).allMatch(zeros::get);
  }

  /**
   * Returns what L does to inputs on which nothing is {@link #moved}. Such an L is made of gates
   * that do nothing there, and of negations of zero wires, each of which gives −1. So this is the
   * determinant of its map on the zero wires.
   */
  Phase sign(BitSet zeros) {
    int[] on = zeros.stream().toArray();
    Z3Vector[] rows =
        Arrays.stream(on).mapToObj(w -> clocks[w].z().copy()).toArray(Z3Vector[]::new);
    boolean negative = false;
    for (int pivot = 0; pivot < on.length; pivot++) {
      for (int row = pivot + 1; rows[pivot].get(on[pivot]) == 0; row++) {
        rows[pivot].add(rows[row], 1);
      }
      int entry = rows[pivot].get(on[pivot]);
      negative ^= entry == 2;
      for (int row = pivot + 1; row < on.length; row++) {
        rows[row].add(rows[pivot], -entry * rows[row].get(on[pivot]));
      }
    }
    return Phase.twelfths(negative ? 6 : 0);
  }
}
