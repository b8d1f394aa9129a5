package org.tercet.synthesis.weyl;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Angle;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Components;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.z3.Z3Vector;
import org.tercet.synthesis.phase.Coefficient;
import org.tercet.synthesis.phase.PhasePolynomial;

/**
 * Some gadgets as they look behind a growing Clifford circuit.
 *
 * <p>Each string is kept as ω<sup>2x·z</sup> X<sup>x</sup> Z<sup>z</sup>, with any other power of ω
 * moved into its coefficient once. In that form H, CX and ω<sup>j²</sup> map strings to strings
 * with no further factor.
 */
final class WeylFrame {
  /** The gadgets' wires, ascending. The methods name a wire by its index here. */
  final int[] wires;

  private final WeylExponents exponents;
  private final Z3Vector[] x;
  private final Z3Vector[] z;
  private final List<Coefficient> coefficients = new ArrayList<>();
  private final List<Operation> clifford = new ArrayList<>();

  WeylFrame(List<Operation> gadgets) {
    wires = Components.wires(gadgets, Operation::wires);
    exponents = new WeylExponents(wires.length, gadgets.size());
    x = exponents.x;
    z = exponents.z;
    for (Operation gadget : gadgets) {
      int[] xPowers = gadget.string().xPowers();
      int[] zPowers = gadget.string().zPowers();
      for (int i = 0; i < xPowers.length; i++) {
        int wire = Arrays.binarySearch(wires, gadget.wire(i));
        x[wire].set(coefficients.size(), xPowers[i]);
        z[wire].set(coefficients.size(), zPowers[i]);
      }
      coefficients.add(
          Coefficient.of(gadget).timesOmega(Z3Vector.of(xPowers).dot(Z3Vector.of(zPowers))));
    }
  }

  int strings() {
    return coefficients.size();
  }

  /** Returns the strings that act on a wire. */
  int[] actingOn(int wire) {
    return IntStream.concat(
            Arrays.stream(x[wire].support()),
            Arrays.stream(z[wire].support()).filter(string -> x[wire].get(string) == 0))
        .toArray();
  }

  boolean acts(int string, int wire) {
    return x[wire].get(string) != 0 || z[wire].get(string) != 0;
  }

  /** Makes a wire diagonal if one-wire gates can, and returns whether it now is. */
  boolean settle(int wire) {
    int string = x[wire].nextNonzero(0);
    if (string < 0) {
      return true;
    }
    Z3Vector offLine = z[wire].copy();
    offLine.add(x[wire], -x[wire].get(string) * z[wire].get(string));
    if (offLine.nextNonzero(0) >= 0) {
      return false;
    }
    turnToClock(string, wire);
    return true;
  }

  /** Turns one string's factor on a wire into a power of Z. */
  void turnToClock(int string, int wire) {
    if (x[wire].get(string) == 0) {
      return;
    }
    int shear = x[wire].get(string) * z[wire].get(string) % 3;
    if (shear != 0) {
      // This rotation is ω^(±j²), up to a phase that its inverse takes back.
      clifford.add(
          Operation.rotation(Gate.R0, Angle.of((shear == 1 ? 4 : -4) * Math.PI / 9), wires[wire]));
      exponents.shear(wire, 2 * shear);
    }
    clifford.add(Operation.of(Gate.H, wires[wire]));
    exponents.fourier(wire);
  }

  /** Moves a string's Z factor on one wire into its Z factor on another, with one CX. */
  void gather(int string, int from, int to) {
    int power = z[from].get(string) * z[to].get(string);
    clifford.add(Operation.cx(wires[from], wires[to], power));
    exponents.cx(from, to, power);
  }

  /** Returns the gadgets in this frame, once every wire is settled. */
  Diagonalized finish() {
    List<List<Integer>> supports =
        Stream.<List<Integer>>generate(ArrayList::new).limit(strings()).toList();
    for (int wire = 0; wire < wires.length; wire++) {
      checkState(x[wire].weight() == 0, "the gadgets do not commute");
      for (int string : z[wire].support()) {
        supports.get(string).add(wire);
      }
    }
    PhasePolynomial diagonal = new PhasePolynomial();
    for (int i = 0; i < strings(); i++) {
      int string = i;
      int[] support = Ints.toArray(supports.get(string));
      diagonal.add(
          Permutations.compose(support, wires),
          Arrays.stream(support).map(wire -> z[wire].get(string)).toArray(),
          coefficients.get(string));
    }
    return new Diagonalized(clifford, diagonal);
  }
}
