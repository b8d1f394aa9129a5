package org.tercet.synthesis.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.WeylString;

/** The piece cP + h.c. for a Weyl string P. */
final class Gadget implements Piece {
  private final int[] letters;
  private final int[] wires;
  private final Complex coefficient;

  /** Takes ascending letters: 9w + 3x + z stands for X<sup>x</sup>Z<sup>z</sup> on wire w. */
  Gadget(int[] letters, Complex coefficient) {
    this.letters = letters;
    this.wires = Arrays.stream(letters).map(letter -> letter / 9).toArray();
    this.coefficient = coefficient;
  }

  /** Estimates the CX for some commuting gadgets on the same wires, which share one ladder. */
  static long cost(int wires, long gadgets) {
    return wires < 2 || gadgets == 0 ? 0 : Piece.estimate(Gate.G0, wires) + gadgets - 1;
  }

  int[] letters() {
    return letters;
  }

  Complex coefficient() {
    return coefficient;
  }

  /** Returns the same operator, written with the lesser of P and P†. */
  Gadget canonical() {
    int[] inverse = new int[letters.length];
    int omega = 0;
    for (int i = 0; i < letters.length; i++) {
      inverse[i] = 9 * wires[i] + 3 * (2 * x(i) % 3) + 2 * z(i) % 3;
      omega += x(i) * z(i);
    }
    return Arrays.compare(letters, inverse) <= 0
        ? this
        : new Gadget(inverse, coefficient.conjugate().multiply(Matrices.omega(omega)));
  }

  boolean commutesWith(Gadget other) {
    int omega = 0;
    for (int i = 0; i < wires.length; i++) {
      int j = Arrays.binarySearch(other.wires, wires[i]);
      omega += j < 0 ? 0 : x(i) * other.z(j) - z(i) * other.x(j);
    }
    return omega % 3 == 0;
  }

  /** Returns cP. */
  Term term() {
    SortedMap<Integer, ComplexMatrix> factors = new TreeMap<>();
    for (int letter : letters) {
      factors.put(letter / 9, Factors.weyl(letter % 9));
    }
    return new Term(coefficient, factors);
  }

  private int x(int position) {
    return letters[position] / 3 % 3;
  }

  private int z(int position) {
    return letters[position] % 3;
  }

  @Override
  public int[] wires() {
    return wires;
  }

  @Override
  public double radius() {
    return 2
        * IntStream.range(0, 3)
            .mapToDouble(j -> Math.abs(coefficient.multiply(Matrices.omega(j)).getReal()))
            .max()
            .orElseThrow();
  }

  @Override
  public long cost() {
    return cost(wires.length, 1);
  }

  @Override
  public boolean isDiagonal() {
    return IntStream.range(0, wires.length).allMatch(i -> x(i) == 0);
  }

  @Override
  public ComplexMatrix matrix() {
    return term().plusAdjoint();
  }

  @Override
  public void evolve(double time, GateList gates) {
    gates.useStandardBasis(wires);
    write(time, gates);
  }

  /** Writes the evolution in whatever basis the wires are in. */
  void write(double time, GateList gates) {
    if (wires.length == 0) {
      gates.phase(-2 * time * coefficient.getReal());
      return;
    }
    List<WeylString.Factor> factors = new ArrayList<>();
    for (int i = 0; i < wires.length; i++) {
      if (x(i) != 0) {
        factors.add(new WeylString.Factor(WeylString.Axis.X, wires[i], x(i)));
      }
      if (z(i) != 0) {
        factors.add(new WeylString.Factor(WeylString.Axis.Z, wires[i], z(i)));
      }
    }
    WeylString string = WeylString.of(factors);
    if (coefficient.getReal() != 0) {
      gates.add(Operation.gadget(Gate.G0, Angle.of(time * coefficient.getReal()), string));
    }
    if (coefficient.getImaginary() != 0) {
      gates.add(Operation.gadget(Gate.G1, Angle.of(time * coefficient.getImaginary()), string));
    }
  }
}
