package org.tercet.interop;

import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Circuit;
import org.tercet.ir.Control;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.Words;

/** Reads DITQASM. Wires are numbered through the registers, in the order declared. */
final class DitqasmReader {
  private static final Map<String, DitqasmGate> GATES =
      Maps.uniqueIndex(Arrays.asList(DitqasmGate.values()), DitqasmGate::toString);

  private static final Pattern ZERO_WIRES = Pattern.compile(DitqasmWriter.ZERO_NOTE + "[0-9 ]+");

  private record Register(long start, int size) {}

  private final LayoutNotes notes = new LayoutNotes();
  private final DitqasmScanner in;
  private final Warnings warnings;
  private final SideFiles sideFiles;
  private final Map<String, Register> quantum = new HashMap<>();
  private final Map<String, Register> classical = new HashMap<>();
  private final Sequence body = new Sequence();
  private final SortedMap<Long, Integer> wireByBit = new TreeMap<>();
  private int qutrits;
  private long bits;

  /** One of the {@link StatementNotes} that stands before the next statement, or "". */
  private String note = "";

  private DitqasmReader(
      Source source, @Nullable Path folder, Warnings warnings, Consumer<Path> opened) {
    this.in = new DitqasmScanner(source, this::comment);
    this.warnings = warnings;
    this.sideFiles = new SideFiles(folder, warnings, opened);
  }

  static Circuit read(
      Source source, @Nullable Path folder, Consumer<String> warnings, Consumer<Path> opened) {
    return new DitqasmReader(source, folder, new Warnings(warnings), opened).circuit();
  }

  private Circuit circuit() {
    while (!in.atEnd()) {
      if (!in.accept(";")) {
        statement();
        in.expect(";");
        note = "";
      }
    }
    if (qutrits == 0) {
      throw in.expected("a register, such as qreg q [2][3,3];");
    }
    Fragment gates = body.gates();
    return Circuit.builder(qutrits)
        .zero(body.zeros())
        .addAll(gates.operations())
        .phase(gates.phase())
        .measure(Ints.toArray(wireByBit.values()))
        .layout(notes.layout(qutrits))
        .build();
  }

  private void comment(String comment, Place place) {
    String text = comment.strip();
    if (StatementNotes.isNote(text)) {
      note = text;
    } else if (ZERO_WIRES.matcher(text).matches()) {
      int[] wires = LayoutNotes.wires(text.substring(DitqasmWriter.ZERO_NOTE.length()));
      if (Arrays.stream(wires).anyMatch(wire -> wire < 0 || wire >= qutrits)) {
        throw place.error("these zero wires must be among the wires that are declared above");
      }
      place.get(() -> body.zero(wires));
    } else {
      notes.offer(text, place);
    }
  }

  private void statement() {
    Place place = in.place();
    String word = in.word("a DITQASM statement");
    switch (word.toLowerCase(Locale.ROOT)) {
      case "ditqasm" -> {
        if (in.number() != 2) {
          throw place.error("only DITQASM 2.0 can be read");
        }
      }
      case "include" -> {
        if (!in.quoted().equals("\"qelib1.inc\"")) {
          throw place.error("DITQASM cannot include other files");
        }
      }
      case "qreg" -> quantumRegister(place);
      case "creg" -> bits += declare(classical, bits);
      case "measure" -> measurement(place);
      case "barrier" -> barrier(place);
      case "openqasm" ->
          throw place.error("OpenQASM describes qubits, but Tercet needs qutrits, as in DITQASM");
      case "if", "reset" ->
          throw place.error(
              word + " needs a measurement in mid-circuit, but Tercet measures only at the end");
      case "inv" ->
          throw place.error(
              "DITQASM has no inverses, and MQT Qudits would apply the gate itself; write the inverse out");
      case "rdu" -> throw place.error("rdu is a random unitary, and the file does not say which");
      case "cuone" -> gate(place, stored(word, 1));
      case "cutwo" -> gate(place, stored(word, 2));
      case "cumulti" -> gate(place, stored(word, 0));
      default -> gate(place, named(word, place));
    }
  }

  private int declare(Map<String, Register> registers, long start) {
    Place place = in.place();
    String name = in.word("the register's name");
    in.expect("[");
    int size = in.natural("the register's size");
    in.expect("]");
    if (registers.put(name, new Register(start, size)) != null) {
      throw place.error("the register " + Words.quote(name) + " is declared twice");
    }
    return size;
  }

  private void quantumRegister(Place place) {
    int size = declare(quantum, qutrits);
    if (size > Limits.WIRES - qutrits) {
      throw place.error("a circuit is limited to " + Words.count(Limits.WIRES, "wire"));
    } else if (!in.accept("[")) {
      throw place.error(
          "a register without dimensions holds qubits, but Tercet needs qutrits, as in qreg q [2][3,3];");
    }
    int listed = 0;
    do {
      Place at = in.place();
      int dimension = in.natural("a dimension");
      if (dimension != 3) {
        throw at.error(
            "this wire has dimension " + dimension + ", but Tercet needs qutrits, of dimension 3");
      }
      listed++;
    } while (in.accept(","));
    in.expect("]");
    if (listed != size) {
      throw place.error(
          "this register has "
              + Words.count(size, "wire")
              + ", but lists "
              + Words.count(listed, "dimension"));
    }
    qutrits += size;
  }

  /** A register's name with an index, or with -1 for all of it. */
  private record Operand(Place place, String name, int index) {
    long[] within(Map<String, Register> registers) {
      Register register = registers.get(name);
      if (register == null) {
        throw place.error(
            "the register "
                + Words.quote(name)
                + " is not declared"
                + Words.suggestion(name, new TreeSet<>(registers.keySet())));
      } else if (index >= register.size()) {
        throw place.error(
            "index "
                + index
                + " is out of range: "
                + Words.quote(name)
                + " has size "
                + register.size());
      }
      return index >= 0
          ? new long[] {register.start() + index}
          : LongStream.range(0, Math.min(register.size(), Limits.WIRES + 1))
              .map(i -> register.start() + i)
              .toArray();
    }
  }

  private Operand operand() {
    Place place = in.place();
    String name = in.word("a register");
    if (!in.accept("[")) {
      return new Operand(place, name, -1);
    }
    int index = in.natural("an index");
    in.expect("]");
    return new Operand(place, name, index);
  }

  private int[] wires(Operand operand) {
    return Arrays.stream(operand.within(quantum)).mapToInt(Math::toIntExact).toArray();
  }

  private int wire() {
    Operand operand = operand();
    if (operand.index() < 0) {
      throw operand
          .place()
          .error("expected one wire, such as q[0], but got " + Words.quote(operand.name()));
    }
    return wires(operand)[0];
  }

  /** Outcomes are ordered by the classical bit that takes them. */
  private void measurement(Place place) {
    Operand from = operand();
    in.expect("->");
    Operand to = operand();
    if (!quantum.containsKey(from.name())) { // as in MQT's own examples
      warnings.once(
          "qreg",
          from.place(),
          "the register "
              + Words.quote(from.name())
              + " is not declared; this and any later measurement of such a register is skipped");
      return;
    } else if (!classical.containsKey(to.name())) {
      warnings.once(
          "creg",
          to.place(),
          "the register "
              + Words.quote(to.name())
              + " is not declared; it counts as declared here");
      int size = to.index() < 0 ? wires(from).length : Limits.WIRES;
      classical.put(to.name(), new Register(bits, size));
      bits += size;
    }
    int[] wires = wires(from);
    long[] targets = to.within(classical);
    if (wires.length != targets.length) {
      throw place.error("a measurement needs as many classical bits as wires");
    }
    place.get(() -> body.measure(wires));
    for (int i = 0; i < wires.length; i++) {
      if (wireByBit.put(targets[i], wires[i]) != null) {
        throw to.place().error("this overwrites the outcome of an earlier measurement");
      }
    }
  }

  private void barrier(Place place) {
    Set<Integer> wires = new LinkedHashSet<>();
    if (in.sees(";")) {
      IntStream.range(0, qutrits).forEach(wires::add);
    } else {
      do {
        wires.addAll(Ints.asList(wires(operand())));
      } while (in.accept(","));
    }
    place.get(() -> body.add(Operation.of(Gate.BARRIER, Ints.toArray(wires))));
  }

  /** Reads a gate's arguments, and returns what it does once its wires are known. */
  private Function<int[], Sequence> named(String word, Place place) {
    DitqasmGate gate = GATES.get(word.toLowerCase(Locale.ROOT));
    if (gate == null) {
      throw place.error(
          "DITQASM has no gate " + Words.quote(word) + Words.suggestion(word, GATES.keySet()));
    }
    List<Double> values = new ArrayList<>();
    if (in.accept("(") && !in.accept(")")) {
      boolean listed = in.accept("[");
      do {
        values.add(in.number());
      } while (in.accept(","));
      if (listed) {
        in.expect("]");
      }
      in.expect(")");
    }
    return wires -> place.get(() -> gate.on(wires, Doubles.toArray(values)));
  }

  /** Does the same for a stored matrix, whose wires MQT sorts. An arity of 0 allows any. */
  private Function<int[], Sequence> stored(String word, int arity) {
    in.expect("(");
    Place place = in.place();
    if (in.sees("custom_data)")) {
      throw place.error(
          "the file has lost this matrix: MQT Qudits stores it with save_to_file, but not with to_qasm");
    }
    String path = in.fileName();
    return wires -> {
      if (arity != 0 && wires.length != arity) {
        throw place.error(
            word + " takes " + Words.count(arity, "wire") + ", but got " + wires.length);
      }
      int[] sorted = Arrays.stream(wires).sorted().toArray();
      return sideFiles.gates(path, wires.length, note, place).mapWires(wire -> sorted[wire]);
    };
  }

  private void gate(Place place, Function<int[], Sequence> meaning) {
    Set<Integer> targets = new LinkedHashSet<>();
    do {
      Place at = in.place();
      if (!targets.add(wire())) {
        throw at.error("a gate takes different wires, but got this one twice");
      }
    } while (in.accept(","));
    Sequence gates = meaning.apply(Ints.toArray(targets));
    List<Control> controls = in.accept("ctl") ? controls(targets) : List.of();
    place.get(
        () -> body.append(controls.isEmpty() ? gates : gates.controlledBy(List.of(controls))));
  }

  private List<Control> controls(Set<Integer> targets) {
    Set<Integer> wires = new LinkedHashSet<>();
    do {
      Place at = in.place();
      int wire = wire();
      if (targets.contains(wire)) {
        throw at.error(
            "the file has lost this control: MQT Qudits writes the target in its place; put the control wire here");
      } else if (!wires.add(wire)) {
        throw at.error("this control is given twice");
      }
    } while (in.accept(",") || !(in.sees("[") || in.sees(";")));
    Place place = in.place();
    in.expect("[");
    List<Integer> levels = new ArrayList<>();
    do {
      levels.add(in.natural("a control's level"));
    } while (in.accept(","));
    in.expect("]");
    if (levels.size() != wires.size() || Collections.max(levels) > 2) {
      throw place.error(
          "expected " + Words.count(wires.size(), "level") + " from 0 to 2, one for each control");
    }
    return Streams.zip(wires.stream(), levels.stream(), Control::of).toList();
  }
}
