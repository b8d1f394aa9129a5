package org.tercet.synthesis.unitary;

import java.util.ArrayList;
import java.util.List;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.synthesis.matrix.Blocks;
import org.tercet.synthesis.matrix.Eigenvectors;

/**
 * Takes one wire out of a unitary, as in the quantum Shannon decomposition (Shende, Bullock and
 * Markov, arXiv:quant-ph/0406176). What is left are unitaries on the other wires, between
 * multiplexed gates on this one: nine around eight in general, and three around two for a control.
 */
final class Shannon {
  private final Decomposition out;
  private final int wire;
  private final int[] others;

  /** A unitary on the other wires, held back so that the next one can join it. */
  private ComplexMatrix pending;

  private Shannon(Decomposition out, int[] wires, int position) {
    this.out = out;
    wire = wires[position];
    others = Permutations.compose(Blocks.others(wires.length, position), wires);
    pending = ComplexMatrix.identity(Trits.states(others.length));
  }

  /** Takes out a wire whose value the unitary keeps. */
  static void splitControl(ComplexMatrix unitary, int[] wires, int position, Decomposition out) {
    Shannon shannon = new Shannon(out, wires, position);
    shannon.multiplex(Blocks.diagonal(unitary, Blocks.states(wires.length, position)));
    shannon.flush();
  }

  /** Takes out the first wire of any unitary. */
  static void split(ComplexMatrix unitary, int[] wires, Decomposition out) {
    Shannon shannon = new Shannon(out, wires, 0);
    CosineSine parts = CosineSine.of(unitary);
    List<ComplexMatrix> blocks = new ArrayList<>(parts.factors().get(0));
    for (int i = 0; i < 3; i++) {
      CosineSine.Rotation angles = parts.rotations().get(i);
      MultiplexedRotation rotation = MultiplexedRotation.of(angles, shannon.wire, shannon.others);
      List<ComplexMatrix> next = new ArrayList<>(parts.factors().get(i + 1));
      for (int level = 0; level < 3; level++) {
        blocks.set(level, rotation.before().get(level).times(blocks.get(level)));
        next.set(level, next.get(level).times(rotation.after().get(level)));
      }
      // The block that the rotation leaves alone passes through it, so it can equal the middle one.
      int idle = angles.low == 0 ? 2 : 0;
      next.set(idle, next.get(idle).times(blocks.get(idle)).times(blocks.get(1).adjoint()));
      blocks.set(idle, blocks.get(1));
      shannon.multiplex(blocks);
      shannon.add(rotation.gates());
      blocks = next;
    }
    shannon.multiplex(blocks);
    shannon.flush();
  }

  private void multiplex(List<ComplexMatrix> blocks) {
    for (int level = 0; level < 3; level++) {
      ComplexMatrix common = blocks.get((level + 1) % 3);
      if (common.distance(blocks.get((level + 2) % 3)) <= Blocks.NOISE) {
        choose(level, blocks.get(level), common);
        return;
      }
    }
    ComplexMatrix common = blocks.get(0);
    choose(1, common.adjoint().times(blocks.get(1)), ComplexMatrix.identity(common.size()));
    choose(2, blocks.get(2), common);
  }

  /** Applies one unitary if the wire is at the given level, and another if not. */
  private void choose(int level, ComplexMatrix special, ComplexMatrix common) {
    ComplexMatrix ratio = common.times(special.adjoint());
    ComplexMatrix basis = Eigenvectors.ofUnitary(ratio);
    double[][] phases =
        MultiplexedPhase.lagging(level, Blocks.phases(basis.adjoint().times(ratio).times(basis)));
    ComplexMatrix shared = ComplexMatrix.ofPhases(phases[(level + 1) % 3]);
    pending = basis.times(shared).adjoint().times(common).times(pending);
    add(MultiplexedPhase.gates(phases, wire, others));
    pending = basis.times(pending);
  }

  private void add(List<Operation> gates) {
    if (gates.stream().anyMatch(Operation::isEntangling)) {
      flush();
    }
    out.addAll(gates);
  }

  private void flush() {
    out.add(pending, others);
    pending = ComplexMatrix.identity(pending.size());
  }
}
