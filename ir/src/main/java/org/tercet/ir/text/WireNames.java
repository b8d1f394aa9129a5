package org.tercet.ir.text;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.limits.Shapes;
import org.tercet.ir.syntax.Cursor;
import org.tercet.ir.syntax.Words;

/**
 * Reads wires, which {@code .qt} text names by number and SSA text by value. In SSA text it checks
 * that each value is defined once and consumed at most once.
 */
final class WireNames {
  private record Result(String name, int offset) {}

  /** A value's wire, and the index of the operation that consumed it, or -1. */
  private record Definition(int wire, int consumer) {}

  private final Cursor cursor;
  private final int qutrits;
  private final Map<String, Definition> values = new HashMap<>();
  private final List<Result> results = new ArrayList<>();
  private final Set<String> operands = new LinkedHashSet<>();
  private final boolean[] inStatement;
  private @Nullable Boolean ssa;
  private int operationIndex;

  WireNames(Cursor cursor, int qutrits) {
    this.cursor = cursor;
    this.qutrits = qutrits;
    inStatement = new boolean[qutrits];
  }

  /** Reads the {@code %4, %5 =} in front of an SSA statement, if it is there. */
  void readResults() {
    if (cursor.peek() == '%') {
      enterSsa();
      do {
        int at = cursor.offset();
        results.add(new Result(valueName(), at));
      } while (cursor.accept(','));
      cursor.expect('=');
    }
  }

  boolean isSsa() {
    return Boolean.TRUE.equals(ssa);
  }

  /** Ends a statement, whose results are the new values of these wires. */
  void defineResults(int[] wires, int at) {
    if (!isSsa()) {
      return;
    } else if (results.size() != wires.length) {
      throw cursor.error(
          at,
          "this statement yields "
              + Words.count(wires.length, "value")
              + ", but names "
              + results.size());
    }
    for (String operand : operands) {
      values.computeIfPresent(operand, (name, old) -> new Definition(old.wire, operationIndex));
    }
    for (int i = 0; i < wires.length; i++) {
      Result result = results.get(i);
      if (values.put(result.name, new Definition(wires[i], -1)) != null) {
        throw cursor.error(result.offset, result.name + " is defined twice");
      }
    }
    results.clear();
    operands.clear();
    operationIndex++;
  }

  /** Does the same as {@link #readDistinct} for plain numbers, which SSA text uses too. */
  int[] readNumbers(IntFunction<String> repeated) {
    return new WireNames(cursor, qutrits).readDistinct(repeated);
  }

  /** Reads wires up to any controls, and refuses one that is repeated with the given words. */
  int[] readDistinct(IntFunction<String> repeated) {
    int[] wires = new int[2];
    int size = 0;
    while (!cursor.atEndOfLine() && !ControlParser.isNext(cursor)) {
      int at = cursor.offset();
      int wire = read();
      if (inStatement[wire]) {
        throw cursor.error(at, repeated.apply(wire));
      }
      inStatement[wire] = true;
      wires = Ints.ensureCapacity(wires, size + 1, size);
      wires[size++] = wire;
      cursor.accept(',');
    }
    for (int i = 0; i < size; i++) {
      inStatement[wires[i]] = false;
    }
    return Arrays.copyOf(wires, size);
  }

  int read() {
    int at = cursor.offset();
    if (cursor.peek() != '%') {
      int wire = cursor.natural(isSsa() ? "a value such as %0" : "a wire number");
      if (isSsa()) {
        throw cursor.error(at, "this is SSA text, which names wires by values such as %0");
      } else if (wire >= qutrits) {
        throw cursor.error(at, Shapes.wireOutOfRange(wire, qutrits));
      }
      ssa = false;
      return wire;
    }
    enterSsa();
    String name = valueName();
    Definition definition = values.get(name);
    if (definition == null) {
      throw cursor.error(at, "op " + operationIndex + " uses " + name + ", which is not defined");
    } else if (definition.consumer >= 0) {
      throw cursor.error(
          at,
          "op "
              + operationIndex
              + " uses "
              + name
              + ", which op "
              + definition.consumer
              + " consumed");
    }
    operands.add(name);
    return definition.wire;
  }

  private void enterSsa() {
    if (Boolean.FALSE.equals(ssa)) {
      throw cursor.error("this text names wires by number, so it cannot also use SSA values");
    } else if (ssa == null) {
      ssa = true;
      for (int wire = 0; wire < qutrits; wire++) {
        values.put("%" + wire, new Definition(wire, -1));
      }
    }
  }

  private String valueName() {
    cursor.expect('%');
    return "%" + cursor.word("a value's name");
  }
}
