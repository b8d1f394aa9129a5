package org.tercet.synthesis.clifford;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.WeylString;
import org.tercet.routing.Cost;
import org.tercet.routing.Device;
import org.tercet.routing.graph.Patch;
import org.tercet.routing.search.Effort;
import org.tercet.routing.swap.Placement;
import org.tercet.synthesis.network.GatherCosts;

/**
 * Places a circuit of Clifford gates and Weyl rotations by what it does, and not by how it is
 * written: the wires of each light string attract each other.
 */
public final class WeylPlacement {
  /** A heavier string says little about which wires belong together. */
  private static final int HEAVIEST = 6;

  private WeylPlacement() {}

  /** Returns the circuit, relabelled if a greedy network for it is then shorter. */
  public static Circuit place(Circuit circuit, Device device, CliffordGates known, Effort effort) {
    Fragment gates = Fragment.of(circuit.operations());
    int[] wires = gates.wires();
    if (wires.length < 3
        || wires.length > GatherCosts.WIRES
        || gates.entanglers() > effort.work() / 1e4) {
      return circuit;
    }
    RotationForm form = new RotationForm(gates.compact(), wires.length, known);
    List<byte[]> strings = new ArrayList<>();
    form.rotations().forEach(rotation -> strings.add(rotation.string()));
    for (int row = 0; row < 4 * wires.length; row++) {
      strings.add(form.clifford.pullBack(row / 4, Letters.AXES[row % 4]));
    }
    CircuitBuilder supports = Circuit.builder(circuit.qutrits());
    for (byte[] string : strings) {
      List<WeylString.Factor> factors =
          IntStream.range(0, wires.length)
              .filter(i -> string[i] != 0)
              .mapToObj(i -> new WeylString.Factor(WeylString.Axis.Z, wires[i], 1))
              .toList();
      if (factors.size() > 1 && factors.size() <= HEAVIEST) {
        supports.add(Operation.gadget(Gate.G0, Angle.ZERO, WeylString.of(factors)));
      }
    }
    Circuit moved =
        circuit.relabel(
            Placement.place(supports.build(), device, effort.times(0.3)).layout().input());
    return !moved.equals(circuit)
            && length(moved, device, known, effort) < length(circuit, device, known, effort)
        ? moved
        : circuit;
  }

  private static int length(Circuit circuit, Device device, CliffordGates known, Effort effort) {
    Fragment gates = Fragment.of(circuit.operations());
    Patch patch = Patch.around(device, gates.wires());
    return WeylNetworks.synthesize(
            gates.mapWires(patch::toInner),
            known,
            patch.device(),
            true,
            Cost.UNBOUNDED,
            effort.times(0.3))
        .map(made -> made.operations().stream().filter(Operation::isCx).mapToInt(cx -> 1).sum())
        .orElse(Integer.MAX_VALUE);
  }
}
