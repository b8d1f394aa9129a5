package org.tercet.passes;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.KnownZeros;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Components;
import org.tercet.ir.math.KnownStates;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.syntax.Words;
import org.tercet.simulator.Equivalence;
import org.tercet.simulator.Verdict;

/**
 * Follows {@link Claim}s from one circuit to another, and trusts none of them. It compares each
 * region with its replacement on their own wires, and the whole circuits on both sides of each gap
 * between claims. By the triangle inequality, the ends are no further apart than the sum of these
 * parts' bounds. A region that comes again costs no second check.
 *
 * <p>All of this is on the inputs that both ends allow, whatever zero wires a claim may declare. A
 * region need only be right where the {@link KnownZeros} before it hold |0⟩: if the regions are
 * replaced from the last to the first, each follows gates that have not been edited.
 */
final class Trail {
  private static final String METHOD = "regions";
  private static final Verdict ASTRAY =
      Verdict.undecided(METHOD, "the declared regions do not add up to the circuits");

  /** Keeps the memory for known regions small where none repeats. */
  private static final int MOST_KNOWN = 1 << 14;

  /** Progress is told once in so many regions. */
  private static final int REGIONS_PER_REPORT = 256;

  private final Equivalence check;
  private final Map<List<Circuit>, Verdict> known = new HashMap<>();

  /** Takes the check of each region. */
  Trail(Equivalence check) {
    this.check = check;
  }

  /**
   * Returns "equal" with the sum of the bounds, however large, or else the verdict on a part. So
   * "different" speaks of the ends only if there are no claims.
   *
   * @param gaps the check of whole circuits
   */
  Verdict follow(
      Circuit from, List<Claim> claims, Circuit to, Equivalence gaps, DoubleConsumer progress) {
    double parts = 2 * claims.size() + 1;
    if (claims.isEmpty()) {
      return gaps.withProgress((method, share) -> progress.accept(share)).check(from, to);
    }
    int[] zeros =
        Arrays.stream(Ints.concat(from.logicalZeros(), to.logicalZeros()))
            .distinct()
            .sorted()
            .toArray();
    double bound = 0;
    // Gaps go first: they soon show if the claims are about other circuits.
    for (int i = 0; i <= claims.size(); i++) {
      int done = i;
      Circuit start = i == 0 ? from : claims.get(i - 1).after();
      Circuit end = i == claims.size() ? to : claims.get(i).before();
      if (!hasAll(zeros, start.logicalZeros()) || !hasAll(zeros, end.logicalZeros())) {
        return ASTRAY;
      }
      Verdict gap =
          gaps.withProgress((method, share) -> progress.accept((done + share) / parts))
              .check(declaring(zeros, start), declaring(zeros, end));
      if (gap.outcome() != Verdict.Outcome.EQUAL) {
        return ASTRAY;
      }
      bound += gap.bound();
    }
    for (int i = 0; i < claims.size(); i++) {
      Circuit before = declaring(zeros, claims.get(i).before());
      KnownZeros stillZero = KnownZeros.atStartOf(before);
      KnownStates states = new KnownStates(before);
      int passed = 0;
      int followed = 0;
      List<Claim.Region> regions = claims.get(i).regions();
      bound += claims.get(i).rounding();
      for (int r = 0; r < regions.size(); r++) {
        if (r % REGIONS_PER_REPORT == 0) {
          progress.accept((claims.size() + 1 + i + (double) r / regions.size()) / parts);
        }
        for (; zeros.length > 0 && passed < regions.get(r).start(); passed++) {
          stillZero.pass(before.operations().get(passed));
        }
        Claim.Region region = regions.get(r);
        if (zeros.length > 0) {
          // All earlier regions are right, so what they put in tells of the same state.
          before.operations().subList(followed, region.start()).forEach(states::pass);
          followed = region.end();
        }
        Verdict verdict = check(region, stillZero, states);
        if (zeros.length > 0) {
          region.after().forEach(states::pass);
        }
        if (verdict.outcome() != Verdict.Outcome.EQUAL) {
          return verdict;
        }
        bound += verdict.bound();
      }
    }
    return Verdict.equal(METHOD, "each part is right", bound);
  }

  /** Takes wires in ascending order. */
  static boolean hasAll(int[] wires, int[] some) {
    return Arrays.stream(some).allMatch(wire -> Arrays.binarySearch(wires, wire) >= 0);
  }

  private static Circuit declaring(int[] zeros, Circuit circuit) {
    return zeros.length == 0
        ? circuit
        : circuit
            .widen(Math.max(circuit.qutrits(), zeros[zeros.length - 1] + 1))
            .withLogicalZeros(zeros);
  }

  private Verdict check(Claim.Region region, KnownZeros zeros, KnownStates states) {
    int[] wires =
        Components.wires(
            Stream.concat(region.before().stream(), region.after().stream()).toList(),
            Operation::wires);
    if (known.size() == MOST_KNOWN) {
      known.clear();
    }
    int[] zero = IntStream.range(0, wires.length).filter(i -> zeros.contains(wires[i])).toArray();
    Circuit before = on(wires, zero, region.before(), Angle.ZERO);
    Circuit after = on(wires, zero, region.after(), region.phase());
    if (!hasAll(zero, after.zeros())) {
      return Verdict.undecided(METHOD, "a region prepares a state on wires that may not be zero");
    }
    Verdict verdict = compare(before, after);
    int[] fixed =
        IntStream.range(0, wires.length)
            .filter(i -> zeros.contains(wires[i]) || states.knows(wires[i]))
            .toArray();
    if (verdict.outcome() != Verdict.Outcome.EQUAL && fixed.length > zero.length) {
      List<Operation> start =
          Arrays.stream(Permutations.compose(fixed, wires))
              .filter(wire -> !zeros.contains(wire) && states.level(wire) != 0)
              .mapToObj(states::preparation)
              .toList();
      verdict =
          compare(
              on(wires, fixed, Iterables.concat(start, region.before()), Angle.ZERO),
              on(wires, fixed, Iterables.concat(start, region.after()), region.phase()));
    }
    if (verdict.outcome() == Verdict.Outcome.EQUAL) {
      return verdict;
    }
    String detail =
        "in a region of "
            + Words.count(region.before().size(), "gate")
            + ", whose wires 0, 1, ... are "
            + Ints.join(" ", wires)
            + ", "
            + verdict.detail();
    return verdict.outcome() == Verdict.Outcome.DIFFERENT
        ? Verdict.different(verdict.method(), detail)
        : Verdict.undecided(verdict.method(), detail);
  }

  private Verdict compare(Circuit before, Circuit after) {
    return known.computeIfAbsent(List.of(before, after), unused -> check.check(before, after));
  }

  private static Circuit on(int[] wires, int[] zeros, Iterable<Operation> operations, Angle phase) {
    CircuitBuilder circuit = Circuit.builder(Math.max(1, wires.length)).zero(zeros).phase(phase);
    operations.forEach(op -> circuit.add(op.mapWires(wire -> Arrays.binarySearch(wires, wire))));
    return circuit.build();
  }
}
