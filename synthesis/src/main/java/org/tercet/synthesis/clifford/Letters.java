package org.tercet.synthesis.clifford;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.WeylString;

/**
 * Weyl operators as letters: 3x + z stands for W(x, z) = ω<sup>2xz</sup>X<sup>x</sup>Z<sup>z</sup>
 * on one wire, and an array of letters for a string. With that power of ω, W(u)W(v) = ω<sup>[u,
 * v]</sup>W(u + v), where [u, v] is the symplectic {@link #form}.
 */
public final class Letters {
  static final int Z = 1;
  static final int X = 3;

  /** One letter of each pair {v, −v}: Z, X, XZ and XZ². */
  static final int[] AXES = {Z, X, X + Z, X + 2 * Z};

  private static final byte[] SUMS = new byte[3 * 81];
  private static final byte[] FORMS = new byte[81];
  private static final byte[] AXIS_OF = {-1, 0, 0, 1, 2, 3, 1, 3, 2};

  static {
    for (int u = 0; u < 9; u++) {
      for (int v = 0; v < 9; v++) {
        FORMS[9 * u + v] = (byte) Math.floorMod((u / 3) * (v % 3) - (u % 3) * (v / 3), 3);
        for (int k = 0; k < 3; k++) {
          SUMS[81 * k + 9 * u + v] = (byte) ((u / 3 + k * (v / 3)) % 3 * 3 + (u + k * v) % 3);
        }
      }
    }
  }

  private Letters() {}

  /** Returns u + kv, for k from 0 to 2. */
  static byte plus(int u, int k, int v) {
    return SUMS[81 * k + 9 * u + v];
  }

  /** Returns xz' − zx' modulo 3, which is 0 if the operators commute. */
  static int form(int u, int v) {
    return FORMS[9 * u + v];
  }

  /** Returns the index among the {@link #AXES} of a letter or its negative, or -1 for 0. */
  static int axis(int letter) {
    return AXIS_OF[letter];
  }

  /** Adds kv to the string u. */
  static void add(byte[] u, int k, byte[] v) {
    for (int wire = 0; wire < u.length && k != 0; wire++) {
      u[wire] = plus(u[wire], k, v[wire]);
    }
  }

  static int form(byte[] u, byte[] v) {
    int sum = 0;
    for (int wire = 0; wire < u.length; wire++) {
      sum += form(u[wire], v[wire]);
    }
    return sum % 3;
  }

  /** Returns the gates of X<sup>x</sup>Z<sup>z</sup> for a letter, in time order. */
  static List<Operation> gates(int letter, int wire) {
    List<Operation> gates = new ArrayList<>();
    if (letter % 3 != 0) {
      gates.add(Operation.of(letter % 3 == 1 ? Gate.Z : Gate.Z2, wire));
    }
    if (letter / 3 != 0) {
      gates.add(Operation.of(letter / 3 == 1 ? Gate.X : Gate.X2, wire));
    }
    return gates;
  }

  /** Returns the letters of a string's normal form. */
  public static byte[] of(WeylString string, int wires) {
    byte[] letters = new byte[wires];
    int[] own = string.wires();
    int[] x = string.xPowers();
    int[] z = string.zPowers();
    for (int i = 0; i < own.length; i++) {
      checkArgument(own[i] < wires, "%s is not on the wires 0 to %s", string, wires - 1);
      letters[own[i]] = (byte) (3 * x[i] + z[i]);
    }
    return letters;
  }

  /** Returns the product of each X<sup>x</sup>Z<sup>z</sup>, for a string with some letter. */
  public static WeylString toWeylString(byte[] string) {
    List<WeylString.Factor> factors = new ArrayList<>();
    for (int wire = 0; wire < string.length; wire++) {
      if (string[wire] / 3 != 0) {
        factors.add(new WeylString.Factor(WeylString.Axis.X, wire, string[wire] / 3));
      }
      if (string[wire] % 3 != 0) {
        factors.add(new WeylString.Factor(WeylString.Axis.Z, wire, string[wire] % 3));
      }
    }
    return WeylString.of(factors);
  }

  /** Returns k for which that product is ω<sup>k</sup> W(string). */
  public static int twist(byte[] string) {
    int sum = 0;
    for (byte letter : string) {
      sum += (letter / 3) * (letter % 3);
    }
    return sum % 3;
  }

  static byte[] single(int wires, int wire, int letter) {
    byte[] string = new byte[wires];
    string[wire] = (byte) letter;
    return string;
  }

  /** Returns k such that the string's first letter is k times one of the axes: 0 if it has none. */
  public static int sign(byte[] string) {
    for (byte letter : string) {
      if (letter != 0) {
        return AXES[axis(letter)] == letter ? 1 : 2;
      }
    }
    return 0;
  }
}
