package org.tercet.synthesis.fit;

import org.tercet.ir.ComplexMatrix;

/** Some states of a few wires side by side, on which gates act in place. */
final class Columns {
  /** Row by row, with real and imaginary parts in turn. */
  private final double[] entries;

  /** The numbers in a row. */
  private final int width;

  Columns(double[] entries, int count) {
    this.entries = entries;
    width = 2 * count;
  }

  /** Returns the basis states in the given order. */
  static Columns basis(int[] order) {
    return new Columns(
        ComplexMatrix.permutation(order.length, column -> order[column]).toArray(), order.length);
  }

  Columns copy() {
    return new Columns(entries.clone(), width / 2);
  }

  /** Takes as many columns as rows. */
  ComplexMatrix toMatrix() {
    return ComplexMatrix.of(entries);
  }

  int rows() {
    return entries.length / width;
  }

  /** Returns the chosen rows, one after the other. */
  double[] rows(int[] chosen) {
    double[] picked = new double[chosen.length * width];
    for (int i = 0; i < chosen.length; i++) {
      System.arraycopy(entries, chosen[i] * width, picked, i * width, width);
    }
    return picked;
  }

  /** Returns by how many rows one level of a wire is from the next. */
  int stride(int wire) {
    int stride = rows() / 3;
    for (int i = 0; i < wire; i++) {
      stride /= 3;
    }
    return stride;
  }

  void addTo(double[] sum, double weight) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * entries[i];
    }
  }

  /** Applies a matrix on one wire, given as {@link ComplexMatrix#toArray} does. */
  void apply(double[] g, int wire) {
    double[] v = entries;
    int step = stride(wire) * width;
    for (int start = 0; start < v.length; start += 3 * step) {
      for (int at = start; at < start + step; at += 2) {
        double a = v[at];
        double b = v[at + 1];
        double c = v[at + step];
        double d = v[at + step + 1];
        double e = v[at + 2 * step];
        double f = v[at + 2 * step + 1];
        for (int i = 0, to = at; i < 18; i += 6, to += step) {
          v[to] =
              g[i] * a - g[i + 1] * b + g[i + 2] * c - g[i + 3] * d + g[i + 4] * e - g[i + 5] * f;
          v[to + 1] =
              g[i] * b + g[i + 1] * a + g[i + 2] * d + g[i + 3] * c + g[i + 4] * f + g[i + 5] * e;
        }
      }
    }
  }

  /** Applies a diagonal on two wires, given by its nine entries. */
  void apply(double[] diagonal, int[] pair) {
    int first = stride(pair[0]);
    int second = stride(pair[1]);
    for (int row = 0, rows = rows(); row < rows; row++) {
      int levels = 3 * (row / first % 3) + row / second % 3;
      double cos = diagonal[2 * levels];
      double sin = diagonal[2 * levels + 1];
      for (int at = row * width; at < (row + 1) * width; at += 2) {
        double re = entries[at];
        entries[at] = cos * re - sin * entries[at + 1];
        entries[at + 1] = sin * re + cos * entries[at + 1];
      }
    }
  }

  /**
   * Takes these columns for a matrix Q, and adds weight·Q†|a⟩⟨b|Q to a matrix, for the rows a and
   * b. The matrix is given by its first columns, of which only the entries from {@code from} on are
   * wanted.
   */
  void addOuter(int a, int b, double weight, int from, double[][] sum) {
    int left = a * width;
    for (int column = 0; column < sum.length; column++) {
      double re = weight * entries[b * width + 2 * column];
      double im = weight * entries[b * width + 2 * column + 1];
      double[] into = sum[column];
      for (int at = 2 * from; at < width; at += 2) {
        into[at] += re * entries[left + at] + im * entries[left + at + 1];
        into[at + 1] += im * entries[left + at] - re * entries[left + at + 1];
      }
    }
  }
}
