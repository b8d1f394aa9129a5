package org.tercet.synthesis.zero;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tercet.ir.Circuit;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.ir.math.KnownStates;
import org.tercet.routing.Target;
import org.tercet.routing.search.Effort;
import org.tercet.synthesis.clifford.CliffordGates;
import org.tercet.synthesis.fit.Entangler;
import org.tercet.synthesis.fit.Fit;
import org.tercet.synthesis.fit.Fitter;
import org.tercet.synthesis.fit.Goal;
import org.tercet.synthesis.matrix.Blocks;

/**
 * Fits each block of a routed circuit that starts on a wire in a known state as an isometry, where
 * that saves CX. On two wires that takes at most 3 CX, and on three 12 or 32.
 */
public final class KnownBlocks {
  /** A block with structure is looked for with up to so many CX. */
  private static final int SHORT = 6;

  /** The work for each count of CX: some dozens of starts of a short fit, and one of a long one. */
  private static final long WORK_EACH = 10_000_000;

  private final KnownStates known;
  private final CliffordGates cliffords = new CliffordGates();
  private final Target target;
  private long work;

  private KnownBlocks(Circuit circuit, Target target) {
    this.known = new KnownStates(circuit);
    this.target = target;
    work = Effort.of(target).work();
  }

  /** Returns whether an operation is a constant gate of a lowered circuit. */
  static boolean takes(Operation op) {
    return !op.isSymbolic()
        && !op.isFence()
        && op.gate() != Gate.STATE
        && (op.arity() == 1 || op.isCx() || op.isCz());
  }

  /** Takes the blocks on up to so many wires. */
  public static Circuit refit(Circuit circuit, int width, Target target) {
    KnownBlocks refitter = new KnownBlocks(circuit, target);
    Regions blocks = Regions.blocks(circuit, width, KnownBlocks::takes);
    List<Fragment> made = new ArrayList<>();
    int passed = 0;
    for (Fragment block : blocks.list()) {
      List<Operation> before = blocks.preceding(made.size());
      before.subList(passed, before.size()).forEach(refitter.known::pass);
      passed = before.size() + block.operations().size();
      Fragment best = refitter.shorter(block).orElse(block);
      best.operations().forEach(refitter.known::pass);
      made.add(best);
    }
    return blocks.replaceAll(made);
  }

  private Optional<Fragment> shorter(Fragment block) {
    int[] wires = block.wires();
    int[] zeros = IntStream.range(0, wires.length).filter(i -> known.knows(wires[i])).toArray();
    if (zeros.length == 0
        || work <= 0
        || block.entanglers() < wires.length
        || block.operations().stream().allMatch(cliffords::isClifford)) {
      return Optional.empty();
    }
    Fragment fromZero =
        Fragment.of(Arrays.stream(zeros).mapToObj(i -> known.preparation(wires[i])).toList());
    ComplexMatrix matrix = Fragment.concat(List.of(fromZero, block)).matrix();
    int[] inputs = Blocks.states(wires.length, zeros)[0];
    double[][] columns = new double[inputs.length][2 * matrix.size()];
    for (int c = 0; c < inputs.length; c++) {
      for (int row = 0; row < matrix.size(); row++) {
        columns[c][2 * row] = matrix.re(row, inputs[c]);
        columns[c][2 * row + 1] = matrix.im(row, inputs[c]);
      }
    }
    Goal goal = Goal.isometry(inputs, columns);
    Fitter fitter = new Fitter(goal, Entangler.CX, Fitter.EXACT, target.seed());
    List<int[]> edges = edges(block.compact());
    int generic = goal.leastGates(Entangler.CX);
    int most = block.entanglers() - 1;
    Optional<Fit> fit =
        fitter
            .shortest(
                edges, edges.size() == 1 ? 1 : 2, Ints.min(SHORT, generic - 1, most), WORK_EACH)
            .or(() -> fitter.shortest(edges, generic, Math.min(generic + 2, most), WORK_EACH));
    work -= fitter.work();
    return fit.filter(found -> target.mayDrop(found.error()))
        .map(
            found ->
                Fragment.concat(
                    List.of(fromZero.inverse(), found.gates().mapWires(i -> wires[i]))));
  }

  /** Returns the pairs of wires that a block joins, as it first meets them. */
  private static List<int[]> edges(Fragment block) {
    return block.operations().stream()
        .filter(Operation::isEntangling)
        .map(op -> Arrays.stream(op.wires()).sorted().boxed().toList())
        .distinct()
        .map(Ints::toArray)
        .toList();
  }
}
