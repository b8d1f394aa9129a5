package org.tercet.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;
import org.tercet.ir.WeylString;
import org.tercet.ir.math.Trits;
import org.tercet.ir.z3.Z3Matrix;
import org.tercet.simulator.internal.Kernels;
import org.tercet.simulator.internal.Parallel;

/**
 * Any run of affine and diagonal gates, as one pass: amplitude y becomes e<sup>iφ(y)</sup> times
 * the old amplitude at an affine function of y.
 *
 * <p>Reading the run backwards keeps each wire's value as a form in y. A diagonal gate adds its
 * Fourier terms in those forms to φ.
 */
final class PermuteAndPhase implements StateUpdate {
  private static final double GATHER_WORK = 4;
  private static final WeylString CLOCK = WeylString.parse("Z0");

  private final int qutrits;
  private final long[] source; // by digit, so the last wire is first
  private final boolean moves;
  private final List<PhaseTable> tables;

  PermuteAndPhase(List<Operation> run, int qutrits) {
    this.qutrits = qutrits;
    source = new long[qutrits];
    Arrays.setAll(source, Forms::unit);
    long[] identity = source.clone();
    Spectrum spectrum = new Spectrum();
    for (int i = run.size() - 1; i >= 0; i--) {
      Operation op = run.get(i);
      if (op.isDiagonal()) {
        addPhases(op, spectrum);
      } else {
        undo(op);
      }
    }
    moves = !Arrays.equals(source, identity);
    tables = PhaseTable.covering(spectrum, qutrits);
  }

  private int digit(Operation op, int position) {
    return qutrits - 1 - op.wire(position);
  }

  private void addPhases(Operation op, Spectrum spectrum) {
    if (op.gate().arguments() == Gate.Arguments.GADGET) {
      long constant = Forms.times(Forms.ONE, op.string().omegaPower());
      long exponent = Forms.add(constant, combination(op, op.string().zPowers()));
      spectrum.add(Operation.gadget(op.gate(), op.angle(), CLOCK).phases(), exponent);
    } else {
      long[] forms = new long[op.arity()];
      for (int i = 0; i < forms.length; i++) {
        forms[forms.length - 1 - i] = source[digit(op, i)];
      }
      spectrum.add(op.phases(), forms);
    }
  }

  private long combination(Operation op, int[] factors) {
    long sum = 0;
    for (int i = 0; i < factors.length; i++) {
      sum = Forms.add(sum, Forms.times(source[digit(op, i)], factors[i]));
    }
    return sum;
  }

  private void undo(Operation op) {
    if (op.isCx()) { // most gates, so it is written out
      int target = digit(op, 1);
      source[target] = Forms.add(source[target], Forms.times(source[digit(op, 0)], 3 - op.power()));
      return;
    }
    int[] shift = op.shift();
    for (int i = 0; i < shift.length; i++) {
      source[digit(op, i)] =
          Forms.add(source[digit(op, i)], Forms.times(Forms.negate(Forms.ONE), shift[i]));
    }
    Z3Matrix inverse = op.arity() == 1 ? op.map() : op.map().inverse(); // 1 and 2 are their own
    long[] before = new long[op.arity()];
    Arrays.setAll(before, row -> combination(op, inverse.row(row).toArray()));
    for (int i = 0; i < before.length; i++) {
      source[digit(op, i)] = before[i];
    }
  }

  boolean moves() {
    return moves;
  }

  /** Returns how many states' worth of memory the phase tables take. */
  int tableVectors() {
    return tables.size() == 1 ? tables.get(0).vectors(qutrits) : 0;
  }

  @Override
  public double work() {
    double work = moves ? GATHER_WORK * Trits.states(qutrits) : 0;
    for (PhaseTable table : tables) {
      work += table.work(qutrits);
    }
    return work;
  }

  private record Phases(IndexMap entries, Amplitudes factors) {}

  @Override
  public void apply(Amplitudes state, Kernels kernels) {
    if (!moves && tables.isEmpty()) {
      return;
    }
    List<Phases> phases = new ArrayList<>();
    for (PhaseTable table : tables) {
      phases.add(new Phases(table.entries(qutrits), table.factors(kernels)));
    }
    IndexMap sources = new IndexMap(source, qutrits);
    int[] order = moves && sources.blocks() > 1 ? sources.blocksByImage() : null;
    Amplitudes result = moves ? state.spare() : state;
    Parallel.over(
        sources.blocks(),
        state.size(),
        (from, to) -> {
          int[] indices = new int[sources.blockSize()];
          for (int i = from; i < to; i++) {
            int block = order == null ? i : order[i];
            if (moves) {
              sources.fill(block, indices);
              gather(state, indices, result, block * indices.length);
            }
            for (Phases table : phases) {
              table.entries.fill(block, indices);
              multiply(table.factors, indices, result, block * indices.length);
            }
          }
        });
    if (moves) {
      state.flip();
    }
  }

  private static void gather(Amplitudes old, int[] indices, Amplitudes result, int start) {
    for (int i = 0; i < indices.length; i++) {
      result.re[start + i] = old.re[indices[i]];
      result.im[start + i] = old.im[indices[i]];
    }
  }

  private static void multiply(Amplitudes factors, int[] indices, Amplitudes state, int start) {
    for (int i = 0; i < indices.length; i++) {
      double cos = factors.re[indices[i]];
      double sin = factors.im[indices[i]];
      double re = state.re[start + i];
      double im = state.im[start + i];
      state.re[start + i] = re * cos - im * sin;
      state.im[start + i] = im * cos + re * sin;
    }
  }
}
