package org.tercet.ir;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.checkIndex;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tercet.ir.math.Permutations;

/**
 * A circuit's def-use chains. Each operation consumes one value for each of its wires and yields
 * one, and no value is consumed twice. Values 0 to n-1 are the wires at the start. Every look-up
 * takes constant time.
 */
public sealed class Chains permits Rewriter {
  static final int NONE = -1;

  final List<Operation> operations;

  // An operation's results are consecutive values, and each result also stands for the operand on
  // the same wire. So a wire is a doubly linked list of values.
  int[] firstResult;
  int[] producer;
  int[] earlier;
  int[] later;
  int valueCount;

  Chains(Circuit circuit) {
    operations = new ArrayList<>(circuit.operations().size());
    valueCount = circuit.qutrits();
    int values = valueCount + circuit.operations().stream().mapToInt(Operation::arity).sum();
    firstResult = new int[circuit.operations().size()];
    producer = new int[values];
    earlier = new int[values];
    later = new int[values];
    Arrays.fill(producer, NONE);
    Arrays.fill(later, NONE);
    int[] current = Permutations.identity(circuit.qutrits());
    for (Operation operation : circuit.operations()) {
      int id = allocate(operation);
      for (int i = 0; i < operation.arity(); i++) {
        link(current[operation.wire(i)], firstResult[id] + i);
        current[operation.wire(i)] = firstResult[id] + i;
      }
    }
  }

  /** Gives an operation an id and results, which are not linked to anything yet. */
  final int allocate(Operation operation) {
    int id = operations.size();
    operations.add(operation);
    firstResult = grown(firstResult, id + 1);
    firstResult[id] = valueCount;
    valueCount += operation.arity();
    producer = grown(producer, valueCount);
    earlier = grown(earlier, valueCount);
    later = grown(later, valueCount);
    Arrays.fill(producer, firstResult[id], valueCount, id);
    return id;
  }

  static int[] grown(int[] array, int length) {
    return Ints.ensureCapacity(array, length, length / 2);
  }

  final void link(int from, int to) {
    later[from] = to;
    if (to != NONE) {
      earlier[to] = from;
    }
  }

  /** Returns the operation with this id. In a circuit's own chains, the id is its index. */
  public Operation operation(Op op) {
    return operations.get(op.id());
  }

  /** Returns the value that an operation consumes on the wire at a position. */
  public final Value operand(Op op, int position) {
    return new Value(earlier[result(op, position).id()]);
  }

  /** Returns the value that an operation yields on the wire at a position. */
  public final Value result(Op op, int position) {
    return new Value(firstResult[op.id()] + checkIndex(position, operation(op).arity()));
  }

  /** Returns the operation that yields a value, or nothing for a wire's first value. */
  public final Optional<Op> producer(Value value) {
    int id = producer[checkIndex(value.id(), valueCount)];
    return id == NONE ? Optional.empty() : Optional.of(new Op(id));
  }

  /** Returns the operation that consumes a value, or nothing for a wire's last value. */
  public final Optional<Op> consumer(Value value) {
    int next = later[checkIndex(value.id(), valueCount)];
    return next == NONE ? Optional.empty() : Optional.of(new Op(producer[next]));
  }

  /** Returns the operation before this one on one of its wires. */
  public final Optional<Op> previous(Op op, int wire) {
    return producer(operand(op, position(op, wire)));
  }

  /** Returns the operation after this one on one of its wires. */
  public final Optional<Op> next(Op op, int wire) {
    return consumer(result(op, position(op, wire)));
  }

  private int position(Op op, int wire) {
    int position = operation(op).positionOf(wire);
    checkArgument(position >= 0, "%s does not act on wire %s", op, wire);
    return position;
  }
}
