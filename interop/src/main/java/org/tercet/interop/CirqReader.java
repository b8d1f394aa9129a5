package org.tercet.interop;

import com.google.common.primitives.Ints;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.tercet.ir.Circuit;
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.Words;

/** Reads Cirq's JSON. Qids are numbered as they are met, and sorted once all are known. */
final class CirqReader {
  private static final int MOST_NESTING = 100;

  private final Warnings warnings;
  private final CirqGates gates;
  private final Map<Qid, Integer> numbers = new HashMap<>();
  private final IdentityHashMap<Json, Extent> extents = new IdentityHashMap<>();

  /** How many operations something holds when it is written out, and how deeply they nest. */
  private record Extent(long operations, int depth) {}

  private CirqReader(Warnings warnings) {
    this.warnings = warnings;
    gates = new CirqGates(warnings);
  }

  static Circuit read(Source source, Predicate<String> mayUse, Consumer<String> warnings) {
    return new CirqReader(new Warnings(warnings)).whole(Json.parse(source), new CirqScope(mayUse));
  }

  private Circuit whole(Json root, CirqScope scope) {
    extent(root, 0);
    Sequence body = circuit(root, scope);
    if (numbers.keySet().stream().filter(qid -> !qid.hasKnownOrder()).count() > 1) {
      warnings.once(
          "order",
          root.place(),
          "the file does not say how qids of your own class sort: the wires follow their fields, in the order written");
    }
    int[] wireOf = Permutations.inverse(Ints.toArray(new TreeMap<>(numbers).values()));
    int qutrits = Math.max(1, wireOf.length); // Cirq's empty circuit becomes one idle wire
    LayoutNotes notes = new LayoutNotes();
    root.list("tags").stream()
        .filter(Json::isText)
        .forEach(tag -> notes.offer(tag.text(), tag.place()));
    return body.mapWires(number -> wireOf[number]).toBuilder(qutrits)
        .layout(notes.layout(qutrits))
        .build();
  }

  private static List<Json> operations(Json circuit) {
    if (!circuit.is("Circuit") && !circuit.is("FrozenCircuit")) {
      throw circuit.unsupported("a Circuit or a FrozenCircuit");
    }
    return circuit.get("moments").list().stream()
        .flatMap(moment -> moment.get("operations").list().stream())
        .toList();
  }

  /** Checks the limits before anything is written out, in time linear in the file. */
  private Extent extent(Json circuit, int above) {
    Extent known = extents.get(circuit);
    if (known != null) {
      checkDepth(above + known.depth(), circuit);
      return known;
    }
    long total = 0;
    int deepest = 0;
    for (Json op : operations(circuit)) {
      Json inner = op;
      int depth = 0;
      for (; inner.find("sub_operation").isPresent(); depth++) {
        inner = inner.get("sub_operation");
      }
      checkDepth(above + depth, op);
      if (inner.is("CircuitOperation")) {
        Extent body = extent(inner.get("circuit"), above + depth + 1);
        total += Math.max(1, Math.abs(repetitions(inner))) * Math.max(1, body.operations());
        depth += 1 + body.depth();
      } else {
        total++;
      }
      if (total > Sequence.MOST_OPERATIONS) {
        throw op.error(Sequence.tooLong());
      }
      deepest = Math.max(deepest, depth);
    }
    checkDepth(above, circuit);
    Extent extent = new Extent(total, deepest);
    extents.put(circuit, extent);
    return extent;
  }

  private static void checkDepth(int depth, Json node) {
    if (depth > MOST_NESTING) {
      throw node.error(
          "subcircuits, controls and tags nest deeper than the limit of " + MOST_NESTING);
    }
  }

  private static int repetitions(Json call) {
    if (call.find("repeat_until").isPresent()) {
      throw classicalControl(call.get("repeat_until"));
    }
    return call.find("repetitions").map(Json::integer).orElse(1);
  }

  private static InputException classicalControl(Json node) {
    return node.error(
        "this depends on a measurement in mid-circuit, but Tercet measures only at the end");
  }

  private Sequence circuit(Json circuit, CirqScope scope) {
    Sequence body = new Sequence();
    for (Json op : operations(circuit)) {
      Sequence part = operation(op, scope);
      op.place().get(() -> body.append(part));
    }
    return body;
  }

  private Sequence operation(Json op, CirqScope scope) {
    return switch (op.type()) {
      case "GateOperation" -> gates.on(op.get("gate"), wires(op.get("qubits"), scope), scope);
      case "TaggedOperation" -> tagged(op, scope);
      case "ControlledOperation" ->
          CirqGates.controlled(
              op, wires(op.get("controls"), scope), operation(op.get("sub_operation"), scope));
      case "CircuitOperation" -> {
        Sequence body = circuit(op.get("circuit"), new CirqScope(scope, op));
        yield op.place().get(() -> body.repeated(repetitions(op)));
      }
      case "ClassicallyControlledOperation" -> throw classicalControl(op);
      default -> {
        op.list("qubits").forEach(Qid::of);
        op.find("qubit").ifPresent(Qid::of);
        throw op.unsupported("an operation on qutrits");
      }
    };
  }

  private Sequence tagged(Json op, CirqScope scope) {
    Json inner = op.get("sub_operation");
    List<String> tags = op.list("tags").stream().filter(Json::isText).map(Json::text).toList();
    Optional<String> note = tags.stream().filter(StatementNotes::isNote).findFirst();
    if (note.isPresent() && inner.find("gate").filter(gate -> gate.is("MatrixGate")).isPresent()) {
      return gates.noted(inner.get("gate"), wires(inner.get("qubits"), scope), note.get());
    }
    Sequence body = operation(inner, scope);
    if (tags.contains(CirqWriter.BARRIER_TAG) && !inner.list("qubits").isEmpty()) {
      body.add(Operation.of(Gate.BARRIER, wires(inner.get("qubits"), scope)));
    } else if (tags.contains(CirqWriter.ZERO_TAG) && !inner.list("qubits").isEmpty()) {
      return new Sequence().zero(wires(inner.get("qubits"), scope)).append(body);
    }
    return body;
  }

  private int[] wires(Json qids, CirqScope scope) {
    Set<Integer> wires = new LinkedHashSet<>();
    for (Json node : qids.list()) {
      if (!wires.add(numbers.computeIfAbsent(scope.resolve(Qid.of(node)), qid -> numbers.size()))) {
        throw node.error("a gate takes different wires, but got this one twice");
      } else if (numbers.size() > Limits.WIRES) {
        throw node.error("a circuit is limited to " + Words.count(Limits.WIRES, "wire"));
      }
    }
    return Ints.toArray(wires);
  }
}
