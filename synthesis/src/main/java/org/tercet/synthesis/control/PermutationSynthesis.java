package org.tercet.synthesis.control;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.Control;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.math.Components;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.synthesis.unitary.Lanes;
import org.tercet.synthesis.unitary.Monomial;

/**
 * Writes a permutation of basis states as controlled gates and diagonals.
 *
 * <p>It takes off what structure there is: factors, affine maps, controls, and wires on which no
 * other depends, such as an adder's highest digit. What is left becomes exchanges of two states if
 * it moves few, and else a Clos network: 2n − 1 {@link Switch}es, or about 5n · 3<sup>n − 1</sup>
 * CX on n wires.
 */
final class PermutationSynthesis {
  /** The widest network: 82,000 CX. Each more wire takes over three times as many. */
  static final int NETWORK_WIRES = 8;

  /** On so few wires, the synthesis of any unitary beats the network. */
  private static final int FITTED_WIRES = 3;

  /** Gates are tabulated only if that takes at most this many steps. */
  private static final long MOST_STEPS = 2_000_000;

  private final int widest;
  private final boolean controlsFirst;
  private final List<Operation> gates = new ArrayList<>();
  private boolean foundControl;

  private PermutationSynthesis(int widest, boolean controlsFirst) {
    this.widest = widest;
    this.controlsFirst = controlsFirst;
  }

  /** Returns one or two ways to make a {@code permute} under controls, or refuses it. */
  static List<List<Operation>> of(Operation permute, List<Control> controls) {
    List<List<Operation>> ways =
        ways(new Table(permute.wires(), permute.images()), controls, NETWORK_WIRES);
    if (ways.isEmpty()) {
      throw new InputException(
          "cannot lower the permute on wires %s: the limit is %s wires, unless it is affine, a product, controlled, triangular or moves few states"
              .formatted(Ints.join(" ", permute.wires()), NETWORK_WIRES));
    }
    return ways;
  }

  /** A control may be cheaper as a carry, like the lowest digit of an incrementer. */
  private static List<List<Operation>> ways(Table table, List<Control> controls, int widest) {
    PermutationSynthesis first = new PermutationSynthesis(widest, true);
    if (!first.add(table, controls)) {
      return List.of();
    }
    PermutationSynthesis second = new PermutationSynthesis(0, false);
    return first.foundControl && second.add(table, controls)
        ? List.of(first.gates, second.gates)
        : List.of(first.gates);
  }

  /** Returns other gates for several affine ones under controls, if their product has structure. */
  static List<List<Operation>> ofGates(List<Operation> given) {
    int[] wires = Fragment.of(given).wires();
    if (given.size() < 2
        || wires.length > Limits.PERMUTATION_WIRES
        || (long) given.size() * Trits.states(wires.length) > MOST_STEPS
        || !given.stream().allMatch(op -> op.body().isAffine())) {
      return List.of();
    }
    Table table = Table.of(wires, state -> state);
    for (Operation op : Fragment.of(given).compact().operations()) {
      table = table.map(action(op, table));
    }
    return ways(table, List.of(), 0);
  }

  /** Returns what an affine gate under controls, on positions in a table, does to a state. */
  private static IntUnaryOperator action(Operation op, Table table) {
    Operation body = op.body();
    Z3Matrix map = body.map();
    int[] shift = body.shift();
    return state -> {
      for (Control control : op.controls()) {
        if (!control.allows(table.digit(state, control.wire()))) {
          return state;
        }
      }
      int image = state;
      for (int row = 0; row < shift.length; row++) {
        int level = shift[row];
        for (int column = 0; column < shift.length; column++) {
          level += map.get(row, column) * table.digit(state, body.wire(column));
        }
        image = table.with(image, body.wire(row), level % 3);
      }
      return image;
    };
  }

  static boolean keeps(Table table, int position) {
    return IntStream.range(0, table.size())
        .allMatch(x -> table.digit(table.at(x), position) == table.digit(x, position));
  }

  /** Returns false if that would take a network that is too wide. */
  private boolean add(Table table, List<Control> controls) {
    if (Permutations.isIdentity(table.values()) || addIfAffine(table, controls)) {
      return true;
    }
    for (int position = 0; controlsFirst && position < table.width(); position++) {
      if (keeps(table, position)) {
        int[] active = activeLevels(table, position);
        if (active.length > 0) {
          List<Control> more = new ArrayList<>(controls);
          if (active.length < 3) {
            foundControl = true;
            more.add(Control.of(table.wires()[position], active));
          }
          return add(others(table, position, active[0]), more);
        }
      }
    }
    List<Table> outputs =
        IntStream.range(0, table.width()).mapToObj(i -> table.map(y -> table.digit(y, i))).toList();
    List<int[]> inputs = outputs.stream().map(output -> output.trimmed().wires()).toList();
    List<List<Integer>> factors =
        Components.of(
            Ints.asList(Permutations.identity(table.width())),
            i -> Ints.concat(inputs.get(i), new int[] {table.wires()[i]}));
    if (factors.size() > 1) {
      return factors.stream().allMatch(factor -> add(factor(table, factor), controls));
    }
    for (int position = 0; position < table.width(); position++) {
      int wire = table.wires()[position];
      if (Ints.contains(inputs.get(position), wire)
          && inputs.stream().filter(read -> Ints.contains(read, wire)).count() == 1) {
        return addHighest(table, position, controls);
      }
    }
    return addUnstructured(table, controls);
  }

  private boolean addIfAffine(Table table, List<Control> controls) {
    Optional<List<Operation>> affine =
        new Monomial(table.values(), new double[0]).affinePermutation(table.wires());
    affine.ifPresent(found -> found.forEach(op -> gates.add(op.controlledBy(controls))));
    return affine.isPresent();
  }

  /** Returns the levels of a kept wire on which the others move, if they do so alike on each. */
  private static int[] activeLevels(Table table, int position) {
    List<int[]> cases =
        IntStream.range(0, 3).mapToObj(level -> others(table, position, level).values()).toList();
    int[] active =
        IntStream.range(0, 3).filter(level -> !Permutations.isIdentity(cases.get(level))).toArray();
    return Arrays.stream(active)
            .allMatch(level -> Arrays.equals(cases.get(level), cases.get(active[0])))
        ? active
        : new int[0];
  }

  /** Returns what happens to the other wires, where one starts on a level. */
  private static Table others(Table table, int position, int level) {
    return table.slice(position, level).map(image -> table.without(image, position));
  }

  private static Table factor(Table table, List<Integer> positions) {
    Table factor = table;
    for (int position = table.width() - 1; position >= 0; position--) {
      factor = positions.contains(position) ? factor : others(factor, position, 0);
    }
    return factor;
  }

  /** Adds a wire on which no other depends, and the rest. Its levels go to ±t + s. */
  private boolean addHighest(Table table, int position, List<Control> controls) {
    int wire = table.wires()[position];
    Table levels = table.map(image -> table.digit(image, position));
    Table rest = others(table, position, 0);
    Table amounts = levels.slice(position, 0);
    gates.addAll(Switch.negation(signs(levels, position), wire, controls).gates());
    Switch shift = Switch.shift(amounts, wire, controls);
    Carry carry =
        Carry.find(amounts, rest, wire, controls)
            .filter(found -> found.cost() < shift.cost())
            .orElse(new Carry(shift.gates(), List.of(), shift.cost()));
    gates.addAll(carry.before());
    boolean done = add(rest, controls);
    gates.addAll(carry.after());
    return done;
  }

  private static Table signs(Table levels, int position) {
    Table zero = levels.slice(position, 0);
    Table one = levels.slice(position, 1);
    return Table.of(zero.wires(), x -> Math.floorMod(one.at(x) - zero.at(x), 3) - 1);
  }

  private boolean addUnstructured(Table table, List<Control> controls) {
    int width = table.width();
    if (widest == 0) {
      return false;
    } else if (width <= FITTED_WIRES
        && (width == 2 || controls.isEmpty())
        && moved(table) > width) {
      gates.add(
          Operation.unitary(ComplexMatrix.permutation(table.size(), table::at), table.wires())
              .controlledBy(controls));
      return true;
    }
    int[] moving = IntStream.range(0, width).filter(position -> !keeps(table, position)).toArray();
    long network = (2L * moving.length - 1) * Trits.states(Math.min(width, widest)) * 5 / 6;
    if ((moved(table) - 1) * (Switch.price(width - 1, true) + width) <= network) {
      addExchanges(table, controls);
    } else if (width <= widest) {
      addNetwork(table, moving, controls);
    } else {
      return false;
    }
    return true;
  }

  private static long moved(Table table) {
    return IntStream.range(0, table.size()).filter(state -> table.at(state) != state).count();
  }

  /**
   * CX gates make two states differ on one wire alone, and the other wires control its exchange.
   */
  private void addExchanges(Table table, List<Control> controls) {
    int[] images = table.values().clone();
    for (int a = 0; a < images.length; a++) {
      for (int b = images[a]; b != a; b = images[a]) {
        int[] from = Trits.digits(a, table.width());
        int[] to = Trits.digits(b, table.width());
        int pivot = Arrays.mismatch(from, to);
        List<Operation> align = new ArrayList<>();
        List<Control> all = new ArrayList<>(controls);
        for (int i = 0; i < from.length; i++) {
          int power = Math.floorMod((from[i] - to[i]) * (to[pivot] - from[pivot]), 3);
          if (i != pivot && power != 0) {
            align.add(Operation.cx(table.wires()[pivot], table.wires()[i], power));
          }
          if (i != pivot) {
            all.add(Control.of(table.wires()[i], (from[i] + power * from[pivot]) % 3));
          }
        }
        Gate exchange =
            Gate.named("x" + Math.min(from[pivot], to[pivot]) + Math.max(from[pivot], to[pivot]))
                .orElseThrow();
        gates.addAll(
            Fragment.of(Operation.of(exchange, table.wires()[pivot]).controlledBy(all))
                .conjugatedBy(align)
                .operations());
        images[a] = images[b];
        images[b] = b;
      }
    }
  }

  /** Switches the first moving wire, permutes with that wire kept, and switches it again. */
  private void addNetwork(Table table, int[] moving, List<Control> controls) {
    int position = moving[0];
    if (moving.length == 1) {
      addSwitch(table.map(image -> table.digit(image, position)), position, controls);
      return;
    }
    int rows = table.size() / 3;
    IntUnaryOperator byColumn =
        state -> table.digit(state, position) * rows + table.without(state, position);
    int[] targets = new int[table.size()];
    IntStream.range(0, targets.length)
        .forEach(x -> targets[byColumn.applyAsInt(x)] = byColumn.applyAsInt(table.at(x)));
    int[] lanes = Lanes.assign(targets);
    Table entry = Table.of(table.wires(), state -> lanes[byColumn.applyAsInt(state)]);
    int[] middle = new int[targets.length];
    int[] exit = new int[targets.length];
    for (int state = 0; state < targets.length; state++) {
      int arrival = table.with(table.at(state), position, entry.at(state));
      middle[table.with(state, position, entry.at(state))] = arrival;
      exit[arrival] = table.digit(table.at(state), position);
    }
    addSwitch(entry, position, controls);
    addNetwork(
        new Table(table.wires(), middle), Arrays.copyOfRange(moving, 1, moving.length), controls);
    addSwitch(new Table(table.wires(), exit), position, controls);
  }

  private void addSwitch(Table levels, int position, List<Control> controls) {
    int wire = levels.wires()[position];
    gates.addAll(Switch.negation(signs(levels, position), wire, controls).gates());
    gates.addAll(Switch.shift(levels.slice(position, 0), wire, controls).gates());
  }
}
