package org.tercet.synthesis.control;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tercet.ir.Angle;
import org.tercet.ir.Control;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Trits;

/**
 * Gates that permute one wire's levels by a function of other wires, with a rough count of their
 * CX. They are controlled gates if the function is constant on a few subcubes, and else one
 * diagonal, of 3<sup>k</sup> CX for a shift by k wires.
 */
record Switch(List<Operation> gates, long cost) {
  /** What a further control costs a shift with no spare wire. An exchange takes three times it. */
  private static final int CX_PER_CONTROL = 13;

  /** Adds a function, with values 0 to 2, to a wire. Its linear part takes one CX a wire. */
  static Switch shift(Table amounts, int wire, List<Control> controls) {
    Switch whole = curvedShift(amounts, wire, controls);
    List<Operation> linear = new ArrayList<>();
    Table rest = amounts;
    for (int position = 0; position < amounts.width(); position++) {
      Table before = rest;
      int at = position;
      int slope =
          Table.of(
                  amounts.wires(),
                  x ->
                      Math.floorMod(
                          before.at(before.with(x, at, (before.digit(x, at) + 1) % 3))
                              - before.at(x),
                          3))
              .commonest();
      if (slope != 0) {
        linear.add(Operation.cx(amounts.wires()[at], wire, slope).controlledBy(controls));
        rest =
            Table.of(
                amounts.wires(), x -> Math.floorMod(before.at(x) - slope * before.digit(x, at), 3));
      }
    }
    return linear.isEmpty()
        ? whole
        : whole.or(new Switch(linear, linear.size()).then(curvedShift(rest, wire, controls)));
  }

  private static Switch curvedShift(Table amounts, int wire, List<Control> controls) {
    IntFunction<Operation> power = amount -> Operation.of(amount == 1 ? Gate.X : Gate.X2, wire);
    Table table = amounts.trimmed();
    return cheapest(
        table,
        3,
        power,
        controls,
        () -> diagonal(table, Term.shift(controls, wire, 1), amount -> Wave.clock(amount).phases()),
        table.size());
  }

  /** Negates a wire where a function, with values 0 and 1, is 1. */
  static Switch negation(Table signs, int wire, List<Control> controls) {
    Table table = signs.trimmed();
    return cheapest(
        table,
        2,
        sign -> Operation.of(Gate.X12, wire),
        controls,
        () ->
            diagonal(
                table,
                Term.exchange(controls, wire, 1, 2),
                sign -> List.of(Angle.ZERO, Angle.of(sign * Math.PI), Angle.ZERO)),
        (3L * table.size() - 3) / 2);
  }

  /** Returns the CX of a gate under controls, roughly. */
  static long price(int controls, boolean exchange) {
    long walk = controls == 0 ? 0 : Trits.states(Math.min(controls, 6));
    return exchange
        ? Math.min(3 * walk / 2, 3L * CX_PER_CONTROL * Math.max(1, controls - 2))
        : Math.min(walk, (long) CX_PER_CONTROL * Math.max(1, controls - 2) + 3);
  }

  Switch then(Switch next) {
    return new Switch(
        Stream.concat(gates.stream(), next.gates.stream()).toList(), cost + next.cost);
  }

  Switch or(Switch other) {
    return other.cost < cost ? other : this;
  }

  /** Takes a function with values below an order, and the gate for each value but 0. */
  private static Switch cheapest(
      Table table,
      int order,
      IntFunction<Operation> gate,
      List<Control> controls,
      Supplier<List<Operation>> diagonal,
      long dense) {
    int usual = table.commonest();
    List<Operation> cubes = new ArrayList<>();
    if (usual != 0) {
      cubes.add(gate.apply(usual));
    }
    addCubes(table.map(value -> Math.floorMod(value - usual, order)), gate, List.of(), cubes);
    long cost = cubes.stream().mapToLong(op -> price(op.controls().size(), order == 2)).sum();
    return cost <= dense
        ? new Switch(Fragment.of(cubes).controlledBy(controls).operations(), cost)
        : new Switch(diagonal.get(), dense);
  }

  /** Splits on each wire in turn, and keeps together the levels that leave the same function. */
  private static void addCubes(
      Table table, IntFunction<Operation> gate, List<Control> cube, List<Operation> out) {
    if (table.isZero()) {
      return;
    } else if (table.width() == 0) {
      out.add(gate.apply(table.at(0)).controlledBy(cube));
      return;
    }
    List<Table> slices = IntStream.range(0, 3).mapToObj(level -> table.slice(0, level)).toList();
    for (int level = 0; level < 3; level++) {
      int[] values = slices.get(level).values();
      int[] alike =
          IntStream.range(0, 3)
              .filter(l -> Arrays.equals(slices.get(l).values(), values))
              .toArray();
      if (alike[0] == level) {
        List<Control> smaller = new ArrayList<>(cube);
        if (alike.length < 3) {
          smaller.add(Control.of(table.wires()[0], alike));
        }
        addCubes(slices.get(level), gate, smaller, out);
      }
    }
  }

  /** Returns the phases for each value, in the basis and under the controls of a term. */
  private static List<Operation> diagonal(Table table, Term like, IntFunction<List<Angle>> phases) {
    List<List<Angle>> byValue = IntStream.range(0, 3).mapToObj(phases).toList();
    List<Angle> all =
        Arrays.stream(table.values())
            .boxed()
            .flatMap(value -> byValue.get(value).stream())
            .toList();
    return Fragment.of(
            Operation.diagonal(all, Ints.concat(table.wires(), new int[] {like.target()}))
                .controlledBy(like.controls()))
        .conjugatedBy(like.basis())
        .operations();
  }
}
