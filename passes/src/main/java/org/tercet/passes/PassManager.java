package org.tercet.passes;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.passes.PassRunner.Place;
import org.tercet.routing.Cost;
import org.tercet.routing.CostModel;

/**
 * Takes one circuit through one pipeline.
 *
 * <p>A {@code best} leaves its close contenders alive, since polishing can change their order. Each
 * goes through a {@code polish} that follows. Any other step, and the end, names the winner first.
 */
final class PassManager {
  private static final int MOST_CONTENDERS = 3;

  /** Polishing seldom saves more than this share of a circuit's gates. */
  private static final double LARGEST_SAVING = 0.25;

  /** Its work is bounded, so neither does it often save more gates than this. */
  private static final int MOST_SAVED_GATES = 50;

  private final Settings settings;
  private final List<PassListener> listeners;
  private final PassRunner runner;

  /**
   * A circuit, and how it came about.
   *
   * @param branch the text of the last branch that it took
   * @param errorBudget what later passes may still drop
   */
  record Candidate(Circuit circuit, List<PassRun> runs, String branch, double errorBudget) {
    Candidate after(PassRun run) {
      List<PassRun> longer = ImmutableList.<PassRun>builder().addAll(runs).add(run).build();
      return new Candidate(run.output(), longer, branch, errorBudget - run.dropped());
    }
  }

  private record Priced(Candidate candidate, Cost cost) {}

  PassManager(Settings settings, PassRegistry registry, List<PassListener> listeners) {
    this.settings = settings;
    this.listeners = listeners;
    runner = new PassRunner(settings, registry, listeners);
  }

  Candidate run(List<Step> steps, Circuit input, double errorBudget) {
    return finish(steps, new Candidate(input, List.of(), "", errorBudget), Place.TOP);
  }

  private Candidate finish(List<Step> steps, Candidate start, Place place) {
    return winner(run(steps, new Field(List.of(start), false), place), place);
  }

  /** The candidates that are alive, and whether they are those of a {@code best} yet undecided. */
  private record Field(List<Candidate> alive, boolean contested) {
    static Field of(Candidate only) {
      return new Field(List.of(only), false);
    }
  }

  private Field run(List<Step> steps, Field start, Place place) {
    Field field = start;
    for (Step step : steps) {
      field =
          step instanceof Step.Named named && named.stage().equals(Stage.POLISH) && field.contested
              ? new Field(field.alive.stream().map(one -> polish(named, one, place)).toList(), true)
              : run(step, winner(field, place), place);
    }
    return field;
  }

  private Field run(Step step, Candidate input, Place place) {
    if (step instanceof Step.Repeat repeat) {
      return Field.of(repeat(repeat, input, place));
    } else if (step instanceof Step.Best best) {
      return best(best, input, place);
    } else if (step instanceof Step.IfSparse sparse) {
      return run(
          settings.device().isComplete() ? List.of() : sparse.body(), Field.of(input), place);
    } else if (step instanceof Step.Named named) {
      note(place, named.toString());
      return run(named.body(), Field.of(input), place.stage());
    }
    return Field.of(
        runner
            .run((Step.Single) step, input.circuit, input.errorBudget, place)
            .map(input::after)
            .orElse(input));
  }

  private Candidate polish(Step.Named stage, Candidate input, Place place) {
    note(place, stage + " of " + input.branch);
    return finish(stage.body(), input, place.stage());
  }

  private Candidate repeat(Step.Repeat repeat, Candidate input, Place place) {
    Candidate current = input;
    for (int round = 0; round < repeat.max(); round++) {
      Circuit before = current.circuit;
      current = finish(repeat.body(), current, place);
      if (current.circuit.equals(before)) {
        break;
      }
    }
    return current;
  }

  private Field best(Step.Best best, Candidate input, Place place) {
    CostModel model = settings.costModel();
    OptionalInt cxToBeat = place.cxToBeat();
    List<Priced> results = new ArrayList<>();
    List<InputException> refusals = new ArrayList<>();
    for (List<Step> branch : best.branches()) {
      String text = Step.text(branch);
      Place inside = place.deeper().competing(cxToBeat);
      note(place, "branch " + text);
      try {
        Candidate start = new Candidate(input.circuit, input.runs, text, input.errorBudget);
        // A branch that is one stage needs no second heading.
        Field field =
            branch.size() == 1 && branch.get(0) instanceof Step.Named named
                ? run(named.body(), Field.of(start), place.stage().competing(cxToBeat))
                : run(branch, Field.of(start), inside);
        List<Priced> own = rank(field.alive);
        results.addAll(own);
        Priced first = own.get(0);
        note(inside, "gives " + describe(first));
        if (!model.ranksByDepth() && first.cost.fits() && hasNoIonGate(first.candidate.circuit)) {
          int most = model.mostGates(first.cost, settings.device());
          cxToBeat = OptionalInt.of(Math.min(most, cxToBeat.orElse(most)));
        }
      } catch (InputException e) {
        if (!(e.getCause() instanceof PassContext.Refusal)) {
          throw e;
        }
        note(inside, "gives up in " + e.getMessage());
        refusals.add(e);
      }
    }
    if (results.isEmpty()) {
      throw refusals.get(0);
    }
    results.sort(Comparator.comparing(Priced::cost));
    return new Field(contenders(results, input.circuit), true);
  }

  /** A count of ion gates is no bound on the CX that a later branch has on its way. */
  private static boolean hasNoIonGate(Circuit circuit) {
    return circuit.operations().stream().noneMatch(op -> op.isNative() && !op.angles().isEmpty());
  }

  /** Returns the leader, and the different circuits that polishing might still put ahead of it. */
  private List<Candidate> contenders(List<Priced> ranked, Circuit input) {
    CostModel model = settings.costModel();
    Priced leader = ranked.get(0);
    int most =
        model.ranksByGateCount() || model.ranksByDepth() || !leader.cost.fits()
            ? model.mostGates(leader.cost, settings.device())
            : leader.candidate.circuit.counts().cx();
    double bound = most + Math.min(most * LARGEST_SAVING, MOST_SAVED_GATES);
    List<Candidate> kept = new ArrayList<>();
    for (Priced result : ranked) {
      Circuit circuit = result.candidate.circuit;
      if (kept.isEmpty()
          || (kept.size() < MOST_CONTENDERS
              && circuit.counts().cx() <= bound
              && result.cost.fits()
              && !circuit.equals(input)
              && kept.stream().noneMatch(other -> other.circuit.equals(circuit)))) {
        kept.add(result.candidate);
      }
    }
    return kept;
  }

  private Candidate winner(Field field, Place place) {
    if (!field.contested) {
      return field.alive.get(0);
    }
    Priced winner = rank(field.alive).get(0);
    note(place, "winner " + winner.candidate.branch + ": " + describe(winner));
    return winner.candidate;
  }

  private List<Priced> rank(List<Candidate> candidates) {
    return candidates.stream()
        .map(one -> new Priced(one, settings.costModel().price(one.circuit, settings.device())))
        .sorted(Comparator.comparing(Priced::cost))
        .toList();
  }

  private static String describe(Priced result) {
    return result.cost.fits() ? result.cost.toString() : "a circuit that does not fit the device";
  }

  private void note(Place place, String text) {
    listeners.forEach(listener -> listener.onOutline(place.depth(), text));
  }
}
