package org.tercet.synthesis.control;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.tercet.ir.Control;
import org.tercet.ir.Fragment;
import org.tercet.routing.Device;
import org.tercet.routing.Target;

/**
 * Lowers steps with the help of wires whose levels are known. Terms that follow one another fold
 * the controls that they share once, and the wires that this frees serve for the rest of theirs. So
 * an incrementer takes a number of CX that is linear in its width.
 */
final class Sharing {
  /** Past three flags, a walk is dearer than a fold. */
  static final int MOST_WALKED = 3;

  private final Target target;

  /** The flags of the enclosing folds. Each has a meaning only where those before it hold. */
  private final List<Flag> guards;

  /** The wires that need the fewest guards come first. */
  private final List<Known> known;

  private Sharing(Target target, List<Flag> guards, List<Known> known) {
    this.target = target;
    this.guards = guards;
    this.known = known;
  }

  /** Returns the gates of some steps, which must not touch the known wires. There may be none. */
  static Fragment lower(List<Step> steps, List<Known> known, Target target) {
    return new Sharing(target, List.of(), known).lower(steps);
  }

  private Fragment lower(List<Step> steps) {
    if (known.isEmpty() && guards.isEmpty()) {
      return new Commutators(target).lower(steps);
    }
    List<Fragment> parts = new ArrayList<>();
    for (int start = 0; start < steps.size(); ) {
      if (steps.get(start) instanceof Term term) {
        Run run = bestRun(term, steps.subList(start, steps.size()));
        parts.add(
            run.length == 1
                ? alone(term)
                : together(term, run, steps.subList(start, start + run.length)));
        start += run.length;
      } else if (steps.get(start++) instanceof Step.Plain plain) {
        parts.add(Fragment.of(plain.gate()));
      }
    }
    return Fragment.concat(parts);
  }

  /** Some steps from the start of a list, and the controls that all their terms have. */
  private record Run(int length, Set<Control> shared) {}

  /**
   * Returns the run that saves the most. But if there is a wire for each further control, the
   * longest is better: its terms then add their controls one at a time.
   */
  private Run bestRun(Term first, List<Step> steps) {
    Run best = new Run(1, Set.of());
    if (known.isEmpty()) {
      return best;
    }
    int merged = guards.size() - known.get(0).guards();
    Set<Control> shared = new HashSet<>(first.controls());
    Run longest = best;
    long most = 0;
    for (int i = 1, others = 0; i < steps.size(); i++) {
      if (steps.get(i) instanceof Step.Plain plain) {
        shared.removeIf(control -> plain.gate().positionOf(control.wire()) >= 0);
      } else if (steps.get(i) instanceof Term term) {
        shared.retainAll(new HashSet<>(term.controls()));
        if (shared.isEmpty() || shared.size() + merged < 2) {
          break;
        }
        longest = new Run(i + 1, Set.copyOf(shared));
        long saved = ++others * (shared.size() + merged - 1L);
        best = saved >= most ? longest : best;
        most = Math.max(most, saved);
      }
    }
    return roots(first).size() > first.controls().size() - longest.shared.size() ? longest : best;
  }

  private Fragment together(Term first, Run run, List<Step> steps) {
    Known root = roots(first).get(0);
    List<Control> folded =
        withGuards(root, first.controls().stream().filter(run.shared::contains).toList());
    Fold fold =
        folded.size() == 2 ? Fold.binary(root, folded) : Fold.onto(root, folded, target.device());
    int depth = root.guards() + 1;
    List<Known> inside = new ArrayList<>();
    for (Known other : known) {
      if (!other.equals(root)) {
        inside.add(new Known(other.wire(), other.level(), Math.min(other.guards(), depth)));
      }
    }
    fold.freed().forEach(wire -> inside.add(new Known(wire.wire(), wire.levels()[0], depth)));
    return fold.around(
        new Sharing(target, flags(root, fold, List.of()), inside)
            .lower(
                steps.stream()
                    .map(step -> step instanceof Term term ? term.without(run.shared) : step)
                    .toList()));
  }

  private Fragment alone(Term term) {
    List<Flag> all = Stream.concat(guards.stream(), Flag.all(term.controls()).stream()).toList();
    if (all.size() < 2) {
      return Walk.of(term, all);
    }
    Choice choice = new Choice(target);
    if (all.size() <= MOST_WALKED) {
      choice.offer(Walk.of(term, all));
    }
    if (!known.isEmpty()) {
      offerFolds(term, choice);
    }
    // On a device, the known wire may be too far away to help.
    if (choice.isEmpty() || all.size() == MOST_WALKED || !target.device().isComplete()) {
      choice.offer(
          new Commutators(target).lower(List.of(term.under(Lists.transform(all, Flag::control)))));
    }
    return choice.best();
  }

  /** Folds all the controls, or all but the nearest. */
  private void offerFolds(Term term, Choice choice) {
    List<Known> roots = roots(term);
    Known root = roots.get(0);
    Device device = target.device();
    List<Control> own = Choice.nearestFirst(term.controls(), term.target(), device);
    for (int left = 0; left <= Math.min(1, own.size()); left++) {
      List<Control> folded = withGuards(root, own.subList(left, own.size()));
      List<Fold> folds = new ArrayList<>();
      if (folded.size() >= 2) {
        folds.add(Fold.onto(root, folded, device));
      }
      if (folded.size() == 2) {
        folds.add(Fold.binary(root, folded));
      } else if (folded.size() > 2 && target.costModel().ranksByDepth()) {
        folds.add(Fold.spread(roots, folded, device));
      }
      for (Fold fold : folds) {
        choice.offer(fold.around(Walk.of(term, flags(root, fold, own.subList(0, left)))));
      }
    }
  }

  /** Returns the wires that need the fewest guards, nearest first. */
  private List<Known> roots(Term term) {
    return known.stream()
        .takeWhile(wire -> wire.guards() == known.get(0).guards())
        .sorted(
            Comparator.comparingInt(wire -> target.device().distance(term.target(), wire.wire())))
        .toList();
  }

  /** A fold may also take in the guards on which its root does not depend. */
  private List<Control> withGuards(Known root, List<Control> controls) {
    return Stream.concat(guards.stream().skip(root.guards()).map(Flag::control), controls.stream())
        .toList();
  }

  private List<Flag> flags(Known root, Fold fold, List<Control> unfolded) {
    List<Flag> flags = new ArrayList<>(guards.subList(0, root.guards()));
    flags.add(fold.flag());
    flags.addAll(Flag.all(unfolded));
    return flags;
  }
}
