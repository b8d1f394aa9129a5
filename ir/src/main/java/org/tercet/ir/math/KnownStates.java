package org.tercet.ir.math;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Basis;
import org.tercet.ir.Circuit;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.z3.Z3Matrix;

/**
 * Follows the wires that are in a known state of their own as a circuit runs from its zero wires:
 * through constant one-wire gates, and through CX gates that bring a wire back to a level. Mutable,
 * and for one thread. A gate costs time in its own size.
 */
public final class KnownStates {
  /** A longer sum becomes a new unknown, which keeps each step cheap. */
  private static final int LONGEST_SUM = 8;

  /** The key of a sum's constant term. */
  private static final int CONSTANT = -1;

  /** Each wire's level, as a sum of unknown trits: their coefficients, of which none is 0. */
  private final Map<Integer, Map<Integer, Integer>> sums = new HashMap<>();

  private final double[] @Nullable [] states;
  private int unknowns;

  /** Starts before a circuit's first operation. */
  public KnownStates(Circuit circuit) {
    states = new double[circuit.qutrits()][];
    Arrays.stream(circuit.zeros()).forEach(wire -> setSum(wire, Map.of()));
  }

  /** Returns a wire's state up to a phase, as real and imaginary parts in turn. */
  public Optional<double[]> state(int wire) {
    return Optional.ofNullable(states[wire]).map(double[]::clone);
  }

  /** Returns whether a wire's {@link #state} is known. */
  public boolean knows(int wire) {
    return states[wire] != null;
  }

  /** Returns the level that a wire is sure to be on, or -1. */
  public int level(int wire) {
    double[] state = states[wire];
    for (int level = 0; state != null && level < 3; level++) {
      if (Vectors.abs(state, (level + 1) % 3) + Vectors.abs(state, (level + 2) % 3)
          <= ErrorBudget.ROUNDING) {
        return level;
      }
    }
    return -1;
  }

  /** Returns a one-wire gate that takes |0⟩ to a wire's known {@link #state}. */
  public Operation preparation(int wire) {
    if (level(wire) > 0) {
      return Operation.of(level(wire) == 1 ? Gate.X : Gate.X2, wire);
    }
    double[] state = Vectors.normalised(state(wire).orElseThrow());
    return Operation.unitary(Operation.state(state, wire).matrix(), wire);
  }

  /** Moves past an operation. */
  public void pass(Operation op) {
    if (op.isFence()) {
      return;
    }
    double[] first = states[op.wire(0)];
    double[] last = states[op.wire(op.arity() - 1)];
    if (op.isAffine()) {
      passAffine(op);
    } else {
      for (int wire : op.wires()) {
        setSum(wire, op.basis(wire) == Basis.Z ? sum(wire) : fresh());
      }
    }
    if (op.gate() == Gate.SWAP) {
      states[op.wire(0)] = last;
      states[op.wire(1)] = first;
    } else if (op.arity() == 1 && first != null && !op.isSymbolic() && !knows(op.wire(0))) {
      states[op.wire(0)] = Vectors.times(op.matrix(), first);
      if (level(op.wire(0)) >= 0) {
        setSum(op.wire(0), constant(level(op.wire(0))));
      }
    }
  }

  private void passAffine(Operation op) {
    Z3Matrix map = op.map();
    int[] shift = op.shift();
    var inputs = Arrays.stream(op.wires()).mapToObj(this::sum).toList();
    for (int row = 0; row < op.arity(); row++) {
      Map<Integer, Integer> sum = new HashMap<>(constant(shift[row]));
      for (int column : map.row(row).support()) {
        int factor = map.get(row, column);
        inputs
            .get(column)
            .forEach((unknown, own) -> sum.merge(unknown, factor * own % 3, (a, b) -> (a + b) % 3));
      }
      sum.values().removeIf(coefficient -> coefficient == 0);
      setSum(op.wire(row), sum);
    }
  }

  private Map<Integer, Integer> sum(int wire) {
    Map<Integer, Integer> sum = sums.get(wire);
    return sum == null || sum.size() > LONGEST_SUM ? fresh() : sum;
  }

  private Map<Integer, Integer> fresh() {
    return Map.of(unknowns++, 1);
  }

  private static Map<Integer, Integer> constant(int level) {
    return level == 0 ? Map.of() : Map.of(CONSTANT, level);
  }

  private void setSum(int wire, Map<Integer, Integer> sum) {
    int level = sum.getOrDefault(CONSTANT, 0);
    sums.put(wire, sum);
    states[wire] = null;
    if (sum.equals(constant(level))) {
      double[] state = new double[6];
      state[2 * level] = 1;
      states[wire] = state;
    }
  }
}
