package org.tercet.synthesis.hardware;

import java.util.List;
import java.util.stream.IntStream;
import org.tercet.ir.Operation;
import org.tercet.synthesis.unitary.LevelPairs;

/** One of the six permutations of a wire's levels, each of which is j → scale · j + shift. */
record Levels(int scale, int shift) {

  /** The identity comes first. */
  static final List<Levels> ALL =
      IntStream.range(0, 6).mapToObj(i -> new Levels(1 + i % 2, i / 2)).toList();

  int image(int level) {
    return (scale * level + shift) % 3;
  }

  int preimage(int level) {
    return scale * (level + 3 - shift) % 3;
  }

  List<Operation> gates(int wire) {
    return LevelPairs.permutation(image(0), image(1), wire);
  }
}
