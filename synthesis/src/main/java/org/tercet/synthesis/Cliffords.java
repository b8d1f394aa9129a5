package org.tercet.synthesis;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.ir.limits.Limits;
import org.tercet.routing.Cost;
import org.tercet.routing.Device;
import org.tercet.routing.Target;
import org.tercet.routing.graph.Patch;
import org.tercet.routing.search.Effort;
import org.tercet.synthesis.clifford.CliffordGates;
import org.tercet.synthesis.clifford.HiddenCliffords;
import org.tercet.synthesis.clifford.NearCliffords;
import org.tercet.synthesis.clifford.RotationForm;
import org.tercet.synthesis.clifford.WeylNetworks;
import org.tercet.synthesis.region.WeylResynthesis;
import org.tercet.synthesis.region.WeylWindows;

/**
 * Clifford gates, alone or amid rotations about Weyl strings. A <em>Weyl network</em> makes them
 * from CX on a device's edges and one-wire gates, with one last Clifford and nothing uncomputed.
 */
public final class Cliffords {
  /** The effort for one matrix on a few wires, whose gates later passes may shorten. */
  private static final double EFFORT_PER_MATRIX = 0.1;

  private Cliffords() {}

  /**
   * Returns a test of whether a Weyl network can take an operation: a Clifford gate however it is
   * written, a gadget, a one-wire {@code u} about a Weyl axis, or a diagonal on at most three
   * wires. Any thread may use it.
   */
  public static Predicate<Operation> weylGates() {
    return new CliffordGates()::isWeyl;
  }

  /**
   * Returns the same for Clifford gates alone. A {@code u} on several wires must be revealed first.
   */
  public static Predicate<Operation> cliffordGates() {
    return new CliffordGates()::isClifford;
  }

  /**
   * Writes each {@code diag}, and each {@code u} on at most four wires, that is a Clifford gate
   * with named gates, where lowering it would otherwise leave parts that are no Cliffords.
   */
  public static Circuit reveal(Circuit circuit, Target target) {
    Effort effort = Effort.of(target.withEffort(EFFORT_PER_MATRIX).withProgress(spent -> {}));
    return Regions.expand(
        circuit,
        HiddenCliffords::mayHide,
        op -> HiddenCliffords.reveal(op, target::mayDrop, effort).orElse(Fragment.of(op)));
  }

  /** Returns whether an operation is of a kind that {@link #reveal} looks at. */
  public static boolean mayHide(Operation op) {
    return HiddenCliffords.mayHide(op);
  }

  /**
   * Writes each run of one-wire gates that multiplies out to a Clifford with named gates, and gives
   * a gadget that is within 1e-10 of a Clifford its exact angle, where the target may drop that.
   */
  public static Circuit snap(Circuit circuit, Target target) {
    return circuit.operations().stream().anyMatch(NearCliffords::mayBeOne)
        ? NearCliffords.snap(circuit, target::mayDrop)
        : circuit;
  }

  /** Gadgets in time order, and the Clifford that follows them. */
  public record Split(List<Operation> gadgets, Tableau clifford) {}

  /**
   * Pulls the rotations among {@link #weylGates} to the front, and merges those about one string
   * where all between commute. It takes O(wires) for each gate.
   *
   * @param wires the gates act on the wires 0 to wires-1, of which there are at most 4,096
   */
  public static Split split(Fragment gates, int wires) {
    CliffordGates known = checked(gates, wires);
    checkArgument(
        wires >= 0 && wires <= Limits.LINEAR_WIRES,
        "a tableau is limited to %s wires, but got %s",
        Limits.LINEAR_WIRES,
        wires);
    RotationForm form = new RotationForm(gates, wires, known);
    return new Split(List.copyOf(form.gadgets()), new Tableau(form.clifford()));
  }

  /**
   * Returns a Weyl network for {@link #weylGates}, which may pass through other wires and leaves
   * each where it was. There is none on more than 256 wires, or if the effort is far too small.
   */
  public static Optional<Fragment> network(Fragment gates, Target target) {
    CliffordGates known = checked(gates, target.device().size());
    if (gates.operations().isEmpty()) {
      return Optional.of(gates);
    }
    Patch patch = Patch.around(target.device(), gates.wires());
    return WeylNetworks.synthesize(
            gates.mapWires(patch::toInner),
            known,
            patch.device(),
            false,
            Cost.UNBOUNDED,
            Effort.of(target))
        .map(made -> made.mapWires(wire -> patch.wires()[wire]));
  }

  private static CliffordGates checked(Fragment gates, int wires) {
    CliffordGates known = new CliffordGates();
    for (Operation op : gates.operations()) {
      checkArgument(known.isWeyl(op), "%s is neither a Clifford nor a Weyl rotation", op.gate());
      checkArgument(
          Ints.max(op.wires()) < wires, "%s is not on the wires 0 to %s", op.gate(), wires - 1);
    }
    return known;
  }

  /** Returns whether {@link #resynthesize} may gain over {@link Diagonals#resynthesize}. */
  public static boolean suits(Circuit circuit) {
    return WeylNetworks.suits(
        circuit.operations().stream().filter(weylGates()).toList(), circuit.zeros().length > 0);
  }

  /**
   * Makes each largest region of {@link #weylGates} anew as one Weyl network, where that is
   * cheaper. A region of affine and diagonal gates alone stays as it is.
   */
  public static Circuit resynthesize(Circuit circuit, Target target) {
    Device device = target.device();
    return WeylResynthesis.run(
        circuit.widen(device.size()), device, target.hasFreeLayout(), Effort.of(target));
  }

  /** Shortens a routed circuit by doing the same on stretches of a few wires. It is never worse. */
  public static Circuit shortenWindows(Circuit circuit, Target target) {
    Device device = target.device();
    return WeylWindows.improve(circuit.widen(device.size()), device, Effort.of(target));
  }
}
