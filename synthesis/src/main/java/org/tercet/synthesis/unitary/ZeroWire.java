package org.tercet.synthesis.unitary;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.synthesis.matrix.Blocks;

/**
 * What is left of the {@link Shannon} decomposition when the first wire starts in |0⟩, and any
 * unitary on the others may come first: four unitaries on those others, where nine were, and four
 * multiplexed gates, where eight were.
 */
public final class ZeroWire {
  private ZeroWire() {}

  /** Returns gates that take the states with wire 0 in |0⟩ to the same space as a unitary does. */
  public static Fragment span(ComplexMatrix unitary, int count) {
    int[] others = Blocks.range(1, count);
    CosineSine parts = CosineSine.of(unitary);
    MultiplexedRotation first = MultiplexedRotation.of(parts.rotations().get(1), 0, others);
    MultiplexedRotation second = MultiplexedRotation.of(parts.rotations().get(2), 0, others);
    List<ComplexMatrix> between =
        product(second.before(), product(parts.factors().get(2), first.after()));
    // Level 2 is still empty, and the second rotation lets level 0 pass. So level 1 serves all.
    ComplexMatrix shared = between.get(1);
    List<ComplexMatrix> last = new ArrayList<>(product(parts.factors().get(3), second.after()));
    last.set(0, last.get(0).times(between.get(0)).times(shared.adjoint()));
    List<Operation> gates = new ArrayList<>(first.gates());
    gates.add(Operation.unitary(shared, others));
    gates.addAll(second.gates());
    gates.add(
        Operation.unitary(Blocks.assemble(last, Blocks.states(count, 0)), Blocks.range(0, count)));
    return Fragment.of(gates);
  }

  private static List<ComplexMatrix> product(List<ComplexMatrix> left, List<ComplexMatrix> right) {
    return Streams.zip(left.stream(), right.stream(), ComplexMatrix::times).toList();
  }
}
