package org.tercet.routing.linear;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.z3.Z3Matrix;

/**
 * A map of at most 64 wires part of the way through its reduction. It keeps the map and its dual,
 * the inverse transpose, each by rows and by columns, as two bit planes. Never changed once shared.
 */
final class PartialMap {
  static final int MAP = 0;
  static final int DUAL = 1;
  static final int NO_PIVOT = -1;

  /** A random word for each entry of the map and of the dual. */
  private static final long[] KEYS = new SplittableRandom(0).longs(2 * 64 * 64).toArray();

  private final int size;
  private long[] planes;

  /** The layers of gates that each side has taken off each wire. */
  private short[] layers;

  @Nullable Addition last;
  int gates;

  /** The sum of the layers. */
  int load;

  /** Tells states apart by where their zeros are, and so ignores the signs of wires. */
  long hash;

  /** The wires that are still in play. */
  long wires;

  /** The lines across those wires that are still in play: the same, unless the output is free. */
  long lines;

  /** The line that is being cleared, the wire that it ends on, and the side that does so. */
  int pivot = NO_PIVOT;

  int root;
  int side;

  /** The matrix in which the pivot is cleared first. */
  int leading;

  PartialMap(Z3Matrix map) {
    size = map.rows();
    planes = new long[8 * size];
    layers = new short[2 * size];
    wires = -1L >>> -size;
    lines = wires;
    Z3Matrix[] matrices = {map, map.inverse().transpose()};
    for (int matrix = MAP; matrix <= DUAL; matrix++) {
      for (int row = 0; row < size; row++) {
        for (int column = 0; column < size; column++) {
          int entry = matrices[matrix].get(row, column);
          if (entry != 0) {
            planes[at(Addition.ROWS, matrix, row) + entry - 1] |= 1L << column;
            planes[at(Addition.COLUMNS, matrix, column) + entry - 1] |= 1L << row;
          }
        }
      }
    }
  }

  private PartialMap(PartialMap other) {
    size = other.size;
    planes = other.planes;
    layers = other.layers;
    last = other.last;
    gates = other.gates;
    load = other.load;
    hash = other.hash;
    wires = other.wires;
    lines = other.lines;
    pivot = other.pivot;
    root = other.root;
    side = other.side;
    leading = other.leading;
  }

  private int at(int side, int matrix, int line) {
    return 2 * ((2 * side + matrix) * size + line);
  }

  /** Returns where a row or a column is not zero. */
  long support(int side, int matrix, int line) {
    int at = at(side, matrix, line);
    return planes[at] | planes[at + 1];
  }

  /** Returns the entries of the target that become zero, or stop being so, in an addition. */
  long flips(int side, int matrix, int source, int target, int factor) {
    int from = at(side, matrix, source);
    int to = at(side, matrix, target);
    return (planes[from + factor - 1] & ~planes[to])
        | (planes[from + 2 - factor] & ~planes[to + 1]);
  }

  int loadAfter(int side, int source, int target) {
    return load + 2 + Math.abs(layers[side * size + source] - layers[side * size + target]);
  }

  long hashAfter(int side, int source, int target, int factor) {
    return hash
        ^ keys(side, MAP, target, flips(side, MAP, source, target, factor))
        ^ keys(side, DUAL, source, flips(side, DUAL, target, source, 3 - factor));
  }

  private static long keys(int side, int matrix, int line, long entries) {
    long keys = 0;
    for (long rest = entries; rest != 0; rest &= rest - 1) {
      int other = Long.numberOfTrailingZeros(rest);
      keys ^= KEYS[matrix << 12 | (side == Addition.ROWS ? line << 6 | other : other << 6 | line)];
    }
    return keys;
  }

  /** Returns the state after a step, whose factor is 1 or 2. */
  PartialMap after(int side, int source, int target, int factor) {
    PartialMap next = new PartialMap(this);
    next.last = new Addition(last, side, source, target, factor);
    next.gates++;
    next.load = loadAfter(side, source, target);
    next.hash = hashAfter(side, source, target, factor);
    next.layers = layers.clone();
    short layer =
        (short) (Math.max(layers[side * size + source], layers[side * size + target]) + 1);
    next.layers[side * size + source] = layer;
    next.layers[side * size + target] = layer;
    next.planes = planes.clone();
    next.add(side, MAP, source, target, factor);
    next.add(side, DUAL, target, source, 3 - factor);
    return next;
  }

  private void add(int side, int matrix, int source, int target, int factor) {
    int from = at(side, matrix, source);
    int to = at(side, matrix, target);
    long ones = planes[from + factor - 1];
    long twos = planes[from + 2 - factor];
    long mixed = (planes[to] | twos) ^ (planes[to + 1] | ones);
    long sumOnes = (planes[to + 1] | twos) ^ mixed;
    long sumTwos = (planes[to] | ones) ^ mixed;
    store(side, matrix, target, 0, sumOnes);
    store(side, matrix, target, 1, sumTwos);
  }

  private void store(int side, int matrix, int line, int plane, long bits) {
    int at = at(side, matrix, line) + plane;
    int across = at(1 - side, matrix, 0) + plane;
    for (long rest = planes[at] ^ bits; rest != 0; rest &= rest - 1) {
      planes[across + 2 * Long.numberOfTrailingZeros(rest)] ^= 1L << line;
    }
    planes[at] = bits;
  }

  PartialMap aimedAt(int side, int pivot, int root, int leading) {
    PartialMap next = new PartialMap(this);
    next.side = side;
    next.pivot = pivot;
    next.root = root;
    next.leading = leading;
    return next;
  }

  /** Returns the state without its pivot, which must have been cleared. */
  PartialMap retired() {
    PartialMap next = new PartialMap(this);
    next.wires &= ~(1L << root);
    next.lines &= ~(1L << pivot);
    next.pivot = NO_PIVOT;
    return next;
  }
}
