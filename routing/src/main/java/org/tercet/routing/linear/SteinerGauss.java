package org.tercet.routing.linear;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.routing.Device;
import org.tercet.routing.graph.HamiltonianPath;
import org.tercet.routing.graph.SteinerTree;

/**
 * Gaussian elimination along Steiner trees (Kissinger and Meijer-van de Griend, 2019), over Z3 as
 * in section 4.3 of Trisciani, Cattaneo and Zimborás (arXiv:2507.09781).
 *
 * <p>It orders the wires along a Hamiltonian path, clears each column below the diagonal, and then
 * each above it on a tree that only descends, which keeps the triangle. Where no path is found it
 * hands over to {@link RowCol}. At most 2n² CX, from 2n trees.
 */
public final class SteinerGauss implements LinearSynthesizer {
  @Override
  public List<Operation> synthesize(Z3Matrix map, Device device) {
    return HamiltonianPath.find(device)
        .map(path -> along(path, map, device))
        .orElseGet(() -> new RowCol().synthesize(map, device));
  }

  private static List<Operation> along(int[] path, Z3Matrix map, Device device) {
    int[] rank = Permutations.inverse(path);
    Reduction reduction = new Reduction(map);
    Z3Matrix matrix = reduction.matrix;
    for (int pivot : path) {
      int[] below =
          Arrays.stream(matrix.column(pivot).support())
              .filter(wire -> rank[wire] > rank[pivot])
              .toArray();
      SteinerTree tree =
          SteinerTree.grow(device, pivot, below, (parent, child) -> rank[child] > rank[pivot]);
      Reduction.clearFromLeaves(matrix, pivot, tree, reduction::addRow);
    }
    for (int pivot : Lists.reverse(Ints.asList(path))) {
      SteinerTree tree =
          SteinerTree.grow(
              device,
              pivot,
              matrix.column(pivot).support(),
              (parent, child) -> rank[child] < rank[parent]);
      Reduction.clearFromRoot(matrix, pivot, tree, reduction::addRow);
    }
    return reduction.circuit();
  }
}
