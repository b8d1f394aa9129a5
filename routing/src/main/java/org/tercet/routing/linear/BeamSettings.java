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
 * @param others the weight of the other lines' costs while a pivot is cleared
 * @param next the weight of the cheapest next pivot
 * @param shape the weight of the distances between the wires that are left
 * @param layers the weight of one layer on one wire
 */
record BeamSettings(
    boolean freeOutput,
    boolean descendsFirst,
    int descentWires,
    double descentPower,
    double others,
    double next,
    double shape,
    double layers) {
  /** Returns plans that suit different maps and devices, the most dependable first. */
  static List<BeamSettings> all(WireMasks device, boolean freeOutput, CostModel model) {
    double layers = model.ranksByDepth() ? 0.15 : 0.001;
    List<BeamSettings> contenders = new ArrayList<>();
    contenders.add(new BeamSettings(freeOutput, false, 3, 0, 0.6, 0.3, 4, layers));
    contenders.add(new BeamSettings(freeOutput, true, 3, 0, 0.6, 0.3, 3, layers));
    if (freeOutput) {
      // Only a fixed output can be reduced from both sides, which suits maps near the identity.
      contenders.add(new BeamSettings(false, true, 3, 0, 0.6, 0.3, 3, layers));
    }
    contenders.add(new BeamSettings(freeOutput, false, 6, 0, 0.3, 0.5, 2, 2 * layers));
    contenders.add(new BeamSettings(freeOutput, false, device.size, 0, 0, 0, 0, layers / 2));
    contenders.add(new BeamSettings(freeOutput, false, 5, 0, 1.2, 0.2, 6, layers));
    if (device.complete) {
      contenders.add(new BeamSettings(freeOutput, false, device.size, 0.5, 0, 0, 0, layers));
      contenders.add(
          new BeamSettings(
              freeOutput, false, Math.min(20, device.size * 3 / 4), 0, 0.3, 0.6, 0, layers));
    }
    return contenders;
  }

  /** Returns a plan with somewhat different weights, for a search that can get no wider. */
  BeamSettings varied(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return new BeamSettings(
        freeOutput,
        descendsFirst,
        descentWires,
        descentPower + random.nextDouble(-0.25, 0.25),
        others * random.nextDouble(0.5, 1.5),
        next * random.nextDouble(0.5, 1.5),
        shape * random.nextDouble(0.5, 1.5),
        layers);
  }
}
