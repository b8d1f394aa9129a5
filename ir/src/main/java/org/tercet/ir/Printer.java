package org.tercet.ir;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.tercet.ir.math.ControlledPhase;
import org.tercet.ir.math.Trits;
import org.tercet.ir.syntax.Words;
import org.tercet.ir.z3.Z3Matrix;

/** Writes {@code .qt} and SSA text, which differ only in how they name wires. */
final class Printer {
  private static final int PHASES_PER_LINE = 9;

  private final StringBuilder text = new StringBuilder();

  private Printer() {}

  static String statement(Operation op) {
    Printer printer = new Printer();
    printer.operation(op, Integer::toString, " ");
    return printer.text.toString();
  }

  static String qt(Circuit circuit) {
    Printer printer = new Printer();
    printer.header(circuit);
    for (Operation op : circuit.operations()) {
      printer.operation(op, Integer::toString, " ");
      printer.text.append('\n');
    }
    printer.measurement(circuit, Integer::toString, " ");
    return printer.text.toString();
  }

  static String ssa(Circuit circuit) {
    Printer printer = new Printer();
    printer.header(circuit);
    Chains chains = circuit.chains();
    Value[] current = new Value[circuit.qutrits()];
    Arrays.setAll(current, Value::new);
    IntFunction<String> name = wire -> current[wire].toString();
    for (int id = 0; id < circuit.operations().size(); id++) {
      Op op = new Op(id);
      Operation operation = chains.operation(op);
      printer.list(operation.arity(), i -> chains.result(op, i), ", ");
      printer.text.append(" = ");
      printer.operation(operation, name, ", ");
      printer.text.append('\n');
      for (int i = 0; i < operation.arity(); i++) {
        current[operation.wire(i)] = chains.result(op, i);
      }
    }
    printer.measurement(circuit, name, ", ");
    return printer.text.toString();
  }

  private void header(Circuit circuit) {
    text.append("tercet 1\nqutrits ").append(circuit.qutrits()).append('\n');
    if (!circuit.layout().isIdentity()) {
      text.append("input ").append(Ints.join(" ", circuit.layout().input())).append('\n');
      text.append("output ").append(Ints.join(" ", circuit.layout().output())).append('\n');
    }
    BitSet zeros = new BitSet();
    Arrays.stream(circuit.zeros()).forEach(zeros::set);
    circuit.operations().stream()
        .filter(op -> op.gate() == Gate.STATE)
        .forEach(state -> Arrays.stream(state.wires()).forEach(zeros::clear));
    if (!zeros.isEmpty()) {
      text.append("zero ").append(Ints.join(" ", zeros.stream().toArray())).append('\n');
    }
    if (!circuit.phase().isZero()) {
      text.append("phase(").append(circuit.phase()).append(")\n");
    }
  }

  private void measurement(Circuit circuit, IntFunction<String> name, String separator) {
    int[] measured = circuit.measured();
    if (measured.length > 0) {
      text.append("measure ");
      list(measured.length, i -> name.apply(measured[i]), separator);
      text.append('\n');
    }
  }

  private void operation(Operation op, IntFunction<String> name, String separator) {
    Optional<ControlledPhase> phase = ControlledPhase.of(op);
    List<Control> controls = phase.map(ControlledPhase::controls).orElse(op.controls());
    if (phase.isPresent()) {
      text.append("phase(").append(phase.get().angle()).append(')');
    } else {
      body(op.body(), name, separator);
    }
    text.append(controls.isEmpty() ? "" : " ctrl ");
    list(
        controls.size(),
        i -> name.apply(controls.get(i).wire()) + "=" + Ints.join("|", controls.get(i).levels()),
        separator);
  }

  private void body(Operation op, IntFunction<String> name, String separator) {
    text.append(op.gate().mnemonic());
    switch (op.gate().arguments()) {
      case NONE, CONTROLS -> {}
      case IMAGES -> {
        int[] images = op.images();
        table(op, images.length, PHASES_PER_LINE, i -> images[i]);
      }
      case AMPLITUDES -> {
        double[] parts = op.digits().map(Digits::given).orElseGet(op::amplitudes);
        table(op, parts.length, 6, i -> Words.number(parts[i]));
      }
      case ANGLE, GADGET -> text.append('(').append(op.angle()).append(')');
      case PHASES -> table(op, op.phases().size(), PHASES_PER_LINE, op.phases()::get);
      case MAP -> {
        Z3Matrix map = op.map();
        table(
            op, op.arity() * op.arity(), op.arity(), i -> map.get(i / op.arity(), i % op.arity()));
      }
      case MATRIX -> {
        double[] entries = op.digits().map(Digits::given).orElseGet(() -> op.matrix().toArray());
        table(op, entries.length, 2 * Trits.states(op.arity()), i -> Words.number(entries[i]));
      }
    }
    text.append(' ');
    if (op.gate().arguments() == Gate.Arguments.GADGET) {
      List<WeylString.Factor> factors = op.string().factors();
      list(factors.size(), i -> factor(factors.get(i), name), separator);
    } else {
      list(op.arity(), i -> name.apply(op.wire(i)), separator);
    }
  }

  private static String factor(WeylString.Factor factor, IntFunction<String> name) {
    return factor.axis() + name.apply(factor.wire()) + (factor.power() == 1 ? "" : "^2");
  }

  private void table(Operation op, int size, int perLine, IntFunction<Object> entry) {
    String lineBreak = ",\n" + " ".repeat(op.gate().mnemonic().length() + 1);
    for (int i = 0; i < size; i++) {
      text.append(i == 0 ? "(" : i % perLine == 0 ? lineBreak : ", ").append(entry.apply(i));
    }
    text.append(')');
  }

  private void list(int size, IntFunction<Object> item, String separator) {
    for (int i = 0; i < size; i++) {
      text.append(i == 0 ? "" : separator).append(item.apply(i));
    }
  }
}
