package org.tercet.passes;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.simulator.Equivalence;
import org.tercet.simulator.Verdict;

/**
 * Compares two circuits as an {@link Equivalence} does, and also confirms what a {@link Compiler}
 * could check only in parts. It follows the compilation's record, or without one that of compiling
 * a small circuit again with the default options. Immutable.
 *
 * <pre>{@code
 * Verdict verdict = new Verification(new Equivalence()).with(record).check(source, compiled);
 * }</pre>
 *
 * <p>A record can only show the way. Each of its steps is checked, from the one circuit to the
 * other, and if any fails the circuits are compared as if there were no record.
 */
public final class Verification {
  /** Compiling this many gates again takes about as long as a thorough check may. */
  private static final int MOST_GATES_TO_COMPILE = 20_000;

  private final Equivalence check;
  private final @Nullable CheckRecord record;
  private final DoubleConsumer progress;

  /** Takes the check of the circuits and of each step, whose tolerance the steps share. */
  public Verification(Equivalence check) {
    this(check, null, share -> {});
  }

  private Verification(Equivalence check, @Nullable CheckRecord record, DoubleConsumer progress) {
    this.check = check;
    this.record = record;
    this.progress = progress;
  }

  /** Returns a verification that follows a record. */
  public Verification with(CheckRecord record) {
    return new Verification(check, record, progress);
  }

  /** Returns one that tells, from any thread, what share of its present attempt is done. */
  public Verification onProgress(DoubleConsumer listener) {
    return new Verification(check, record, listener);
  }

  /** Compares two circuits. The source of a compilation may be either. */
  public Verdict check(Circuit a, Circuit b) {
    Optional<Verdict> recorded =
        Optional.ofNullable(record)
            .filter(steps -> !steps.claims().isEmpty())
            .flatMap(
                steps ->
                    follow(steps, a, b, "by the record")
                        .or(() -> follow(steps, b, a, "by the record")));
    if (recorded.isPresent() && recorded.get().outcome() == Verdict.Outcome.EQUAL) {
      return recorded.get().between(a, b);
    }
    Verdict direct = check.withProgress((method, share) -> progress.accept(share)).check(a, b);
    if (direct.outcome() != Verdict.Outcome.UNDECIDED) {
      return direct;
    } else if (record == null) {
      return compileAgain(a, b).or(() -> compileAgain(b, a)).orElse(direct).between(a, b);
    }
    return recorded.orElse(
        Verdict.undecided(
            direct.method(),
            direct.detail() + ", and the record does not lead from one circuit to the other"));
  }

  private Optional<Verdict> follow(CheckRecord steps, Circuit from, Circuit to, String method) {
    Equivalence seeded = check.withSeed(steps.seed());
    Verdict parts = new Trail(seeded).follow(from, steps.claims(), to, seeded, progress);
    return parts.outcome() == Verdict.Outcome.EQUAL
        ? Optional.of(SelfCheck.judge(method, parts.bound(), check))
        : Optional.empty();
  }

  private Optional<Verdict> compileAgain(Circuit source, Circuit result) {
    if (source.operations().size() > MOST_GATES_TO_COMPILE
        || !couldBeDefaultResult(result, source)) {
      return Optional.empty();
    }
    PassListener listener =
        new PassListener() {
          @Override
          public void afterPass(PassRun run) {}

          @Override
          public void onProgress(String pass, double fraction) {
            progress.accept(fraction);
          }
        };
    try {
      return Compiler.builder()
          .listener(listener)
          .build()
          .compile(source)
          .record()
          .filter(steps -> !steps.claims().isEmpty())
          .flatMap(steps -> follow(steps, source, result, "by compiling again"));
    } catch (InputException | PassException noHint) {
      return Optional.empty();
    }
  }

  private static boolean couldBeDefaultResult(Circuit result, Circuit source) {
    return result.qutrits() == source.qutrits()
        && result.layout().isIdentity()
        && result.counts().unlowered() == 0;
  }
}
