package org.tercet.synthesis.clifford;

/**
 * One CX between any one-wire Cliffords: an axis A on wire a, an axis B on wire b, and a power p.
 * It takes a string u to u + p([u, A]B + [u, B]A). There are 32 kinds on each pair of wires.
 */
record Move(int a, int b, int kind) {
  static final int KINDS = 32;

  /** For each kind and pair 9u + v of letters on a and b, the pair that it becomes. */
  private static final byte[] IMAGES = new byte[KINDS * 81];

  private static final int[] TOGGLING_A = new int[81];
  private static final int[] TOGGLING_B = new int[81];

  static {
    for (int kind = 0; kind < KINDS; kind++) {
      Move move = new Move(0, 1, kind);
      for (int pair = 0; pair < 81; pair++) {
        int u = pair / 9;
        int v = pair % 9;
        IMAGES[81 * kind + pair] =
            (byte)
                (9 * Letters.plus(u, move.power() * Letters.form(v, move.onB()) % 3, move.onA())
                    + Letters.plus(v, move.power() * Letters.form(u, move.onA()) % 3, move.onB()));
        TOGGLING_A[pair] |= (u == 0) != (image(kind, pair) / 9 == 0) ? 1 << kind : 0;
        TOGGLING_B[pair] |= (v == 0) != (image(kind, pair) % 9 == 0) ? 1 << kind : 0;
      }
    }
  }

  static int image(int kind, int pair) {
    return IMAGES[81 * kind + pair];
  }

  /** Returns, as bits, the kinds by which a pair of letters gains or loses wire a. */
  static int togglingA(int pair) {
    return TOGGLING_A[pair];
  }

  static int togglingB(int pair) {
    return TOGGLING_B[pair];
  }

  void applyTo(byte[] string) {
    int pair = image(kind, 9 * string[a] + string[b]);
    string[a] = (byte) (pair / 9);
    string[b] = (byte) (pair % 9);
  }

  int onA() {
    return Letters.AXES[kind / 8];
  }

  int onB() {
    return Letters.AXES[kind / 2 % 4];
  }

  int power() {
    return 1 + kind % 2;
  }
}
