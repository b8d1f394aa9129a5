package org.tercet.synthesis.control;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.tercet.ir.Control;
import org.tercet.ir.Fragment;
import org.tercet.routing.Target;

/**
 * Shifts of which each has the next one's controls and target as its controls, with no spare wire.
 *
 * <p>To add is to reflect twice, about points half the sum apart. So a pivot switches a reflection
 * of every digit, and the second is moved by another incrementer, which has the pivot as its known
 * wire. Gidney does the like for qubits ("Constructing large increment gates", 2015).
 */
final class Incrementer {
  private Incrementer() {}

  /** Returns the digits with which some steps start, highest first. They share a pivot. */
  static List<Term> at(List<Step> steps) {
    List<Term> digits = new ArrayList<>();
    for (Step step : steps) {
      if (!(step instanceof Term term)
          || !isShift(term)
          || term.controls().stream().noneMatch(Flag::isSharp)
          || (!digits.isEmpty() && carryLevel(digits.get(digits.size() - 1), term).isEmpty())) {
        break;
      }
      digits.add(term);
    }
    return digits;
  }

  static Fragment of(List<Term> digits, Control pivot, Target target) {
    Map<Integer, Control> centres = new HashMap<>();
    List<Fragment> reflections = new ArrayList<>();
    for (int i = 0; i < digits.size(); i++) {
      Term digit = digits.get(i);
      int carry = i == 0 ? 0 : carryLevel(digits.get(i - 1), digit).orElseThrow();
      int centre = Math.floorMod(carry - digit.clockPower(), 3);
      centres.put(digit.target(), Control.of(digit.target(), centre));
      reflections.add(
          Walk.of(
              Term.exchange(List.of(pivot), digit.target(), (centre + 1) % 3, (centre + 2) % 3)));
    }
    List<Step> half = new ArrayList<>();
    for (Term digit : digits) {
      List<Control> controls =
          digit.controls().stream().map(c -> centres.getOrDefault(c.wire(), c)).toList();
      half.add(Term.shift(controls, digit.target(), digit.clockPower()).without(List.of(pivot)));
    }
    Fragment move = Sharing.lower(half, List.of(Known.of(pivot)), target);
    return Commutator.of(move.inverse(), Fragment.concat(reflections));
  }

  private static boolean isShift(Term term) {
    return term.clockPower() != 0
        && term.equals(Term.shift(term.controls(), term.target(), term.clockPower()));
  }

  /** Returns the level on which a digit carries into the one above, if they are so related. */
  private static OptionalInt carryLevel(Term above, Term digit) {
    Set<Control> extra = new HashSet<>(above.controls());
    extra.removeAll(new HashSet<>(digit.controls()));
    return extra.stream()
        .filter(
            control -> extra.size() == 1 && above.controls().size() == digit.controls().size() + 1)
        .filter(control -> control.wire() == digit.target() && Flag.isSharp(control))
        .mapToInt(control -> control.levels()[0])
        .findAny();
  }
}
