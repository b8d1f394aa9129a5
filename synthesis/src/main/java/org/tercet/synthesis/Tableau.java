package org.tercet.synthesis;

import static com.google.common.base.Preconditions.checkArgument;

import org.tercet.ir.Fragment;
import org.tercet.ir.WeylString;
import org.tercet.routing.Target;
import org.tercet.routing.search.Effort;
import org.tercet.synthesis.clifford.Frame;
import org.tercet.synthesis.clifford.Letters;
import org.tercet.synthesis.clifford.WeylNetworks;

/**
 * A Clifford unitary with its exact global phase, known by what it makes of Weyl strings.
 * Immutable. {@link Cliffords#split} gives one.
 */
public final class Tableau {
  /** A Weyl string times ω<sup>omegaPower</sup>. */
  public record Image(int omegaPower, WeylString string) {}

  private final Frame frame;

  Tableau(Frame frame) {
    this.frame = frame;
  }

  /** Returns the number of wires. */
  public int wires() {
    return frame.wires();
  }

  /** Returns C P C†, for a string P that is no multiple of the identity. */
  public Image conjugate(WeylString string) {
    byte[] letters = Letters.of(string, wires());
    checkArgument(Letters.sign(letters) != 0, "%s is a multiple of the identity", string);
    byte[] image = frame.pushForward(letters);
    int power =
        string.omegaPower()
            + Letters.twist(letters)
            - frame.omegaPower(letters)
            - Letters.twist(image);
    return new Image(Math.floorMod(power, 3), Letters.toWeylString(image));
  }

  /**
   * Returns the cheapest gates on the device's edges that the effort finds, and the fewest CX
   * possible on two wires. The device has as many wires as the tableau, and at most 256.
   */
  public Fragment synthesize(Target target) {
    checkArgument(
        target.device().size() == wires() && wires() <= WeylNetworks.MOST_WIRES,
        "the device must have the tableau's %s wires, and at most %s",
        wires(),
        WeylNetworks.MOST_WIRES);
    return WeylNetworks.synthesize(frame, target.device(), Effort.of(target));
  }
}
