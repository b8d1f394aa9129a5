package org.tercet.synthesis.control;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.tercet.ir.Angle;
import org.tercet.ir.Control;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;

/**
 * A shift of one wire by a carry: an amount that is, modulo 3, a sum of real functions of single
 * wires, read before and after the other wires are permuted. The carry out of a + b is (a + b −
 * sum)/3. In the target's Fourier basis each reading is a diagonal on two wires, of 3 CX, as in
 * Draper's adder (arXiv:quant-ph/0008033).
 *
 * @param before the gates that go before the other wires' permutation
 * @param after the gates that follow it
 */
record Carry(List<Operation> before, List<Operation> after, long cost) {
  /** A wire's level, before the permutation or after it. */
  private record Reading(int position, boolean late) {}

  /** Returns the carry that equals some amounts, given the permutation of their wires. */
  static Optional<Carry> find(Table amounts, Table permutation, int wire, List<Control> controls) {
    List<Reading> readings = new ArrayList<>();
    for (int position = 0; position < amounts.width(); position++) {
      readings.add(new Reading(position, false));
      if (!PermutationSynthesis.keeps(permutation, position)) {
        readings.add(new Reading(position, true));
      }
    }
    // The unknowns are a constant, and two values of each reading, in units of 1 / 3^width.
    int unit = amounts.size();
    Congruences system =
        new Congruences(
            amounts.size(),
            3L * unit,
            state -> {
              long[] row = new long[2 * readings.size() + 2];
              row[0] = 1;
              for (int i = 0; i < readings.size(); i++) {
                Reading reading = readings.get(i);
                int level =
                    amounts.digit(reading.late ? permutation.at(state) : state, reading.position);
                row[2 * i + level] += Math.min(level, 1);
              }
              row[row.length - 1] = (long) unit * amounts.at(state);
              return row;
            });
    BitSet unused = new BitSet();
    Optional<long[]> solution = system.solve(unused);
    for (int i = readings.size() - 1; i >= 0 && solution.isPresent(); i--) {
      unused.set(2 * i + 1, 2 * i + 3);
      Optional<long[]> sparser = system.solve(unused);
      unused.set(2 * i + 1, 2 * i + 3, sparser.isPresent());
      solution = sparser.isPresent() ? sparser : solution;
    }
    return solution.map(values -> of(values, readings, amounts, wire, controls));
  }

  private static Carry of(
      long[] values, List<Reading> readings, Table amounts, int wire, List<Control> controls) {
    long unit = amounts.size();
    Operation fourier = Operation.of(Gate.H, wire);
    List<Operation> before = new ArrayList<>(List.of(fourier));
    List<Operation> after = new ArrayList<>();
    if (values[0] != 0) {
      before.add(phases(unit, new int[] {wire}, values[0]).controlledBy(controls));
    }
    long cost = 0;
    for (int i = 0; i < readings.size(); i++) {
      long one = values[2 * i + 1];
      long two = values[2 * i + 2];
      int[] pair = {amounts.wires()[readings.get(i).position], wire};
      boolean linear = one % unit == 0 && (one + two) % (3 * unit) == 0;
      if (one != 0 || two != 0) {
        Operation gate =
            linear
                ? Operation.of(one == unit ? Gate.CZ : Gate.CZ2, pair)
                : phases(unit, pair, 0, one, two);
        (readings.get(i).late ? after : before).add(gate.controlledBy(controls));
        cost += linear ? 1 : 3;
      }
    }
    after.add(fourier.inverse());
    return new Carry(before, after, cost);
  }

  /** Returns a fractional power of Z on the last wire, for each level of any wire before it. */
  private static Operation phases(long unit, int[] wires, long... powers) {
    List<Angle> phases = new ArrayList<>();
    for (long power : powers) {
      Angle angle = Angle.of(Wave.THIRD * power / unit);
      phases.addAll(List.of(Angle.ZERO, angle, angle.negate()));
    }
    return Operation.diagonal(phases, wires);
  }
}
