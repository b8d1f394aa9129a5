package org.tercet.synthesis.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Hands out a network's moves in another order, in which every wire holds the same values one after
 * another. So the new order shows the same parities. That is stricter than commuting: two moves
 * onto one target commute, but in the other order the target holds another value between them.
 */
final class ReadyGates {
  private final int[] moves;
  private final List<List<Integer>> followers = new ArrayList<>();
  private final int[] waitsFor;
  private final List<Integer> ready = new ArrayList<>();

  ReadyGates(int[] moves, int wires) {
    this.moves = moves;
    waitsFor = new int[moves.length];
    int[] lastWrite = new int[wires];
    Arrays.fill(lastWrite, -1);
    List<List<Integer>> reads =
        Stream.<List<Integer>>generate(ArrayList::new).limit(wires).toList();
    for (int gate = 0; gate < moves.length; gate++) {
      int control = Moves.control(moves[gate]);
      int target = Moves.target(moves[gate]);
      followers.add(new ArrayList<>());
      order(lastWrite[control], gate);
      order(lastWrite[target], gate);
      for (int read : reads.get(target)) {
        order(read, gate);
      }
      reads.get(target).clear();
      reads.get(control).add(gate);
      lastWrite[target] = gate;
      if (waitsFor[gate] == 0) {
        ready.add(gate);
      }
    }
  }

  private void order(int first, int second) {
    if (first >= 0) {
      followers.get(first).add(second);
      waitsFor[second]++;
    }
  }

  /** Takes a move that can come next: at random, among those that lie most on the given wires. */
  int takeNear(long wires, SplittableRandom random) {
    int chosen = 0;
    double highest = -1;
    for (int i = 0; i < ready.size(); i++) {
      double merit = Long.bitCount(Moves.wires(moves[ready.get(i)]) & wires) + random.nextDouble();
      if (merit > highest) {
        highest = merit;
        chosen = i;
      }
    }
    int gate = ready.remove(chosen);
    for (int follower : followers.get(gate)) {
      if (--waitsFor[follower] == 0) {
        ready.add(follower);
      }
    }
    return moves[gate];
  }
}
