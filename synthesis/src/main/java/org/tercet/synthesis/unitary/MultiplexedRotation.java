package org.tercet.synthesis.unitary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;

/**
 * A multiplexed rotation as gates between two block-diagonal factors, which its neighbours absorb.
 * The factors are listed by level. None of the three touches the level that is not rotated.
 */
record MultiplexedRotation(
    List<ComplexMatrix> before, List<Operation> gates, List<ComplexMatrix> after) {
  /** With more controls a fit takes long, and saves less than one CX in a hundred. */
  private static final int FITTED_CONTROLS = 3;

  static MultiplexedRotation of(CosineSine.Rotation rotation, int target, int[] controls) {
    MultiplexedRotation network = byParities(rotation, target, controls);
    return controls.length > FITTED_CONTROLS
        ? network
        : RotationFit.find(
                rotation.angles, controls.length, Fragment.of(network.gates).entanglers())
            .map(fit -> around(fit.gates(rotation.low, target, controls), fit, rotation))
            .orElse(network);
  }

  private static MultiplexedRotation byParities(
      CosineSine.Rotation rotation, int target, int[] controls) {
    int size = rotation.angles.length;
    double[][] phases = new double[3][size];
    phases[rotation.low] = Arrays.stream(rotation.angles).map(angle -> -angle).toArray();
    phases[rotation.low + 1] = rotation.angles;
    Operation turn =
        Operation.rotation(
            rotation.low == 0 ? Gate.RX01 : Gate.RX12, Angle.of(Math.PI / 2), target);
    List<Operation> gates = MultiplexedPhase.gates(phases, target, controls);
    gates.add(0, turn);
    gates.add(turn.inverse());
    List<ComplexMatrix> nothing = Collections.nCopies(3, ComplexMatrix.identity(size));
    return new MultiplexedRotation(nothing, gates, nothing);
  }

  /** The gates act as (a, -b*; b, a*) for each column (a, b). The factors undo phases and order. */
  private static MultiplexedRotation around(
      List<Operation> gates, RotationFit fit, CosineSine.Rotation rotation) {
    double[][] columns = fit.columns();
    int size = columns.length;
    int[] reached = fit.order();
    int[] ranks = Permutations.inverse(RotationFit.ascending(rotation.angles));
    ComplexMatrix order = ComplexMatrix.permutation(size, value -> reached[ranks[value]]);
    ComplexMatrix a =
        ComplexMatrix.ofPhases(
            Arrays.stream(columns).mapToDouble(c -> Math.atan2(c[1], c[0])).toArray());
    ComplexMatrix b =
        ComplexMatrix.ofPhases(
            Arrays.stream(columns).mapToDouble(c -> Math.atan2(c[3], c[2])).toArray());
    List<ComplexMatrix> before =
        new ArrayList<>(Collections.nCopies(3, ComplexMatrix.identity(size)));
    List<ComplexMatrix> after = new ArrayList<>(before);
    before.set(rotation.low, order);
    before.set(rotation.low + 1, a.times(b).times(order));
    after.set(rotation.low, a.times(order).adjoint());
    after.set(rotation.low + 1, b.times(order).adjoint());
    return new MultiplexedRotation(before, gates, after);
  }
}
