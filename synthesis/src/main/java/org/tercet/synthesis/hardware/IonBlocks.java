package org.tercet.synthesis.hardware;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.routing.Target;
import org.tercet.routing.search.Effort;
import org.tercet.synthesis.clifford.CliffordGates;
import org.tercet.synthesis.fit.Entangler;
import org.tercet.synthesis.fit.Fit;
import org.tercet.synthesis.fit.Fitter;
import org.tercet.synthesis.fit.Goal;

/**
 * Writes each block on two wires with {@code ms} or {@code ls}, never with more gates than it had.
 * {@link Stretches} come first. Then the fitter tries fewer gates for the blocks of constant gates,
 * those that stand for the most first, until the work is spent.
 */
public final class IonBlocks {

  /** With their angles, five gates have the 64 parameters that a generic unitary needs. */
  private static final int GENERIC = 5;

  /** The work for a number of gates that only a special unitary can do with. */
  private static final long WORK_PER_TRY = 4_000_000;

  /** Five gates have only one parameter to spare, so many starts fail. */
  private static final long WORK_FOR_GENERIC = 300_000_000;

  private final Stretches stretches;
  private final Entangler entangler;
  private final Effort effort;
  private long spent;

  /** A block on the wires 0 and 1, which may occur many times. */
  private static final class Job {
    final Fragment block;
    Proposal best;
    int uses;

    Job(Fragment block, Proposal best) {
      this.block = block;
      this.best = best;
    }
  }

  private IonBlocks(Gate gate, Effort effort) {
    this.effort = effort;
    stretches = new Stretches(Family.valueOf(gate.name()));
    List<Operation> change = Coupling.of(Operation.rotation(gate, Angle.of(1), 0, 1)).change();
    entangler =
        Entangler.withAngle(
            angle -> Operation.rotation(gate, Angle.of(angle), 0, 1),
            change.isEmpty() ? ComplexMatrix.identity(3) : change.get(0).matrix().adjoint());
  }

  /** Returns the circuit with one of the two gates in the place of every native one. */
  public static Circuit convert(Circuit circuit, Gate gate, Target target) {
    Circuit plain =
        Regions.expand(
            circuit,
            op -> op.gate() != gate && !op.isCz() && op.gate().arity() == 2 && !op.isCx(),
            op -> op.decomposition().orElseThrow());
    Regions blocks =
        Regions.blocks(
            PairOrder.gather(plain),
            2,
            op -> op.isNative() || (op.arity() == 1 && op.gate() != Gate.STATE));
    return blocks.replaceAll(new IonBlocks(gate, Effort.of(target)).write(blocks.list(), target));
  }

  private List<Fragment> write(List<Fragment> blocks, Target target) {
    Map<Fragment, Job> jobs = new LinkedHashMap<>();
    for (Fragment block : blocks) {
      jobs.computeIfAbsent(
              block.compact(), own -> new Job(own, stretches.shortest(own.operations())))
          .uses++;
    }
    CliffordGates cliffords = new CliffordGates();
    jobs.values().stream()
        .filter(job -> effort.work() > 0 && job.best.count() > 1)
        .filter(job -> job.block.operations().stream().noneMatch(Operation::isSymbolic))
        .filter(job -> !job.block.operations().stream().allMatch(cliffords::isClifford))
        .sorted(Comparator.comparingLong(job -> -(long) job.uses * job.best.count()))
        .forEachOrdered(this::refit);
    List<Fragment> written = new ArrayList<>();
    for (Fragment block : blocks) {
      Job job = requireNonNull(jobs.get(block.compact()));
      int[] wires = block.wires();
      Proposal taken =
          target.mayDrop(job.best.error())
              ? job.best
              : stretches.gateByGate(job.block.operations());
      written.add(taken.gates().mapWires(side -> wires[side]));
    }
    return written;
  }

  /**
   * Tries one gate, unless the stretches would have found it, and then ever fewer until one fails.
   */
  private void refit(Job job) {
    if (spent >= effort.work()) {
      return;
    }
    Fitter fitter =
        new Fitter(Goal.unitary(job.block.matrix()), entangler, Fitter.EXACT, effort.seed());
    boolean superposes =
        !job.block.operations().stream().allMatch(op -> op.isDiagonal() || op.isAffine());
    if (!superposes || !fit(job, fitter, 1)) {
      for (int count = Math.min(job.best.count() - 1, GENERIC + 1); count > 1; count--) {
        if (!fit(job, fitter, count)) {
          break;
        }
      }
    }
    spent += fitter.work();
    effort.progress().accept(fitter.work());
  }

  private boolean fit(Job job, Fitter fitter, int count) {
    Optional<Fit> fit =
        fitter.fit(
            Fitter.inTurn(List.of(new int[] {0, 1}), count),
            count < GENERIC ? WORK_PER_TRY * count * count : WORK_FOR_GENERIC);
    fit.ifPresent(
        found -> {
          Proposal inRange = stretches.gateByGate(found.gates().operations());
          Proposal phase =
              new Proposal(new Fragment(List.of(), found.gates().phase()), found.error());
          job.best = Proposal.concat(List.of(inRange, phase));
        });
    return fit.isPresent();
  }
}
