package org.tercet.simulator.proof;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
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
 * are equal exactly when this is the identity on the inputs that have the {@link #zeros} in |0⟩,
 * and no wire is {@link #stray}.
 *
 * <p>Layouts and swaps move no data here. A slot is named after the logical wire that starts in it,
 * and they only change which slot a physical wire refers to.
 *
 * <p>A {@code state} here has a real first amplitude, which makes its matrix a reflection: a
 * unitary that is its own inverse.
 */
public final class Miter {
  /** A logical wire that no gate touches, and that comes back as another. */
  public record Stray(int from, int to) {}

  /** For each wire of a gate: sums of three complex products, with rounded entries. */
  private static final double ULPS_PER_WIRE = 5;

  private static final int PARAMETER_TRIALS = 2;
  private static final double MAGNIFICATION = 1e3;

  /** How far turning and scaling a state, and making its reflection, can move it. */
  private static final double STATE_ROUNDING = 4e-15;

  private final List<Operation> operations = new ArrayList<>();
  private final BitSet touched = new BitSet();
  private final Circuit first;
  private final Circuit second;
  private final SortedSet<String> symbols;
  private final int middle;
  private final int[] endsAs; // by slot: the logical wire that it holds at the end

  /** The logical wires that either circuit needs in |0⟩. */
  private final BitSet zero = new BitSet();

  /** What making states real and of norm 1 has taken out of them, and how far it has moved them. */
  private Phase statePhase = Phase.ZERO;

  private double stateError;

  /** Takes two circuits of one width. */
  public Miter(Circuit a, Circuit b) {
    first = a;
    second = b;
    symbols = new TreeSet<>(a.symbols());
    symbols.addAll(b.symbols());
    Arrays.stream(Ints.concat(a.logicalZeros(), b.logicalZeros())).forEach(zero::set);
    int[] halfway = append(b, false, Permutations.identity(a.qutrits()));
    middle = operations.size();
    int[] slots = append(a, true, halfway);
    endsAs = Permutations.inverse(slots);
    // Wires that must end in |0⟩ may trade places.
    for (int slot = zero.nextSetBit(0); slot >= 0; slot = zero.nextSetBit(slot + 1)) {
      if (!touched.get(slot) && zero.get(endsAs[slot])) {
        int other = slots[slot];
        exchange(slots, slot, endsAs[slot]);
        exchange(endsAs, slot, other);
      }
    }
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
  private int[] append(Circuit circuit, boolean undone, int[] logicalSlots) {
    int[] start = undone ? circuit.layout().output() : circuit.layout().input();
    int[] end = undone ? circuit.layout().input() : circuit.layout().output();
    int[] slots = Permutations.compose(Permutations.inverse(start), logicalSlots);
    for (Operation written : undone ? Lists.reverse(circuit.operations()) : circuit.operations()) {
      if (written.gate() == Gate.SWAP) {
        exchange(slots, written.wire(0), written.wire(1));
      } else if (!written.isFence()) {
        Operation op = written.gate() == Gate.STATE ? reflection(written, undone) : written;
        op = undone ? inverse(op) : op;
        boolean moved = false;
        for (int i = 0; i < op.arity(); i++) {
          touched.set(slots[op.wire(i)]);
          moved |= slots[op.wire(i)] != op.wire(i);
        }
        operations.add(moved ? op.mapWires(wire -> slots[wire]) : op);
      }
    }
    return Permutations.compose(end, slots);
  }

  private Operation reflection(Operation state, boolean undone) {
    double[] parts = state.amplitudes();
    double norm = Math.sqrt(Arrays.stream(parts).map(part -> part * part).sum());
    double turn = Math.atan2(parts[1], parts[0]);
    double cos = Math.cos(turn) / norm;
    double sin = Math.sin(turn) / norm;
    double[] turned = new double[parts.length];
    turned[0] = Math.hypot(parts[0], parts[1]) / norm;
    for (int i = 2; i < parts.length; i += 2) {
      turned[i] = parts[i] * cos + parts[i + 1] * sin;
      turned[i + 1] = parts[i + 1] * cos - parts[i] * sin;
    }
    statePhase = statePhase.plus(Phase.of(Angle.of(undone ? -turn : turn)));
    stateError += Math.abs(norm - 1) + STATE_ROUNDING;
    return Operation.state(turned, state.wires());
  }

  /** Returns the inverse of one of a miter's operations. */
  public static Operation inverse(Operation op) {
    return op.gate() == Gate.STATE ? op : op.inverse();
  }

  /** Returns how far the matrix of an operation without parameters can be from the true one. */
  public static double rounding(Operation op) {
    double angle = op.angles().stream().mapToDouble(a -> Math.abs(a.value())).max().orElse(0);
    return (ULPS_PER_WIRE * op.body().arity() + 2 * angle) * Math.ulp(1.0);
  }

  /**
   * Returns how far from 1 it can take a miter that a matrix's adjoint stands in for its inverse.
   */
  public static double defect(List<Operation> operations) {
    return operations.stream()
        .map(Operation::body)
        .filter(op -> op.gate() == Gate.U)
        .mapToDouble(op -> op.matrix().size() * op.matrix().unitarityError())
        .sum();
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
  public int middle() {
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

  /**
   * Lets a method that needs numbers decide. Parameters get random values far outside their range:
   * an identity holds there too, while a tiny coefficient, which could hide at small values, is
   * magnified.
   */
  public Verdict sample(
      String name, Criterion criterion, Function<Map<String, Double>, Verdict> judge) {
    if (symbols.isEmpty()) {
      return judge.apply(Map.of());
    }
    // Rounding is magnified too, and must leave most of the tolerance.
    double affordable = criterion.tolerance() / 16 / angleError(values(() -> Math.PI));
    double reach = Math.PI * Math.max(1, Math.min(MAGNIFICATION, affordable));
    SplittableRandom random = random(criterion.seed());
    String method = name + " and parameters";
    double bound = 0;
    for (int trial = 0; trial < samples(); trial++) {
      Verdict verdict = judge.apply(values(() -> random.nextDouble(-reach, reach)));
      if (verdict.outcome() != Verdict.Outcome.EQUAL) {
        return refute(method, judge);
      }
      bound = Math.max(bound, verdict.bound());
    }
    String where = ", at " + samples() + " random values of each parameter";
    return Verdict.equal(method, criterion.met(method, bound).detail() + where, bound);
  }

  /** Returns how often {@link #sample} asks a method that finds the circuits equal. */
  public int samples() {
    return symbols.isEmpty() ? 1 : PARAMETER_TRIALS;
  }

  /** Seeds a generator by the angles, so that none can be made to fit the values that it draws. */
  private SplittableRandom random(long salt) {
    long seed = salt + 31L * first.phase().hashCode() + second.phase().hashCode();
    for (Operation op : operations) {
      seed = 31 * seed + op.angles().hashCode();
    }
    return new SplittableRandom(seed);
  }

  /** Draws a value for each parameter. */
  private Map<String, Double> values(DoubleSupplier draw) {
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

  /** Returns which of the operations' wires start in |0⟩. */
  public BitSet zeros() {
    BitSet zeros = new BitSet();
    int[] wires = wires();
    for (int i = 0; i < wires.length; i++) {
      zeros.set(i, zero.get(wires[i]));
    }
    return zeros;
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
    return 2 * Math.ulp(1.0) * size + 2 * Phase.RESOLUTION + stateError;
  }

  private static double boundSize(Angle angle, Map<String, Double> values) {
    return angle.symbols().stream()
        .mapToDouble(name -> Math.abs(angle.coefficient(name) * values.getOrDefault(name, 0.0)))
        .reduce(angle.isConstant() ? 0 : Math.abs(angle.constant()), Double::sum);
  }

  /** Returns the global phase, with those parameters bound that have a value. */
  public Phase phase(Map<String, Double> values) {
    return Phase.of(second.phase().bind(values))
        .minus(Phase.of(first.phase().bind(values)))
        .plus(statePhase);
  }
}
