package org.tercet.passes;

import java.util.Locale;
import java.util.function.Consumer;
import org.tercet.ir.syntax.Words;

/** The standard listeners. Each is safe to share between threads if its sink is. */
public final class Listeners {
  private Listeners() {}

  /** Returns a listener that throws {@link MiscompileException} at the first pass found wrong. */
  public static PassListener checkEachPass() {
    return SelfCheck::check;
  }

  /**
   * Returns a listener that gives one line for each pass, with its time and gate counts, in a tree
   * of the stages and branches with their costs and the winner.
   */
  public static PassListener statistics(Consumer<String> sink) {
    return new PassListener() {
      @Override
      public void afterPass(PassRun run) {
        sink.accept(
            String.format(
                Locale.ROOT,
                run.depth() == 0 ? "%-28s %8.1f ms  %s, %s" : "%-38s %8.1f ms  %s, %s",
                "  ".repeat(run.depth()) + run,
                run.time().toNanos() / 1e6,
                Words.count(run.after().gates(), "gate"),
                run.after()));
      }

      @Override
      public void onOutline(int depth, String line) {
        sink.accept("  ".repeat(depth) + line);
      }
    };
  }

  /** Returns a listener that gives the SSA text after each pass, under a comment that names it. */
  public static PassListener dump(Consumer<String> sink) {
    return run -> sink.accept("# after " + run + "\n" + run.output().toSsa());
  }
}
