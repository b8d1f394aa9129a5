package org.tercet.synthesis.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Operation;
import org.tercet.routing.CostModel;
import org.tercet.routing.Device;
import org.tercet.routing.graph.SteinerTree;
import org.tercet.routing.linear.Bridges;
import org.tercet.routing.linear.Network;
import org.tercet.synthesis.phase.Coefficient;
import org.tercet.synthesis.phase.GadgetSynthesis;
import org.tercet.synthesis.phase.GrayMerge;
import org.tercet.synthesis.phase.Parity;
import org.tercet.synthesis.phase.PhasePolynomial;

/**
 * Gathers each parity from the original wires, in the order of {@link GrayMerge}, and cancels what
 * neighbours have in common. It searches nothing, and takes any size.
 *
 * <p>On all-to-all devices that is optimal for a generic diagonal, and gives at most three CX for
 * each pair of wires where all terms lie on two.
 */
final class LadderMethod implements Method {
  @Override
  public Optional<Network> synthesize(Request request) {
    return diagonal(request.terms(), request.device(), request.hopeless(), request.effort().model())
        .map(gates -> request.thenMap(gates, request.effort()));
  }

  /** Returns gates for the terms alone, unless they take far more than {@code limit} CX. */
  private static Optional<List<Operation>> diagonal(
      Map<Parity, Coefficient> terms, Device device, int limit, CostModel model) {
    PhasePolynomial polynomial = new PhasePolynomial();
    terms.forEach(polynomial::add);
    List<Operation> arranged = GrayMerge.arrange(polynomial).operations();
    Optional<List<Operation>> merged = lower(arranged, device, limit);
    if (device.isComplete() || arranged.stream().noneMatch(Operation::isCx)) {
      return merged;
    }
    // A change of basis was chosen without regard to distances, so it may not pay.
    Optional<List<Operation>> plain = lower(polynomial.toGadgets().operations(), device, limit);
    return Stream.concat(merged.stream(), plain.stream())
        .reduce((first, second) -> model.cheaper(first, second, device));
  }

  private static Optional<List<Operation>> lower(
      List<Operation> gadgets, Device device, int limit) {
    Gates gates = new Gates();
    Parity held = null;
    for (int i = 0; i < gadgets.size(); ) {
      if (gates.cx - 4L * device.size() > limit) {
        return Optional.empty();
      }
      Operation first = gadgets.get(i);
      if (first.isCx()) {
        gates.retarget(held, null);
        held = null;
        Bridges.route(first, device).forEach(gates::add);
        i++;
        continue;
      }
      // The two gadgets of one parity stand side by side.
      Coefficient sum = Coefficient.of(first);
      for (i++; i < gadgets.size() && isSameString(first, gadgets.get(i)); i++) {
        sum = sum.plus(Coefficient.of(gadgets.get(i)));
      }
      Parity.Signed signed = Parity.of(first.wires(), first.string().zPowers()).orElseThrow();
      Parity parity = signed.parity();
      Coefficient coefficient = signed.negated() ? sum.conjugate() : sum;
      if (device.isComplete()) {
        gates.retarget(held, parity);
        held = parity;
        coefficient.appendRotations(parity.lastWire(), gates.list);
      } else {
        List<Operation> ladder = new ArrayList<>();
        SteinerTree tree = SteinerTree.grow(device, parity.lastWire(), parity.wires());
        GadgetSynthesis.append(parity, coefficient, tree, ladder);
        ladder.forEach(gates::add);
      }
    }
    gates.retarget(held, null);
    return Optional.of(gates.list);
  }

  private static boolean isSameString(Operation gadget, Operation other) {
    return !other.isCx() && gadget.string().equals(other.string());
  }

  /** A list in which a CX merges with the gate before it, if that lies on the same wires. */
  private static final class Gates {
    final List<Operation> list = new ArrayList<>();
    int cx;

    void add(Operation gate) {
      Operation last = list.isEmpty() ? null : list.get(list.size() - 1);
      if (last != null
          && gate.isCx()
          && last.isCx()
          && last.wire(0) == gate.wire(0)
          && last.wire(1) == gate.wire(1)) {
        list.remove(list.size() - 1);
        cx--;
        addCx(gate.wire(0), gate.wire(1), gate.power() + last.power());
      } else {
        list.add(gate);
        cx += gate.isCx() ? 1 : 0;
      }
    }

    void addCx(int control, int target, int power) {
      if (power % 3 != 0) {
        add(Operation.cx(control, target, power));
      }
    }

    /** Goes from one parity held on its last wire to another. Null stands for none. */
    void retarget(@Nullable Parity from, @Nullable Parity to) {
      if (from != null && to != null && from.lastWire() != to.lastWire()) {
        retarget(from, null);
        retarget(null, to);
        return;
      }
      for (int i = 0; from != null && i < from.weight() - 1; i++) {
        int wanted = to == null ? 0 : to.coefficientOf(from.wire(i));
        addCx(from.wire(i), from.lastWire(), wanted - from.coefficient(i));
      }
      for (int i = 0; to != null && i < to.weight() - 1; i++) {
        if (from == null || from.coefficientOf(to.wire(i)) == 0) {
          addCx(to.wire(i), to.lastWire(), to.coefficient(i));
        }
      }
    }
  }
}
