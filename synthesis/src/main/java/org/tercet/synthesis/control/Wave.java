package org.tercet.synthesis.control;

import com.google.common.collect.ImmutableSortedMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tercet.ir.Angle;

/**
 * Three phases that sum to zero, one for each value of a target wire plus an offset.
 *
 * @param offset the multiple, 1 or 2, of each other wire that is added to the target
 */
record Wave(SortedMap<Integer, Integer> offset, List<Angle> phases) {
  static final double THIRD = 2 * Math.PI / 3;

  /** Returns phases of the target alone. They must sum to zero. */
  static Wave of(IntFunction<Angle> phase) {
    return new Wave(
        ImmutableSortedMap.of(), List.of(phase.apply(0), phase.apply(1), phase.apply(2)));
  }

  /** Returns a power of Z. */
  static Wave clock(int power) {
    return of(level -> Angle.of(THIRD * (Math.floorMod(power * level + 1, 3) - 1)));
  }

  /** Returns an angle on one level, less its mean. */
  static Wave peak(int level, Angle angle) {
    return of(other -> angle.dividedBy(3).times(other == level ? 2 : -1));
  }

  Angle at(int level) {
    return phases.get(Math.floorMod(level, 3));
  }

  Wave withOffset(Map<Integer, Integer> other) {
    return new Wave(ImmutableSortedMap.copyOf(other), phases);
  }

  Wave withPhases(IntFunction<Angle> phase) {
    return new Wave(offset, of(phase).phases);
  }

  /** Returns the wave E for which E(t + step) − E(t) is this one. */
  Wave antidifference(int step) {
    return withPhases(level -> at(level - step).minus(at(level)).dividedBy(3));
  }

  boolean isZero() {
    return phases.stream().allMatch(Angle::isZero);
  }

  /** Returns a level with no phase. A wave that has one is a rotation of the other two. */
  OptionalInt restingLevel() {
    return IntStream.range(0, 3).filter(level -> at(level).isZero()).findFirst();
  }
}
