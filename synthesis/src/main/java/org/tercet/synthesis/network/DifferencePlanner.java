package org.tercet.synthesis.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shows the difference across each edge of a graph, given an order of the vertices.
 *
 * <p>A vertex t has the <em>reference</em> u while it holds x_t − x_u. To subtract a reference and
 * to restore x_t take one CX each. But while t and v have the same reference, one CX
 * <em>rebases</em> t onto v, which saves one. So each vertex in turn subtracts earlier ones,
 * rebases the later neighbours that need the same reference, and then holds its own value for good.
 * To subtract a neighbour is free, as that edge was due anyway. Any other vertex is a detour of two
 * CX, which is made if it serves three neighbours or more.
 *
 * <p>The complete graph takes |E| + n − 1 CX. An order is judged in O(|E|).
 */
final class DifferencePlanner {
  private static final int NONE = -1;

  /** A vertex considers only this many of the references that it needs, to keep the time linear. */
  private static final int MOST_BASES = 48;

  private static final int DETOUR_CX = 2;

  /** A vertex changes its reference from a base to the vertex whose turn it is. */
  private record Rebase(int vertex, int base) {}

  private final int[][] neighbors;

  /** For each vertex, the earlier neighbours that it has yet to subtract. */
  private final int[][] due;

  private final int[] dueCount;
  private final int[] reference;
  private final boolean[] done;
  private final int[] subtractedBy;
  private final int[] demand;
  private final int[] unserved;
  private @Nullable List<Rebase> log;
  private long work;

  DifferencePlanner(int[][] neighbors) {
    this.neighbors = neighbors;
    int size = neighbors.length;
    due = Arrays.stream(neighbors).map(int[]::clone).toArray(int[][]::new);
    dueCount = new int[size];
    reference = new int[size];
    done = new boolean[size];
    subtractedBy = new int[size];
    demand = new int[size];
    unserved = new int[size];
  }

  /** Returns the steps taken so far. */
  long work() {
    return work;
  }

  /** Returns how far below two CX an edge the order gets. */
  int savings(int[] order) {
    reset();
    int savings = 0;
    for (int vertex : order) {
      savings += turn(vertex);
    }
    return savings;
  }

  /** Returns the network of an order. */
  int[] moves(int[] order) {
    reset();
    List<Rebase> rebases = new ArrayList<>();
    log = rebases;
    DifferenceWriter writer = new DifferenceWriter(neighbors);
    for (int vertex : order) {
      rebases.clear();
      turn(vertex);
      rebases.sort(
          Comparator.comparingInt(rebase -> rebase.base == reference[vertex] ? NONE : rebase.base));
      for (Rebase rebase : rebases) {
        writer.subtract(vertex, rebase.base);
        writer.subtract(rebase.vertex, rebase.base);
        writer.rebase(rebase.vertex, vertex);
      }
      writer.restore(vertex);
    }
    log = null;
    return writer.finish();
  }

  private void reset() {
    Arrays.fill(dueCount, 0);
    Arrays.fill(reference, NONE);
    Arrays.fill(done, false);
    Arrays.fill(subtractedBy, NONE);
  }

  private int turn(int current) {
    done[current] = true;
    for (int i = 0; i < dueCount[current]; i++) {
      subtractedBy[due[current][i]] = current;
    }
    if (reference[current] != NONE) {
      subtractedBy[reference[current]] = current;
    }
    int savings = 0;
    int left = 0;
    for (int vertex : neighbors[current]) {
      if (!done[vertex]) {
        unserved[left++] = vertex;
      }
    }
    work += 4 + 2L * neighbors[current].length;
    while (true) {
      int waiting = left;
      left = 0;
      for (int i = 0; i < waiting; i++) {
        if (tryRebase(unserved[i], current)) {
          savings++;
        } else {
          unserved[left++] = unserved[i];
        }
      }
      int base = left > DETOUR_CX ? mostWantedBase(left) : NONE;
      if (base == NONE) {
        break;
      }
      subtractedBy[base] = current;
      savings -= DETOUR_CX;
    }
    for (int i = 0; i < left; i++) {
      due[unserved[i]][dueCount[unserved[i]]++] = current;
    }
    return savings;
  }

  private boolean tryRebase(int vertex, int current) {
    int base = reference[vertex];
    if (base == NONE || subtractedBy[base] != current) {
      int[] bases = due[vertex];
      int first = firstConsidered(vertex);
      int i = dueCount[vertex] - 1;
      while (i >= first && subtractedBy[bases[i]] != current) {
        i--;
      }
      work += dueCount[vertex] - i;
      if (i < first) {
        return false;
      }
      base = bases[i];
      bases[i] = bases[--dueCount[vertex]];
    }
    reference[vertex] = current;
    if (log != null) {
      log.add(new Rebase(vertex, base));
    }
    return true;
  }

  private int firstConsidered(int vertex) {
    return Math.max(0, dueCount[vertex] - MOST_BASES);
  }

  /** Returns the reference that most of the unserved need, if a detour to it pays. */
  private int mostWantedBase(int count) {
    int busiest = NONE;
    int most = DETOUR_CX;
    // The second pass takes back what the first has counted.
    for (int step = 1; step >= -1; step -= 2) {
      for (int k = 0; k < count; k++) {
        int vertex = unserved[k];
        int first = firstConsidered(vertex);
        work += 1 + dueCount[vertex] - first;
        for (int i = first; i <= dueCount[vertex]; i++) {
          int base = i < dueCount[vertex] ? due[vertex][i] : reference[vertex];
          if (base != NONE) {
            demand[base] += step;
            if (demand[base] > most) {
              most = demand[base];
              busiest = base;
            }
          }
        }
      }
    }
    return busiest;
  }
}
