package org.tercet.synthesis.hardware;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tercet.ir.Angle;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.synthesis.unitary.LevelPairs;

/**
 * Writes a block on the wires 0 and 1 with gates that have a free angle. Each CX or CZ can be one
 * of them. A stretch that only gives phases, parameters included, is one gate if they are a
 * multiple of a {@link Pattern}, and two if they are a sum of two. Dynamic programming finds the
 * cut into stretches with the fewest gates, in linear time.
 */
final class Stretches {

  /**
   * A diagonal on two wires that was lowered term by term has at most four CX; routing adds few.
   */
  private static final int LONGEST = 8;

  private final Family family;

  /** The patterns that differ by more than a sign and one-wire phases. */
  private final List<Pattern> distinct;

  private final Map<Operation, Proposal> singles = new HashMap<>();

  Stretches(Family family) {
    this.family = family;
    Map<List<Integer>, Pattern> byInteraction = new LinkedHashMap<>();
    for (Pattern pattern : family.patterns()) {
      List<Integer> corners = Coupling.CORNERS.stream().map(pattern::interaction).toList();
      if (!byInteraction.containsKey(corners.stream().map(entry -> -entry).toList())) {
        byInteraction.putIfAbsent(corners, pattern);
      }
    }
    distinct = List.copyOf(byInteraction.values());
  }

  /** Returns one gate of the family for each native one, which is exact to rounding. */
  Proposal gateByGate(List<Operation> block) {
    return Proposal.concat(block.stream().map(this::single).toList());
  }

  private Proposal single(Operation op) {
    boolean inRange =
        op.isNative()
            && Family.of(op) == family
            && (op.isSymbolic() || (op.angle().value() >= 0 && op.angle().value() <= 2 * Math.PI));
    return inRange || !op.isEntangling()
        ? Proposal.of(List.of(op))
        : singles.computeIfAbsent(
            op, gate -> Proposal.of(family.spell(Coupling.of(gate)).orElseThrow()));
  }

  /**
   * The best way to write the operations from some index on: its first part, and where that ends.
   */
  private record Cut(Proposal first, int end, int count) {}

  Proposal shortest(List<Operation> block) {
    Cut[] cuts = new Cut[block.size() + 1];
    cuts[block.size()] = new Cut(Proposal.of(List.of()), block.size(), 0);
    for (int start = block.size() - 1; start >= 0; start--) {
      Proposal alone = single(block.get(start));
      cuts[start] = new Cut(alone, start + 1, alone.count() + cuts[start + 1].count);
      if (block.get(start).isEntangling()) {
        improve(block, start, cuts);
      }
    }
    List<Proposal> parts = new ArrayList<>();
    for (int at = 0; at < block.size(); at = cuts[at].end) {
      parts.add(cuts[at].first);
    }
    return Proposal.concat(parts);
  }

  private void improve(List<Operation> block, int start, Cut[] cuts) {
    int[] images = Permutations.identity(9);
    List<Angle> phases = new ArrayList<>(Collections.nCopies(9, Angle.ZERO));
    for (int end = start + 1, seen = 0; end <= block.size() && seen < LONGEST; end++) {
      Operation op = block.get(end - 1);
      if (op.isDiagonal()) {
        List<Angle> table = op.phases();
        for (int i = 0; i < 9; i++) {
          int entry = op.arity() == 2 ? images[i] : op.wire(0) == 0 ? images[i] / 3 : images[i] % 3;
          phases.set(i, phases.get(i).plus(table.get(entry)));
        }
      } else if (op.isAffine()) {
        Arrays.setAll(images, i -> image(op, images[i]));
      } else {
        return;
      }
      seen += op.isEntangling() ? 1 : 0;
      if (op.isEntangling() && isLocal(images)) {
        int later = cuts[end].count;
        Optional<Proposal> found =
            diagonal(new Coupling(List.copyOf(phases), List.of()), cuts[start].count - later - 1);
        if (found.isPresent()) {
          Proposal whole = Proposal.concat(List.of(found.get(), permutations(images)));
          cuts[start] = new Cut(whole, end, whole.count() + later);
        }
      }
    }
  }

  private static int image(Operation op, int state) {
    int[] levels = {state / 3, state % 3};
    int own = levels[op.wire(0)];
    if (op.isCx()) {
      levels[op.wire(1)] += op.power() * own;
    } else {
      levels[op.wire(0)] = op.map().get(0, 0) * own + op.shift()[0];
    }
    return levels[0] % 3 * 3 + levels[1] % 3;
  }

  private static boolean isLocal(int[] images) {
    return images[1] / 3 == images[0] / 3 && images[3] % 3 == images[0] % 3;
  }

  private static Proposal permutations(int[] images) {
    List<Operation> gates =
        new ArrayList<>(LevelPairs.permutation(images[0] / 3, images[3] / 3, 0));
    gates.addAll(LevelPairs.permutation(images[0] % 3, images[1] % 3, 1));
    return Proposal.of(gates);
  }

  /** Returns the fewest gates found for some phases, if that is at most a number. */
  private Optional<Proposal> diagonal(Coupling table, int most) {
    if (most >= 0 && table.strength() <= Pattern.TOLERANCE) {
      List<Operation> gates = new ArrayList<>();
      for (int wire = 0; wire < 2; wire++) {
        gates.addAll(Coupling.diagonal(table.phase(wire, 1), table.phase(wire, 2), wire));
      }
      return Optional.of(new Proposal(new Fragment(gates, table.globalPhase()), table.strength()));
    }
    Optional<Proposal> one = most >= 1 ? family.spell(table).map(Proposal::of) : Optional.empty();
    return one.isPresent() || most < 2 ? one : sumOfTwo(table);
  }

  private Optional<Proposal> sumOfTwo(Coupling table) {
    for (int i = 0; i < distinct.size(); i++) {
      for (Pattern other : distinct.subList(0, i)) {
        Angle share = share(table, distinct.get(i), other);
        Coupling part = distinct.get(i).times(share);
        Coupling rest = table.minus(part.phases());
        if (other.multipleIn(rest).isPresent()) {
          Optional<Proposal> both =
              diagonal(part, 1)
                  .flatMap(a -> diagonal(rest, 1).map(b -> Proposal.concat(List.of(a, b))));
          if (both.isPresent()) {
            return both;
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Solves for the multiple of one pattern beside another, by Cramer's rule at two corners. */
  private static Angle share(Coupling table, Pattern own, Pattern other) {
    int least = Integer.MAX_VALUE;
    Angle share = Angle.ZERO;
    for (int i : Coupling.CORNERS) {
      for (int j : Coupling.CORNERS) {
        int determinant =
            own.interaction(i) * other.interaction(j) - own.interaction(j) * other.interaction(i);
        if (determinant > 0 && determinant < least) {
          least = determinant;
          Angle left = table.interaction(i).times(other.interaction(j));
          share = left.minus(table.interaction(j).times(other.interaction(i))).dividedBy(least);
        }
      }
    }
    return share;
  }
}
