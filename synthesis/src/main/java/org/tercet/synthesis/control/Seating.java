package org.tercet.synthesis.control;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.ErrorBudget;
import org.tercet.ir.math.Permutations;
import org.tercet.routing.Cost;
import org.tercet.routing.Device;
import org.tercet.routing.Routing;
import org.tercet.routing.Target;

/**
 * Places the wires of a circuit with controls. Any connected set of places suits the controls, so
 * it starts from a compact one, and tries other places for the targets and the zero wires.
 */
public final class Seating {
  /** At the default effort, the trials lower about this many controls in all. */
  private static final int WORK = 600;

  private final Target trial;
  private Circuit best;
  private Cost least;

  private Seating(Circuit start, Target trial) {
    this.trial = trial;
    best = start;
    least = price(start);
  }

  /** Returns an equal circuit, relabelled alike at both ends if that makes it cheaper to lower. */
  public static Circuit place(Circuit circuit, Target target) {
    Device device = target.device();
    Circuit wide = circuit.widen(device.size());
    List<Operation> gates = wide.operations().stream().filter(Stretches::takes).toList();
    if (!target.hasFreeLayout() || device.isComplete() || gates.isEmpty()) {
      return wide;
    }
    long size =
        gates.stream()
            .mapToLong(
                op ->
                    op.controls().size()
                        + (op.body().gate() == Gate.PERMUTE ? op.body().images().length : 1))
            .sum();
    long trials = (long) (WORK * target.effort() / Target.DEFAULT_EFFORT / size);
    if (trials < 2) {
      return wide;
    }
    // A trial pays for nothing that it drops.
    Seating seating =
        new Seating(wide, target.withBudget(distance -> distance <= ErrorBudget.COARSE));
    seating.offer(Routing.place(wide, target.sharedBy(Target.DEFAULT_EFFORT)));
    Operation widest = Collections.max(gates, Comparator.comparingInt(Operation::arity));
    seating.improve(gates.indexOf(widest), trials);
    return Arrays.equals(seating.best.layout().input(), wide.layout().input())
        ? wide
        : seating.best;
  }

  /** Tries the places near one gate's target, for a zero wire, then for it, and then again. */
  private void improve(int gate, long trials) {
    long left = trials;
    for (boolean moveZero : new boolean[] {true, false, true}) {
      Circuit start = best;
      int centre =
          start.operations().stream()
              .filter(Stretches::takes)
              .skip(gate)
              .findFirst()
              .orElseThrow()
              .wire(0);
      Comparator<Integer> nearFirst =
          Comparator.comparingInt(wire -> trial.device().distance(centre, wire));
      Optional<Integer> zero =
          Ints.asList(start.zeros()).stream().filter(wire -> wire != centre).min(nearFirst);
      if (moveZero && zero.isEmpty()) {
        continue;
      }
      int moved = moveZero ? zero.orElseThrow() : centre;
      List<Integer> places =
          Ints.asList(Fragment.of(start.operations()).wires()).stream()
              .filter(wire -> wire != moved)
              .sorted(nearFirst)
              .limit(Math.max(1, left / 2))
              .toList();
      for (int place : places) {
        int[] exchange = Permutations.identity(start.qutrits());
        exchange[moved] = place;
        exchange[place] = moved;
        offer(start.relabel(exchange));
      }
      left -= places.size();
    }
  }

  private void offer(Circuit candidate) {
    Cost cost = price(candidate);
    if (cost.compareTo(least) < 0) {
      best = candidate;
      least = cost;
    }
  }

  private Cost price(Circuit circuit) {
    return Choice.price(Stretches.lower(Scratch.inline(circuit), trial).operations(), trial);
  }
}
