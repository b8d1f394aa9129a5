package org.tercet.ir;

import static java.util.stream.Collectors.joining;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.ir.syntax.Cursor;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.WeylParser;

/**
 * A product of Weyl operators X and Z, kept in the order written.
 *
 * <p>Since ZX = ωXZ, the product also has a normal form: ω<sup>{@link #omegaPower}</sup> times, on
 * each of its {@link #wires}, X<sup>{@link #xPowers x}</sup> Z<sup>{@link #zPowers z}</sup>.
 */
public final class WeylString {
  /** The two generators: the shift X and the clock Z. */
  public enum Axis {
    X,
    Z
  }

  /** X or Z on one wire, to the power 1 or 2. */
  public record Factor(Axis axis, int wire, int power) {
    /** Checks the power. */
    public Factor {
      if (power != 1 && power != 2) {
        throw new InputException("the power of a Weyl factor is 1 or 2, but got " + power);
      }
    }

    @Override
    public String toString() {
      return axis.name() + wire + (power == 1 ? "" : "^2");
    }
  }

  private final List<Factor> factors;
  private final int[] wires;
  private final int[] xPowers;
  private final int[] zPowers;
  private final int omegaPower;

  private WeylString(List<Factor> factors) {
    this.factors = factors;
    int[] positions = positions(factors);
    wires = new int[Ints.max(positions) + 1];
    xPowers = new int[wires.length];
    zPowers = new int[wires.length];
    int omega = 0;
    for (int index = 0; index < positions.length; index++) {
      Factor factor = factors.get(index);
      int i = positions[index];
      wires[i] = factor.wire();
      if (factor.axis() == Axis.X) {
        omega = (omega + zPowers[i] * factor.power()) % 3;
        xPowers[i] = (xPowers[i] + factor.power()) % 3;
      } else {
        zPowers[i] = (zPowers[i] + factor.power()) % 3;
      }
    }
    omegaPower = omega;
  }

  /**
   * Numbers each factor's wire by its first appearance. Ascending wires, the usual case, need no
   * map.
   */
  private static int[] positions(List<Factor> factors) {
    int[] positions = Permutations.identity(factors.size());
    for (int i = 1; i < positions.length; i++) {
      if (factors.get(i).wire() <= factors.get(i - 1).wire()) {
        Map<Integer, Integer> seen = new HashMap<>();
        Arrays.setAll(
            positions,
            index -> seen.computeIfAbsent(factors.get(index).wire(), wire -> seen.size()));
        break;
      }
    }
    return positions;
  }

  /** Returns the product of one or more factors, the leftmost first. */
  public static WeylString of(List<Factor> factors) {
    if (factors.isEmpty()) {
      throw new InputException("a Weyl string needs at least one factor, such as Z0 or X1^2");
    }
    return new WeylString(List.copyOf(factors));
  }

  /** Reads factors such as {@code Z0 X2^2}. */
  public static WeylString parse(String text) {
    Cursor cursor = new Cursor(Source.of("string", text));
    List<Factor> factors = WeylParser.factors(cursor, () -> cursor.natural("a wire number"));
    cursor.expectEndOfText();
    return of(factors);
  }

  /** Returns the factors as written. */
  public List<Factor> factors() {
    return factors;
  }

  /** Returns the distinct wires, in the order in which they first appear. */
  public int[] wires() {
    return wires.clone();
  }

  /** Returns the normal form's power of X on each of the {@link #wires}. */
  public int[] xPowers() {
    return xPowers.clone();
  }

  /** Returns the normal form's power of Z on each of the {@link #wires}. */
  public int[] zPowers() {
    return zPowers.clone();
  }

  /** Returns the power of ω in front of the normal form. */
  public int omegaPower() {
    return omegaPower;
  }

  Basis basisAt(int position) {
    return xPowers[position] == 0 ? Basis.Z : zPowers[position] == 0 ? Basis.X : Basis.NONE;
  }

  /** Returns the dense matrix on the {@link #wires}. */
  ComplexMatrix matrix() {
    ComplexMatrix product = ComplexMatrix.of(Trits.omegaRe(omegaPower), Trits.omegaIm(omegaPower));
    for (int i = 0; i < wires.length; i++) {
      double[] entries = new double[18];
      for (int level = 0; level < 3; level++) {
        int at = 2 * (3 * ((level + xPowers[i]) % 3) + level);
        entries[at] = Trits.omegaRe(level * zPowers[i]);
        entries[at + 1] = Trits.omegaIm(level * zPowers[i]);
      }
      product = product.kron(ComplexMatrix.of(entries));
    }
    return product;
  }

  /** Returns the string of Z factors that {@link #toClocks} turns a string with some X into. */
  WeylString clocks() {
    List<Factor> clocks = new ArrayList<>();
    for (int i = 0; i < wires.length; i++) {
      if (xPowers[i] != 0 || zPowers[i] != 0) {
        clocks.add(new Factor(Axis.Z, wires[i], xPowers[i] != 0 ? 1 : zPowers[i]));
      }
    }
    return of(clocks);
  }

  /**
   * Returns a gate for each wire with an X, which turns its factor P into Z. Row k is the adjoint
   * of Σ ω<sup>−km</sup> P<sup>m</sup>|0⟩, whose eigenvalue is ω<sup>k</sup>. The first such factor
   * takes the string's power of ω.
   */
  List<Operation> toClocks() {
    List<Operation> changes = new ArrayList<>();
    for (int i = 0; i < wires.length; i++) {
      if (xPowers[i] != 0) {
        int omega = changes.isEmpty() ? omegaPower : 0;
        double[] entries = new double[18];
        for (int k = 0; k < 3; k++) {
          for (int m = 0; m < 3; m++) {
            int power = (k - omega) * m - xPowers[i] * zPowers[i] * m * (m - 1) / 2;
            int at = 6 * k + 2 * (m * xPowers[i] % 3);
            entries[at] = Trits.omegaRe(power) / Math.sqrt(3);
            entries[at + 1] = Trits.omegaIm(power) / Math.sqrt(3);
          }
        }
        changes.add(Operation.unitary(ComplexMatrix.of(entries), wires[i]));
      }
    }
    return changes;
  }

  /** Returns whether the normal form has no X. */
  public boolean isDiagonal() {
    for (int power : xPowers) {
      if (power != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the same product on other wires. */
  public WeylString mapWires(IntUnaryOperator mapping) {
    return new WeylString(
        factors.stream()
            .map(f -> new Factor(f.axis(), mapping.applyAsInt(f.wire()), f.power()))
            .toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WeylString that && factors.equals(that.factors);
  }

  @Override
  public int hashCode() {
    return toString().hashCode(); // an enum's own hash differs from run to run
  }

  @Override
  public String toString() {
    return factors.stream().map(Factor::toString).collect(joining(" "));
  }
}
