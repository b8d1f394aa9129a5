package org.tercet.simulator.internal;

import java.util.ArrayList;
import java.util.List;
import org.tercet.ir.math.Trits;

/**
 * Applies gates whose strides are too short to fill vectors. Groups of neighbouring amplitudes are
 * copied into the columns of a small table, along whose rows the vectors then run. The gates' CX
 * only change which row an amplitude is copied to.
 */
final class ShortStrides {
  /** The amplitudes of a group. Strides below this one are short. */
  static final int ROWS = 81;

  /** A multiple of the lanes. The table takes 20 KiB, which a first-level cache holds. */
  static final int COLUMNS = 16;

  static final int TABLE = ROWS * COLUMNS;

  private final List<WireGate> gates;
  private final WireGate[] controlledFromOutside;

  /** By {@link #shiftsAt} a group, where in a column each of its amplitudes goes. */
  private final int[][] places;

  ShortStrides(List<WireGate> gates) {
    this.gates = gates;
    List<WireGate> outside = new ArrayList<>();
    int[] inside = new int[ROWS];
    for (int row = 0; row < ROWS; row++) {
      inside[row] = row * COLUMNS;
    }
    for (WireGate gate : gates) {
      if (gate.controlStride < ROWS) {
        for (int row = 0; row < ROWS; row++) {
          inside[row] = shifted(inside[row], gate, gate.shiftAt(row));
        }
      } else if (gate.isControlled()) {
        outside.add(gate);
      }
    }
    controlledFromOutside = outside.toArray(new WireGate[0]);
    places = new int[Trits.states(outside.size())][];
    places[0] = inside;
    for (int i = outside.size() - 1, filled = 1; i >= 0; i--, filled *= 3) {
      for (int shifts = filled; shifts < 3 * filled; shifts++) {
        places[shifts] = new int[ROWS];
        for (int row = 0; row < ROWS; row++) {
          places[shifts][row] = shifted(places[shifts - filled][row], outside.get(i), 1);
        }
      }
    }
  }

  private static int shifted(int place, WireGate gate, int shift) {
    int stride = gate.stride * COLUMNS;
    int level = place / stride % 3;
    return place + ((level + shift) % 3 - level) * stride;
  }

  private int shiftsAt(int index) {
    int shifts = 0;
    for (WireGate gate : controlledFromOutside) {
      shifts = 3 * shifts + gate.shiftAt(index);
    }
    return shifts;
  }

  /**
   * Treats a stretch of whole groups as {@link Kernels#multiply} would for each gate in turn.
   *
   * @param table working space for {@code in}
   * @param sums working space for {@code out}, so the same table if they are the same
   */
  void multiply(
      Parts in, Parts out, int from, int length, Parts table, Parts sums, Kernels kernels) {
    for (int start = from; start < from + length; start += TABLE) {
      int groups = Math.min(TABLE, from + length - start) / ROWS;
      for (int column = 0; column < groups; column++) {
        load(in, start + column * ROWS, table, column);
        if (in != out) {
          load(out, start + column * ROWS, sums, column);
        }
      }
      for (WireGate gate : gates) {
        int stride = gate.stride * COLUMNS;
        kernels.multiply(gate.matrix(), table, sums, 0, stride, stride, TABLE / stride / 3);
      }
      for (int column = 0; column < groups; column++) {
        store(sums, column, out, start + column * ROWS);
      }
    }
  }

  private void load(Parts state, int start, Parts table, int column) {
    int[] place = places[shiftsAt(start)];
    for (int row = 0; row < ROWS; row++) {
      table.re[place[row] + column] = state.re[start + row];
      table.im[place[row] + column] = state.im[start + row];
    }
  }

  private static void store(Parts table, int column, Parts state, int start) {
    for (int row = 0; row < ROWS; row++) {
      state.re[start + row] = table.re[row * COLUMNS + column];
      state.im[start + row] = table.im[row * COLUMNS + column];
    }
  }
}
