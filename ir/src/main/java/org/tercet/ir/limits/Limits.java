package org.tercet.ir.limits;

import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Words;

/** The sizes past which input is refused. {@code docs/formats.md} lists them. */
public final class Limits {
  public static final int WIRES = 65_536;
  public static final int DIAGONAL_WIRES = 13;
  public static final int PERMUTATION_WIRES = 10;
  public static final int UNITARY_WIRES = 6;
  public static final int LINEAR_WIRES = 4_096;
  public static final int NESTING = 200;
  public static final int FILE_BYTES = 1 << 30;

  private Limits() {}

  /** Returns a number of "shots" or the like, or refuses it if it is out of range. */
  public static int checkCount(String things, int count, int least, int most) {
    if (count < least || count > most) {
      throw new InputException(
          "the number of %s is from %s to %s, but got %s"
              .formatted(things, least, Words.grouped(most), count));
    }
    return count;
  }
}
