package org.tercet.routing.swap;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tercet.ir.Circuit;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Components;
import org.tercet.ir.math.Permutations;
import org.tercet.routing.Device;
import org.tercet.routing.graph.LightPaths;
import org.tercet.routing.graph.Patch;

/**
 * The part of a device that a circuit is placed in, with the circuit moved onto it.
 *
 * @param circuit equal to the source, with all its wires that meet another inside the patch
 */
record Workspace(Circuit circuit, Patch patch) {
  /** A device is used whole if it has no more wires than this beyond twice the circuit's. */
  private static final int SPARE = 16;

  /** Bounds the search for the best part of a large device, which then tries fewer centres. */
  private static final long MOST_STEPS = 1_000_000;

  /** Returns room for a circuit with gates on several wires, unless it is too wide to search. */
  static Optional<Workspace> of(Circuit circuit, Device device, boolean mayMove) {
    int[] busy =
        Components.wires(
            circuit.operations().stream().filter(Operation::isEntangling).toList(),
            Operation::wires);
    if (busy.length == 0 || busy.length > DistanceTable.WIDEST) {
      return Optional.empty();
    }
    int room = Math.min(2 * busy.length + SPARE, DistanceTable.WIDEST);
    if (device.size() <= room) {
      return Optional.of(
          new Workspace(circuit, Patch.of(device, Permutations.identity(device.size()))));
    } else if (!mayMove) {
      return Optional.of(new Workspace(circuit, Patch.around(device, busy)))
          .filter(space -> space.patch.size() <= DistanceTable.WIDEST);
    }
    int[] byDistance =
        device.hasEdgeErrors() ? aroundBest(device, busy.length) : aroundCentre(device);
    return Optional.of(
        new Workspace(
            circuit.relabel(sending(busy, byDistance)),
            Patch.of(device, Arrays.copyOf(byDistance, room))));
  }

  /**
   * Returns the wires by their weight from the one that has the lightest paths to enough others.
   */
  private static int[] aroundBest(Device device, int enough) {
    int stride = (int) (1 + 2 * device.edgeCount() * enough / MOST_STEPS);
    int centre =
        IntStream.iterate(0, wire -> wire < device.size(), wire -> wire + stride)
            .mapToObj(
                wire ->
                    Map.entry(
                        wire,
                        LightPaths.from(device, wire)
                            .limit(enough)
                            .mapToDouble(LightPaths.Way::weight)
                            .sum()))
            .min(Map.Entry.comparingByValue())
            .orElseThrow()
            .getKey();
    return LightPaths.from(device, centre).mapToInt(LightPaths.Way::wire).toArray();
  }

  /** Returns the wires by their distance from the middle of a longest shortest path. */
  private static int[] aroundCentre(Device device) {
    int end = byDistanceFrom(device, 0)[device.size() - 1];
    int otherEnd = byDistanceFrom(device, end)[device.size() - 1];
    int half = device.distance(end, otherEnd) / 2;
    int[] midway =
        IntStream.range(0, device.size())
            .filter(
                wire ->
                    device.distance(end, wire) == half
                        && device.distance(otherEnd, wire) <= half + 1)
            .toArray();
    return byDistanceFrom(device, midway[midway.length / 2]);
  }

  private static int[] byDistanceFrom(Device device, int from) {
    return IntStream.range(0, device.size())
        .boxed()
        .sorted(Comparator.comparingInt(wire -> device.distance(from, wire)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Returns a permutation that sends the given wires to the first places, and the rest after. */
  private static int[] sending(int[] wires, int[] places) {
    int[] permutation = new int[places.length];
    int rest = wires.length;
    for (int wire = 0; wire < places.length; wire++) {
      int index = Arrays.binarySearch(wires, wire);
      permutation[wire] = places[index >= 0 ? index : rest++];
    }
    return permutation;
  }

  /** Returns a permutation of the patch as one of the whole device. */
  int[] toOuter(int[] inner) {
    int[] outer = Permutations.identity(circuit.qutrits());
    for (int wire = 0; wire < inner.length; wire++) {
      outer[patch.wires()[wire]] = patch.wires()[inner[wire]];
    }
    return outer;
  }
}
