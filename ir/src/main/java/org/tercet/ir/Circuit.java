package org.tercet.ir;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.syntax.Words;

/**
 * An immutable qutrit circuit: operations in time order, a layout, a global phase, the wires that
 * start in |0⟩, and those that are measured at the end.
 *
 * <p>Operations and measurements name physical wires. {@link #chains} is the same circuit in SSA
 * form, where each operation consumes its wires' values and yields new ones.
 */
public final class Circuit {
  /** Each revision holds on to a circuit, so only the latest few are kept. */
  private static final int MOST_REVISIONS = 16;

  private final List<Operation> operations;
  private final Layout layout;
  private final Angle phase;
  private final int[] zeros;
  private final int[] measured;
  private final List<Revision> revisions;
  private volatile @Nullable Chains chains;

  Circuit(
      List<Operation> operations,
      Layout layout,
      Angle phase,
      int[] zeros,
      int[] measured,
      List<Revision> revisions) {
    this.operations = List.copyOf(operations);
    this.layout = layout;
    this.phase = phase;
    this.zeros = zeros;
    this.measured = measured;
    this.revisions = revisions;
  }

  /** Starts an empty circuit. */
  public static CircuitBuilder builder(int qutrits) {
    return new CircuitBuilder(qutrits, List.of());
  }

  /**
   * Starts a circuit with this one's wires, layout, global phase, zero wires and final
   * measurements, but with no operations: the first line of most passes.
   */
  public CircuitBuilder emptyCopy() {
    return new CircuitBuilder(qutrits(), revisions)
        .layout(layout)
        .phase(phase)
        .zero(zeros)
        .measureAtEnd(measured);
  }

  /** Returns the number of wires. */
  public int qutrits() {
    return layout.size();
  }

  /** Returns the operations, in time order. */
  public List<Operation> operations() {
    return operations;
  }

  /** Returns where each logical wire starts and ends. */
  public Layout layout() {
    return layout;
  }

  /** Returns φ of the global phase e<sup>iφ</sup>. */
  public Angle phase() {
    return phase;
  }

  /**
   * Returns the physical wires that start in |0⟩, ascending: those declared, and those of each
   * {@code state}. The circuit means nothing on other inputs.
   */
  public int[] zeros() {
    return zeros.clone();
  }

  /** Returns the logical wires that start in |0⟩, ascending. */
  public int[] logicalZeros() {
    return Arrays.stream(Permutations.compose(zeros, Permutations.inverse(layout.input())))
        .sorted()
        .toArray();
  }

  /** Returns this circuit with these logical wires as its zero wires, and those of its states. */
  public Circuit withLogicalZeros(int... wires) {
    Arrays.stream(wires).forEach(wire -> Verifier.checkWire(wire, qutrits()));
    IntStream states =
        operations.stream()
            .filter(op -> op.gate() == Gate.STATE)
            .flatMapToInt(op -> Arrays.stream(op.wires()));
    int[] physical =
        IntStream.concat(Arrays.stream(Permutations.compose(wires, layout.input())), states)
            .distinct()
            .sorted()
            .toArray();
    return Arrays.equals(physical, zeros)
        ? this
        : new Circuit(operations, layout, phase, physical, measured, revisions);
  }

  /** Returns the physical wires that are measured, in the order of the outcomes. */
  public int[] measured() {
    return measured.clone();
  }

  /** Returns the logical wires that are measured, in the order of the outcomes. */
  public int[] readout() {
    return Permutations.compose(measured, Permutations.inverse(layout.output()));
  }

  /** Returns the def-use chains, which are built on first use. */
  public Chains chains() {
    Chains built = chains;
    if (built == null) {
      built = new Chains(this);
      chains = built;
    }
    return built;
  }

  /** Counts the gates, in one sweep. */
  public GateCounts counts() {
    return GateCounts.of(operations);
  }

  /** Returns the names of the unbound parameters, sorted. */
  public SortedSet<String> symbols() {
    SortedSet<String> symbols = new TreeSet<>(phase.symbols());
    for (Operation operation : operations) {
      for (Angle angle : operation.angles()) {
        symbols.addAll(angle.symbols());
      }
    }
    return Collections.unmodifiableSortedSet(symbols);
  }

  /** Replaces the parameters that have a value, and keeps the others. */
  public Circuit bind(Map<String, Double> values) {
    List<Operation> bound = new ArrayList<>(operations.size());
    for (Operation op : operations) {
      try {
        bound.add(op.isSymbolic() ? op.mapAngles(angle -> angle.bind(values)) : op);
      } catch (InputException overflow) {
        throw new InputException(
            "%s, in operation %d, %s"
                .formatted(overflow.getMessage(), bound.size() + 1, Words.quote(op.toString())),
            overflow);
      }
    }
    return new Circuit(bound, layout, phase.bind(values), zeros, measured, List.of());
  }

  /** Returns this circuit with other operations in place of its own. */
  public Circuit withOperations(List<Operation> replacement) {
    return emptyCopy().addAll(replacement).build();
  }

  /** Returns this circuit with idle wires added, up to the given number. */
  public Circuit widen(int qutrits) {
    checkArgument(
        qutrits >= qutrits(),
        "a circuit of %s qutrits cannot be widened to %s",
        qutrits(),
        qutrits);
    Verifier.checkQutrits(qutrits);
    Layout wider =
        Layout.of(
            Permutations.extend(layout.input(), qutrits),
            Permutations.extend(layout.output(), qutrits));
    return qutrits == qutrits()
        ? this
        : new Circuit(operations, wider, phase, zeros, measured, List.of());
  }

  /** Returns the equal circuit in which physical wire i has become {@code permutation[i]}. */
  public Circuit relabel(int[] permutation) {
    Verifier.checkPermutation("a relabelling", permutation, qutrits());
    if (Permutations.isIdentity(permutation)) {
      return this;
    }
    return new Circuit(
        operations.stream().map(op -> op.mapWires(wire -> permutation[wire])).toList(),
        Layout.of(
            Permutations.compose(layout.input(), permutation),
            Permutations.compose(layout.output(), permutation)),
        phase,
        Arrays.stream(zeros).map(wire -> permutation[wire]).sorted().toArray(),
        Permutations.compose(measured, permutation),
        revisions);
  }

  /** Returns the equal circuit in which each {@code swap} is a change of the output permutation. */
  public Circuit withoutSwaps() {
    int[] place = Permutations.identity(qutrits());
    List<Operation> rest = new ArrayList<>();
    for (Operation op : operations) {
      if (op.gate() == Gate.SWAP) {
        int first = place[op.wire(0)];
        place[op.wire(0)] = place[op.wire(1)];
        place[op.wire(1)] = first;
      } else {
        rest.add(op.mapWires(wire -> place[wire]));
      }
    }
    Layout moved = Layout.of(layout.input(), Permutations.compose(layout.output(), place));
    return new Circuit(rest, moved, phase, zeros, Permutations.compose(measured, place), revisions);
  }

  /** Returns the equal circuit with the identity layout, which ends in swaps if it must. */
  public Circuit withFixedLayout() {
    if (layout.isIdentity()) {
      return this;
    }
    Circuit relabelled = relabel(Permutations.inverse(layout.input()));
    List<Operation> all = new ArrayList<>(relabelled.operations);
    all.addAll(relabelled.layout.swapsHome());
    return new Circuit(
        all, Layout.identity(qutrits()), phase, relabelled.zeros, readout(), revisions);
  }

  /**
   * Returns the latest edits by which this circuit came about, oldest first. They are a hint for
   * checks, and no part of its value.
   */
  public List<Revision> revisions() {
    return revisions;
  }

  /** Returns the same circuit, which no longer keeps earlier ones in memory. */
  public Circuit withoutRevisions() {
    return revisions.isEmpty()
        ? this
        : new Circuit(operations, layout, phase, zeros, measured, List.of());
  }

  Circuit remembering(Revision revision) {
    List<Revision> latest = new ArrayList<>(revisions);
    latest.add(revision);
    latest = latest.subList(Math.max(0, latest.size() - MOST_REVISIONS), latest.size());
    return new Circuit(operations, layout, phase, zeros, measured, List.copyOf(latest));
  }

  /**
   * Returns the circuit that undoes this one's unitary. It measures nothing. One with zero wires
   * has none, and is refused.
   */
  public Circuit inverse() {
    if (zeros.length > 0) {
      throw new InputException(
          "a circuit with zero or state has no inverse: it needs wire " + zeros[0] + " in |0>");
    }
    return new Circuit(
        Lists.reverse(operations).stream().map(Operation::inverse).toList(),
        Layout.of(layout.output(), layout.input()),
        phase.negate(),
        zeros,
        new int[0],
        List.of());
  }

  /** Compares the circuits statement by statement, which is stricter than comparing unitaries. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Circuit that
        && layout.equals(that.layout)
        && phase.equals(that.phase)
        && Arrays.equals(zeros, that.zeros)
        && Arrays.equals(measured, that.measured)
        && operations.equals(that.operations);
  }

  @Override
  public int hashCode() {
    return Objects.hash(
        operations, layout, phase, Arrays.hashCode(zeros), Arrays.hashCode(measured));
  }

  /** Returns the circuit as {@code .qt} text, which reads back as an equal circuit. */
  @Override
  public String toString() {
    return Printer.qt(this);
  }

  /** Returns the circuit as SSA text, which reads back as an equal circuit. */
  public String toSsa() {
    return Printer.ssa(this);
  }
}
