package org.tercet.synthesis.clifford;

import com.google.common.primitives.Booleans;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/**
 * The score of rows under one {@link Agenda}: a weighted sum of concave functions of their costs,
 * which is lower the nearer the end is. It also finds how each move on a pair of wires would change
 * that, for all 32 kinds in one sweep over the rows.
 */
final class Outlook {
  /** Rows of less weight than this are not looked at. */
  private static final double LEAST_WEIGHT = 0.02;

  /** Each row's weight is off by up to this share, so that seeds break ties differently. */
  private static final double JITTER = 0.05;

  /** The share of the wires that a row of the last Clifford is taken to have, after rotations. */
  private static final double USUAL_DENSITY = 0.8;

  /** A row and its negative fare alike, so the 81 pairs of letters fall into 41 classes. */
  private static final int CLASSES = 41;

  private static final byte[] CLASS_OF = new byte[81];

  /** For each kind of move, the classes that lose wire a, lose b, gain a and gain b: three each. */
  private static final byte[] CHANGES = new byte[Move.KINDS * 12];

  static {
    int[] filled = new int[Move.KINDS * 4];
    for (int pair = 0, classes = 0; pair < 81; pair++) {
      int negative = 9 * Letters.plus(0, 2, pair / 9) + Letters.plus(0, 2, pair % 9);
      CLASS_OF[pair] = negative < pair ? CLASS_OF[negative] : (byte) classes++;
      for (int kind = 0; kind < Move.KINDS && negative > pair; kind++) {
        int image = Move.image(kind, pair);
        boolean[] happens = {
          pair / 9 != 0 && image / 9 == 0,
          pair % 9 != 0 && image % 9 == 0,
          pair / 9 == 0 && image / 9 != 0,
          pair % 9 == 0 && image % 9 != 0
        };
        int change = Booleans.indexOf(happens, true);
        if (change >= 0) {
          CHANGES[12 * kind + 3 * change + filled[4 * kind + change]++] = CLASS_OF[pair];
        }
      }
    }
  }

  /** The tables and scratch space of one run, for one thread. */
  static final class Scales {
    private final Problem problem;
    private final Tuning tuning;
    private final float[] ofRotation;
    private final float[] ofClifford;
    private final float[] ofUrgent;
    private final float[] jitter;
    private final double typical;
    private final double density;
    private final float[][] toggles;
    private final float[] onA = new float[CLASSES];
    private final float[] onB = new float[CLASSES];

    Scales(Rows start, Tuning tuning, long seed) {
      problem = start.problem;
      this.tuning = tuning;
      ofRotation = table(cost -> StrictMath.pow(cost, tuning.power()));
      ofClifford = table(cost -> StrictMath.log1p(cost / tuning.offset()));
      ofUrgent = table(cost -> ofClifford[(int) cost] + tuning.urgency() * cost / 4);
      SplittableRandom random = new SplittableRandom(seed);
      jitter = new float[problem.rows];
      double sum = 0;
      double cliffordSum = 0;
      for (int row = 0; row < jitter.length; row++) {
        jitter[row] = (float) (1 + JITTER * random.nextDouble(-1, 1));
        sum += problem.isRotation(row) ? ofRotation[start.cost(row)] : 0;
        cliffordSum += problem.isRotation(row) ? 0 : start.cost(row);
      }
      typical = tuning.typical() * sum / Math.max(1, problem.rotations.size());
      density =
          problem.rotations.isEmpty()
              ? tuning.typical() * cliffordSum / 4 / problem.wires / problem.wires
              : USUAL_DENSITY;
      toggles = new float[problem.wires][problem.rows];
    }

    private float[] table(DoubleUnaryOperator function) {
      float[] table = new float[problem.costLimit()];
      for (int i = 0; i < table.length; i++) {
        table[i] = (float) function.applyAsDouble(i);
      }
      return table;
    }
  }

  final Agenda agenda;
  private final Scales scales;

  /** The rows that count: rotations, and then those of the last Clifford. */
  final int[] rows;

  private final float[] weights;
  private final float[][] functions;

  /** What the rotations count for as far as they are not looked at. */
  private final double unseen;

  /** Takes the owner that is being finished, or -1. */
  Outlook(Agenda agenda, int urgent, Scales scales) {
    this.agenda = agenda;
    this.scales = scales;
    Tuning tuning = scales.tuning;
    int[] chosen = new int[agenda.pending.length + 4 * agenda.owners.cardinality()];
    weights = new float[chosen.length];
    functions = new float[chosen.length][];
    int size = 0;
    double seen = 0;
    double last = 1;
    for (int i = 0; i < agenda.pending.length; i++) {
      double weight = 1;
      for (int level = 0; level < agenda.levels[i] && weight >= LEAST_WEIGHT; level++) {
        weight *= tuning.decay();
      }
      last = Math.min(last, weight * tuning.decay());
      if (weight >= LEAST_WEIGHT) {
        chosen[size] = agenda.pending[i];
        functions[size] = scales.ofRotation;
        weights[size++] = (float) weight * scales.jitter[agenda.pending[i]];
        seen += weight;
      }
    }
    double nearness = Math.max(last, tuning.floor());
    float cliffordWeight = (float) (tuning.clifford() * nearness);
    for (int own = agenda.owners.nextSetBit(0);
        own >= 0 && cliffordWeight >= LEAST_WEIGHT;
        own = agenda.owners.nextSetBit(own + 1)) {
      for (int axis = 0; axis < 4; axis++) {
        chosen[size] = scales.problem.row(own, axis);
        weights[size] = cliffordWeight * scales.jitter[chosen[size]];
        functions[size++] = own == urgent ? scales.ofUrgent : scales.ofClifford;
      }
    }
    rows = Arrays.copyOf(chosen, size);
    // The last Clifford is expected to be about as dense as the rotations are.
    double expected =
        scales.problem.rotations.isEmpty()
            ? 0
            : 4
                * scales.problem.wires
                * StrictMath.log1p(
                    StrictMath.pow(scales.typical, 1 / tuning.power()) / tuning.offset());
    int later = agenda.owners.cardinality() - (urgent < 0 ? 0 : 1);
    unseen =
        scales.typical * (agenda.left() - seen)
            + tuning.clifford() * (1 - nearness) * expected
            + tuning.clifford() * tuning.urgency() * scales.density * later * (later - 1) / 2;
  }

  float score(Rows state) {
    double sum = 0;
    for (int i = 0; i < rows.length; i++) {
      sum += weights[i] * functions[i][state.cost(rows[i])];
    }
    return (float) (sum + unseen);
  }

  /** Notes how each row's part of the score would change if it gained or lost a wire. */
  void prepare(Rows state, BitSet wires) {
    for (int i = 0; i < rows.length; i++) {
      float[] function = functions[i];
      float now = function[state.cost(rows[i])];
      for (int wire = wires.nextSetBit(0); wire >= 0; wire = wires.nextSetBit(wire + 1)) {
        scales.toggles[wire][i] = weights[i] * (function[state.costToggling(rows[i], wire)] - now);
      }
    }
  }

  /** Sorts the rows by their letters on two wires that are prepared. */
  void tally(Rows state, int a, int b) {
    Arrays.fill(scales.onA, 0);
    Arrays.fill(scales.onB, 0);
    byte[] first = state.letters[a];
    byte[] second = state.letters[b];
    float[] togglesA = scales.toggles[a];
    float[] togglesB = scales.toggles[b];
    for (int i = 0; i < rows.length; i++) {
      int own = CLASS_OF[9 * first[rows[i]] + second[rows[i]]];
      scales.onA[own] += togglesA[i];
      scales.onB[own] += togglesB[i];
    }
  }

  /** Returns the change of the score by a kind of move on the wires of the last tally. */
  float change(int kind) {
    float change = 0;
    for (int at = 12 * kind; at < 12 * kind + 3; at++) {
      change +=
          scales.onA[CHANGES[at]]
              + scales.onB[CHANGES[at + 3]]
              + scales.onA[CHANGES[at + 6]]
              + scales.onB[CHANGES[at + 9]];
    }
    return change;
  }
}
