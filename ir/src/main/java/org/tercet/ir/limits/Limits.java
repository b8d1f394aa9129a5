package org.tercet.ir.limits;

/** The sizes past which input is refused. {@code docs/formats.md} lists them. */
public final class Limits {
  public static final int WIRES = 65_536;
  public static final int DIAGONAL_WIRES = 13;
  public static final int UNITARY_WIRES = 6;
  public static final int LINEAR_WIRES = 4_096;
  public static final int NESTING = 200;
  public static final int FILE_BYTES = 1 << 30;

  private Limits() {}
}
