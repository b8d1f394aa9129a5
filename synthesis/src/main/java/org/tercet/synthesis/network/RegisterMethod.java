package org.tercet.synthesis.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tercet.ir.Angle;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.routing.Cost;
import org.tercet.routing.Device;
import org.tercet.routing.linear.Network;
import org.tercet.routing.search.Effort;
import org.tercet.synthesis.phase.Coefficient;
import org.tercet.synthesis.phase.Parity;

/**
 * Makes terms that combine the digits of differences of registers, as in graph colouring with more
 * than three colours, on an all-to-all device.
 *
 * <p>A network for one digit runs on all m digits in step. Whenever a register holds a wanted
 * difference, a Gray walk inside it shows all combinations of its digits. With c CX in the network,
 * that takes at most mc + |E|(3<sup>m</sup> − 3)/2 CX, and {@link RegisterWalks} saves up to m − 1
 * an edge.
 */
final class RegisterMethod implements Method {

  /** The network for one digit gets most of the work, since every digit repeats its CX. */
  private static final double DIGIT_SHARE = 0.8;

  private static final double WALK_SHARE = 0.2;

  private final Method others;

  /** Takes the method for one digit, and for the terms that do not fit: the smaller part. */
  RegisterMethod(Method others) {
    this.others = others;
  }

  @Override
  public Optional<Network> synthesize(Request request) {
    if (!request.device().isComplete()) {
      return Optional.empty();
    }
    RegisterGrouping registers =
        new RegisterGrouping(request.terms().keySet(), request.device().size());
    if (registers.count() < 2) {
      return Optional.empty();
    }
    Map<Parity, List<Parity>> groups = new LinkedHashMap<>();
    for (Parity parity : request.terms().keySet()) {
      registers
          .outline(parity)
          .ifPresent(key -> groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(parity));
    }
    // A walk shows every combination, which pays only where a good part of them is wanted.
    groups.values().removeIf(group -> 6 * group.size() < Math.pow(3, registers.digits()) - 3);
    Set<Parity> covered = new HashSet<>();
    groups.values().forEach(covered::addAll);
    if (2 * covered.size() <= request.terms().size()) {
      return Optional.empty();
    }
    Effort effort = request.effort();
    return oneDigit(groups.keySet(), registers.count(), effort.times(DIGIT_SHARE))
        .map(
            moves ->
                new RegisterWalks(moves, groups.keySet(), registers)
                    .moves(effort.times(WALK_SHARE)))
        .flatMap(moves -> request.startingWith(moves, covered::contains, others));
  }

  private Optional<int[]> oneDigit(Set<Parity> outlines, int size, Effort effort) {
    Map<Parity, Coefficient> terms = new LinkedHashMap<>();
    outlines.stream()
        .filter(outline -> outline.weight() > 1)
        .forEach(outline -> terms.put(outline, new Coefficient(Angle.of(1), Angle.ZERO)));
    return others
        .synthesize(
            new Request(
                terms, Z3Matrix.identity(size), Device.full(size), false, Cost.UNBOUNDED, effort))
        .map(network -> network.operations().stream().filter(op -> !op.isDiagonal()).toList())
        .map(gates -> Moves.from(gates, size));
  }
}
