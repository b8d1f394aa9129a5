package org.tercet.synthesis.hardware;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tercet.ir.Basis;
import org.tercet.ir.Circuit;
import org.tercet.ir.Operation;

/**
 * Brings the gates on each pair of wires together, where a schedule or a sum of terms has others
 * between them. A gate joins the last group on its pair if it commutes with all that came since. It
 * takes linear time.
 */
public final class PairOrder {

  private final List<List<Operation>> groups = new ArrayList<>();
  private final Map<List<Integer>, Integer> lastOnPair = new HashMap<>();
  private final List<Wire> wires;

  /** What stands on a wire, by the indices of groups. */
  private static final class Wire {
    /** The one-wire gates at its end, which are in no group yet. */
    final List<Operation> loose = new ArrayList<>();

    /** For each {@link Basis}, the last group with a gate that does not commute with it. */
    final Map<Basis, Integer> blocker = new EnumMap<>(Basis.class);

    Basis looseBasis = Basis.ANY;

    boolean endsWith(int group) {
      return blocker.getOrDefault(Basis.NONE, 0) == group;
    }

    boolean lets(Basis basis, int group) {
      return endsWith(group)
          || (blocker.getOrDefault(basis, 0) <= group && looseBasis.commutesWith(basis));
    }
  }

  private PairOrder(int qutrits) {
    wires = Stream.generate(Wire::new).limit(qutrits).toList();
  }

  /** Returns the circuit in that order. */
  public static Circuit gather(Circuit circuit) {
    PairOrder order = new PairOrder(circuit.qutrits());
    circuit.operations().forEach(order::add);
    List<Operation> gathered =
        Stream.concat(order.groups.stream(), order.wires.stream().map(wire -> wire.loose))
            .flatMap(List::stream)
            .toList();
    return gathered.equals(circuit.operations()) ? circuit : circuit.withOperations(gathered);
  }

  private void add(Operation op) {
    Wire first = wires.get(op.wire(0));
    if (op.arity() == 1) {
      first.loose.add(op);
      first.looseBasis = first.looseBasis.and(op.basis(op.wire(0)));
      return;
    }
    int group = groups.size();
    if (op.arity() == 2) {
      int a = op.wire(0);
      int b = op.wire(1);
      List<Integer> pair = List.of(Math.min(a, b), Math.max(a, b));
      Integer last = lastOnPair.get(pair);
      if (last != null && first.lets(op.basis(a), last) && wires.get(b).lets(op.basis(b), last)) {
        group = last;
      }
      lastOnPair.put(pair, group);
    }
    boolean opens = group == groups.size();
    if (opens) {
      groups.add(new ArrayList<>());
    }
    for (int index : op.wires()) {
      Wire wire = wires.get(index);
      if (opens || wire.endsWith(group)) {
        for (Operation loose : wire.loose) {
          put(loose, group);
        }
        wire.loose.clear();
        wire.looseBasis = Basis.ANY;
      }
    }
    put(op, group);
  }

  private void put(Operation op, int group) {
    groups.get(group).add(op);
    for (int index : op.wires()) {
      Map<Basis, Integer> blocker = wires.get(index).blocker;
      for (Basis basis : Basis.values()) {
        if (!op.basis(index).commutesWith(basis)) {
          blocker.merge(basis, group, Math::max);
        }
      }
    }
  }
}
