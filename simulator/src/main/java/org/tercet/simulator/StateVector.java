package org.tercet.simulator;

import com.google.common.base.Strings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.tercet.ir.Circuit;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.InputException;
import org.tercet.ir.WeylString;
import org.tercet.ir.math.Periods;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.ir.syntax.Words;
import org.tercet.simulator.internal.Memory;
import org.tercet.simulator.internal.Multinomial;

/**
 * The immutable state that a circuit makes from |0…0⟩. Amplitudes are in logical wire order, the
 * first wire being the most significant digit, and include the global phase.
 */
public final class StateVector {
  private final int qutrits;
  private final double[] re;
  private final double[] im;

  private StateVector(Amplitudes amplitudes) {
    qutrits = amplitudes.qutrits;
    re = amplitudes.re;
    im = amplitudes.im;
  }

  /**
   * Runs a circuit, up to its measurements.
   *
   * @throws InputException at once, if a parameter is unbound or the state cannot fit in memory
   */
  public static StateVector of(Circuit circuit) {
    int qutrits = circuit.qutrits();
    checkRoom(qutrits, 1);
    double phase = circuit.phase().value();
    // |0…0⟩ is the same in any layout, so each wire can take its final logical name from the start.
    Circuit logical =
        Periods.reduce(circuit).relabel(Permutations.inverse(circuit.layout().output()));
    Program program = Program.of(logical.operations(), qutrits);
    checkRoom(qutrits, program.vectors());
    try {
      Amplitudes state = new Amplitudes(qutrits);
      state.re[0] = Math.cos(phase);
      state.im[0] = Math.sin(phase);
      program.run(state);
      return new StateVector(state);
    } catch (OutOfMemoryError e) {
      throw new InputException(
          "a state of " + qutrits + " qutrits cannot fit in what is left of the Java heap", e);
    }
  }

  private static void checkRoom(int qutrits, int vectors) {
    Optional<String> shortage = Memory.shortage(qutrits, vectors);
    if (shortage.isPresent()) {
      throw new InputException(shortage.get());
    }
  }

  /** Returns the number of wires. */
  public int qutrits() {
    return qutrits;
  }

  /** Returns the number of amplitudes. */
  public int size() {
    return re.length;
  }

  /** Returns the real part of a basis state's amplitude. */
  public double re(int index) {
    return re[index];
  }

  /** Returns the imaginary part of a basis state's amplitude. */
  public double im(int index) {
    return im[index];
  }

  /** Returns a copy of a range of amplitudes, each as its real part and then its imaginary part. */
  public double[] amplitudes(int from, int to) {
    Objects.checkFromToIndex(from, to, size());
    double[] parts = new double[Math.multiplyExact(2, to - from)];
    for (int index = from, next = 0; index < to; index++) {
      parts[next++] = re[index];
      parts[next++] = im[index];
    }
    return parts;
  }

  /** Returns the probability of a basis state. */
  public double probability(int index) {
    return re[index] * re[index] + im[index] * im[index];
  }

  /**
   * Measures some logical wires many times. The cost grows with the number of distinct outcomes,
   * and only logarithmically with the shots.
   *
   * @return how often each outcome that occurred did so; a key has one digit for each of the wires,
   *     in their order
   * @throws InputException if a wire is out of range or repeated, or the shots are negative
   */
  public SortedMap<String, Long> sample(int[] wires, long shots, long seed) {
    if (shots < 0) {
      throw new InputException("the number of shots cannot be negative, but is " + shots);
    }
    SortedMap<String, Long> counts = new TreeMap<>();
    Multinomial.draw(
        Trits.states(checked(wires).length),
        probabilities(wires),
        shots,
        seed,
        (outcome, count) -> counts.put(label(outcome, wires.length), count));
    return Collections.unmodifiableSortedMap(counts);
  }

  /**
   * Returns the probability of each outcome of some logical wires, by the number that the outcome's
   * digits form. Unless these are all the wires in order, it is tabulated at 8 bytes an outcome.
   *
   * @throws InputException if a wire is out of range or repeated
   */
  public IntToDoubleFunction probabilities(int... wires) {
    if (Arrays.equals(checked(wires), Permutations.identity(qutrits))) {
      return this::probability;
    }
    IndexMap outcomes = IndexMap.ofWires(wires, qutrits);
    double[] table = new double[Trits.states(wires.length)];
    int[] images = new int[outcomes.blockSize()];
    for (int block = 0, index = 0; block < outcomes.blocks(); block++) {
      outcomes.fill(block, images);
      for (int outcome : images) {
        table[outcome] += probability(index++);
      }
    }
    return outcome -> table[outcome];
  }

  /**
   * Returns the expectation value of a Weyl string on logical wires.
   *
   * @throws InputException if a wire is out of range
   */
  public Complex expectation(WeylString string) {
    checked(string.wires());
    return Expectations.ofWeylString(this, string);
  }

  /**
   * Returns the expectation value of a Hermitian matrix on some logical wires.
   *
   * @throws InputException if a wire is out of range or repeated, or the matrix does not fit the
   *     wires or is not Hermitian to nine digits
   */
  public double expectation(ComplexMatrix observable, int... wires) {
    checkLength(observable.size(), "row", wires);
    double largest = observable.distance(observable.times(0, 0));
    if (!(observable.distance(observable.adjoint()) <= 1e-9 * largest)) {
      throw new InputException("the observable is not Hermitian");
    }
    return Expectations.ofHermitian(this, observable, wires);
  }

  /**
   * Returns the expectation value of a diagonal observable, given by its value on each outcome of
   * some logical wires.
   *
   * @throws InputException if a wire is out of range or repeated, or the values do not fit the
   *     wires
   */
  public double expectation(double[] diagonal, int... wires) {
    checkLength(diagonal.length, "value", wires);
    return Expectations.ofDiagonal(this, diagonal, wires);
  }

  /** Writes an index as so many ternary digits. */
  static String label(int index, int digits) {
    return Strings.padStart(digits == 0 ? "" : Integer.toString(index, 3), digits, '0');
  }

  private void checkLength(int length, String unit, int[] wires) {
    int needed = Trits.states(checked(wires).length);
    if (length != needed) {
      throw new InputException(
          "an observable on "
              + Words.count(wires.length, "wire")
              + " needs "
              + Words.count(needed, unit)
              + ", but has "
              + length);
    }
  }

  private int[] checked(int[] wires) {
    BitSet seen = new BitSet();
    for (int wire : wires) {
      if (wire < 0 || wire >= qutrits) {
        throw new InputException(
            "wire " + wire + " is out of range: the state has " + Words.count(qutrits, "qutrit"));
      } else if (seen.get(wire)) {
        throw new InputException("wire " + wire + " is listed twice");
      }
      seen.set(wire);
    }
    return wires;
  }
}
