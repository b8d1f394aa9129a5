package org.tercet.ir;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.checkIndex;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.math.Permutations;
import org.tercet.ir.math.Trits;
import org.tercet.ir.syntax.Words;

/** An immutable square matrix of complex numbers. */
public final class ComplexMatrix {
  private final int size;
  private final double[] entries;

  private ComplexMatrix(int size, double[] entries) {
    this.size = size;
    this.entries = entries;
  }

  /** Returns the matrix with these real and imaginary parts, in turn and row by row. */
  public static ComplexMatrix of(double... entries) {
    int size = (int) Math.round(Math.sqrt(entries.length / 2.0));
    if (size == 0 || 2 * size * size != entries.length) {
      throw new InputException(entries.length + " numbers do not fill a square complex matrix");
    }
    // Adding zero turns -0.0 into 0.0, so that equal matrices have equal bits.
    double[] copy = new double[entries.length];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = entries[i] + 0.0;
    }
    return new ComplexMatrix(size, copy);
  }

  /** Returns the identity with {@code size} rows. */
  public static ComplexMatrix identity(int size) {
    return permutation(size, column -> column);
  }

  /** Returns the matrix that takes basis state j to basis state {@code image(j)}. */
  public static ComplexMatrix permutation(int size, IntUnaryOperator image) {
    double[] entries = new double[2 * size * size];
    for (int column = 0; column < size; column++) {
      entries[2 * (image.applyAsInt(column) * size + column)] = 1;
    }
    return of(entries);
  }

  /** Returns the diagonal matrix of the numbers e<sup>i phase</sup>. */
  public static ComplexMatrix ofPhases(double... phases) {
    int size = phases.length;
    double[] entries = new double[2 * size * size];
    for (int i = 0; i < size; i++) {
      entries[2 * i * (size + 1)] = Math.cos(phases[i]);
      entries[2 * i * (size + 1) + 1] = Math.sin(phases[i]);
    }
    return of(entries);
  }

  /** Returns the number of rows, which is also that of columns. */
  public int size() {
    return size;
  }

  /** Returns an entry's real part. */
  public double re(int row, int column) {
    return entries[2 * (row * size + checkIndex(column, size))];
  }

  /** Returns an entry's imaginary part. */
  public double im(int row, int column) {
    return entries[2 * (row * size + checkIndex(column, size)) + 1];
  }

  /** Returns an entry's absolute value. */
  public double abs(int row, int column) {
    double re = re(row, column);
    double im = im(row, column);
    return Math.sqrt(re * re + im * im);
  }

  /** Returns an entry's argument, in [-π, π]. */
  public double arg(int row, int column) {
    return Math.atan2(im(row, column), re(row, column));
  }

  /** Returns the entries as {@link #of} takes them. */
  public double[] toArray() {
    return entries.clone();
  }

  /** Returns the product in which {@code right} acts first. */
  public ComplexMatrix times(ComplexMatrix right) {
    checkSameSize(right);
    int width = 2 * size;
    double[] product = new double[entries.length];
    for (int row = 0; row < size; row++) {
      for (int k = 0; k < size; k++) {
        double re = entries[row * width + 2 * k];
        double im = entries[row * width + 2 * k + 1];
        if (re == 0 && im == 0) {
          continue;
        }
        for (int j = 0; j < width; j += 2) {
          double rightRe = right.entries[k * width + j];
          double rightIm = right.entries[k * width + j + 1];
          product[row * width + j] += re * rightRe - im * rightIm;
          product[row * width + j + 1] += re * rightIm + im * rightRe;
        }
      }
    }
    return new ComplexMatrix(size, product);
  }

  /** Returns this matrix times a complex number. */
  public ComplexMatrix times(double re, double im) {
    double[] product = new double[entries.length];
    for (int i = 0; i < product.length; i += 2) {
      product[i] = re * entries[i] - im * entries[i + 1];
      product[i + 1] = re * entries[i + 1] + im * entries[i];
    }
    return of(product);
  }

  /** Returns the sum of the two matrices. */
  public ComplexMatrix plus(ComplexMatrix other) {
    checkSameSize(other);
    double[] sum = new double[entries.length];
    Arrays.setAll(sum, i -> entries[i] + other.entries[i]);
    return of(sum);
  }

  /** Returns the conjugate transpose. */
  public ComplexMatrix adjoint() {
    double[] adjoint = new double[entries.length];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        adjoint[2 * (column * size + row)] = re(row, column);
        adjoint[2 * (column * size + row) + 1] = -im(row, column);
      }
    }
    return of(adjoint);
  }

  /** Returns the Kronecker product, in which this matrix has the more significant digits. */
  public ComplexMatrix kron(ComplexMatrix low) {
    int total = size * low.size;
    double[] product = new double[2 * total * total];
    for (int row = 0; row < total; row++) {
      for (int column = 0; column < total; column++) {
        double re = re(row / low.size, column / low.size);
        double im = im(row / low.size, column / low.size);
        double lowRe = low.re(row % low.size, column % low.size);
        double lowIm = low.im(row % low.size, column % low.size);
        product[2 * (row * total + column)] = re * lowRe - im * lowIm;
        product[2 * (row * total + column) + 1] = re * lowIm + im * lowRe;
      }
    }
    return of(product);
  }

  /** Returns the matrix on {@code width} qutrits that acts as this one on some of them. */
  public ComplexMatrix embed(int width, int... wires) {
    checkArgument(
        size == Trits.states(wires.length), "%s rows do not fit %s wires", size, wires.length);
    int total = Trits.states(width);
    int[] offsets = new int[size];
    for (int index = 0; index < size; index++) {
      int[] digits = new int[width];
      int[] own = Trits.digits(index, wires.length);
      for (int i = 0; i < wires.length; i++) {
        digits[wires[i]] = own[i];
      }
      offsets[index] = Trits.index(digits);
    }
    double[] embedded = new double[2 * total * total];
    for (int row = 0; row < total; row++) {
      int ownRow = Trits.index(Permutations.compose(wires, Trits.digits(row, width)));
      for (int column = 0; column < size; column++) {
        int at = 2 * (row * total + row - offsets[ownRow] + offsets[column]);
        embedded[at] = re(ownRow, column);
        embedded[at + 1] = im(ownRow, column);
      }
    }
    return new ComplexMatrix(total, embedded);
  }

  /** Returns the largest absolute difference between corresponding entries. */
  public double distance(ComplexMatrix other) {
    checkSameSize(other);
    double largest = 0;
    for (int i = 0; i < entries.length; i += 2) {
      double re = entries[i] - other.entries[i];
      double im = entries[i + 1] - other.entries[i + 1];
      largest = Math.max(largest, re * re + im * im);
    }
    return Math.sqrt(largest);
  }

  /** Returns the {@link #distance} of U†U from the identity. */
  public double unitarityError() {
    return adjoint().times(this).distance(identity(size));
  }

  private void checkSameSize(ComplexMatrix other) {
    checkArgument(size == other.size, "the matrices have %s and %s rows", size, other.size);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ComplexMatrix that && Arrays.equals(entries, that.entries);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(entries);
  }

  /** Returns the entries as the statement {@code u} lists them. */
  @Override
  public String toString() {
    return Arrays.stream(entries).mapToObj(Words::number).collect(joining(", "));
  }
}
