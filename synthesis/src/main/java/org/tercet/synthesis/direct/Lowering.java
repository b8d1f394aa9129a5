package org.tercet.synthesis.direct;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.Control;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Components;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.routing.Device;
import org.tercet.routing.Target;
import org.tercet.synthesis.Controlled;
import org.tercet.synthesis.phase.Coefficient;
import org.tercet.synthesis.phase.GrayOrder;
import org.tercet.synthesis.phase.Parity;
import org.tercet.synthesis.phase.PhasePolynomial;
import org.tercet.synthesis.state.StateSynthesis;

/**
 * Rewrites the operations that a format cannot hold, exactly and with no search, as CX gates,
 * constant one-wire gates and {@code rz02}. A diagonal on N wires takes at most (3<sup>N</sup> −
 * 3)/2 CX, and a gadget 2(N − 1).
 */
public final class Lowering {
  /** Each control with two levels doubles the gates, where a format allows only one. */
  private static final int MOST_SPLIT_CONTROLS = 5;

  private final Predicate<Operation> fits;
  private final CircuitBuilder result;

  private Lowering(Circuit circuit, Predicate<Operation> fits) {
    this.fits = fits;
    result = circuit.emptyCopy();
  }

  /** Keeps the operations that fit. Each {@code u} must, and the gates that the rest become. */
  public static Circuit of(Circuit circuit, Predicate<Operation> fits) {
    Lowering lowering = new Lowering(circuit, fits);
    lowering.add(Fragment.of(circuit.operations()));
    return lowering.result.build();
  }

  /** Does the same for one operation. */
  public static Fragment of(Operation op, Predicate<Operation> fits) {
    Circuit alone = Circuit.builder(op.arity()).add(op.mapWires(op::positionOf)).build();
    Circuit lowered = of(alone, fits);
    return new Fragment(lowered.operations(), lowered.phase()).mapWires(op::wire);
  }

  private void add(Fragment gates) {
    result.phase(gates.phase());
    for (Operation op : gates.operations()) {
      if (fits.test(op)) {
        result.add(op);
      } else if (op.gate() == Gate.CTRL && canSplit(op)) {
        add(split(op));
      } else if (op.gate() == Gate.STATE) {
        add(StateSynthesis.direct(op));
      } else if (Controlled.needsLowering(op)) {
        Target coupled = Target.of(Device.full(op.arity()));
        add(Controlled.synthesize(op.mapWires(op::positionOf), coupled).mapWires(op::wire));
      } else if (op.isLinear()) {
        result.addAll(linear(op));
      } else if (op.isDiagonal() && op.arity() == 1) {
        List<Angle> phases = op.phases();
        Angle mean = phases.stream().reduce(Angle.ZERO, Angle::plus).dividedBy(3);
        result.phase(mean);
        rotate(phases.stream().map(phase -> phase.minus(mean)).toList(), op.wire(0));
      } else if (op.isDiagonal()) {
        diagonal(PhasePolynomial.of(List.of(op)));
      } else {
        add(op.diagonalized().or(op::decomposition).orElseThrow());
      }
    }
  }

  private static boolean canSplit(Operation op) {
    return op.body().gate() != Gate.PERMUTE
        && !(op.body().gate() == Gate.U && op.body().arity() > 1)
        && op.controls().stream().filter(control -> control.levels().length == 2).count()
            <= MOST_SPLIT_CONTROLS;
  }

  /** Takes a step towards one-wire gates whose controls have one level each. */
  private static Fragment split(Operation op) {
    Operation body = op.body();
    List<Control> controls = op.controls().stream().filter(c -> c.levels().length < 3).toList();
    if (body.isCx()) {
      return Fragment.of(shiftAt(1, body), shiftAt(2, body)).controlledBy(controls);
    } else if (body.isEntangling()) {
      return of(body, part -> part.isCx() || !part.isEntangling()).controlledBy(controls);
    }
    List<List<Control>> levels =
        controls.stream()
            .map(c -> Arrays.stream(c.levels()).mapToObj(l -> Control.of(c.wire(), l)).toList())
            .toList();
    return Fragment.of(Lists.cartesianProduct(levels).stream().map(body::controlledBy).toList());
  }

  /** Returns what a CX does where its control has a level. */
  private static Operation shiftAt(int level, Operation cx) {
    return Operation.of(level * cx.power() % 3 == 1 ? Gate.X : Gate.X2, cx.wire(1))
        .controlledBy(Control.of(cx.wire(0), level));
  }

  /** Returns a linear map as CX and {@code x12}, by Gauss-Jordan elimination of its inverse. */
  private static List<Operation> linear(Operation op) {
    return eliminate(op.map().inverse(), Permutations.identity(op.arity()), op.wires());
  }

  /** Returns the gates that take some columns of a map to the identity's, and spoils the map. */
  public static List<Operation> eliminate(Z3Matrix rest, int[] columns, int[] wires) {
    List<Operation> steps = new ArrayList<>();
    BitSet pivots = new BitSet();
    for (int column : columns) {
      pivots.set(column);
      for (int row = 0; rest.get(column, column) == 0; row++) {
        if (!pivots.get(row) && rest.get(row, column) != 0) {
          rest.addRow(row, column, 1);
          steps.add(Operation.cx(wires[row], wires[column], 1));
        }
      }
      if (rest.get(column, column) == 2) {
        rest.negateRow(column);
        steps.add(Operation.of(Gate.X12, wires[column]));
      }
      for (int row = 0; row < wires.length; row++) {
        int factor = 3 - rest.get(row, column);
        if (row != column && factor != 3) {
          rest.addRow(column, row, factor);
          steps.add(Operation.cx(wires[column], wires[row], factor));
        }
      }
    }
    return steps;
  }

  /** Takes each parity's last wire from one parity to the next, in Gray order. */
  private void diagonal(PhasePolynomial polynomial) {
    result.phase(polynomial.phase());
    List<Parity> parities =
        polynomial.terms().keySet().stream().sorted(GrayOrder::compare).toList();
    for (int i = 0; i < parities.size(); i++) {
      Parity parity = parities.get(i);
      int target = parity.lastWire();
      if (i == 0 || parities.get(i - 1).lastWire() != target) {
        gather(parity.wires(), parity::coefficientOf, target);
      }
      Coefficient term = polynomial.coefficient(parity);
      rotate(
          IntStream.range(0, 3).mapToObj(j -> term.timesOmega(j).re().times(-2)).toList(), target);
      if (i + 1 < parities.size() && parities.get(i + 1).lastWire() == target) {
        Parity next = parities.get(i + 1);
        int[] wires = Components.wires(List.of(parity, next), Parity::wires);
        gather(wires, wire -> next.coefficientOf(wire) - parity.coefficientOf(wire), target);
      } else {
        gather(parity.wires(), wire -> -parity.coefficientOf(wire), target);
      }
    }
  }

  /** Adds a multiple of each other wire to the target. */
  private void gather(int[] wires, IntUnaryOperator multiple, int target) {
    for (int wire : wires) {
      if (wire != target && multiple.applyAsInt(wire) != 0) {
        result.add(Operation.cx(wire, target, multiple.applyAsInt(wire)));
      }
    }
  }

  /** The three phases sum to 0, so an {@code rz02} on each of two pairs of levels makes them. */
  private void rotate(List<Angle> phases, int wire) {
    Operation table = Operation.diagonal(phases, wire);
    if (fits.test(table)) {
      result.add(table);
    } else if (phases.get(0).isZero()) {
      rz02(phases.get(2), wire, Operation.of(Gate.X01, wire));
    } else {
      rz02(phases.get(2), wire);
      rz02(phases.get(1), wire, Operation.of(Gate.X12, wire));
    }
  }

  private void rz02(Angle half, int wire, Operation... exchange) {
    if (!half.isZero()) {
      Fragment.of(Operation.rotation(Gate.RZ02, half.times(2), wire))
          .conjugatedBy(List.of(exchange))
          .appendTo(result);
    }
  }
}
