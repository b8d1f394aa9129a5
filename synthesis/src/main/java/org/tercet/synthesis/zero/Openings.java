package org.tercet.synthesis.zero;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tercet.ir.Circuit;
import org.tercet.ir.Fragment;
import org.tercet.ir.Op;
import org.tercet.ir.Operation;
import org.tercet.ir.Rewriter;
import org.tercet.ir.math.Components;
import org.tercet.ir.math.Trits;
import org.tercet.routing.Target;
import org.tercet.routing.search.Effort;
import org.tercet.synthesis.clifford.CliffordGates;
import org.tercet.synthesis.state.StateSynthesis;

/**
 * Makes the opening of a routed circuit anew as a state, where that saves CX. An opening is a set
 * of constant gates that depend on zero wires alone: for a small circuit, all of them. Clifford
 * openings stay as they are, so that a wide circuit can still be checked as one.
 */
public final class Openings {
  /** The work for each amplitude and gate of a simulation. */
  private static final int WORK_PER_AMPLITUDE = 100;

  /** An opening, and those of which it was joined. */
  private record Opening(int[] wires, List<Op> ops, List<Opening> parts) {}

  private final Rewriter rewriter;
  private final CliffordGates cliffords = new CliffordGates();
  private final Target target;
  private long work;

  private Openings(Circuit circuit, Target target) {
    this.rewriter = Rewriter.of(circuit);
    this.target = target.withFreeLayout(false);
    work = Effort.of(target).work();
  }

  public static Circuit remake(Circuit circuit, Target target) {
    Openings openings = new Openings(circuit, target);
    largest(circuit).forEach(openings::remake);
    return openings.rewriter.build();
  }

  private static Collection<Opening> largest(Circuit circuit) {
    Map<Integer, Opening> owners = new TreeMap<>();
    BitSet open = new BitSet();
    for (int wire : circuit.zeros()) {
      owners.put(wire, new Opening(new int[] {wire}, new ArrayList<>(), List.of()));
      open.set(wire);
    }
    for (int id = 0; id < circuit.operations().size() && !open.isEmpty(); id++) {
      Operation op = circuit.operations().get(id);
      int[] wires = op.wires();
      List<Opening> parts =
          Arrays.stream(wires)
              .filter(open::get)
              .map(wire -> requireNonNull(owners.get(wire)).wires[0])
              .distinct()
              .mapToObj(first -> requireNonNull(owners.get(first)))
              .toList();
      int[] all = Components.wires(parts, Opening::wires);
      if (!Arrays.stream(wires).allMatch(open::get)
          || !KnownBlocks.takes(op)
          || all.length > StateSynthesis.GENERIC_WIRES) {
        Arrays.stream(wires).forEach(open::clear);
        continue;
      }
      Opening joined = parts.get(0);
      if (parts.size() > 1) {
        List<Op> ops = new ArrayList<>();
        parts.forEach(part -> ops.addAll(part.ops));
        joined = new Opening(all, ops, parts);
      }
      joined.ops.add(new Op(id));
      for (int wire : all) {
        owners.put(wire, joined);
      }
    }
    return owners.entrySet().stream()
        .filter(owner -> owner.getKey() == owner.getValue().wires[0])
        .map(Map.Entry::getValue)
        .toList();
  }

  private void remake(Opening opening) {
    Fragment gates = Fragment.of(opening.ops.stream().map(rewriter::operation).toList());
    if (gates.entanglers() < opening.wires.length
        || gates.operations().stream().allMatch(cliffords::isClifford)) {
      return;
    }
    long needed =
        (long) WORK_PER_AMPLITUDE * opening.ops.size() * Trits.states(opening.wires.length);
    Optional<Fragment> shorter = Optional.empty();
    if (needed <= work) {
      work -= needed;
      shorter = StateSynthesis.shorten(gates, target);
    }
    shorter.ifPresentOrElse(
        found -> rewriter.replace(opening.ops, found), () -> opening.parts.forEach(this::remake));
  }
}
