package org.tercet.interop.drawing;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.interop.drawing.Mark.Kind;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.Control;
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Components;
import org.tercet.ir.math.ControlledPhase;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.syntax.Words;

/** A circuit laid out in rows and columns, which each kind of drawing then renders. */
final class Sheet {
  private static final long MOST_CELLS = 2_000_000;

  /** On a wider circuit, wires with nothing on them get no row. */
  private static final int ALWAYS_SHOWN = 12;

  /** The marks of one operation, joined by a line over these rows unless it is a barrier. */
  record Figure(List<Mark> marks, int top, int bottom) {
    boolean isLinked() {
      return top < bottom && marks.get(0).kind() != Kind.BARRIER;
    }
  }

  /** Figures whose rows do not overlap. */
  record Column(List<Figure> figures) {
    Stream<Mark> marks() {
      return figures.stream().flatMap(figure -> figure.marks.stream());
    }
  }

  final Circuit circuit;
  private final int[] wires;
  private final int[] startsWith;
  private final int[] endsWith;
  private final int[] zeros;
  private final boolean placed;
  private final List<Column> columns = new ArrayList<>();
  private final int[] nextFree;

  Sheet(Circuit circuit) {
    this.circuit = circuit;
    startsWith = Permutations.inverse(circuit.layout().input());
    endsWith = Permutations.inverse(circuit.layout().output());
    zeros = circuit.zeros();
    placed = !circuit.layout().isIdentity();
    BitSet shown = new BitSet();
    shown.set(
        0,
        circuit.qutrits() <= ALWAYS_SHOWN || circuit.operations().isEmpty()
            ? Math.min(circuit.qutrits(), ALWAYS_SHOWN)
            : 0);
    IntStream.concat(
            Arrays.stream(Components.wires(circuit.operations(), Operation::wires)),
            Arrays.stream(circuit.measured()))
        .forEach(shown::set);
    IntStream.range(0, circuit.qutrits())
        .filter(wire -> startsWith[wire] != endsWith[wire])
        .forEach(shown::set);
    wires = shown.stream().toArray();
    nextFree = new int[wires.length];
    circuit.operations().forEach(op -> add(marks(op)));
    Arrays.fill(nextFree, columns.size());
    int[] measured = circuit.measured();
    for (int order = 0; order < measured.length; order++) {
      add(List.of(Mark.of(row(measured[order]), Kind.METER, Integer.toString(order))));
    }
  }

  int rows() {
    return wires.length;
  }

  private int row(int wire) {
    return Arrays.binarySearch(wires, wire);
  }

  /** Returns a row's physical wire and, under a layout, the logical wire that starts on it. */
  String startLabel(int row, boolean firstFold) {
    return (placed && firstFold ? "q" + startsWith[wires[row]] + " on " : "") + wires[row];
  }

  /** Returns whether a row is to start with |0⟩. */
  boolean startsAtZero(int row, boolean firstFold) {
    return firstFold && Arrays.binarySearch(zeros, wires[row]) >= 0;
  }

  /** Returns the start label with that sign, as plain text. */
  String plainStartLabel(int row, boolean firstFold) {
    String label = startLabel(row, firstFold);
    return zeros.length == 0 || !firstFold
        ? label
        : label + (startsAtZero(row, true) ? " |0>" : "    ");
  }

  /** Returns the logical wire that ends on a row, under a layout. */
  String endLabel(int row, boolean lastFold) {
    return placed && lastFold ? "q" + endsWith[wires[row]] : "";
  }

  /** Says what the rows leave out, if anything. */
  String note() {
    return wires.length == circuit.qutrits()
        ? ""
        : Words.count(circuit.qutrits() - wires.length, "idle wire") + " not shown";
  }

  /** Returns the global phase and the note, as plain text. */
  String caption() {
    return Stream.of(
            circuit.phase().isZero() ? "" : "global phase " + AngleLabels.plain(circuit.phase()),
            note())
        .filter(part -> !part.isEmpty())
        .collect(joining("; "));
  }

  /** Cuts the columns into stretches that are no wider than the limit, or have one column. */
  List<List<Column>> fold(ToDoubleFunction<Column> width, double limit) {
    List<List<Column>> folds = new ArrayList<>();
    int start = 0;
    double used = 0;
    for (int i = 0; i < columns.size(); i++) {
      double own = width.applyAsDouble(columns.get(i));
      if (used + own > limit && i > start) {
        folds.add(columns.subList(start, i));
        start = i;
        used = 0;
      }
      used += own;
    }
    folds.add(columns.subList(start, columns.size()));
    return folds;
  }

  private void add(List<Mark> marks) {
    int top = marks.stream().mapToInt(Mark::row).min().orElseThrow();
    int bottom = marks.stream().mapToInt(Mark::row).max().orElseThrow();
    int column = Arrays.stream(nextFree, top, bottom + 1).max().orElseThrow();
    Arrays.fill(nextFree, top, bottom + 1, column + 1);
    if ((column + 1L) * wires.length > MOST_CELLS) {
      throw new InputException(
          "the circuit is too large to draw: the limit is "
              + Words.grouped(MOST_CELLS)
              + " wires times columns");
    } else if (column == columns.size()) {
      columns.add(new Column(new ArrayList<>()));
    }
    columns.get(column).figures.add(new Figure(marks, top, bottom));
  }

  private List<Mark> marks(Operation op) {
    Optional<ControlledPhase> phase = ControlledPhase.of(op);
    List<Mark> marks = new ArrayList<>();
    for (int position = 0; phase.isEmpty() && position < op.body().arity(); position++) {
      marks.add(mark(op.body(), position));
    }
    List<Control> controls = phase.map(ControlledPhase::controls).orElse(op.controls());
    // A phase stands at its topmost control, where no line comes from above.
    for (Control control : controls.stream().sorted(comparingInt(Control::wire)).toList()) {
      Angle angle = marks.isEmpty() ? phase.orElseThrow().angle() : null;
      marks.add(
          new Mark(row(control.wire()), Kind.LEVELS, Ints.join(",", control.levels()), angle, ""));
    }
    return marks;
  }

  private Mark mark(Operation op, int position) {
    int row = row(op.wire(position));
    String name = op.gate().mnemonic();
    if (op.isFence()) {
      return Mark.of(row, Kind.BARRIER, "");
    } else if (op.gate() == Gate.SWAP) {
      return Mark.of(row, Kind.CROSS, "");
    } else if ((op.isCx() || op.isCz()) && position == 0) {
      return Mark.of(row, Kind.CONTROL, "");
    } else if (op.isCx()) {
      return Mark.of(row, Kind.TARGET, op.power() == 1 ? "+" : "-");
    } else if (op.isCz()) {
      return Mark.of(row, Kind.BOX, name.substring(1));
    }
    String operand = op.arity() == 1 ? "" : Integer.toString(position);
    return switch (op.gate().arguments()) {
      case NONE, PHASES, MAP, MATRIX, IMAGES, AMPLITUDES, CONTROLS ->
          new Mark(row, Kind.BOX, name, null, operand);
      case ANGLE -> new Mark(row, Kind.BOX, name, op.angle(), operand);
      case GADGET ->
          position == 0
              ? new Mark(row, Kind.BOX, name, op.angle(), factors(op, 0))
              : Mark.of(row, Kind.BOX, factors(op, position));
    };
  }

  private static String factors(Operation gadget, int position) {
    return gadget.string().factors().stream()
        .filter(factor -> factor.wire() == gadget.wire(position))
        .map(factor -> factor.axis() + (factor.power() == 1 ? "" : "²"))
        .collect(joining());
  }
}
