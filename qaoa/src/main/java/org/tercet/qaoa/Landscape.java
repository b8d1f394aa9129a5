package org.tercet.qaoa;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.InputException;
import org.tercet.ir.math.Trits;
import org.tercet.simulator.internal.Memory;
import org.tercet.simulator.internal.Register;

/**
 * The expectation of a cost as a function of the angles.
 *
 * <p>The gradient is found by the adjoint method (Jones and Gacon, arXiv:2009.02823): the state and
 * the cost times the state run backwards together, and each angle takes one overlap of the two.
 * That is about four runs, whatever the number of angles.
 *
 * <p>Where neither the cost nor the mixer changes when 1 is added to every qutrit, as in colouring
 * with 3, 9 or 27 colours, the state does not either. Then only the third of it in which wire 0
 * holds 0 is kept, and shifting wire 0 is shifting all the others back.
 */
final class Landscape {
  private static final int REGISTERS = 3;

  private final CostTable cost;
  private final Mixer mixer;
  private final double minimum;
  private final int qutrits;

  /** The table of {@link Register#applyAlongShifts}, if only a third of the state is kept. */
  private final int @Nullable [] plusOne;

  private final Register state;
  private final Supplier<Register> adjoint;
  private final Supplier<Register> scratch;

  Landscape(DiagonalCost terms, Mixer mixer) {
    qutrits = terms.qutrits();
    plusOne =
        qutrits > 1 && mixer == Mixer.SHIFT && terms.ignoresShifts()
            ? DiagonalCost.plusOne(qutrits - 2)
            : null;
    int kept = plusOne == null ? qutrits : qutrits - 1;
    Memory.shortage(kept, REGISTERS + 1)
        .ifPresent(
            reason -> {
              throw new InputException(reason);
            });
    this.mixer = mixer;
    cost = CostTable.of(terms.table(qutrits - kept));
    minimum = Doubles.min(cost.values());
    state = new Register(kept);
    adjoint = Suppliers.memoize(() -> new Register(kept));
    scratch = Suppliers.memoize(() -> new Register(kept));
  }

  double minimum() {
    return minimum;
  }

  /** Returns the expectation, and keeps the final state. */
  double expectation(double[] angles) {
    state.fillUniform();
    for (int i = 0; i < angles.length; i += 2) {
      cost.turn(state, -angles[i]);
      mix(state, mixer.matrix(angles[i + 1]));
    }
    return cost.between(state, state).re();
  }

  /** Returns the expectation, and fills in its gradient. */
  double expectation(double[] angles, double[] gradient) {
    double expectation = expectation(angles);
    Register bra = adjoint.get();
    bra.copyFrom(state);
    cost.multiply(bra);
    for (int i = angles.length - 2; i >= 0; i -= 2) {
      gradient[i + 1] = 2 * overWires(bra, mixer.generator(angles[i + 1]));
      ComplexMatrix undo = mixer.matrix(angles[i + 1]).adjoint();
      mix(state, undo);
      mix(bra, undo);
      gradient[i] = 2 * cost.between(bra, state).im();
      if (i > 0) {
        cost.turn(state, angles[i]);
        cost.turn(bra, angles[i]);
      }
    }
    return expectation;
  }

  private void mix(Register register, ComplexMatrix matrix) {
    register.applyToEveryWire(matrix);
    if (plusOne != null) {
      register.applyAlongShifts(matrix, plusOne);
    }
  }

  /** Returns the real part of ⟨bra|G|state⟩, summed over the wires that G can stand on. */
  private double overWires(Register bra, ComplexMatrix generator) {
    Register spare = scratch.get();
    double sum = bra.overlapOverWires(generator, state, spare).re();
    if (plusOne != null) {
      spare.copyFrom(state);
      spare.applyAlongShifts(generator, plusOne);
      sum += bra.overlap(spare).re();
    }
    return sum;
  }

  /** Returns the probability, in the kept state, of a cost no higher than this. */
  double probabilityUpTo(double highest) {
    return state.overlap(index -> cost.at(index) <= highest ? 1 : 0, state).re();
  }

  /** Returns the distinct outcomes of measuring the kept state, the cheapest first. */
  List<int[]> sample(int shots, long seed) {
    NavigableMap<Integer, Long> counts = state.sample(shots, seed);
    SplittableRandom random = new SplittableRandom(seed);
    List<int[]> outcomes = new ArrayList<>();
    for (int index :
        counts.keySet().stream().sorted(Comparator.comparingDouble(cost::at)).toList()) {
      // A kept basis state stands for three, which are equally likely.
      IntStream shifts =
          plusOne == null
              ? IntStream.of(0)
              : random.ints(requireNonNull(counts.get(index)), 0, 3).distinct();
      shifts.forEach(
          shift ->
              outcomes.add(
                  Arrays.stream(Trits.digits(index, qutrits))
                      .map(digit -> (digit + shift) % 3)
                      .toArray()));
    }
    return List.copyOf(outcomes);
  }
}
