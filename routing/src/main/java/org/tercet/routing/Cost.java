package org.tercet.routing;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.syntax.Words;

/**
 * What a {@link CostModel} charges for a candidate. The lesser of two costs from the same model is
 * the cheaper. Immutable.
 */
public final class Cost implements Comparable<Cost> {
  /** Is dearer than any candidate, in every model. */
  public static final Cost UNBOUNDED =
      new Cost(Integer.MAX_VALUE, Integer.MAX_VALUE, () -> "", Long.MAX_VALUE);

  final long gates;
  final long depth;

  /** What the model says beyond gates and depth. */
  private final Supplier<String> remark;

  /** What the model compares, the most important first. */
  private final long[] keys;

  Cost(long gates, long depth, Supplier<String> remark, long... keys) {
    this.remark = remark;
    this.gates = gates;
    this.depth = depth;
    this.keys = keys;
  }

  /** Returns whether the device can run the candidate as it stands. That always counts first. */
  public boolean fits() {
    return keys[0] == 0;
  }

  @Override
  public int compareTo(Cost other) {
    return Arrays.compare(keys, other.keys);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cost that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(keys);
  }

  /** Returns words for people to read, such as "12 CX, depth 9". */
  @Override
  public String toString() {
    return equals(UNBOUNDED)
        ? "unbounded"
        : Words.grouped(gates) + " CX, depth " + Words.grouped(depth) + remark.get();
  }
}
