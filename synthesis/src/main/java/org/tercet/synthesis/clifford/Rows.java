package org.tercet.synthesis.clifford;

/** The rows of a {@link Problem} after some moves. Immutable, and shares what a move leaves. */
final class Rows {
  final Problem problem;

  /** By wire, and then by row. */
  final byte[][] letters;

  /** Each row's wires as bits. Past 64 wires the bits wrap around, and serve only as a hash. */
  private final long[] supports;

  private final short[] weights;

  Rows(Problem problem) {
    this(
        problem,
        new byte[problem.wires][problem.rows],
        new long[problem.rows],
        new short[problem.rows]);
    for (int row = 0; row < problem.rows; row++) {
      byte[] string = problem.string(row);
      for (int wire = 0; wire < string.length; wire++) {
        set(wire, row, string[wire]);
      }
    }
  }

  private Rows(Problem problem, byte[][] letters, long[] supports, short[] weights) {
    this.problem = problem;
    this.letters = letters;
    this.supports = supports;
    this.weights = weights;
  }

  /** Returns the rows after a move. Those before {@code first} are done with, and go stale. */
  Rows after(Move move, int first) {
    Rows next = new Rows(problem, letters.clone(), supports.clone(), weights.clone());
    byte[] onA = letters[move.a()];
    byte[] onB = letters[move.b()];
    next.letters[move.a()] = onA.clone();
    next.letters[move.b()] = onB.clone();
    for (int row = first; row < onA.length; row++) {
      int pair = Move.image(move.kind(), 9 * onA[row] + onB[row]);
      next.set(move.a(), row, pair / 9);
      next.set(move.b(), row, pair % 9);
    }
    return next;
  }

  private void set(int wire, int row, int letter) {
    // Without branches, which would be taken at random.
    int change = (-letter >>> 31) - (-letters[wire][row] >>> 31);
    letters[wire][row] = (byte) letter;
    supports[row] ^= (long) (change & 1) << wire;
    weights[row] = (short) (weights[row] + change);
  }

  boolean touches(int row, int wire) {
    return letters[wire][row] != 0;
  }

  int weight(int row) {
    return weights[row];
  }

  int firstWire(int row) {
    int wire = 0;
    while (!touches(row, wire)) {
      wire++;
    }
    return wire;
  }

  int cost(int row) {
    return costOnto(row, problem.home(row));
  }

  int costOnto(int row, int home) {
    return problem.cost(supports[row], weights[row], home, home >= 0 && touches(row, home));
  }

  /** Returns what a row would cost if it gained a wire that it lacks, or lost one that it has. */
  int costToggling(int row, int wire) {
    int weight = weights[row] + (touches(row, wire) ? -1 : 1);
    int home = problem.home(row);
    return weight == 0
        ? 0
        : problem.cost(
            supports[row] ^ 1L << wire,
            weight,
            home,
            home >= 0 && touches(row, home) != (wire == home));
  }

  /** Returns a number that one-wire gates do not change, and that any other change likely does. */
  long fingerprint(int[] rows) {
    long hash = 0;
    for (int row : rows) {
      hash = Long.rotateLeft((hash + row + supports[row]) * 0x9E3779B97F4A7C15L, 29);
    }
    return hash;
  }
}
