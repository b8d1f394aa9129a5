package org.tercet.passes;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Words;
import org.tercet.routing.Cost;
import org.tercet.routing.CostModel;

/** Runs one pipeline on one circuit, holds each pass to its conditions, and tells the listeners. */
final class PassManager {
  private final Settings settings;
  private final PassRegistry registry;
  private final List<PassListener> listeners;
  private int started;
  private double errorBudget;
  private OptionalInt cxToBeat = OptionalInt.empty();
  private @Nullable Fork fork;

  /**
   * The input of a {@code best}, and the passes run on it, which a later branch need not repeat.
   */
  private record Fork(Circuit input, Map<Step.Single, PassRun> done) {}

  private record Outcome(Circuit circuit, List<PassRun> runs, Cost cost) {}

  PassManager(Settings settings, PassRegistry registry, List<PassListener> listeners) {
    this.settings = settings;
    this.registry = registry;
    this.listeners = listeners;
    errorBudget = Ledger.total(settings.tolerance());
  }

  /** Returns the result, and appends the runs that led to it. */
  Circuit run(List<Step> steps, Circuit input, List<PassRun> runs) {
    Circuit circuit = input;
    for (Step step : steps) {
      if (step instanceof Step.Repeat repeat) {
        circuit = repeat(repeat, circuit, runs);
      } else if (step instanceof Step.Best best) {
        circuit = best(best, circuit, runs);
      } else if (step instanceof Step.IfSparse sparse) {
        circuit = settings.device().isComplete() ? circuit : run(sparse.body(), circuit, runs);
      } else {
        PassRun run = single((Step.Single) step, circuit);
        listeners.forEach(listener -> listener.afterPass(run));
        runs.add(run);
        errorBudget -= run.dropped();
        circuit = run.output();
      }
    }
    return circuit;
  }

  private Circuit repeat(Step.Repeat repeat, Circuit input, List<PassRun> runs) {
    Circuit circuit = input;
    for (int round = 0; round < repeat.max(); round++) {
      Circuit next = run(repeat.body(), circuit, runs);
      if (next.equals(circuit)) {
        break;
      }
      circuit = next;
    }
    return circuit;
  }

  private Circuit best(Step.Best best, Circuit input, List<PassRun> runs) {
    CostModel model = settings.costModel();
    OptionalInt outerBound = cxToBeat;
    double outerBudget = errorBudget;
    Fork outerFork = fork;
    fork = new Fork(input, new HashMap<>());
    List<Outcome> outcomes = new ArrayList<>();
    List<InputException> refusals = new ArrayList<>();
    for (List<Step> branch : best.branches()) {
      try {
        List<PassRun> own = new ArrayList<>();
        Circuit result = run(branch, input, own);
        Cost cost = model.price(result, settings.device());
        outcomes.add(new Outcome(result, own, cost));
        if (model.ranksByGateCount() && Condition.FITS_DEVICE.holds(result, settings.device())) {
          int most = model.mostGates(cost, settings.device());
          cxToBeat = OptionalInt.of(Math.min(most, cxToBeat.orElse(most)));
        }
      } catch (InputException e) {
        if (!(e.getCause() instanceof PassContext.Refusal)) {
          throw e;
        }
        refusals.add(e);
      }
      errorBudget = outerBudget;
    }
    cxToBeat = outerBound;
    fork = outerFork;
    Outcome winner =
        outcomes.stream()
            .min(Comparator.comparing(Outcome::cost))
            .orElseThrow(() -> refusals.get(0));
    runs.addAll(winner.runs);
    errorBudget -= winner.runs.stream().mapToDouble(PassRun::dropped).sum();
    return winner.circuit;
  }

  private PassRun single(Step.Single step, Circuit input) {
    Map<Step.Single, PassRun> done =
        fork != null && fork.input.equals(input) ? fork.done : new HashMap<>();
    PassRun earlier = done.get(step);
    if (earlier != null) {
      return new PassRun(
          ++started,
          step,
          settings,
          input,
          earlier.output(),
          Duration.ZERO,
          earlier.edits(),
          earlier.dropped());
    }
    PassRun attempt =
        new PassRun(++started, step, settings, input, input, Duration.ZERO, Edits.NONE, 0);
    checkPreconditions(step.pass(), attempt);
    long start = System.nanoTime();
    DoubleConsumer progress =
        fraction -> listeners.forEach(listener -> listener.onProgress(attempt.name(), fraction));
    Ledger ledger = new Ledger(errorBudget);
    PassContext context = new PassContext(settings, step, progress, cxToBeat, ledger);
    Circuit revised = call(step, attempt, context);
    Circuit output = revised.withoutRevisions();
    PassRun run =
        new PassRun(
            started,
            step,
            settings,
            input,
            output,
            Duration.ofNanos(System.nanoTime() - start),
            new Edits(context.claims(), revised.revisions()),
            ledger.spent());
    brokenPromise(step.pass(), input, output)
        .ifPresent(
            problem -> {
              throw new PassException("after " + run + ": " + problem, run.reproducer(), null);
            });
    if (!context.usedBound()) {
      done.put(step, run);
    }
    return run;
  }

  private Circuit call(Step.Single step, PassRun attempt, PassContext context) {
    context.progress(0);
    try {
      return requireNonNull(step.pass().run(attempt.input(), context), "the pass returned null");
    } catch (PassContext.Refusal refusal) {
      throw new InputException(attempt.name() + ": " + refusal.getMessage(), refusal);
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError fault) {
      String cause = fault instanceof InputException ? fault.getMessage() : fault.toString();
      throw new PassException("in " + attempt + ": " + cause, attempt.reproducer(), fault);
    }
  }

  private void checkPreconditions(Pass pass, PassRun attempt) {
    for (Condition condition : pass.requires()) {
      Optional<String> violation = condition.violation(attempt.input(), settings.device());
      if (violation.isPresent()) {
        String menders =
            registry.passes().stream()
                .filter(other -> other.establishes().contains(condition))
                .map(Pass::name)
                .collect(joining(" or "));
        throw new InputException(
            attempt
                + " needs a circuit with "
                + condition
                + ", but "
                + violation.get()
                + (menders.isEmpty() ? "" : "; run " + menders + " before it"));
      }
    }
  }

  private Optional<String> brokenPromise(Pass pass, Circuit input, Circuit output) {
    if (output.qutrits() != input.qutrits()) {
      return Optional.of(
          "the circuit has "
              + Words.count(output.qutrits(), "wire")
              + ", but had "
              + input.qutrits());
    } else if (!Arrays.equals(output.readout(), input.readout())) {
      return Optional.of(
          "the circuit measures the logical wires "
              + Arrays.toString(output.readout())
              + ", but measured "
              + Arrays.toString(input.readout()));
    } else if (settings.layout() == LayoutMode.FIXED && !output.layout().isIdentity()) {
      return Optional.of("the layout has changed, but it is fixed");
    }
    return pass.establishes().stream()
        .flatMap(
            condition ->
                condition
                    .violation(output, settings.device())
                    .map(op -> "it promises a circuit with " + condition + ", but " + op)
                    .stream())
        .findFirst();
  }
}
