package org.tercet.simulator.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.math.Trits;

/**
 * One-wire gates on different wires, applied tile by tile so that the state passes through the
 * cache once for all of them. A tile is a run of neighbouring amplitudes, at every value of the
 * wires whose strides reach beyond that run.
 */
public final class Sweep {
  /** 3<sup>9</sup> amplitudes are 308 KiB, which a second-level cache holds. */
  private static final int TILE = 19_683;

  /** Shorter runs would be read too slowly from main memory. */
  private static final int SHORTEST_RUN = 729;

  private static final int MOST_FAR_WIRES = 5;

  // Each list is by rising stride.
  private final List<WireGate> shortest = new ArrayList<>();
  private final List<WireGate> near = new ArrayList<>();
  private final List<WireGate> far = new ArrayList<>();
  private final int size;
  private final int run;
  private final @Nullable ShortStrides regrouped;
  private final boolean shortestAreControlled;

  private Sweep(List<WireGate> gates, int size, int run) {
    this.size = size;
    this.run = run;
    boolean controlled = false;
    for (WireGate gate : gates) {
      if (gate.stride < ShortStrides.ROWS) {
        shortest.add(gate);
        controlled |= gate.isControlled();
      } else {
        (gate.stride < run ? near : far).add(gate);
      }
    }
    shortestAreControlled = controlled;
    boolean worthRegrouping =
        size >= ShortStrides.TABLE
            && (controlled || (shortest.size() > 1 && gates.get(0).stride < 9));
    regrouped = worthRegrouping ? new ShortStrides(shortest) : null;
  }

  /** Returns the sweeps that apply a 3×3 matrix to each wire that has one. */
  public static List<Sweep> of(@Nullable ComplexMatrix[] byWire) {
    List<WireGate> gates = new ArrayList<>();
    for (int wire = byWire.length - 1, stride = 1; wire >= 0; wire--, stride *= 3) {
      ComplexMatrix matrix = byWire[wire];
      if (matrix != null) {
        gates.add(new WireGate(stride, matrix));
      }
    }
    return of(gates, Trits.states(byWire.length));
  }

  /** Returns the sweeps that apply gates, which come by rising stride. No wire is in two CX. */
  public static List<Sweep> of(List<WireGate> gates, int size) {
    List<WireGate> near = new ArrayList<>();
    List<WireGate> far = new ArrayList<>();
    for (WireGate gate : gates) {
      (gate.stride < TILE ? near : far).add(gate);
    }
    List<Sweep> sweeps = new ArrayList<>();
    if (!near.isEmpty()) {
      sweeps.add(new Sweep(near, size, Math.min(size, TILE)));
    }
    for (int i = 0; i < far.size(); i += MOST_FAR_WIRES) {
      List<WireGate> group = far.subList(i, Math.min(far.size(), i + MOST_FAR_WIRES));
      sweeps.add(new Sweep(group, size, Math.max(SHORTEST_RUN, TILE / Trits.states(group.size()))));
    }
    return sweeps;
  }

  /** Returns the sweeps that apply one matrix to every wire. */
  public static List<Sweep> onEveryWire(ComplexMatrix matrix, int qutrits) {
    ComplexMatrix[] byWire = new ComplexMatrix[qutrits];
    Arrays.fill(byWire, matrix);
    return of(byWire);
  }

  /** Returns the number of gates times that of amplitudes. */
  public double amplitudeGates() {
    return (double) (shortest.size() + near.size() + far.size()) * size;
  }

  /** Applies the gates in place. */
  public void apply(Parts state, Kernels kernels) {
    multiply(state, state, kernels);
  }

  /** Calls {@link Kernels#multiply} for each gate in turn, on all amplitudes. */
  void multiply(Parts in, Parts out, Kernels kernels) {
    int[] farStrides = new int[far.size()];
    for (int i = 0; i < farStrides.length; i++) {
      farStrides[i] = far.get(i).stride;
    }
    Parallel.over(
        size / run / Trits.states(far.size()),
        size,
        (from, to) -> {
          Worker worker = new Worker(in, out, kernels);
          for (int tile = from; tile < to; tile++) {
            worker.descend(Strides.skipping(farStrides, tile * run), far.size());
          }
        });
  }

  private final class Worker {
    private final Parts in;
    private final Parts out;
    private final Kernels kernels;
    private final @Nullable Parts table;
    private final @Nullable Parts sums;

    Worker(Parts in, Parts out, Kernels kernels) {
      this.in = in;
      this.out = out;
      this.kernels = kernels;
      // A CX in the table rounds in another order than one in a matrix, so all kernels do it there.
      boolean regroups = regrouped != null && (kernels.lanes() > 1 || shortestAreControlled);
      table = regroups ? new Parts(ShortStrides.TABLE) : null;
      sums = regroups && in != out ? new Parts(ShortStrides.TABLE) : table;
    }

    /** Finishes each third of a tile before the next, so that most gates find it in cache. */
    void descend(int start, int farWires) {
      if (farWires == 0) {
        withinRun(start);
        return;
      }
      WireGate gate = far.get(farWires - 1);
      for (int level = 0; level < 3; level++) {
        descend(start + level * gate.stride, farWires - 1);
      }
      acrossRuns(gate, start, farWires - 1);
    }

    private void acrossRuns(WireGate gate, int start, int farWires) {
      if (farWires == 0) {
        kernels.multiply(gate.matrixAt(start), in, out, start, gate.stride, run, 1);
        return;
      }
      for (int level = 0; level < 3; level++) {
        acrossRuns(gate, start + level * far.get(farWires - 1).stride, farWires - 1);
      }
    }

    private void withinRun(int start) {
      if (regrouped == null || table == null || sums == null) {
        withinRun(shortest, start);
      } else {
        regrouped.multiply(in, out, start, run, table, sums, kernels);
      }
      withinRun(near, start);
    }

    private void withinRun(List<WireGate> gates, int start) {
      for (WireGate gate : gates) {
        int stretch = Math.min(run, gate.controlStride);
        for (int at = start; at < start + run; at += stretch) {
          kernels.multiply(
              gate.matrixAt(at), in, out, at, gate.stride, gate.stride, stretch / gate.stride / 3);
        }
      }
    }
  }
}
