package org.tercet.ir.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Control;
import org.tercet.ir.Gate;
import org.tercet.ir.Layout;
import org.tercet.ir.Operation;
import org.tercet.ir.WeylString;
import org.tercet.ir.limits.Shapes;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.syntax.Cursor;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.WeylParser;
import org.tercet.ir.syntax.Words;

/** Reads the statements of one circuit. */
final class CircuitParser {
  private static final int VERSION = 1;
  private static final List<String> DIRECTIVES =
      List.of("tercet", "qutrits", "input", "output", "phase", "measure", "zero");

  /** Other tools' names for our gates, which spelling alone would not suggest. */
  private static final Map<String, String> ALIASES =
      Map.of(
          "cnot", "cx", "csum", "cx", "sum", "cx", "cxdg", "cx2", "hadamard", "h", "unitary", "u");

  private final Cursor cursor;
  private final ArgumentParser arguments;
  private final int qutrits;
  private final CircuitBuilder builder;
  private final WireNames wires;
  private final Map<String, int[]> layout = new HashMap<>();

  CircuitParser(Source source, Consumer<String> warnings, Predicate<String> mayUse) {
    cursor = new Cursor(source);
    arguments = new ArgumentParser(source, cursor, warnings, mayUse);
    header(cursor);
    int at = cursor.offset();
    int declared = cursor.natural("the number of qutrits");
    cursor.expectEndOfLine();
    qutrits = declared;
    builder = cursor.at(at, () -> Circuit.builder(declared));
    wires = new WireNames(cursor, qutrits);
  }

  /** Reads the optional version, up to and including the word {@code qutrits}. */
  private static void header(Cursor cursor) {
    String need = "'qutrits N', which comes before any gate";
    if (!cursor.nextLine()) {
      throw cursor.error(0, "there is no circuit here: expected " + need);
    }
    int at = cursor.offset();
    String word = cursor.word(need);
    if (word.equalsIgnoreCase("tercet")) {
      at = cursor.offset();
      int version = cursor.natural("a format version");
      if (version != VERSION) {
        throw cursor.error(
            at,
            "this file has format version "
                + version
                + ", but this Tercet reads version "
                + VERSION);
      }
      cursor.expectEndOfLine();
      cursor.nextLine();
      at = cursor.offset();
      word = cursor.word(need);
    }
    if (!word.equalsIgnoreCase("qutrits")) {
      throw cursor.error(at, "expected " + need + ", but got " + Words.quote(word));
    }
  }

  Circuit circuit() {
    while (cursor.nextLine()) {
      statement();
      cursor.expectEndOfLine();
    }
    int[] identity = Permutations.identity(qutrits);
    return builder
        .layout(
            Layout.of(
                layout.getOrDefault("input", identity), layout.getOrDefault("output", identity)))
        .build();
  }

  private void statement() {
    wires.readResults();
    int at = cursor.offset();
    String word = cursor.word("a gate");
    Gate gate = Gate.named(word).orElse(null);
    String name = word.toLowerCase(Locale.ROOT);
    if (gate == Gate.CTRL) {
      throw cursor.error(at, "ctrl follows its gate, as in x 2 ctrl 0=2 1=2");
    } else if (gate != null) {
      Operation body = operation(gate, at);
      List<Control> controls = ControlParser.read(cursor, wires, body.wires());
      add(cursor.at(at, () -> body.controlledBy(controls)), at);
      return;
    } else if (name.equals("phase")) {
      phase(at);
      return;
    }
    switch (name) {
      case "input", "output" -> permutation(name, at);
      case "zero" -> zero(at);
      case "measure" -> measure(at);
      case "tercet", "qutrits" ->
          throw cursor.error(at, name + " may stand only once, at the top of the file");
      default -> throw cursor.error(at, "unknown gate " + Words.quote(word) + suggestion(name));
    }
    wires.defineResults(new int[0], at);
  }

  private static String suggestion(String name) {
    Stream<String> gates = Arrays.stream(Gate.values()).map(Gate::mnemonic);
    return Words.suggestion(
        ALIASES.getOrDefault(name, name), Stream.concat(gates, DIRECTIVES.stream()).toList());
  }

  private Operation operation(Gate gate, int at) {
    ArgumentParser.Pending pending = arguments.read(gate);
    if (gate.arguments() == Gate.Arguments.GADGET) {
      return pending.onString(
          WeylString.of(
              WeylParser.factors(cursor, wires::read, () -> ControlParser.isNext(cursor))),
          at);
    } else if (gate == Gate.BARRIER && cursor.atEndOfLine() && !wires.isSsa()) {
      return Operation.of(gate, Permutations.identity(qutrits));
    }
    return pending.onWires(wires.readDistinct(wire -> Shapes.repeatedWire(gate, wire)), at);
  }

  private void phase(int at) {
    Angle angle = arguments.globalPhase();
    List<Control> controls = ControlParser.read(cursor, wires, new int[0]);
    if (controls.isEmpty()) {
      cursor.at(at, () -> builder.phase(angle));
      wires.defineResults(new int[0], at);
    } else {
      add(Operation.phase(angle, controls), at);
    }
  }

  private void add(Operation operation, int at) {
    cursor.at(at, () -> builder.add(operation));
    wires.defineResults(operation.wires(), at);
  }

  private void zero(int at) {
    int[] zeros =
        wires.readNumbers(wire -> "zero takes different wires, but got " + wire + " twice");
    if (zeros.length == 0) {
      throw cursor.expected("the wires that start in |0>");
    }
    cursor.at(at, () -> builder.zero(zeros));
  }

  private void measure(int at) {
    int[] measured =
        wires.readDistinct(wire -> "measure takes different wires, but got " + wire + " twice");
    if (measured.length == 0) {
      throw cursor.expected("the wires to measure");
    }
    cursor.at(at, () -> builder.measure(measured));
  }

  private void permutation(String name, int at) {
    String need = name + " lists each of the " + Words.count(qutrits, "wire") + " once, but got ";
    int[] images = wires.readNumbers(wire -> need + wire + " twice");
    if (images.length != qutrits) {
      throw cursor.error(at, need + images.length);
    } else if (layout.put(name, images) != null) {
      throw cursor.error(at, name + " may stand only once");
    }
  }
}
