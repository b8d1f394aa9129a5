package org.tercet.synthesis.unitary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Angle;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.ErrorBudget;

/**
 * Writes runs of one-wire gates with {@code rx} and {@code ry} on the level pairs that the hardware
 * drives, and {@code rz} on any. A run without parameters takes the fewest such pulses possible,
 * which is at most three. A rotation by a parameter stays one pulse.
 */
public final class Pulses {
  private final List<String> driven;
  private final Set<Gate> offered = EnumSet.of(Gate.RZ01, Gate.RZ02, Gate.RZ12);
  private final ErrorBudget budget;

  /** The orders of the levels in which neighbours are driven. */
  private final List<int[]> chains;

  /** Takes two or three of "01", "02" and "12". */
  public Pulses(List<String> driven, ErrorBudget budget) {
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

  private boolean isNative(Operation op) {
    return offered.contains(op.gate());
  }

  /** Returns native gates that equal a run of gates on one wire. */
  public Fragment synthesize(List<Operation> run) {
    List<Fragment> parts = new ArrayList<>();
    List<Operation> constant = new ArrayList<>();
    for (Operation op : run.stream().flatMap(own -> withNativeParameters(own).stream()).toList()) {
      if (op.isSymbolic()) {
        parts.add(constant(constant));
        parts.add(isNative(op) ? Fragment.of(List.of(op)) : phases(op));
        constant = new ArrayList<>();
      } else {
        constant.add(op);
      }
    }
    parts.add(constant(constant));
    return Fragment.concat(parts);
  }

  /** Returns equal gates, of which each with a parameter is native or diagonal. */
  private List<Operation> withNativeParameters(Operation op) {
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

  private Fragment constant(List<Operation> run) {
    if (run.isEmpty()) {
      return Fragment.of(run);
    }
    ComplexMatrix product =
        run.stream()
            .map(Operation::matrix)
            .reduce((earlier, later) -> later.times(earlier))
            .orElseThrow();
    Stream<Fragment> own =
        run.stream().allMatch(this::isNative) ? Stream.of(Fragment.of(run)) : Stream.empty();
    return Stream.concat(
            own,
            chains.stream()
                .map(
                    chain ->
                        OneQutritSynthesis.along(
                            product, run.get(0).wire(0), chain[0], chain[1], chain[2], budget)))
        .min(
            Comparator.<Fragment>comparingLong(
                    gates -> gates.operations().stream().filter(Operation::isPulse).count())
                .thenComparingInt(gates -> gates.operations().size()))
        .orElseThrow();
  }
}
