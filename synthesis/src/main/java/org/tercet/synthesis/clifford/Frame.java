package org.tercet.synthesis.clifford;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import org.tercet.ir.Angle;
import org.tercet.ir.math.PhaseSum;

/**
 * A Clifford unitary with its exact phase: e<sup>iφ</sup> μ(S) W(t), for a symplectic S. Mutable.
 *
 * <p>In odd dimensions the Weil representation μ is a true representation, in which μ(S) W(v) μ(S)†
 * = W(Sv) (Gross, J. Math. Phys. 47, 122107, 2006). So there are no signs to follow, and φ is a sum
 * over the gates. The frame keeps S⁻¹, so a gate is a few additions of strings: O(n).
 */
public final class Frame {
  private static final double TWELFTH = Math.PI / 6;

  /** The rounding that a phase read off a matrix may have. */
  private static final double PHASE_ROUNDING = 1e-14;

  final int wires;
  private final byte[][] ofX;
  private final byte[][] ofZ;
  private final byte[] shift;

  /** The phases of Clifford gates are twelfths of a turn, and are added up exactly. */
  private long twelfths;

  private final PhaseSum otherPhases = new PhaseSum();

  Frame(int wires) {
    this.wires = wires;
    ofX = new byte[wires][];
    ofZ = new byte[wires][];
    Arrays.setAll(ofX, wire -> Letters.single(wires, wire, Letters.X));
    Arrays.setAll(ofZ, wire -> Letters.single(wires, wire, Letters.Z));
    shift = new byte[wires];
  }

  /** Returns the μ(S) for which S⁻¹ takes each X and Z to these strings, if there is one. */
  static Optional<Frame> pullingBack(byte[][] ofX, byte[][] ofZ) {
    Frame frame = new Frame(ofX.length);
    for (int a = 0; a < frame.wires; a++) {
      for (int b = 0; b < frame.wires; b++) {
        if (Letters.form(ofX[a], ofZ[b]) != (a == b ? 1 : 0)
            || Letters.form(ofX[a], ofX[b]) + Letters.form(ofZ[a], ofZ[b]) != 0) {
          return Optional.empty();
        }
      }
      frame.ofX[a] = ofX[a].clone();
      frame.ofZ[a] = ofZ[a].clone();
    }
    return Optional.of(frame);
  }

  public int wires() {
    return wires;
  }

  /** Returns S of a string. */
  public byte[] pushForward(byte[] string) {
    byte[] image = new byte[wires];
    for (int wire = 0; wire < wires; wire++) {
      image[wire] = (byte) (3 * Letters.form(string, ofZ[wire]) + Letters.form(ofX[wire], string));
    }
    return image;
  }

  /** Returns S⁻¹ of a letter on a wire. */
  byte[] pullBack(int wire, int letter) {
    byte[] image = new byte[wires];
    addPullBack(image, wire, letter);
    return image;
  }

  byte[] pullBack(byte[] string) {
    byte[] image = new byte[wires];
    for (int wire = 0; wire < wires; wire++) {
      addPullBack(image, wire, string[wire]);
    }
    return image;
  }

  private void addPullBack(byte[] sum, int wire, int letter) {
    Letters.add(sum, letter / 3, ofX[wire]);
    Letters.add(sum, letter % 3, ofZ[wire]);
  }

  /** Returns k in C† W(v) C = ω<sup>k</sup> W(image), given the image S⁻¹v. */
  public int omegaPower(byte[] image) {
    return Letters.form(shift, image);
  }

  byte[] firstShift() {
    return shift.clone();
  }

  /** Returns St: the shift, as seen after the rest. */
  byte[] finalShift() {
    return pushForward(shift);
  }

  /** Returns φ, less that of another frame and plus some thirds of a turn. */
  Angle phaseBeyond(Frame other, int thirds) {
    int turned = Math.floorMod(twelfths - other.twelfths + 4L * thirds + 5, 12) - 5;
    return otherPhases.total().minus(other.otherPhases.total()).plus(turned * TWELFTH);
  }

  boolean hasTheMapOf(Frame other) {
    return Arrays.deepEquals(ofX, other.ofX) && Arrays.deepEquals(ofZ, other.ofZ);
  }

  void addPhase(Angle angle) {
    double count = Math.rint(angle.constant() / TWELFTH);
    if (angle.isConstant() && Math.abs(angle.constant() - count * TWELFTH) <= PHASE_ROUNDING) {
      twelfths += (long) count;
    } else {
      otherPhases.add(angle);
    }
  }

  void cx(int control, int target, int power) {
    Letters.add(ofX[control], 3 - power, ofX[target]);
    Letters.add(ofZ[target], power, ofZ[control]);
  }

  void swap(int a, int b) {
    Collections.swap(Arrays.asList(ofX), a, b);
    Collections.swap(Arrays.asList(ofZ), a, b);
    // μ of a linear map has its determinant as a factor.
    twelfths += 6;
  }

  void append(Local.Reading gate, int wire) {
    if (gate.shift() != 0) {
      displace(pullBack(wire, gate.shift()), 1);
    }
    Local undo = gate.local().inverse();
    byte[] x = pullBack(wire, undo.ofX());
    ofZ[wire] = pullBack(wire, undo.ofZ());
    ofX[wire] = x;
    addPhase(Angle.of(gate.phase()));
  }

  /** Appends the gate that is ω<sup>aj + bj²</sup> where W(string) is ω<sup>j</sup>. */
  void quadratic(byte[] string, int a, int b) {
    byte[] image = pullBack(string);
    displace(image, a);
    for (int wire = 0; wire < wires; wire++) {
      Letters.add(ofX[wire], b * Letters.form(Letters.X, string[wire]) % 3, image);
      Letters.add(ofZ[wire], b * Letters.form(Letters.Z, string[wire]) % 3, image);
    }
  }

  private void displace(byte[] image, int power) {
    twelfths += 4L * power * Letters.form(image, shift);
    Letters.add(shift, power, image);
  }
}
