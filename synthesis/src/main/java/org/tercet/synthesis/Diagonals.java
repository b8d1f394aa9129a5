package org.tercet.synthesis;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Optional;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.routing.Device;
import org.tercet.routing.Target;
import org.tercet.routing.search.Effort;
import org.tercet.synthesis.phase.GrayMerge;
import org.tercet.synthesis.phase.HiddenLocality;
import org.tercet.synthesis.phase.PhasePolynomial;
import org.tercet.synthesis.phase.SmallTerms;
import org.tercet.synthesis.region.PhaseRegion;
import org.tercet.synthesis.region.Resynthesis;
import org.tercet.synthesis.region.WindowSearch;

/**
 * Diagonal gates, alone or amid affine ones. Their <em>phase polynomial</em> is given as Z gadgets:
 * at most two for each parity of the wires, with the constant term as the global phase.
 */
public final class Diagonals {
  private Diagonals() {}

  /**
   * Returns the phase polynomial of affine and diagonal gates, in terms of their inputs. The region
   * equals this polynomial, followed by its {@link Fragment#map} and its {@link Fragment#shift}.
   */
  public static Fragment phasePolynomial(Fragment region) {
    int[] wires = region.wires();
    region
        .operations()
        .forEach(
            op ->
                checkArgument(
                    PhaseRegion.accepts(op), "%s is neither affine nor diagonal", op.gate()));
    Fragment gadgets = new PhaseRegion(region.compact().operations(), wires.length).gadgets();
    return new Fragment(gadgets.operations(), gadgets.phase().plus(region.phase()))
        .mapWires(wire -> wires[wire]);
  }

  /**
   * Returns a {@code diag} whose phases were wrapped mod 2π as the gadgets of its local terms, if
   * it has such terms to within 1e-10 and the target may drop the rest.
   */
  public static Optional<Fragment> recoverLocality(Operation diag, Target target) {
    return HiddenLocality.recover(diag, target::mayDrop);
  }

  /**
   * Returns a {@code diag} that lacks the smallest terms on several wires, and is within the
   * target's slack of the given one, which has no parameters.
   */
  public static Operation truncate(Operation diag, Target target) {
    return SmallTerms.truncate(diag, target.slack());
  }

  /** Merges diagonal gates by parity, and puts the gadgets in Gray order. */
  public static Fragment grayMerge(List<Operation> diagonals) {
    return GrayMerge.arrange(PhasePolynomial.of(diagonals));
  }

  /**
   * Makes each largest region of affine and diagonal gates anew on the device's edges, as one
   * parity network. A region keeps its own gates, bridged, unless the new ones are cheaper.
   */
  public static Circuit resynthesize(Circuit circuit, Target target) {
    Device device = target.device();
    return Resynthesis.run(
        circuit.widen(device.size()), device, target.hasFreeLayout(), Effort.of(target));
  }

  /** Shortens a routed circuit by making its stretches on a few wires anew. It is never worse. */
  public static Circuit shortenWindows(Circuit circuit, Target target) {
    Device device = target.device();
    return WindowSearch.improve(circuit.widen(device.size()), device, Effort.of(target));
  }
}
