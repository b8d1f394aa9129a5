package org.tercet.simulator.diagram;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.math.Trits;

/**
 * Runs multiplexers on unknown levels. Each basis input stays a product state, so a wire's history
 * is a stack of gates, selected by what the keys held at the time.
 *
 * <p>What a wire holds is a numbered <i>value</i>: a function of the inputs, which is known only by
 * how it was made and by the levels that it can take. A gate that is the same for all of those is
 * applied outright, and a gate and its inverse under the same values cancel, however tangled the
 * values are.
 */
final class Histories {
  /** The work of a step that has been taken before, and of each gate of a new one, in nodes. */
  private static final double KNOWN_STEP = 0.15;

  private static final double NEW_GATE = 1;

  /** Keeps the memory for known steps small. */
  private static final int MOST_KNOWN = 100_000;

  /** The gates on one wire. Compared by reference. */
  static final class History {
    /** The last gates, selected by values. Only the first of a history has no keys. */
    final Selection top;

    final @Nullable History below;

    /** The number of what the wire holds, unless it may be in superposition. */
    final int value;

    /** The wire's level for each outcome of its value. */
    final int[] levels;

    /** The inputs on which the choice of the gates depends. */
    final BitSet reads;

    private History(Selection top, @Nullable History below, int value, int[] levels, BitSet reads) {
      this.reads = reads;
      this.top = top;
      this.below = below;
      this.value = value;
      this.levels = levels;
    }

    /** Returns whether the wire has had one gate in all, whatever the other wires hold. */
    boolean isClosed() {
      return below == null;
    }

    /** Returns the levels that the wire can be on, as bits. */
    int possible() {
      int bits = 0;
      for (int level : levels) {
        bits |= 1 << level;
      }
      return bits;
    }
  }

  private record Transition(int gate, List<History> wires) {}

  private final Algebra algebra;
  private final Map<List<Integer>, Integer> values = new HashMap<>();

  /** For each value, the inputs on which it depends. */
  private final List<BitSet> cones = new ArrayList<>();

  private final Map<Integer, History> starts = new HashMap<>();
  private final Map<Transition, History> known = new HashMap<>();

  Histories(Algebra algebra) {
    this.algebra = algebra;
  }

  /** Returns the history of a wire that is on one of some levels, given as bits. */
  History start(int wire, int possible) {
    return starts.computeIfAbsent(
        wire << 3 | possible,
        key -> {
          BitSet input = new BitSet();
          input.set(wire, Integer.bitCount(possible) > 1);
          int value = number(List.of(~key), input);
          return new History(projector(possible), null, value, levels(possible), new BitSet());
        });
  }

  private int number(List<Integer> definition, BitSet inputs) {
    int value = values.computeIfAbsent(definition, unused -> cones.size());
    if (value == cones.size()) {
      cones.add(inputs);
    }
    return value;
  }

  private static int[] levels(int possible) {
    return IntStream.range(0, 3).filter(level -> (possible >> level & 1) != 0).toArray();
  }

  private static Selection projector(int possible) {
    double[] entries = new double[2 * Node.BLOCKS];
    Arrays.stream(levels(possible)).forEach(level -> entries[8 * level] = 1);
    return Selection.constant(ComplexMatrix.of(entries), 0);
  }

  /** Returns the target's history after the multiplexer of a given number. */
  History after(int number, Multiplexer gate, History[] wires) {
    int[] keys = gate.gates().keys();
    History[] inputs = new History[keys.length + 1];
    Arrays.setAll(inputs, i -> wires[i < keys.length ? keys[i] : gate.target()]);
    algebra.spend(KNOWN_STEP);
    if (known.size() == MOST_KNOWN) {
      known.clear();
    }
    return known.computeIfAbsent(
        new Transition(number, Arrays.asList(inputs)),
        unused -> push(wires[gate.target()], byValues(gate.gates(), inputs)));
  }

  /**
   * Returns the gates as selected by the keys' values. An outcome that cannot occur stands for 0.
   */
  private Selection byValues(Selection gates, History[] inputs) {
    int count = gates.keys().length;
    int[] keys =
        Arrays.stream(inputs, 0, count)
            .filter(key -> key.levels.length > 1)
            .mapToInt(key -> key.value)
            .distinct()
            .sorted()
            .toArray();
    ComplexMatrix possible = projector(inputs[count].possible()).gates()[0];
    return Selection.of(
        keys,
        outcomes -> {
          int[] levels = new int[count];
          for (int i = 0; i < count; i++) {
            int[] own = inputs[i].levels;
            int outcome = own.length > 1 ? outcomes[Arrays.binarySearch(keys, inputs[i].value)] : 0;
            levels[i] = own[outcome < own.length ? outcome : 0];
          }
          return gates.gates()[Trits.index(levels)].times(possible);
        },
        0);
  }

  private History push(History history, Selection gates) {
    algebra.spend(NEW_GATE * gates.gates().length);
    Selection top = gates.reduced();
    History below = history;
    // The first of a history takes in only what has no keys, so that it stays closed.
    while (below != null
        && (below.isClosed()
            ? top.keys().length == 0
            : Selection.union(below.top.keys(), top.keys()).length <= Multiplexer.MOST_KEYS)) {
      top = below.top.then(top);
      algebra.spend(NEW_GATE * top.gates().length);
      top = top.reduced();
      if (below.isClosed()) {
        return closed(top, below);
      }
      below = below.below;
    }
    return open(top, requireNonNull(below));
  }

  /** Its value is the wire's input, whose outcomes are the levels that it can start on. */
  private History closed(Selection product, History earlier) {
    Selection gates = product.cleaned();
    ComplexMatrix gate = gates.gates()[0];
    IntStream images = IntStream.range(0, 3).map(level -> Selection.images(gate, level));
    int[] levels =
        gates.isMonomial()
            ? images.filter(bits -> bits != 0).map(Integer::numberOfTrailingZeros).toArray()
            : levels(images.reduce(0, (a, b) -> a | b));
    return new History(gates, null, earlier.value, levels, earlier.reads);
  }

  /** Numbers the outcomes as they first occur, so that a relabelled value is the same value. */
  private History open(Selection top, History below) {
    BitSet cone = new BitSet();
    Arrays.stream(top.keys()).forEach(key -> cone.or(cones.get(key)));
    BitSet reads = (BitSet) cone.clone();
    reads.or(below.reads);
    if (!top.isMonomial() || below.value < 0) {
      return new History(top, below, -1, levels(0b111), reads);
    }
    List<Integer> levels = new ArrayList<>();
    List<Integer> outcomes = new ArrayList<>();
    for (ComplexMatrix gate : top.gates()) {
      for (int from : below.levels) {
        int images = Selection.images(gate, from);
        if (images == 0) { // the wire cannot be there, since its superposition has cancelled
          return new History(top, below, -1, levels(0b111), reads);
        }
        int level = Integer.numberOfTrailingZeros(images);
        if (!levels.contains(level)) {
          levels.add(level);
        }
        outcomes.add(levels.indexOf(level));
      }
    }
    int count = below.levels.length;
    boolean relabelled =
        IntStream.range(0, outcomes.size()).allMatch(i -> outcomes.get(i) == i % count);
    outcomes.addAll(Ints.asList(top.keys()));
    outcomes.addAll(List.of(top.keys().length, below.value));
    cone.or(cones.get(below.value));
    int value = relabelled ? below.value : number(outcomes, cone);
    return new History(top, below, value, Ints.toArray(levels), reads);
  }
}
