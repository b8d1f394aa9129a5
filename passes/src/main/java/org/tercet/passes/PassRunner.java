package org.tercet.passes;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Words;

/** Runs single passes for a {@link PassManager}, holds each to its conditions, and tells of it. */
final class PassRunner {
  private final Settings settings;
  private final PassRegistry registry;
  private final List<PassListener> listeners;
  private int started;

  /** The runs inside a {@code best}, which another branch need not repeat. */
  private final List<PassRun> done = new ArrayList<>();

  /**
   * Where in the pipeline a step stands.
   *
   * @param depth the number of stages and branches around it
   * @param cxToBeat the CX count of the best earlier branch
   */
  record Place(int depth, boolean inStage, boolean inBest, OptionalInt cxToBeat) {
    static final Place TOP = new Place(0, false, false, OptionalInt.empty());

    Place stage() {
      return new Place(depth + 1, true, inBest, cxToBeat);
    }

    Place deeper() {
      return new Place(depth + 1, inStage, inBest, cxToBeat);
    }

    Place competing(OptionalInt bound) {
      return new Place(depth, inStage, true, bound);
    }
  }

  PassRunner(Settings settings, PassRegistry registry, List<PassListener> listeners) {
    this.settings = settings;
    this.registry = registry;
    this.listeners = listeners;
  }

  /** Returns the run, or nothing if a stage has no need of it. */
  Optional<PassRun> run(Step.Single step, Circuit input, double errorBudget, Place place) {
    String name = step.pass().name();
    PassContext context =
        new PassContext(
            settings,
            step,
            share -> listeners.forEach(listener -> listener.onProgress(name, share)),
            place.cxToBeat,
            new Ledger(errorBudget));
    if (!place.inBest) {
      done.clear();
    }
    Optional<PassRun> earlier =
        done.stream()
            .filter(run -> run.step().equals(step) && run.input().equals(input))
            .filter(run -> run.dropped() <= errorBudget)
            .findAny();
    if (place.inStage
        && (earlier.filter(run -> run.output().equals(input)).isPresent()
            || !step.pass().appliesTo(input, context))) {
      return Optional.empty();
    }
    PassRun attempt = new PassRun(++started, place.depth, step, settings, input);
    PassRun run =
        earlier
            .map(
                known ->
                    attempt.ended(known.output(), Duration.ZERO, known.edits(), known.dropped()))
            .orElseGet(() -> call(attempt, context));
    if (place.inBest && earlier.isEmpty()) {
      done.add(run);
    }
    listeners.forEach(listener -> listener.afterPass(run));
    return Optional.of(run);
  }

  private PassRun call(PassRun attempt, PassContext context) {
    Pass pass = attempt.step().pass();
    checkPreconditions(pass, attempt);
    long start = System.nanoTime();
    context.progress(0);
    Circuit revised;
    try {
      revised = requireNonNull(pass.run(attempt.input(), context), "the pass returned null");
    } catch (PassContext.Refusal refusal) {
      throw new InputException(attempt.name() + ": " + refusal.getMessage(), refusal);
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError fault) {
      String cause = fault instanceof InputException ? fault.getMessage() : fault.toString();
      throw new PassException("in " + attempt + ": " + cause, attempt.reproducer(), fault);
    }
    PassRun run =
        attempt.ended(
            keepZeros(attempt.input(), revised.withoutRevisions()),
            Duration.ofNanos(System.nanoTime() - start),
            context.edits(revised),
            context.dropped());
    brokenPromise(pass, run.input(), run.output())
        .ifPresent(
            problem -> {
              throw new PassException("after " + run + ": " + problem, run.reproducer(), null);
            });
    return run;
  }

  /** A pass that builds its result afresh need not know of zero wires. */
  private static Circuit keepZeros(Circuit input, Circuit output) {
    return output.zeros().length == 0 && output.qutrits() == input.qutrits()
        ? output.withLogicalZeros(input.logicalZeros())
        : output;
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
    } else if (!Arrays.equals(output.logicalZeros(), input.logicalZeros())) {
      return Optional.of(
          "the logical wires "
              + Arrays.toString(output.logicalZeros())
              + " start in |0>, but "
              + Arrays.toString(input.logicalZeros())
              + " did");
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
