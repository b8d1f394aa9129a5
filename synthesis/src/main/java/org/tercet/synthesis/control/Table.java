package org.tercet.synthesis.control;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tercet.ir.math.Trits;

/**
 * A function of some wires' levels.
 *
 * @param wires the first is the most significant digit
 * @param values the value for each basis state
 */
record Table(int[] wires, int[] values) {
  static Table of(int[] wires, IntUnaryOperator value) {
    return new Table(wires, IntStream.range(0, Trits.states(wires.length)).map(value).toArray());
  }

  int width() {
    return wires.length;
  }

  int size() {
    return values.length;
  }

  int at(int state) {
    return values[state];
  }

  /** Returns the weight of a wire's digit. */
  int stride(int position) {
    return Trits.states(wires.length - 1 - position);
  }

  int digit(int state, int position) {
    return state / stride(position) % 3;
  }

  /** Returns a state with one digit changed. */
  int with(int state, int position, int level) {
    return state + (level - digit(state, position)) * stride(position);
  }

  /** Returns a state's index among those of the other wires. */
  int without(int state, int position) {
    int stride = stride(position);
    return state / (3 * stride) * stride + state % stride;
  }

  Table map(IntUnaryOperator function) {
    return new Table(wires, Arrays.stream(values).map(function).toArray());
  }

  /** Returns the function of the other wires, where one is on a level. */
  Table slice(int position, int level) {
    int stride = stride(position);
    return of(
        IntStream.range(0, width()).filter(i -> i != position).map(i -> wires[i]).toArray(),
        rest -> values[(rest / stride * 3 + level) * stride + rest % stride]);
  }

  boolean dependsOn(int position) {
    return IntStream.range(0, size()).anyMatch(state -> at(state) != at(with(state, position, 0)));
  }

  /** Returns the same function, of only the wires that it depends on. */
  Table trimmed() {
    Table table = this;
    for (int position = width() - 1; position >= 0; position--) {
      table = table.dependsOn(position) ? table : table.slice(position, 0);
    }
    return table;
  }

  boolean isZero() {
    return Arrays.stream(values).allMatch(value -> value == 0);
  }

  /** Returns the value, of 0, 1 and 2, that comes most often. */
  int commonest() {
    int[] counts = new int[3];
    Arrays.stream(values).forEach(value -> counts[value]++);
    return Ints.indexOf(counts, Ints.max(counts));
  }
}
