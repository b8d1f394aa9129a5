package org.tercet.synthesis.unitary;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.GateCounts;
import org.tercet.ir.Operation;
import org.tercet.ir.Regions;
import org.tercet.ir.math.ErrorBudget;

/**
 * Writes runs of one-wire gates with {@code rx} and {@code ry} on the level pairs that the hardware
 * drives, and {@code rz} on any. A run without parameters takes the fewest such pulses possible,
 * which is at most three. A rotation by a parameter stays one pulse.
 *
 * <p>If no pairs are named, any gate is one pulse, and a run becomes one between diagonals.
 */
public final class Pulses {
  private final List<String> driven;
  private final Set<Gate> offered = EnumSet.of(Gate.RZ01, Gate.RZ02, Gate.RZ12);
  private final ErrorBudget budget;

  /** The orders of the levels in which neighbours are driven. */
  private final List<int[]> chains;

  /** Takes two or three of "01", "02" and "12", or none. */
  public Pulses(List<String> driven, ErrorBudget budget) {
    checkArgument(
        Set.copyOf(driven).size() != 1 && Set.of("01", "02", "12").containsAll(driven),
        "two or three of the level pairs 01, 02 and 12 must be driven, but got %s",
        driven);
    this.budget = budget;
    this.driven = driven;
    chains =
        IntStream.range(0, 6)
            .mapToObj(i -> new int[] {i / 2, (i / 2 + 1 + i % 2) % 3, (i / 2 + 2 - i % 2) % 3})
            .filter(chain -> drives(chain[0], chain[1]) && drives(chain[1], chain[2]))
            .toList();
    for (String pair : driven) {
      offered.addAll(List.of(Gate.valueOf("RX" + pair), Gate.valueOf("RY" + pair)));
    }
  }

  private boolean drives(int a, int b) {
    return driven.contains(LevelPairs.name(a, b));
  }

  /** Returns whether the hardware drives only some level pairs. */
  public boolean isRestricted() {
    return !driven.isEmpty();
  }

  /** Returns whether the hardware runs a one-wire gate as it stands. */
  public boolean isNative(Operation op) {
    return !isRestricted() || offered.contains(op.gate());
  }

  /** Returns whether a matrix is diagonal but for noise. */
  public static boolean isDiagonal(ComplexMatrix matrix) {
    return links(matrix, 1, 0) + links(matrix, 2, 0) + links(matrix, 2, 1) == 0;
  }

  private static int links(ComplexMatrix matrix, int row, int column) {
    double re = matrix.re(row, column);
    double im = matrix.im(row, column);
    return re * re + im * im > ErrorBudget.NOISE * ErrorBudget.NOISE ? 1 : 0;
  }

  /** Returns the pulses that a unitary takes, or its first column alone. Its zeros tell. */
  public int count(ComplexMatrix matrix, boolean fromZero) {
    if (!isRestricted()) {
      return (fromZero ? links(matrix, 1, 0) + links(matrix, 2, 0) == 0 : isDiagonal(matrix))
          ? 0
          : 1;
    }
    int fewest = 3;
    for (int[] chain : chains) {
      int first = chain[0];
      int middle = chain[1];
      int last = chain[2];
      if (!fromZero) {
        int far = links(matrix, last, first);
        int pulses =
            far + links(matrix, middle, first) == 0
                ? links(matrix, last, middle)
                : 1 + far + links(matrix, first, last);
        fewest = Math.min(fewest, pulses);
      } else if (last != 0) {
        int far = links(matrix, last, 0);
        int near = links(matrix, first + middle, 0);
        fewest = Math.min(fewest, far + (first == 0 ? far | near : near));
      }
    }
    return fewest;
  }

  /** Returns the circuit with each run of one-wire gates made anew. */
  public Circuit rewrite(Circuit circuit) {
    BitSet opensFromZero = new BitSet();
    BitSet unused = new BitSet();
    Arrays.stream(circuit.zeros()).forEach(unused::set);
    for (Operation op : circuit.operations()) {
      if (unused.get(op.wire(0)) && !op.isFence() && isInRun(op)) {
        opensFromZero.set(op.wire(0));
      }
      Arrays.stream(op.wires()).forEach(unused::clear);
    }
    return Regions.runs(circuit, Pulses::isInRun)
        .replace(
            run -> {
              int wire = run.operations().get(0).wire(0);
              boolean fromZero = opensFromZero.get(wire);
              opensFromZero.clear(wire);
              return synthesize(run.operations(), fromZero);
            });
  }

  private static boolean isInRun(Operation op) {
    return op.arity() == 1 && op.gate() != Gate.STATE;
  }

  private Fragment synthesize(List<Operation> run, boolean fromZero) {
    List<Fragment> parts = new ArrayList<>();
    List<Operation> constant = new ArrayList<>();
    List<Operation> diagonals = new ArrayList<>();
    for (Operation op : run.stream().flatMap(own -> withNativeParameters(own).stream()).toList()) {
      if (!op.isSymbolic()) {
        constant.add(op);
        continue;
      }
      Fragment before = constant(constant, fromZero && parts.isEmpty());
      constant = new ArrayList<>();
      if (!op.isDiagonal() || before.operations().stream().anyMatch(Operation::isPulse)) {
        parts.add(sum(diagonals));
        diagonals.clear();
      }
      parts.add(before);
      if (op.isDiagonal()) {
        diagonals.add(op);
      } else {
        parts.add(Fragment.of(op));
      }
    }
    boolean untouched = fromZero && parts.isEmpty();
    parts.add(sum(diagonals));
    parts.add(constant(constant, untouched));
    return Fragment.concat(parts);
  }

  /** Returns native gates for diagonals with parameters that no pulse stands between. */
  private Fragment sum(List<Operation> diagonals) {
    if (diagonals.isEmpty() || (diagonals.size() == 1 && isNative(diagonals.get(0)))) {
      return Fragment.of(diagonals);
    }
    List<Angle> phases =
        IntStream.range(0, 3)
            .mapToObj(
                j ->
                    diagonals.stream()
                        .map(op -> op.phases().get(j))
                        .reduce(Angle.ZERO, Angle::plus))
            .toList();
    return phases(Operation.diagonal(phases, diagonals.get(0).wire(0)));
  }

  /** Returns equal gates, of which each with a parameter is native or diagonal. */
  public List<Operation> withNativeParameters(Operation op) {
    if (!op.isSymbolic() || op.isDiagonal() || isNative(op)) {
      return List.of(op);
    }
    int[] chain = chains.get(0);
    char axis = op.gate() == LevelPairs.rotation('x', chain[0], chain[2]) ? 'x' : 'y';
    if (op.gate() != LevelPairs.rotation(axis, chain[0], chain[2])) {
      return op.diagonalized().orElseThrow().operations();
    }
    // The pair is the two ends of the only chain, so exchange one end with the middle.
    boolean reversed = axis == 'y' && (chain[0] < chain[2]) != (chain[0] < chain[1]);
    Operation exchange = Operation.of(LevelPairs.exchange(chain[1], chain[2]), op.wire(0));
    return List.of(
        exchange,
        Operation.rotation(
            LevelPairs.rotation(axis, chain[0], chain[1]),
            reversed ? op.angle().negate() : op.angle(),
            op.wire(0)),
        exchange);
  }

  private static Fragment phases(Operation diagonal) {
    List<Angle> phases = diagonal.phases();
    Angle mean = phases.get(0).plus(phases.get(1)).plus(phases.get(2)).dividedBy(3);
    Stream<Operation> rotations =
        Stream.of(
            Operation.rotation(Gate.RZ01, mean.minus(phases.get(0)).times(2), diagonal.wire(0)),
            Operation.rotation(Gate.RZ12, phases.get(2).minus(mean).times(2), diagonal.wire(0)));
    return new Fragment(rotations.filter(rotation -> !rotation.angle().isZero()).toList(), mean);
  }

  private Fragment constant(List<Operation> run, boolean fromZero) {
    if (run.isEmpty()) {
      return Fragment.of(run);
    }
    ComplexMatrix product =
        run.stream()
            .map(Operation::matrix)
            .reduce((earlier, later) -> later.times(earlier))
            .orElseThrow();
    int wire = run.get(0).wire(0);
    List<Fragment> ways = new ArrayList<>();
    if (run.stream().allMatch(op -> isNative(op) && op.gate() != Gate.U)) {
      ways.add(Fragment.of(run));
    }
    if (!isRestricted()) {
      ways.add(onePulse(product).mapWires(unused -> wire));
    }
    for (int[] chain : chains) {
      ways.add(OneQutritSynthesis.along(product, wire, chain[0], chain[1], chain[2], budget));
    }
    // A run that saves no pulse from zero stays whole, so that a Clifford stays one.
    if (fromZero && count(product, true) < count(product, false)) {
      for (int[] chain : isRestricted() ? chains : List.of(new int[] {0, 1, 2})) {
        if (chain[2] != 0) {
          ways.add(
              OneQutritSynthesis.fromZero(product, wire, chain[0], chain[1], chain[2], budget));
        }
      }
    }
    return Collections.min(
        ways,
        Comparator.<Fragment>comparingInt(gates -> GateCounts.of(gates.operations()).pulses())
            .thenComparingInt(gates -> gates.operations().size()));
  }

  /** Returns named gates on wire 0 where they have at most one pulse, and else a {@code u}. */
  private Fragment onePulse(ComplexMatrix matrix) {
    return new Recogniser(budget::drops)
        .recognise(matrix, 1)
        .or(() -> oneRotation(matrix))
        .or(() -> fourier(matrix))
        .orElseGet(() -> Fragment.of(Operation.unitary(matrix, 0)));
  }

  private Optional<Fragment> oneRotation(ComplexMatrix matrix) {
    return IntStream.range(0, 3)
        .filter(j -> links(matrix, (j + 1) % 3, j) + links(matrix, (j + 2) % 3, j) == 0)
        .mapToObj(j -> OneQutritSynthesis.along(matrix, 0, j, (j + 1) % 3, (j + 2) % 3, budget))
        .filter(gates -> GateCounts.of(gates.operations()).pulses() <= 1)
        .findFirst();
  }

  /** A unitary whose entries are all of one size is {@code h} or {@code hdg} between diagonals. */
  private Optional<Fragment> fourier(ComplexMatrix matrix) {
    if (Math.abs(3 * matrix.abs(0, 0) * matrix.abs(1, 1) - 1) > 1e-9) {
      return Optional.empty();
    }
    double corner = matrix.arg(0, 0);
    double twist = matrix.arg(1, 1) - matrix.arg(1, 0) - matrix.arg(0, 1) + corner;
    List<Operation> gates = new ArrayList<>(diagonal(j -> matrix.arg(0, j) - corner));
    gates.add(Operation.of(Math.sin(twist) > 0 ? Gate.H : Gate.HDG, 0));
    gates.addAll(diagonal(j -> matrix.arg(j, 0) - corner));
    return Optional.of(new Fragment(gates, Angle.of(corner)))
        .filter(found -> budget.drops(found.matrix().distance(matrix)));
  }

  private static List<Operation> diagonal(IntToDoubleFunction phase) {
    List<Angle> phases =
        IntStream.range(0, 3).mapToDouble(phase).map(ShortForms::wrap).mapToObj(Angle::of).toList();
    return phases.stream().allMatch(angle -> Math.abs(angle.value()) <= ErrorBudget.ROUNDING)
        ? List.of()
        : List.of(Operation.diagonal(phases, 0));
  }
}
