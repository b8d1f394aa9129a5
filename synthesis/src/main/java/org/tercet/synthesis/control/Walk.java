package org.tercet.synthesis.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.tercet.ir.Angle;
import org.tercet.ir.Fragment;
import org.tercet.ir.Gate;
import org.tercet.ir.Operation;

/**
 * Applies a term under a few flags. The target runs through its sums with their multiples in Gray
 * order, so a wave takes 3 CX under one flag and 9 under two. A binary flag counts 2 in place of 3.
 */
final class Walk {
  private final int target;
  private final List<Flag> flags;
  private final SortedMap<Integer, Integer> added = new TreeMap<>();
  private final List<Operation> gates = new ArrayList<>();

  private Walk(int target, List<Flag> flags) {
    this.target = target;
    // With the binary flags outermost, the tour ends one step from its start.
    this.flags = flags.stream().sorted(Comparator.comparingInt(Flag::range)).toList();
  }

  /** Returns the gates of a term under its own controls. */
  static Fragment of(Term term) {
    return of(term, Flag.all(term.controls()));
  }

  /**
   * Returns the gates of a term under these flags, in place of its controls. A flag need be binary
   * only where those before it hold.
   */
  static Fragment of(Term term, List<Flag> flags) {
    Walk walk = new Walk(term.target(), flags);
    return Fragment.concat(
        List.of(walk.waves(term).conjugatedBy(term.basis()), phase(term.phase(), flags)));
  }

  private Fragment waves(Term term) {
    if (term.clockPower() != 0 && flags.size() == 1 && flags.get(0).isBinary()) {
      return clock(term.clockPower(), flags.get(0));
    }
    List<Wave> waves = term.waves();
    Set<Integer> selectors = new TreeSet<>(term.selectors());
    for (int i = 0; i < waves.size(); i++) {
      for (int wire : selectors) {
        move(wire, waves.get(i).offset().getOrDefault(wire, 0));
      }
      visit(waves.get(i), 0, i == waves.size() - 1);
    }
    // Between the Fourier gates of a shift, the way back is a diagonal.
    if (!term.loose()) {
      added.keySet().forEach(wire -> move(wire, 0));
    }
    return Fragment.of(gates);
  }

  /** A binary flag is an affine function of its wire, so one CZ does it. */
  private Fragment clock(int power, Flag flag) {
    int slope = Math.floorMod(power * (flag.on() - flag.off()), 3);
    return Fragment.of(
        Operation.of(Gate.HDG, target),
        Operation.cx(flag.wire(), target, slope),
        Operation.of(Gate.H, target),
        Operation.diagonal(Wave.clock(-slope * flag.off()).phases(), target));
  }

  /** Takes each multiple of one flag in turn. Only the last sweep ends with none added. */
  private void visit(Wave wave, int index, boolean last) {
    if (index == flags.size()) {
      gates.add(Operation.diagonal(wave.phases(), target));
      return;
    }
    Flag flag = flags.get(index);
    int start = added.getOrDefault(flag.wire(), 0);
    int step = start == 2 && last ? -1 : start == 1 && !last ? -1 : 1;
    for (int i = 0; i < flag.range(); i++) {
      int multiple = Math.floorMod(start + i * step, flag.range());
      move(flag.wire(), multiple);
      visit(share(wave, flag, multiple), index + 1, last && i == flag.range() - 1);
    }
  }

  /**
   * Returns the part of a wave under a flag that lies on the target plus a multiple of the flag.
   */
  private static Wave share(Wave wave, Flag flag, int multiple) {
    if (flag.isBinary()) {
      Wave sum = wave.antidifference(flag.on() - flag.off());
      return sum.withPhases(t -> multiple == 0 ? sum.at(t).negate() : sum.at(t - flag.off()));
    }
    return wave.withPhases(
        t ->
            Arrays.stream(flag.control().levels())
                .mapToObj(level -> wave.at(t - multiple * level))
                .reduce(Angle.ZERO, Angle::plus)
                .dividedBy(3));
  }

  private void move(int wire, int multiple) {
    int change = multiple - added.getOrDefault(wire, 0);
    if (change != 0) {
      gates.add(Operation.cx(wire, target, change));
      added.put(wire, multiple);
    }
  }

  /** The last flag becomes the target, since the others mean what they say without it. */
  private static Fragment phase(Angle angle, List<Flag> flags) {
    if (angle.isZero() || flags.isEmpty()) {
      return new Fragment(List.of(), angle);
    }
    Flag last = flags.get(flags.size() - 1);
    // The level that a binary flag never takes can make the determinant 1.
    Wave balanced =
        Wave.of(t -> t == last.off() ? Angle.ZERO : t == last.on() ? angle : angle.negate());
    return of(
        last.isBinary()
            ? Term.diagonal(List.of(), last.wire(), List.of(balanced))
            : Term.phase(List.of(), last.control(), angle),
        flags.subList(0, flags.size() - 1));
  }
}
