package org.tercet.synthesis;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import org.tercet.ir.Fragment;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.routing.Device;
import org.tercet.routing.Target;
import org.tercet.routing.graph.Patch;
import org.tercet.routing.linear.LinearSearch;
import org.tercet.routing.linear.LinearSynthesizer;
import org.tercet.routing.linear.SteinerGauss;
import org.tercet.routing.search.Effort;

/**
 * Makes |x⟩ → |Mx⟩, for an invertible M over Z3, from {@code x12} gates and CX on a device's edges.
 * The gates may pass through other wires, and leave those as they were.
 */
public final class LinearMaps {
  private LinearMaps() {}

  /**
   * Returns the cheapest gates that the effort finds. They are never worse than {@link
   * #steinerGauss}, and the fewest possible where at most three wires take part.
   *
   * @param wires the device's wire for each row of the map
   */
  public static Fragment search(Z3Matrix map, int[] wires, Target target) {
    return synthesize(map, wires, target.device(), new LinearSearch(Effort.of(target)));
  }

  /** Returns the gates of Gaussian elimination along Steiner trees: at most 2n² CX on n wires. */
  public static Fragment steinerGauss(Z3Matrix map, int[] wires, Device device) {
    return synthesize(map, wires, device, new SteinerGauss());
  }

  private static Fragment synthesize(
      Z3Matrix map, int[] wires, Device device, LinearSynthesizer method) {
    checkArgument(
        map.rows() == wires.length && map.columns() == wires.length && map.rank() == wires.length,
        "the map must be invertible, with a row for each of the %s wires",
        wires.length);
    checkArgument(
        Arrays.stream(wires).filter(w -> w >= 0 && w < device.size()).distinct().count()
            == wires.length,
        "the wires must be different wires of device %s",
        device);
    if (wires.length == 0) {
      return Fragment.of();
    }
    Patch patch = Patch.around(device, wires);
    Z3Matrix inner = Z3Matrix.identity(patch.size());
    int[] places = Arrays.stream(wires).map(patch::toInner).toArray();
    for (int row = 0; row < wires.length; row++) {
      for (int column = 0; column < wires.length; column++) {
        inner.set(places[row], places[column], map.get(row, column));
      }
    }
    return Fragment.of(patch.toOuter(method.synthesize(inner, patch.device())));
  }
}
