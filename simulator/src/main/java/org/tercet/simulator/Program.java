package org.tercet.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.tercet.ir.Operation;
import org.tercet.simulator.internal.Kernels;
import org.tercet.simulator.internal.Sweep;
import org.tercet.simulator.proof.Miter;

/** Operations fused into passes over a state, with what a run will cost. Reusable. */
final class Program {
  /** The work of setting up a step, which is most of it on a tiny state. */
  private static final double STEP_WORK = 1_000;

  /** For the start, the global phase and the last subtraction. */
  private static final double ULPS_PER_RUN = 5;

  private final int qutrits;
  private final List<StateUpdate> steps = new ArrayList<>();
  private double work;
  private double amplitudeGates;
  private boolean needsSpare;
  private int tableVectors;
  private Layer open; // not yet among the steps

  private Program(int qutrits) {
    this.qutrits = qutrits;
    open = new Layer(qutrits);
  }

  static Program of(List<Operation> operations, int qutrits) {
    return within(Double.POSITIVE_INFINITY, operations, qutrits).orElseThrow();
  }

  /** Gives up as soon as it is clear that a run would take more than the given {@link #work}. */
  static Optional<Program> within(double budget, List<Operation> operations, int qutrits) {
    Program program = new Program(qutrits);
    List<List<Operation>> stages = Stages.of(operations, qutrits);
    for (int i = 0; i < stages.size() && program.work <= budget; i++) {
      if (i % 2 == 0) {
        program.addRun(stages.get(i), i + 1 < stages.size() ? stages.get(i + 1) : List.of());
      } else {
        program.addDense(stages.get(i));
      }
    }
    program.closeLayer();
    return program.work <= budget ? Optional.of(program) : Optional.empty();
  }

  /** Returns an allowance for how far rounding moves a state of norm 1 in a run. */
  static double rounding(List<Operation> operations) {
    double rounding = ULPS_PER_RUN * Math.ulp(1.0);
    for (Operation op : operations) {
      rounding += op.isAffine() ? 0 : Miter.rounding(op); // which only moves amplitudes
    }
    return rounding;
  }

  private void addRun(List<Operation> run, List<Operation> following) {
    Optional<Layer> next = open.absorb(run, following);
    closeLayer();
    if (next.isPresent()) {
      open = next.get();
      return;
    }
    PermuteAndPhase step = new PermuteAndPhase(run, qutrits);
    needsSpare |= step.moves();
    tableVectors = Math.max(tableVectors, step.tableVectors());
    add(step);
  }

  private void addDense(List<Operation> stage) {
    for (Operation op : stage) {
      if (op.arity() == 1) {
        open.add(op.matrix(), op.wire(0));
      } else {
        closeLayer();
        if (op.controls().isEmpty()) {
          add(new TableStep(op, qutrits));
        } else {
          // A third of the state, with its own working space.
          tableVectors = Math.max(tableVectors, 1);
          add(new ControlledStep(op, qutrits));
        }
      }
    }
  }

  private void closeLayer() {
    for (Sweep sweep : open.sweeps()) {
      amplitudeGates += sweep.amplitudeGates();
      add(new SweepStep(sweep));
    }
    open = new Layer(qutrits);
  }

  private record SweepStep(Sweep sweep) implements StateUpdate {
    @Override
    public void apply(Amplitudes state, Kernels kernels) {
      sweep.apply(state.parts(), kernels);
    }

    @Override
    public double work() {
      return 2.5 * sweep.amplitudeGates();
    }
  }

  private void add(StateUpdate step) {
    steps.add(step);
    work += STEP_WORK + step.work();
  }

  /** Returns the cost of a run, in the units of {@link StateUpdate#work}. */
  double work() {
    return work;
  }

  /** Returns how many states' worth of memory a run takes, its own state included. */
  int vectors() {
    return 1 + (needsSpare ? 1 : 0) + tableVectors;
  }

  void run(Amplitudes state) {
    run(state, Kernels.forJob(amplitudeGates));
  }

  /** Tells after each step what share of the steps is done. */
  void run(Amplitudes state, DoubleConsumer progress) {
    Kernels kernels = Kernels.forJob(amplitudeGates);
    for (int i = 0; i < steps.size(); i++) {
      steps.get(i).apply(state, kernels);
      progress.accept((i + 1.0) / steps.size());
    }
  }

  void run(Amplitudes state, Kernels kernels) {
    for (StateUpdate step : steps) {
      step.apply(state, kernels);
    }
  }
}
