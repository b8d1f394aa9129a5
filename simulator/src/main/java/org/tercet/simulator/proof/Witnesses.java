package org.tercet.simulator.proof;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.tercet.ir.Circuit;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.syntax.Words;

/** Puts a witness into words: the input, and the two results where they are basis states. */
public final class Witnesses {
  private static final int MOST_WIRES = 12;

  private Witnesses() {}

  /** Describes an input of both circuits. */
  static String describe(Miter miter, Map<String, Double> values, Probe.Witness witness) {
    String apart = Criterion.apart(witness.distance()) + "; ";
    Parity other = witness.other();
    if (other == null) {
      return apart + results(miter, values, witness.input());
    } else if (miter.isMonomial()) {
      return apart
          + results(miter, values, witness.input())
          + "; but "
          + results(miter, values, other);
    }
    // Either input alone may give results that differ by a phase only.
    return apart
        + "they differ on the sum of the inputs "
        + state(miter, witness.input())
        + " and "
        + state(miter, other);
  }

  /** Describes a basis input by its digits. Up to a phase, it may take |0…0⟩ beside it to tell. */
  public static String describe(Miter miter, int[] digits, boolean upToPhase, double distance) {
    Parity input = Parity.ZERO;
    for (int wire = 0; wire < digits.length; wire++) {
      input = input.with(wire, digits[wire]);
    }
    return Criterion.apart(distance)
        + "; they differ on the input "
        + state(miter, input)
        + (upToPhase && !input.isZero() ? ", or on its sum with |0...0>" : "");
  }

  /** Describes a state that the second circuit passes through after some gates. */
  static String describeAfter(int gates, Miter miter, Probe.Witness witness) {
    return Criterion.apart(witness.distance())
        + "; they differ on the input that the first "
        + Words.count(gates, "gate")
        + " of the second circuit, swaps aside, would take to "
        + (witness.other() == null
            ? state(miter, witness.input())
            : "the sum of "
                + state(miter, witness.input())
                + " and "
                + state(miter, witness.other()));
  }

  private static String results(Miter miter, Map<String, Double> values, Parity input) {
    String on = "on the input " + state(miter, input);
    if (!miter.isMonomial()) {
      return "they differ " + on;
    }
    PathSum first = run(miter.first().bind(values), miter.wires(), input);
    PathSum second = run(miter.second().bind(values), miter.wires(), input);
    int[] firstState = output(miter.first(), first);
    int[] secondState = output(miter.second(), second);
    int[] differing =
        IntStream.range(0, firstState.length)
            .filter(wire -> firstState[wire] != secondState[wire])
            .limit(MOST_WIRES)
            .toArray();
    if (differing.length > 0) {
      return on
          + " the first gives "
          + ket(Permutations.compose(differing, firstState))
          + " and the second "
          + ket(Permutations.compose(differing, secondState))
          + of(differing);
    }
    return on
        + " both give the same basis state, with the phases "
        + brief(first.global())
        + " and "
        + brief(second.global());
  }

  private static PathSum run(Circuit circuit, int[] wires, Parity input) {
    Affine[] start = new Affine[circuit.qutrits()];
    Arrays.fill(start, Affine.ZERO);
    int[] places = circuit.layout().input();
    for (int i : input.support()) {
      start[places[wires[i]]] = new Affine(Parity.ZERO, input.get(i));
    }
    PathSum sum = new PathSum(start);
    sum.turn(Phase.of(circuit.phase()));
    circuit.operations().forEach(op -> Tracer.apply(op, sum));
    return sum;
  }

  private static int[] output(Circuit circuit, PathSum sum) {
    return Arrays.stream(circuit.layout().output()).map(wire -> sum.wire(wire).offset()).toArray();
  }

  private static String state(Miter miter, Parity input) {
    if (input.isZero()) {
      return "|0...0>";
    }
    int[] wires = miter.wires();
    int[] shown =
        wires.length <= MOST_WIRES ? Permutations.identity(wires.length) : input.support();
    return ket(Arrays.stream(shown).map(input::get).toArray())
        + of(Permutations.compose(shown, wires))
        + (shown.length < wires.length ? " (0 elsewhere)" : "");
  }

  private static String ket(int[] digits) {
    return "|" + Ints.join("", digits) + ">";
  }

  private static String of(int[] wires) {
    return (wires.length == 1 ? " of wire " : " of wires ") + Ints.join(" ", wires);
  }

  private static String brief(Phase phase) {
    double radians = Math.abs(phase.radians()) < 1e-14 ? 0 : phase.radians();
    return Words.number(new BigDecimal(radians).round(new MathContext(12)).doubleValue());
  }
}
