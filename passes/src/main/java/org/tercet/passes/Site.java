package org.tercet.passes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.ir.Layout;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.syntax.Words;
import org.tercet.routing.Device;
import org.tercet.routing.graph.Parts;
import org.tercet.routing.graph.Patch;

/**
 * The connected part of a device on which a circuit is compiled. Passes see only the part, numbered
 * from 0, so they need not know of gaps and cut-off wires, and do not pay for them.
 */
final class Site {
  private final Device whole;
  private final Patch part;

  /** The logical wires that live on the part, ascending, and as many as it has wires. */
  private final int[] residents;

  private Site(Device whole, int[] wires, int[] residents) {
    this.whole = whole;
    this.part = Patch.of(whole, wires);
    this.residents = residents;
  }

  /**
   * Chooses the largest part, or for a fixed layout the one that holds the circuit's wires.
   *
   * @throws InputException if the circuit does not fit
   */
  static Site choose(Device device, Circuit source, LayoutMode layout) {
    if (device.size() < source.qutrits()) {
      throw tooSmall(device, "it", device.size(), source.qutrits());
    }
    List<int[]> parts = Parts.of(device);
    int[] largest = parts.get(0);
    if (parts.size() == 1) {
      return new Site(device, largest, largest);
    }
    // A circuit as wide as the device may be numbered for it, and idle where it has gaps.
    BitSet needed = source.qutrits() == device.size() ? busyWires(source) : new BitSet();
    if (source.qutrits() < device.size()) {
      needed.set(0, source.qutrits());
    }
    if (needed.cardinality() > largest.length) {
      throw tooSmall(device, "its largest connected part", largest.length, needed.cardinality());
    } else if (needed.stream().allMatch(wire -> holds(largest, wire))) {
      return new Site(device, largest, largest);
    } else if (layout == LayoutMode.FIXED) {
      int[] home = home(device, parts, needed);
      return new Site(device, home, home);
    }
    for (int spare = 0, missing = largest.length - needed.cardinality(); missing > 0; missing--) {
      spare = needed.nextClearBit(spare);
      needed.set(spare);
    }
    return new Site(device, largest, needed.stream().toArray());
  }

  private static InputException tooSmall(Device device, String what, int has, int needs) {
    return new InputException(
        "device "
            + device
            + " is too small: "
            + what
            + " has "
            + Words.count(has, "wire")
            + ", but the circuit needs "
            + Words.grouped(needs)
            + (has < device.size() ? "; the other wires are not connected to it" : ""));
  }

  /** Returns the logical wires that have a gate, are measured, or end elsewhere than they start. */
  private static BitSet busyWires(Circuit circuit) {
    int[] input = circuit.layout().input();
    int[] output = circuit.layout().output();
    int[] logical = Permutations.inverse(input);
    BitSet busy = new BitSet();
    circuit
        .operations()
        .forEach(op -> Arrays.stream(op.wires()).forEach(w -> busy.set(logical[w])));
    Arrays.stream(circuit.readout()).forEach(busy::set);
    IntStream.range(0, input.length).filter(wire -> input[wire] != output[wire]).forEach(busy::set);
    return busy;
  }

  private static int[] home(Device device, List<int[]> parts, BitSet needed) {
    int first = needed.nextSetBit(0);
    int[] home = parts.stream().filter(part -> holds(part, first)).findFirst().orElseThrow();
    int stray = needed.stream().filter(wire -> !holds(home, wire)).findFirst().orElse(-1);
    if (stray < 0 && home.length > 1) {
      return home;
    }
    throw new InputException(
        "a fixed layout does not fit device "
            + device
            + ": "
            + (home.length == 1
                ? "wire " + first + " has no edge"
                : "wire " + stray + " is not connected to wire " + first)
            + "; with the layout auto, the circuit moves to the largest connected part");
  }

  private static boolean holds(int[] part, int wire) {
    return Arrays.binarySearch(part, wire) >= 0;
  }

  /** Returns the part, as a device of its own. */
  Device device() {
    return part.device();
  }

  /** Returns the source without the idle wires for which the part has no room. */
  Circuit enter(Circuit source) {
    if (part.size() == whole.size()) {
      return source;
    }
    Layout layout = source.widen(whole.size()).layout();
    int[] input = Permutations.compose(residents, layout.input());
    int[] output = Permutations.compose(residents, layout.output());
    int[] kept = Arrays.stream(input).sorted().toArray();
    IntUnaryOperator inner = wire -> Arrays.binarySearch(kept, wire);
    return renumber(source, inner, Layout.of(map(input, inner), map(output, inner)));
  }

  /** Returns a circuit of the part on the whole device, whose other wires stay idle. */
  Circuit leave(Circuit result) {
    if (part.size() == whole.size()) {
      return result;
    }
    Layout layout = result.layout();
    return renumber(
        result,
        wire -> part.wires()[wire],
        Layout.of(outer(layout.input()), outer(layout.output())));
  }

  /** Puts the residents where one side of a layout says, and the rest off the part, in order. */
  private int[] outer(int[] side) {
    int[] offPart = IntStream.range(0, whole.size()).filter(w -> part.toInner(w) < 0).toArray();
    int[] places = new int[whole.size()];
    for (int wire = 0, next = 0; wire < places.length; wire++) {
      int resident = Arrays.binarySearch(residents, wire);
      places[wire] = resident >= 0 ? part.wires()[side[resident]] : offPart[next++];
    }
    return places;
  }

  private static Circuit renumber(Circuit circuit, IntUnaryOperator wire, Layout layout) {
    return Circuit.builder(layout.size())
        .zero(Arrays.stream(circuit.zeros()).map(wire).filter(inner -> inner >= 0).toArray())
        .layout(layout)
        .phase(circuit.phase())
        .addAll(circuit.operations().stream().map(op -> op.mapWires(wire)).toList())
        .measure(map(circuit.measured(), wire))
        .build();
  }

  private static int[] map(int[] wires, IntUnaryOperator wire) {
    return Arrays.stream(wires).map(wire).toArray();
  }
}
