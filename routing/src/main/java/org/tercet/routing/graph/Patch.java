package org.tercet.routing.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tercet.ir.Operation;
import org.tercet.routing.Device;

/**
 * A connected part of a device, renumbered from 0 in the same order. Work on a patch costs what the
 * patch is worth, however large the device.
 *
 * @param device the part, as a device of its own
 * @param wires the outer wire for each of its wires, ascending
 */
public record Patch(Device device, int[] wires) {
  /** Returns a small patch that holds the given wires. */
  public static Patch around(Device outer, int[] needed) {
    return of(outer, SteinerTree.grow(outer, needed[0], needed).wires());
  }

  /** Returns the patch of these wires, which must be connected. */
  public static Patch of(Device outer, int[] members) {
    int[] wires = Arrays.stream(members).sorted().toArray();
    if (wires.length == outer.size()) {
      return new Patch(outer, wires);
    } else if (outer.isComplete()) {
      return new Patch(Weights.copyRates(outer, wires, Device.full(wires.length)), wires);
    }
    List<int[]> edges = new ArrayList<>();
    for (int inner = 0; inner < wires.length; inner++) {
      for (int neighbor : outer.neighbors(wires[inner])) {
        int other = Arrays.binarySearch(wires, neighbor);
        if (other > inner) {
          edges.add(new int[] {inner, other});
        }
      }
    }
    return new Patch(
        Weights.copyRates(outer, wires, Device.of(outer.toString(), wires.length, edges)), wires);
  }

  public int size() {
    return wires.length;
  }

  public int toInner(int outerWire) {
    return Arrays.binarySearch(wires, outerWire);
  }

  public List<Operation> toInner(List<Operation> operations) {
    return operations.stream().map(op -> op.mapWires(this::toInner)).toList();
  }

  public List<Operation> toOuter(List<Operation> operations) {
    return operations.stream().map(op -> op.mapWires(wire -> wires[wire])).toList();
  }
}
