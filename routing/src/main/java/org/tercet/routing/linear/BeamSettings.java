package org.tercet.routing.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.tercet.routing.CostModel;

/**
 * The settings of one beam search.
 *
 * @param freeOutput whether the rows may end on any wires
 * @param descendsFirst whether all wires descend as far as they can before any pivot is cleared
 * @param descentWires pivots are cleared until this many wires are left, and the rest descend
 * @param descentPower the power of a line's cost that is summed in the descent; 0 is the logarithm
 * @param otherLinesWeight the weight of the other lines' costs while a pivot is cleared
 * @param nextPivotWeight the weight of the cheapest next pivot
 * @param shapeWeight the weight of the distances between the wires that are left
 * @param layerWeight the weight of one layer on one wire
 */
record BeamSettings(
    boolean freeOutput,
    boolean descendsFirst,
    int descentWires,
    double descentPower,
    double otherLinesWeight,
    double nextPivotWeight,
    double shapeWeight,
    double layerWeight) {
  /** Where depth counts, a layer on seven wires is worth a CX. Elsewhere it only breaks ties. */
  private static final double LAYER_FOR_DEPTH = 0.15;

  private static final double LAYER_FOR_TIES = 0.001;

  /** Returns settings that suit different maps and devices, the most dependable first. */
  static List<BeamSettings> all(WireMasks device, boolean freeOutput, CostModel model) {
    double layer = model.ranksByDepth() ? LAYER_FOR_DEPTH : LAYER_FOR_TIES;
    List<BeamSettings> all = new ArrayList<>();
    // Pivots to the end; then the same after a descent, which undoes a short circuit.
    all.add(new BeamSettings(freeOutput, false, 3, 0, 0.6, 0.3, 4, layer));
    all.add(new BeamSettings(freeOutput, true, 3, 0, 0.6, 0.3, 3, layer));
    if (freeOutput) {
      // Only a fixed output can be reduced from both sides, which suits maps near the identity.
      all.add(new BeamSettings(false, true, 3, 0, 0.6, 0.3, 3, layer));
    }
    // An eye on the next pivot; descent alone; an eye on all that is left.
    all.add(new BeamSettings(freeOutput, false, 6, 0, 0.3, 0.5, 2, 2 * layer));
    all.add(new BeamSettings(freeOutput, false, device.size, 0, 0, 0, 0, layer / 2));
    all.add(new BeamSettings(freeOutput, false, 5, 0, 1.2, 0.2, 6, layer));
    if (device.complete) {
      // With every pair joined, descent gets stuck far later, and no shape is worse than another.
      all.add(new BeamSettings(freeOutput, false, device.size, 0.5, 0, 0, 0, layer));
      int descentWires = Math.min(20, device.size * 3 / 4);
      all.add(new BeamSettings(freeOutput, false, descentWires, 0, 0.3, 0.6, 0, layer));
    }
    return all;
  }

  /** Returns settings with somewhat different weights, for a search that can get no wider. */
  BeamSettings varied(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return new BeamSettings(
        freeOutput,
        descendsFirst,
        descentWires,
        descentPower + random.nextDouble(-0.25, 0.25),
        otherLinesWeight * random.nextDouble(0.5, 1.5),
        nextPivotWeight * random.nextDouble(0.5, 1.5),
        shapeWeight * random.nextDouble(0.5, 1.5),
        layerWeight);
  }
}
