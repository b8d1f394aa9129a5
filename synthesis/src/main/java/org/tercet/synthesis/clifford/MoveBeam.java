package org.tercet.synthesis.clifford;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tercet.routing.graph.Weights;

/**
 * A beam search over single CX gates for a {@link Problem}. Nothing is uncomputed: each rotation is
 * done as its row passes one wire, and the last Clifford undoes whatever the others have left
 * (after de Brugière and Martiel, arXiv:2404.03280, and Bravyi et al., Quantum 5, 580, for qubits).
 *
 * <p>Each move serves a {@link Focus}, so every search ends, and an {@link Outlook} on all the rows
 * chooses among them. A step costs O(width · edges · rows).
 */
final class MoveBeam {
  static final int WIDEST = 1 << 11;
  static final int MOST_WIRES = 1 << 8;

  /** Many candidates are one state reached in another order, so more are kept than the width. */
  private static final int SURPLUS = 3;

  /** About what one move takes off a score, and so what an edge of twice the usual error adds. */
  private static final double GATE_SCORE = 0.4;

  private record Trail(Move move, float surcharge, @Nullable Trail earlier) {}

  private record State(
      Rows rows, @Nullable Trail trail, Outlook outlook, Focus focus, float score) {}

  private final Problem problem;
  private final Tuning tuning;
  private final Rows start;
  private final Outlook.Scales scales;
  private final int width;
  private final double typical;
  private final double lightest;

  /** The best candidates so far: the score's bits, and then the state's index and the move. */
  private final long[] shortlist;

  private int listed;
  private float threshold;
  private long work;
  private @Nullable List<Move> solution;

  MoveBeam(Problem problem, Tuning tuning, int width, long seed) {
    this.problem = problem;
    this.tuning = tuning;
    this.width = width;
    typical = Weights.typical(problem.device);
    lightest = Weights.lightest(problem.device);
    start = new Rows(problem);
    scales = new Outlook.Scales(start, tuning, seed);
    shortlist = new long[2 * SURPLUS * width];
  }

  long work() {
    return work;
  }

  /** Returns the moves, unless they would be too many or take too much work. */
  Optional<List<Move>> search(int most, long mostWork) {
    List<State> states = new ArrayList<>();
    refocus(start, null, new Agenda(problem).rotating(start, rotation -> {}), states);
    for (int depth = 0; depth < most && work <= mostWork && solution == null; depth++) {
      states.sort(Comparator.comparingDouble(State::score));
      listed = 0;
      threshold = Float.POSITIVE_INFINITY;
      for (int index = 0; index < Math.min(width, states.size()); index++) {
        propose(states.get(index), index);
      }
      states = select(states);
    }
    return Optional.ofNullable(solution);
  }

  private void propose(State state, int index) {
    Rows rows = state.rows;
    Outlook outlook = state.outlook;
    BitSet toggled = state.focus.mayToggle(rows, outlook.agenda);
    BitSet involved = state.focus.support(rows);
    involved.or(toggled);
    outlook.prepare(rows, involved);
    work +=
        (long) outlook.rows.length * (2 + involved.cardinality()) * problem.lookupWork()
            + 40L * problem.wires;
    for (int a = toggled.nextSetBit(0); a >= 0; a = toggled.nextSetBit(a + 1)) {
      for (int b : problem.neighbors[a]) {
        if (involved.get(b) && (b > a || !toggled.get(b))) {
          outlook.tally(rows, a, b);
          float dearer = surcharge(a, b);
          work += 4L * outlook.rows.length + 200;
          for (int kinds = state.focus.kinds(rows, toggled, a, b); kinds != 0; kinds &= kinds - 1) {
            int kind = Integer.numberOfTrailingZeros(kinds);
            offer(state.score + dearer + outlook.change(kind), index, a, b, kind);
          }
        }
      }
    }
  }

  private void offer(float score, int index, int a, int b, int kind) {
    if (score < threshold) {
      int move = index << 21 | a << 13 | b << 5 | kind;
      shortlist[listed++] =
          (long) Float.floatToIntBits(Math.max(0, score)) << 32 | Integer.toUnsignedLong(move);
      if (listed == shortlist.length) {
        Arrays.sort(shortlist);
        listed /= 2;
        threshold = Float.intBitsToFloat((int) (shortlist[listed] >>> 32));
      }
    }
  }

  private List<State> select(List<State> parents) {
    Arrays.sort(shortlist, 0, listed);
    Set<Long> seen = new HashSet<>();
    List<State> next = new ArrayList<>();
    for (int i = 0; i < listed && seen.size() < width + width / 2 && solution == null; i++) {
      int bits = (int) shortlist[i];
      State parent = parents.get(bits >>> 21);
      Move move = new Move(bits >> 13 & 255, bits >> 5 & 255, bits & 31);
      Rows rows = parent.rows.after(move, parent.outlook.agenda.first());
      work += 10L * problem.rows + 600;
      if (seen.add(rows.fingerprint(parent.outlook.rows) + parent.focus.row())) {
        Trail trail =
            new Trail(move, surcharge(parent.trail) + surcharge(move.a(), move.b()), parent.trail);
        Agenda agenda = parent.outlook.agenda.rotating(rows, rotation -> {});
        if (!problem.isRotation(parent.focus.row()) || !agenda.isDone(parent.focus.row())) {
          pursue(
              rows,
              trail,
              agenda.equals(parent.outlook.agenda) ? parent.outlook : outlook(agenda, -1),
              parent.focus,
              next);
        } else {
          refocus(rows, trail, agenda, next);
        }
      }
    }
    return next;
  }

  /** Adds a state for each choice of what to do next, unless nothing is left. */
  private void refocus(Rows rows, @Nullable Trail trail, Agenda agenda, List<State> out) {
    if (agenda.left() == 0 && agenda.owners.cardinality() <= 1) {
      List<Move> moves = new ArrayList<>();
      for (Trail step = trail; step != null; step = step.earlier) {
        moves.add(step.move);
      }
      solution = Lists.reverse(moves);
      return;
    }
    work +=
        agenda.left() > 0
            ? 0
            : 100L * agenda.owners.cardinality() * (problem.freeOutput ? problem.wires / 2 : 1);
    Outlook shared = agenda.left() > 0 ? outlook(agenda, -1) : null;
    for (Focus focus : Focus.choices(rows, agenda, tuning.choices())) {
      // A wire that is finished already needs no other choice tried against it.
      if (!pursue(
          rows,
          trail,
          shared != null ? shared : outlook(agenda, problem.owner(focus.row())),
          focus,
          out)) {
        return;
      }
    }
  }

  /** Adds the state that serves a focus, and returns false if it had to look beyond that. */
  private boolean pursue(
      Rows rows, @Nullable Trail trail, Outlook outlook, Focus focus, List<State> out) {
    if (!focus.hasArrived(rows)) {
      out.add(new State(rows, trail, outlook, focus, outlook.score(rows) + surcharge(trail)));
      return true;
    } else if (focus.pinned() < 0) {
      return pursue(rows, trail, outlook, focus.partner(rows), out);
    }
    refocus(rows, trail, outlook.agenda.finishing(problem.owner(focus.row()), focus.root()), out);
    return false;
  }

  private static float surcharge(@Nullable Trail trail) {
    return trail == null ? 0 : trail.surcharge;
  }

  private float surcharge(int a, int b) {
    return (float) (GATE_SCORE * (Weights.of(problem.device, a, b) - lightest) / typical);
  }

  private Outlook outlook(Agenda agenda, int urgent) {
    work += 20L * (agenda.pending.length + 2 * problem.wires);
    return new Outlook(agenda, urgent, scales);
  }
}
