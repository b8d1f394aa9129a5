package org.tercet.passes;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Words;
import org.tercet.passes.PassManager.Candidate;
import org.tercet.routing.Cost;
import org.tercet.routing.Device;
import org.tercet.routing.graph.Weights;

/**
 * Runs a whole pipeline once for each way to pursue an objective, and keeps the cheapest result.
 *
 * <p>Searches are best at counting CX, and native gates come only after their choices. So the
 * objectives error and pulses first run the pipeline for the fewest CX, and are never worse than
 * that. Searches that cannot weigh edges still avoid the worst, as the attempt for the least error
 * lacks them.
 */
final class Attempts {
  /** Edges with over this many times the median error go. Less cuts off too many short ways. */
  private static final double POOR_EDGE = 3.5;

  private record Attempt(String title, Settings settings) {}

  private Attempts() {}

  static Candidate best(
      Settings settings, Pipeline pipeline, List<PassListener> listeners, Circuit input) {
    List<Attempt> attempts = plan(settings);
    Candidate best = null;
    Cost least = Cost.UNBOUNDED;
    String winner = "";
    for (Attempt attempt : attempts) {
      PassManager manager = new PassManager(attempt.settings, pipeline.registry(), listeners);
      double budget = Ledger.total(settings.tolerance());
      if (attempts.size() == 1) {
        return manager.run(pipeline.steps(), input, budget);
      }
      listeners.forEach(listener -> listener.onOutline(0, "attempt " + attempt.title));
      try {
        Candidate result = manager.run(pipeline.steps(), input, budget);
        Cost cost =
            settings.costModel().withPulsesPerCx(0).price(result.circuit(), settings.device());
        if (cost.compareTo(least) < 0) {
          best = result;
          least = cost;
          winner = attempt.title;
        }
      } catch (InputException refusal) {
        if (best == null) {
          throw refusal;
        }
        listeners.forEach(listener -> listener.onOutline(0, "gives up: " + refusal.getMessage()));
      }
    }
    String outcome = "kept the attempt " + winner + ": " + least;
    listeners.forEach(listener -> listener.onOutline(0, outcome));
    return requireNonNull(best);
  }

  /** Returns the settings of the first attempt, by which the input is to be prepared for all. */
  static Settings first(Settings settings) {
    return isPlain(settings) ? settings : settings.forFewestGates();
  }

  private static boolean isPlain(Settings settings) {
    return settings.objective() == Objective.CX || settings.objective() == Objective.DEPTH;
  }

  private static List<Attempt> plan(Settings settings) {
    if (isPlain(settings)) {
      return List.of(new Attempt("", settings));
    }
    Attempt byCount = new Attempt("for the fewest CX", settings.forFewestGates());
    if (settings.objective() == Objective.PULSES) {
      return List.of(byCount, new Attempt("for the fewest pulses", settings));
    }
    Device sound = Weights.withoutWorst(settings.device(), POOR_EDGE);
    long dropped = settings.device().edgeCount() - sound.edgeCount();
    String without = dropped == 0 ? "" : ", without " + Words.count(dropped, "poor edge");
    return List.of(byCount, new Attempt("for the least error" + without, settings.on(sound)));
  }
}
