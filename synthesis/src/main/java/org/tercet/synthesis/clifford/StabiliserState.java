package org.tercet.synthesis.clifford;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;

/**
 * Recognises a stabiliser state by its amplitudes: they are of one size on an affine subspace, and
 * their phases are a quadratic form there (Hostens, Dehaene and De Moor, Phys. Rev. A 71, 042315).
 *
 * @param gates Cliffords that make it from |0…0⟩, on the wires 0, 1, …
 * @param error how far the amplitudes are from that
 */
record StabiliserState(Fragment gates, double error) {
  /** Reads a {@code state}, if it is this near a stabiliser state. */
  static Optional<StabiliserState> of(Operation state, double tolerance) {
    double[] parts = state.amplitudes();
    int wires = state.arity();
    double[] sizes =
        IntStream.range(0, parts.length / 2)
            .mapToDouble(i -> Math.hypot(parts[2 * i], parts[2 * i + 1]))
            .toArray();
    double largest = Doubles.max(sizes);
    int[] support = IntStream.range(0, sizes.length).filter(i -> sizes[i] > largest / 2).toArray();
    int rank = (int) Math.round(Math.log(support.length) / Math.log(3));
    double size = 1 / Math.sqrt(support.length);
    double error =
        Math.sqrt(
            Arrays.stream(sizes)
                .map(own -> own > largest / 2 ? own - size : own)
                .map(gap -> gap * gap)
                .sum());
    if (Trits.states(rank) != support.length || error > tolerance) {
      return Optional.empty();
    }
    // In ascending order the points of an affine subspace count through its pivot wires.
    int[] origin = Trits.digits(support[0], wires);
    int[][] directions = new int[rank][];
    int[] pivots = new int[rank];
    List<Operation> spreading = new ArrayList<>();
    for (int i = 0; i < rank; i++) {
      int[] point = Trits.digits(support[Trits.states(rank - 1 - i)], wires);
      int[] direction =
          IntStream.range(0, wires).map(w -> (point[w] + 3 - origin[w]) % 3).toArray();
      directions[i] = direction;
      pivots[i] =
          IntStream.range(0, wires).filter(w -> direction[w] != 0).findFirst().orElseThrow();
      for (int wire = pivots[i] + 1; wire < wires; wire++) {
        if (direction[wire] != 0) {
          spreading.add(Operation.cx(pivots[i], wire, direction[wire]));
        }
      }
    }
    for (int index = 0; index < support.length; index++) {
      int[] levels = Trits.digits(index, rank);
      int[] point = origin.clone();
      for (int i = 0; i < rank; i++) {
        for (int wire = 0; wire < wires; wire++) {
          point[wire] = (point[wire] + levels[i] * directions[i][wire]) % 3;
        }
      }
      if (Trits.index(point) != support[index]) {
        return Optional.empty();
      }
    }
    List<Angle> phases =
        Arrays.stream(support)
            .mapToObj(i -> Angle.of(StrictMath.atan2(parts[2 * i + 1], parts[2 * i])))
            .toList();
    Optional<QuadraticForm> form =
        rank == 0
            ? Optional.of(new QuadraticForm(new Fragment(List.of(), phases.get(0)), 0))
            : QuadraticForm.of(Operation.diagonal(phases, pivots), tolerance);
    IntStream.range(0, wires)
        .forEach(wire -> spreading.addAll(Letters.gates(Letters.X * origin[wire], wire)));
    Fragment superposing =
        Fragment.of(Arrays.stream(pivots).mapToObj(wire -> Operation.of(Gate.H, wire)).toList());
    return form.map(
        phasing ->
            new StabiliserState(
                Fragment.concat(List.of(superposing, phasing.gates(), Fragment.of(spreading))),
                error + phasing.error()));
  }
}
