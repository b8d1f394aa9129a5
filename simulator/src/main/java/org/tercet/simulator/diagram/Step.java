package org.tercet.simulator.diagram;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.tercet.ir.Basis;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Operation;

/** What the diagram is multiplied by at one time. */
sealed interface Step {
  int[] wires();

  Step mapWires(IntUnaryOperator mapping);

  /** Returns whether the step is sure to leave one of its wires on its level. */
  boolean keepsLevel(int wire);

  /** The product of some gates on one or two wires, and how far rounding has moved it. */
  record Fused(int[] wires, ComplexMatrix matrix, double error) implements Step {
    @Override
    public Step mapWires(IntUnaryOperator mapping) {
      return new Fused(Arrays.stream(wires).map(mapping).toArray(), matrix, error);
    }

    @Override
    public boolean keepsLevel(int wire) {
      return false;
    }
  }

  /** One operation. */
  record Single(Operation op) implements Step {
    @Override
    public int[] wires() {
      return op.wires();
    }

    @Override
    public Step mapWires(IntUnaryOperator mapping) {
      return new Single(op.mapWires(mapping));
    }

    @Override
    public boolean keepsLevel(int wire) {
      return op.basis(wire) == Basis.Z;
    }
  }
}
