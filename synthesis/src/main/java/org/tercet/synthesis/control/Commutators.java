package org.tercet.synthesis.control;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tercet.ir.Angle;
import org.tercet.ir.Control;
import org.tercet.ir.Fragment;
import org.tercet.ir.Operation;
import org.tercet.routing.Target;

/**
 * Lowers steps with no spare wire. Several terms share one {@link Commutator} if they commute, or
 * if they are the digits of an incrementer. A phase on k controls is a term on each in turn, a
 * third as large as the one before, so it too takes a number of CX that is linear in k.
 */
final class Commutators {
  /** A term with more controls is always cheaper in company. */
  private static final int MOST_APART = 5;

  private final Target target;

  Commutators(Target target) {
    this.target = target;
  }

  Fragment lower(List<Step> given) {
    List<Step> steps = withoutPhases(given);
    List<Fragment> parts = new ArrayList<>();
    for (int start = 0; start < steps.size(); ) {
      if (steps.get(start) instanceof Term) {
        List<Step> rest = steps.subList(start, steps.size());
        List<Term> digits = Incrementer.at(rest);
        List<Term> terms = digits.size() > 1 ? digits : commuting(rest);
        parts.add(digits.size() > 1 ? incrementer(terms) : layer(terms));
        start += terms.size();
      } else if (steps.get(start++) instanceof Step.Plain plain) {
        parts.add(Fragment.of(plain.gate()));
      }
    }
    return Fragment.concat(parts);
  }

  /** Joins the phases of neighbours with the same controls, and writes each as further terms. */
  private List<Step> withoutPhases(List<Step> given) {
    List<Step> steps = new ArrayList<>();
    Angle phase = Angle.ZERO;
    for (int i = 0; i < given.size(); i++) {
      if (!(given.get(i) instanceof Term term) || term.controls().size() < 2) {
        steps.add(given.get(i));
        continue;
      }
      steps.add(term.withPhase(Angle.ZERO));
      phase = phase.plus(term.phase());
      if (!(i + 1 < given.size()
          && given.get(i + 1) instanceof Term next
          && Set.copyOf(next.controls()).equals(Set.copyOf(term.controls())))) {
        addPhase(phase, term, steps);
        phase = Angle.ZERO;
      }
    }
    return steps;
  }

  private void addPhase(Angle angle, Term term, List<Step> steps) {
    // The controls that are the best pivots stay longest.
    List<Control> controls =
        new ArrayList<>(Choice.nearestFirst(term.controls(), term.target(), target.device()));
    controls.sort(Comparator.comparing(control -> !Flag.isSharp(control)));
    Angle left = angle;
    while (!controls.isEmpty() && !Bodies.isNegligible(left, target)) {
      Control last = controls.remove(controls.size() - 1);
      Term next = Term.phase(List.copyOf(controls), last, left);
      steps.add(controls.isEmpty() ? next : next.withPhase(Angle.ZERO));
      left = next.phase();
    }
  }

  /**
   * Returns the first terms, as far as they share a pivot and one can shift all their targets in
   * turn. A target may be a control of earlier terms only, and only if its own term is diagonal.
   */
  private static List<Term> commuting(List<Step> steps) {
    List<Term> terms = new ArrayList<>();
    Set<Control> pivots = new HashSet<>();
    Set<Integer> targets = new HashSet<>();
    Set<Integer> selectors = new HashSet<>();
    Set<Integer> read = new HashSet<>();
    for (Step step : steps) {
      if (!(step instanceof Term term)) {
        break;
      }
      Set<Integer> wires = term.controls().stream().map(Control::wire).collect(toSet());
      if (terms.isEmpty()) {
        term.controls().stream().filter(Flag::isSharp).forEach(pivots::add);
      } else {
        pivots.retainAll(new HashSet<>(term.controls()));
        if (pivots.isEmpty()
            || term.controls().size() < 2
            || targets.contains(term.target())
            || selectors.contains(term.target())
            || (read.contains(term.target()) && !term.basis().isEmpty())
            || !Collections.disjoint(targets, Sets.union(wires, term.selectors()))) {
          break;
        }
      }
      terms.add(term);
      if (term.controls().size() < 2) {
        break;
      }
      targets.add(term.target());
      selectors.addAll(term.selectors());
      read.addAll(wires);
    }
    return terms;
  }

  /** The terms with few controls may be cheaper on their own. */
  private Fragment layer(List<Term> terms) {
    if (terms.size() == 1) {
      return apart(terms);
    }
    Choice choice = new Choice(target);
    int tried = -1;
    for (int few = 1; few <= MOST_APART; few++) {
      int most = few;
      List<Term> joined = terms.stream().filter(term -> term.controls().size() > most).toList();
      if (joined.size() != tried) {
        tried = joined.size();
        Fragment others =
            apart(terms.stream().filter(term -> term.controls().size() <= most).toList());
        choice.offer(
            Fragment.concat(List.of(joined.size() < 2 ? apart(joined) : together(joined), others)));
      }
    }
    // Two terms that share little save nothing.
    return terms.size() == 2 ? choice.offer(apart(terms)).best() : choice.best();
  }

  private Fragment apart(List<Term> terms) {
    return Fragment.concat(terms.stream().map(term -> Commutator.of(term, target)).toList());
  }

  private Fragment together(List<Term> terms) {
    List<Control> pivot = List.of(pivot(terms));
    List<Step> shifts = new ArrayList<>();
    List<Fragment> diagonals = new ArrayList<>();
    List<Operation> bases = new ArrayList<>();
    for (Term term : terms) {
      shifts.add(Term.shift(term.controls(), term.target(), 1).loosely().without(pivot));
      diagonals.add(Walk.of(term.antidifference().under(pivot)));
      bases.addAll(term.basis());
    }
    Fragment move = Sharing.lower(shifts, List.of(Known.of(pivot.get(0))), target);
    return Commutator.of(move, Fragment.concat(diagonals)).conjugatedBy(bases);
  }

  /** The lowest digits have few controls, and may be cheaper on their own. */
  private Fragment incrementer(List<Term> digits) {
    Choice choice = new Choice(target);
    for (int high = digits.size(); high >= Math.max(1, digits.size() - MOST_APART); high--) {
      List<Term> top = digits.subList(0, high);
      choice.offer(
          Fragment.concat(
              List.of(
                  high == 1 ? apart(top) : Incrementer.of(top, pivot(top), target),
                  apart(digits.subList(high, digits.size())))));
    }
    return choice.best();
  }

  /** Returns the nearest control on one level that all the terms have. */
  private Control pivot(List<Term> terms) {
    Term last = terms.get(terms.size() - 1);
    return Choice.nearestFirst(last.controls(), last.target(), target.device()).stream()
        .filter(Flag::isSharp)
        .filter(control -> terms.stream().allMatch(term -> term.controls().contains(control)))
        .findFirst()
        .orElseThrow();
  }
}
