package org.tercet.synthesis.control;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.routing.Target;

/**
 * Gates that are lowered as one.
 *
 * @param spare other wires, which hold |0⟩
 * @param zeroTarget whether there is one gate, and its first wire holds |0⟩
 */
public record Stretch(List<Operation> gates, List<Integer> spare, boolean zeroTarget) {
  /** Gates, and how far they may be from exact. */
  private record Result(Fragment gates, double dropped) {}

  /** Returns the cheapest gates found, which are made once for all stretches that are alike. */
  public Fragment lower(Target target) {
    // A refused table must be named by its own wires.
    if (!target.device().isComplete()
        || gates.stream().anyMatch(op -> op.body().gate() == Gate.PERMUTE)) {
      return remembered(target);
    }
    // Where all wires are coupled, only their order of appearance matters.
    List<Integer> used =
        gates.stream().flatMap(op -> Ints.asList(op.wires()).stream()).distinct().toList();
    int[] wires =
        Ints.toArray(Stream.concat(used.stream(), spare.stream().limit(used.size())).toList());
    Map<Integer, Integer> places = new HashMap<>();
    Arrays.stream(wires).forEach(wire -> places.put(wire, places.size()));
    Stretch standard =
        new Stretch(
            Fragment.of(gates).mapWires(wire -> requireNonNull(places.get(wire))).operations(),
            IntStream.range(used.size(), wires.length).boxed().toList(),
            zeroTarget);
    return standard.remembered(target).mapWires(place -> wires[place]);
  }

  /** Each use pays for the negligible angles that were dropped, or else keeps them. */
  private Fragment remembered(Target target) {
    Result result =
        target.remember(
            Result.class,
            List.of(this, target.device(), target.costModel()),
            () -> {
              double[] dropped = {0};
              Fragment found =
                  cheapest(
                      target.withBudget(
                          distance -> {
                            dropped[0] += distance;
                            return true;
                          }));
              return new Result(found, dropped[0]);
            });
    return result.dropped == 0 || target.mayDrop(result.dropped) ? result.gates : cheapest(target);
  }

  private Fragment cheapest(Target target) {
    List<Known> known = spare.stream().map(wire -> new Known(wire, 0, 0)).toList();
    Choice choice =
        new Choice(target).offer(Sharing.lower(Bodies.of(gates, target), known, target));
    for (List<Operation> other : PermutationSynthesis.ofGates(gates)) {
      choice.offer(Sharing.lower(Bodies.of(other, target), known, target));
    }
    if (zeroTarget) {
      ZeroTarget.of(gates.get(0), target).ifPresent(choice::offer);
    }
    return choice.best();
  }
}
