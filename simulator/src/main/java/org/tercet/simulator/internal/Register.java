package org.tercet.simulator.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.math.Trits;
import org.tercet.simulator.Complex;

/**
 * A mutable state, for solvers that run the same few passes many times without building circuits.
 * The first wire is the most significant digit of an index.
 *
 * <p>A diagonal is given as a value for each basis state, or more cheaply as a small integer for
 * each, its level, with a value for each level. Large states use all cores, with the same result on
 * any number of them. One thread at a time may use a register.
 */
public final class Register {
  private final int qutrits;
  private final Parts parts;
  private final double[] re;
  private final double[] im;

  /** Makes the zero vector. Ask {@link Memory#shortage} first whether it fits. */
  public Register(int qutrits) {
    this(qutrits, new Parts(Trits.states(qutrits)));
  }

  /** Works on the given arrays. */
  public Register(int qutrits, Parts parts) {
    this.qutrits = qutrits;
    this.parts = parts;
    re = parts.re;
    im = parts.im;
    checkSize(Trits.states(qutrits));
  }

  /** Returns the number of amplitudes. */
  public int size() {
    return re.length;
  }

  /** Returns a basis state's amplitude. */
  public Complex amplitude(int index) {
    return new Complex(re[index], im[index]);
  }

  /** Returns the probability of a basis state. */
  public double probability(int index) {
    return re[index] * re[index] + im[index] * im[index];
  }

  /** Becomes the uniform superposition, which H on every wire makes from |0…0⟩. */
  public void fillUniform() {
    fill(1 / Math.sqrt(size()));
  }

  private void fill(double amplitude) {
    inParallel(
        (from, to) -> {
          Arrays.fill(re, from, to, amplitude);
          Arrays.fill(im, from, to, 0);
        });
  }

  /** Becomes a copy of another register. */
  public void copyFrom(Register source) {
    checkSize(source.size());
    inParallel(
        (from, to) -> {
          System.arraycopy(source.re, from, re, from, to - from);
          System.arraycopy(source.im, from, im, from, to - from);
        });
  }

  /** Applies one 3×3 matrix to every wire. */
  public void applyToEveryWire(ComplexMatrix matrix) {
    run(Sweep.onEveryWire(matrix, qutrits), parts);
  }

  private void run(List<Sweep> sweeps, Parts source) {
    for (Sweep sweep : sweeps) {
      sweep.multiply(source, parts, Kernels.forJob(sweep.amplitudeGates()));
    }
  }

  /** Multiplies amplitude x by exp(i angle values[levels[x]]). */
  public void multiplyByPhases(double angle, short[] levels, double[] values) {
    checkSize(levels.length);
    double[] cos = new double[values.length];
    double[] sin = new double[values.length];
    for (int level = 0; level < values.length; level++) {
      cos[level] = Math.cos(angle * values[level]);
      sin[level] = Math.sin(angle * values[level]);
    }
    inParallel(
        (from, to) -> {
          for (int x = from; x < to; x++) {
            Rotator.multiply(parts, x, cos[levels[x]], sin[levels[x]]);
          }
        });
  }

  /** Multiplies amplitude x by exp(i angle values[x]). */
  public void multiplyByPhases(double angle, double[] values) {
    checkSize(values.length);
    inParallel(
        (from, to) -> {
          for (int x = from; x < to; x++) {
            Rotator.rotate(parts, x, angle * values[x]);
          }
        });
  }

  /** Multiplies amplitude x by values[levels[x]]. */
  public void multiply(short[] levels, double[] values) {
    checkSize(levels.length);
    inParallel(
        (from, to) -> {
          for (int x = from; x < to; x++) {
            double value = values[levels[x]];
            re[x] *= value;
            im[x] *= value;
          }
        });
  }

  /** Multiplies amplitude x by values[x]. */
  public void multiply(double[] values) {
    checkSize(values.length);
    inParallel(
        (from, to) -> {
          for (int x = from; x < to; x++) {
            re[x] *= values[x];
            im[x] *= values[x];
          }
        });
  }

  /** Returns ⟨this|D|ket⟩, where D has values[levels[x]] on its diagonal. */
  public Complex overlap(short[] levels, double[] values, Register ket) {
    checkSize(levels.length);
    return overlap(x -> values[levels[x]], ket);
  }

  /** Returns ⟨this|D|ket⟩, where D has the values on its diagonal. */
  public Complex overlap(double[] values, Register ket) {
    checkSize(values.length);
    return overlap(x -> values[x], ket);
  }

  /** Returns ⟨this|ket⟩. */
  public Complex overlap(Register ket) {
    return overlap(x -> 1, ket);
  }

  /** Returns ⟨this|D|ket⟩ for a diagonal D, whose entries several threads may ask for at once. */
  public Complex overlap(IntToDoubleFunction diagonal, Register ket) {
    checkSize(ket.size());
    return Parallel.sum(
        size(),
        size(),
        (from, to) -> {
          double sumRe = 0;
          double sumIm = 0;
          for (int x = from; x < to; x++) {
            double value = diagonal.applyAsDouble(x);
            sumRe += value * (re[x] * ket.re[x] + im[x] * ket.im[x]);
            sumIm += value * (re[x] * ket.im[x] - im[x] * ket.re[x]);
          }
          return new Complex(sumRe, sumIm);
        });
  }

  /**
   * Applies a 3×3 matrix to each triple of basis states x, x + 1 and x + 2, where x starts with 0
   * and the number is added to every digit.
   *
   * @param plusOne for the digits after the first, the index of each value plus one
   */
  public void applyAlongShifts(ComplexMatrix matrix, int[] plusOne) {
    int third = plusOne.length;
    checkSize(3 * third);
    double[] m = matrix.toArray();
    Parallel.over(
        third,
        size(),
        (from, to) -> {
          for (int a = from; a < to; a++) {
            int b = third + plusOne[a];
            int c = 2 * third + plusOne[plusOne[a]];
            double aRe = re[a];
            double aIm = im[a];
            double bRe = re[b];
            double bIm = im[b];
            double cRe = re[c];
            double cIm = im[c];
            for (int k = 0; k < 18; k += 6) {
              int x = k == 0 ? a : k == 6 ? b : c;
              re[x] =
                  m[k] * aRe
                      - m[k + 1] * aIm
                      + m[k + 2] * bRe
                      - m[k + 3] * bIm
                      + m[k + 4] * cRe
                      - m[k + 5] * cIm;
              im[x] =
                  m[k] * aIm
                      + m[k + 1] * aRe
                      + m[k + 2] * bIm
                      + m[k + 3] * bRe
                      + m[k + 4] * cIm
                      + m[k + 5] * cRe;
            }
          }
        });
  }

  /**
   * Returns the sum over all wires of ⟨this|G|ket⟩, with the 3×3 matrix G on that wire.
   *
   * @param scratch a third register, which is left holding the sum of the vectors G|ket⟩
   */
  public Complex overlapOverWires(ComplexMatrix generator, Register ket, Register scratch) {
    checkArgument(scratch != this && scratch != ket, "the scratch register is also an operand");
    checkSize(ket.size());
    checkSize(scratch.size());
    scratch.fill(0);
    scratch.run(Sweep.onEveryWire(generator, qutrits), ket.parts);
    return overlap(scratch);
  }

  /** Measures all wires many times, and returns how often each basis state that occurred did. */
  public NavigableMap<Integer, Long> sample(long shots, long seed) {
    NavigableMap<Integer, Long> counts = new TreeMap<>();
    Multinomial.draw(size(), this::probability, shots, seed, counts::put);
    return counts;
  }

  private void inParallel(Parallel.Range range) {
    Parallel.over(size(), size(), range);
  }

  private void checkSize(int size) {
    checkArgument(size == size(), "%s entries for a state of %s amplitudes", size, size());
  }
}
