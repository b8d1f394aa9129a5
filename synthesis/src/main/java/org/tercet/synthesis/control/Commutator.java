package org.tercet.synthesis.control;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.tercet.ir.Control;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.routing.Device;
import org.tercet.routing.Target;

/**
 * One term of determinant 1, with no spare wire: 40 CX for three controls.
 *
 * <p>It is a move of the target, a diagonal, and the inverse of each. That does nothing unless both
 * act. So one or two controls, the pivots, switch the diagonal, and the rest the move. The move
 * matters only where the pivots hold, so their wires are known, and the rest fold onto them.
 */
final class Commutator {
  private final Term term;
  private final Device device;
  private final Choice choice;

  private Commutator(Term term, Target target) {
    this.term = term;
    device = target.device();
    choice = new Choice(target);
  }

  /** Returns the gates of a term that has no phase. */
  static Fragment of(Term term, Target target) {
    int count = term.controls().size();
    if (count < 2 || term.waves().isEmpty()) {
      return Walk.of(term);
    }
    Commutator forms = new Commutator(term, target);
    if (count <= Sharing.MOST_WALKED) {
      forms.choice.offer(Walk.of(term));
    }
    if (count > 2) {
      forms.offerAll();
    }
    return forms.choice.best();
  }

  private void offerAll() {
    List<Control> near = Choice.nearestFirst(term.controls(), term.target(), device);
    // On a device it matters which of the target's neighbours is which.
    List<Control> sharp =
        near.stream().filter(Flag::isSharp).limit(device.isComplete() ? 1 : 4).toList();
    for (Control pivot : sharp) {
      List<Control> rest = except(near, pivot);
      offerFolds(List.of(pivot), rest);
      for (Control second : rest.subList(0, device.isComplete() ? 1 : 2)) {
        offerFolds(List.of(pivot, second), except(rest, second));
        if (Flag.isSharp(second) && !device.isComplete()) {
          offerTwoFolds(pivot, second, except(rest, second));
        }
      }
    }
    if (sharp.isEmpty()) {
      choice.offer(rippled());
    }
  }

  /** Folds the rest onto the first pivot, or all of it but the control nearest the target. */
  private void offerFolds(List<Control> pivots, List<Control> rest) {
    if (rest.size() <= 2) {
      offer(pivots, List.of(), rest);
    }
    for (int left = 0; left < Math.min(2, rest.size()); left++) {
      Fold fold = Fold.onto(Known.of(pivots.get(0)), rest.subList(left, rest.size()), device);
      offer(pivots, List.of(fold), rest.subList(0, left));
    }
  }

  /** Folds each of the rest onto the nearer pivot. */
  private void offerTwoFolds(Control first, Control second, List<Control> rest) {
    Predicate<Control> nearFirst =
        control ->
            device.distance(first.wire(), control.wire())
                <= device.distance(second.wire(), control.wire());
    List<Control> some = rest.stream().filter(nearFirst).toList();
    List<Control> others = rest.stream().filter(nearFirst.negate()).toList();
    if (!some.isEmpty() && !others.isEmpty()) {
      offer(
          List.of(first, second),
          List.of(
              Fold.onto(Known.of(first), some, device),
              Fold.onto(Known.of(second), others, device)),
          List.of());
    }
  }

  private void offer(List<Control> pivots, List<Fold> folds, List<Control> unfolded) {
    List<Control> flags = new ArrayList<>(unfolded);
    folds.forEach(fold -> flags.add(fold.flag().control()));
    int wire = term.target();
    OptionalInt resting = term.onlyWave().map(Wave::restingLevel).orElse(OptionalInt.empty());
    Fragment move;
    Term diagonal;
    if (flags.size() == 2 && resting.isPresent()) {
      int kept = (resting.getAsInt() + 1) % 3;
      int other = (kept + 1) % 3;
      move = Fragment.of(Moves.exchange(flags.get(0), flags.get(1), wire, kept, other));
      diagonal =
          Term.diagonal(pivots, wire, List.of(Wave.peak(kept, term.waves().get(0).at(other))));
    } else {
      move = Walk.of(Term.shift(flags, wire, 1).loosely());
      diagonal = term.antidifference().under(pivots);
    }
    for (Fold fold : folds) {
      move = fold.around(move);
    }
    choice.offer(of(move, Walk.of(diagonal)).conjugatedBy(term.basis()));
  }

  /** Returns a move, a diagonal E and their inverses, which give the phase E(moved) − E(start). */
  static Fragment of(Fragment move, Fragment diagonal) {
    return Fragment.concat(List.of(diagonal.conjugatedBy(move.operations()), diagonal.inverse()));
  }

  /** With no control on one level, a wave is one or two rotations, each of 8 CX a control. */
  private Fragment rippled() {
    int wire = term.target();
    List<Control> farFirst = Lists.reverse(Choice.nearestFirst(term.controls(), wire, device));
    List<Fragment> parts = new ArrayList<>();
    for (Wave wave : term.waves()) {
      List<Operation> gather = new ArrayList<>();
      wave.offset().forEach((other, multiple) -> gather.add(Operation.cx(other, wire, multiple)));
      int kept = (wave.restingLevel().orElse(0) + 1) % 3;
      for (int other : new int[] {(kept + 1) % 3, (kept + 2) % 3}) {
        if (!wave.at(other).isZero()) {
          Fragment diagonal =
              Fragment.of(Operation.diagonal(Wave.peak(kept, wave.at(other)).phases(), wire));
          parts.add(
              of(Fragment.of(Moves.ripple(farFirst, wire, kept, other)), diagonal)
                  .conjugatedBy(gather));
        }
      }
    }
    return Fragment.concat(parts).conjugatedBy(term.basis());
  }

  private static List<Control> except(List<Control> controls, Control one) {
    return controls.stream().filter(control -> !control.equals(one)).toList();
  }
}
