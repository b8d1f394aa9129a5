package org.tercet.simulator.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.syntax.Words;
import org.tercet.simulator.Verdict;

/**
 * One circuit followed by the inverse of another, on only the wires that their gates touch. The two
 * are equal exactly when this is the identity and no wire is {@link #stray}.
 *
 * <p>Layouts and swaps move no data here. A slot is named after the logical wire that starts in it,
 * and they only change which slot a physical wire refers to.
 */
public final class Miter {
  /** A logical wire that no gate touches, and that comes back as another. */
  public record Stray(int from, int to) {}

  private final List<Operation> operations = new ArrayList<>();
  private final BitSet touched = new BitSet();
  private final Circuit first;
  private final Circuit second;
  private final SortedSet<String> symbols;
  private final int middle;
  private final int[] endsAs; // by slot: the logical wire that it holds at the end

  /** Takes two circuits of one width. */
  public Miter(Circuit a, Circuit b) {
    first = a;
    second = b;
    symbols = new TreeSet<>(a.symbols());
    symbols.addAll(b.symbols());
    int[] halfway = append(b, Permutations.identity(a.qutrits()));
    middle = operations.size();
    int[] slots = append(a.inverse(), halfway);
    endsAs = Permutations.inverse(slots);
    if (stray().isEmpty()) {
      sendHome();
      int[] rank = new int[slots.length];
      int[] wires = wires();
      for (int i = 0; i < wires.length; i++) {
        rank[wires[i]] = i;
      }
      if (!Permutations.isIdentity(wires)) {
        operations.replaceAll(op -> op.mapWires(slot -> rank[slot]));
      }
    }
  }

  /** Takes and returns the slot of each logical wire. */
  private int[] append(Circuit circuit, int[] logicalSlots) {
    int[] slots =
        Permutations.compose(Permutations.inverse(circuit.layout().input()), logicalSlots);
    for (Operation op : circuit.operations()) {
      if (op.gate() == Gate.SWAP) {
        exchange(slots, op.wire(0), op.wire(1));
      } else if (!op.isFence()) {
        boolean moved = false;
        for (int i = 0; i < op.arity(); i++) {
          touched.set(slots[op.wire(i)]);
          moved |= slots[op.wire(i)] != op.wire(i);
        }
        operations.add(moved ? op.mapWires(wire -> slots[wire]) : op);
      }
    }
    return Permutations.compose(circuit.layout().output(), slots);
  }

  private void sendHome() {
    for (int slot = 0; slot < endsAs.length; slot++) {
      while (endsAs[slot] != slot) {
        operations.add(Operation.of(Gate.SWAP, slot, endsAs[slot]));
        exchange(endsAs, slot, endsAs[slot]);
      }
    }
  }

  private static void exchange(int[] array, int i, int j) {
    int held = array[i];
    array[i] = array[j];
    array[j] = held;
  }

  public Circuit first() {
    return first;
  }

  public Circuit second() {
    return second;
  }

  /** Returns how many operations, at the start, are the second circuit's. */
  int middle() {
    return middle;
  }

  /** Returns whether every gate is affine or diagonal. */
  boolean isMonomial() {
    return operations.stream().allMatch(op -> op.isAffine() || op.isDiagonal());
  }

  /** Returns the parameters of both circuits. */
  public SortedSet<String> symbols() {
    return symbols;
  }

  /**
   * Lets a method that needs numbers look for a difference: at random values of any parameters, and
   * if it finds the circuits equal there, at the ends of their range, where a tiny coefficient
   * counts most. The verdict is never "equal".
   */
  public Verdict refute(String method, Function<Map<String, Double>, Verdict> judge) {
    SplittableRandom random = random(0);
    List<DoubleSupplier> draws =
        List.of(
            () -> random.nextDouble(-Math.PI, Math.PI),
            () -> Math.PI,
            () -> random.nextBoolean() ? Math.PI : -Math.PI,
            () -> -Math.PI);
    for (DoubleSupplier draw : symbols.isEmpty() ? draws.subList(0, 1) : draws) {
      Map<String, Double> values = values(draw);
      Verdict verdict = judge.apply(values);
      if (verdict.outcome() == Verdict.Outcome.DIFFERENT) {
        return Verdict.different(method, verdict.detail() + at(values));
      } else if (verdict.outcome() == Verdict.Outcome.UNDECIDED) {
        return verdict;
      }
    }
    return Verdict.undecided(
        method,
        "the circuits agree at the values tried, but not further out, so a tiny coefficient may matter");
  }

  /** Seeds a generator by the angles, so that none can be made to fit the values that it draws. */
  public SplittableRandom random(long salt) {
    long seed = salt + 31L * first.phase().hashCode() + second.phase().hashCode();
    for (Operation op : operations) {
      seed = 31 * seed + op.angles().hashCode();
    }
    return new SplittableRandom(seed);
  }

  /** Draws a value for each parameter. */
  public Map<String, Double> values(DoubleSupplier draw) {
    Map<String, Double> values = new TreeMap<>();
    symbols.forEach(symbol -> values.put(symbol, draw.getAsDouble()));
    return values;
  }

  /** Returns the end of a witness that holds at these values. */
  private static String at(Map<String, Double> values) {
    StringJoiner where = new StringJoiner(", ", ", at ", "").setEmptyValue("");
    values.forEach((name, value) -> where.add(name + "=" + Words.number(value)));
    return where.toString();
  }

  public Optional<Stray> stray() {
    for (int slot = 0; slot < endsAs.length; slot++) {
      if (!touched.get(slot) && endsAs[slot] != slot) {
        return Optional.of(new Stray(slot, endsAs[slot]));
      }
    }
    return Optional.empty();
  }

  /** Returns the logical wires that the operations call 0, 1, 2 and so on. */
  public int[] wires() {
    return touched.stream().toArray();
  }

  /** Returns the operations in time order, with those parameters bound that have a value. */
  public List<Operation> operations(Map<String, Double> values) {
    if (values.isEmpty()) {
      return operations;
    }
    return operations.stream()
        .map(op -> op.isSymbolic() ? op.mapAngles(angle -> angle.bind(values)) : op)
        .toList();
  }

  /** Returns how far rounding can move the angles, in all, if parameters get these values. */
  public double angleError(Map<String, Double> values) {
    double size = 0;
    if (!values.isEmpty()) {
      size = boundSize(first.phase(), values) + boundSize(second.phase(), values);
      for (Operation op : operations) {
        size += op.angles().stream().mapToDouble(angle -> boundSize(angle, values)).max().orElse(0);
      }
    }
    return 2 * Math.ulp(1.0) * size + 2 * Phase.RESOLUTION;
  }

  private static double boundSize(Angle angle, Map<String, Double> values) {
    return angle.symbols().stream()
        .mapToDouble(name -> Math.abs(angle.coefficient(name) * values.getOrDefault(name, 0.0)))
        .reduce(angle.isConstant() ? 0 : Math.abs(angle.constant()), Double::sum);
  }

  /** Returns the global phase, with those parameters bound that have a value. */
  public Phase phase(Map<String, Double> values) {
    return Phase.of(second.phase().bind(values)).minus(Phase.of(first.phase().bind(values)));
  }
}
