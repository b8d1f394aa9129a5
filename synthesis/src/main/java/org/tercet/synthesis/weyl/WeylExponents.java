package org.tercet.synthesis.weyl;

import org.tercet.ir.z3.Z3Vector;

/**
 * The exponents of some Weyl strings X<sup>x</sup> Z<sup>z</sup>, as Clifford gates conjugate them.
 * Each wire has one vector for x and one for z, across the strings, so a gate costs O(strings/64).
 * Phases are the caller's affair.
 */
public final class WeylExponents {
  public final Z3Vector[] x;
  public final Z3Vector[] z;

  /** Starts with every exponent 0. */
  public WeylExponents(int wires, int strings) {
    x = new Z3Vector[wires];
    z = new Z3Vector[wires];
    for (int wire = 0; wire < wires; wire++) {
      x[wire] = Z3Vector.zero(strings);
      z[wire] = Z3Vector.zero(strings);
    }
  }

  /** Applies H, which takes X to Z and Z to X†. */
  public void fourier(int wire) {
    Z3Vector shifts = x[wire];
    x[wire] = z[wire];
    x[wire].negate();
    z[wire] = shifts;
  }

  /** Applies the diagonal gate that takes X to XZ<sup>power</sup>. */
  public void shear(int wire, int power) {
    z[wire].add(x[wire], power);
  }

  void cx(int control, int target, int power) {
    x[target].add(x[control], power);
    z[control].add(z[target], -power);
  }

  public void cz(int first, int second) {
    z[first].add(x[second], 1);
    z[second].add(x[first], 1);
  }
}
