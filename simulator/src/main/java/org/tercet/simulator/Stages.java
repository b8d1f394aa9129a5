package org.tercet.simulator;

import java.util.ArrayList;
import java.util.List;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;

/**
 * Sorts operations into as few stages as their order on each wire allows. Even stages hold affine
 * and diagonal gates, and odd stages dense ones. A one-wire gate of the first kind fits in either.
 */
final class Stages {

  private final List<List<Operation>> stages = new ArrayList<>();
  private final int[] latest;

  private Stages(int qutrits) {
    latest = new int[qutrits];
  }

  static List<List<Operation>> of(List<Operation> operations, int qutrits) {
    Stages sorter = new Stages(qutrits);
    for (Operation op : operations) {
      if (op.gate().arguments() == Gate.Arguments.GADGET && !op.isDiagonal()) {
        op.diagonalized().orElseThrow().operations().forEach(sorter::add);
      } else if (!op.isFence()) {
        sorter.add(op);
      }
    }
    return sorter.stages;
  }

  private void add(Operation op) {
    int stage = 0;
    for (int i = 0; i < op.arity(); i++) {
      stage = Math.max(stage, latest[op.wire(i)]);
    }
    boolean dense = !op.isAffine() && !op.isDiagonal();
    if (stage % 2 == 0 ? dense : !dense && op.arity() > 1) {
      stage++;
    }
    while (stages.size() <= stage) {
      stages.add(new ArrayList<>());
    }
    stages.get(stage).add(op);
    for (int i = 0; i < op.arity(); i++) {
      latest[op.wire(i)] = stage;
    }
  }
}
