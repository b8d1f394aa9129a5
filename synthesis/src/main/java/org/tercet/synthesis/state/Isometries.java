package org.tercet.synthesis.state;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.ir.math.Vectors;
import org.tercet.routing.Target;
import org.tercet.synthesis.matrix.Blocks;

/**
 * Lowers a {@code u} of which some wires are known to hold |0⟩. Each of those is freed as in a
 * {@link Peel}, which leaves a {@code u} on the others.
 */
public final class Isometries {
  /** Operator Schmidt ranks up to this are those of a control, or of a wire on its own. */
  private static final int CONTROL_RANK = 3;

  private Isometries() {}

  /** Returns gates that equal a {@code u} where some wires hold |0⟩, or the {@code u} itself. */
  public static Fragment lower(Operation gate, int[] zeros, Target target) {
    Ket whole = new Ket(Permutations.identity(2 * gate.arity()), gate.matrix().toArray());
    Ket columns = whole;
    for (int zero : zeros) {
      columns = columns.where(gate.arity() + gate.positionOf(zero), 0);
    }
    if (zeros.length == gate.arity()) {
      double[] state = Vectors.normalised(columns.parts());
      return StateSynthesis.synthesize(Operation.state(state, gate.wires()), target);
    } else if (gate.arity() <= Peel.WIDEST && isDense(whole, gate.arity())) {
      Ket used = columns;
      Preparation found =
          target.remember(
              Preparation.class,
              List.of(gate, Ints.asList(zeros), target.device(), target.seed()),
              () -> peel(gate, zeros, used, target));
      if (target.mayDrop(found.error())) {
        return found.gates();
      }
    }
    return Fragment.of(gate);
  }

  /** A product, a controlled gate or a permutation is cheaper by its own structure. */
  private static boolean isDense(Ket matrix, int wires) {
    long entries = matrix.support(Blocks.NOISE).count();
    return wires == 2
        || (entries > Trits.states(wires)
            && IntStream.range(0, wires)
                .mapToObj(wire -> matrix.columns(wire, wires + wire))
                .allMatch(side -> Span.of(side, CONTROL_RANK, StateSynthesis.ROUNDING).isEmpty()));
  }

  private static Preparation peel(Operation gate, int[] zeros, Ket matrix, Target target) {
    FittedPeels fits = new FittedPeels(StateSynthesis.ROUNDING, target.seed());
    List<Fragment> parts = new ArrayList<>();
    int[] live = Permutations.identity(gate.arity());
    Ket rest = matrix;
    double error = 0;
    for (int zero : zeros) {
      int freed = gate.positionOf(zero);
      int[] all = Permutations.identity(live.length);
      Seating seating =
          new Seating(Ground.among(target.device(), Permutations.compose(live, gate.wires())), all);
      int[] order = seating.outwards(Ints.indexOf(live, freed), all);
      int[] wires = Permutations.compose(order, live);
      Span span = new Span(Arrays.asList(rest.columns(wires)), 0);
      Fragment gates = fits.make(span, seating.edges(order)).mapWires(i -> wires[i]);
      parts.add(0, gates);
      rest = rest.before(gates);
      error = Math.hypot(error, rest.outsideZero(freed));
      rest = rest.where(freed, 0);
      live = Arrays.stream(live).filter(wire -> wire != freed).toArray();
    }
    parts.add(0, Fragment.of(Operation.unitary(ComplexMatrix.of(rest.parts()), live)));
    return new Preparation(Fragment.concat(parts), 0, 0, error).on(gate);
  }
}
