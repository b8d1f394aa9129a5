package org.tercet.routing.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.ir.z3.Z3Vector;
import org.tercet.routing.Device;
import org.tercet.routing.graph.Patch;
import org.tercet.routing.search.Effort;

/**
 * The shortest circuit for a linear map that a given effort can find.
 *
 * <p>It is never worse than {@link SteinerGauss}, and has the fewest CX possible on up to three
 * wires. It runs beams over single gates on up to 64 wires if the effort pays for them, and
 * otherwise a cheaper beam for each column.
 */
public final class LinearSearch implements LinearSynthesizer {

  /** The table serves later maps too, but only an effort this many times its work pays for it. */
  private static final int TABLES_PER_EFFORT = 50;

  private final Effort effort;

  public LinearSearch(Effort effort) {
    this.effort = effort;
  }

  @Override
  public List<Operation> synthesize(Z3Matrix map, Device device) {
    return search(map, device, false).operations();
  }

  /** Does the same where the rows may end on any wires. */
  public Network synthesizeUpToOutput(Z3Matrix map, Device device) {
    return search(map, device, true);
  }

  private Network search(Z3Matrix map, Device device, boolean freeOutput) {
    int size = device.size();
    if (size == 2 || size == 3) {
      return ExactTable.of(device).synthesize(map, freeOutput);
    }
    if (IntStream.range(0, size)
        .allMatch(row -> map.row(row).weight() == 1 && (freeOutput || map.get(row, row) != 0))) {
      return Addition.circuit(map, null);
    }
    BinaryOperator<Network> cheaper =
        BinaryOperator.minBy(effort.cheapestFirst(Network::operations, device));
    Network known =
        cheaper.apply(
            eliminate(new SteinerGauss(), map, device), eliminate(new RowCol(), map, device));
    if (size == 4 && effort.work() >= TABLES_PER_EFFORT * ExactTable.FOUR_WIRE_WORK) {
      known = cheaper.apply(known, ExactTable.of(device).synthesize(map, freeOutput));
    }
    return Portfolio.isAffordable(size, known.cx(), effort)
        ? new Portfolio(map, device, effort, known).search(freeOutput)
        : cheaper.apply(known, searchWide(map, device, freeOutput));
  }

  private Network searchWide(Z3Matrix map, Device device, boolean freeOutput) {
    BitSet touched = new BitSet();
    for (int row = 0; row < device.size(); row++) {
      if (!map.row(row).equals(Z3Vector.unit(device.size(), row))) {
        touched.set(row);
        Arrays.stream(map.row(row).support()).forEach(touched::set);
      }
    }
    Patch patch = Patch.around(device, touched.stream().toArray());
    if (patch.size() < device.size()) {
      return searchWithin(patch, map, freeOutput);
    }
    return IntStream.of(Addition.ROWS, Addition.COLUMNS)
        .parallel()
        .mapToObj(side -> WideRowCol.synthesize(map, device, side, effort.times(0.5)))
        .min(effort.cheapestFirst(Network::operations, device))
        .orElseThrow();
  }

  private Network searchWithin(Patch patch, Z3Matrix map, boolean freeOutput) {
    int[] wires = patch.wires();
    int[][] entries = new int[wires.length][];
    Arrays.setAll(
        entries, row -> Arrays.stream(wires).map(wire -> map.get(wires[row], wire)).toArray());
    Network inner = search(Z3Matrix.of(entries), patch.device(), freeOutput);
    int[] output = Permutations.identity(map.rows());
    for (int i = 0; i < wires.length; i++) {
      output[wires[i]] = wires[inner.output()[i]];
    }
    return new Network(patch.toOuter(inner.operations()), output);
  }

  private static Network eliminate(LinearSynthesizer method, Z3Matrix map, Device device) {
    return Network.inPlace(method.synthesize(map, device), device.size());
  }
}
