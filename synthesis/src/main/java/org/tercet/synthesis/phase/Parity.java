package org.tercet.synthesis.phase;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.WeylString;
import org.tercet.ir.z3.Z3Vector;

/**
 * A nonzero combination of wires over Z3, up to sign: the exponents of a string of Z factors. It is
 * stored sparsely, with its wires ascending, and scaled so that the last has the coefficient 1.
 */
public final class Parity {
  private final int[] wires;
  private final int[] coefficients;

  /** A parity, and whether the combination that it came from is its negative. */
  public record Signed(Parity parity, boolean negated) {}

  private Parity(int[] wires, int[] coefficients) {
    this.wires = wires;
    this.coefficients = coefficients;
  }

  /** Returns the parity of distinct wires with coefficients 0, 1 or 2, unless all are 0. */
  public static Optional<Signed> of(int[] wires, int[] coefficients) {
    int[] packed = new int[wires.length];
    int weight = 0;
    for (int i = 0; i < wires.length; i++) {
      if (coefficients[i] != 0) {
        packed[weight++] = 3 * wires[i] + coefficients[i];
      }
    }
    if (weight == 0) {
      return Optional.empty();
    }
    Arrays.sort(packed, 0, weight);
    int sign = packed[weight - 1] % 3;
    Parity parity = new Parity(new int[weight], new int[weight]);
    for (int i = 0; i < weight; i++) {
      parity.wires[i] = packed[i] / 3;
      parity.coefficients[i] = packed[i] % 3 * sign % 3;
    }
    return Optional.of(new Signed(parity, sign == 2));
  }

  /** Returns the parity of a nonzero vector that has an entry for each wire. */
  public static Parity of(Z3Vector vector) {
    int[] wires = vector.support();
    return of(wires, Arrays.stream(wires).map(vector::get).toArray()).orElseThrow().parity();
  }

  /** Returns the number of wires. */
  public int weight() {
    return wires.length;
  }

  public int wire(int index) {
    return wires[index];
  }

  public int coefficient(int index) {
    return coefficients[index];
  }

  public int[] wires() {
    return wires.clone();
  }

  public int lastWire() {
    return wires[wires.length - 1];
  }

  /** Returns the coefficient of any wire: 0, 1 or 2. */
  public int coefficientOf(int wire) {
    int index = Arrays.binarySearch(wires, wire);
    return index < 0 ? 0 : coefficients[index];
  }

  public WeylString toWeylString() {
    WeylString.Factor[] factors = new WeylString.Factor[wires.length];
    for (int i = 0; i < factors.length; i++) {
      factors[i] = new WeylString.Factor(WeylString.Axis.Z, wires[i], coefficients[i]);
    }
    return WeylString.of(List.of(factors));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parity that
        && Arrays.equals(wires, that.wires)
        && Arrays.equals(coefficients, that.coefficients);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int i = 0; i < wires.length; i++) {
      hash = (hash + 3 * wires[i] + coefficients[i]) * 0x9E3779B1;
    }
    return hash;
  }

  @Override
  public String toString() {
    return toWeylString().toString();
  }
}
