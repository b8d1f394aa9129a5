package org.tercet.routing.linear;

import java.util.BitSet;
import java.util.List;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.routing.Device;
import org.tercet.routing.graph.SteinerTree;

/**
 * Frees one wire at a time, on any connected device (Wu et al., "Optimization of CNOT circuits on
 * limited connectivity architecture", 2019).
 *
 * <p>It takes a wire whose removal leaves the rest connected, and clears its column along a Steiner
 * tree, first in the map and then in the inverse transpose, which clears its row. At most 2n² CX,
 * from 2n trees.
 */
public final class RowCol implements LinearSynthesizer {
  @Override
  public List<Operation> synthesize(Z3Matrix map, Device device) {
    Reduction reduction = new Reduction(map);
    Z3Matrix dual = map.inverse().transpose();
    Reduction.RowAdder inMap =
        (source, target, factor) -> {
          reduction.addRow(source, target, factor);
          dual.addRow(target, source, -factor);
        };
    Reduction.RowAdder inDual = (from, to, factor) -> inMap.add(to, from, -factor);
    BitSet removed = new BitSet();
    SteinerTree.EdgeFilter remaining = (parent, child) -> !removed.get(child);
    // The last wire of a spanning tree is a leaf, so the rest stay connected without it.
    SteinerTree spanning = SteinerTree.grow(device, 0, Permutations.identity(device.size()));
    for (int i = spanning.size() - 1; i > 0; i--) {
      int pivot = spanning.wire(i);
      int[] column = reduction.matrix.column(pivot).support();
      Reduction.clearFromLeaves(
          reduction.matrix, pivot, SteinerTree.grow(device, pivot, column, remaining), inMap);
      int[] row = dual.column(pivot).support();
      Reduction.clearFromRoot(dual, pivot, SteinerTree.grow(device, pivot, row, remaining), inDual);
      removed.set(pivot);
    }
    return reduction.circuit();
  }
}
