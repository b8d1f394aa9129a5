package org.tercet.synthesis.unitary;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.ErrorBudget;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;
import org.tercet.routing.Target;
import org.tercet.routing.search.Effort;
import org.tercet.synthesis.fit.Fit;
import org.tercet.synthesis.fit.Fitter;

/**
 * Finds shorter circuits for blocks of constant gates on two wires, with one search for each
 * distinct matrix.
 *
 * <p>First the blocks of more than six CX are brought down to six, and hidden products and single
 * CX are found. Then a share of the work goes to the counts in between, for the blocks that took
 * six and those whose Schmidt spectrum shows structure. Searches run in parallel, in rounds of a
 * fixed size with the most valuable first, and the work is counted between rounds.
 */
public final class BlockResynthesis {
  private static final int SIX = TwoQutritSynthesis.GENERIC_CX;

  /** The searches between two counts of the work. It is fixed, so that cores do not matter. */
  private static final int ROUND = 8;

  /**
   * A short block of CX and rotations is hardly ever one CX in disguise, so only some are tried.
   */
  private static final int MOST_PLAIN_BLOCKS = 500;

  /** The work of multiplying one gate into a block's matrix. */
  private static final long WORK_PER_GATE = 3_000;

  /** What is charged for the search that lowers a {@code u}, which is run once in any case. */
  private static final long WORK_PER_UNITARY = 20_000_000;

  /** Searches for two to five CX mostly fail, so they get only this share of the work. */
  private static final double SHARE_BELOW_SIX = 0.3;

  private final Target target;
  private final Effort effort;
  private final Map<List<Operation>, Job> byGates = new HashMap<>();
  private final Map<ComplexMatrix, Job> byMatrix = new LinkedHashMap<>();
  private final Map<ComplexMatrix, Integer> costsAlone = new HashMap<>();
  private long spent;

  /** One matrix, and the best circuit found for it. */
  private static final class Job {
    private final ComplexMatrix matrix;
    private int mostCx;
    private int uses;
    private long excess;
    private boolean superposes;
    private boolean promising;
    private @Nullable Fragment best;
    private double error;

    Job(ComplexMatrix matrix) {
      this.matrix = matrix;
    }

    private void keep(Fit fit) {
      best = asRotations(fit.gates());
      error = fit.error();
    }

    long searchFirst(long seed) {
      TwoQutritSynthesis search = new TwoQutritSynthesis(matrix, Fitter.EXACT, seed);
      search
          .shortest(0, 1)
          .or(() -> search.shortest(SIX, Math.min(mostCx, SIX + 2)))
          .ifPresent(this::keep);
      // Short runs of CX and diagonal gates are common, and other passes leave little to save.
      promising =
          best == null
              ? mostCx > 1 && superposes && search.isStructured()
              : best.entanglers() >= SIX;
      return search.work();
    }

    long searchBelowSix(long seed) {
      TwoQutritSynthesis search = new TwoQutritSynthesis(matrix, Fitter.EXACT, seed);
      search.shortest(2, Math.min(mostCx, SIX - 1)).ifPresent(this::keep);
      return search.work();
    }
  }

  private BlockResynthesis(Target target) {
    this.target = target;
    effort = Effort.of(target);
  }

  /**
   * Returns each block, or for a chosen one an equal circuit with fewer CX if one is found. A
   * {@code u} counts as the CX that it takes alone, and a {@code swap} as none, since it may be
   * free.
   */
  public static List<Fragment> shorten(
      List<Fragment> blocks, Predicate<Fragment> chosen, Target target) {
    return new BlockResynthesis(target).run(blocks, chosen);
  }

  private List<Fragment> run(List<Fragment> blocks, Predicate<Fragment> chosen) {
    int[] costs = new int[blocks.size()];
    Job[] jobs = new Job[blocks.size()];
    // Long blocks come first, so that many short ones cannot use up their work.
    IntStream.range(0, jobs.length)
        .filter(i -> blocks.get(i).operations().size() > 1 && chosen.test(blocks.get(i)))
        .filter(i -> i < MOST_PLAIN_BLOCKS || !isShortAndPlain(blocks.get(i)))
        .boxed()
        .sorted(Comparator.comparing(i -> blocks.get(i).entanglers() <= SIX))
        .takeWhile(i -> spent < effort.work() / 2)
        .forEachOrdered(
            i -> {
              costs[i] = cost(blocks.get(i));
              if (costs[i] > 1) {
                jobs[i] = register(blocks.get(i), costs[i]);
              }
            });
    List<Job> queue = new ArrayList<>(byMatrix.values());
    queue.removeIf(job -> !job.superposes && job.mostCx < SIX && !mayBeOneCx(job.matrix));
    queue.sort(Comparator.comparingLong(job -> -job.excess));
    work(queue, job -> job.searchFirst(effort.seed()), effort.work());
    work(
        queue.stream()
            .filter(job -> job.promising)
            .sorted(Comparator.comparingLong(job -> -(long) job.uses * Math.min(job.mostCx, SIX)))
            .toList(),
        job -> job.searchBelowSix(effort.seed()),
        Math.min(effort.work(), spent + effort.times(SHARE_BELOW_SIX).work()));
    return IntStream.range(0, jobs.length)
        .mapToObj(
            i ->
                Optional.ofNullable(jobs[i])
                    .map(job -> job.best)
                    .map(best -> best.mapWires(blocks.get(i).operations().get(0)::wire))
                    .filter(best -> isCheaper(best, blocks.get(i), costs[i], target.device()))
                    .filter(best -> target.mayDrop(jobs[i].error))
                    .orElse(blocks.get(i)))
        .toList();
  }

  /** Takes a block for its one-wire gates and the CX that the others come to. */
  private boolean isCheaper(Fragment found, Fragment block, int cx, Device device) {
    List<Operation> own = new ArrayList<>(block.operations());
    int[] wires = own.stream().filter(Operation::isEntangling).findFirst().orElseThrow().wires();
    own.removeIf(Operation::isEntangling);
    own.addAll(Collections.nCopies(cx, Operation.of(Gate.CX, wires)));
    CostModel model = effort.model();
    return model.price(found.operations(), device).compareTo(model.price(own, device)) < 0;
  }

  /** Whether a matrix that only permutes and phases couples its wires by thirds of a turn alone. */
  private static boolean mayBeOneCx(ComplexMatrix monomial) {
    double[] phase =
        IntStream.range(0, 9)
            .mapToDouble(
                column ->
                    IntStream.range(0, 9)
                        .filter(row -> monomial.abs(row, column) > 0.5)
                        .mapToDouble(row -> monomial.arg(row, column))
                        .sum())
            .toArray();
    return IntStream.range(0, 9)
        .allMatch(
            x ->
                Math.abs(
                        Math.IEEEremainder(
                            phase[x] - phase[x - x % 3] - phase[x % 3] + phase[0], 2 * Math.PI / 3))
                    < 1e-9);
  }

  private static boolean isShortAndPlain(Fragment block) {
    return block.operations().stream().allMatch(op -> op.isAffine() || op.isDiagonal())
        && block.entanglers() <= SIX;
  }

  /** Returns the block's CX count, or for one that is not lowered a count that it hardly beats. */
  private int cost(Fragment block) {
    List<Operation> gates = block.operations().stream().filter(Operation::isEntangling).toList();
    int cost = 0;
    for (Operation gate : gates) {
      if (gate.gate() == Gate.U) {
        cost += cost > SIX ? 0 : costsAlone.computeIfAbsent(gate.matrix(), this::costAlone);
      } else if (gate.isCx() || gate.isCz()) {
        cost++;
      } else if (gate.gate() != Gate.SWAP) {
        cost += new SchmidtSpectrum(gate.matrix(), 0).leastCx();
      }
    }
    return cost;
  }

  private int costAlone(ComplexMatrix unitary) {
    spend(WORK_PER_UNITARY);
    return Piece.of(Operation.unitary(unitary, 0, 1), target)
        .fit(Piece.Freedom.NONE, Integer.MAX_VALUE, target)
        .fit()
        .map(fit -> fit.gates().entanglers())
        .orElse(SIX);
  }

  private Job register(Fragment block, int cost) {
    int first = block.operations().get(0).wire(0);
    Job job =
        byGates.computeIfAbsent(
            block.mapWires(wire -> wire == first ? 0 : 1).operations(),
            gates -> {
              spend(WORK_PER_GATE * gates.size());
              ComplexMatrix product = Fragment.of(gates).matrix();
              Job found = byMatrix.computeIfAbsent(product, Job::new);
              found.superposes |= !gates.stream().allMatch(op -> op.isDiagonal() || op.isAffine());
              return found;
            });
    job.mostCx = Math.max(job.mostCx, cost - 1);
    job.uses++;
    job.excess += Math.max(0, cost - SIX);
    return job;
  }

  private void work(List<Job> queue, ToLongFunction<Job> search, long limit) {
    for (List<Job> round : Lists.partition(queue, ROUND)) {
      if (spent >= limit) {
        return;
      }
      spend(round.parallelStream().mapToLong(search).sum());
    }
  }

  private void spend(long units) {
    spent += units;
    effort.progress().accept(units);
  }

  static Fragment asRotations(Fragment circuit) {
    List<Operation> gates = new ArrayList<>();
    double phase = circuit.phase().value();
    for (Operation op : circuit.operations()) {
      if (op.isCx()) {
        gates.add(op);
      } else {
        Fragment rotations =
            OneQutritSynthesis.synthesize(op.matrix(), op.wire(0), ErrorBudget.UNLIMITED);
        Fragment shorter = new ShortForms(ErrorBudget.UNLIMITED).of(rotations.operations());
        gates.addAll(shorter.operations());
        phase = ShortForms.wrap(phase + rotations.phase().value() + shorter.phase().value());
      }
    }
    return new Fragment(gates, Angle.of(phase));
  }
}
