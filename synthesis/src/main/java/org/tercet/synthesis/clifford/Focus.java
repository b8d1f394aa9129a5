package org.tercet.synthesis.clifford;

import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * A row that the next moves must bring to one wire, which is what makes a search end.
 *
 * <p>The row first spreads until its wires are connected, and then gives up one wire after another.
 * For the last Clifford a second row of the same owner follows it, and then the wire is finished.
 *
 * @param root the wire on which the row must end, or -1 for any
 * @param pinned a row that lies on the root and must stay there, or -1
 */
record Focus(int row, int root, int pinned) {
  /** What finishing a wire costs for each live neighbour, which keeps the rest compact. */
  private static final double NEIGHBOR_COST = 0.5;

  private record Priced(Focus focus, double cost) {}

  /** Returns the cheapest few rotations that are ready, or else the cheapest wires to finish. */
  static List<Focus> choices(Rows rows, Agenda agenda, int most) {
    List<Priced> all = new ArrayList<>();
    for (int i = 0; i < agenda.pending.length; i++) {
      if (agenda.levels[i] == 0) {
        all.add(new Priced(new Focus(agenda.pending[i], -1, -1), rows.cost(agenda.pending[i])));
      }
    }
    if (all.isEmpty()) {
      Problem problem = rows.problem;
      BitSet spare = Connectivity.removable(problem, agenda.live);
      for (int owner : agenda.owners.stream().toArray()) {
        for (int root : problem.freeOutput ? spare.stream().toArray() : new int[] {owner}) {
          if (spare.get(root)) {
            all.add(finishing(rows, agenda, owner, root));
          }
        }
      }
    }
    return all.stream()
        .collect(Comparators.least(most, Comparator.comparingDouble(Priced::cost)))
        .stream()
        .map(Priced::focus)
        .toList();
  }

  private static Priced finishing(Rows rows, Agenda agenda, int owner, int root) {
    Problem problem = rows.problem;
    double cost = 0;
    for (int axis = 0; axis < 4; axis++) {
      cost += rows.costOnto(problem.row(owner, axis), root) / 2.0;
    }
    cost += crowding(problem, root, agenda.live);
    return new Priced(new Focus(cheapest(rows, owner, root, -1), root, -1), cost);
  }

  static double crowding(Problem problem, int wire, BitSet live) {
    double cost = 0;
    for (int i = 0; !problem.device.isComplete() && i < problem.neighbors[wire].length; i++) {
      cost += live.get(problem.neighbors[wire][i]) ? NEIGHBOR_COST : 0;
    }
    return cost;
  }

  private static int cheapest(Rows rows, int owner, int root, int except) {
    int best = -1;
    for (int axis = 0; axis < 4; axis++) {
      int row = rows.problem.row(owner, axis);
      if (row != except && (best < 0 || rows.costOnto(row, root) < rows.costOnto(best, root))) {
        best = row;
      }
    }
    return best;
  }

  boolean hasArrived(Rows rows) {
    return rows.weight(row) == 1 && (root < 0 || rows.touches(row, root));
  }

  /** Returns the focus on the second row of the same owner. */
  Focus partner(Rows rows) {
    return new Focus(cheapest(rows, rows.problem.owner(row), root, row), root, row);
  }

  BitSet support(Rows rows) {
    BitSet support = new BitSet();
    for (int wire = 0; wire < rows.problem.wires; wire++) {
      support.set(wire, rows.touches(row, wire));
    }
    return support;
  }

  /** Returns the wires that the row may lose or gain in the next move. */
  BitSet mayToggle(Rows rows, Agenda agenda) {
    return Connectivity.mayToggle(rows.problem, support(rows), root, agenda.live);
  }

  /** Returns, as bits, the kinds of move that toggle an allowed wire and spare the pinned row. */
  int kinds(Rows rows, BitSet mayToggle, int a, int b) {
    int pair = 9 * rows.letters[a][row] + rows.letters[b][row];
    int held = pinned < 0 ? 0 : 9 * rows.letters[a][pinned] + rows.letters[b][pinned];
    int useful =
        (mayToggle.get(a) ? Move.togglingA(pair) : 0)
            | (mayToggle.get(b) ? Move.togglingB(pair) : 0);
    return useful & ~(Move.togglingA(held) | Move.togglingB(held));
  }
}
