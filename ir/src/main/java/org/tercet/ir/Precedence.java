package org.tercet.ir;

import java.util.Arrays;

/**
 * Puts groups of operations in an order that several circuits agree on. Groups that the circuits
 * leave in no order share a step: they are a strongly connected component, found in linear time by
 * Tarjan's method (SIAM J. Comput. 1, 1972), here without recursion.
 */
final class Precedence {
  private static final int NONE = -1;

  /** For each group, the head of a linked list of those that come right before it. */
  private final int[] firstEdge;

  private int[] nextEdge = new int[0];
  private int[] earlier = new int[0];
  private int edges;
  private int stepCount;

  Precedence(int groups) {
    firstEdge = new int[groups];
    Arrays.fill(firstEdge, NONE);
  }

  /** Notes the order on each wire of a circuit, given the group of each operation. */
  void add(Circuit circuit, int[] groups) {
    int[] latest = new int[circuit.qutrits()];
    Arrays.fill(latest, NONE);
    for (int index = 0; index < groups.length; index++) {
      Operation op = circuit.operations().get(index);
      for (int i = 0; i < op.arity(); i++) {
        if (latest[op.wire(i)] != NONE && latest[op.wire(i)] != groups[index]) {
          nextEdge = Chains.grown(nextEdge, edges + 1);
          earlier = Chains.grown(earlier, edges + 1);
          earlier[edges] = latest[op.wire(i)];
          nextEdge[edges] = firstEdge[groups[index]];
          firstEdge[groups[index]] = edges++;
        }
        latest[op.wire(i)] = groups[index];
      }
    }
  }

  /** Returns each group's step. Groups that are in order already stay so. Call it once. */
  int[] steps() {
    int size = firstEdge.length;
    int[] step = new int[size];
    Arrays.fill(step, NONE);
    int[] visit = new int[size];
    int[] lowest = new int[size];
    int[] path = new int[size];
    int[] waiting = new int[size];
    for (int root = 0, visits = 0, waits = 0; root < size; root++) {
      path[0] = root;
      for (int depth = visit[root] == 0 ? 0 : -1; depth >= 0; ) {
        int group = path[depth];
        if (visit[group] == 0) {
          visit[group] = ++visits;
          lowest[group] = visits;
          waiting[waits++] = group;
        }
        int edge = firstEdge[group];
        if (edge != NONE && visit[earlier[edge]] == 0) {
          path[++depth] = earlier[edge];
        } else if (edge != NONE) {
          if (step[earlier[edge]] == NONE) {
            lowest[group] = Math.min(lowest[group], lowest[earlier[edge]]);
          }
          firstEdge[group] = nextEdge[edge];
        } else {
          depth--;
          if (lowest[group] == visit[group]) {
            while (step[group] == NONE) {
              step[waiting[--waits]] = stepCount;
            }
            stepCount++;
          }
        }
      }
    }
    return step;
  }

  int stepCount() {
    return stepCount;
  }
}
