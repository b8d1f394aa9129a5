package org.tercet.ir.text;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.WeylString;
import org.tercet.ir.limits.Shapes;
import org.tercet.ir.syntax.AngleParser;
import org.tercet.ir.syntax.Cursor;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.Words;
import org.tercet.ir.z3.Z3Matrix;

/** Reads what stands in a gate's parentheses, and makes the operation once its wires are known. */
final class ArgumentParser {
  private final Source source;
  private final Cursor cursor;
  private final Consumer<String> warnings;
  private final AngleParser angleParser;
  private final AngleParser numberParser;
  private final Set<Gate> warnedOfRounding = EnumSet.noneOf(Gate.class);

  ArgumentParser(
      Source source, Cursor cursor, Consumer<String> warnings, Predicate<String> mayUse) {
    this.source = source;
    this.cursor = cursor;
    this.warnings = warnings;
    angleParser = new AngleParser(cursor, mayUse, warnings);
    numberParser = new AngleParser(cursor, name -> false, warnings);
  }

  Angle globalPhase() {
    if (!cursor.open()) {
      throw cursor.expected("an angle in parentheses");
    }
    Angle angle = angleParser.expression();
    cursor.close("an operator");
    return angle;
  }

  Pending read(Gate gate) {
    if (!cursor.open()) {
      return new Pending(gate, List.of());
    }
    List<Angle> values = new ArrayList<>();
    int most = Shapes.mostArguments(gate);
    while (cursor.peek() != ')') {
      if (values.size() == most) {
        throw cursor.error("the table is longer than the limit of " + Words.count(most, "number"));
      }
      values.add(argument(gate));
      if (!cursor.accept(',')) {
        break;
      }
    }
    cursor.close("an operator, ','");
    return new Pending(gate, values);
  }

  private Angle argument(Gate gate) {
    boolean whole = gate == Gate.LINEAR || gate == Gate.PERMUTE;
    if (!whole && gate != Gate.U && gate != Gate.STATE) {
      return angleParser.expression();
    }
    int at = cursor.offset();
    Angle number = numberParser.expression();
    double value = number.value();
    if (whole && (value != Math.rint(value) || Math.abs(value) > Integer.MAX_VALUE)) {
      throw cursor.error(
          at,
          gate
              + " takes "
              + (gate == Gate.LINEAR ? "the whole numbers 0, 1 and 2" : "whole numbers")
              + ", but got "
              + number);
    }
    return number;
  }

  /** A gate with its arguments, which still lacks its wires. */
  final class Pending {
    private final Gate gate;
    private final List<Angle> values;

    private Pending(Gate gate, List<Angle> values) {
      this.gate = gate;
      this.values = values;
    }

    Operation onString(WeylString string, int at) {
      return cursor.at(
          at,
          () -> {
            Shapes.checkArgumentCount(gate, 1, values.size());
            return Operation.gadget(gate, values.get(0), string);
          });
    }

    Operation onWires(int[] wires, int at) {
      return cursor.at(
          at,
          () -> {
            Shapes.checkArgumentCount(gate, wires.length, values.size());
            return switch (gate.arguments()) {
              case NONE, GADGET, CONTROLS -> Operation.of(gate, wires);
              case ANGLE -> Operation.rotation(gate, values.get(0), wires);
              case PHASES -> Operation.diagonal(values, wires);
              case MAP -> Operation.linear(map(wires.length), wires);
              case MATRIX ->
                  noted(Operation.roundedUnitary(ComplexMatrix.of(numbers()), wires), at);
              case IMAGES ->
                  Operation.permutation(
                      values.stream().mapToInt(value -> (int) value.value()).toArray(), wires);
              case AMPLITUDES -> noted(Operation.roundedState(numbers(), wires), at);
            };
          });
    }

    private Z3Matrix map(int size) {
      Z3Matrix map = Z3Matrix.zero(size, size);
      for (int i = 0; i < values.size(); i++) {
        map.set(i / size, i % size, (int) values.get(i).value());
      }
      return map;
    }

    private double[] numbers() {
      return values.stream().mapToDouble(Angle::value).toArray();
    }

    private Operation noted(Operation op, int at) {
      if (op.digits().isPresent() && warnedOfRounding.add(op.gate())) {
        warnings.accept(source.place(at) + ": " + Shapes.fewDigits(op));
      }
      return op;
    }
  }
}
