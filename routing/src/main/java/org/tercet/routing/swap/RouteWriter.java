package org.tercet.routing.swap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Gate;
import org.tercet.ir.Layout;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.routing.Device;
import org.tercet.routing.graph.Patch;
import org.tercet.routing.linear.Bridges;

/** Turns a {@link RouteStep} into gates. One-wire gates wait until a later gate needs them done. */
final class RouteWriter {
  private final Dependencies gates;
  private final Patch patch;
  private final Device device;
  private final boolean freeLayout;
  private final List<List<Operation>> written = new ArrayList<>();
  private final List<Deque<Integer>> waiting;
  private final Deque<Integer> barriers = new ArrayDeque<>();

  /** For each place, the index of the last thing written on it, or -1. */
  private final int[] last;

  private final int[] startHolder;
  private final int[] place;
  private final int[] holder;

  /** Starts with each of the device's wires in the given place. */
  RouteWriter(Dependencies gates, Patch patch, Device device, int[] start, boolean freeLayout) {
    this.gates = gates;
    this.patch = patch;
    this.device = device;
    this.freeLayout = freeLayout;
    place = start.clone();
    holder = Permutations.inverse(start);
    startHolder = holder.clone();
    last = new int[start.length];
    Arrays.fill(last, -1);
    waiting =
        Stream.<Deque<Integer>>generate(() -> new ArrayDeque<>(0)).limit(start.length).toList();
    for (int i = 0; i < gates.operations.size(); i++) {
      Operation op = gates.operations.get(i);
      if (!op.isCx()) {
        (op.isFence() ? barriers : waiting.get(op.wire(0))).add(i);
      }
    }
  }

  void follow(RouteStep lastStep) {
    for (RouteStep step : lastStep.steps()) {
      swapAll(step.swaps());
      int index = gates.index[step.gate()];
      writeBarriersBefore(index);
      writeInTurn(index);
      if (step.swapsAfter()) {
        swap(
            place[gates.operations.get(index).wire(0)], place[gates.operations.get(index).wire(1)]);
      }
    }
  }

  /** Exchanges pairs of the patch's places, in turn. */
  void swapAll(int[] pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      swap(patch.wires()[pairs[i]], patch.wires()[pairs[i + 1]]);
    }
  }

  /** Returns the routed form of the circuit whose operations the route went through. */
  Circuit finish(Circuit source) {
    writeBarriersBefore(Integer.MAX_VALUE);
    for (int wire = 0; wire < place.length; wire++) {
      writeWaiting(wire, Integer.MAX_VALUE);
    }
    Layout layout =
        Layout.of(
            Permutations.compose(source.layout().input(), Permutations.inverse(startHolder)),
            Permutations.compose(source.layout().output(), place));
    CircuitBuilder routed = Circuit.builder(place.length).layout(layout).phase(source.phase());
    written.forEach(routed::addAll);
    return routed.build();
  }

  private void writeBarriersBefore(int index) {
    while (!barriers.isEmpty() && barriers.element() < index) {
      writeInTurn(barriers.remove());
    }
  }

  private void writeInTurn(int index) {
    Operation op = gates.operations.get(index);
    for (int i = 0; i < op.arity(); i++) {
      writeWaiting(op.wire(i), gates.commutation.run(index, i));
    }
    write(Bridges.route(op.mapWires(wire -> place[wire]), device));
  }

  private void writeWaiting(int wire, int beforeRun) {
    Deque<Integer> queue = waiting.get(wire);
    while (!queue.isEmpty() && gates.commutation.run(queue.element(), 0) < beforeRun) {
      write(List.of(gates.operations.get(queue.remove()).mapWires(own -> place[own])));
    }
  }

  private void write(List<Operation> operations) {
    for (Operation op : operations) {
      for (int i = 0; i < op.arity(); i++) {
        last[op.wire(i)] = written.size();
      }
    }
    written.add(operations);
  }

  private void swap(int a, int b) {
    List<Operation> before = last[a] >= 0 && last[a] == last[b] ? written.get(last[a]) : List.of();
    if (freeLayout && last[a] < 0 && last[b] < 0) {
      exchange(startHolder, a, b);
    } else if (before.size() == 1 && before.get(0).isCx()) {
      written.set(last[a], thenSwapped(before.get(0)));
    } else {
      write(Bridges.swap(a, b));
    }
    exchange(place, holder[a], holder[b]);
    exchange(holder, a, b);
  }

  /** Returns a CX and then a swap of its wires, in two CX. */
  private static List<Operation> thenSwapped(Operation cx) {
    int control = cx.wire(0);
    int target = cx.wire(1);
    return List.of(
        Operation.cx(/* control= */ target, /* target= */ control, cx.power()),
        cx.inverse(),
        Operation.of(Gate.X12, cx.power() == 1 ? target : control));
  }

  private static void exchange(int[] array, int i, int j) {
    int value = array[i];
    array[i] = array[j];
    array[j] = value;
  }
}
