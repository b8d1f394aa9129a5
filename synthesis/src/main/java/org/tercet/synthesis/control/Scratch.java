package org.tercet.synthesis.control;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tercet.ir.Basis;
import org.tercet.ir.Circuit;
import org.tercet.ir.Control;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Op;
import org.tercet.ir.Operation;
import org.tercet.ir.Rewriter;

/**
 * Frees zero wires that a circuit sets under some controls, reads, and then clears. The gates that
 * read such a wire get those controls in its place, and it stays zero, as workspace for them.
 */
public final class Scratch {
  /** How far back a gate looks for the one that it undoes. */
  private static final int REACH = 16;

  /** What stands for some consecutive operations. */
  private record Span(int start, int end, List<Operation> gates) {}

  private final List<Span> spans = new ArrayList<>();

  /** The zero wires, each with the number of gates so far that may change its level. */
  private final Map<Integer, Integer> changes = new HashMap<>();

  private Scratch() {}

  /** Returns an equal circuit, in which pairs within pairs have gone as well. */
  public static Circuit inline(Circuit circuit) {
    Scratch scratch = new Scratch();
    Arrays.stream(circuit.zeros()).forEach(wire -> scratch.changes.put(wire, 0));
    List<Operation> operations = circuit.operations();
    for (int index = 0; index < operations.size() && !scratch.changes.isEmpty(); index++) {
      scratch.add(operations.get(index), index);
    }
    List<Span> inlined = scratch.spans.stream().filter(span -> span.end > span.start + 1).toList();
    if (inlined.isEmpty()) {
      return circuit;
    }
    Rewriter rewriter = Rewriter.of(circuit);
    for (Span span : inlined) {
      rewriter.replace(
          IntStream.range(span.start, span.end).mapToObj(Op::new).toList(),
          Fragment.of(span.gates));
    }
    return rewriter.build();
  }

  private void add(Operation op, int index) {
    if (!closes(op, index)) {
      spans.add(new Span(index, index + 1, List.of(op)));
      Arrays.stream(op.wires())
          .filter(wire -> !op.isFence() && op.basis(wire) != Basis.Z)
          .forEach(wire -> changes.computeIfPresent(wire, (key, count) -> count + 1));
    }
  }

  /** If a gate clears a wire that a recent one set, joins both and all between them in one span. */
  private boolean closes(Operation clear, int index) {
    int wire = clear.wire(0);
    if (clear.gate() != Gate.CTRL || !movesLevels(clear) || changes.getOrDefault(wire, 0) != 1) {
      return false;
    }
    int level = clear.body().inverse().shift()[0];
    Deque<Operation> gates = new ArrayDeque<>();
    for (int at = spans.size() - 1; level != 0 && at >= Math.max(0, spans.size() - REACH); at--) {
      Span span = spans.get(at);
      if (span.gates.size() == 1 && sets(span.gates.get(0), clear, level)) {
        spans.subList(at, spans.size()).clear();
        spans.add(new Span(span.start, index + 1, List.copyOf(gates)));
        changes.put(wire, 0);
        return true;
      }
      for (Operation op : Lists.reverse(span.gates)) {
        Optional<Operation> direct = without(op, wire, level, clear.controls());
        if (direct.isEmpty()) {
          return false;
        }
        gates.push(direct.get());
      }
    }
    return false;
  }

  private static boolean movesLevels(Operation op) {
    return op.body().arity() == 1 && op.body().isAffine();
  }

  private static boolean sets(Operation op, Operation clear, int level) {
    return op.wire(0) == clear.wire(0)
        && movesLevels(op)
        && op.body().shift()[0] == level
        && Set.copyOf(op.controls()).equals(Set.copyOf(clear.controls()));
  }

  /** Returns a gate without a wire that is on a level where some controls hold, and else on 0. */
  private static Optional<Operation> without(
      Operation op, int wire, int level, List<Control> controls) {
    Operation body = op.body();
    if (op.isFence() || controls.stream().anyMatch(control -> op.positionOf(control.wire()) >= 0)) {
      return Optional.empty();
    } else if (op.positionOf(wire) < 0) {
      return Optional.of(op);
    }
    List<Control> all = new ArrayList<>(controls);
    op.controls().stream().filter(control -> control.wire() != wire).forEach(all::add);
    if (body.positionOf(wire) < 0) {
      return op.controls().stream()
          .filter(control -> control.wire() == wire && control.allows(level) && !control.allows(0))
          .findAny()
          .map(control -> body.controlledBy(all));
    } else if (body.isCx() && body.wire(0) == wire) {
      Gate shift = level == body.power() ? Gate.X : Gate.X2;
      return Optional.of(Operation.of(shift, body.wire(1)).controlledBy(all));
    }
    return body.arity() == 1 && body.isDiagonal() && body.phases().get(0).isZero()
        ? Optional.of(Operation.phase(body.phases().get(level), all))
        : Optional.empty();
  }
}
