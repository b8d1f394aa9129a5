package org.tercet.ir;

import com.google.common.primitives.Ints;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A wire, and the levels on which it lets a gate act. Immutable. */
public final class Control {
  private final int wire;
  private final int levelBits;

  private Control(int wire, int levelBits) {
    this.wire = wire;
    this.levelBits = levelBits;
  }

  /** Returns the control that holds where a wire is on one of the given levels. */
  public static Control of(int wire, int... levels) {
    if (levels.length == 0) {
      throw new InputException("a control takes at least one level, but got none");
    }
    int bits = 0;
    for (int level : levels) {
      if (level < 0 || level > 2) {
        throw new InputException("a control's level is 0, 1 or 2, but got " + level);
      }
      bits |= 1 << level;
    }
    return new Control(wire, bits);
  }

  /** Returns the wire. */
  public int wire() {
    return wire;
  }

  /** Returns the levels, ascending. */
  public int[] levels() {
    return IntStream.range(0, 3).filter(this::allows).toArray();
  }

  /** Returns whether the control holds on a level. */
  public boolean allows(int level) {
    return (levelBits >> level & 1) != 0;
  }

  /** Returns the same levels on another wire. */
  public Control onWire(int other) {
    return new Control(other, levelBits);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Control that && wire == that.wire && levelBits == that.levelBits;
  }

  @Override
  public int hashCode() {
    return 8 * wire + levelBits;
  }

  /** Returns the control as in a file, such as {@code 3=1|2}. */
  @Override
  public String toString() {
    return wire + "=" + Ints.join("|", levels());
  }
}
