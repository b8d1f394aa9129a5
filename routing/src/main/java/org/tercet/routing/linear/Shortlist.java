package org.tercet.routing.linear;

import java.util.ArrayList;
import java.util.List;

/** Collects the best few moves of each state in turn. */
final class Shortlist {
  /** The most moves from one state, which keeps a beam varied. */
  private static final int MOVES_KEPT = 8;

  /** The work of making a move, and of ranking one that is kept. */
  private static final int WORK_PER_OFFER = 40;

  private static final int WORK_PER_KEPT = 120;

  final List<Move> moves = new ArrayList<>();
  long work;

  private final Move[] best = new Move[MOVES_KEPT];
  private int found;

  boolean admits(float score) {
    return found < best.length || score < best[found - 1].score();
  }

  void offer(Move move) {
    work += WORK_PER_OFFER;
    int at = found < best.length ? found++ : found - 1;
    for (; at > 0 && move.score() < best[at - 1].score(); at--) {
      best[at] = best[at - 1];
    }
    best[at] = move;
  }

  void endState() {
    for (int i = 0; i < found; i++) {
      moves.add(best[i]);
    }
    work += WORK_PER_KEPT * (long) found;
    found = 0;
  }
}
