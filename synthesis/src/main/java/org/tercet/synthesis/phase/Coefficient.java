package org.tercet.synthesis.phase;

import java.util.List;
import org.tercet.ir.Angle;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.WeylString;

/**
 * The complex factor v of a Weyl string P in exp(−i(vP + h.c.)). Its parts are the angles of the
 * string's two gadgets: {@code re} of {@code g0}, and {@code im} of {@code g1}.
 */
public record Coefficient(Angle re, Angle im) {
  private static final double SINE = Math.sqrt(3) / 2;

  /** Returns the factor of a gadget's string in normal form, with the power of ω moved into it. */
  public static Coefficient of(Operation gadget) {
    Coefficient written =
        switch (gadget.gate()) {
          case G0 -> new Coefficient(gadget.angle(), Angle.ZERO);
          case G1 -> new Coefficient(Angle.ZERO, gadget.angle());
          default -> throw new IllegalArgumentException(gadget.gate() + " is neither g0 nor g1");
        };
    return written.timesOmega(gadget.string().omegaPower());
  }

  public Coefficient plus(Coefficient other) {
    return new Coefficient(re.plus(other.re), im.plus(other.im));
  }

  /** Returns the factor that P† needs to give the same gate. */
  public Coefficient conjugate() {
    return new Coefficient(re, im.negate());
  }

  public Coefficient timesOmega(int power) {
    if (power % 3 == 0) {
      return this;
    }
    double sine = Math.floorMod(power, 3) == 1 ? SINE : -SINE;
    return new Coefficient(
        re.times(-0.5).minus(im.times(sine)), re.times(sine).plus(im.times(-0.5)));
  }

  public boolean isZero() {
    return re.isZero() && im.isZero();
  }

  /** Appends the gate for P = Z on one wire: {@code r0} and {@code r1}, by twice the angles. */
  public void appendRotations(int wire, List<Operation> out) {
    if (!re.isZero()) {
      out.add(Operation.rotation(Gate.R0, re.times(2), wire));
    }
    if (!im.isZero()) {
      out.add(Operation.rotation(Gate.R1, im.times(2), wire));
    }
  }

  /** Appends the gate for any string: {@code g0} and {@code g1}. */
  public void appendGadgets(WeylString string, List<Operation> out) {
    if (!re.isZero()) {
      out.add(Operation.gadget(Gate.G0, re, string));
    }
    if (!im.isZero()) {
      out.add(Operation.gadget(Gate.G1, im, string));
    }
  }
}
